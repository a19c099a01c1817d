"""Does what the book tells its reader to: writes the files, builds them, and runs the result."""

import os
import re
import sys
import tempfile

from harness import need, project, skip

TOOL = project.SOURCE / "tools" / "book"
sys.path.insert(0, str(TOOL))

import current  # noqa: E402
import mine  # noqa: E402
import route  # noqa: E402
import runs  # noqa: E402
from builder import Builder  # noqa: E402
from pages import BookError, chapter_folders, number_of, read_book  # noqa: E402
from rehearsal import COMPLAINT, VALIDATION, Rehearsal  # noqa: E402, F401

BOOK = read_book(project.SOURCE)
LAST_CHAPTER = number_of(chapter_folders(project.SOURCE)[-1])


def at_end_of(chapter):
    """The lines of each source and the bytes of each asset, which the caller may change."""
    return {name: contents[:] for name, contents in mine.at_end_of(chapter, BOOK).items()}


def labels(*projects):
    """For a slow case that builds these projects. Each is its files, or a chapter's number."""
    try:
        files = [mine.at_end_of(each, BOOK) if isinstance(each, int) else each for each in projects]
    except BookError:  # The case itself will report the broken step.
        files = []
    return ["x11", "slow", *(["current"] if current.needs_of(*files) else [])]


def run_called(chapter, name):
    """One of the runs in the text. Its `files` are the project as it then stands."""
    (found,) = [(page, mark) for page, mark in runs.marks(BOOK)
                if (mark.kind, runs.chapter_for(page), mark.subject) == ("run", chapter, name)]
    return runs.read(BOOK, *found)


def last_run_without_indexing():
    """That run on the main path, and the next, or None if the project never asks for it."""
    before = None
    for page, mark in runs.marks(route.main_path(project.SOURCE, BOOK)):
        if mark.kind == "run" and not page.fold_at(mark.line):
            run = runs.read(BOOK, page, mark)
            if current.INDEXING in run.needs():
                return before, run
            before = run
    return before, None


def need_system_libraries():
    if os.name != "posix" or project.EMULATOR or any(project.BUILD.glob("_deps/gl*-src")):
        skip("the reader's commands need the system's own GLFW and glm")
    need("glslangValidator")


def need_cmake(t):
    version = re.search(r"(\d+)\.(\d+)", t.run(project.CMAKE, "--version").stdout)
    if (int(version[1]), int(version[2])) < (3, 24):
        skip("the reader's CMakeLists.txt needs CMake 3.24")


def changed(chapter, changes):
    """The project at a chapter's end. A change is a file, a piece of its text, and a new piece."""
    files = at_end_of(chapter)
    for name, old, new in changes:
        text = "\n".join(files[name])
        assert old in text, f"{name} no longer has {old}"
        files[name] = text.replace(old, new).split("\n")
    return files


def builder():
    need_system_libraries()
    return Builder(BOOK, project.BUILD, project.COMPILER)


def rehearsal(t):
    return Rehearsal(builder(), t.env, project.executable)


def build(t, files):
    """The program's path. Its shaders and assets are beside it."""
    assert "current" in t.labels or not current.needs_of(files), "give it labels=reader.labels(N)"
    one_file = set(files) <= set(at_end_of(mine.LAST_IN_ONE_FILE))
    folder = t.tmp / f"mine {len(list(t.tmp.glob('mine *')))}"
    built = builder().build(files, mine.LAST_IN_ONE_FILE if one_file else LAST_CHAPTER, folder)
    assert not built.warnings, built.warnings
    return built.program


def check(t, *arguments, timeout=280, **options):
    checker = project.executable("ff-simulate").with_name("ff-check")
    return t.run(sys.executable, "-B", checker, "--seconds", 60, "--keep",
                 tempfile.mkdtemp(dir=t.tmp), *arguments, timeout=timeout, **options)


def on(machine, program):
    simulate = [project.executable("ff-simulate"), machine, "--"] if machine else []
    return [*simulate, program]


def shows(image, pixels):
    return all(x < image.width and y < image.height
               and all(abs(a - b) <= 3 for a, b in zip(image.pixel(x, y), rgb))
               for x, y, rgb in pixels)
