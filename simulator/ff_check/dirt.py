"""Whether undefined contents reach the picture. The layer names suspects, most of them innocent, so
we change the dirt and see whether the picture changes with it."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from .machines import Machine
from .pictures import Picture
from .running import run_on
from .runs import Plan, Run

UNDEFINED = "PICTURE-undefined"
LAYER_IS_SURE = ("SIMULATOR-undefined-depth", "SIMULATOR-discarded-contents",
                 "SIMULATOR-unwritten-buffer")

# Each dirt when it is mixed with other colours, and when it is only lit.
Tint = Callable[[int, int, int], bool]
MAGENTA: list[Tint] = [lambda red, green, blue: min(red, blue) > green + 48,
                       lambda red, green, blue: min(red, blue) > 32 and green < 4]
GREEN: list[Tint] = [lambda red, green, blue: green > max(red, blue) + 48,
                     lambda red, green, blue: green > 32 and max(red, blue) < 4]


def share(picture: Picture, tint: Tint) -> float:
    step = 1 + len(picture.channels[0]) // 20_000 | 1
    red, green, blue = (channel[::step] for channel in picture.channels)
    return sum(map(tint, red, green, blue)) / len(red)


def stands_out(tints: list[Tint], run: Run, *others: Run) -> bool:
    """Whether most of its frames have far more of a colour than any frame of the others."""
    for tint in tints:
        usual = max((share(picture, tint) for other in others
                     for picture in other.pictures.values()), default=1)
        frames = sum(share(picture, tint) > 2 * usual + 0.001 for picture in run.pictures.values())
        if 2 * frames > len(run.pictures):
            return True
    return False


def alike(one: Run, other: Run) -> bool:
    return all(picture == other.pictures[frame] for frame, picture in one.pictures.items()
               if frame in other.pictures)


def dirt_shows(machine: Machine, plan: Plan, dirty: Run, ordinary: Run) -> bool:
    def again(other_dirt: bool) -> Run:
        name = "other-dirt" if other_dirt else "same-dirt"
        return run_on(machine, replace(plan, folder=dirty.folder / name, other_dirt=other_dirt))

    if not dirty.all("suspect") or alike(dirty, ordinary):
        return False
    other = again(other_dirt=True)
    # Animation does not turn the one run magenta and the other green.
    if stands_out(MAGENTA, dirty, ordinary, other) and stands_out(GREEN, other, ordinary, dirty):
        return True
    # Any difference will do, from a program that otherwise draws the same every time.
    return (not alike(dirty, other) and alike(dirty, again(other_dirt=False))
            and alike(other, again(other_dirt=True)))


def suspects(run: Run) -> str:
    """The first story of each image or buffer is the one that tells how the trouble began."""
    stories: dict[str, str] = {}
    for story in run.all("suspect"):
        stories.setdefault(story.partition(" was ")[0], story)
    first = list(stories.values())[:4]
    more = f"; and {len(stories) - len(first)} more" if len(stories) > len(first) else ""
    return ("It is one of these: " if first[1:] else "The cause: ") + "; ".join(first) + more + "."


def judge_dirt(errors: dict[str, str], remarks: dict[str, str], machine: Machine, plan: Plan,
               dirty: Run, ordinary: Run) -> None:
    """Adds to the errors that dirty-memory showed, of which a blank picture is only a symptom."""
    blank = "PICTURE-blank" in errors and bool(dirty.all("suspect"))
    if blank:
        del errors["PICTURE-blank"]
    if not any(id in dirty.messages for id in LAYER_IS_SURE) and (
            blank or dirt_shows(machine, plan, dirty, ordinary)):
        errors[UNDEFINED] = ("The picture depends on contents that are undefined, which are "
                             f"magenta or nonsense here. {suspects(dirty)}")
    if UNDEFINED in errors:
        remarks.pop("REMARK-unwritten-buffer", None)  # It is no longer in doubt.
