"""Compares screenshots with what the book says that they show."""

from __future__ import annotations

import runpy
import tempfile
from pathlib import Path
from typing import Iterator

from pages import BookError

# In each channel, out of 255. Drivers may round and encode sRGB a little differently.
TOLERANCE = 3
# The last bit of a float can move an edge across a pixel, so a few may differ by any amount.
STRAY_SHARE = 0.001


def decode(png: bytes) -> tuple[int, int, bytes]:
    """Width, height, and three bytes a pixel, by way of the test harness's PNG reader."""
    reader = runpy.run_path(str(Path(__file__).parents[2] / "tests/harness/images.py"))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "picture.png").write_bytes(png)
        try:
            width, height, rgb = reader["read_png"](Path(folder, "picture.png"))
        except AssertionError as error:
            raise BookError(f"cannot read a picture: {error}") from error
    return width, height, rgb


def close(first: bytes, second: bytes) -> bool:
    return all(abs(a - b) <= TOLERANCE for a, b in zip(first, second))


def wrong_pixels(png: bytes | None, pixels: list[tuple[int, int, bytes]]) -> Iterator[str]:
    if not pixels:
        return
    if png is None:
        yield "the program saved no screenshot"
        return
    width, height, rgb = decode(png)
    for x, y, wanted in pixels:
        found = rgb[3 * (y * width + x):][:3]
        if x >= width or y >= height:
            yield f"pixel {x},{y} is outside the {width}x{height} picture"
        elif not close(found, wanted):
            yield f"pixel {x},{y} is {found.hex().upper()}, not {wanted.hex().upper()}"


def alike(first: bytes, second: bytes) -> bool:
    if first == second:
        return True
    one, other = decode(first), decode(second)
    strays = sum(abs(a - b) > TOLERANCE for a, b in zip(one[2], other[2]))
    return one[:2] == other[:2] and strays <= STRAY_SHARE * len(one[2])
