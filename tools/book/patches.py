"""Applies the book's diffs, which find their place by their text and have no line numbers."""

from __future__ import annotations

from pathlib import Path

from edits import FILE_NAME, lines_of, text_of
from pages import BookError, Files, read_text
from sources import MARKER

Hunk = list[tuple[str, str]]  # each line's sign (space, - or +) and text


def parse(diff: list[str]) -> dict[str, list[Hunk]]:
    files: dict[str, list[Hunk]] = {}
    hunks = None
    for line in diff:
        if line.startswith("--- "):
            hunks = files.setdefault(line[4:].strip(), [])
            hunks.append([])
        elif hunks is None:
            raise BookError("a diff starts with '--- ' and a file's path from the project's root")
        elif line.startswith("@@"):
            hunks.append([])
        elif line[:1] not in " -+":
            raise BookError(f"this diff line starts with none of space, - and +: {line}")
        elif not MARKER.fullmatch(line[1:]):
            hunks[-1].append((line[:1] or " ", line[1:].rstrip()))
    if not files:
        raise BookError("the diff is empty")
    return {name: [hunk for hunk in hunks if hunk] for name, hunks in files.items()}


def locate(old: list[str], source: list[str]) -> tuple[int, str]:
    """The one place where the old lines are, and how much further the source indents them."""
    first = next((index for index, text in enumerate(old) if text), None)
    if first is None:
        raise BookError("a hunk needs a line of context, or one to remove")
    places = []
    for start in range(len(source) - len(old) + 1):
        indent = " " * (len(source[start + first]) - len(old[first]))
        if source[start:start + len(old)] == [text and indent + text for text in old]:
            places.append((start, indent))
    if len(places) > 1:
        raise BookError(f"the hunk at '{old[first].strip()}' matches {len(places)} places: "
                        "give it more context")
    if not places:
        present = {text.strip() for text in source}
        absent = next((text.strip() for text in old if text.strip() not in present), None)
        raise BookError(f"the diff does not apply: no line reads '{absent}'" if absent else
                        f"the diff does not apply: the lines from '{old[first].strip()}' on "
                        "differ in order or indentation")
    return places[0]


def apply_hunks(text: str, hunks: list[Hunk]) -> str:
    """Every hunk is placed in the unchanged text, which is what the reader has in view."""
    lines = text.splitlines()
    visible = [index for index, line in enumerate(lines) if not MARKER.fullmatch(line)]
    becomes = [[line] for line in lines]
    for hunk in hunks:
        start, indent = locate([line for sign, line in hunk if sign != "+"],
                               [lines[index].rstrip() for index in visible])
        span = visible[start:start + sum(sign != "+" for sign, _ in hunk)]
        if any(becomes[index] != [lines[index]] for index in span):
            raise BookError("two hunks overlap: join them")
        for index in span:
            becomes[index] = []
        remaining, index = iter(span), span[0]
        for sign, line in hunk:
            if sign != "+":
                index = next(remaining)
            if sign != "-":
                becomes[index].append(line and indent + line)
    return "".join(line + "\n" for group in becomes for line in group)


def patched(name: str, text: str | None, hunks: list[Hunk]) -> str:
    signs = {sign for hunk in hunks for sign, _ in hunk}
    if not signs & {"-", "+"}:
        raise BookError(f"the diff changes nothing in {name}")
    if text is not None:
        return apply_hunks(text, hunks)
    if signs != {"+"}:
        raise BookError(f"the diff changes {name}, which does not exist")
    return "".join(line + "\n" for hunk in hunks for _, line in hunk)


def apply(root: Path, diff: list[str]) -> dict[Path, str]:
    """The new text of each file that the diff names, by relative path. Nothing is written."""
    changed = {}
    for name, hunks in parse(diff).items():
        path = (root / name).resolve()
        if not path.is_relative_to(root):
            raise BookError(f"{name} is outside the project")
        changed[path.relative_to(root)] = patched(
            name, read_text(path) if path.is_file() else None, hunks)
    return changed


def apply_to_project(files: Files, diff: list[str]) -> Files:
    """The reader's project with the diff in it."""
    changed = dict(files)
    for name, hunks in parse(diff).items():
        if not FILE_NAME.fullmatch(name):
            raise BookError(f"{name} is not in the reader's project, whose files have no folder")
        text = text_of(lines_of(files, name)) if name in files else None
        changed[name] = patched(name, text, hunks).splitlines()
    return changed
