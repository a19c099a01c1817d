"""CMake keeps absolute paths, so the copy of a build folder goes on building the original. The
program in the copy then stays as it was, whatever is done to the sources beside it."""

from __future__ import annotations

import re
import sys
from pathlib import Path


def cache_entry(cache: str, name: str) -> str:
    match = re.search(f"^{name}:INTERNAL=(.*)", cache, re.MULTILINE)
    return match[1] if match else ""


def refuse_a_copied_build(program: Path) -> None:
    for folder in program.resolve().parents:
        try:
            cache = (folder / "CMakeCache.txt").read_text("utf-8", "surrogateescape")
        except OSError:
            continue
        original = cache_entry(cache, "CMAKE_CACHEFILE_DIR")
        remedy = (f"Delete CMakeCache.txt and CMakeFiles in '{folder}', run CMake on your own "
                  "sources, and build again.")
        if not original:
            return
        if not Path(original).is_dir():  # Moved, so CMake refuses to build, and nobody is fooled.
            print(f"warning: '{folder}' was made as '{original}', and cannot be built where it is "
                  f"now. The program is as it was last built there.\n{remedy}", file=sys.stderr)
        elif not folder.samefile(original):
            raise RuntimeError(
                f"the build folder '{folder}' is a copy of '{original}'\n"
                f"It builds the sources in '{cache_entry(cache, 'CMAKE_HOME_DIRECTORY')}' into "
                f"that original, so this program has none of your changes.\n{remedy}")
        return
