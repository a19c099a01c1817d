"""What chapter 20 costs as its field grows, and what culling saves."""

from __future__ import annotations

import re
import statistics
from functools import partial
from typing import Iterator

from figures import BenchError, Row, interleave
from loading import SETTINGS, preloaded, write_model
from programs import Command, output_of
from workspace import Workspace

CHAPTER = "20_gpu_driven"
COPIES = 10_000
# Low over the sea, and far enough out to see a tenth of that many islets.
A_TENTH = ["--eye=0,12,-290", "--target=0,4,-330"]


def found(pattern: str, output: str) -> list[float]:
    figures = [float(figure) for figure in re.findall(pattern, output)]
    if not figures:
        raise BenchError(f"nothing matches '{pattern}' in this:\n{output[-2000:]}")
    return figures


def microseconds_to_record(space: Workspace, program: Command) -> float:
    command = [*program, "--frames", "21" if space.quick else "201", *SETTINGS]
    output = output_of(*preloaded(space, "time_recording", command))
    return statistics.median(found(r"recording: ([\d.]+)", output))


def milliseconds_of_main_pass(space: Workspace, size: str, mode: str) -> float:
    output = output_of(space.program(CHAPTER), "--copies", str(COPIES), *A_TENTH, "--culling", mode,
                       "--size", size, "--frames", "2" if space.quick else "5",
                       "--validation", "off")
    (kept,) = found(r"last kept +(\d+)", output)
    if mode == "on" and not 0.095 <= kept / COPIES <= 0.105:
        raise BenchError(f"{kept:.0f} of {COPIES} islets are in view; move A_TENTH in culling.py")
    return found(r"main pass .* ([\d.]+) ms at best", output)[0]


def culling(space: Workspace) -> Iterator[Row]:
    field: Command = [space.program(CHAPTER), "--model", write_model(space, 1, 12, 0), "--copies"]
    draws: Command = [space.program("18_materials"), "--model", write_model(space, COPIES, 12, 0)]
    many, few, one_by_one = interleave(
        space.rounds(7), *(partial(microseconds_to_record, space, program)
                           for program in ([*field, str(COPIES)], [*field, "100"], draws)))
    yield Row(f"Chapter 20, processor time to record a frame of {COPIES:,} copies", " µs", 1.2,
              many, few, "100 copies")
    yield Row("The same", " µs", 0.05, many, one_by_one, "a draw for each")

    # Culling saves no fragments, and a software driver is slow to shade those of a large window.
    for size in ("80x60", "800x600"):
        culled, whole = interleave(
            space.rounds(5),
            *(partial(milliseconds_of_main_pass, space, size, mode) for mode in ("on", "off")))
        yield Row(f"Chapter 20, main pass at {size} with a tenth of {COPIES:,} islets in view",
                  " ms", 0.3, culled, whole, "`--culling off`")
