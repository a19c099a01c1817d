"""What chapter 5 costs as it runs, beside the baseline program and vkcube."""

from __future__ import annotations

from functools import partial
from typing import Callable, Iterator

from figures import Row, interleave
from programs import Command, peak_mebibytes, seconds, seconds_until
from workspace import Workspace

FRAMES = 2000


def chapter(space: Workspace, frames: int) -> Command:
    return [space.program(space.chapters[4]), "--frames", str(frames), "--size", "64x64",
            "--present-mode", "immediate", "--validation", "off"]


def baseline(space: Workspace, frames: int) -> Command:
    return [space.program("baseline"), str(frames)]


def vkcube(frames: int) -> Command:
    return ["vkcube", "--c", str(frames), "--width", "64", "--height", "64", "--present_mode", "0"]


def microseconds_a_frame(command: Callable[[int], Command]) -> float:
    """Taking away a run of one frame takes away starting and ending."""
    return (seconds(*command(FRAMES + 1)) - seconds(*command(1))) / FRAMES * 1e6


def frame(space: Workspace) -> Iterator[Row]:
    commands: list[Callable[[int], Command]] = [
        partial(chapter, space), partial(baseline, space), vkcube]
    ours, plain, cube = interleave(
        space.rounds(36), *(partial(microseconds_a_frame, command) for command in commands))
    yield Row("Chapter 5, time per frame at 64x64", " µs", 1.05, ours, plain, "baseline")
    yield Row("The same", " µs", 1, ours, cube, "vkcube")


def start(space: Workspace) -> Iterator[Row]:
    ours, plain = interleave(
        space.rounds(300),
        # A frame's --trace line, which ends with its result, is printed once it is presented.
        lambda: 1000 * seconds_until("VK_SUCCESS", *chapter(space, 1), "--trace"),
        lambda: 1000 * seconds_until("presented", *baseline(space, 1)))
    yield Row("Chapter 5, start to first present", " ms", 1.05, ours, plain, "baseline")


def memory(space: Workspace) -> Iterator[Row]:
    ours, plain, longer = interleave(space.rounds(5),
                                     lambda: peak_mebibytes(*chapter(space, FRAMES)),
                                     lambda: peak_mebibytes(*baseline(space, FRAMES)),
                                     lambda: peak_mebibytes(*chapter(space, 10 * FRAMES)))
    yield Row(f"Chapter 5, peak memory over {FRAMES:,} frames", " MiB", 1.05, ours, plain,
              "baseline")
    # Two runs of one command differ by some tenths of a per cent.
    yield Row(f"The same over {10 * FRAMES:,} frames", " MiB", 1.01, longer, ours,
              f"{FRAMES:,} frames")
