"""The main path, which Next links lead along, and the pages beside it."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Iterator

import links
from pages import Page, chapter_folders, pages_in

NEXT_LINK = re.compile(r"\[Next:[^\]]*\]\(([^)#]+)[^)]*\)")


def next_of(page: Page) -> Path | None:
    link = NEXT_LINK.search(" ".join(page.prose.values()))
    return (page.path.parent / link[1]).resolve() if link else None


def path_in(folder: Path, book: list[Page]) -> list[Page]:
    """A chapter's README.md, and the pages of its folder to which Next leads from there."""
    unread = {page.path: page for page in pages_in(folder, book)}
    found = []
    following: Path | None = folder / "README.md"
    while following in unread:
        found.append(unread.pop(following))
        following = next_of(found[-1])
    return found


def main_path(root: Path, book: list[Page]) -> list[Page]:
    return [page for folder in chapter_folders(root) for page in path_in(folder, book)]


def linked_from(page: Page) -> Iterator[Path]:
    for _, target in links.targets(page):
        yield (page.path.parent / target.partition("#")[0]).resolve()


def side_pages(folder: Path, book: list[Page]) -> list[Page]:
    """everywhere.md, and the pages of its folder that it leads to and the path does not."""
    on_path = [page.path for page in path_in(folder, book)]
    unread = {page.path: page for page in pages_in(folder, book) if page.path not in on_path}
    found = [unread.pop(folder / "everywhere.md")] if folder / "everywhere.md" in unread else []
    for page in found:
        found += [unread.pop(path) for path in linked_from(page) if path in unread]
    return found
