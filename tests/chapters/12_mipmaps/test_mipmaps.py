"""Which level each pixel reads, and what the levels hold."""

import random
import re
import sys

from harness import case, project

sys.path += [str(project.SOURCE / "tests/chapters" / name) for name in ("09_camera", "11_textures")]
import rays  # noqa: E402
from image_files import png  # noqa: E402

# Vulkan leaves anisotropic filtering to each driver, so exact values need a GPU without it.
PLAIN = ("--simulate", "no-features")


def from_above(t, tiles, *options):
    """A 64x64 picture of so many tiles each way, with the corner of one in the middle."""
    height = tiles / 2 / rays.HALF_VIEW - 0.5
    return rays.screenshot(t, 12, "--eye", f"20.5,{height},20.5", "--target", "20.5,-1,20.5",
                           *PLAIN, *options, size=(64, 64))


@case(each={"0": (0, (255, 0, 0)), "2": (2, (0, 255, 0)), "5": (5, (255, 0, 255))})
def show_mips_names_the_level_with_a_texel_to_a_pixel(t, level, colour):
    assert from_above(t, 64 * 2 ** level / 256, "--show", "mips").colours() == {colour}


@case(each=[1, 3], labels=["sanitize"])
def a_level_holds_the_average_light(t, level):
    dice, block = random.Random(level), 2 ** level
    coarse = [[[dice.randrange(256) for _ in "rgb"] for _ in range(16)] for _ in range(16)]
    # Every other texel is black, so that no single texel of level 0 has the right answer.
    rows = [[coarse[y // 4][x // 4] if (x + y) % 2 else (0, 0, 0) for x in range(64)]
            for y in range(64)]
    (t.tmp / "specks.png").write_bytes(png(rows))
    image = from_above(t, block, "--texture", "specks.png", "--show", "color")
    for y in range(0, 64, 3):
        for x in range(0, 64, 3):
            texels = [rows[(y * block + j) % 64][(x * block + i) % 64]
                      for j in range(block) for i in range(block)]
            for channel, actual in enumerate(image.pixel(x, y)):
                light = sum(rays.decode(texel[channel]) for texel in texels) / len(texels)
                assert abs(rays.decode(actual) - light) <= 0.015, (x, y)


@case(each={"1x1": (1, 1, 1), "37x3": (37, 3, 6), "1x64": (1, 64, 7)}, labels=["sanitize"])
def every_level_is_filled_for(t, width, height, levels):
    (t.tmp / "flat.png").write_bytes(png([[(200, 100, 50)] * width] * height))
    image = rays.screenshot(t, 12, "--texture", "flat.png", "--show", "color")
    surfaces = image.colours() - {rays.BACKGROUND}
    assert surfaces and all(abs(one - other) <= 3 for colour in surfaces
                            for one, other in zip(colour, (200, 100, 50)))
    result = t.run(project.chapter(12), "--texture", "flat.png", "--size", "8x8", "--frames", 1,
                   "--validation", "off")
    assert re.search(rf"levels +{levels}, from {width}x{height} ", result.stdout)


@case()
def only_one_side_of_show_aliasing_is_speckled(t):
    image = rays.screenshot(t, 12, "--show", "aliasing", "--eye", "0,90,0", *PLAIN)
    left, right = ([image.pixel(x, y)[0] for x in columns for y in range(72)]
                   for columns in (range(40), range(56, 96)))
    assert max(left) - min(left) > 100 and max(right) - min(right) <= 3


@case()
def goes_without_anisotropy_where_it_is_not_offered(t):
    result = t.run(project.chapter(12), "--size", "64x64", "--frames", 1, *PLAIN)
    assert re.search("anisotropy +off: this GPU does not offer", result.stdout)
