"""One copy of the tree, shared by every mistake and exercise so that each build is small."""

from __future__ import annotations

import shutil
import subprocess
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from pages import BookError, project_files, replace_file


class BuildFailed(BookError):
    """Carries the build's output."""


@dataclass
class Workshop:
    root: Path
    folder: Path
    lock: int

    @property
    def programs(self) -> Path:
        return self.folder / "build/bin"

    def build(self, targets: list[str], changes: dict[Path, str]) -> None:
        """Builds from the project's files, with these few replaced."""
        self.mirror(changes)
        self.configure()
        self.cmake("--build", "build", "--parallel", "2", "--target", *targets)

    def mirror(self, changes: dict[Path, str]) -> None:
        # Nothing is ever undone. Each build first corrects whatever differs from what it wants,
        # so it does not matter how the last one ended.
        wanted = {path.relative_to(self.root): path.read_bytes()
                  for path in project_files(self.root) if not path.is_relative_to(self.folder)}
        wanted.update({path: text.encode() for path, text in changes.items()})
        copy = self.folder / "source"
        for path in project_files(copy):
            if path.relative_to(copy) not in wanted:
                path.unlink()
        for name, contents in wanted.items():
            if not (copy / name).is_file() or (copy / name).read_bytes() != contents:
                replace_file(copy / name, contents)

    def configure(self) -> None:
        arguments = ["-S", "source", "-B", "build", "-DFF_BUILD_TESTS=OFF",
                     "-DFF_WARNINGS_AS_ERRORS=OFF"]
        if shutil.which("ninja"):
            arguments += ["-G", "Ninja"]
        stamp = self.folder / "build/configured-with"
        settings = repr([str(self.folder), *arguments]).encode()
        if not stamp.is_file() or stamp.read_bytes() != settings:
            shutil.rmtree(stamp.parent, ignore_errors=True)
            self.cmake(*arguments)
            replace_file(stamp, settings)

    def cmake(self, *arguments: str) -> None:
        # CMake inherits the lock: should we be killed, the next user waits for our build to end.
        result = subprocess.run(["cmake", *arguments], cwd=self.folder, pass_fds=[self.lock],
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                encoding="utf-8", errors="replace")
        if result.returncode != 0:
            raise BuildFailed(result.stdout)


@contextmanager
def enter(root: Path, build: Path) -> Iterator[Workshop]:
    """Waits until nobody else is using the workshop."""
    import fcntl  # Not at the top: Windows lacks it, and can still check the text.

    folder = build / "book-workshop"
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / "lock", "wb") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield Workshop(root, folder, lock.fileno())
