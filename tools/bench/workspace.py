"""A copy of the checkout to edit, built as `./run 5` builds it."""

from __future__ import annotations

import re
import shutil
from pathlib import Path

from programs import output_of, seconds

ROOT = Path(__file__).resolve().parents[2]
CORES = 2


class Workspace:
    def __init__(self, folder: Path, quick: bool) -> None:
        self.folder, self.source, self._build = folder, folder / "source", folder / "build"
        self.quick = quick
        shutil.copytree(ROOT, self.source,
                        ignore=shutil.ignore_patterns(".*", "build", "build-*", "node_modules"))
        self.chapters = sorted(path.name for path in self.source.glob("chapters/[0-9][0-9]_*"))
        if quick:
            del self.chapters[6:]
        self._built: set[str] = set()
        self.configure(self._build)

    def rounds(self, usual: int) -> int:
        return 1 if self.quick else usual

    def configure(self, folder: Path) -> float:
        return seconds("cmake", "-S", self.source, "-B", folder, "-G", "Ninja")

    def build(self, target: str, folder: Path | None = None) -> float:
        return seconds("cmake", "--build", folder or self._build, "--parallel", str(CORES),
                       "--target", target)

    def program(self, name: str) -> Path:
        """It is built when it is first asked for, so that a part pays only for what it runs."""
        if name not in self._built:
            self.build(name)
            self._built.add(name)
        return self._build / "bin" / name

    def ninja_records(self) -> tuple[str, str]:
        """How long each step of the builds so far took, and which files it read."""
        return ((self._build / ".ninja_log").read_text(),
                output_of("ninja", "-C", self._build, "-t", "deps"))

    def cached(self, variable: str) -> str:
        cache = (self._build / "CMakeCache.txt").read_text()
        return str(re.findall(rf"^{variable}:\w+=(.*)", cache, re.MULTILINE)[0])
