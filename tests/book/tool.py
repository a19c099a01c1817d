"""Makes the book tool's modules importable by the cases beside this file."""

import os
import sys

from harness import project

FOLDER = project.SOURCE / "tools" / "book"
sys.path.insert(0, str(FOLDER))
os.environ["FF_VULKAN_INCLUDE"] = project.VULKAN_INCLUDE  # the headers that CMake found


def run(t, root, *arguments, **options):
    """Runs the tool as ./run book does, on the book at `root`."""
    return t.run(sys.executable, "-B", FOLDER, "--root", root, *arguments, **options)
