"""Builds the reader's project, for the tool and the tests. Nothing is ever compiled twice."""

from __future__ import annotations

import functools
import hashlib
import os
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import current
import mine
from edits import LANGUAGES, bytes_of, lines_of, text_of
from pages import Book, BookError, Files
from workshop import BuildFailed

WARNINGS = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers".split()
SHADERS = (".vert", ".frag", ".comp")
LIBRARIES = "libraries.cpp"  # Other people's code, which is slow to compile and never changes
HEAVY = ("vulkan/vulkan.h GLFW/glfw3.h glm/glm.hpp glm/gtc/matrix_transform.hpp algorithm array "
         "cmath cstring filesystem fstream functional iostream map optional span sstream string "
         "vector").split()


@dataclass
class Built:
    folder: Path
    program: Path
    warnings: str


def read_by(name: str, files: Files) -> dict[str, list[str]]:
    """A source, and the project's headers that it includes, however indirectly."""
    found = [name]
    for each in found:
        included = re.findall(r'#\s*include\s*["<](.+?)[">]', text_of(lines_of(files, each)))
        found += [header for header in dict.fromkeys(included)
                  if header in files and header not in found]
    return {each: lines_of(files, each) for each in found}


def own_opening(lines: list[str]) -> list[str]:
    """The system headers at the top of a file. Precompiled, they can hide nothing."""
    opening = []
    for line in lines:
        if re.match(r"#include <|#define ", line):
            opening.append(line.partition("//")[0].rstrip())
        elif line and not line.startswith(("//", "#pragma once")):
            break
    return opening


def common_opening(sources: dict[str, list[str]]) -> list[str]:
    """One header for nearly every file, after any macros by which this one configures glm."""
    settings = {line.partition("//")[0].rstrip() for lines in sources.values() for line in lines
                if re.match(r"#define (GLM|VK)_", line)}
    return [*sorted(settings), "#ifndef GLFW_INCLUDE_NONE", "#define GLFW_INCLUDE_NONE", "#endif",
            *(f"#include <{header}>" for header in HEAVY)]


def cmake_code(files: Files) -> str:
    lines = lines_of(files, "CMakeLists.txt") if "CMakeLists.txt" in files else []
    return re.sub("#.*", "", text_of(lines))


def given_to(command: str, files: Files) -> list[str]:
    """What the reader's CMakeLists.txt gives their program by this command, outside any if()."""
    lists = re.findall(rf"^{command}\(by_hand \w+([^)]*)\)", cmake_code(files), re.MULTILINE)
    return [word for words in lists for word in words.split() if "$" not in word]


def opening_for(name: str, files: Files, one_file: bool) -> list[str]:
    """What to precompile for a source. Only the last resort is more than the reader has."""
    theirs = [word for word in given_to("target_precompile_headers", files) if word in files]
    if one_file or theirs:
        return own_opening(lines_of(files, theirs[0] if theirs else name))
    return common_opening(read_by(name, files))


@functools.cache
def version_of(program: str) -> str:
    if not shutil.which(program):
        raise BookError(f"{program} is not installed: ./run test installs what the book needs")
    return subprocess.run([program, "--version"], capture_output=True, text=True).stdout


@functools.cache
def system_headers() -> list[int]:
    """An upgrade must empty the cache."""
    paths = [Path("/usr/include", name)
             for name in (*HEAVY[:3], "stb/stb_image.h", "tiny_gltf.h", current.VMA_HEADER)]
    return [path.stat().st_mtime_ns for path in paths if path.is_file()]


def dated(command: list[str]) -> list[object]:
    """A command's part in a key. An upgrade of a VMA that it names changes that too."""
    headers = [Path(word, current.VMA_HEADER) for word in command if word.startswith("/")]
    return [*command, *(path.stat().st_mtime_ns for path in headers if path.is_file())]


def finding_vma(files: Files) -> list[str]:
    if current.VMA not in current.needs_of(files):
        return []
    if lack := current.lack([current.VMA], {}):
        raise BookError(lack)
    folder = str(current.vma_folder())
    # Naming that one would put it before the C++ library's folders, which then cannot find C's.
    return [] if folder == "/usr/include" else ["-isystem", folder]


def execute(command: list[str], folder: Path) -> str:
    result = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                            encoding="utf-8", errors="replace")
    if result.returncode != 0:
        raise BuildFailed(result.stdout)
    return result.stdout


class Builder:
    def __init__(self, book: Book, build: Path, compiler: str = "c++",
                 precompile: bool = True) -> None:
        self.book = book
        self.cache = Path(os.environ.get("FF_BOOK_CACHE") or build / "book-cache").resolve()
        self.compiler = compiler
        self.precompile = precompile

    def once(self, key: object, make: Callable[[Path], str]) -> Path:
        """A folder of the cache, which `make` fills unless that has been done. It keeps what
        `make` said in `log`, which is written last, and so marks the folder as whole."""
        import fcntl  # Not at the top: Windows lacks it, and can still check the text.

        entry = self.cache / hashlib.sha256(repr([key, system_headers()]).encode()).hexdigest()[:32]
        entry.mkdir(parents=True, exist_ok=True)
        with open(entry / "lock", "wb") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (entry / "log").exists():
                (entry / "draft").write_text(make(entry), encoding="utf-8")
                (entry / "draft").replace(entry / "log")
        return entry

    def header(self, command: list[str], lines: list[str]) -> list[str]:
        def make(entry: Path) -> str:
            (entry / "opening.hpp").write_text(text_of(lines), encoding="utf-8")
            return execute([*command, "-x", "c++-header", str(entry / "opening.hpp"),
                            "-o", "opening.hpp.gch"], entry)

        entry = self.once([version_of(command[0]), dated(command), lines, str(self.cache)], make)
        return ["-include", str(entry / "opening.hpp")]

    def compile(self, name: str, files: Files, flags: list[str], folder: Path,
                one_file: bool) -> Path:
        sources = read_by(name, files)
        command = [self.compiler, *flags, *(["-w"] if name == LIBRARIES else WARNINGS)]
        precompile = self.precompile and name != LIBRARIES and any(
            re.search("<(vulkan|GLFW|glm)/", line) for lines in sources.values() for line in lines)
        opening = opening_for(name, files, one_file) if precompile else []

        def make(entry: Path) -> str:
            return execute([*command, *(self.header(command, opening) if opening else []),
                            "-c", name, "-o", str(entry / "made")], folder)

        return self.once([version_of(self.compiler), dated(command), sources, opening], make)

    def link(self, objects: list[Path], libraries: list[str]) -> Path:
        command = [self.compiler, *(str(entry / "made") for entry in objects), *libraries,
                   *(["-fuse-ld=mold"] if shutil.which("mold") else []), "-o", "made"]
        return self.once(command, lambda entry: execute(command, entry))

    def shader(self, name: str, files: Files, command: list[str], folder: Path) -> Path:
        return self.once([version_of(command[0]), command, read_by(name, files)],
                         lambda entry: execute([*command, "-o", str(entry / "made")], folder))

    def in_the_text(self, program: str, file: str) -> list[str]:
        """The command that the reader is given for a file, without its -o and what that names."""
        for words in map(shlex.split, mine.commands_in_the_text(self.book, program)):
            if file in words and "-o" in words:
                return words[:words.index("-o")] + words[words.index("-o") + 2:]
        raise BookError(f"no sh block in the text builds {file} with {program}")

    def build(self, files: Files, chapter: int, folder: Path) -> Built:
        """Writes the project in a new folder, and puts the program where the reader has it."""
        mine.write(files, folder)
        one_file = chapter <= mine.LAST_IN_ONE_FILE
        beside = folder if one_file else folder / "build"
        beside.mkdir(exist_ok=True)
        if one_file:
            words = [word for word in self.in_the_text("c++", "main.cpp")[1:] if word != "main.cpp"]
            sources = ["main.cpp"]
        else:
            words = ["-std=c++20", "-isystem", "/usr/include/stb", "-lglfw", "-lvulkan",
                     *finding_vma(files),
                     *(f"-D{macro}" for macro in given_to("target_compile_definitions", files))]
            if any(re.search(rb"include\s*.tiny_gltf\.h", bytes_of(files[name]))
                   for name in files if name.endswith("pp")):
                words.append("-ltinygltf")
            if "Threads::Threads" in cmake_code(files):
                words.append("-lpthread")
            sources = sorted(name for name in files if name.endswith(".cpp"))
        libraries = [word for word in words if word.startswith("-l")]
        flags = [word for word in words if word not in libraries]

        target = re.search(r"--target-env \S+", cmake_code(files))
        for name, contents in files.items():
            if name.endswith(SHADERS):
                command = (self.in_the_text("glslangValidator", name) if one_file else
                           ["glslangValidator", "-V", *(target[0].split() if target else []), name])
                shutil.copy(self.shader(name, files, command, folder) / "made",
                            beside / f"{name}.spv")
            elif Path(name).suffix not in LANGUAGES:
                (beside / name).write_bytes(bytes_of(contents))
        objects = [self.compile(name, files, flags, folder, one_file) for name in sources]
        shutil.copy(self.link(objects, libraries) / "made", beside / "by_hand")
        return Built(folder, beside / "by_hand",
                     "".join((entry / "log").read_text(encoding="utf-8") for entry in objects))
