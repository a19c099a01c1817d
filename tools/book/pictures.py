"""Pictures: reading and writing them, and comparing them with what the book says they show."""

from __future__ import annotations

import runpy
import struct
import tempfile
import zlib
from pathlib import Path
from typing import Iterator, NamedTuple

from pages import BookError

# In each channel, out of 255. Drivers may round and encode sRGB a little differently.
TOLERANCE = 3
# The last bit of a float can move an edge across a pixel, so a few may differ by any amount.
STRAY_SHARE = 0.001
# Of the mean of each channel, between two moments of a picture that moves.
ROUGH_TOLERANCE = 40

Pixel = tuple[int, int, bytes]


class Picture(NamedTuple):
    width: int
    height: int
    rgb: bytes

    def rows(self) -> list[bytes]:
        return [self.rgb[3 * self.width * y:3 * self.width * (y + 1)] for y in range(self.height)]

    def cropped(self, x: int, y: int, width: int, height: int) -> Picture:
        if x + width > self.width or y + height > self.height:
            raise BookError(f"the crop goes outside the {self.width}x{self.height} picture")
        return Picture(width, height, b"".join(row[3 * x:3 * (x + width)]
                                               for row in self.rows()[y:y + height]))

    def halved(self) -> Picture:
        width, height = self.width // 2, self.height // 2
        rows = self.cropped(0, 0, 2 * width, 2 * height).rows()
        upper, lower = b"".join(rows[0::2]), b"".join(rows[1::2])
        rgb = bytearray(3 * width * height)
        for channel in range(3):
            corners = (half[channel + side::6] for half in (upper, lower) for side in (0, 3))
            rgb[channel::3] = bytes((sum(four) + 2) // 4 for four in zip(*corners))
        return Picture(width, height, bytes(rgb))

    def png(self) -> bytes:
        def chunk(kind: bytes, data: bytes) -> bytes:
            checksum = zlib.crc32(kind + data)
            return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", checksum)

        return (b"\x89PNG\r\n\x1a\n"
                + chunk(b"IHDR", struct.pack(">IIBBBBB", self.width, self.height, 8, 2, 0, 0, 0))
                + chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row for row in self.rows()), 9))
                + chunk(b"IEND", b""))


def decode(png: bytes) -> Picture:
    """By way of the test harness's PNG reader."""
    reader = runpy.run_path(str(Path(__file__).parents[2] / "tests/harness/images.py"))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "picture.png").write_bytes(png)
        try:
            return Picture(*reader["read_png"](Path(folder, "picture.png")))
        except AssertionError as error:
            raise BookError(f"cannot read a picture: {error}") from error


def close(first: bytes, second: bytes) -> bool:
    return all(abs(a - b) <= TOLERANCE for a, b in zip(first, second))


def wrong_pixels(picture: Picture, pixels: list[Pixel]) -> Iterator[str]:
    width, height, rgb = picture
    for x, y, wanted in pixels:
        found = rgb[3 * (y * width + x):3 * (y * width + x + 1)]
        if x >= width or y >= height:
            yield f"pixel {x},{y} is outside the {width}x{height} picture"
        elif not close(found, wanted):
            yield f"pixel {x},{y} is {found.hex().upper()}, not {wanted.hex().upper()}"


def alike(one: Picture, other: Picture) -> bool:
    return one == other or (one[:2] == other[:2] and STRAY_SHARE * len(one.rgb) >= sum(
        abs(a - b) > TOLERANCE for a, b in zip(one.rgb, other.rgb)))


def roughly_alike(one: Picture, other: Picture) -> bool:
    return one[:2] == other[:2] and all(
        abs(sum(one.rgb[channel::3]) - sum(other.rgb[channel::3]))
        <= ROUGH_TOLERANCE * one.width * one.height for channel in range(3))
