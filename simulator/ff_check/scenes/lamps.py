"""Chapter 17: lamps on a black wall, each four times as bright as the one before. The tone curve
is the reader's to choose, so a lamp is only ever compared with another."""

from __future__ import annotations

from functools import partial
from statistics import mean

from ..goals import Goal, logs
from ..pictures import Picture
from . import pages
from .glb import Glb, square
from .settings import Setting, pair_goal, picture_goal
from .sight import Camera, Vector, along

CAMERA = Camera((0, 0, 8))
STRENGTH = "KHR_materials_emissive_strength"
HALF = 0.25
# By strength. The dim ones are far from the glow of the bright ones.
PLACES = {1 / 64: (-1.5, -2.7, 0), 1 / 16: (0, -2.7, 0), 1 / 4: (1.5, -2.7, 0),
          1: (-1.5, -0.6, 0), 4: (1.5, 2.4, 0), 16: (-1.5, 2.4, 0)}
SPARK = (0, 2.9, 0)
UNLIT_CARD = (1.5, -0.6, 0)

SPREAD_NAN = ("One pixel that is infinite or not a number is enough, as bloom spreads it. Limit "
              "what the fragment shader writes, as a half float ends at 65504, and look for a "
              "normalize() of zero or a pow() of a negative number.")


def wall(spark: bool = False) -> bytes:
    model = Glb()
    model.json["extensionsUsed"].append(STRENGTH)

    def lamp(strength: float) -> int:
        """Black metal reflects next to nothing, under any sky."""
        return model.add("materials", pbrMetallicRoughness={"baseColorFactor": [0, 0, 0, 1]},
                         emissiveFactor=[min(strength, 1)] * 3,
                         extensions={STRENGTH: {"emissiveStrength": max(strength, 1)}})

    quads = [model.quad(square(9, (0, 0, -0.1)), model.material((0, 0, 0))),
             model.quad(square(HALF, UNLIT_CARD), model.material((0.2, 0.2, 0.2)))]
    # One has no normals, which a careless shader makes into NaN.
    quads += [model.quad(square(HALF, place), lamp(strength), None if strength == 4 else (0, 0, 1))
              for strength, place in PLACES.items()]
    if spark:
        quads.append(model.quad(square(0.012, SPARK), lamp(1e6)))
    model.root(mesh=model.mesh(*quads))
    return model.file()


LAMPS = Setting("lamps", CAMERA, "glb", wall)
TWO_STOPS = Setting("two-stops", CAMERA, "glb", partial(wall, spark=True),
                    more=("--exposure", "2"))


def shade(picture: Picture, place: Vector) -> float:
    return mean(CAMERA.sees(picture, place))


def lamp_shades(picture: Picture) -> dict[float, float]:
    return {strength: shade(picture, place) for strength, place in PLACES.items()}


def emission_slip(picture: Picture) -> str:
    seen = lamp_shades(picture)
    if shade(picture, UNLIT_CARD) == 0 or seen[4] == 0 < seen[1 / 4] - seen[1 / 64] - 0.02:
        return f"Some or all of the picture is black. If it is drawn at all: {SPREAD_NAN}"
    if seen[1] < seen[1 / 64] + 0.05:
        return ("The lamps are dark. Add each material's emissiveFactor to its colour, after the "
                "lighting, and check where it lies in the block in C++ and in GLSL.")
    return ""


def curve_slip(picture: Picture) -> str:
    seen = lamp_shades(picture)
    if seen[4] == 1:
        return ("A lamp of strength 4 is flat white already, so one of 16 can be no brighter. Put "
                "the light through a tone curve on its way to the screen.")
    if seen[4] < 1.05 * seen[1] or seen[16] <= seen[4]:
        return ("Lamps of strength 1, 4 and 16 are not told apart. Multiply by emissiveStrength, "
                "from KHR_materials_emissive_strength, and let nothing clamp the light to 1 before "
                "the tone curve.")
    return ""


def encoding_slip(picture: Picture) -> str:
    """Curves flatten the bright end, and leave these 13 times apart or more."""
    seen = lamp_shades(picture)
    if seen[1 / 4] < 9 * seen[1 / 64]:
        return ("The dark tones are washed out, as they are when sRGB is encoded twice. An _SRGB "
                "swapchain encodes what it is given, so the shader must not.")
    return ""


def bloom_slip(picture: Picture) -> str:
    def halo(strength: float) -> list[float]:
        return [shade(picture, along(PLACES[strength], way, HALF + 0.1))
                for way in ((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0))]

    bright, dim = halo(16), halo(1 / 4)
    if max(bright) < max(dim) + 0.01:
        return ("There is no glow around a very bright lamp. Blur the picture, down through "
                "smaller images and up again, and mix a little in before the tone curve.")
    if min(bright) < 0.4 * max(bright):
        return ("The glow lies to one side of its lamp, or is cut off. Sample at the middle of "
                "each texel, and dispatch enough workgroups to cover each level.")
    if max(dim) > 0.08 * shade(picture, PLACES[1 / 4]):
        return "Even a dim lamp has a halo. Mix in only a few hundredths of the blurred picture."
    return ""


def overflow_slip(picture: Picture) -> str:
    around = [shade(picture, along(SPARK, (x, -1, 0), 0.3)) for x in (-1, 0, 1)]
    if min(around) == 0 or shade(picture, (0, 1.2, 0)) == 1:
        return f"A spark of strength 1000000 blots out what is around it. {SPREAD_NAN}"
    return ""


def exposure_slip(picture: Picture, unexposed: Picture) -> str:
    """Two stops make each lamp look as the next one did."""
    before, after = lamp_shades(unexposed), lamp_shades(picture)
    for strength in (1 / 16, 1 / 4):
        if abs(after[strength] - before[4 * strength]) > 0.2 * before[4 * strength]:
            return ("With --exposure 2, a lamp should look as one four times as strong did without "
                    "it. Multiply the light by 2 to the power of the stops, before the tone curve.")
    return ""


GOALS = [
    Goal(17, "Draws to a floating-point target", logs("used float-target"),
         "Draw the scene into an image of VK_FORMAT_R16G16B16A16_SFLOAT, and take that to the "
         "screen in a second pass.", pages.FLOAT_TARGET),
    picture_goal(pages.EMISSION, "Shows the light that a material gives off", LAMPS, emission_slip),
    picture_goal(pages.TONE_CURVE, "Tells bright from brighter", LAMPS, curve_slip),
    picture_goal(pages.TONE_CURVE, "Encodes sRGB once", LAMPS, encoding_slip),
    Goal(17, "Has a storage image for a compute shader to write", logs("used storage-image"),
         "Create each level of the bloom with VK_IMAGE_USAGE_STORAGE_BIT, and fill it with "
         "imageStore.", pages.BLOOM),
    picture_goal(pages.BLOOM, "Puts a glow around what is very bright", LAMPS, bloom_slip),
    picture_goal(pages.NOT_A_NUMBER, "Survives a light too bright for a half float", TWO_STOPS,
                 overflow_slip, 17),
    pair_goal(pages.EXPOSURE, "Doubles the light for each stop of --exposure", TWO_STOPS, LAMPS,
              exposure_slip, 17),
]
