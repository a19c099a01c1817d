"""What the book needs to know about C++ and GLSL: regions, and which files are compiled."""

from __future__ import annotations

import re
import textwrap
from pathlib import Path

from pages import BookError, project_files, read_text

LANGUAGES = {".cpp": "cpp", ".hpp": "cpp", ".h": "cpp",
             ".vert": "glsl", ".frag": "glsl", ".comp": "glsl", ".glsl": "glsl"}
MARKER = re.compile(r"\s*// \[([\w-]+)\]\s*")
STRING_OR_COMMENT = re.compile(r'("(?:\\.|[^"\\\n])*")|//[^\n]*|/\*.*?\*/', re.DOTALL)


def source_files(root: Path) -> list[Path]:
    return [path for path in project_files(root) if path.suffix in LANGUAGES]


def without_comments(code: str) -> str:
    return STRING_OR_COMMENT.sub(lambda match: match[1] or " ", code)


def regions(path: Path) -> dict[str, list[str]]:
    """Each region's lines as the book shows them: dedented, with no blank lines at the ends."""
    found: dict[str, list[str]] = {}
    current: list[str] = []
    for line, text in enumerate(read_text(path).splitlines(), start=1):
        marker = MARKER.fullmatch(text)
        if not marker:
            current.append(text.rstrip())
            continue
        if marker[1] in found:
            raise BookError(f"{path}:{line}: a second region is named '{marker[1]}'")
        current = []
        if marker[1] != "end":
            found[marker[1]] = current
    return {name: textwrap.dedent("\n".join(lines)).strip("\n").splitlines()
            for name, lines in found.items()}


def named_by_cmake(root: Path) -> set[Path]:
    """Each word of each CMakeLists.txt, and of the functions that it calls, taken as a path."""
    scripts = {path: re.sub(r"#.*|\$\{CMAKE_CURRENT_SOURCE_DIR\}/", "", read_text(path))
               for path in project_files(root)
               if path.name == "CMakeLists.txt" or path.suffix == ".cmake"}
    functions = re.findall(r"\bfunction\((\w+)(.*?)endfunction", "".join(scripts.values()),
                           re.DOTALL)
    named: set[Path] = set()
    for path, code in scripts.items():
        if path.name == "CMakeLists.txt":
            code += "".join(body for name, body in functions if f"{name}(" in code)
            named.update((path.parent / word).resolve() for word in re.findall(r"[\w./-]+", code))
    return named


def compiled_files(root: Path) -> set[Path]:
    """The sources that a CMakeLists.txt names, and the headers that those include.

    This reads the CMake files, not one build's commands, so that a source for another platform
    counts and the answer is the same on every machine.
    """
    sources = source_files(root)
    named = named_by_cmake(root)
    pending = [path for path in sources if path in named and path.suffix not in (".hpp", ".h")]
    compiled = set()
    while pending:
        path = pending.pop()
        if path not in compiled:
            compiled.add(path)
            for name in re.findall(r'#\s*include\s*["<](.+?)[">]',
                                   without_comments(read_text(path))):
                pending += [source for source in sources if source.match(name)]
    return compiled


def only(found: list[int], what: str) -> int:
    if len(found) != 1:
        raise BookError(f"{what} is in {len(found)} places, and must be in one")
    return found[0]


def definitions(lines: list[str], kind: str, name: str) -> dict[int, int]:
    """The first and last lines of the heading of each function or struct of this name."""
    heading = re.compile(
        rf"(?:[\w\[](?:[^(=]|\([^()]*\)>)*[ *&])?{re.escape(name)}\(" if kind == "function" else
        rf"(?:struct|class|enum(?: class)?) (?:alignas\(\d+\) )?{re.escape(name)} *[:{{]")
    found = {}
    for start, text in enumerate(lines):
        if name in text and heading.match(text):
            for last in range(start, len(lines)):
                code = without_comments(lines[last]).rstrip()
                if code.endswith(("{", "}", "};" if kind == "struct" else "}")):
                    found[start] = last
                if start in found or code.endswith(";"):  # A semicolon ends a prototype.
                    break
    return found


def find_definition(lines: list[str], kind: str, name: str) -> tuple[int, int, int]:
    """Where its comment starts, where its body starts, and where its closing brace is."""
    found = definitions(lines, kind, name)
    start = only(list(found), f"the {kind} {name}")
    body, brace = found[start] + 1, found[start]
    if without_comments(lines[brace]).rstrip().endswith("{"):
        brace = next((n for n in range(body, len(lines))
                      if re.fullmatch(r"}(?: ?\w*;)?(?: *//.*)?", lines[n])), 0)
        if not brace:
            raise BookError(f"the {kind} {name} needs a line for its closing brace")
    if start and lines[start].startswith(name + "(") and re.search(r"[\w>*&]$", lines[start - 1]):
        start -= 1  # The type that it returns
    while start and lines[start - 1].startswith(("//", "template")):
        start -= 1
    return start, body, brace
