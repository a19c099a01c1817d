"""The scene's pictures, as PNG files."""
from __future__ import annotations

from typing import Callable

from glb import png
from shapes import wobble


def picture(width: int, height: int, pixel: Callable[[int, int], tuple[int, ...]]) -> bytes:
    return png([[pixel(x, y) for x in range(width)] for y in range(height)])


def shaded(colour: tuple[int, int, int], shade: float) -> tuple[int, ...]:
    return (*(min(255, round(part * round(shade, 2))) for part in colour), 255)


def roof_tiles() -> bytes:
    def pixel(x: int, y: int) -> tuple[int, ...]:
        row = y // 16
        column, across = divmod((x + 8 * row) % 64, 16)
        in_gap = y % 16 > 14 - (across - 7.5) ** 2 / 16
        shade = 0.62 if in_gap else 0.86 + 0.02 * (y % 16 // 2) + 0.07 * wobble(row, column)
        return shaded((214, 98, 62), shade)
    return picture(64, 64, pixel)


def planks() -> bytes:
    def pixel(x: int, y: int) -> tuple[int, ...]:
        grain = 0.08 * wobble(y // 16, 3) + 0.04 * wobble(y, x // 8)
        return shaded((196, 150, 102), 0.5 if y % 16 < 2 else 0.95 + grain)
    return picture(32, 64, pixel)


def paling() -> bytes:
    """One pointed post and two rails. Around them, alpha is 0."""
    def pixel(x: int, y: int) -> tuple[int, ...]:
        from_middle = abs(x - 7.5)
        solid = (from_middle < 4.5 and y > 1 + from_middle) or 11 <= y < 14 or 24 <= y < 27
        return 255, 255, 255, 255 if solid else 0
    return picture(16, 32, pixel)


def mixed(first: tuple[int, ...], second: tuple[int, ...], share: float) -> tuple[int, ...]:
    share = min(1, max(0, share))
    return (*(round(a + (b - a) * share) for a, b in zip(first, second)), 255)


def stripes() -> bytes:
    """They wind round a tower. A soft edge hides the texels."""
    return picture(32, 64, lambda x, y: mixed((255, 250, 240), (230, 56, 42),
                                              (abs((x + y) % 32 - 16) - 7) / 2))


def strata() -> bytes:
    return picture(32, 32, lambda x, y: shaded(
        (214, 192, 168), 0.95 + 0.14 * wobble((y + x // 11 % 2) % 32 // 3) + 0.04 * wobble(x, y)))


def grass() -> bytes:
    return picture(16, 16, lambda x, y: shaded((156, 204, 84), 0.95 + 0.08 * wobble(x, y)))


def shore() -> bytes:
    """From the top: sand, surf, and shallows that deepen into the sea."""
    def pixel(x: int, y: int) -> tuple[int, ...]:
        out = y - 49 + abs(x - 8) / 4
        if out < 1:
            return mixed((255, 214, 150), (255, 255, 255), out + 1)
        return mixed((110, 225, 205), (30, 80, 110), (out - 1) / 12)
    return picture(16, 64, pixel)
