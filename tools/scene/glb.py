"""Writes glTF and PNG files, byte for byte the same on every machine."""
from __future__ import annotations

import json
import struct
import zlib
from typing import Any, Sequence

FLOAT, UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT = 5126, 5121, 5123, 5125
LETTERS = {5120: "b", UNSIGNED_BYTE: "B", 5122: "h", UNSIGNED_SHORT: "H", UNSIGNED_INT: "I",
           FLOAT: "f"}
SHAPES = {1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4"}


class Gltf:
    """`json` is the document, and `data` its one buffer."""

    def __init__(self) -> None:
        self.json: dict[str, Any] = {"asset": {"version": "2.0", "generator": "First Frame"}}
        self.data = bytearray()

    def add(self, kind: str, **properties: Any) -> int:
        """Appends an object to one of the document's lists, and returns its index."""
        items = self.json.setdefault(kind, [])
        items.append(properties)
        return len(items) - 1

    def view(self, data: bytes, **properties: Any) -> int:
        offset = len(self.data)
        self.data += data + bytes(-len(data) % 4)
        return self.add("bufferViews", buffer=0, byteOffset=offset, byteLength=len(data),
                        **properties)

    def accessor(self, elements: Sequence[Sequence[float]], component: int = FLOAT,
                 **properties: Any) -> int:
        layout = struct.Struct(f"<{len(elements[0])}{LETTERS[component]}")
        view = self.view(b"".join(layout.pack(*element) for element in elements))
        return self.add("accessors", bufferView=view, componentType=component, count=len(elements),
                        type=SHAPES[len(elements[0])], **properties)

    def positions(self, points: Sequence[Sequence[float]]) -> int:
        """glTF requires their bounds."""
        axes = list(zip(*points))
        return self.accessor(points, min=list(map(min, axes)), max=list(map(max, axes)))

    def texture(self, picture: bytes, **properties: Any) -> int:
        image = self.add("images", bufferView=self.view(picture), mimeType="image/png")
        return self.add("textures", source=image, **properties)

    def glb(self) -> bytes:
        document = {"buffers": [{"byteLength": len(self.data)}], **self.json}
        text = json.dumps(document, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        chunks = (struct.pack("<I4s", len(text), b"JSON") + text
                  + struct.pack("<I4s", len(self.data), b"BIN") + self.data)
        return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks


def png_file(rows: Sequence[bytes], width: int, kind: int, *chunks: bytes) -> bytes:
    """It is stored and not compressed, as compressors differ."""
    raw = b"".join(b"\0" + row for row in rows)
    blocks = [raw[start:start + 0xFFFF] for start in range(0, len(raw), 0xFFFF)]
    stored = b"".join(struct.pack("<BHH", number == len(blocks), len(block), len(block) ^ 0xFFFF)
                      + block for number, block in enumerate(blocks, start=1))
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in (b"IHDR" + struct.pack(">IIBBBBB", width, len(rows), 8, kind, 0, 0, 0),
                      *chunks, b"IDAT\x78\x01" + stored + struct.pack(">I", zlib.adler32(raw)),
                      b"IEND"))


def png(rows: Sequence[Sequence[tuple[int, ...]]]) -> bytes:
    """An RGBA picture of at most 256 colours."""
    palette = sorted({pixel for row in rows for pixel in row})
    return png_file([bytes(map(palette.index, row)) for row in rows], len(rows[0]), 3,
                    b"PLTE" + bytes(channel for colour in palette for channel in colour[:3]),
                    b"tRNS" + bytes(colour[3] for colour in palette))


def rgb_png(rows: Sequence[Sequence[tuple[int, ...]]]) -> bytes:
    return png_file([bytes(channel for pixel in row for channel in pixel) for row in rows],
                    len(rows[0]), 2)
