"""Which edits should take longest to rebuild, going by Ninja's record of the first build."""

from __future__ import annotations

from pathlib import Path

SHADERS = (".vert", ".frag", ".comp", ".glsl")


def durations(ninja_log: str) -> dict[str, int]:
    """Each output's last build, in milliseconds."""
    rows = (line.split("\t") for line in ninja_log.splitlines() if not line.startswith("#"))
    return {output: int(end) - int(start) for start, end, _, output, _ in rows}


def inputs(ninja_deps: str) -> dict[str, set[str]]:
    """The names, without their folders, of the files that went into each output."""
    found: dict[str, set[str]] = {}
    for record in filter(str.strip, ninja_deps.split("\n\n")):
        heading, *paths = record.strip().splitlines()
        found[heading.partition(": #deps")[0]] = {path.strip().rpartition("/")[2] for path in paths}
    return found


def estimate(chapter: str, file: Path, took: dict[str, int], read: dict[str, set[str]],
             cores: int) -> float:
    """In milliseconds. A shader is taken to reach every object that embeds any shader."""
    def reaches(names: set[str]) -> bool:
        if file.suffix in SHADERS:
            return any(name.endswith(".inc") for name in names)
        return file.name in names

    objects = [took.get(output, 0) for output, names in read.items()
               if output.startswith(f"chapters/{chapter}/") and output.endswith(".o")
               and reaches(names)]
    shader = max((time for output, time in took.items() if file.suffix in SHADERS
                  and output.startswith(f"chapters/{chapter}/shaders/")), default=0)
    return shader + max([sum(objects) / cores, *objects]) + took.get(f"bin/{chapter}", 0)
