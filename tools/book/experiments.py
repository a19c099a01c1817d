"""Reads the mistakes and exercises: a diff, some commands, and what should come of them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import commands
import patches
from pages import BookError, Fence, Mark, Page, chapter_folders

KINDS = ("mistake", "exercise", "variation", "bug")


@dataclass
class Step:
    command: commands.Command
    evidence: list[str]


@dataclass
class Experiment:
    name: str
    kind: str
    changes: dict[Path, str]
    steps: list[Step]
    # These two describe the last step. An earlier one may also end with status 0.
    statuses: list[str]
    pixels: list[tuple[int, int, bytes]]


def name_of(page: Page, mark: Mark) -> str:
    """05/no-dependency in a chapter, and troubleshooting/no-dependency in another page."""
    in_chapter = page.path.parent in chapter_folders(page.root)
    name = f"bug-{mark.subject}" if mark.kind == "bug" else mark.subject
    return f"{page.path.parent.name[:2] if in_chapter else page.path.stem}/{name}"


def marks(book: list[Page]) -> list[tuple[Page, Mark]]:
    return [(page, mark) for page in book for mark in page.marks if mark.kind in KINDS]


def fence_of(page: Page, mark: Mark, language: str) -> Fence | None:
    """The first such fence before the next mistake or exercise, other than a sample."""
    end = min((other.line for _, other in marks([page]) if other.line > mark.line),
              default=len(page.lines))
    samples = [page.fence_under(other.line) for other in page.marks if other.kind == "sample"]
    return next((fence for fence in page.fences if fence.language == language
                 and mark.line < fence.line < end and fence not in samples), None)


def is_the_readers(page: Page, mark: Mark) -> bool:
    """Whether it is made in the reader's project, and not in a chapter's program."""
    console = fence_of(page, mark, "console")
    return mark.kind == "bug" or bool(
        console and console.body and commands.READERS.match(console.body[0].removeprefix("$ ")))


def ours(book: list[Page]) -> list[tuple[Page, Mark]]:
    return [(page, mark) for page, mark in marks(book) if not is_the_readers(page, mark)]


def check_name(mark: Mark) -> None:
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]*", mark.subject):
        raise BookError(f"the {mark.kind} needs a name of small letters, digits and hyphens")


def blocks_of(page: Page, mark: Mark) -> tuple[Fence, Fence]:
    diff, console = fence_of(page, mark, "diff"), fence_of(page, mark, "console")
    if not diff or not console:
        raise BookError(f"the {mark.kind} needs both a diff block and a console block")
    if mark.kind in ("exercise", "bug") and not diff.folded:
        raise BookError(f"fold the {mark.kind}'s solution in <details>")
    return diff, console


def read_console(console: Fence) -> list[tuple[str, list[str]]]:
    """Each command, and the evidence under it."""
    found: list[tuple[str, list[str]]] = []
    for line in filter(str.strip, console.body):
        if line.startswith("$ "):
            found.append((line[2:], []))
        elif found:
            found[-1][1].append(line)
        else:
            break
    if not found:
        raise BookError("the console block must start with a command, such as $ ./by_hand")
    return found


def read_statuses(mark: Mark) -> list[str]:
    statuses = [part.strip() for value in mark.values("status") for part in value.split("|")]
    if not statuses and mark.kind == "mistake":
        raise BookError("a mistake must say how it ends, as in '; status: 3'")
    for status in statuses:
        if not re.fullmatch(r"\d+|hang|crash|build-fails", status):
            raise BookError(f"status '{status}' is none of a number, hang, crash and build-fails")
    return statuses or ["0"]


def read_pixel(text: str) -> tuple[int, int, bytes]:
    pixel = re.fullmatch(r"(\d+), *(\d+) *= *#?([0-9A-Fa-f]{6})", text)
    if not pixel:
        raise BookError(f"pixel '{text}' is not of the form X,Y=RRGGBB")
    return int(pixel[1]), int(pixel[2]), bytes.fromhex(pixel[3])


def read(page: Page, mark: Mark) -> Experiment:
    """One of ours. runs.py reads the reader's."""
    mark.allow_only("status", "pixel")
    check_name(mark)
    diff, console = blocks_of(page, mark)
    return Experiment(name_of(page, mark), mark.kind, patches.apply(page.root, diff.body),
                      [Step(commands.parse(page.root, text), evidence)
                       for text, evidence in read_console(console)],
                      read_statuses(mark), [read_pixel(text) for text in mark.values("pixel")])


def check(_root: Path, book: list[Page]) -> Iterator[str]:
    """All that can be known without building."""
    names = set()
    for page, mark in ours(book):
        try:
            if name_of(page, mark) in names:
                raise BookError(f"the name {name_of(page, mark)} is already taken")
            names.add(name_of(page, mark))
            read(page, mark)
        except BookError as error:
            yield f"{page.at(mark.line)}: {error}"
    for page in book:
        claimed = [fence_of(page, mark, "diff") for _, mark in marks([page])]
        for fence in page.fences:
            if fence.language == "diff" and fence not in claimed:
                yield f"{page.at(fence.line)}: this diff belongs to no mistake, exercise or bug"
