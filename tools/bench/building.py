"""Build times, beside the time to compile a file that only includes vulkan_raii.hpp."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path
from typing import Callable, Iterator

from estimates import SHADERS, durations, estimate, inputs
from figures import BenchError, Row, interleave
from programs import output_of, seconds
from workspace import CORES, Workspace

YARDSTICK = "`vulkan_raii.hpp`"
CANDIDATES, FINALISTS = 12, 2
MINE_CHAPTER = 16


def yardstick(space: Workspace) -> float:
    source = space.folder / "raii.cpp"
    source.write_text("#include <vulkan/vulkan_raii.hpp>\n")
    return seconds(space.cached("CMAKE_CXX_COMPILER"), "-std=c++20", "-O2", "-c", source,
                   "-I", space.cached("Vulkan_INCLUDE_DIR"), "-o", space.folder / "raii.o")


def chapter_of(space: Workspace, path: Path) -> str:
    return path.relative_to(space.source).parts[1]


def edit(path: Path) -> None:
    with path.open("a") as file:
        file.write("// An edit.\n")


def edit_and_rebuild(space: Workspace, path: Path) -> float:
    chapter = chapter_of(space, path)
    space.build(chapter)  # Whatever earlier edits left to do is not this one's cost.
    linked = space.program(chapter).stat().st_mtime_ns
    edit(path)
    elapsed = space.build(chapter)
    if space.program(chapter).stat().st_mtime_ns == linked:
        raise BenchError(f"editing {path.name} did not rebuild {chapter}; see its CMakeLists.txt")
    return elapsed


def slowest(space: Workspace, name: str, limit: float | None, time_edit: Callable[[Path], float],
            tried: list[Path], out_of: int) -> Row:
    """Edits each file once, and measures the slowest with care."""
    rows = []
    for path in sorted(sorted(tried, key=time_edit)[-FINALISTS:], reverse=True):
        ours, reference = interleave(space.rounds(5), partial(time_edit, path),
                                     partial(yardstick, space))
        rows.append(Row(f"{name} (the worst of {out_of}: `{path.name}`)", " s", limit, ours,
                        reference, YARDSTICK))
    return max(rows, key=Row.figure)


def worst_edit(space: Workspace, kind: str, suffixes: tuple[str, ...],
               limit: float | None) -> Row:
    """Estimates every file, and tries the likeliest. Later chapters go first, since an edit to an
    earlier one may leave them to be built again."""
    for chapter in space.chapters:
        space.build(chapter)
    files = [path for chapter in space.chapters
             for path in (space.source / "chapters" / chapter).rglob("*")
             if path.suffix in suffixes]
    log, deps = space.ninja_records()
    took, read = durations(log), inputs(deps)
    files.sort(key=lambda path: estimate(chapter_of(space, path), path, took, read, CORES))
    tried = sorted(files[-(1 if space.quick else CANDIDATES):], reverse=True)
    name = f"Edit a {kind}, rebuild its chapter"
    return slowest(space, name, limit, partial(edit_and_rebuild, space), tried, len(files))


def edit_and_rebuild_mine(folder: Path, path: Path) -> float:
    def last_made() -> int:
        made = [folder / "by_hand", *(folder.rglob("*.spv") if path.suffix in SHADERS else ())]
        return max(file.stat().st_mtime_ns for file in made)

    before = last_made()
    edit(path)
    elapsed = seconds("cmake", "--build", folder)
    if last_made() == before:
        raise BenchError(f"editing {path.name} rebuilt nothing; see the reader's CMakeLists.txt")
    return elapsed


def mine(space: Workspace) -> Iterator[Row]:
    """The reader's own project, built as the book tells them to build it."""
    chapter = min(MINE_CHAPTER, len(space.chapters))
    source, folder = space.folder / "mine", space.folder / "mine/build"
    output_of("bash", space.source / "run", "mine", str(chapter), source)
    # That one file holds only other people's implementations, and is never edited.
    files = sorted(path for path in source.iterdir()
                   if path.suffix in (".cpp", *SHADERS) and path.name != "libraries.cpp")
    output_of("cmake", "-S", source, "-B", folder)
    output_of("cmake", "--build", folder, "--parallel", str(CORES))
    name = f"Edit a source file or shader of the reader's project at chapter {chapter}, rebuild"
    if space.quick:  # One source and one shader
        files = list({path.suffix in SHADERS: path for path in files}.values())
    yield slowest(space, name, 0.4, partial(edit_and_rebuild_mine, folder), files, len(files))


def rebuild(space: Workspace) -> Iterator[Row]:
    yield worst_edit(space, "source file or shader", (".cpp", *SHADERS), 0.6)
    yield worst_edit(space, "header", (".hpp",), None)


def from_nothing(space: Workspace) -> float:
    folder = space.folder / "from nothing"
    elapsed = space.configure(folder) + space.build(space.chapters[4], folder)
    shutil.rmtree(folder)
    return elapsed


def build(space: Workspace) -> Iterator[Row]:
    ours, reference = interleave(space.rounds(3), partial(from_nothing, space),
                                 partial(yardstick, space))
    yield Row("Configure and build chapter 5 from nothing", " s", None, ours, reference, YARDSTICK)
