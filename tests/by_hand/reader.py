"""Does what the book tells its reader to: writes the files, builds them, and runs the result."""

import hashlib
import os
import re
import shlex
import shutil
import sys

from harness import need, project, skip

TOOL = project.SOURCE / "tools" / "book"
sys.path.insert(0, str(TOOL))

import mine  # noqa: E402
import steps  # noqa: E402
from pages import read_book  # noqa: E402

BOOK = read_book(project.SOURCE)
WARNINGS = ("-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers "
            "-Werror").split()
VALIDATION = {
    "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation",
    "VK_LAYER_ENABLES": "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT:"
                        "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT",
}
COMPLAINT = re.compile(r"Validation Error|VUID-[\w-]+|SYNC-HAZARD-[\w-]+|SIMULATOR-[\w-]+")


def at_end_of(chapter):
    return mine.at_end_of(chapter, steps.replay(project.SOURCE, BOOK))


def commands_in_the_text(program):
    """The lines of chapters 1 to 8 that start with this program."""
    return [shlex.split(line) for page in steps.in_reading_order(project.SOURCE, BOOK)
            if steps.chapter_of(page) <= 8 for fence in page.fences if fence.language == "sh"
            for line in fence.body if line.startswith(program + " ")]


def need_system_libraries():
    if project.EMULATOR or any(project.BUILD.glob("_deps/gl*-src")):
        skip("the reader's commands need the system's own GLFW and glm")
    need("glslangValidator")


def build(t, files):
    """The program's path. Many cases want the same main.cpp, so each is compiled only once."""
    need_system_libraries()
    folder = t.tmp / f"mine {len(list(t.tmp.glob('mine *')))}"
    mine.write(files, folder)
    ((_, *arguments),) = commands_in_the_text("c++")
    command = [project.COMPILER, *arguments, *WARNINGS]
    key = hashlib.sha256(repr([command, files["main.cpp"]]).encode()).hexdigest()
    kept = project.scratch("by_hand") / key
    if kept.exists():
        shutil.copy(kept, folder / "by_hand")
    else:
        t.run(*command, cwd=folder)
        os.replace(shutil.copy(folder / "by_hand", f"{kept}.{os.getpid()}"), kept)
    if "shader.vert" in files:
        for command in commands_in_the_text("glslangValidator"):
            t.run(*command, cwd=folder)
    return folder / "by_hand"


def on(machine, program):
    simulate = [project.executable("ff-simulate"), machine, "--"] if machine else []
    return [*simulate, program]


def shows(image, pixels):
    return all(x < image.width and y < image.height
               and all(abs(a - b) <= 3 for a, b in zip(image.pixel(x, y), rgb))
               for x, y, rgb in pixels)
