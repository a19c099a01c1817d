"""Chapter 19: one card after another, each of its own colour, with a bad file among them. Then a
mosaic of many textures, which arrives by way of a transfer queue."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import Callable

from ..goals import Goal, logs
from ..habits import in_every_frame
from ..pictures import Picture
from ..runs import Loading, Outcome, Run
from . import pages
from .chart import TEXTURES
from .glb import Glb, square
from .models import damaged
from .settings import Setting, last_picture, run_goal
from .sight import Camera, Vector
from .textures import png_of

CAMERA = Camera((0, 0, 8))
# Each channel is off or full, so that no tone curve can make one into another.
COLOURS = {"red": (255, 0, 0), "green": (0, 255, 0), "blue": (0, 0, 255), "yellow": (255, 255, 0),
           "cyan": (0, 255, 255), "magenta": (255, 0, 255), "white": (255, 255, 255)}
NAMES = list(COLOURS)
FIRST, BEFORE_THE_BAD, LAST = NAMES[0], NAMES[-2], NAMES[-1]
TILES = {(0.3 * (index % 8) - 1.05, 0.3 * (index // 8) - 0.75, 0): NAMES[index % len(NAMES)]
         for index in range(TEXTURES)}
BORDER = (0, 1.2, 0)


def on_black(half: float, colours: dict[tuple[float, float, int], str]) -> bytes:
    """Each square has a texture of its own."""
    model = Glb()
    uv = model.accessor([(0, 1), (1, 1), (1, 0), (0, 0)])
    quads = [model.quad(square(half, place), model.material(
        (1, 1, 1), model.texture(png_of([[COLOURS[name]]], 4 + index))), TEXCOORD_0=uv)
        for index, (place, name) in enumerate(colours.items())]
    backing = model.quad(square(1.4, (0, 0, -0.1)), model.material((0, 0, 0)))
    model.root(mesh=model.mesh(*quads, backing))
    return model.file()


def card(name: str) -> bytes:
    return on_black(0.5, {(0, 0, 0): name})


def colour_at(picture: Picture, place: Vector) -> str:
    """Empty unless it stands out from the black border."""
    seen = CAMERA.sees(picture, place)
    if max(seen) < 0.02 + 4 * max(CAMERA.sees(picture, BORDER)):
        return ""
    return NAMES[list(COLOURS.values()).index(
        (255 * (seen[0] > max(seen) / 2), 255 * (seen[1] > max(seen) / 2),
         255 * (seen[2] > max(seen) / 2)))]


def which_card(picture: Picture) -> str:
    return colour_at(picture, (0, 0, 0))


def which_mosaic(picture: Picture) -> str:
    """Even one whose colours are wrong."""
    return "mosaic" if colour_at(picture, next(iter(TILES))) else ""


PARADE = Setting("parade", CAMERA, "glb", partial(card, FIRST), loading=Loading(which_card, LAST),
                 later=(*(partial(card, name) for name in NAMES[1:-1]),
                        partial(damaged, "nodes", mesh=100_000_000), partial(card, LAST)))
MOSAIC = Setting("mosaic", CAMERA, "glb", partial(card, FIRST),
                 loading=Loading(which_mosaic, "mosaic"), later=(partial(on_black, 0.12, TILES),))


def is_paced_by_a_timeline(run: Run) -> bool:
    polls = logs("used vkGetSemaphoreCounterValue")(run)

    def paced(events: list[str]) -> bool:
        kinds = {event.partition(":")[0] for event in events}
        return ("submitted timeline" in kinds and (polls or "awaited timeline" in kinds)
                and "call vkWaitForFences" not in kinds)

    return in_every_frame(run, paced)


def turn_slip(run: Run) -> str:
    scenes = [name for name in dict.fromkeys(run.shown) if name]
    if not scenes:
        return "None of the models is drawn. Each is an unlit square with a texture."
    if scenes == [LAST]:
        return "It shows only the last --model. Keep them all, and load each in its turn."
    if scenes == [FIRST]:
        return ("It never gets past the first --model. Load the next while frames go on, and show "
                "it once it has landed.")
    if scenes != sorted(scenes, key=NAMES.index) or not {BEFORE_THE_BAD, LAST} & set(scenes):
        return f"It shows {', '.join(scenes)}, and the files are {', '.join(NAMES)}, in that order."
    return ""


def bad_file_slip(run: Run) -> str:
    if run.shown[-1] != LAST:
        does = "ends" if run.outcome is Outcome.ENDED and not run.asked_to_close else "gives up"
        return (f"It {does} at the last file but one, which is damaged. Throw an error, catch it "
                "where the load's result is taken, print it, and go on to the next file.")
    if "" in run.shown[run.shown.index(FIRST if FIRST in run.shown else LAST):]:
        return "Some frames show no scene. Keep the old one until a new one has wholly arrived."
    return ""


def thread_slip(run: Run) -> str:
    if not run.count("copy by-another-thread"):
        return ("Every copy is recorded by the thread that presents. Read and upload each later "
                "file on another thread, with a command pool of its own.")
    if run.count("frames stalled"):
        return ("While the check held the loading thread up, no frames came. A future's get() "
                "waits: ask first, with wait_for(0), and hold no lock for the whole of a load.")
    return ""


def idle_slip(run: Run) -> str:
    for events in run.by_frame()[1:-1]:
        for call in ("vkDeviceWaitIdle", "vkQueueWaitIdle"):
            if f"call {call}" in events and "created swapchain" not in events:
                return (f"It calls {call} between frames, which empties the GPU. Signal a "
                        "timeline, and wait only for the value that you need.")
    return ""


def allocations(run: Run) -> list[int]:
    """How many it holds at each present."""
    return list(accumulate(events.count("call vkAllocateMemory") - events.count("freed memory")
                           for events in run.by_frame()[:-1]))


def growth_slip(run: Run) -> str:
    """From the second scene on, so that whatever the first change sets up is not counted."""
    since = len(run.shown) - run.shown[::-1].index(run.shown[0])
    for counts, what in ((run.numbers("resources"), "buffers and images"),
                         (allocations(run), "allocations")):
        least, at_the_end = min(counts[since:]), min(counts[run.shown.index(LAST):])
        if at_the_end - least >= len(NAMES) - 3:
            return (f"Its {what} grow from {least} to {at_the_end}, for scenes of one size. "
                    "Destroy each old scene once the frames that use it are done: look in every "
                    "frame, and not only at the end.")
    return ""


def mosaic_slip(run: Run) -> str:
    if any(colour_at(last_picture(run), place) != name for place, name in TILES.items()):
        return f"A later model, of {TEXTURES} squares with a texture each, is not shown as it is."
    return ""


def transfer_slip(run: Run) -> str:
    if not run.count("copy on-another-family"):
        return ("It copies nothing on family 1. Look for a family that can transfer and cannot "
                "draw or compute, and upload on a queue of that.")
    return mosaic_slip(run)


def allocation_slip(run: Run) -> str:
    if (held := allocations(run)[-1]) >= TEXTURES:
        return (f"It holds {held} allocations, for a model with {TEXTURES} small textures. Let "
                "VMA place them, and do not ask for dedicated memory.")
    return ""


def parade_goal(lesson: str, what: str, slip: Callable[[Run], str]) -> Goal:
    return replace(run_goal(lesson, what, PARADE, slip), alone=True)


def mosaic_goal(lesson: str, what: str, slip: Callable[[Run], str]) -> Goal:
    return replace(run_goal(lesson, what, MOSAIC, slip, machine="transfer-family"), alone=True)


GOALS = [
    Goal(19, "Paces its frames with a timeline semaphore", is_paced_by_a_timeline,
         "Have each frame's submission signal the next value of one timeline. Before a slot is "
         "used again, wait for its last frame with vkWaitSemaphores, and for no fence.",
         pages.TIMELINE),
    parade_goal(pages.CHANGING, "Shows each --model in turn", turn_slip),
    parade_goal(pages.BAD_FILES, "Keeps the old scene when a file is bad", bad_file_slip),
    parade_goal(pages.DESTROYING_LATER, "Gives an old scene's memory back", growth_slip),
    run_goal(pages.DESTROYING_LATER, "Changes the scene safely", PARADE, lambda run: "",
             advice="A frame in flight may still use the old scene: destroy it only once the "
             "timeline has passed that frame. A queue or a pool takes one thread at a time."),
    parade_goal(pages.THREAD, "Loads on another thread, while frames go on", thread_slip),
    parade_goal(pages.THREAD, "Never waits for the GPU to be idle", idle_slip),
    mosaic_goal(pages.TRANSFER, "Uploads on a transfer queue, where there is one", transfer_slip),
    run_goal(pages.OWNERSHIP, "Hands its uploads to the graphics queue", MOSAIC, lambda run: "",
             machine="transfer-family", advice="Release each buffer and image on the transfer "
             "queue, and acquire it on the graphics queue with the same barrier. Blit only there."),
    mosaic_goal(pages.ALLOCATOR, "Keeps many textures in few allocations", allocation_slip),
]
