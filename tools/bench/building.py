"""Build times, beside the time to compile a file that only includes vulkan_raii.hpp."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path
from typing import Iterator

from figures import BenchError, Row, interleave
from programs import seconds
from workspace import Workspace

YARDSTICK = "`vulkan_raii.hpp`"
FINALISTS = 3


def yardstick(space: Workspace) -> float:
    source = space.folder / "raii.cpp"
    source.write_text("#include <vulkan/vulkan_raii.hpp>\n")
    return seconds(space.cached("CMAKE_CXX_COMPILER"), "-std=c++20", "-O2", "-c", source,
                   "-I", space.cached("Vulkan_INCLUDE_DIR"), "-o", space.folder / "raii.o")


def edit_and_rebuild(space: Workspace, path: Path) -> float:
    chapter = path.parent.name
    space.build(chapter)  # Whatever earlier edits left to do is not this one's cost.
    linked = space.program(chapter).stat().st_mtime_ns
    with path.open("a") as file:
        file.write("// An edit.\n")
    elapsed = space.build(chapter)
    if space.program(chapter).stat().st_mtime_ns == linked:
        raise BenchError(f"editing {path.name} did not rebuild {chapter}; see its CMakeLists.txt")
    return elapsed


def worst_edit(space: Workspace, kind: str, suffixes: tuple[str, ...], limit: float | None) -> Row:
    """Tries every file once, last chapter first, and then measures the slowest few with care."""
    files = [path for path in sorted(space.source.glob("chapters/*/*"), reverse=True)
             if path.suffix in suffixes]
    if space.quick:
        del files[FINALISTS:]
    files.sort(key=partial(edit_and_rebuild, space))
    slowest = sorted(files[-FINALISTS:], reverse=True)
    reference, *times = interleave(space.rounds(5), partial(yardstick, space),
                                   *(partial(edit_and_rebuild, space, path) for path in slowest))
    rows = [Row(f"Edit a {kind}, rebuild its chapter (the worst of {len(files)}: `{path.name}`)",
                " s", limit, samples, reference, YARDSTICK)
            for path, samples in zip(slowest, times)]
    return max(rows, key=Row.figure)


def rebuild(space: Workspace) -> Iterator[Row]:
    yield worst_edit(space, "source file", (".cpp", ".vert", ".frag"), 0.35)
    yield worst_edit(space, "header", (".hpp",), None)  # It stands for several source files.


def from_nothing(space: Workspace) -> float:
    folder = space.folder / "from nothing"
    elapsed = space.configure(folder) + space.build(space.chapters[4], folder)
    shutil.rmtree(folder)
    return elapsed


def build(space: Workspace) -> Iterator[Row]:
    ours, reference = interleave(space.rounds(3), partial(from_nothing, space),
                                 partial(yardstick, space))
    yield Row("Configure and build chapter 5 from nothing", " s", 4, ours, reference, YARDSTICK)
