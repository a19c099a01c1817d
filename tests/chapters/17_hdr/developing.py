"""Draws small models with chapters 17 and 18, and works out what their light should become."""

import math
import sys

from harness import project, read_png

sys.path.insert(0, str(project.SOURCE / "tests/chapters/13_models"))
from small_models import SIDE, UVS, Model, srgb  # noqa: E402, F401

UNIT = SIDE / 2 / (5 * math.tan(math.radians(22.5)))  # In pixels, at z = 0.
EYE = (0, 0, 5)


def developed(light, stops=0):
    steeper = (light * 2 ** stops) ** 1.4
    return srgb(steeper / (steeper + 0.413))


def near(found, expected, within=2):
    return all(abs(one - other) <= within for one, other in zip(found, expected))


def pixel_at(x, y):
    return int(SIDE / 2 + UNIT * x), int(SIDE / 2 - UNIT * y)


def draw(t, number, model, *options):
    """The picture from EYE, and what the program said. With no model, the built-in scene."""
    if model:
        (t.tmp / "model.glb").write_bytes(model.glb())
        options = ("--model", "model.glb", "--eye=0,0,5", "--target=0,0,0", *options)
    result = t.run(project.chapter(number), "--size", f"{SIDE}x{SIDE}", "--frames", 1,
                   "--validation", "on", "--screenshot", "frame.png", *options)
    return read_png(t.tmp / "frame.png"), result
