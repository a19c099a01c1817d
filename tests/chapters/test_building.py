"""The build as a reader meets it, in a copy of the checkout whose path has spaces."""

import json
import re
import shutil
from pathlib import Path

from harness import case, need, project, read_png

LATER_CHAPTERS = project.chapters(first=6)
# Confines the search for programs to a folder that is not there.
NO_SHADER_COMPILER = ("-UFF_SHADER_COMPILER", "-DCMAKE_FIND_ROOT_PATH=nowhere",
                      "-DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=ONLY")
SHADER_COMPILER_AGAIN = ("-UCMAKE_FIND_ROOT_PATH*",)


def not_sources(folder, names):
    return [name for name in names if name.startswith((".", "build-", "node_modules"))
            or Path(folder, name, "CMakeCache.txt").exists()]


class Checkout:
    def __init__(self, t, *options):
        need("ninja")
        self.t, self.source = t, t.tmp / "my first frame (é)"
        shutil.copytree(project.SOURCE, self.source, ignore=not_sources)
        self.binary = self.source / "a build"
        self.configure("-G", "Ninja", f"-DCMAKE_CXX_COMPILER={project.COMPILER}",
                       "-DCMAKE_CXX_FLAGS_DEBUG=-g1", *options)  # All of -g would only take time.

    def configure(self, *options):
        return self.t.run(project.CMAKE, "-S", self.source, "-B", self.binary, *options)

    def build(self, target, status=0):
        return self.t.run(project.CMAKE, "--build", self.binary, "--target", target, status=status,
                          timeout=900)

    def steps(self, target):
        """Every command that building this target from nothing would run."""
        return self.t.run("ninja", "-C", self.binary, "-t", "commands", target).stdout

    def run(self, chapter):
        self.t.run(self.binary / "bin" / chapter, "--frames", 1, "--size", "64x64", "--clear-color",
                   "000000", "--screenshot", "frame.png")
        return read_png(self.t.tmp / "frame.png")

    def edit(self, name, old, new):
        """Returns the number of the line that was changed."""
        path = self.source / name
        before, found, after = path.read_text(encoding="utf-8").partition(old)
        assert found, f"{name} no longer has {old}"
        path.write_text(before + new + after, encoding="utf-8")
        return before.count("\n") + 1


def names_what_was_left_out(result):
    words = " ".join(result.stderr.split())
    return "shader compiler" in words and all(chapter in words for chapter in LATER_CHAPTERS)


@case(labels=["posix"], display=False)
def chapter_needs_no_later_chapter_and_no_test(t):
    checkout = Checkout(t)
    for number, chapter in enumerate(project.chapters(), start=1):
        project.executable(chapter)
        steps = checkout.steps(chapter)
        # Include paths are in these commands too, so a later chapter's header cannot be found.
        assert set(re.findall(r"chapters/(\d\d_\w+)", steps)) == set(project.chapters(last=number))
        assert not re.search(r"[ /]tests/|gtest", steps.replace(str(t.tmp), ""))

    assert names_what_was_left_out(checkout.configure(*NO_SHADER_COMPILER))
    commands = json.loads((checkout.binary / "compile_commands.json").read_text(encoding="utf-8"))
    compiled = set(re.findall(r"chapters/(\d\d_\w+)", " ".join(step["file"] for step in commands)))
    assert compiled == set(project.chapters(last=5))


@case(labels=["posix", "slow"], timeout=1800)
def without_a_shader_compiler_and_then_with_one(t):
    checkout = Checkout(t, "-DFF_BUILD_TESTS=OFF")
    assert names_what_was_left_out(checkout.configure(*NO_SHADER_COMPILER))
    checkout.build("all")
    built = sorted(path.name for path in checkout.binary.glob("bin/[0-9]*"))
    assert built == project.chapters(last=5)
    assert checkout.run(project.chapter(5)).colours() == {(0, 0, 0)}

    six = project.chapter(6)
    checkout.configure(*SHADER_COMPILER_AGAIN)
    checkout.build(six)
    assert len(checkout.run(six).colours()) > 100

    checkout.edit(f"chapters/{six}/color.frag", "    pixel = ", "    pixel = vec4(1, 0, 1, 1); // ")
    checkout.build(six)
    assert checkout.run(six).colours() == {(0, 0, 0), (255, 0, 255)}

    line = checkout.edit(f"chapters/{six}/triangle.vert", "gl_Position =", "gl_Misspelt =")
    for _ in range(2):  # A failed compile must not leave a file that passes for up to date.
        assert f"triangle.vert:{line}:" in checkout.build(six, status=1).output
