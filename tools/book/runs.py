"""Reads what the text promises of the reader's project: its runs, mistakes, exercises and bugs."""

from __future__ import annotations

import fnmatch
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

import commands
import current
import experiments
import patches
import steps
from commands import ReadersCommand
from edits import lines_of, text_of
from pages import Book, BookError, Files, Mark, Page, chapter_folders, chapter_of
from pictures import Pixel


@dataclass
class Run:
    name: str
    kind: str
    chapter: int
    files: Files
    without_the_diff: Files | None
    commands: list[tuple[ReadersCommand, list[str]]]  # each with its evidence
    # These describe the last command. An earlier one may also end with status 0.
    statuses: list[str] = field(default_factory=lambda: ["0"])
    pixels: list[Pixel] = field(default_factory=list)
    moves: bool = False
    keys: list[str] = field(default_factory=list)
    interrupted: bool = False

    def needs(self) -> list[str]:
        return current.needs_of(self.files, self.without_the_diff)


def marks(book: list[Page]) -> list[tuple[Page, Mark]]:
    return [(page, mark) for page in book for mark in page.marks
            if mark.kind == "run" or (mark.kind in experiments.KINDS
                                      and experiments.is_the_readers(page, mark))]


def chapter_for(page: Page) -> int:
    """A page that is in no chapter has the finished project."""
    folders = chapter_folders(page.root)
    return int((page.path.parent if page.path.parent in folders else folders[-1]).name[:2])


def symptom(page: Page, mark: Mark) -> str:
    start = next((line for line, text in page.prose.items() if line > mark.line and text.strip()),
                 0)
    if not page.prose.get(start, "").startswith("**Symptom.** "):
        raise BookError("a paragraph that starts '**Symptom.**' must follow")
    end = start
    while page.prose.get(end, "").strip():
        end += 1
    paragraph = "\n".join(page.lines[start - 1:end - 1]).replace("**Symptom.**", "Symptom:")
    return re.sub(r"\[([^\]]+)\]\([^)]*\)", r"\1", paragraph)


def read(book: Book, page: Page, mark: Mark) -> Run:
    mark.allow_only("status", "pixel", "moves", "key", "ctrl-c")
    experiments.check_name(mark)
    history = steps.history(book)
    files = history.at(page, mark.line)
    if mark.kind == "bug":
        if page.path.name != "mend.md" or not re.fullmatch("[1-9]", mark.subject):
            raise BookError("a bug is in a chapter's mend.md, and has a number from 1 for a name")
        symptom(page, mark)
        files = history.at_end_of(chapter_of(page))
    if not files:
        raise BookError("there is nothing to run yet")

    without = None
    if mark.kind == "run":
        console = page.fence_after(mark.line, "console")
        if not console:
            raise BookError("a console block must follow")
    else:
        diff, console = experiments.blocks_of(page, mark)
        without, files = files, patches.apply_to_project(files, diff.body)
    run = Run(experiments.name_of(page, mark), mark.kind, chapter_for(page), files, without,
              [(commands.parse_readers(text), evidence)
               for text, evidence in experiments.read_console(console)],
              experiments.read_statuses(mark),
              [experiments.read_pixel(text) for text in mark.values("pixel")],
              bool(mark.values("moves")), mark.values("key"), bool(mark.values("ctrl-c")))
    if mark.kind == "run" and not (run.commands[-1][1] or run.pixels or run.moves or run.keys):
        raise BookError("the run promises nothing: give it a line of output or a pixel")
    return run


def find(book: Book, name: str) -> tuple[Page, Mark] | None:
    """The mistake, exercise or bug with a name such as 05/bug-1."""
    return next(((page, mark) for page, mark in marks(book)
                 if mark.kind != "run" and experiments.name_of(page, mark) == name), None)


def unbuilt(files: Files) -> Iterator[str]:
    """The tool builds whatever is in the folder, but CMake builds only what it is told to."""
    if "CMakeLists.txt" not in files:
        return
    code = re.sub(r"#.*|\$\{\w+\}/", "", text_of(lines_of(files, "CMakeLists.txt")))
    named = re.findall(r"(?<![\w*}])[\w*-]+\.(?:cpp|vert|frag|comp)\b", code)
    for name in files:
        if name.endswith((".cpp", ".vert", ".frag", ".comp")) and not any(
                fnmatch.fnmatchcase(name, pattern) for pattern in named):
            yield f"the reader's CMakeLists.txt does not name {name} yet"
    for name in dict.fromkeys(named):
        if "*" not in name and name not in files:
            yield f"the reader's CMakeLists.txt names {name}, which does not exist"


def check(_root: Path, book: Book) -> Iterator[str]:
    """All that can be known without building."""
    names = set()
    for page, mark in marks(book):
        if not book.covers(chapter_for(page)):
            continue
        try:
            name = experiments.name_of(page, mark)
            if (name, mark.kind == "run") in names:
                raise BookError(f"the name {name} is already taken")
            names.add((name, mark.kind == "run"))
            files = read(book, page, mark).files
            yield from (f"{page.at(mark.line)}: {problem}" for problem in unbuilt(files))
        except steps.BrokenStep:
            continue  # The steps' own check reports it.
        except BookError as error:
            yield f"{page.at(mark.line)}: {error}"
    for page in book:
        marked = [mark.line for mark in page.marks if mark.kind == "run"]
        for line, text in page.prose.items():
            if text.startswith("**Run it") and page.line_before(line) not in marked:
                yield f"{page.at(line)}: nothing tests this run: put <!-- run: NAME --> above it"
