"""The frames that the layer saves, and what can be wrong with one beside the ordinary machine's."""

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


def write_png(picture: Picture, path: Path) -> None:
    def chunk(content: bytes) -> bytes:
        size, checksum = len(content) - 4, zlib.crc32(content)
        return struct.pack(">I", size) + content + struct.pack(">I", checksum)

    stride = 3 * picture.width
    rgb = bytearray(stride * picture.height)
    rgb[0::3], rgb[1::3], rgb[2::3] = picture.channels
    rows = b"".join(b"\0" + rgb[start:start + stride] for start in range(0, len(rgb), stride))
    header = struct.pack(">IIBBBBB", picture.width, picture.height, 8, 2, 0, 0, 0)
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header)
                     + chunk(b"IDAT" + zlib.compress(rows, 1)) + chunk(b"IEND"))


ENCODE = bytes(round(255 * (12.92 * x if x <= 0.0031308 else 1.055 * x ** (1 / 2.4) - 0.055))
               for x in (level / 255 for level in range(256)))


def distance(one: Channels, other: Channels) -> float:
    differences = [abs(a - b) for pair in zip(one, other) for a, b in zip(*pair)]
    return sum(differences) / len(differences)


def explains(seen: Channels, wanted: Channels, mended: Channels, target: Channels) -> bool:
    """Whether mending leaves little of a clear difference. Sorting the pixels forgets where they
    were, which is how a moving picture can be judged."""
    def gap(one: Channels, other: Channels, ranked: bool) -> float:
        return distance(*([bytes(sorted(channel)) if ranked else channel for channel in channels]
                          for channels in (one, other)))

    return any(gap(seen, wanted, ranked) > max(1.5, 4 * gap(mended, target, ranked))
               for ranked in (False, True))


def flaw(picture: Picture, ordinary: Picture) -> tuple[str, str] | None:
    """An ID and a sentence. Only a difference that the change of format can explain counts, so
    that a program is not blamed for being animated."""
    if picture.is_blank() and not ordinary.is_blank():
        return "PICTURE-blank", "The picture is all one colour, and on ordinary it is not."
    if (picture.order, picture.encoding) == (ordinary.order, ordinary.encoding):
        return None
    seen, wanted = picture.samples(), ordinary.samples()
    if picture.order != ordinary.order and explains(seen, wanted, seen[::-1], wanted):
        return "PICTURE-swapped", (f"Red and blue have changed places: the format is "
                                   f"{picture.order} here, and {ordinary.order} on ordinary.")
    if picture.encoding != ordinary.encoding:
        lighter, darker = (wanted, seen) if ordinary.encoding == "SRGB" else (seen, wanted)
        if explains(seen, wanted, [channel.translate(ENCODE) for channel in darker], lighter):
            return "PICTURE-gamma", (
                f"The picture is too {'dark' if darker is seen else 'light'}: the format is "
                f"{picture.encoding} here, and {ordinary.encoding} on ordinary. With UNORM the "
                "program must apply the sRGB curve itself.")
    return None


def compare(pictures: dict[int, Picture], ordinary: dict[int, Picture]) -> tuple[str, str] | None:
    """The flaw that every frame has. They go by their numbers."""
    flaws = {flaw(pictures[frame], ordinary[frame]) for frame in pictures if frame in ordinary}
    return flaws.pop() if len(flaws) == 1 else None
