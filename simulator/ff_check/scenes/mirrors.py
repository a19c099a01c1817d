"""Chapter 18: tiles under a sky that is red towards +x, green towards +y and blue towards +z, so
that a tile's colour tells which way it reflects. Then white spheres under a white sky."""

from __future__ import annotations

import math
from functools import partial
from itertools import product
from statistics import mean
from typing import Any

from ..pictures import Picture
from . import pages
from .glb import Glb, square
from .lamps import SPREAD_NAN
from .panoramas import panorama
from .settings import Setting, picture_goal
from .sight import LINEAR, Camera, Vector, along, times, unit
from .textures import png_of

CAMERA = Camera((0, 0, 8))
SUN = (2, 3, -0.2)  # Just behind the tiles.
BALL, BALL_RADIUS = (0, 2.1, 0), 0.8
OCTANTS = list(product((-1, 1), repeat=3))
NEAR_RED = (-0.25, -0.7, 0.7)  # Blue, and a blur brings in red.
STEEP, GENTLE = (-1, 1, 1), (0.3, 0.3, 1)  # Where the normal maps send the eye.

# The normal-mapped tiles are where, left flat, they would reflect the octant FLAT.
FLAT = (1, -1, 1)
LAYOUT: list[list[object]] = [
    [*OCTANTS[:5]],
    [*OCTANTS[5:], "tinted"],
    ["smooth", "smooth map", "matt", "given", "given mirrored"],
    ["half", "half map", "half as sRGB", "derived", "derived mirrored"],
    ["rough", "occluded", "open", "gentle"],
]
PLACES = {name: (0.8 * column - 1.6, 0.6 - 0.8 * row, 0)
          for row, names in enumerate(LAYOUT) for column, name in enumerate(names)}


def halfway(place: Vector, direction: Vector) -> Vector:
    """The normal with which a mirror there shows the eye what lies in this direction."""
    return unit(along(unit(along(CAMERA.eye, place, -1)), unit(direction), 1))


class Showroom(Glb):
    def surface(self, metallic: float = 1, roughness: float = 0, colour: Vector = (1, 1, 1),
                both: Vector | None = None, **more: Any) -> int:
        pbr = {"baseColorFactor": [*colour, 1], "metallicFactor": metallic,
               "roughnessFactor": roughness,
               **({"metallicRoughnessTexture": self.flat_map(both)} if both else {})}
        return self.add("materials", pbrMetallicRoughness=pbr, **more)

    def flat_map(self, data: Vector) -> dict[str, int]:
        red, green, blue = (round(255 * part) for part in data)
        return {"index": self.texture(png_of([[(red, green, blue)]], 4))}

    def tile(self, name: object, material: int, normal: Vector, u: int = 1, **more: int) -> None:
        """With u = -1, its texture is mirrored."""
        uv = self.accessor([(0.5 + 0.5 * u * x, v) for x, v in ((-1, 1), (1, 1), (1, 0), (-1, 0))])
        self.root(mesh=self.mesh(self.quad(square(0.33, PLACES[name]), material, normal, "H",
                                           TEXCOORD_0=uv, **more)))

    def aimed(self, name: object, material: int, direction: Vector = NEAR_RED) -> None:
        self.tile(name, material, halfway(PLACES[name], direction))

    def bumped(self, name: str, direction: Vector) -> None:
        u = -1 if "mirrored" in name else 1
        local = times(halfway(PLACES[name], direction), (u, 1, 1))
        material = self.surface(normalTexture=self.flat_map(along((0.5, 0.5, 0.5), local, 0.5)))
        tangents = {} if "derived" in name else {"TANGENT": self.accessor([(u, 0, 0, u)] * 4)}
        self.tile(name, material, (0, 0, 1), u, **tangents)


def tiles() -> bytes:
    model = Showroom()
    for octant in OCTANTS:
        model.aimed(octant, model.surface(), octant)
    model.aimed("tinted", model.surface(colour=(1, 0.2, 0.2)), (1, 1, 1))
    for name, roughness in (("smooth", 0), ("half as sRGB", LINEAR[128]), ("half", 0.5),
                            ("rough", 0.8)):
        model.aimed(name, model.surface(1, roughness))
    model.aimed("smooth map", model.surface(1, 1, both=(0, 0, 1)))
    model.aimed("half map", model.surface(1, 1, both=(0, 0.5, 1)))
    model.aimed("matt", model.surface(0, 1))
    model.aimed("open", model.surface(0, 1))
    model.aimed("occluded", model.surface(0, 1, occlusionTexture=model.flat_map((0.25, 1, 1))))
    for name in ("given", "given mirrored", "derived", "derived mirrored"):
        model.bumped(name, STEEP)
    model.bumped("gentle", GENTLE)
    model.root(mesh=model.mesh(model.quad(square(2, (0, -1, -0.05)), model.material((0, 0, 0))),
                               model.sphere(BALL, BALL_RADIUS, model.surface(1, 0.35))))
    return model.file()


WHITE_BALLS = {(2 * metallic - 1, 3.6 * roughness - 1.8, 0): (metallic, roughness)
               for metallic in (0, 1) for roughness in (0, 0.5, 1)}


def white_balls() -> bytes:
    model = Showroom()
    model.root(mesh=model.mesh(*(model.sphere(place, 0.7, model.surface(*kind))
                                 for place, kind in WHITE_BALLS.items())))
    return model.file()


TILES = Setting("tiles", CAMERA, "glb", tiles, more=("--sun", ",".join(map(str, SUN))),
                panorama=lambda: panorama(lambda way: [0.6 if part > 0 else 0.04 for part in way]))
FURNACE = Setting("furnace", CAMERA, "glb", white_balls,
                  panorama=lambda: panorama(lambda way: (0.5, 0.5, 0.5)))


def seen(picture: Picture, name: object) -> Vector:
    return CAMERA.sees(picture, PLACES[name])


def octant_at(picture: Picture, place: Vector) -> tuple[int, ...]:
    """A channel is on if it has half the strength that it has in the sky, at the top right."""
    full = max(CAMERA.sees(picture, (1.8, 2.6, 0)))
    return tuple(1 if part > 0.5 * full else -1 for part in CAMERA.sees(picture, place))


def sky_slip(picture: Picture) -> str:
    corners = {(x, y, -1): (1.8 * x, 2.9 * y - 0.28, 0) for x in (-1, 1) for y in (-1, 1)}
    if any(max(CAMERA.sees(picture, corners[x, 1, -1])) == 0 for x in (-1, 1)):
        return f"The sky is black. If the panorama is drawn at all: {SPREAD_NAN}"
    if any(octant_at(picture, place) != octant for octant, place in corners.items()):
        return ("The sky behind the model is not the panorama, or is turned or mirrored. Its top "
                "row is overhead, its middle is towards -z, and +x is to the right of that.")
    return ""


def mirror_slip(picture: Picture) -> str:
    found = [octant_at(picture, PLACES[octant]) for octant in OCTANTS]
    if all(octant == (-1, -1, -1) for octant in found):
        return "Smooth metal is dark. It has no colour but what it mirrors, so look up the sky."
    if found.count((-1, -1, -1)) > 2:
        return "Metal is dark in some directions. Fill all six faces of the cube, in every level."
    if found == [tuple(-part for part in octant) for octant in OCTANTS]:
        return "Metal mirrors the opposite side of the sky. reflect() takes the way from the eye."
    if len({octant[2] for octant in found}) == 1:
        return ("Smooth metal is not a mirror. Look up the sky along the reflected ray, not the "
                "normal, in the sharpest level. Are metallicFactor and roughnessFactor swapped?")
    if found != OCTANTS:
        return ("Metal mirrors the wrong part of the sky. Reflect in the world's space, and check "
                "the order of the cube's faces, and which way up each is.")
    red, green, _ = seen(picture, "tinted")
    if green > 0.6 * red:
        return "Red metal mirrors a white sky as white. Its base colour tints what it reflects."
    return ""


def blur_slip(picture: Picture) -> str:
    smooth, half, rough = (red / (blue or 1) for red, _, blue in (
        seen(picture, name) for name in ("smooth", "half", "rough")))
    if not smooth + 0.04 < half < rough - 0.02:
        return ("Rougher metal does not mirror a more blurred sky. Fill each level of the cube for "
                "its own roughness, choose the level by the surface's, and let the sampler reach "
                "them all.")
    return ""


def highlight_slip(picture: Picture) -> str:
    def brightness(normal: Vector) -> float:
        return sum(CAMERA.sees(picture, along(BALL, normal, BALL_RADIUS)))

    wanted = halfway(BALL, SUN)
    others = [(x / 10, y / 10, math.sqrt(1 - (x * x + y * y) / 100))
              for x in range(-9, 10) for y in range(-9, 10) if x * x + y * y < 85]
    if brightness(wanted) < 1.1 * max(brightness(normal) for normal in others
                                      if math.dist(normal, wanted) > 0.4):
        return ("A metal sphere has no highlight where --sun puts it. That is where the normal is "
                "half-way between the way to the eye and the way to the sun, each of length 1.")
    return ""


def map_slip(picture: Picture) -> str:
    def most_like(name: str, *twins: str) -> str:
        return min(twins, key=lambda twin: math.dist(seen(picture, name), seen(picture, twin)))

    if most_like("smooth map", "smooth", "matt", "rough") != "smooth":
        return ("The metallicRoughnessTexture is ignored, or metal and roughness are swapped. "
                "Roughness is in green and metal in blue, and each multiplies its factor.")
    if most_like("half map", "half", "half as sRGB") != "half":
        return "A roughness of 0.5 in a texture comes out as 0.2: data is read as sRGB. Use UNORM."
    if sum(seen(picture, "occluded")) > 0.7 * sum(seen(picture, "open")):
        return "The occlusionTexture is ignored. Its red multiplies the light from the sky."
    return ""


def normal_slip(kind: str, picture: Picture) -> str:
    plain, mirrored, gentle = (octant_at(picture, PLACES[name])
                               for name in (kind, f"{kind} mirrored", "gentle"))
    if gentle[:2] == (-1, -1):
        return "A normal map leans down and to the left: its data is read as sRGB. Use UNORM."
    if plain == FLAT:
        return ("The normal map is ignored. " + (
            "Its red lies along the tangent, and its blue along the normal." if kind == "given" else
            "With no TANGENT, work one out from how the position and uv change between pixels."))
    if plain == (-1, -1, 1):
        return ("The normal map's green is flipped. It points up the picture, along "
                "cross(normal, tangent) * w, whereas v counts down.")
    if plain != STEEP or gentle != (1, 1, 1):
        return ("The normal map bends the normal the wrong way. Take 2 * texel - 1, along the "
                "tangent, the bitangent and the normal.")
    if mirrored != STEEP:
        return "A mirrored normal map is wrong. There the tangent's w is -1, and turns green over."
    return ""


def furnace_slip(picture: Picture) -> str:
    for centre in WHITE_BALLS:
        sky = mean(CAMERA.sees(picture, along(centre, (0, 1, 0), 0.9)))
        ways = [(math.cos(turn), math.sin(turn), 0) for turn in range(6)]
        shades = [mean(CAMERA.sees(picture, along(centre, way, out)))
                  for way in ways for out in (0, 0.3, 0.5, 0.6, 0.66)]
        if max(shades) > 1.04 * sky:
            return ("A white sphere is brighter than the white sky that lights it. What a surface "
                    "mirrors, it cannot also scatter: mix the two, and do not add them. With "
                    "--environment and no --sun, there is no sun.")
        if min(shades) <= 0.1 * sky:
            return ("A white sphere under a white sky is nearly black in places. Light it from the "
                    "sky, and keep the roughness and each cosine from making a NaN.")
    return ""


GOALS = [
    picture_goal(pages.PANORAMA, "Shows a panorama as its sky", TILES, sky_slip),
    picture_goal(pages.SKY_LIGHT, "Mirrors the sky in smooth metal", TILES, mirror_slip),
    picture_goal(pages.SKY_LIGHT, "Blurs it in rough metal", TILES, blur_slip),
    picture_goal(pages.HIGHLIGHTS, "Puts a highlight where the sun does", TILES, highlight_slip),
    picture_goal(pages.MATERIAL_MAPS, "Reads metal, roughness and occlusion from textures", TILES,
                 map_slip),
    picture_goal(pages.NORMAL_MAPS, "Bends normals by a map", TILES, partial(normal_slip, "given")),
    picture_goal(pages.NO_TANGENTS, "Does so with no tangents", TILES,
                 partial(normal_slip, "derived")),
    picture_goal(pages.SKY_LIGHT, "Reflects no more light than arrives", FURNACE, furnace_slip,
                 18),
]
