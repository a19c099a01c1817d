"""What chapter 18's picture costs beside chapter 15's, each with its built-in scene."""

from __future__ import annotations

from functools import partial
from typing import Iterator

from figures import Row, interleave
from programs import Command, seconds, seconds_until
from workspace import Workspace

CHAPTERS = ("18_materials", "15_shadows")


def chapter(space: Workspace, name: str, frames: int) -> Command:
    return [space.program(name), "--frames", str(frames), "--size", "800x600",
            "--present-mode", "immediate", "--validation", "off"]


def milliseconds_a_frame(space: Workspace, name: str) -> float:
    """Taking away a run of one frame takes away starting and ending."""
    frames = 10 if space.quick else 60
    return 1000 * (seconds(*chapter(space, name, frames + 1))
                   - seconds(*chapter(space, name, 1))) / frames


def milliseconds_to_start(space: Workspace, name: str) -> float:
    # A frame's --trace line, which ends with its result, is printed once it is presented.
    return 1000 * seconds_until("VK_SUCCESS", *chapter(space, name, 1), "--trace")


def shading(space: Workspace) -> Iterator[Row]:
    for name in CHAPTERS:
        seconds(*chapter(space, name, 1))  # The driver may keep the shaders that it compiles.
    for what, measure, limit in (("time per frame at 800x600", milliseconds_a_frame, 4),
                                 ("start to first present", milliseconds_to_start, 5)):
        ours, earlier = interleave(space.rounds(7),
                                   *(partial(measure, space, name) for name in CHAPTERS))
        yield Row(f"Chapter 18, {what}", " ms", limit, ours, earlier, "chapter 15")
