"""The frames that the layer saves."""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass
from pathlib import Path

Channels = list[bytes]  # Red, green and blue.


@dataclass
class Picture:
    order: str     # RGBA or BGRA, in the swapchain.
    encoding: str  # SRGB or UNORM. The display takes the bytes for sRGB either way.
    width: int
    height: int
    channels: Channels

    @property
    def format(self) -> tuple[str, str]:
        return self.order, self.encoding

    def is_blank(self) -> bool:
        return all(channel.count(channel[0]) == len(channel) for channel in self.channels)

    def colours(self) -> int:
        return len(set(zip(*self.channels)))

    def shapes(self) -> list[tuple[int, ...] | None]:
        """The pixels, with None for those that have the colour of the first corner."""
        corner = tuple(channel[0] for channel in self.channels)
        return [None if pixel == corner else pixel for pixel in zip(*self.channels)]

    def samples(self) -> Channels:
        """A grid of pixels, which is alike for pictures of different sizes."""
        places = [(2 * row + 1) * self.height // 96 * self.width
                  + (2 * column + 1) * self.width // 128
                  for row in range(48) for column in range(64)]
        return [bytes(channel[place] for place in places) for channel in self.channels]


def read_raw(path: Path) -> Picture | None:
    """None if the program ended while the file was being written."""
    header, _, data = path.read_bytes().partition(b"\n")
    words = header.decode("ascii", "replace").split()
    if len(words) != 4 or len(data) != 4 * int(words[2]) * int(words[3]):
        return None
    return Picture(words[0], words[1], int(words[2]), int(words[3]),
                   [data[words[0].index(colour)::4] for colour in "RGB"])


def encode_png(picture: Picture) -> bytes:
    def chunk(content: bytes) -> bytes:
        size, checksum = len(content) - 4, zlib.crc32(content)
        return struct.pack(">I", size) + content + struct.pack(">I", checksum)

    stride = 3 * picture.width
    rgb = bytearray(stride * picture.height)
    rgb[0::3], rgb[1::3], rgb[2::3] = picture.channels
    rows = b"".join(b"\0" + rgb[start:start + stride] for start in range(0, len(rgb), stride))
    header = struct.pack(">IIBBBBB", picture.width, picture.height, 8, 2, 0, 0, 0)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header)
            + chunk(b"IDAT" + zlib.compress(rows, 1)) + chunk(b"IEND"))


def write_png(picture: Picture, path: Path) -> None:
    path.write_bytes(encode_png(picture))
