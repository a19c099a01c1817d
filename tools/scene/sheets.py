"""Writes a large model for the benchmark.

Usage: sheets.py FILE MESHES TRIANGLES TEXTURES, where TRIANGLES is for each mesh.
"""

from __future__ import annotations

import math
import sys
from array import array
from pathlib import Path

from glb import FLOAT, UNSIGNED_INT, Gltf, png


def sheets(meshes: int, triangles: int, textures: int) -> bytes:
    """Rippled sheets side by side, each with its own node and its own copy of the data."""
    columns = math.isqrt(triangles // 2)
    while triangles // 2 % columns:
        columns -= 1
    rows = triangles // 2 // columns
    uvs = [(x / columns, y / rows) for y in range(rows + 1) for x in range(columns + 1)]
    indices = array("I", (y * (columns + 1) + x + step for y in range(rows) for x in range(columns)
                          for step in (0, 1, columns + 2, 0, columns + 2, columns + 1)))
    points = [(u, v, 0.02 * math.sin(20 * u)) for u, v in uvs]

    model = Gltf()
    for number in range(textures):
        picture = png([[(number % 256, 64 * (x // 16), 64 * (y // 16), 255) for x in range(64)]
                       for y in range(64)])
        model.add("materials",
                  pbrMetallicRoughness={"baseColorTexture": {"index": model.texture(picture)}})
    across = math.isqrt(meshes)
    for number in range(meshes):
        primitive = {
            "attributes": {"POSITION": model.positions(points),
                           "NORMAL": model.accessor([(0, 0, 1)] * len(points), FLOAT),
                           "TEXCOORD_0": model.accessor(uvs)},
            "indices": model.add("accessors", bufferView=model.view(indices.tobytes()),
                                 componentType=UNSIGNED_INT, count=len(indices), type="SCALAR"),
            **({"material": number % textures} if textures else {})}
        model.add("nodes", mesh=model.add("meshes", primitives=[primitive]),
                  translation=(number % across, number // across, 0))
    model.add("scenes", nodes=list(range(meshes)))
    return model.glb()


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(sheets(*map(int, sys.argv[2:])))
