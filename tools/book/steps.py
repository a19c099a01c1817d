"""Replays the steps by which the reader writes by_hand/, from the very words that they read."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import edits
import route
from pages import (Book, BookError, Fence, Files, Page, chapter_folders, chapter_of, number_of,
                   pages_in)

OPENING = re.compile(r"\*\*(?:(?:In|Create) `(?:struct )?[\w.:~/-]+(?:\(\))?`(?:[,:]| in\b)|"
                     r"From `[\w.-]+`, move|Delete the file `|Copy \[`)")


class BrokenStep(BookError):
    """Says where the step is. Whatever depends on it need not report it again."""


@dataclass
class Step:
    page: Page
    line: int  # of the instruction
    fence: Fence | None
    before: Files
    files: Files  # the whole project afterwards
    changed: dict[str, range]  # each file that it is about, and the new lines, from 1
    aside: bool  # part of a folded solution, which later steps do not build on


def instructions(page: Page) -> Iterator[tuple[int, str, Fence | None]]:
    """Each instruction's line and text, and the block under it."""
    for line, text in page.prose.items():
        if text.startswith("**"):
            last = line
            while page.prose.get(last + 1, "").strip():
                last += 1
                text += " " + page.prose[last].strip()
            if OPENING.match(text):
                yield line, text, None if text.endswith(".**") else page.fence_under(last)


def blocks(page: Page) -> list[Fence]:
    return [fence for _, _, fence in instructions(page) if fence]


def finished(steps: list[Step], start: Files) -> Files:
    return next((step.files for step in reversed(steps) if not step.aside), start)


def replay_page(page: Page, files: Files) -> Iterator[Step]:
    fold, current = 0, files
    for line, text, fence in instructions(page):
        if page.fold_at(line) != fold:
            fold, current = page.fold_at(line), files
        try:
            edit = edits.follow(current, text, fence, page.path.parent)
        except BookError as error:
            raise BrokenStep(f"{page.at(line)}: {error}") from None
        yield Step(page, line, fence, current, edit.files, edit.changed, aside=bool(fold))
        current = edit.files
        if not fold:
            files = current


class History:
    """The reader's project at any point. It replays no further than it is asked to."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.pages = [page for page in route.main_path(book.root, book)
                      if book.alone in (None, chapter_of(page))]
        self.replayed: list[list[Step]] = []  # for each of those, so far
        self.states = [book.start]  # before each

    def after(self, count: int) -> Files:
        """When this many pages have been read."""
        while len(self.replayed) < count:
            self.replayed.append(list(replay_page(self.pages[len(self.replayed)], self.states[-1])))
            self.states.append(finished(self.replayed[-1], self.states[-1]))
        return self.states[count]

    def at_end_of(self, chapter: int) -> Files:
        return self.after(sum(chapter_of(page) <= chapter for page in self.pages))

    def steps(self, last: int = 99) -> list[Step]:
        self.at_end_of(last)
        return [step for page in self.replayed for step in page if chapter_of(step.page) <= last]

    def before(self, page: Page) -> Files:
        """A page beside the path has the project as its chapter leaves it, and any other page
        as the book does."""
        if page in self.pages:
            return self.after(self.pages.index(page))
        in_chapter = page.path.parent in chapter_folders(page.root)
        return self.at_end_of(chapter_of(page) if in_chapter else 99)

    def at(self, page: Page, line: int) -> Files:
        files = self.before(page)
        for step in replay_page(page, files):
            if step.line > line:
                break
            if not step.aside or page.fold_at(step.line) == page.fold_at(line):
                files = step.files
        return files


def history(book: Book) -> History:
    if not isinstance(book.history, History):
        book.history = History(book)
    return book.history


def read_folder(folder: Path) -> Files:
    """A project's files, without what was built from them."""
    if not (folder / "main.cpp").is_file():
        raise BookError(f"{folder} holds no project: it has no main.cpp")
    return {path.name: (path.read_text(encoding="utf-8").splitlines()
                        if path.suffix in edits.LANGUAGES else path.read_bytes())
            for path in files_in(folder)}


def files_in(folder: Path) -> list[Path]:
    return [path for path in sorted(folder.glob("[!.]*.*"))
            if path.is_file() and path.suffix not in (".spv", ".exe", ".o", ".md")]


def for_the_site(book: Book) -> list[dict[str, object]]:
    """One entry for each text file of each step. A deleted file is given as it last stood."""
    pages = history(book).pages + [page for folder in chapter_folders(book.root)
                                   for page in route.side_pages(folder, book)]
    return [{"page": page.path.relative_to(book.root).as_posix(),
             "line": step.fence.line if step.fence else step.line, "file": name,
             "text": edits.text_of(lines), "new_lines": list(new_lines),
             "deleted": name not in step.files}
            for page in pages for step in replay_page(page, history(book).before(page))
            for name, new_lines in step.changed.items()
            if isinstance(lines := step.files.get(name, step.before.get(name)), list)]


def check(root: Path, book: Book) -> Iterator[str]:
    on_path = route.main_path(root, book)
    chapters = [folder for folder in chapter_folders(root) if book.covers(number_of(folder))]
    beside = [page for folder in chapters for page in pages_in(folder, book) if page not in on_path]
    for page in book:
        for line, _, _ in instructions(page):
            if page.path.parent not in chapter_folders(root):
                yield f"{page.at(line)}: only a chapter can have steps"
            elif page not in on_path and not page.fold_at(line):
                yield f"{page.at(line)}: a step beside the main path must be folded in <details>"
    try:
        files = history(book).at_end_of(book.only or 99)
        for page in beside:
            list(replay_page(page, history(book).before(page)))
    except BrokenStep as error:
        yield str(error)
        return
    if book.only:
        return
    for name, contents in files.items():
        path = root / "by_hand" / name
        if not path.is_file() or contents != (
                path.read_bytes() if isinstance(contents, bytes) else
                path.read_text(encoding="utf-8", errors="replace").splitlines()):
            yield f"by_hand/{name}: not what the steps make: mend the steps, and run ./run book"
    for path in files_in(root / "by_hand"):
        if path.name not in files:
            yield f"by_hand/{path.name}: no step makes this: ./run book removes it"
