"""Writes the reader's project as it stands at the end of a chapter. Windows runs this too."""

from __future__ import annotations

import os
import shlex
from pathlib import Path
from typing import Iterator

import route
from edits import bytes_of
from pages import Book, BookError, Files, chapter_of
from steps import history

LAST_IN_ONE_FILE = 8  # After this chapter, only CMake builds the project.


def at_end_of(chapter: int, book: Book) -> Files:
    """Before chapter 1 there is the first CMakeLists.txt, and a main.cpp that does nothing."""
    if chapter > 0:
        return history(book).at_end_of(chapter)
    cmake = [step.files["CMakeLists.txt"] for step in history(book).steps(1)
             if "CMakeLists.txt" in step.changed]
    return {**({"CMakeLists.txt": cmake[0]} if cmake else {}), "main.cpp": ["int main() {", "}"]}


def commands_in_the_text(book: Book, program: str) -> list[str]:
    """The lines that start with this program, while the project is one file."""
    return list(dict.fromkeys(
        line for page in route.main_path(book.root, book) if chapter_of(page) <= LAST_IN_ONE_FILE
        for fence in page.fences if fence.language == "sh"
        for line in fence.body if line.startswith(program + " ")))


def advice(book: Book, chapter: int, files: Files, folder: Path) -> Iterator[str]:
    """How to build and run it, as that chapter's pages do."""
    cmake = "cmake -B build && cmake --build build"
    one_file = chapter <= LAST_IN_ONE_FILE
    commands = [cmake, "build/by_hand"]
    if one_file:
        shaders = [line for line in commands_in_the_text(book, "glslangValidator")
                   if any(word in files for word in line.split())]
        commands = [*commands_in_the_text(book, "c++")[:1], *shaders, "./by_hand"]
    yield "To build it and run it:"
    yield from (f"  {line}" for line in [f"cd {shlex.quote(str(folder.absolute()))}", *commands])
    yield f"The program is then {folder / commands[-1]}."
    if one_file:
        yield f"On Windows or a Mac, or if you like it better: {cmake}"
        yield "That makes build/by_hand, so use that path where the pages say by_hand."
    yield "Visual Studio puts it in build/Debug instead."


def write(files: Files, folder: Path) -> None:
    """Writes all of the files or none, and never over anything."""
    in_the_way = [name for name in files if os.path.lexists(folder / name)]
    if in_the_way:
        raise BookError(f"{folder} already has {', '.join(in_the_way)}, so nothing was written. "
                        "Name a new folder.")
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, contents in files.items():
            with open(folder / name, "xb") as file:
                written.append(folder / name)
                file.write(bytes_of(contents))
    except OSError as error:
        for path in written:
            path.unlink()
        raise BookError(f"cannot write in {folder}: {error.strerror}. "
                        "Name another folder.") from None
