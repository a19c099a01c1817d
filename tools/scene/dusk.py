"""The lighthouse of chapters 17 to 19: on an open sea, with metal, wet rock and a lit lamp."""
from __future__ import annotations

import math
from typing import Any

import bumps
import lighthouse
import textures
from lighthouse import IRON, LAND, NAVY, RED, SEA, STONE, WHITE, Diorama, rounded
from shapes import Shape, Vector, linear

BRASS, GLOW, REACH = 0xFFC56E, 0xFFC570, 15


class Dusk(Diorama):
    def finish(self, name: str, colour: int = 0xFFFFFF, roughness: float = 1, metallic: float = 0,
               **properties: Any) -> int:
        index = self.material(name, colour, **properties)
        self.json["materials"][index]["pbrMetallicRoughness"].update(
            roughnessFactor=roughness, metallicFactor=metallic)
        return index

    def light(self, name: str, strength: float) -> int:
        return self.finish(name, 0, emissiveFactor=rounded([linear(GLOW)])[0], extensions={
            "KHR_materials_emissive_strength": {"emissiveStrength": strength}})


def sea(scene: Dusk) -> int:
    """It fades out towards its rim, into the sea that the sky's shader paints."""
    water = Shape()
    rings = [(0, 1), (0.6 * REACH, 1), (REACH, 0)]
    for (inner, near), (outer, far) in zip(rings, rings[1:]):
        water.band((outer, SEA), (inner, SEA), 24)
        water.colours += [(1, 1, 1, far), (1, 1, 1, near)] * 25
    water.uvs = [((x + 0.4 * z) / 5, (z - 0.4 * x) / 5) for x, _, z in water.points]
    waves = scene.texture(bumps.waves())
    return scene.node("sea", scene.mesh((water, scene.finish(
        "water", 0x0B3A4A, 0.16, alphaMode="BLEND", normalTexture={"index": waves}))))


def with_texture_coordinates(shape: Shape, size: float) -> Shape:
    """Wraps a texture round a crag, whose faces each have three points of their own."""
    for first in range(0, len(shape.points), 3):
        corners = shape.points[first:first + 3]
        middle = math.atan2(sum(x for x, _, _ in corners), sum(z for _, _, z in corners))
        across, out = math.cos(middle), math.sin(middle)
        shape.uvs += [((x * across - z * out) / size + middle, (x * out + z * across - y) / size)
                      for x, y, z in corners]
    return shape


def island(scene: Dusk, matt: int) -> list[int]:
    cracks = {"index": scene.texture(bumps.rock())}
    wet = scene.finish("wet rock", roughness=0.3, normalTexture=cracks)
    cliff = Shape().crag([(3.1, SEA), (2.85, SEA + 0.14), (2.55, SEA + 0.3), (2.42, SEA + 0.55),
                          (2.2, LAND - 0.1)], [0x3A3735, 0x55504C, 0x77706A, 0x8C857C], 30, 0.06)
    turf = Shape().crag([(2.2, LAND - 0.3), (2.34, LAND - 0.12), (2.1, LAND), (0, LAND)],
                        [0x5C8C3A, 0x6FA944, 0x86BF4E], 30, 0.05)
    land = scene.mesh((with_texture_coordinates(cliff, 1.6), wet), (turf, matt))
    stone = Shape().crag([(0.62, 0), (0.55, 0.22), (0.34, 0.5), (0, 0.58)],
                         [0x3A3735, 0x57524E, 0x6B6560], 8, 0.16)
    rock = scene.mesh((with_texture_coordinates(stone, 1.2), wet))
    places = ((-2.7, 1.7, 0.7), (-1.7, 2.9, 0.55), (-0.9, 4.6, 0.6), (3.6, -1.4, 1.1),
              (4.4, -0.6, 0.55), (-3.0, -3.6, 1.0), (-0.3, 5.1, 0.3), (1.5, -4.2, 0.8))
    return [scene.node("island", land, (-0.15, 0, -0.35)), *lighthouse.pines(scene, matt),
            *(scene.node("rock", rock, (x, SEA, z), turn=50 * z, size=size)
              for x, z, size in places)]


def dome(shape: Shape, radius: float, foot: float, start: int = 0) -> Shape:
    """Part of a sphere, from `start` degrees above its middle to its top."""
    def at(degrees: int) -> Vector:
        angle = math.radians(degrees)
        return round(radius * math.cos(angle), 6), foot + radius * math.sin(angle)

    first = len(shape.points)
    for degrees in range(start, 90, 15):
        shape.band(at(degrees), at(degrees + 15), 24)
    shape.normals[first:] = [(x / radius, (y - foot) / radius, z / radius)
                             for x, y, z in shape.points[first:]]
    return shape


def tower(scene: Dusk, paint: int, paling: int, windows: int) -> int:
    body = Shape().band((0.68, 0), (0.66, 0.2), 32, STONE).band((0.66, 0.2), (0, 0.2), 32, STONE)
    for stripe in range(5):
        body.band((0.58 - 0.04 * stripe, 0.2 + 0.42 * stripe),
                  (0.54 - 0.04 * stripe, 0.62 + 0.42 * stripe), 32, RED if stripe % 2 else WHITE)
    for lower, upper, colour in (((0.38, 2.28), (0.58, 2.42), WHITE),
                                 ((0.58, 2.42), (0.58, 2.48), IRON),
                                 ((0.58, 2.48), (0, 2.48), IRON)):
        body.band(lower, upper, 32, colour)
    door = Shape().box((-0.13, 0.2, 0.4), (0.13, 0.6, 0.59), NAVY)
    panes = Shape().box((-0.05, 1.16, 0.4), (0.05, 1.34, 0.5))
    panes.box((-0.05, 1.98, 0.3), (0.05, 2.14, 0.42))
    lantern = Shape().band((0.33, 2.48), (0.33, 2.66), 24).band((0.33, 2.66), (0, 2.66), 24)
    lantern.band((0.05, 3.04), (0.43, 3.04), 24).band((0.43, 3.04), (0.37, 3.09), 24)
    dome(dome(lantern, 0.38, 3.07), 0.06, 3.5, -75).band((0.015, 3.5), (0, 3.8), 8)
    bars = Shape()
    for bar in range(6):
        x, z = 0.3 * math.sin(bar * math.tau / 6), 0.3 * math.cos(bar * math.tau / 6)
        bars.box((x - 0.014, 2.66, z - 0.014), (x + 0.014, 3.04, z + 0.014))
    brass = scene.finish("brass", BRASS, 0.28, metallic=1)
    rail = scene.finish("railing", BRASS, 0.4, metallic=1, texture=paling, alphaMode="MASK",
                        doubleSided=True)
    mesh = scene.mesh((body, paint), (door, paint), (panes, windows), (lantern, brass),
                      (bars, brass), (dome(Shape(), 0.14, 2.85, -75), scene.light("lamp", 320)),
                      (Shape().band((0.55, 2.48), (0.55, 2.68), 24, repeats=24), rail))
    return scene.node("lighthouse", mesh, (-0.85, LAND, -0.6), turn=25)


def cottage_windows(scene: Dusk, windows: int) -> int:
    panes = Shape().box((-0.72, 0.3, -0.11), (0.72, 0.52, 0.11))
    for x in (-0.42, 0.42):
        panes.box((x - 0.1, 0.24, -0.47), (x + 0.1, 0.44, 0.47))
    return scene.node("windows", scene.mesh((panes, windows)), (0.85, LAND, -0.55), turn=-12)


def buoy(scene: Dusk) -> int:
    ball = dome(Shape(), 0.3, 0.12, -30).band((0.03, 0.4), (0.02, 0.7), 8)
    mesh = scene.mesh((ball, scene.finish("polished brass", BRASS, 0.12, metallic=1)),
                      (dome(Shape(), 0.04, 0.72, -75), scene.light("buoy", 30)))
    return scene.node("buoy", mesh, (0.1, SEA, 3.9), size=0.8)


def build() -> bytes:
    scene = Dusk()
    scene.json["extensionsUsed"] = ["KHR_materials_emissive_strength"]
    matt, paint = scene.finish("matt"), scene.finish("gloss paint", roughness=0.35)
    paling = scene.texture(textures.paling(), sampler=scene.add("samplers", wrapT=33071))
    windows = scene.light("windows", 5)
    land = [*island(scene, matt), tower(scene, paint, paling, windows),
            lighthouse.cottage(scene, matt), cottage_windows(scene, windows), buoy(scene),
            lighthouse.fence(scene, paling), lighthouse.jetty(scene, matt),
            lighthouse.boat(scene, paint)]
    scene.json["scene"] = scene.add("scenes", nodes=[*land, sea(scene)])
    return scene.glb()
