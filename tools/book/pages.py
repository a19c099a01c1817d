"""Reads the book's Markdown: just enough of it to find fences, marks and prose."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, Union

OPENING_FENCE = re.compile(r"( *)(`{3,}|~{3,})\s*([^`\s]*)[^`]*")
MARK = re.compile(r"\s*<!--\s*(mistake|exercise|variation|sample|picture|run|bug)\b:?(.*?)-->\s*")
CODE_SPAN = re.compile(r"(`+)(.+?)(?<!`)\1(?!`)")

# The reader's project: the lines of each source, and the bytes of each asset.
Files = dict[str, Union[list[str], bytes]]


class BookError(Exception):
    """A fault in the book or the machine, worded for the person who has to mend it."""


@dataclass
class Fence:
    language: str
    line: int  # of the opening fence, from 1
    indent: str
    body: list[str]
    folded: bool  # inside <details>


@dataclass
class Mark:
    """A comment such as <!-- mistake: subject; key: value; key: value -->."""

    kind: str
    line: int
    subject: str
    options: list[tuple[str, str]]

    def values(self, key: str) -> list[str]:
        return [value for name, value in self.options if name == key]

    def allow_only(self, *keys: str) -> None:
        for name, _ in self.options:
            if name not in keys:
                raise BookError(f"unknown option '{name}': a {self.kind} takes "
                                f"{', '.join(keys) or 'none'}")


@dataclass(eq=False)
class Page:
    root: Path
    path: Path
    lines: list[str]
    prose: dict[int, str] = field(default_factory=dict)  # by line: all but fences and marks
    fences: list[Fence] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    folds: list[range] = field(default_factory=list)  # the lines of each outermost <details>

    def at(self, line: int) -> str:
        return f"{self.path.relative_to(self.root).as_posix()}:{line}"

    def line_before(self, line: int) -> int:
        """The nearest earlier line that is not blank, or 0."""
        return next((n for n in range(line - 1, 0, -1) if self.lines[n - 1].strip()), 0)

    def fence_under(self, line: int) -> Fence | None:
        fence = next((f for f in self.fences if f.line > line), None)
        return fence if fence and self.line_before(fence.line) == line else None

    def fence_after(self, line: int, language: str) -> Fence | None:
        return next((f for f in self.fences if f.line > line and f.language == language), None)

    def fold_at(self, line: int) -> int:
        """The first line of the <details> that holds this line, or 0."""
        return next((fold.start for fold in self.folds if line in fold), 0)

    def rewrite(self, bodies: list[tuple[Fence, list[str]]]) -> bool:
        """Saves the page with new contents in some fences. False if that changes nothing."""
        lines = list(self.lines)
        for fence, body in sorted(bodies, key=lambda pair: -pair[0].line):
            lines[fence.line:fence.line + len(fence.body)] = [
                (fence.indent + text).rstrip() for text in body]
        if lines == self.lines:
            return False
        replace_file(self.path, "".join(text + "\n" for text in lines).encode())
        return True


class Book(list[Page]):
    """Every page. Work on `only` one chapter may take it `alone`, on top of the files `start`."""

    def __init__(self, root: Path, pages: list[Page]) -> None:
        super().__init__(pages)
        self.root = root
        self.only: int | None = None
        self.alone: int | None = None
        self.start: Files = {}
        self.history: object = None  # steps.history() keeps its work here

    def covers(self, chapter: int) -> bool:
        return self.only in (None, chapter)


def replace_file(path: Path, contents: bytes) -> None:
    """Writes all of a file or none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.draft")
    try:
        draft.write_bytes(contents)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8")
    except UnicodeDecodeError as error:
        raise BookError(f"{path}: not UTF-8 at byte {error.start}; save it as UTF-8") from error


def project_files(root: Path) -> Iterator[Path]:
    """Every file but those that are hidden, cached or built."""
    for folder, subfolders, names in os.walk(root):
        subfolders[:] = sorted(
            name for name in subfolders
            if not re.fullmatch(r"\..*|build|build-.*|__pycache__|node_modules", name)
            and not Path(folder, name, "CMakeCache.txt").exists())
        yield from (Path(folder, name) for name in sorted(names) if not name.startswith("."))


def chapter_folders(root: Path) -> list[Path]:
    return sorted(path for path in root.glob("chapters/[0-9][0-9]_*") if path.is_dir())


def number_of(folder: Path) -> int:
    return int(folder.name[:2])


def chapter_of(page: Page) -> int:
    return number_of(page.path.parent)


def pages_in(folder: Path, book: list[Page]) -> list[Page]:
    return [page for page in book if page.path.parent == folder]


def read_book(root: Path) -> Book:
    return Book(root, [read_page(root, path) for path in project_files(root)
                       if path.suffix == ".md"])


def read_page(root: Path, path: Path) -> Page:
    page = Page(root, path, read_text(path).splitlines())
    numbered = enumerate(page.lines, start=1)
    open_details = fold_start = 0
    for line, text in numbered:
        if opening := OPENING_FENCE.fullmatch(text):
            indent, ticks, language = opening.groups()
            fence = Fence(language, line, indent, [], folded=open_details > 0)
            for _, inner in numbered:
                if re.fullmatch(rf"\s*{ticks}+\s*", inner):
                    break
                fence.body.append(inner.removeprefix(indent))
            else:
                raise BookError(f"{page.at(line)}: this fence is never closed")
            page.fences.append(fence)
        elif mark := MARK.fullmatch(text):
            subject, *options = mark[2].split(";")
            pairs = [option.partition(":") for option in options]
            page.marks.append(Mark(mark[1], line, subject.strip(),
                                   [(key.strip(), value.strip()) for key, _, value in pairs]))
        else:
            page.prose[line] = text
            tags = CODE_SPAN.sub("", text)
            fold_start = fold_start if open_details else line
            open_details += tags.count("<details") - tags.count("</details>")
            if not open_details and fold_start < line:
                page.folds.append(range(fold_start, line))
    return page
