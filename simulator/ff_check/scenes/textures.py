"""Chapters 11 and 12: a picture on each face of the cube, and on each square of the floor."""

from __future__ import annotations

from statistics import mean, median
from typing import Callable

from ..pictures import Picture, encode_png
from ..runs import Run
from . import pages
from .settings import Setting, last_picture, picture_goal, run_goal
from .sight import LINEAR, Camera, Surface, Vector, View, along, diagnose, dot, hit_box

Paint = Callable[[float, float], Vector]  # The colour at each u and v.

BLOCKS = [[(220, 40, 90), (250, 250, 250), (40, 200, 60)],
          [(40, 110, 220), (128, 128, 128), (230, 170, 40)]]


def png_of(rows: list[list[tuple[int, int, int]]], block: int) -> bytes:
    """With three channels, so that the program has to add the fourth."""
    channels = [b"".join(bytes(colour[channel] for colour in row for _ in range(block)) * block
                         for row in rows) for channel in range(3)]
    return encode_png(Picture("RGBA", "SRGB", block * len(rows[0]), block * len(rows), channels))


def blocks_png() -> bytes:
    return png_of(BLOCKS, 64)


def checker_png() -> bytes:
    """Above, a checker of single texels, which gives half as much light as the white below."""
    side = 1024
    texels = (b"\0\xff" * (side // 2) + b"\xff\0" * (side // 2)) * (side // 4)
    return encode_png(Picture("RGBA", "SRGB", side, side, [texels.ljust(side * side, b"\xff")] * 3))


def stored(u: float, v: float) -> Vector:
    return BLOCKS[int(2 * v // 1) % 2][int(3 * u // 1) % 3]


def blocks(u: float, v: float) -> Vector:
    return [LINEAR[int(level)] for level in stored(u, v)]


def clamped(t: float) -> float:
    return min(max(t, 0), 0.999)


def mirrored(t: float) -> float:
    return 1 - abs(t % 2 - 1)


MISREADINGS: dict[str, Paint] = {
    "The texture is upside down. A picture's first row is its top, where v is 0.":
        lambda u, v: blocks(u, 1 - v),
    "The texture is mirrored: u should grow to the right.": lambda u, v: blocks(1 - u, v),
    "The texture is turned half round: u should grow to the right, and v downwards.":
        lambda u, v: blocks(1 - u, 1 - v),
    "The texture is on its side: u and v have changed places.": lambda u, v: blocks(v, u),
    "Red and blue are swapped. The decoder gives red first, so the format is R8G8B8A8.":
        lambda u, v: blocks(u, v)[::-1],
    "The texture is washed out: its colour is read as UNORM. A picture's bytes are sRGB, so give "
    "the image and its view an SRGB format.": lambda u, v: [level / 255 for level in stored(u, v)],
    "The texture is too dark: it is decoded from sRGB twice, or never encoded again.":
        lambda u, v: [LINEAR[round(255 * part)] for part in blocks(u, v)],
}

CAMERA = Camera((1.3, 1.5, 2.1))
TILED = Setting("blocks", CAMERA, "png", blocks_png)
DISTANT = Setting("checker", Camera((0, 0.5, 5)), "png", checker_png)
# Which ways u and v grow, on each face that the camera sees.
FACES: dict[Vector, tuple[Vector, Vector]] = {
    (0, 0, 1): ((1, 0, 0), (0, -1, 0)), (1, 0, 0): ((0, 0, -1), (0, -1, 0)),
    (0, 1, 0): ((1, 0, 0), (0, 0, 1))}


def cube(paint: Paint) -> View:
    def view(x: float, y: float) -> Surface | None:
        if hit := hit_box(CAMERA.eye, CAMERA.ray(x, y), (0.5, 0.5, 0.5)):
            u, v = (0.5 + dot(hit.point, way) for way in FACES[hit.normal])
            return Surface(hit.normal, paint(u, v))
        return None

    return view


def floor(paint: Paint) -> View:
    def view(x: float, y: float) -> Surface | None:
        ray = CAMERA.ray(x, y)
        hit = hit_box(along(CAMERA.eye, (0, 1, 0), 0.5), ray, (1.5, 0, 1.5))
        if hit and not hit_box(CAMERA.eye, ray, (0.5, 0.5, 0.5)):
            return Surface("floor", paint(0.5 + hit.point[0], 0.5 + hit.point[2]))
        return None

    return view


def cube_slip(picture: Picture) -> str:
    return diagnose(
        picture, cube(blocks), {hint: cube(paint) for hint, paint in MISREADINGS.items()},
        "Each face of the cube should show all of the picture, which has six blocks of colour. If "
        "it is scrambled, ask the decoder for four channels, and check the copy's width and "
        "height. If it is plain, check the copy, the descriptor and the uv attribute.")


def floor_slip(picture: Picture) -> str:
    return diagnose(picture, floor(blocks), {
        "The texture's edge is smeared over the floor: the sampler clamps, and should repeat.":
            floor(lambda u, v: blocks(clamped(u), clamped(v))),
        "Every other tile is mirrored. The sampler should simply repeat.":
            floor(lambda u, v: blocks(mirrored(u), mirrored(v))),
    }, "The floor should be at y = -0.5, with a whole picture on each unit square. Do both of the "
       "sampler's address modes repeat?")


def brightness(camera: Camera, picture: Picture, x: float, y: float, z: float) -> list[float]:
    """At places close around one, on a surface that faces +z."""
    return [sum(camera.sees(picture, (x + 0.031 * across, y + 0.023 * up, z)))
            for across in range(-4, 5) for up in range(-3, 4)]


def grey_slip(checker: list[float], white: float, blitted: bool) -> str:
    if white < 0.01:
        return ("The texture is black at a distance. Fill every mip level, each from the one "
                "before it.")
    greys = [value / white for value in checker]
    if sum(abs(grey - median(greys)) > 0.05 for grey in greys) > len(greys) / 4:
        return "A fine checker shimmers, where it should go grey. " + (
            "The mipmaps are not used: is the sampler's maxLod 0, or has the view only one level?"
            if blitted else "There are no mipmaps, or the sampler's maxLod is 0.")
    if abs(mean(greys) - LINEAR[128]) < 0.06:
        return ("A fine checker goes too dark a grey: the mipmaps average sRGB bytes, and not "
                "light. Blit an image whose format is SRGB.")
    if abs(mean(greys) - 0.5) > 0.06:
        return ("A fine checker should go to a grey half as bright as white. Blit with "
                "VK_FILTER_LINEAR, from all of each level to all of the next.")
    return ""


def mipmap_slip(run: Run) -> str:
    picture, camera = last_picture(run), DISTANT.camera
    if hint := grey_slip(brightness(camera, picture, 0, 0.25, 0.5),
                         median(brightness(camera, picture, 0, -0.25, 0.5)),
                         any(use.startswith("vkCmdBlitImage") for use in run.all("used"))):
        return hint
    white = median(sum(camera.sees(picture, (x / 10, -0.5, 2.25))) for x in range(-4, 5))
    sky = camera.sees(picture, (0, 12, -50))
    far = [camera.sees(picture, (side * z, -0.5, -z)) for side in (-0.22, -0.18, 0.18, 0.22)
           for z in range(50, 85, 5)]
    # A far plane may have cut the floor short.
    if sum(seen != sky and abs(sum(seen) - 0.75 * white) > 0.12 * white for seen in far) > 7:
        return ("The far floor should be the average of the whole texture. Make and fill every mip "
                "level, down to 1x1, and let maxLod reach them.")
    return ""


GOALS = [
    picture_goal(pages.TEXTURES, "Shows a texture on the cube, upright and in its own colours",
                 TILED, cube_slip, 12),
    picture_goal(pages.SAMPLERS, "Repeats it across the floor", TILED, floor_slip, 12),
    run_goal(pages.MIPMAPS, "Fades a fine checker to the right grey", DISTANT, mipmap_slip, 12),
    picture_goal(pages.FEATURES, "Does without optional features", TILED, cube_slip, 12,
                 "no-features",
                 "Enable samplerAnisotropy only if vkGetPhysicalDeviceFeatures offers it, and use "
                 "it only if it is enabled."),
]
