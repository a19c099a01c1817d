"""Build times, beside the time to compile a file that only includes vulkan_raii.hpp."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path
from typing import Iterator

from estimates import SHADERS, durations, estimate, inputs
from figures import BenchError, Row, interleave
from programs import seconds
from workspace import CORES, Workspace

YARDSTICK = "`vulkan_raii.hpp`"
CANDIDATES, FINALISTS = 12, 2


def yardstick(space: Workspace) -> float:
    source = space.folder / "raii.cpp"
    source.write_text("#include <vulkan/vulkan_raii.hpp>\n")
    return seconds(space.cached("CMAKE_CXX_COMPILER"), "-std=c++20", "-O2", "-c", source,
                   "-I", space.cached("Vulkan_INCLUDE_DIR"), "-o", space.folder / "raii.o")


def chapter_of(space: Workspace, path: Path) -> str:
    return path.relative_to(space.source).parts[1]


def edit_and_rebuild(space: Workspace, path: Path) -> float:
    chapter = chapter_of(space, path)
    space.build(chapter)  # Whatever earlier edits left to do is not this one's cost.
    linked = space.program(chapter).stat().st_mtime_ns
    with path.open("a") as file:
        file.write("// An edit.\n")
    elapsed = space.build(chapter)
    if space.program(chapter).stat().st_mtime_ns == linked:
        raise BenchError(f"editing {path.name} did not rebuild {chapter}; see its CMakeLists.txt")
    return elapsed


def worst_edit(space: Workspace, kind: str, suffixes: tuple[str, ...], limit: float) -> Row:
    """Estimates every file, tries the likeliest once, and measures the slowest of those with care.
    Later chapters go first, since an edit to an earlier one may leave them to be built again."""
    for chapter in space.chapters:
        space.build(chapter)
    files = [path for chapter in space.chapters
             for path in (space.source / "chapters" / chapter).rglob("*")
             if path.suffix in suffixes]
    log, deps = space.ninja_records()
    took, read = durations(log), inputs(deps)
    files.sort(key=lambda path: estimate(chapter_of(space, path), path, took, read, CORES))
    tried = sorted(files[-(1 if space.quick else CANDIDATES):], reverse=True)
    tried.sort(key=partial(edit_and_rebuild, space))
    rows = []
    for path in sorted(tried[-FINALISTS:], reverse=True):
        ours, reference = interleave(space.rounds(5), partial(edit_and_rebuild, space, path),
                                     partial(yardstick, space))
        name = f"Edit a {kind}, rebuild its chapter (the worst of {len(files)}: `{path.name}`)"
        rows.append(Row(name, " s", limit, ours, reference, YARDSTICK))
    return max(rows, key=Row.figure)


def rebuild(space: Workspace) -> Iterator[Row]:
    yield worst_edit(space, "source file or shader", (".cpp", *SHADERS), 0.35)
    yield worst_edit(space, "header", (".hpp",), 0.6)  # It stands for several source files.


def from_nothing(space: Workspace) -> float:
    folder = space.folder / "from nothing"
    elapsed = space.configure(folder) + space.build(space.chapters[4], folder)
    shutil.rmtree(folder)
    return elapsed


def build(space: Workspace) -> Iterator[Row]:
    ours, reference = interleave(space.rounds(3), partial(from_nothing, space),
                                 partial(yardstick, space))
    yield Row("Configure and build chapter 5 from nothing", " s", 3.35, ours, reference, YARDSTICK)
