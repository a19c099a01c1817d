"""What chapter 13 costs as models grow."""

from __future__ import annotations

import re
import sys
from functools import partial
from pathlib import Path
from typing import Iterator

from figures import BenchError, Row, interleave
from programs import Command, output_of, peak_mebibytes, seconds_until
from workspace import Workspace

CHAPTER = "13_models"
SETTINGS = ["--size", "64x64", "--validation", "off"]


def write_model(space: Workspace, meshes: int, triangles: int, textures: int) -> Path:
    """In a process of its own, since the peak memory of a child starts from its parent's."""
    path = space.folder / f"{meshes}-{triangles}-{textures}.glb"
    output_of(sys.executable, "-B", space.source / "tools/scene/sheets.py", path,
              *map(str, (meshes, triangles, textures)))
    return path


def first_frame(space: Workspace, model: Path) -> Command:
    return [space.program(CHAPTER), "--model", model, "--frames", "1", *SETTINGS]


def preloaded(space: Workspace, library: str, command: Command) -> Command:
    # LD_PRELOAD is a list separated by spaces, so it cannot hold every path.
    folder = space.program(library).parent
    return ["env", f"LD_LIBRARY_PATH={folder}", f"LD_PRELOAD={library}.so", *command]


def printed(name: str, *command: str | Path) -> float:
    """The figure on the program's line "name: 12.5"."""
    found = re.search(rf"^{name}: ([\d.]+)$", output_of(*command), re.MULTILINE)
    if not found or float(found[1]) == 0:
        raise BenchError(f"this gave no {name}: {' '.join(map(str, command))}")
    return float(found[1])


def growth(space: Workspace, large: Path, small: Path, ours: str, theirs: str) -> Iterator[Row]:
    def start(model: Path) -> float:
        # A frame's --trace line, which ends with its result, is printed once it is presented.
        return 1000 * seconds_until("VK_SUCCESS", *first_frame(space, model), "--trace")

    def memory(model: Path) -> float:
        return peak_mebibytes(*first_frame(space, model))

    for measure, name, unit, rounds in ((start, "start to first frame", " ms", 5),
                                        (memory, "peak memory", " MiB", 3)):
        more, fewer = interleave(space.rounds(rounds), partial(measure, large),
                                 partial(measure, small))
        yield Row(f"Chapter 13, {name} with {ours}", unit, 11, more, fewer, theirs)


def models(space: Workspace) -> Iterator[Row]:
    triangles, meshes = (100_000, 500) if space.quick else (1_000_000, 5000)
    dense = write_model(space, 1, triangles, 0)
    yield from growth(space, dense, write_model(space, 1, triangles // 10, 0),
                      f"{triangles:,} triangles", f"{triangles // 10:,}")
    many = write_model(space, meshes, 12, meshes // 10)
    yield from growth(space, many, write_model(space, meshes // 10, 12, meshes // 100),
                      f"{meshes:,} meshes", f"{meshes // 10:,}")

    ours, bare = interleave(
        space.rounds(11),
        partial(printed, "milliseconds", space.program("model_load"), "--model", dense, *SETTINGS),
        partial(printed, "milliseconds", space.program("model_baseline"), dense))
    yield Row(f"Reading and uploading {triangles:,} triangles", " ms", 3, ours, bare,
              "tinygltf and `memcpy`")

    counted = preloaded(space, "count_calls", first_frame(space, many))
    for name, under in (("allocations", 64), ("submissions", 16)):
        (counts,) = interleave(1, partial(printed, name, *counted))
        yield Row(f"{meshes:,} meshes and {meshes // 10} textures, {name} up to the first present",
                  "", under - 1, counts)
