"""Declaring cases, and skipping them."""

import re
import shutil
from collections import namedtuple

Case = namedtuple("Case", "name function arguments labels timeout display properties")

declared = []


class Skipped(Exception):
    pass


def skip(reason):
    """Ends the case as skipped, or as failed where the environment variable CI is set."""
    raise Skipped(reason)


def need(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    if missing:
        skip(f"not installed: {', '.join(missing)} (./run test installs what the tests need)")


def case(*, each=None, labels=(), timeout=300, display=True, lock=None, sets_up=None,
         requires=None):
    """Declares the function as a case, or as one case for every item of `each`.

    each      a list, or a dictionary from names to items; a tuple is spread over the parameters
    labels    CTest labels, or a function from the parameters to them. `slow` keeps a case out of
              a plain `./run test`; `x11` and `posix` skip it on other systems; `current` skips
              it without VMA and descriptor indexing, and CI runs it on the rig of that name
    display   whether programs get a display: a private Xvfb on Linux, elsewhere the real one
    lock      cases with the same lock never run at the same time
    sets_up   the name of a CTest fixture that this case prepares for those that `requires` it
    """
    properties = {"RESOURCE_LOCK": lock, "FIXTURES_SETUP": sets_up, "FIXTURES_REQUIRED": requires}

    def declare(function):
        for suffix, arguments in _variants(each):
            declared.append(Case(function.__name__ + suffix, function, arguments, labels, timeout,
                                 display, properties))
        return function

    return declare


def _variants(each):
    if each is None:
        return [("", ())]
    named = list(each.items()) if isinstance(each, dict) else [(item, item) for item in each]
    if not named:
        raise ValueError("`each` is empty, so this case would never run")
    return [("".join("." + _slug(part) for part in _spread(name)), _spread(item))
            for name, item in named]


def _spread(item):
    return item if type(item) is tuple else (item,)


def _slug(value):
    return re.sub(r"[^A-Za-z0-9_.-]+", "_", str(value)).strip("_")
