"""What chapter 19's changes of model cost the main thread, and whether they leave memory behind."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Iterator

from figures import BenchError, Row, interleave
from loading import SETTINGS, preloaded, printed, write_model
from programs import Command, output_of, peak_mebibytes
from workspace import Workspace


def in_turn(space: Workspace, *models: Path, frames: int = 2) -> Command:
    named = [word for model in models for word in ("--model", str(model))]
    return [space.program("19_streaming"), *named, "--frames", str(frames), *SETTINGS]


def streaming(space: Workspace) -> Iterator[Row]:
    triangles, changes, frames = (100_000, 2, 2) if space.quick else (1_000_000, 10, 400)
    small, dense = write_model(space, 1, 12, 0), write_model(space, 1, triangles, 0)
    textured = write_model(space, 10, triangles // 500, 10)
    # A model that is skipped costs nothing. This run also lets the driver keep its shaders.
    if "skipped" in (said := output_of(*in_turn(space, small, dense, textured))):
        raise BenchError(f"chapter 19 did not load every model:\n{said[-2000:]}")

    # The small one comes back, so that the dense one is freed too.
    ours, in_place = interleave(
        space.rounds(7),
        partial(printed, "milliseconds",
                *preloaded(space, "longest_frame", in_turn(space, small, dense, small))),
        partial(printed, "milliseconds", space.program("model_load"), "--model", dense, *SETTINGS))
    yield Row(f"Chapter 19, the main thread's longest frame while {triangles:,} triangles arrive",
              " ms", 0.1, ours, in_place, "loading them in place")

    # The driver's own memory grows for some hundreds of frames, so both runs draw that many more.
    more, fewer = interleave(space.rounds(3), *(
        partial(peak_mebibytes, *in_turn(space, *[textured] * (count + 1), frames=frames))
        for count in (10 * changes, changes)))
    yield Row(f"Chapter 19, peak memory after {10 * changes} changes of model", " MiB", 1.1, more,
              fewer, f"after {changes}")
