"""Writes the reader's project as it stands at the end of a chapter. Windows runs this too."""

from __future__ import annotations

import os
from pathlib import Path

from pages import BookError
from steps import Files, Step, chapter_of, finished, text_of


def at_end_of(chapter: int, steps: list[Step]) -> Files:
    """Before chapter 1 there is the first CMakeLists.txt, and a main.cpp that does nothing."""
    if chapter > 0:
        return finished([step for step in steps if chapter_of(step.page) <= chapter])
    cmake = next(step.files[step.file] for step in steps if step.file == "CMakeLists.txt")
    return {"CMakeLists.txt": cmake, "main.cpp": ["int main() {", "}"]}


def write(files: Files, folder: Path) -> None:
    """Writes all of the files or none, and never over anything."""
    in_the_way = [name for name in files if os.path.lexists(folder / name)]
    if in_the_way:
        raise BookError(f"{folder} already has {', '.join(in_the_way)}, so nothing was written. "
                        "Name a new folder.")
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, lines in files.items():
            with open(folder / name, "xb") as file:
                written.append(folder / name)
                file.write(text_of(lines).encode())
    except OSError as error:
        for path in written:
            path.unlink()
        raise BookError(f"cannot write in {folder}: {error.strerror}. "
                        "Name another folder.") from None
