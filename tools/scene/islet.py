"""The islet of chapter 20, which is drawn thousands of times and so has few triangles."""
from __future__ import annotations

import math

import textures
from dusk import Dusk, with_texture_coordinates
from lighthouse import IRON, RED, WHITE
from shapes import Shape, Vector, linear

TOP = 1.9  # Of the cliff. The waterline is at 0.
CLIFF, KNOLL, TOWER = (-0.7, 0, -0.3), (1.6, 0, 0.7), (-1.1, TOP + 0.3, -0.4)
COTTAGE = (1.75, 0.66, 1.05)


def joined(*parts: tuple[Shape, Vector]) -> Shape:
    """One shape, and so one draw, from several that are each moved to a place."""
    whole = Shape()
    for shape, place in parts:
        whole.indices += [len(whole.points) + index for index in shape.indices]
        whole.points += [tuple(a + b for a, b in zip(point, place)) for point in shape.points]
        whole.normals += shape.normals
        whole.uvs += shape.uvs
        whole.colours += shape.colours
    return whole


def shore() -> Shape:
    """There is no sea, so this seats the islet on the one that the sky paints."""
    def rim(side: int) -> Vector:
        angle = math.tau * side / 24
        radius = 3.95 + 0.45 * math.cos(2 * angle - 2.5) + 0.3 * math.sin(5 * angle + 0.8)
        return radius * math.sin(angle), 0, radius * math.cos(angle)

    shape = Shape()
    for side in range(24):
        shape.face(rim(side), rim(side + 1), (0, 0, 0),
                   uvs=[(side / 4, 1), ((side + 1) / 4, 1), ((side + 0.5) / 4, 0)])
    return shape


def rocks() -> Shape:
    wet, dry = 0xCCC4C0, 0xFFFFFF
    shape = joined(
        (Shape().crag([(2.35, 0), (1.95, 0.7), (1.68, TOP - 0.12)], [wet, dry], 9, 0.12), CLIFF),
        (Shape().crag([(1.65, 0), (1.32, 0.7)], [dry], 7, 0.1), KNOLL),
        (Shape().crag([(0.6, 0), (0.38, 0.9), (0, 1.25)], [wet, dry], 5, 0.15), (-1.2, 0, 2.55)),
        (Shape().crag([(0.5, 0), (0, 0.55)], [wet], 5, 0.2), (1.9, 0, -1.7)))
    return with_texture_coordinates(shape, 2.2)


def pine(size: float) -> Shape:
    shape = Shape()
    for radius, foot, tip, colour in ((0.42, 0, 0.95, 0x90C0B8), (0.3, 0.55, 1.4, 0xA8D4C8)):
        shape.band((size * radius, size * foot), (0, size * tip), 5, colour, smooth=False)
    return shape


def greenery() -> Shape:
    pines = (((0.3, TOP, -1.0), 1.35), ((-0.2, TOP, 0.75), 0.85), ((2.2, 0.7, 0.1), 1.2),
             ((-1.9, TOP, 0.45), 0.7))
    shape = joined(
        (Shape().crag([(2.05, TOP - 0.25), (1.6, TOP + 0.15), (0, TOP + 0.45)],
                      [0xE0E0E0, 0xFFFFFF], 9, 0.1), CLIFF),
        (Shape().crag([(1.58, 0.62), (0, 1.05)], [0xFFFFFF], 7, 0.1), KNOLL),
        *((pine(size), place) for place, size in pines))
    shape.uvs = [(x / 2, (z - y) / 2) for x, y, z in shape.points]
    return shape


def cottage() -> Shape:
    shape = Shape()
    for x, z in ((0.55, 0.38), (-0.55, -0.38)):  # One wall, gable and slope, and then the others.
        shape.face((-x, 0, z), (x, 0, z), (x, 0.7, z), (-x, 0.7, z), colour=linear(WHITE))
        shape.face((x, 0, z), (x, 0, -z), (x, 0.7, -z), (x, 1.1, 0), (x, 0.7, z),
                   colour=linear(WHITE))
        x, z = 1.15 * x, 1.25 * z
        shape.face((-x, 0.62, z), (x, 0.62, z), (x, 1.12, 0), (-x, 1.12, 0), colour=linear(RED))
    return shape


def paintwork() -> Shape:
    top = Shape().band((0.4, 2.85), (0.68, 3.1), 8, IRON, smooth=False)
    top.band((0.68, 3.1), (0, 3.15), 8, IRON, smooth=False)
    top.band((0.56, 3.6), (0, 4.2), 8, RED, smooth=False)
    return joined((top, TOWER), (cottage(), COTTAGE))


def lights() -> Shape:
    windows = Shape()
    for x in (-0.32, 0.2):
        windows.face((x, 0.4, 0.39), (x + 0.12, 0.4, 0.39), (x + 0.12, 0.52, 0.39), (x, 0.52, 0.39))
    lamp = Shape().band((0.3, 3.1), (0.3, 3.62), 5, smooth=False)
    return joined((lamp, TOWER), (windows, COTTAGE))


def build() -> bytes:
    scene = Dusk()
    scene.json["extensionsUsed"] = ["KHR_materials_emissive_strength"]
    clamped = scene.add("samplers", wrapT=33071)

    def textured(name: str, picture: bytes, roughness: float = 1, **properties: int) -> int:
        return scene.finish(name, roughness=roughness, texture=scene.texture(picture, **properties))

    tower = Shape().band((0.68, -0.3), (0.42, 2.9), 8, repeats=1)
    mesh = scene.mesh(
        (shore(), textured("shore", textures.shore(), sampler=clamped)),
        (rocks(), textured("rock", textures.strata())),
        (greenery(), textured("grass", textures.grass())),
        (joined((tower, TOWER)), textured("stripes", textures.stripes(), 0.5, sampler=clamped)),
        (paintwork(), scene.finish("paint", roughness=0.5)),
        (lights(), scene.light("lamp", 200)))
    scene.json["scene"] = scene.add("scenes", nodes=[scene.node("islet", mesh)])
    return scene.glb()
