"""Checks the Vulkan names, validation IDs and signatures in the text against the headers."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Iterator

import links
from pages import BookError, Page, read_text
from sources import without_comments

# A star or an ellipsis makes a name stand for a family, as in vkCmd* or VK_KHR_*_surface.
NAME = re.compile(r"(?<![\w-])(?:VUID-[\w:-]*\w|(?:PFN_vk|vk|Vk)[A-Z][\w*…]*|VK_[\w*…]+)")
REFERENCE_PAGE = re.compile(r"https://docs\.vulkan\.org/refpages/latest/refpages/source/"
                            r"(\w+)\.html(#.+)?")
OTHER_PAGE = re.compile(r"https://docs\.vulkan\.org/(spec/latest/(chapters|appendices)/|"
                        r"(guide|tutorial|samples)/latest/)[\w/-]+\.html(#.+)?")


def table(name: str) -> list[list[str]]:
    """The rows of one of the tables kept beside this file."""
    lines = read_text(Path(__file__).with_name(name)).splitlines()
    return [row for line in lines if (row := line.partition("#")[0].split())]


def find_headers() -> Path:
    """The folder that holds vulkan/vulkan_core.h."""
    candidates = [os.environ.get("FF_VULKAN_INCLUDE"),
                  "VULKAN_SDK" in os.environ and os.environ["VULKAN_SDK"] + "/include",
                  "/usr/include", "/usr/local/include", "/opt/homebrew/include"]
    for folder in candidates:
        if folder and Path(folder, "vulkan/vulkan_core.h").is_file():
            return Path(folder)
    raise BookError("vulkan/vulkan_core.h was not found: install the Vulkan headers "
                    "(libvulkan-dev), or set VULKAN_SDK")


def header_text(include: Path) -> str:
    headers = [*include.glob("vulkan/*.h"), *include.glob("GLFW/glfw3.h")]
    return without_comments("\n".join(read_text(path) for path in headers))


def check_names(_root: Path, book: list[Page]) -> Iterator[str]:
    include = find_headers()
    known = set(re.findall(r"\w+", header_text(include)))
    known.update(name for file in ("other-names.txt", "id-aliases.txt")
                 for row in table(file) for name in row)
    valid_usage = include.parent / "share/vulkan/registry/validusage.json"
    if valid_usage.is_file():
        known.update(re.findall(r'"vuid":\s*"([^"]+)"', read_text(valid_usage)))

    def exists(name: str) -> bool:
        if name in known or (name.startswith("VUID-") and not valid_usage.is_file()):
            return True
        family = re.compile(re.sub("[*…]", ".*", name))
        return any(family.fullmatch(candidate) for candidate in known)

    for page in book:
        diagrams = {fence.line + offset: text
                    for fence in page.fences if fence.language == "mermaid"
                    for offset, text in enumerate(fence.body, start=1)}
        for line, text in sorted({**page.prose, **diagrams}.items()):
            # Addresses have names of their own making, and ** is bold type.
            words = re.sub(r"https?://[^\s)]+|\*\*", " ", text).replace("...", "…")
            for name in NAME.findall(words):
                if not exists(name):
                    yield (f"{page.at(line)}: {name} is not in the Vulkan headers or registry: "
                           "correct it, or list it in tools/book/other-names.txt")
        for line, target in links.targets(page):
            if reference := REFERENCE_PAGE.fullmatch(target):
                if not exists(reference[1]):
                    yield f"{page.at(line)}: there is no reference page for {reference[1]}"
            elif "//docs.vulkan.org/" in target and not OTHER_PAGE.fullmatch(target):
                yield f"{page.at(line)}: {target} is not the form of a docs.vulkan.org page"


def tokens(code: str) -> str:
    """C with its layout and calling conventions taken out, and a space around every token."""
    found = re.findall(r"\w+|\S", re.sub(r"\bVKAPI_\w+|\bGLFWAPI\b", "", code))
    return f" {' '.join(found)} "


def check_signatures(_root: Path, book: list[Page]) -> Iterator[str]:
    """Each declaration in a c block must be in the Vulkan or GLFW headers, token for token."""
    headers = tokens(header_text(find_headers()))
    for page in book:
        for fence in page.fences:
            if fence.language != "c":
                continue
            code = without_comments("\n".join(fence.body))
            for declaration in map(tokens, re.findall(r"(?:\{[^}]*\}|[^;])+", code)):
                cannot_tell = " glfw" in declaration and " glfwInit " not in headers
                if declaration.strip() and declaration not in headers and not cannot_tell:
                    yield f"{page.at(fence.line)}: the headers do not declare{declaration[:80]}"
