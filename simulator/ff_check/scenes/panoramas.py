"""Writing a Radiance .hdr panorama, whose middle is towards -z."""

from __future__ import annotations

import math
from typing import Callable

from .sight import Vector

WIDTH, HEIGHT = 256, 128
LONGEST_RUN = 128


def rgbe(colour: Vector) -> list[int]:
    """Three bytes, and an exponent that they share."""
    exponent = math.frexp(max(colour))[1]
    return [*(int(math.ldexp(part, 8 - exponent)) for part in colour), 128 + exponent]


def direction_at(column: int, row: int) -> Vector:
    turn, down = 2 * math.pi * ((column + 0.5) / WIDTH - 0.5), math.pi * (row + 0.5) / HEIGHT
    return math.sin(down) * math.sin(turn), math.cos(down), -math.sin(down) * math.cos(turn)


def panorama(light_from: Callable[[Vector], Vector]) -> bytes:
    pieces = [f"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {HEIGHT} +X {WIDTH}\n".encode()]
    for row in range(HEIGHT):
        texels = [rgbe(light_from(direction_at(column, row))) for column in range(WIDTH)]
        pieces.append(bytes([2, 2, *divmod(WIDTH, 256)]))
        pieces += [bytes([LONGEST_RUN, *channel[start:start + LONGEST_RUN]])
                   for channel in zip(*texels) for start in range(0, WIDTH, LONGEST_RUN)]
    return b"".join(pieces)
