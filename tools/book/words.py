"""Counts the words on the main path, which must not go on long without something to run."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import links
import route
from commands import READERS
from pages import CODE_SPAN, Page, chapter_folders

MOST_ON_A_PAGE = 2500
MOST_WITHOUT_A_RUN = 1200
TESTED = ("run", "mistake", "exercise", "variation", "bug")


@dataclass
class Stretch:
    start: str
    end: str  # where the run is
    words: int


def words_by_line(page: Page) -> dict[int, int]:
    """Code and folds count. Markdown's comments, tags, link addresses and diagrams do not."""
    prose = "\n".join(page.prose.get(line, "") for line in range(1, len(page.lines) + 1))
    prose = CODE_SPAN.sub(lambda span: re.sub("[<>]", "", span[2]), prose)
    prose = re.sub(rf"<!--.*?-->|</?[a-z][^>]*>|(?<=\])\([^)]*\)|{links.DEFINITION}",
                   lambda unread: "\n" * unread[0].count("\n"), prose,
                   flags=re.DOTALL | re.MULTILINE)
    lines = dict(enumerate(prose.split("\n"), start=1))
    for fence in page.fences:
        if fence.language != "mermaid":
            lines.update(enumerate(fence.body, start=fence.line + 1))
    return {line: sum(bool(re.search(r"\w", word)) for word in text.split())
            for line, text in lines.items()}


def count(page: Page, before_line: int | None = None) -> int:
    return sum(words for line, words in words_by_line(page).items()
               if before_line is None or line < before_line)


def runs_in(page: Page) -> list[int]:
    """The first line of each block that has the reader run their program."""
    found = {fence.line for fence in page.fences if fence.language == "sh"
             and any(line.startswith("./run check ") for line in fence.body)}
    for mark in page.marks:
        console = page.fence_after(mark.line, "console") if mark.kind in TESTED else None
        if console and any(READERS.match(line.removeprefix("$ ")) for line in console.body[:1]):
            found.add(console.line)
    return sorted(found)


def stretches(pages: list[Page]) -> list[Stretch]:
    """From a chapter's start to its first run, and from each run to the next."""
    found = []
    start, words = pages[0].at(1) if pages else "", 0
    for page in pages:
        runs = runs_in(page)
        for line, number in words_by_line(page).items():
            if line in runs:
                found.append(Stretch(start, page.at(line), words))
                start, words = page.at(line), 0
            words += number
    return found


def report(folder: Path, book: list[Page]) -> Iterator[str]:
    def row(words: int, most: int, what: str) -> str:
        what = what.replace(f"chapters/{folder.name}/", "")
        return f"{words:7}  {what}{f'  (over {most})' if words > most else ''}"

    pages = route.path_in(folder, book)
    yield f"{folder.name}: {sum(map(count, pages))} words on the path"
    yield from (row(count(page), MOST_ON_A_PAGE, page.path.name) for page in pages)
    for stretch in stretches(pages):
        yield row(stretch.words, MOST_WITHOUT_A_RUN,
                  f"from {stretch.start} to the run at {stretch.end}")


def check(root: Path, book: list[Page]) -> Iterator[str]:
    for folder in chapter_folders(root):
        pages = route.path_in(folder, book)
        for page in pages:
            if count(page) > MOST_ON_A_PAGE:
                yield f"{page.at(1)}: {count(page)} words on one page: {MOST_ON_A_PAGE} is the most"
        between_runs = stretches(pages)
        if pages and not between_runs:
            yield f"{pages[0].at(1)}: the reader never runs their program in this chapter"
        for stretch in between_runs:
            if stretch.words > MOST_WITHOUT_A_RUN:
                yield (f"{stretch.end}: {stretch.words} words with nothing to run, since "
                       f"{stretch.start}: {MOST_WITHOUT_A_RUN} is the most")
