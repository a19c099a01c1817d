"""The harness for black-box tests. A file named test_*.py below tests/ holds cases:

    from harness import case, project

    @case(each=project.chapters(first=5))
    def saves_a_screenshot(t, chapter):
        t.run(chapter, "--frames", 1, "--screenshot", "frame.png")
        assert (t.tmp / "frame.png").exists()

`t` is a harness.context.Context. Each case, with each of its parameters, is one CTest test.
"""

from . import project
from .cases import case, need, skip
from .images import Image, read_png
from .processes import wait_until

__all__ = ["Image", "case", "need", "project", "read_png", "skip", "wait_until"]
