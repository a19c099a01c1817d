"""Checks the shape of each chapter: its main path, the pages beside it, and its practice."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Iterator

import experiments
import route
import samples
import steps
from pages import Book, Page, chapter_folders, number_of, pages_in
from sources import definitions

FIRST_WITH_BUGS = 5


def check_path(root: Path, book: Book) -> Iterator[str]:
    # The check of calls reports a chapter that has no README.md.
    folders = [folder for folder in chapter_folders(root) if route.path_in(folder, book)]
    for folder, following in zip(folders, [*folders[1:], None]):
        path, beside = route.path_in(folder, book), route.side_pages(folder, book)
        if route.next_of(path[-1]) != (following and following / "README.md"):
            yield (f"{path[-1].at(len(path[-1].lines))}: the chapter's path ends here, so "
                   + (f"Next must lead to ../{following.name}/README.md" if following else
                      "this last page can have no Next"))
        tour = folder / "everywhere.md"
        if not any(tour in route.linked_from(page) for page in path):
            yield f"{path[0].at(1)}: no page on the chapter's path links to its everywhere.md"
        for page in pages_in(folder, book):
            if page in path:
                yield from needs_our_program(page)
            elif page not in beside:
                yield (f"{page.at(1)}: no [Next: ...] link leads here from the chapter's "
                       "README.md, and no link from its everywhere.md")
            elif route.next_of(page):
                yield f"{page.at(len(page.lines))}: a page beside the path can have no Next"


def needs_our_program(page: Page) -> Iterator[str]:
    if page.path.name == "everywhere.md":
        yield f"{page.at(1)}: the tour belongs beside the path, but a Next link leads here"
        return
    for fence in page.fences:
        if any(re.search(r"\bff::", line) for line in fence.body):
            yield f"{page.at(fence.line)}: a block on the main path names ff::"
    for _, mark in experiments.ours([page]) + samples.marks([page]):
        if mark.kind != "picture":
            yield (f"{page.at(mark.line)}: this {mark.kind} needs the chapter's program, so it "
                   "belongs beside the path")


def from_memory(folder: Path, path: list[Page], book: Book) -> Iterator[str]:
    page = next((page for page in path if page.path.name == "from-memory.md"), None)
    if not page:
        yield f"{path[0].at(1)}: the chapter's path has no from-memory.md"
        return
    asked = {line: heading[1] for line, text in page.prose.items()
             if (heading := re.fullmatch(r"### `([\w:]+)`", text))}
    if not asked:
        yield f"{page.at(1)}: name the function to write, in a heading such as ### `draw`"
    if not book.covers(number_of(folder)):
        return
    try:
        files = steps.history(book).at_end_of(number_of(folder))
    except steps.BrokenStep:
        return  # The steps' own check reports it.
    for line, function in asked.items():
        if not any(definitions(lines, "function", function) for lines in files.values()
                   if isinstance(lines, list)):
            yield f"{page.at(line)}: the reader's project has no function {function}"


def check_practice(root: Path, book: Book) -> Iterator[str]:
    for folder in chapter_folders(root):
        path = route.path_in(folder, book)
        if not path:
            continue
        kinds = [mark.kind for page in path for mark in page.marks]
        solutions = {(page, page.fold_at(mark.line)) for page in path for mark in page.marks
                     if mark.kind == "run" and page.fold_at(mark.line)
                     and page.fold_at(mark.line) in (page.fold_at(line) for line, _, _
                                                     in steps.instructions(page))}
        for what, count in [("mistakes", kinds.count("mistake")),
                            ("exercises", kinds.count("exercise") + len(solutions))]:
            if count < 2:
                yield f"{path[0].at(1)}: a chapter's path needs at least two {what}, not {count}"
        if number_of(folder) >= FIRST_WITH_BUGS and kinds.count("bug") not in (2, 3):
            yield (f"{path[0].at(1)}: the chapter needs two or three bugs in a mend.md on its "
                   f"path, not {kinds.count('bug')}")
        yield from from_memory(folder, path, book)
