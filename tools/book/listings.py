"""Keeps every C++ and GLSL block equal to a region of a compiled source."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote

import steps
from mine import LAST_IN_ONE_FILE
from pages import BookError, Fence, Page, chapter_folders, number_of, pages_in, read_text
from sources import LANGUAGES, compiled_files, regions, source_files, without_comments

LISTING_LINK = re.compile(r'\s*\[[^\]]+\]\((\S+) "([\w-]+)"\)\s*')
# GitHub would colour these as code, or they could hide code, and nothing would check them.
EVASIVE_LANGUAGES = {"", "c++", "cc", "cxx", "h", "hpp", "vert", "frag"}


def listings(page: Page) -> list[Fence]:
    """The blocks of code that are not steps."""
    pasted = steps.blocks(page)
    return [fence for fence in page.fences
            if fence.language.lower() in LANGUAGES.values() and fence not in pasted]


def origin(page: Page, fence: Fence) -> tuple[Path, str]:
    """The file and region named by the link above a listing."""
    link = LISTING_LINK.fullmatch(page.prose.get(page.line_before(fence.line), ""))
    if not link:
        raise BookError(f"unlinked {fence.language} block: put a line such as "
                        '[main.cpp](main.cpp "region-name") above it')
    return (page.path.parent / unquote(link[1])).resolve(), link[2]


def region_text(path: Path, name: str) -> list[str]:
    if not path.is_file():
        raise BookError(f"the listing's file {path.name} does not exist")
    found = regions(path)
    if name not in found:
        raise BookError(f"missing region '{name}': {path.name} has {', '.join(found) or 'none'}")
    if not found[name]:
        raise BookError(f"region '{name}' of {path.name} is empty")
    return found[name]


def refresh(page: Page) -> bool:
    """Copies the regions into a page. True if the page changed."""
    bodies = []
    for fence in listings(page):
        try:
            bodies.append((fence, region_text(*origin(page, fence))))
        except BookError:
            continue  # check() reports it, and the other listings are still worth copying
    return page.rewrite(bodies)


def check(root: Path, book: list[Page]) -> Iterator[str]:
    compiled = compiled_files(root)
    shown = set()
    for page in book:
        for fence in page.fences:
            if fence.language.lower() in EVASIVE_LANGUAGES:
                yield (f"{page.at(fence.line)}: name this block's language: cpp or glsl for a "
                       "listing, otherwise text, console, sh or the like")
        for fence in listings(page):
            try:
                path, name = origin(page, fence)
                shown.add((path, name))
                if region_text(path, name) != fence.body:
                    raise BookError(f"stale copy of '{name}': ./run book rewrites it")
                if path not in compiled:
                    raise BookError(f"{path.name} is not compiled: no CMakeLists.txt names it "
                                    "and no compiled source includes it")
                if LANGUAGES[path.suffix] != fence.language:
                    raise BookError(f"{path.name} belongs in a {LANGUAGES[path.suffix]} block")
            except BookError as error:
                yield f"{page.at(fence.line)}: {error}"
    for path in source_files(root):
        for name in regions(path):
            if (path, name) not in shown:
                yield (f"{path.relative_to(root).as_posix()}: unused region '{name}': "
                       "show it in a page, or remove its marker")


def check_calls(root: Path, book: list[Page]) -> Iterator[str]:
    """Every Vulkan function that a chapter's code uses must appear in its text.

    Once the reader's project is a renderer of its own, an earlier chapter's text will do.
    """
    function = re.compile(r"\b(?:PFN_)?(vk[A-Z]\w*)")
    so_far: set[str] = set()
    for folder in chapter_folders(root):
        page = next((page for page in book if page.path == folder / "README.md"), None)
        if page is None:
            yield f"chapters/{folder.name}: the chapter has no README.md"
            continue
        text: list[str] = []
        for each in pages_in(folder, book):
            text += each.prose.values()
            text += [line for fence in listings(each) + steps.blocks(each) for line in fence.body]
        taught = set(function.findall("\n".join(text)))
        so_far |= taught
        if number_of(folder) > LAST_IN_ONE_FILE:
            taught = so_far
        for path in source_files(folder):
            for name in sorted(set(function.findall(without_comments(read_text(path)))) - taught):
                yield f"{page.at(1)}: {path.name} calls {name}, which the text never shows"
