"""Replays the steps by which the reader writes by_hand/, from the very words that they read."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from pages import BookError, Fence, Page, chapter_folders, read_text

Files = dict[str, list[str]]

LANGUAGES = {".cpp": "cpp", ".vert": "glsl", ".frag": "glsl", ".txt": "cmake"}
OPENING = re.compile(r"\*\*(In|Create) `[\w.]+(\(\))?`[,:]")
INSTRUCTION = re.compile(r"\*\*(?:Create `(?P<new>[\w.]+)`:|"
                         r"In `(?P<place>[^`]+)`, (?P<how>.+))\*\*")
NEXT_LINK = re.compile(r"\[Next:[^\]]*\]\(([\w-]+\.md)\)")


@dataclass
class Step:
    page: Page
    line: int  # of the instruction
    fence: Fence | None
    file: str
    files: Files  # the whole project afterwards
    new_lines: range  # from 1
    aside: bool  # part of a folded solution, which later steps do not build on


def instructions(page: Page) -> Iterator[tuple[int, str, Fence | None]]:
    """Each instruction's line and text, and the block under it."""
    for line, text in page.prose.items():
        if OPENING.match(text):
            last = line
            while page.prose.get(last + 1, "").strip():
                last += 1
                text += " " + page.prose[last].strip()
            yield line, text, page.fence_under(last)


def blocks(page: Page) -> list[Fence]:
    return [fence for _, _, fence in instructions(page) if fence]


def in_reading_order(root: Path, book: list[Page]) -> Iterator[Page]:
    """Each chapter's README.md, and the pages beside it to which its Next links lead."""
    unread = {page.path: page for page in book}
    for folder in chapter_folders(root):
        page = unread.pop(folder / "README.md", None)
        while page:
            yield page
            link = NEXT_LINK.search(" ".join(page.prose.values()))
            page = unread.pop(folder / link[1], None) if link else None


def only(found: list[int], what: str) -> int:
    if len(found) != 1:
        raise BookError(f"{what} is in {len(found)} places, and must be in one")
    return found[0]


def find_function(lines: list[str], name: str) -> tuple[int, int, int]:
    """Where its comment starts, where its body starts, and where its closing brace is."""
    heading = re.compile(rf"[\w\[][^(=]* {re.escape(name)}\(")
    start = only([n for n, text in enumerate(lines) if heading.match(text)],
                 f"the function {name}")
    try:
        body = next(n + 1 for n in range(start, len(lines)) if lines[n].endswith("{"))
        end = lines.index("}", body)
    except (StopIteration, ValueError):
        raise BookError(f"the function {name} needs a line for its closing brace") from None
    while start and lines[start - 1].startswith("//"):
        start -= 1
    return start, body, end


def locate(lines: list[str], function: str, how: str) -> tuple[int, int, list[str], list[str]]:
    """The span that the block replaces, and any blank line to put before it and after it."""
    first, end = find_function(lines, function)[1:] if function else (0, len(lines))
    quoted = re.search("`(.+)`", how)
    name = quoted[1] if quoted else ""
    form = re.sub("`.+`", "X", how)

    if form == "at the top, add:":
        return first, first, [], []
    if form == "at the end, add:":
        return end, end, [] if function else [""], []
    if form == "replace everything with:":
        return first, end, [], []
    if form == "above the function X, add:":
        start = find_function(lines, name)[0]
        return start, start, [], [""]
    if form in ("replace the function X with:", "delete the function X."):
        start, _, brace = find_function(lines, name)
        return start, brace + (2 if form.startswith("delete") else 1), [], []

    offsets = {"before the line X, add:": (0, 0), "after the line X, add:": (1, 1),
               "replace the line X with:": (0, 1), "delete the line X.": (0, 1)}
    if form not in offsets:
        raise BookError(f"no step is worded '{how}': docs/contributing.md lists the forms")
    at = only([n for n in range(first, end) if lines[n].strip() == name], f"the line '{name}'")
    start, end = (at + offset for offset in offsets[form])
    if form.startswith("delete") and lines[at - 1:at + 2:2] == ["", ""]:
        end += 1  # One blank line is enough.
    return start, end, [], []


def follow(files: Files, text: str, fence: Fence | None) -> tuple[str, list[str], range]:
    """The file that an instruction changes, its new contents, and which lines are new."""
    words = INSTRUCTION.fullmatch(text)
    if not words:
        raise BookError("a step's instruction is a paragraph of its own, all in bold")
    place = words["new"] or words["place"]
    name, function = ("main.cpp", place[:-2]) if place.endswith("()") else (place, "")
    if bool(words["new"]) == (name in files):
        raise BookError(f"{name} " + ("exists already" if words["new"] else "does not exist yet"))
    if text.endswith(":**") != bool(fence):
        raise BookError("a block must follow each step but those that delete")
    if fence and fence.language != LANGUAGES.get(Path(name).suffix):
        raise BookError(f"a {fence.language} block cannot go in {name}")

    lines, block = files.get(name, []), fence.body if fence else []
    if recap := re.fullmatch(r"the function `(\w+)` now reads:", words["how"] or ""):
        start, _, brace = find_function(lines, recap[1])
        if lines[start:brace + 1] != block:
            raise BookError("the steps so far make this instead:\n"
                            + text_of(lines[start:brace + 1]))
        return name, lines, range(0)
    start, end, before, after = locate(lines, function, words["how"] or "at the top, add:")
    first = start + len(before) + 1
    return (name, [*lines[:start], *before, *block, *after, *lines[end:]],
            range(first, first + len(block)))


def replay(root: Path, book: list[Page]) -> list[Step]:
    steps: list[Step] = []
    files: Files = {}
    for page in in_reading_order(root, book):
        fold, folded_files = 0, files
        for line, text, fence in instructions(page):
            if page.fold_at(line) != fold:
                fold, folded_files = page.fold_at(line), files
            try:
                name, lines, new_lines = follow(folded_files, text, fence)
            except BookError as error:
                raise BookError(f"{page.at(line)}: {error}") from None
            folded_files = {**folded_files, name: lines}
            if not fold:
                files = folded_files
            steps.append(Step(page, line, fence, name, folded_files, new_lines, aside=bool(fold)))
    return steps


def chapter_of(page: Page) -> int:
    return int(page.path.parent.name[:2])


def text_of(lines: list[str]) -> str:
    return "".join(line + "\n" for line in lines)


def for_the_site(steps: list[Step]) -> list[dict[str, object]]:
    return [{"page": step.page.path.relative_to(step.page.root).as_posix(),
             "line": step.fence.line if step.fence else step.line, "file": step.file,
             "text": text_of(step.files[step.file]), "new_lines": list(step.new_lines)}
            for step in steps if not step.aside]


def finished(steps: list[Step]) -> Files:
    return next((step.files for step in reversed(steps) if not step.aside), {})


def check(root: Path, book: list[Page]) -> Iterator[str]:
    read = [page.path for page in in_reading_order(root, book)]
    for page in book:
        if page.path.parent in chapter_folders(root) and page.path not in read:
            yield f"{page.at(1)}: no [Next: ...] link leads here from the chapter's README.md"
        elif page.path not in read and blocks(page):
            yield f"{page.at(blocks(page)[0].line)}: only a chapter can have steps"
    try:
        files = finished(replay(root, book))
    except BookError as error:
        yield str(error)
        return
    for name, lines in files.items():
        path = root / "by_hand" / name
        if not path.is_file() or read_text(path) != text_of(lines):
            yield f"by_hand/{name}: not what the steps make: mend the steps, and run ./run book"
