"""The label `current`, for cases that need what Debian 12 lacks."""

import functools
import runpy

from . import project
from .cases import skip


@functools.cache
def _book_tool():
    return runpy.run_path(str(project.SOURCE / "tools/book/current.py"))


def need_current(environment):
    tool = _book_tool()
    if lack := tool["lack"](tool["SIGNS"], environment):
        skip(lack)
