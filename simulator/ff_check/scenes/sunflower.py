"""Where chapter 20's rule puts the copies of a model, and what a ray meets among them."""

from __future__ import annotations

import math
from typing import NamedTuple

from .glb import Glb
from .shadows import face
from .sight import Camera, Vector, along, dot, hit_box

CENTRE = (3, 1, -2)  # Of the model's sphere. It is not the origin, which would hide a slip.
RADIUS = math.sqrt(3)
# A green plate, with a red tower near one corner: each one's middle, from CENTRE, and half size.
PARTS = {"green": ((0, -1, 0), (1, 0, 1)), "red": ((0.65, 0, 0.65), (0.35, 1, 0.35))}
PAINTS = {"green": (0.02, 0.8, 0.02), "red": (0.8, 0.02, 0.02)}


def tower() -> bytes:
    """It is one primitive, so that each instance that is drawn is one copy."""
    model = Glb()
    sides = [[sign * (axis == each) for each in range(3)] for axis in range(3) for sign in (-1, 1)]
    faces = [("green", sides[3]), *(("red", side) for side in sides if side != sides[2])]
    vertices = [(along(CENTRE, face(*PARTS[part], normal)[corner], 1), normal, PAINTS[part])
                for part, normal in faces for corner in (0, 1, 2, 0, 2, 3)]
    attributes = {name: model.accessor(rows)
                  for name, rows in zip(("POSITION", "NORMAL", "COLOR_0"), zip(*vertices))}
    model.root(mesh=model.mesh({"attributes": attributes,
                                "material": model.material((1, 1, 1), lit=True)}))
    return model.file()


def turned(vector: Vector, angle: float) -> Vector:
    x, y, z = vector
    return x * math.cos(angle) + z * math.sin(angle), y, z * math.cos(angle) - x * math.sin(angle)


class Copy(NamedTuple):
    centre: Vector
    angle: float
    scale: float

    def hit(self, start: Vector, ray: Vector) -> list[tuple[float, str]]:
        """How far along the ray each part is met."""
        away = along(start, self.centre, -1)
        if dot(away, away) - dot(away, ray) ** 2 / dot(ray, ray) > (self.scale * RADIUS) ** 2:
            return []
        start, ray = (along((0, 0, 0), turned(vector, -self.angle), 1 / self.scale)
                      for vector in (away, ray))
        return [(hit.distance, part) for part, (middle, half) in PARTS.items()
                if (hit := hit_box(along(start, middle, -1), ray, half))]

    def is_in_view(self, camera: Camera, aspect: float) -> bool:
        x, y, z = (dot(along(self.centre, camera.eye, -1), axis) for axis in camera.axes)
        return all((abs(side) - slope * z) / math.hypot(1, slope) <= self.scale * RADIUS
                   for side, slope in ((x, aspect / camera.lens), (y, 1 / camera.lens)))


def copies(count: int) -> list[Copy]:
    return [Copy(along(CENTRE, (math.cos(2.399963 * n), 0, math.sin(2.399963 * n)),
                       2 * RADIUS * math.sqrt(n)), n, 1 - 0.5 * (0.7548777 * n % 1))
            for n in range(count)]


def part_seen(field: list[Copy], start: Vector, ray: Vector) -> str:
    return min((hit for copy in field for hit in copy.hit(start, ray)), default=(0, ""))[1]
