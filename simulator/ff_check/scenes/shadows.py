"""Chapter 15: slabs that hang over a floor, and the shadows that they should cast."""

from __future__ import annotations

import math
from functools import lru_cache
from statistics import median
from typing import NamedTuple

from ..pictures import Picture
from . import pages
from .glb import Glb
from .settings import Setting, picture_goal
from .sight import Camera, Vector, along, cross, hit_box, soft_share, times, unit

CAMERA = Camera((-0.6, 7.5, -2.5))
SUN = (2 / 6, 1, 3 / 6)  # The text's. Each way to the sun here is scaled to rise by 1.


class Slab(NamedTuple):
    centre: Vector
    half: Vector

    def blocks(self, start: Vector, way: Vector, margin: float = 0) -> bool:
        half = along(self.half, (1, 0, 1), margin)
        return hit_box(along(start, self.centre, -1), way, half) is not None


HIGH = Slab((1.1, 1.6, 1.3), (0.6, 0.03, 0.45))
LOW = Slab((-1.1, 0.6, 1.4), (0.45, 0.03, 0.6))
CUT_AWAY = Slab((-0.7, 1, -0.7), (0.4, 0.03, 0.4))  # Masked, and all of it below the cutoff.
# Tiles in the floor, whose normals lean each way. Their shades tell which way the sun lies.
GAUGES = {(x, z): (0.5 * index + 0.3, 0, -2.35)
          for index, (x, z) in enumerate(((1, 0), (-1, 0), (0, 1), (0, -1)))}
FLOOR = [(x / 10, 0, z / 10) for x in range(-20, 21) for z in range(-20, 21)]


def face(centre: Vector, half: Vector, normal: Vector) -> list[Vector]:
    right = (normal[1], normal[2], normal[0])
    up = cross(normal, right)
    return [along(centre, times(along(along(normal, right, a), up, b), half), 1)
            for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def yard() -> bytes:
    model, up = Glb(), (0, 1, 0)
    grey = model.material((0.7, 0.7, 0.7), lit=True)
    quads = [model.quad(face((0, 0, 0.4), (2.6, 0, 2.5), up), grey, up)]
    quads += [model.quad(face(place, (0.25, 0, 0.25), up), grey, unit((0.3 * x, 1, 0.3 * z)))
              for (x, z), place in GAUGES.items()]
    red = model.material((0.8, 0.1, 0.1), lit=True)
    masked = model.material((0.8, 0.1, 0.1, 0.1), lit=True, alphaMode="MASK")
    for slab, material in ((HIGH, red), (LOW, red), (CUT_AWAY, masked)):
        normals = [[sign * (axis == each) for each in range(3)]
                   for axis in range(3) for sign in (-1, 1)]
        quads += [model.quad(face(*slab, normal), material, normal) for normal in normals]
    model.root(mesh=model.mesh(*quads))
    # This also makes the map's texels larger than pixels, and keeps the floor in its middle.
    model.speck(along((-2.6, -1.63, -2.9), SUN, -28))
    return model.file()


YARD = Setting("yard", CAMERA, "glb", yard)


@lru_cache(maxsize=None)
def open_floor() -> list[Vector]:
    """What the slabs do not hide from the camera."""
    return [place for place in FLOOR if not any(
        slab.blocks(place, along(CAMERA.eye, place, -1), 0.08) for slab in (HIGH, LOW))]


class Shades:
    def __init__(self, picture: Picture) -> None:
        self.picture = picture
        self.floor = [(place, self.at(place)) for place in open_floor()]
        self.lit = sorted(shade for _, shade in self.floor)[len(self.floor) * 9 // 10]
        self.dark = [place for place, shade in self.floor if shade < 0.85 * self.lit]

    def at(self, place: Vector) -> float:
        return sum(CAMERA.sees(self.picture, place))

    def covered(self, slab: Slab, sun: Vector) -> float:
        """How much is dark of where its shadow should be seen, leaving out the rim."""
        shades = [shade for place, shade in self.floor if slab.blocks(place, sun, -0.12)]
        return sum(shade < 0.85 * self.lit for shade in shades) / len(shades) if shades else 1

    def strays(self, sun: Vector, *slabs: Slab) -> int:
        return sum(not any(slab.blocks(place, sun, 0.15) for slab in slabs) for place in self.dark)

    def find_sun(self) -> Vector:
        """The gauges give its bearing, and we take the height that explains the most."""
        x, z = (sum(way[axis] * self.at(place) for way, place in GAUGES.items()) for axis in (0, 1))
        length = math.hypot(x, z) or 1
        if self.covered(HIGH, SUN) > 0.9 and (2 * x + 3 * z) / length > 0.9 * math.hypot(2, 3):
            return SUN
        suns = [(x / length * step / 16, 1, z / length * step / 16) for step in range(28)]
        missed = [self.strays(sun, HIGH, LOW) for sun in suns]
        best = [sun for sun, count in zip(suns, missed) if count == min(missed)]
        return best[len(best) // 2]

    def is_striped(self) -> bool:
        """Whether the shade changes within a texel or two, all over the floor."""
        return sum(any(abs(self.at(along(place, way, 0.017)) - shade) > 0.04 * self.lit
                       for way in ((1, 0, 0), (0, 0, 1)))
                   for place, shade in self.floor) > 0.15 * len(self.floor)


def acne_slip(picture: Picture) -> str:
    if picture.is_blank():
        return "Nothing is drawn. After the shadow pass, are the viewport and scissor set again?"
    if Shades(picture).is_striped():
        return ("The floor is striped with its own shadow, which is acne. Give the shadow pass a "
                "depth bias, with a part that grows with the slope.")
    return ""


LOOKUP = ("Is the shadow map flipped? Look it up with the matrix that drew it, at 0.5 + 0.5 * xy, "
          "and leave z as it is. (If you have moved the sun, try (2, 6, 3): from some places its "
          "shadows fall out of sight.)")


def place_slip(picture: Picture) -> str:
    shades = Shades(picture)
    if len(shades.dark) < 10:
        return ("The floor is all one shade, so nothing casts a shadow, or everything does. Draw "
                f"the depths from the sun, store them, and compare each fragment's. {LOOKUP}")
    sun = shades.find_sun()
    if len(shades.dark) > 0.8 * len(shades.floor) or shades.strays(sun, HIGH, LOW, CUT_AWAY) > 25:
        return ("There is shadow where the sun should reach. A fragment is lit if its depth is no "
                f"more than the map's. {LOOKUP}")
    if shades.covered(HIGH, sun) < 0.9:
        return f"A slab's shadow is not where the sun would put it. {LOOKUP}"
    if shades.covered(LOW, sun) < 0.9:
        return ("A slab near the floor has lost its shadow, which is peter-panning. Use less bias, "
                "and draw every solid thing in the shadow pass.")
    if shades.strays(sun, HIGH, LOW) > 15:
        return "What a MASK material cuts away still casts a shadow. Discard in that pass too."
    return ""


def filter_slip(picture: Picture) -> str:
    shades = Shades(picture)
    sun = shades.find_sun()
    centre = along(HIGH.centre, sun, -HIGH.centre[1])
    shadow = median(shades.at(place) for place in shades.dark)
    # Outwards from the shadow's middle, wherever that is a clear step from shadow to light.
    ways = [(math.cos(turn / 10), 0, math.sin(turn / 10)) for turn in range(63)]
    lines = [(along(centre, times(way, HIGH.half), 0.6), along(centre, times(way, HIGH.half), 1.7))
             for way in ways]
    crossings = [(inside, outside) for inside, outside in lines
                 if shades.at(inside) < 1.1 * shadow + 0.003 < shades.at(outside)
                 and not any(slab.blocks(end, along(CAMERA.eye, end, -1), 0.1)
                             for slab in (HIGH, LOW) for end in (inside, outside))]
    if crossings and soft_share(picture, CAMERA, crossings) < 0.4:
        return ("The shadow's edge is hard and blocky: it is not filtered. Compare with several "
                "texels, and average the answers, not the depths.")
    return ""


GOALS = [
    picture_goal(pages.ACNE, "Has no shadow acne", YARD, acne_slip),
    picture_goal(pages.SHADOWS, "Casts shadows where they belong, and nowhere else", YARD,
                 place_slip),
    picture_goal(pages.FILTERING, "Filters their edges", YARD, filter_slip),
    picture_goal(pages.SHADOWS, "Casts them with only the formats that every GPU has", YARD,
                 place_slip, 15,
                 "no-d32", "The shadow map's format must be one that can be drawn to and sampled. "
                 "VK_FORMAT_D16_UNORM always can."),
]
