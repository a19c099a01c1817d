"""A model like an optician's chart. Each square on it needs one more thing of a glTF loader, so a
single picture tells which are missing."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from typing import Any, NamedTuple

from .glb import Glb, Json, packed, square
from .sight import LINEAR, Camera, Vector, along, times, unit
from .textures import MISREADINGS, blocks, blocks_png, png_of

CAMERA = Camera((0, 0, 11))
HALF = 0.35  # Of a square's side.
WHITE, DARK, ORANGE, GREEN = (1, 1, 1), (0.02, 0.02, 0.02), (0.9, 0.3, 0.05), (0.1, 0.7, 0.2)
QUARTER_TURN = (0, 0, 0.5 ** 0.5, 0.5 ** 0.5)  # Anticlockwise about z.
SLANT = 0.3  # Of the edge that shows smoothing.
TEXTURES = 48


class Patch(NamedTuple):
    colours: list[tuple[Vector, Vector]]  # Places, and what should be seen at each.
    hint: str
    slips: dict[str, list[Vector]] = {}  # For a better hint, what would be seen instead.


class Chart(Glb):
    def __init__(self) -> None:
        super().__init__()
        self.patches: dict[str, list[Patch]] = defaultdict(list)  # By topic.
        self.lit: dict[str, Vector] = {}
        self.cells = 0
        self.green = self.material(GREEN)
        self.white, self.edge = self.add_basics()
        self.add_nodes()
        self.add_layouts()
        self.add_colours()
        self.add_alpha()
        self.add_many_textures()
        self.add_lit()
        self.speck((0, 40, 0))

    def cell(self) -> Vector:
        """From the bottom up, and each behind the last: so a square that strays cannot cover one
        that is judged before it."""
        row, column = divmod(self.cells, 6)
        self.cells += 1
        return self.nearer((column - 2.5, row - 3.5, 0), -0.05 * self.cells)

    @staticmethod
    def nearer(place: Vector, by: float) -> Vector:
        """In the same line of sight."""
        return along(place, along(CAMERA.eye, place, -1), by / (CAMERA.eye[2] - place[2]))

    def expect(self, topic: str, colour: Vector, hint: str) -> Vector:
        place = self.cell()
        self.patches[topic].append(Patch([(place, colour)], hint))
        return place

    def put(self, place: Vector, *primitives: Json, **node: Any) -> None:
        self.root(mesh=self.mesh(*primitives), translation=place, **node)

    def plain(self, centre: Vector = (0, 0, 0)) -> int:
        return self.mesh(self.quad(square(HALF, centre), self.green))

    def add_basics(self) -> tuple[Vector, Vector]:
        """These are where their vertices say, and need nothing of their nodes."""
        hint = ("An orange square and a white one should be at the bottom left, on a dark board. "
                "Give each draw its own first index, vertex offset and baseColorFactor, which is "
                "linear already.")
        orange, white = self.expect("basics", ORANGE, hint), self.expect("basics", WHITE, hint)
        self.patches["basics"].append(Patch([((0, -5, -4), DARK)], hint))
        edge = self.cell()
        slanted: list[Vector] = [(x + SLANT * (y - edge[1]) * (x > edge[0]), y, z)
                                 for x, y, z in square(HALF, edge)]
        for corners, colour in ((square(HALF, orange), ORANGE), (square(HALF, white), WHITE),
                                (slanted, WHITE), (square(5.6, (0, 0, -4)), DARK)):
            self.root(mesh=self.mesh(self.quad(corners, self.material(colour))))
        return white, edge

    def add_nodes(self) -> None:
        def expect(hint: str) -> Vector:
            return self.expect("nodes", GREEN, hint)

        shared = self.plain()
        for hint in ("A node's translation is not applied.",
                     "A mesh that two nodes use should be drawn twice."):
            self.root(mesh=shared, translation=expect(hint))
        place = expect("A child is not where its parent puts it: the parent's transform is "
                       "dropped, or the children are not visited.")
        self.root(translation=along(place, (1, 0, 0), -1),
                  children=[self.add("nodes", mesh=shared, translation=(1, 0, 0))])
        x, y, z = expect("A rotation is wrong. Check the quaternion's order: glTF has x, y, z, w, "
                         "and glm's constructor takes w first.")
        self.root(mesh=self.plain((y, -x, z)), rotation=QUARTER_TURN)
        x, y, z = expect("A node's parts are in the wrong order, or its scale is dropped. Its "
                         "matrix is translation * rotation * scale.")
        self.root(mesh=self.mesh(self.quad([(a / 4 + 0.25, b, c) for a, b, c in square(HALF)],
                                           self.green)),
                  translation=(x, y - 1, z), rotation=QUARTER_TURN, scale=(4, 1, 1))
        x, y, z = expect("A parent and its child are multiplied in the wrong order. It is parent * "
                         "child.")
        self.root(rotation=QUARTER_TURN,
                  children=[self.add("nodes", mesh=shared, translation=(y, -x, z))])
        x, y, z = expect("A node's matrix is ignored or transposed. glTF lists it by columns.")
        self.root(mesh=shared, matrix=(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, x, y, z, 1))
        self.root(mesh=shared, scale=(-1, 1, 1), translation=expect(
            "A mirrored node has vanished. Where the determinant is negative, front faces are "
            "clockwise."))
        self.add("nodes", mesh=shared, translation=self.expect(
            "nodes", DARK, "A node that is not in the scene is drawn. Start from the scene's own."))

    def add_layouts(self) -> None:
        def expect(hint: str) -> Vector:
            return self.expect("layouts", GREEN, hint)

        corners = square(HALF)
        for letter, hint in (("", "A primitive with no indices is not drawn. Count from 0 for it."),
                             ("B", "Indices of 8 bits are misread. Go by the componentType."),
                             ("I", "Indices of 32 bits are misread. Go by the componentType.")):
            self.put(expect(hint), self.quad(corners, self.green, index_letter=letter))
        self.put(expect("Only the first of a mesh's primitives is drawn."),
                 self.quad(square(0.01), self.green), self.quad(corners, self.green))
        view = self.view(bytes(48) + packed(corners))
        self.put(expect("An accessor's byteOffset is ignored. It adds to its buffer view's."),
                 self.quad(corners, self.green,
                           POSITION=self.accessor(corners, bufferView=view, byteOffset=48)))
        view = self.view(packed([[*corner, *[0] * 9] for corner in corners]), byteStride=48)
        self.put(expect("Interleaved vertices are misread. Step by the buffer view's byteStride."),
                 self.quad(corners, self.green, POSITION=self.accessor(corners, bufferView=view)))
        self.put(self.expect("layouts", DARK, "The back of a one-sided triangle is drawn. Cull "
                             "it, unless its material is doubleSided."),
                 self.quad(corners[::-1], self.green, (0, 0, -1)))
        self.put(expect("The back of a doubleSided material is culled."),
                 self.quad(corners[::-1], self.material(GREEN, doubleSided=True), (0, 0, -1)))

    def textured(self, material: int, half: float = HALF, shift: float = 0) -> Json:
        uvs = [(u + shift, v) for u, v in ((0, 1), (1, 1), (1, 0), (0, 0))]
        return self.quad(square(half), material, TEXCOORD_0=self.accessor(uvs))

    def add_colours(self) -> None:
        tint = (0.5, 1, 0.5)
        self.put(self.expect("colours", times(ORANGE, tint), "The vertex colour, COLOR_0, should "
                             "multiply the base colour. With three parts, its alpha is 1."),
                 self.quad(square(HALF), self.material(tint), COLOR_0=self.accessor([ORANGE] * 4)))
        self.put(self.expect("colours", (0.2, 0.4, 0.8), "A vertex colour in bytes is misread. "
                             "Divide a normalized number by the largest of its type."),
                 self.quad(square(HALF), self.material(WHITE),
                           COLOR_0=self.accessor([(51, 102, 204, 255)] * 4, "B", normalized=True)))

        place, png = self.cell(), blocks_png()
        texture = self.texture(png)
        self.put(place, self.textured(self.material(WHITE, texture)))
        uvs = [(u / 6, v / 4) for u in (1, 3, 5) for v in (1, 3)]
        self.patches["colours"].append(Patch(
            [(along(place, (u - 0.5, 0.5 - v, 0), 2 * HALF), blocks(u, v)) for u, v in uvs],
            "A square should show its baseColorTexture, of six blocks, by TEXCOORD_0. A texture's "
            "number is not its image's: go by its source.",
            {hint: [paint(u, v) for u, v in uvs] for hint, paint in MISREADINGS.items()}))

        # This one has its own sampler and shares its image, so later numbers are out of step.
        clamps = self.add("textures", source=0,
                          sampler=self.add("samplers", wrapS=33071, wrapT=33071))
        for which, factor, shift, u, hint in (
                (texture, tint, 0, 0.5, "The baseColorFactor should multiply the texture."),
                (texture, WHITE, 1, 0.5, "A texture with no sampler should repeat."),
                (clamps, WHITE, 1, 0.9, "A texture whose sampler says to clamp does not. Go by its "
                                        "wrapS and wrapT, and find its image by its source.")):
            place = self.cell()
            self.put(place, self.textured(self.material(factor, which), shift=shift))
            self.patches["colours"].append(Patch(
                [(along(place, (0, 1, 0), HALF / 2), times(blocks(u, 0.25), factor))], hint))

    def add_alpha(self) -> None:
        def sheet(place: Vector, colour: Vector, **more: Any) -> None:
            self.put(place, self.quad(square(HALF), self.material(colour, **more)))

        def over(colour: Vector, behind: Vector) -> Vector:
            return [(a + b) / 2 for a, b in zip(colour, behind)]

        sheet(self.expect("alpha", GREEN, "An OPAQUE material should ignore its alpha."),
              (*GREEN, 0.2))
        sheet(self.expect("alpha", DARK, "A MASK material should be discarded where its alpha is "
                          "below its alphaCutoff."), (*GREEN, 0.6), alphaMode="MASK",
              alphaCutoff=0.7)
        sheet(self.expect("alpha", GREEN, "A MASK material should be solid where its alpha is "
                          "above the cutoff."), (*GREEN, 0.6), alphaMode="MASK")
        sheet(self.expect("alpha", over(ORANGE, DARK), "A BLEND material should be mixed with what "
                          "is behind it, by SRC_ALPHA and ONE_MINUS_SRC_ALPHA, after all that is "
                          "solid."), (*ORANGE, 0.5), alphaMode="BLEND")
        place = self.expect("alpha", over(ORANGE, GREEN), "The blend order is wrong, or the "
                            "factors are. Draw all that is solid first, and then blend by "
                            "SRC_ALPHA and ONE_MINUS_SRC_ALPHA.")
        sheet(self.nearer(place, 0.5), (*ORANGE, 0.5), alphaMode="BLEND")
        sheet(place, GREEN)
        # Neither the file's order nor its reverse is right.
        blue = (0.1, 0.1, 0.9)
        place = self.expect("alpha", over(ORANGE, over(GREEN, over(blue, DARK))),
                            "The blend order is wrong. Sort what is blended by its distance from "
                            "the eye, and draw the farthest first.")
        for by, colour in ((0.5, GREEN), (1, ORANGE), (0, blue)):
            sheet(self.nearer(place, by), (*colour, 0.5), alphaMode="BLEND")

    def add_many_textures(self) -> None:
        colours = []
        for index in range(TEXTURES):
            if index % 16 == 0:
                cell = self.cell()
            place = along(cell, (index % 4 - 1.5, index // 4 % 4 - 1.5, 0), 0.24)
            stored = (90 + index % 4 * 55, 90 + index // 4 % 4 * 55, 90 + index // 16 * 80)
            texture = self.texture(png_of([[stored]], 4))
            self.put(place, self.textured(self.material(WHITE, texture), 0.12))
            colours.append((place, [LINEAR[level] for level in stored]))
        self.patches["many"].append(Patch(
            list(colours), "Of many small textures, some show the wrong colour. Each needs its own "
            "descriptor, and its own aligned part of the memory. Find its image by its source."))

    def add_lit(self) -> None:
        """All are flat, whatever their normals say, and in front, where no shadow falls."""
        def put(name: str, normal: Vector | None, corners: list[Vector] = square(HALF),
                **node: Any) -> None:
            place = self.cell()
            self.lit[name] = place = self.nearer(place, 1 - place[2])
            material = self.material((0.7, 0.7, 0.7), lit=True, doubleSided=name == "back")
            self.put(place, self.quad(corners, material, normal), **node)

        sideways, stretch = (-0.64, 0.48, 0.6), (0.25, 4, 1)
        put("up", (0.6, 0.64, 0.48))
        put("down", (-0.6, -0.64, 0.48))
        put("turned", (-0.6, -0.64, 0.48), rotation=(0, 0, 1, 0))
        put("sideways", sideways)
        put("stretched", unit(times(sideways, stretch)),
            [times(corner, (4, 0.25, 1)) for corner in square(HALF)], scale=stretch)
        put("ahead", (0, 0, 1))
        put("bare", None)
        put("back", (0, 0, -1), square(HALF)[::-1])


@lru_cache(maxsize=None)
def chart() -> Chart:
    return Chart()
