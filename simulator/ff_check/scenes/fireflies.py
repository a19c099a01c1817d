"""Chapter 16: with the camera held and no model to speak of, all that shows is the swarm."""

from __future__ import annotations

from ..goals import Goal, logs
from ..pictures import Picture
from ..runs import FEWEST_FRAMES, Run
from . import pages
from .glb import Glb
from .settings import Setting, run_goal
from .sight import Camera

TILE = 12  # In pixels.


def two_specks() -> bytes:
    model = Glb()
    model.speck((-1, -1, -1))
    model.speck((1, 1, 1))
    return model.file()


CAMERA = Camera((0, 2.6, 1.2))
SWARM = Setting("swarm", CAMERA, "glb", two_specks, FEWEST_FRAMES)
EMPTY = Setting("empty", CAMERA, "glb", two_specks)


def tiles(picture: Picture) -> list[bytes]:
    green, width = picture.channels[1], picture.width
    return [b"".join(green[row * width + left:row * width + left + TILE]
                     for row in range(top, top + TILE))
            for top in range(0, picture.height - TILE, TILE)
            for left in range(0, width - TILE, TILE)]


def some_sparks_stand_still(first: Picture, last: Picture) -> bool:
    """When frames are slow, a moving particle crosses nearly every tile. So this looks at the
    nine pixels round each brightest point."""
    before, after, width = first.channels[1], last.channels[1], first.width

    def patch(green: bytes, at: int) -> bytes:
        return b"".join(green[middle - 1:middle + 2] for middle in (at - width, at, at + width))

    peaks = [at for at in range(width + 1, len(before) - width - 1)
             if before[at - 1] < before[at] > before[at - width]
             and before[at] == max(patch(before, at)) > min(patch(before, at)) + 40]
    still = sum(patch(before, at) == patch(after, at) for at in peaks)
    return still > max(4, 0.04 * len(peaks))


def swarm_slip(run: Run) -> str:
    first, last = (run.pictures[pick(run.pictures)] for pick in (min, max))
    moved = [before != after for before, after in zip(tiles(first), tiles(last))
             if max(before) - min(before) > 40]
    if not moved:
        return ("No particles show around the model. Draw from the buffer that the compute shader "
                "writes, and check that its structure is laid out alike in C++ and GLSL.")
    if not any(moved):
        return ("The particles stand still. Dispatch in every frame, push the time that has "
                "passed, and write each particle back to the buffer that is drawn.")
    if sum(moved) < 0.96 * len(moved) or some_sparks_stand_still(first, last):
        return ("Some particles move, and some stand still. Dispatch enough workgroups for all, "
                "rounding up, and index by gl_GlobalInvocationID.")
    return ""


GOALS = [
    Goal(16, "Dispatches a compute shader", logs("used vkCmdDispatch"),
         "Create a compute pipeline, bind it and a storage buffer, and call vkCmdDispatch.",
         pages.COMPUTE),
    run_goal(pages.COMPUTE, "Moves every particle while the camera is held", SWARM, swarm_slip, 16),
    Goal(16, "Times the GPU's work",
         lambda run: bool(run.count("timestamps none")) or (
             logs("used vkCmdWriteTimestamp")(run) and logs("used vkGetQueryPoolResults")(run)),
         "Write timestamps into a query pool, and read them with vkGetQueryPoolResults once their "
         "frame is done.", pages.TIMESTAMPS),
    run_goal(pages.TIMESTAMPS, "Does without timestamps on a queue that has none", EMPTY,
             lambda run: "It wrote one all the same." * logs("used vkCmdWriteTimestamp")(run), 16,
             "no-features", "Write no timestamp if the queue family's timestampValidBits is 0."),
]
