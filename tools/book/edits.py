"""What each form of step does to the reader's files. docs/contributing.md lists the forms."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from pages import BookError, Fence, Files
from sources import find_definition, only

LANGUAGES = {".cpp": "cpp", ".hpp": "cpp", ".vert": "glsl", ".frag": "glsl", ".comp": "glsl",
             ".glsl": "glsl", ".txt": "cmake"}
QUOTED = re.compile(r"`([^`]+)`")
FILE_NAME = re.compile(r"\w[\w.-]*")
END = r"the (line|function|struct) X"

# The lines that a block replaces, and any blank line to put before it and after it
Span = tuple[int, int, list[str], list[str]]


@dataclass
class Edit:
    files: Files  # the whole project afterwards
    changed: dict[str, range]  # each file that the step is about, and its new lines, from 1


def lines_of(files: Files, name: str) -> list[str]:
    if name not in files:
        raise BookError(f"{name} does not exist yet")
    contents = files[name]
    if isinstance(contents, bytes):
        raise BookError(f"{name} is an asset, and no step can edit it")
    return contents


def text_of(lines: list[str]) -> str:
    return "".join(line + "\n" for line in lines)


def bytes_of(contents: list[str] | bytes) -> bytes:
    return contents if isinstance(contents, bytes) else text_of(contents).encode()


def unworded(how: str) -> BookError:
    return BookError(f"no step is worded '{how}': docs/contributing.md lists the forms")


def find_line(lines: list[str], within: range, text: str) -> int:
    return only([n for n in within if lines[n].strip() == text], f"the line '{text}'")


def find_later_line(lines: list[str], within: range, text: str) -> int:
    found = next((n for n in within if lines[n].strip() == text), None)
    if found is None:
        raise BookError(f"no line '{text}' comes after the first one named")
    return found


def cut(lines: list[str], start: int, end: int) -> list[str]:
    """One blank line is enough in the gap, and none at either end of the file."""
    before, after = lines[:start], lines[end:]
    if after[:1] == [""] and before[-1:] in ([""], []):
        del after[0]
    if not after and before[-1:] == [""]:
        del before[-1]
    return before + after


def locate(lines: list[str], within: range, form: str, names: list[str]) -> Span | None:
    if form == "at the top, add:":
        return within.start, within.start, [], []
    if form == "at the end, add:":
        return within.stop, within.stop, [""] if lines and within.stop == len(lines) else [], []
    if form in ("replace everything with:", "replace the body with:"):
        return within.start, within.stop, [], []
    if form in ("replace the lines from X to X with:", "delete the lines from X to X."):
        start = find_line(lines, within, names[0])
        return start, find_later_line(lines, range(start + 1, within.stop), names[1]) + 1, [], []
    if kind := re.search("the (function|struct) X", form):
        start, _, brace = find_definition(lines, kind[1], names[0])
        spans: dict[str, Span] = {"above it, add:": (start, start, [], [""]),
                                  "below it, add:": (brace + 1, brace + 1, [""], []),
                                  "replace it with:": (start, brace + 1, [], []),
                                  "delete it.": (start, brace + 1, [], [])}
        return spans.get(form.replace(kind[0], "it"))
    offsets = {"before the line X, add:": (0, 0), "after the line X, add:": (1, 1),
               "replace the line X with:": (0, 1), "delete the line X.": (0, 1)}.get(form)
    if not offsets:
        return None
    at = find_line(lines, within, names[0])
    return at + offsets[0], at + offsets[1], [], []


def edit(files: Files, name: str, scope: str, how: str, block: list[str]) -> Edit:
    """`scope` is `f()`, `struct S`, or nothing for the whole file."""
    lines = lines_of(files, name)
    within = range(len(lines))
    if scope:
        kind = "function" if scope.endswith("()") else "struct"
        _, body, brace = find_definition(lines, kind, scope.removesuffix("()").split()[-1])
        if body > brace:
            raise BookError(f"{scope} is all on one line: replace the whole {kind}")
        within = range(body, brace)

    form, names = QUOTED.sub("X", how), QUOTED.findall(how)
    if recap := re.fullmatch(r"the (function|struct) X now reads:", form):
        start, _, brace = find_definition(lines, recap[1], names[0])
        if lines[start:brace + 1] != block:
            raise BookError("the steps so far make this instead:\n"
                            + text_of(lines[start:brace + 1]))
        return Edit(files, {name: range(0)})
    span = locate(lines, within, form, names)
    if not span:
        raise unworded(how)
    start, end, before, after = span
    if form.startswith("delete"):
        return Edit({**files, name: cut(lines, start, end)}, {name: range(0)})
    first = start + len(before) + 1
    return Edit({**files, name: [*lines[:start], *before, *block, *after, *lines[end:]]},
                {name: range(first, first + len(block))})


def stretch(lines: list[str], kinds: tuple[str, str], names: list[str]) -> tuple[int, int]:
    """From one line, function or struct to another, with both."""
    start = (find_line(lines, range(len(lines)), names[0]) if kinds[0] == "line"
             else find_definition(lines, kinds[0], names[0])[0])
    last = (find_later_line(lines, range(start + 1, len(lines)), names[1]) if kinds[1] == "line"
            else find_definition(lines, kinds[1], names[1])[2])
    if last < start:
        raise BookError(f"'{names[1]}' comes before '{names[0]}'")
    return start, last + 1


def move(files: Files, source: str, what: str, target: str) -> Edit:
    lines, arrived = lines_of(files, source), lines_of(files, target)
    if source == target:
        raise BookError("a move is from one file to another")
    form, names = QUOTED.sub("X", what), QUOTED.findall(what)
    if ends := re.fullmatch(f"everything from {END} to {END}", form):
        parts = [((ends[1], ends[2]), names)]
    elif each := re.fullmatch(r"the (function|struct)(?: X|s X(?:, X)*,? and X)", form):
        parts = [((each[1], each[1]), [name, name]) for name in names]
    else:
        raise unworded(f"move {what}")
    first = len(arrived) + bool(arrived) + 1
    for kinds, bounds in parts:
        start, end = stretch(lines, kinds, bounds)
        arrived = [*arrived, *([""] if arrived else []), *lines[start:end]]
        lines = cut(lines, start, end)
    return Edit({**files, source: lines, target: arrived},
                {target: range(first, len(arrived) + 1), source: range(0)})


def add(files: Files, name: str, contents: list[str] | bytes) -> Edit:
    if not FILE_NAME.fullmatch(name):
        raise BookError(f"'{name}' is not a plain file name: the project is one flat folder")
    if name in files:
        raise BookError(f"{name} exists already")
    new_lines = range(0) if isinstance(contents, bytes) else range(1, len(contents) + 1)
    return Edit({**files, name: contents}, {name: new_lines})


def follow(files: Files, text: str, fence: Fence | None, folder: Path = Path()) -> Edit:
    """Carries out one instruction, from a page in `folder`."""
    bold = re.fullmatch(r"\*\*(.+[:.])\*\*", text)
    if not bold:
        raise BookError("a step's instruction is a paragraph of its own, all in bold")
    words = bold[1]
    if words.endswith(":") and not fence:
        raise BookError("a block must follow each step that ends with a colon")

    def block_for(name: str) -> list[str]:
        if fence and fence.language != LANGUAGES.get(Path(name).suffix):
            raise BookError(f"a {fence.language} block cannot go in {name}")
        return fence.body if fence else []

    if found := re.fullmatch(r"Create `([^`]+)`:", words):
        return add(files, found[1], block_for(found[1]))
    if found := re.fullmatch(r"In (?:`([\w:~]+\(\)|struct \w+)`(?: in `([^`]+)`)?|`([^`]+)`), (.+)",
                             words):
        name = found[2] or found[3] or "main.cpp"
        lines_of(files, name)
        return edit(files, name, found[1] or "", found[4], block_for(name))
    if found := re.fullmatch(r"From `([^`]+)`, move (.+) to the end of `([^`]+)`\.", words):
        return move(files, found[1], found[2], found[3])
    if found := re.fullmatch(r"Delete the file `([^`]+)`\.", words):
        if found[1] not in files:
            raise BookError(f"{found[1]} does not exist yet")
        return Edit({name: contents for name, contents in files.items() if name != found[1]},
                    {found[1]: range(0)})
    if found := re.fullmatch(r"Copy \[`([^`]+)`\]\((\S+)\) into your folder\.", words):
        asset = folder / unquote(found[2])
        if not asset.is_file() or asset.name != found[1]:
            raise BookError(f"the link must lead to a file called {found[1]}")
        if asset.suffix in LANGUAGES:
            raise BookError("only an asset can be copied: every line of code is in a step")
        return add(files, found[1], asset.read_bytes())
    raise unworded(words)
