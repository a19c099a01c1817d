"""Normal maps that repeat without a seam, made from heights."""
from __future__ import annotations

import math
from typing import Callable

from glb import rgb_png
from shapes import wobble


def normal_map(side: int, height: Callable[[float, float], float]) -> bytes:
    """`height` takes u and v, and is measured in widths of the picture."""
    heights = [[side * height(x / side, y / side) for x in range(side)] for y in range(side)]

    def texel(x: int, y: int) -> tuple[int, ...]:
        right = (heights[y][x - 1] - heights[y][(x + 1) % side]) / 2
        up = (heights[(y + 1) % side][x] - heights[y - 1][x]) / 2  # Rows count down.
        length = math.sqrt(right * right + up * up + 1)
        return tuple(round(127.5 + 127.4 * part / length) for part in (right, up, 1))

    return rgb_png([[texel(x, y) for x in range(side)] for y in range(side)])


def waves() -> bytes:
    ripples = [(round(size * wobble(index, 1)), round(size * wobble(index, 2)) or 1,
                math.pi * wobble(index, 3)) for index, size in enumerate([5, 9, 14, 24] * 10)]
    return normal_map(256, lambda u, v: sum(
        0.0036 / math.hypot(a, b) * math.sin(math.tau * (a * u + b * v) + phase)
        for a, b, phase in ripples))


def rock() -> bytes:
    """Rounded stones, with creases where they meet."""
    def stones(u: float, v: float, count: int) -> float:
        column, row = int(u * count), int(v * count)
        return -min(math.hypot(x + 0.5 + 0.45 * wobble(x % count, y % count) - u * count,
                               y + 0.5 + 0.45 * wobble(y % count, x % count, 5) - v * count)
                    for x in range(column - 1, column + 2)
                    for y in range(row - 1, row + 2)) ** 2 / count

    return normal_map(128, lambda u, v: 0.45 * stones(u, v, 5) + 0.25 * stones(u, v, 13))
