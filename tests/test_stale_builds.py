"""./run and a build folder that no longer fits: real CMake, on a project of one tiny chapter."""

import shutil

from harness import case, need, project

PROJECT = """cmake_minimum_required(VERSION 3.21)
project(Tiny NONE)
find_path(Vulkan_INCLUDE_DIR vulkan.h PATHS ENV MOCK_SDK NO_DEFAULT_PATH REQUIRED)
add_custom_target(01_tiny COMMAND "${CMAKE_COMMAND}" -E copy
    "${PROJECT_SOURCE_DIR}/chapters/01_tiny/program" bin/01_tiny VERBATIM)
"""


def write_program(checkout, says):
    path = checkout / "chapters/01_tiny/program"
    path.write_text(f"#!/bin/sh\necho {says}\n")
    path.chmod(0o755)


def install_sdk(t, name):
    (t.tmp / name).mkdir()
    (t.tmp / name / "vulkan.h").touch()
    t.env["MOCK_SDK"] = t.tmp / name


def built_checkout(t):
    need("bash", "cmake")
    checkout = t.tmp / "original"
    shutil.copytree(project.SOURCE / "tools/setup", checkout / "tools/setup")
    (checkout / "tools/setup/packages.txt").write_text("")  # So that nothing is ever installed.
    shutil.copy(project.SOURCE / "run", checkout)
    (checkout / "chapters/01_tiny").mkdir(parents=True)
    (checkout / "CMakeLists.txt").write_text(PROJECT)
    write_program(checkout, "original")
    install_sdk(t, "old sdk")
    assert run(t, checkout).stdout == "original\n"
    (checkout / "build/mine.png").touch()
    return checkout


def run(t, checkout):
    return t.run("bash", checkout / "run", 1, "--help")


def is_renewed_once(t, checkout, reason):
    write_program(checkout, "edited")
    result = run(t, checkout)
    assert result.stdout == "edited\n" and "afresh" in result.stderr and reason in result.stderr
    assert "afresh" not in run(t, checkout).stderr
    assert (checkout / "build/mine.png").exists()


@case(labels=["posix"], display=False)
def a_copy_builds_its_own_sources(t):
    original = built_checkout(t)
    t.run("cp", "-a", original, "a copy")
    is_renewed_once(t, t.tmp / "a copy", str(original))
    result = run(t, original)
    assert result.stdout == "original\n" and "afresh" not in result.stderr


@case(labels=["posix"], display=False)
def a_moved_checkout_builds(t):
    is_renewed_once(t, built_checkout(t).rename(t.tmp / "moved"), "original")


@case(labels=["posix"], display=False)
def a_new_sdk_replaces_one_that_has_gone(t):
    checkout = built_checkout(t)
    shutil.rmtree(t.tmp / "old sdk")
    install_sdk(t, "new sdk")
    is_renewed_once(t, checkout, "old sdk")
    assert "new sdk" in (checkout / "build/CMakeCache.txt").read_text()


@case(labels=["posix"], display=False)
def another_path_to_the_same_checkout_is_not_stale(t):
    (t.tmp / "link").symlink_to(built_checkout(t))
    assert "afresh" not in run(t, t.tmp / "link").stderr
