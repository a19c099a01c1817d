"""Reads each "Run it": the reader's project at that point, a command, and what is promised."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import steps
from experiments import read_pixel
from pages import BookError, Mark, Page

COMMAND = re.compile(r"\$ (?:(\w+)=(\S+) )?(?:\./by_hand|\./run simulate (\S+) -- ~/mine/by_hand)")


@dataclass
class Run:
    files: steps.Files
    variables: dict[str, str]
    machine: str | None
    status: int
    evidence: list[str]
    pixels: list[tuple[int, int, bytes]]
    moves: bool


def marks(book: list[Page]) -> list[tuple[Page, Mark]]:
    return [(page, mark) for page in book for mark in page.marks if mark.kind == "run"]


def name_of(page: Page, mark: Mark) -> str:
    return f"{page.path.parent.name[:2]}.{mark.subject}"


def read(book: list[Page], page: Page, mark: Mark) -> Run:
    mark.allow_only("status", "pixel", "moves")
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]*", mark.subject):
        raise BookError("the run needs a name of small letters, digits and hyphens")
    console = next((fence for fence in page.fences if fence.line > mark.line), None)
    command = console and console.body and COMMAND.fullmatch(console.body[0])
    if not (console and command):
        raise BookError("the next block must start with '$ ./by_hand' or with "
                        "'$ ./run simulate MACHINE -- ~/mine/by_hand'")
    status = (mark.values("status") or ["0"])[0]
    if not status.isdecimal():
        raise BookError(f"status '{status}' is not a number")
    evidence = [line for line in console.body[1:] if line.strip()]
    pixels = [read_pixel(text) for text in mark.values("pixel")]
    if not evidence and not pixels:
        raise BookError("the run promises nothing: give it a line of output or a pixel")

    order = [each.path for each in steps.in_reading_order(page.root, book)]
    if page.path not in order:
        raise BookError("only a chapter's pages can have runs")
    done = [step for step in steps.replay(page.root, book)
            if (order.index(step.page.path), step.line) < (order.index(page.path), mark.line)
            and (not step.aside
                 or (step.page is page and page.fold_at(step.line) == page.fold_at(mark.line)))]
    if not done:
        raise BookError("there is nothing to run yet")
    return Run(done[-1].files, {command[1]: command[2]} if command[1] else {}, command[3],
               int(status), evidence, pixels, bool(mark.values("moves")))


def check(_root: Path, book: list[Page]) -> Iterator[str]:
    """All that can be known without building."""
    names = set()
    for page, mark in marks(book):
        try:
            if name_of(page, mark) in names:
                raise BookError(f"the name {name_of(page, mark)} is already taken")
            names.add(name_of(page, mark))
            read(book, page, mark)
        except BookError as error:
            if not re.match(r"\S+\.md:\d+: ", str(error)):  # A broken step is reported once.
                yield f"{page.at(mark.line)}: {error}"
    for page in book:
        marked = [mark.line for _, mark in marks([page])]
        for line, text in page.prose.items():
            if text.startswith("**Run it") and page.line_before(line) not in marked:
                yield f"{page.at(line)}: nothing tests this run: put <!-- run: NAME --> above it"
