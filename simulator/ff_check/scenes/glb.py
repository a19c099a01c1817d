"""Writing a .glb file, a piece at a time."""

from __future__ import annotations

import json
import math
import struct
from collections.abc import Sequence
from typing import Any

from .sight import Vector, along

Json = dict[str, Any]

COMPONENT_TYPES = {"B": 5121, "H": 5123, "I": 5125, "f": 5126}  # By their letters in `struct`.
TWO_TRIANGLES = (0, 1, 2, 0, 2, 3)
UNLIT = "KHR_materials_unlit"


def square(half: float, centre: Vector = (0, 0, 0)) -> list[Vector]:
    """It faces +z. Its corners go anticlockwise from the bottom left."""
    return [(centre[0] + half * x, centre[1] + half * y, centre[2])
            for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def packed(rows: Sequence[Vector], letter: str = "f") -> bytes:
    return b"".join(struct.pack(f"<{len(row)}{letter}", *row) for row in rows)


class Glb:
    def __init__(self) -> None:
        self.json: Json = {"asset": {"version": "2.0"}, "extensionsUsed": [UNLIT], "scene": 0,
                           "scenes": [{"nodes": []}]}
        self.buffer = b""

    def add(self, kind: str, **item: Any) -> int:
        self.json.setdefault(kind, []).append(item)
        return len(self.json[kind]) - 1

    def view(self, data: bytes, **more: Any) -> int:
        start = len(self.buffer)
        self.buffer += data + bytes(-len(data) % 4)
        return self.add("bufferViews", buffer=0, byteOffset=start, byteLength=len(data), **more)

    def accessor(self, rows: Sequence[Vector], letter: str = "f", **more: Any) -> int:
        if "bufferView" not in more:
            more["bufferView"] = self.view(packed(rows, letter))
        if letter == "f":
            bounds = [struct.unpack(f"<{len(rows)}f", packed([part])) for part in zip(*rows)]
            more.update(min=list(map(min, bounds)), max=list(map(max, bounds)))
        return self.add("accessors", componentType=COMPONENT_TYPES[letter], count=len(rows),
                        type=f"VEC{len(rows[0])}" if len(rows[0]) > 1 else "SCALAR", **more)

    def texture(self, png: bytes, **more: Any) -> int:
        image = self.add("images", bufferView=self.view(png), mimeType="image/png")
        return self.add("textures", source=image, **more)

    def material(self, colour: Vector, texture: int | None = None, lit: bool = False,
                 **more: Any) -> int:
        pbr: Json = {"baseColorFactor": [*colour, 1][:4], "metallicFactor": 0}
        if texture is not None:
            pbr["baseColorTexture"] = {"index": texture}
        if not lit:
            more["extensions"] = {UNLIT: {}}
        return self.add("materials", pbrMetallicRoughness=pbr, **more)

    def quad(self, corners: Sequence[Vector], material: int, normal: Vector | None = (0, 0, 1),
             index_letter: str = "H", **attributes: int) -> Json:
        """A primitive. With no letter for its indices, it has six vertices and no indices."""
        primitive: Json = {"attributes": attributes, "material": material}
        if index_letter:
            primitive["indices"] = self.accessor([[index] for index in TWO_TRIANGLES], index_letter)
        else:
            corners = [corners[index] for index in TWO_TRIANGLES]
        if "POSITION" not in attributes:
            attributes["POSITION"] = self.accessor(corners)
        if normal:
            attributes["NORMAL"] = self.accessor([normal] * len(corners))
        return primitive

    def sphere(self, centre: Vector, radius: float, material: int) -> Json:
        rings, around = 24, 49  # Each ring's last vertex is its first again.
        step = math.pi / rings
        normals = [(math.sin(ring * step) * math.sin(turn * step), math.cos(ring * step),
                    math.sin(ring * step) * math.cos(turn * step))
                   for ring in range(rings + 1) for turn in range(around)]
        indices = [[ring * around + turn + (0, around, around + 1, 1)[corner]]
                   for ring in range(rings) for turn in range(around - 1)
                   for corner in TWO_TRIANGLES]
        positions = [along(centre, normal, radius) for normal in normals]
        return {"material": material, "indices": self.accessor(indices, "H"), "attributes": {
            "POSITION": self.accessor(positions), "NORMAL": self.accessor(normals)}}

    def mesh(self, *primitives: Json) -> int:
        return self.add("meshes", primitives=primitives)

    def root(self, **node: Any) -> None:
        self.json["scenes"][0]["nodes"].append(self.add("nodes", **node))

    def speck(self, place: Vector) -> None:
        """Too small to see. It stretches the model's bounds, which is where fireflies gather."""
        self.root(mesh=self.mesh(self.quad(square(0.001, place), self.material((0, 0, 0)))))

    def file(self) -> bytes:
        text = json.dumps({**self.json, "buffers": [{"byteLength": len(self.buffer)}]}).encode()
        chunks = b"".join(struct.pack("<I", len(data)) + kind + data for kind, data in (
            (b"JSON", text + b" " * (-len(text) % 4)), (b"BIN\0", self.buffer)))
        return b"glTF" + struct.pack("<II", 2, 12 + len(chunks)) + chunks
