"""Simple solids. Corners go anticlockwise, seen from outside."""
from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Sequence, Tuple

Vector = Tuple[float, ...]


def linear(colour: int) -> Vector:
    """From 0xRRGGBB, in sRGB."""
    encoded = [(colour >> shift & 255) / 255 for shift in (16, 8, 0)]
    return tuple(c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in encoded)


def wobble(*seed: int) -> float:
    """From -1 to 1, and the same for the same seed."""
    state = 1
    for number in (*seed, 7, 11):
        state = (state * 1103515245 + number * 2654435761 + 12345) % 2 ** 32
        state ^= state >> 15
    return state % 2001 / 1000 - 1


@dataclass
class Shape:
    """Each attribute is empty or as long as `points`. With no normals, it is shaded flat."""
    points: list[Vector] = field(default_factory=list)
    normals: list[Vector] = field(default_factory=list)
    uvs: list[Vector] = field(default_factory=list)
    colours: list[Vector] = field(default_factory=list)
    indices: list[int] = field(default_factory=list)

    def face(self, *corners: Vector, colour: Vector = (), uvs: Sequence[Vector] = ()) -> Shape:
        first = len(self.points)
        self.points += corners
        self.colours += [colour] * len(corners) if colour else []
        self.uvs += uvs
        for corner in range(first + 1, len(self.points) - 1):
            self.indices += [first, corner, corner + 1]
        return self

    def box(self, low: Vector, high: Vector, colour: int | None = None) -> Shape:
        first = len(self.points)
        self.points += [(x, y, z) for z in (low[2], high[2]) for y in (low[1], high[1])
                        for x in (low[0], high[0])]
        self.colours += [] if colour is None else [linear(colour)] * 8
        for a, b, c, d in ((4, 5, 7, 6), (1, 0, 2, 3), (5, 1, 3, 7), (0, 4, 6, 2), (6, 7, 3, 2),
                           (0, 1, 5, 4)):
            self.indices += [first + corner for corner in (a, b, c, a, c, d)]
        return self

    def band(self, lower: Vector, upper: Vector, sides: int, colour: int | None = None,
             smooth: bool = True, repeats: int = 0) -> Shape:
        """Spins the line between two (radius, height) about Y. `repeats` is for a texture."""
        first = len(self.points)
        outward, up = upper[1] - lower[1], lower[0] - upper[0]
        length = math.hypot(outward, up)
        for side in range(sides + 1):
            x, z = math.sin(math.tau * side / sides), math.cos(math.tau * side / sides)
            for v, (radius, height) in ((1, lower), (0, upper)):
                self.points.append((radius * x, height, radius * z))
                if smooth:
                    self.normals.append((x * outward / length, up / length, z * outward / length))
                if colour is not None:
                    self.colours.append(linear(colour))
                if repeats:
                    self.uvs.append((repeats * side / sides, v))
        for corner in range(first, first + 2 * sides, 2):
            self.indices += [corner, corner + 2, corner + 1]
            self.indices += [corner + 1, corner + 2, corner + 3] if upper[0] else []
        return self

    def crag(self, rings: Sequence[Vector], colours: Sequence[int], sides: int,
             rough: float) -> Shape:
        """Facets between uneven rings of (radius, height), with a colour for each gap."""
        def point(ring: int, side: int) -> Vector:
            side %= sides
            angle = math.tau * (side + 0.3 * wobble(side, ring)) / sides
            radius = rings[ring][0] * (1 + rough * (wobble(side) + 0.6 * wobble(ring, side, 1)))
            return radius * math.sin(angle), rings[ring][1], radius * math.cos(angle)

        for ring, colour in enumerate(colours):
            for side in range(sides):
                a, b = point(ring, side), point(ring, side + 1)
                c, d = point(ring + 1, side + 1), point(ring + 1, side)
                halves = [(a, b, c), (a, c, d)] if rings[ring + 1][0] else [(a, b, c)]
                for half, corners in enumerate(halves):
                    shade = 0.93 + 0.07 * wobble(ring, side, half, 2)
                    self.face(*corners, colour=tuple(shade * part for part in linear(colour)))
        return self
