"""A reader's own project, outside the checkout, by both routes."""

import re
import shutil

from harness import case, need, project
from installs import (BUILDING, build, check_runs_as, configure, copy_checkout, copy_starter,
                      install, program)


def check_starter(t, folder):
    path = program(folder, "my_program")
    assert re.search(r"I have \d+ images", t.run(path, "--frames", 1).stdout)
    assert "I have 7 images" in t.run(path, "--frames", 1, "--simulate", "many-images").stdout
    assert "Hello, you {}." in t.run(path, "--frames", 1, "--name", "you {}").stdout


@case(timeout=BUILDING)
def finds_an_install(t):
    check_starter(t, build(t, copy_starter(t), f"-DCMAKE_PREFIX_PATH={install(t)}"))


@case(labels=["slow"], timeout=BUILDING)
def fetches_from_git(t):
    need("git")
    origin = copy_checkout(t)
    git = ["git", "-C", origin, "-c", "user.name=Test", "-c", "user.email=test@example.com",
           "-c", "commit.gpgsign=false"]
    t.run(*git, "init", "--initial-branch=main")
    t.run(*git, "add", ".")
    t.run(*git, "commit", "--message", "Everything")
    folder = build(t, copy_starter(t), f"-DFIRST_FRAME_GIT={origin.as_uri()}")
    origin.rename(t.tmp / "gone")
    check_starter(t, folder)

    ours = folder / "_deps/firstframe-build"
    compiled = {path.name.split(".")[0] for path in (*ours.rglob("*.o"), *ours.rglob("*.obj"))}
    assert "swapchain" in compiled and not compiled & {"main", "frame_loop"}
    assert not (ours / "tests").exists() and "GTest" not in (folder / "CMakeCache.txt").read_text()
    t.run(project.CMAKE, "--install", folder, "--prefix", "theirs")
    assert not (t.tmp / "theirs").exists()


@case(labels=["slow"], timeout=BUILDING)
def starts_from_any_chapter(t):
    """Each main.cpp builds against its own library alone, and each header by itself."""
    project.executable(project.chapters()[-1])
    prefix, mine = install(t), copy_starter(t)
    script = ""
    for chapter in project.chapters():
        shutil.copy(project.SOURCE / "chapters" / chapter / "main.cpp", mine / f"{chapter}.cpp")
        script += (f"add_executable(my_{chapter} {chapter}.cpp)\n"
                   f"target_link_libraries(my_{chapter} PRIVATE FirstFrame::{chapter[3:]})\n")
    for header in prefix.glob("include/first-frame/*.hpp"):
        (mine / f"{header.stem}.cpp").write_text(f'#include "{header.name}"\n')
        script += f"target_sources(my_{project.chapters()[-1]} PRIVATE {header.stem}.cpp)\n"
    with (mine / "CMakeLists.txt").open("a") as file:
        file.write(script)
    folder = build(t, mine, f"-DCMAKE_PREFIX_PATH={prefix}")
    for chapter in project.chapters():
        check_runs_as(t, program(folder, f"my_{chapter}"), chapter)


@case(labels=["slow"], timeout=BUILDING)
def uses_glfw_and_shaders_of_its_own(t):
    project.executable(project.chapter(6))
    mine = copy_starter(t)
    (mine / "mine.vert").write_text("#version 450\nvoid main() { gl_Position = vec4(0); }\n")
    (mine / "main.cpp").write_text("""
        #include <GLFW/glfw3.h>
        #include <cstdio>
        constexpr unsigned code[]{
        #include "mine.vert.inc"
        };
        int main() { std::printf("%08x %s", code[0], glfwGetVersionString()); }""")
    with (mine / "CMakeLists.txt").open("a") as file:
        file.write("ff_shaders(my_program mine.vert)\n")
    folder = build(t, mine, f"-DCMAKE_PREFIX_PATH={install(t)}")
    spirv_magic = "07230203"
    assert t.run(program(folder, "my_program")).stdout.startswith(f"{spirv_magic} 3.")


@case(labels=["slow"], display=False)
def refuses_a_later_version(t):
    mine = copy_starter(t)
    script = mine / "CMakeLists.txt"
    script.write_text(re.sub(r"FirstFrame [\d.]+", "FirstFrame 9.0", script.read_text()))
    result = configure(t, mine, f"-DCMAKE_PREFIX_PATH={install(t)}", status=1)
    assert "not accepted" in " ".join(result.stderr.split())
