"""A lighthouse on an island, in a slice of sea. Y is up, and the sea floor is at 0."""
from __future__ import annotations

import math
from typing import Any, Sequence

import textures
from glb import UNSIGNED_SHORT, Gltf
from shapes import Shape, Vector, linear

HALF, SEA, LAND = 4.0, 0.6, 1.45  # Half the base's width, and two heights.
WHITE, RED, IRON, WOOD, NAVY, STONE = 0xF6F1E7, 0xD9412F, 0x39424E, 0x7A5638, 0x2C5F8A, 0xA9A49B


def rounded(vectors: Sequence[Vector]) -> list[list[float]]:
    """To fractions that a float holds exactly, so that no machine's sin or pow changes the file."""
    return [[round(part * 8192) / 8192 for part in vector] for vector in vectors]


class Diorama(Gltf):
    def material(self, name: str, colour: int = 0xFFFFFF, alpha: float = 1,
                 texture: int | None = None, **properties: Any) -> int:
        surface: dict[str, Any] = {"baseColorFactor": rounded([(*linear(colour), alpha)])[0],
                                   "metallicFactor": 0}
        if texture is not None:
            surface["baseColorTexture"] = {"index": texture}
        return self.add("materials", name=name, pbrMetallicRoughness=surface, **properties)

    def mesh(self, *parts: tuple[Shape, int]) -> int:
        primitives = []
        for shape, material in parts:
            attributes = {"POSITION": self.positions(rounded(shape.points))}
            for name, values in (("NORMAL", shape.normals), ("TEXCOORD_0", shape.uvs),
                                 ("COLOR_0", shape.colours)):
                if values:
                    attributes[name] = self.accessor(rounded(values))
            indices = self.accessor([[index] for index in shape.indices], UNSIGNED_SHORT)
            primitives.append({"attributes": attributes, "indices": indices, "material": material})
        return self.add("meshes", primitives=primitives)

    def node(self, name: str, mesh: int, at: Vector = (0, 0, 0), turn: float = 0, size: float = 1,
             **properties: Any) -> int:
        """`turn` is in degrees, about Y."""
        half = math.radians(turn) / 2
        rotation = [0, round(math.sin(half), 7), 0, round(math.cos(half), 7)]
        return self.add("nodes", name=name, mesh=mesh, translation=at, rotation=rotation,
                        **{"scale": [size] * 3, **properties})


def sea(scene: Diorama, paint: int) -> list[int]:
    rim, h = HALF + 0.18, HALF
    base = Shape().box((-rim, -0.5, -rim), (rim, -0.22, rim), 0x4A3A32)
    base.box((-h, -0.22, -h), (h, -0.01, h), 0xE3CB96)
    base.face((-h, 0, h), (h, 0, h), (h, 0, -h), (-h, 0, -h), colour=linear(0x3E9BA8))
    water = Shape().face((-h, SEA, h), (h, SEA, h), (h, SEA, -h), (-h, SEA, -h))
    corners = [(-h, h), (h, h), (h, -h), (-h, -h)]
    for (x0, z0), (x1, z1) in zip(corners, corners[1:] + corners[:1]):
        water.face((x0, 0, z0), (x1, 0, z1), (x1, SEA, z1), (x0, SEA, z0))
    blue = scene.material("water", 0x27B0DC, 0.8, alphaMode="BLEND")
    return [scene.node("base", scene.mesh((base, paint))),
            scene.node("water", scene.mesh((water, blue)))]


def tower(scene: Diorama, paint: int, paling: int) -> int:
    body = Shape().band((0.68, 0), (0.66, 0.2), 24, STONE).band((0.66, 0.2), (0, 0.2), 24, STONE)
    for stripe in range(5):
        body.band((0.58 - 0.04 * stripe, 0.2 + 0.42 * stripe),
                  (0.54 - 0.04 * stripe, 0.62 + 0.42 * stripe), 24, RED if stripe % 2 else WHITE)
    for lower, upper, colour in (
            ((0.38, 2.28), (0.58, 2.42), WHITE), ((0.58, 2.42), (0.58, 2.48), IRON),
            ((0.58, 2.48), (0, 2.48), IRON), ((0.32, 2.48), (0.32, 2.62), RED),
            ((0.32, 2.62), (0, 2.62), IRON), ((0.05, 3.02), (0.42, 3.02), IRON),
            ((0.42, 3.02), (0, 3.4), RED)):
        body.band(lower, upper, 24, colour)
    trim = Shape().box((-0.13, 0.2, 0.4), (0.13, 0.6, 0.59), NAVY)
    trim.box((-0.06, 1.16, 0.4), (0.06, 1.36, 0.5), NAVY)
    trim.box((-0.06, 1.98, 0.3), (0.06, 2.16, 0.42), NAVY)
    trim.box((-0.015, 3.3, -0.015), (0.015, 3.62, 0.015), IRON)
    for x, z in ((0.21, 0.21), (-0.21, 0.21), (0.21, -0.21), (-0.21, -0.21)):
        trim.box((x - 0.018, 2.62, z - 0.018), (x + 0.018, 3.02, z + 0.018), IRON)
    lamp = Shape().band((0.06, 2.62), (0.17, 2.8), 8).band((0.17, 2.8), (0, 3.0), 8)
    glow = scene.material("lamp", 0xFFD34D, extensions={"KHR_materials_unlit": {}})
    glass = scene.material("glass", 0xCFF0FF, 0.3, alphaMode="BLEND")
    rail = scene.material("railing", IRON, texture=paling, alphaMode="MASK", doubleSided=True)
    mesh = scene.mesh((body, paint), (trim, paint), (lamp, glow),
                      (Shape().band((0.3, 2.62), (0.3, 3.02), 16), glass),
                      (Shape().band((0.55, 2.48), (0.55, 2.72), 24, repeats=20), rail))
    return scene.node("lighthouse", mesh, (-0.85, LAND, -0.6), turn=25)


def cottage(scene: Diorama, paint: int) -> int:
    walls = Shape().box((-0.7, 0, -0.45), (0.7, 0.62, 0.45), WHITE)
    for x in (-0.7, 0.7):
        side = math.copysign(0.45, x)
        walls.face((x, 0.62, side), (x, 0.62, -side), (x, 1.03, 0), colour=linear(WHITE))
    walls.box((-0.12, 0, 0.4), (0.12, 0.44, 0.47), NAVY)
    for x in (-0.42, 0.42):
        walls.box((x - 0.1, 0.24, -0.465), (x + 0.1, 0.44, 0.465), 0x7FB6D6)
        walls.box((x - 0.13, 0.21, -0.49), (x + 0.13, 0.24, 0.49), NAVY)
    walls.box((-0.715, 0.3, -0.11), (0.715, 0.52, 0.11), 0x7FB6D6)
    walls.box((0.3, 0.8, -0.26), (0.48, 1.25, -0.08), STONE)
    slope = Shape().face((-0.82, 0.53, 0.58), (0.82, 0.53, 0.58), (0.82, 1.06, 0), (-0.82, 1.06, 0),
                         uvs=[(0, 1.25), (2.5, 1.25), (2.5, 0), (0, 0)])
    eaves = Shape().face(*[(x, y - 0.01, z) for x, y, z in reversed(slope.points)],
                         colour=linear(WOOD))
    tiles = scene.material("tiles", texture=scene.texture(textures.roof_tiles()))
    # The mesh is the back of the roof, and the front is its mirror image.
    for shape in (slope, eaves):
        shape.points = [(-x, y, -z) for x, y, z in shape.points]
    half = scene.mesh((slope, tiles), (eaves, paint))
    roof = [scene.node("roof, back", half), scene.node("roof, front", half, scale=[1, 1, -1])]
    return scene.node("cottage", scene.mesh((walls, paint)), (0.85, LAND, -0.55), turn=-12,
                      children=roof)


def fence(scene: Diorama, paling: int) -> int:
    shape = Shape()
    posts = [(-1.75, 0.1), (-1.45, 0.85), (-0.8, 1.35), (-0.05, 1.5)]
    for (x0, z0), (x1, z1) in zip(posts, posts[1:]):
        shape.face((x0, 0, z0), (x1, 0, z1), (x1, 0.36, z1), (x0, 0.36, z0),
                   uvs=[(0, 1), (5, 1), (5, 0), (0, 0)])
    white = scene.material("fence", WHITE, texture=paling, alphaMode="MASK", doubleSided=True)
    return scene.node("fence", scene.mesh((shape, white)), (-0.1, LAND, -0.2))


def jetty(scene: Diorama, paint: int) -> int:
    deck = SEA + 0.22
    frame = Shape().box((-0.3, deck - 0.07, 0), (0.3, deck - 0.01, 1.5), WOOD)
    for x, z in ((-0.32, 0.75), (0.32, 0.75), (-0.32, 1.42), (0.32, 1.42)):
        frame.box((x - 0.04, 0, z - 0.04), (x + 0.04, deck + 0.12, z + 0.04), WOOD)
    for step in range(5):
        top = LAND + 0.03 - step * 0.13
        frame.box((-0.24, 0.5, -0.75), (0.24, top, -0.45 + step * 0.15), 0xCFC8BB)
    for stone in range(3):
        z = -1.0 - 0.28 * stone
        frame.box((-0.13, LAND - 0.1, z - 0.09), (0.13, LAND + 0.02, z + 0.09), 0xCFC8BB)
    boards = Shape().face((-0.3, deck, 1.5), (0.3, deck, 1.5), (0.3, deck, 0), (-0.3, deck, 0),
                          uvs=[(0, 2.5), (1, 2.5), (1, 0), (0, 0)])
    wood = scene.material("planks", texture=scene.texture(textures.planks()))
    return scene.node("jetty", scene.mesh((frame, paint), (boards, wood)), (0.65, 0, 2.05), turn=5)


def boat(scene: Diorama, paint: int) -> int:
    outline = [(0.75, 0), (0.25, -0.25), (-0.55, -0.2), (-0.55, 0.2), (0.25, 0.25)]
    hull = Shape().face(*[(x, 0.2, z) for x, z in outline], colour=linear(0xD8B27E))
    for (x0, z0), (x1, z1) in zip(outline, outline[1:] + outline[:1]):
        hull.face((0.7 * x0, -0.12, 0.5 * z0), (0.7 * x1, -0.12, 0.5 * z1), (x1, 0.2, z1),
                  (x0, 0.2, z0), colour=linear(RED))
    hull.box((0.1, 0.2, -0.018), (0.136, 1.5, 0.018), WOOD)
    sails = Shape().face((0.09, 0.33, 0), (0.09, 1.45, 0), (-0.6, 0.35, 0.12), colour=linear(WHITE))
    sails.face((0.72, 0.24, 0), (0.15, 1.3, 0), (0.18, 0.33, 0.1), colour=linear(0xF7C548))
    cloth = scene.material("sailcloth", doubleSided=True)
    return scene.node("boat", scene.mesh((hull, paint), (sails, cloth)), (2.75, SEA, 2.75), turn=12)


def pines(scene: Diorama, paint: int) -> list[int]:
    pine = Shape().band((0.06, 0), (0.05, 0.3), 5, WOOD, smooth=False)
    for radius, foot, colour in ((0.4, 0.22, 0x2E7D4B), (0.32, 0.52, 0x368C52),
                                 (0.22, 0.82, 0x43A05A)):
        pine.band((0.02, foot), (radius, foot), 7, colour, smooth=False)
        pine.band((radius, foot), (0, foot + 0.52), 7, colour, smooth=False)
    tree = scene.mesh((pine, paint))
    return [scene.node("pine", tree, (x, LAND, z), turn=70 * x, size=size) for x, z, size in
            ((0.15, -1.8, 1.25), (0.9, -1.65, 0.95), (-0.6, -1.9, 0.8), (1.45, 0.55, 0.6))]


def island(scene: Diorama, paint: int) -> list[int]:
    land = Shape().crag([(3.35, 0), (2.75, SEA + 0.03), (2.4, SEA + 0.15), (2.2, LAND - 0.14),
                         (2.08, LAND), (0, LAND)],
                        [0xEBD6A2, 0xF4E3B4, 0x9A938C, 0x6FA944, 0x86BF4E], 18, 0.045)
    nodes = [scene.node("island", scene.mesh((land, paint)), (-0.15, 0, -0.35))]
    nodes += pines(scene, paint)
    stone = Shape().crag([(0.5, 0), (0.52, 0.5), (0.3, 0.92), (0, 1)], [0x8F8A86] * 3, 6, 0.15)
    rock = scene.mesh((stone, paint))
    for x, z, size in ((-2.9, 2.4, 1.1), (-2.3, 3.05, 0.75), (-3.3, 3.2, 0.45), (3.1, -2.3, 1.0),
                       (3.3, -1.5, 0.7), (-3.2, -3.1, 0.85)):
        nodes.append(scene.node("rock", rock, (x, 0, z), turn=50 * z, size=size))
    return nodes


def build() -> bytes:
    scene = Diorama()
    scene.json["extensionsUsed"] = ["KHR_materials_unlit"]
    paint = scene.material("paint")  # White, and coloured by the vertices.
    clamped = scene.add("samplers", wrapT=33071)  # Or the posts' feet would show above their tips.
    paling = scene.texture(textures.paling(), sampler=clamped)
    roots = [*sea(scene, paint), *island(scene, paint), tower(scene, paint, paling),
             cottage(scene, paint), fence(scene, paling), jetty(scene, paint), boat(scene, paint)]
    scene.json["scene"] = scene.add("scenes", nodes=roots)
    return scene.glb()
