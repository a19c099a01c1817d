"""Models to make fields of, and what chapter 20 says of them."""

import math
import re
import sys

from harness import project

sys.path.insert(0, str(project.SOURCE / "tests/chapters/18_materials"))
from shading import SIDE, Samples, draw, png  # noqa: E402, F401

WHITE = (1, 1, 1)
FLAT = {"rotation": (-math.sqrt(0.5), 0, 0, math.sqrt(0.5))}  # Turns +Z to +Y.


def kept(result):
    """For the camera, and for the sun."""
    found = re.search(r"last kept +(\d+) for the camera and (\d+) for the sun", result.stdout)
    return int(found[1]), int(found[2])


def every_kind_of_part():
    """Eight textures with the white one. The parts overlap, so they shade and tint one another."""
    model = Samples()
    nearest = model.add("samplers", magFilter=9728)  # So that no GPU filters it anisotropically.
    holes = {"index": model.texture(png([[(250, 200, 0, 255), (0, 0, 0, 0)]] * 2), sampler=nearest)}
    materials = [
        model.surface(WHITE, 0.7, 0.6, model.flat(0, 120, 200), emissiveFactor=(0.2, 0.2, 0.2),
                      normalTexture=model.flat(180, 100, 220, scale=0.8),
                      occlusionTexture=model.flat(90, 0, 0, strength=0.7),
                      emissiveTexture=model.flat(0, 200, 90)),
        model.material(texture=model.flat(200, 40, 40)),
        model.material(texture=model.flat(40, 40, 200), extensions={"KHR_materials_unlit": {}}),
        model.material(texture=holes, alphaMode="MASK", doubleSided=True),
        model.material((1, 0, 0, 0.5), alphaMode="BLEND", doubleSided=True),
        model.material((0, 1, 0, 0.5), alphaMode="BLEND", doubleSided=True)]
    places = [(0, 0, -1), (-1, 0.5, -0.5), (1, 0.8, -0.5), (0, -0.3, 0), (0.7, -0.5, 1),
              (0.4, -0.7, 0.5)]
    for material, place, size in zip(materials, places, (5, 1, 1, 2, 1, 1)):
        model.add("nodes", mesh=model.plane(material, (0, 1, 0, 1)), translation=place,
                  scale=(size, size, size))
    model.add("nodes", mesh=1, translation=(-1, -1, 0.3), scale=(-1, 1, 1))
    model.add("nodes", mesh=model.sphere(materials[0], steps=6), translation=(0, 1, 0))
    return model


def tiles(textures):
    """A square in a colour of its own for each texture but the white one."""
    model = Samples()
    for number in range(textures - 1):
        colour = (20 * number, 250 - 20 * number, 100)
        model.cell(number, colour, mesh=model.plane(model.material(texture=model.flat(*colour))))
    return model
