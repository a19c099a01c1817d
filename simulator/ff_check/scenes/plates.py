"""Chapter 10: three plates that cut through one another, which no order of drawing gets right."""

from __future__ import annotations

from typing import Callable

from ..goals import Goal, logs
from ..pictures import Picture
from . import pages
from .cube import FLIPPED
from .settings import Setting, picture_goal
from .sight import Camera, Hit, Surface, View, diagnose, hit_box

CAMERA = Camera((1.3, 1.2, 2.0))  # Within the knot, so that little of it is in the way.
PLATES = Setting("plates", CAMERA)
# Half of each one's size, and its paint, in the order of drawing.
BOXES = [((1.1, 0.7, 0.08), (0.9, 0.1, 0.1)), ((0.08, 1.1, 0.7), (0.1, 0.8, 0.2)),
         ((0.7, 0.08, 1.1), (0.9, 0.8, 0.5))]


def plates(rank: Callable[[int, Hit], float] = lambda index, hit: hit.distance, up: float = 1,
           far_side: bool = False) -> View:
    """The plate of least rank is the one seen."""
    def view(x: float, y: float) -> Surface | None:
        ray = CAMERA.ray(x, up * y)
        hits = [(rank(index, hit), index, hit) for index, (half, _) in enumerate(BOXES)
                if (hit := hit_box(CAMERA.eye, ray, half, far_side))]
        if not hits:
            return None
        _, index, hit = min(hits)
        return Surface((index, hit.normal), BOXES[index][1])

    return view


def plates_slip(picture: Picture) -> str:
    if picture.is_blank():
        return ("Nothing is drawn. Is the depth comparison reversed? Clear the depth to 1, and "
                "keep what is LESS. If that is so, check the instances' matrices.")
    return diagnose(picture, plates(), {
        "Whatever is drawn last is in front: there is no depth test. It takes a depth attachment, "
        "depthTestEnable and depthWriteEnable.": plates(lambda index, hit: -index),
        "Whatever is drawn first is in front, so the depths are all alike. Check the viewport's "
        "maxDepth, and the near plane.": plates(lambda index, hit: index),
        "The farthest surface is in front: the depth comparison is reversed. Clear to 1, and keep "
        "what is LESS.": plates(lambda index, hit: -hit.distance),
        "The plates are inside out. Check frontFace and cullMode.": plates(far_side=True),
        FLIPPED: plates(up=-1),
    }, "The red, green and cream plates are not as this camera would see them. If far things cover "
       "near ones, there is no depth test, or the depth comparison is reversed. If the shapes are "
       "wrong, check the instances' stride, input rate and attributes.")


FORMATS = ("Ask vkGetPhysicalDeviceFormatProperties which depth format can be an attachment, and "
           "give that one to both the image and the pipeline.")
GOALS = [
    Goal(10, "Draws many instances in one call", logs("used instances"),
         "Put a matrix and a colour for each box in a buffer that is read for each instance, and "
         "give the draw their number.", pages.INSTANCING, applies=lambda run,
         chapter: chapter == 10),
    picture_goal(pages.DEPTH, "Hides what is behind", PLATES, plates_slip, 10),
    picture_goal(pages.DEPTH_FORMATS, "Does so with no 24-bit depth", PLATES, plates_slip, 10,
                 "no-d24", FORMATS),
    picture_goal(pages.DEPTH_FORMATS, "Does so with no 32-bit depth", PLATES, plates_slip, 10,
                 "no-d32", FORMATS),
    picture_goal(pages.DEPTH, "Does so after a resize", PLATES, plates_slip, 10, "resize-race",
                 "Replace the depth image with the swapchain, and destroy the old one."),
]
