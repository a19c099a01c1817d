"""Checks that relative links lead to a file, and anchors to a heading."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote, urlsplit

from pages import CODE_SPAN, Page, read_text

INLINE_LINK = r"\]\(\s*<?([^\s)>]+)"
DEFINITION = r"^\s*\[[^\]^]+\]:\s*<?([^\s>]+)"
HTML_LINK = r'\b(?:href|src)="([^"]+)"'


def targets(page: Page) -> Iterator[tuple[int, str]]:
    for line, text in page.prose.items():
        for match in re.finditer(f"{INLINE_LINK}|{DEFINITION}|{HTML_LINK}",
                                 CODE_SPAN.sub("code", text)):
            yield line, match[1] or match[2] or match[3]


def slug(heading: str) -> str:
    """The anchor that GitHub gives a heading."""
    text = CODE_SPAN.sub(lambda span: re.sub("[<>]", "", span[2]), heading)
    text = re.sub(r"\]\([^)]*\)|<[^>]*>", "", text)
    return re.sub(r"[^\w\- ]", "", text.strip().lower()).replace(" ", "-")


def anchors(page: Page) -> set[str]:
    found: set[str] = set()
    for text in page.prose.values():
        if heading := re.fullmatch(r" {0,3}#{1,6} +(.*?)(?: +#+)? *", text):
            anchor, repeats = slug(heading[1]), 0
            while anchor in found:
                repeats += 1
                anchor = f"{slug(heading[1])}-{repeats}"
            found.add(anchor)
        found.update(re.findall(r'<a (?:id|name)="([^"]+)"', text))
    return found


def undefined_references(page: Page) -> Iterator[str]:
    """GitHub shows [text][label] as it stands when the label has no definition."""
    labels = {text.strip()[1:].partition("]")[0].lower()
              for text in page.prose.values() if re.match(DEFINITION, text)}
    for line, text in page.prose.items():
        for label in re.findall(r"\]\[([^\]]+)\]", CODE_SPAN.sub("code", text)):
            if label.lower() not in labels:
                yield f"{page.at(line)}: the link label [{label}] is not defined"


def check(root: Path, book: list[Page]) -> Iterator[str]:
    headings = {page.path: anchors(page) for page in book}
    for page in book:
        yield from undefined_references(page)
        for line, target in targets(page):
            url = urlsplit(target)
            if url.scheme or url.netloc:
                continue
            path = (page.path.parent / unquote(url.path)).resolve() if url.path else page.path
            if not (path.exists() and path.is_relative_to(root)):
                yield f"{page.at(line)}: broken link {target}: the project has no such file"
            elif url.fragment and not has_anchor(path, unquote(url.fragment), headings):
                yield f"{page.at(line)}: broken anchor in {target}"


def has_anchor(path: Path, anchor: str, headings: dict[Path, set[str]]) -> bool:
    if path.is_dir():
        path /= "README.md"
    if path in headings:
        return anchor in headings[path]
    lines = re.fullmatch(r"(?:L\d+-)?L(\d+)", anchor)
    return bool(lines and path.is_file() and int(lines[1]) <= len(read_text(path).splitlines()))
