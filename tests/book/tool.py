"""Makes the book tool's modules importable by the cases beside this file."""

import os
import sys

from harness import project

FOLDER = project.SOURCE / "tools" / "book"
sys.path.insert(0, str(FOLDER))
os.environ["FF_VULKAN_INCLUDE"] = project.VULKAN_INCLUDE  # the headers that CMake found
for setting in ("FF_BOOK_CACHE", "FF_BOOK_PROGRAMS"):  # They are for the real book.
    os.environ.pop(setting, None)


def run(t, root, *arguments, **options):
    """Runs the tool as ./run book does, on the book at `root`."""
    return t.run(sys.executable, "-B", FOLDER, "--root", root, *arguments, **options)
