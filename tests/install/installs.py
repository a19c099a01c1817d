"""Making an install, and building a reader's program outside the checkout."""

import os
import shutil

from harness import project, read_png

BUILDING = 1200  # Seconds: enough for every library, on a busy machine.
CONFIG = project.CONFIG or "Debug"


def install(t, build=project.BUILD):
    """Installs in one folder, and returns another that the install has been moved to."""
    # Naming the one component keeps the manifest of a real install from being overwritten.
    t.run(project.CMAKE, "--install", build, "--prefix", "first place", "--component",
          "Unspecified", *(["--config", project.CONFIG] if project.CONFIG else []))
    return (t.tmp / "first place").rename(t.tmp / "moved here")


def copy_checkout(t):
    left_out = shutil.ignore_patterns(".git", "build", "build-*", "__pycache__", ".*cache",
                                      "node_modules")
    return shutil.copytree(project.SOURCE, t.tmp / "a checkout", ignore=left_out)


def copy_starter(t):
    return shutil.copytree(project.SOURCE / "starter", t.tmp / "my project",
                           ignore=shutil.ignore_patterns("build"))


def configure(t, source, *options, status=0):
    if os.name == "posix":  # Nobody debugs these, and all of -g takes time.
        options = ("-DCMAKE_CXX_FLAGS_DEBUG=-g1", *options)
    return t.run(project.CMAKE, "-S", source, "-B", source / "build", "-G", project.GENERATOR,
                 f"-DCMAKE_CXX_COMPILER={project.COMPILER}", *options, status=status,
                 timeout=BUILDING)


def build(t, source, *options):
    configure(t, source, *options)
    t.run(project.CMAKE, "--build", source / "build", "--config", CONFIG, "--parallel",
          os.cpu_count(), timeout=BUILDING)
    return source / "build"


def program(folder, name):
    (path,) = (path for place in (folder, folder / CONFIG)
               for path in (place / name, place / f"{name}.exe") if path.is_file())
    return path


def check_runs_as(t, path, chapter):
    """Runs a program that should behave as this chapter does."""
    if chapter not in project.chapters(first=5):
        assert t.run(path, "--frames", 1).stdout
        return
    t.run(path, "--frames", 2, "--size", "160x120", "--clear-color", "00FF00",
          "--screenshot", "frame.png")
    picture = read_png(t.tmp / "frame.png")
    assert picture.pixel(0, 0) == (0, 255, 0)
    assert (len(picture.colours()) > 1) == (chapter in project.chapters(first=6))
    (t.tmp / "frame.png").unlink()
