"""What a camera should see, by casting rays, and how well a picture agrees with that."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import Callable, NamedTuple, Optional

from ..pictures import Picture

Vector = Sequence[float]  # A place, a direction, or a colour in linear light.

LINEAR = [x / 12.92 if x <= 0.04045 else ((x + 0.055) / 1.055) ** 2.4
          for x in (level / 255 for level in range(256))]
COLUMNS, ROWS = 61, 47  # Of rays. Primes, so that they fall in step with no pattern.


def along(start: Vector, direction: Vector, distance: float) -> Vector:
    return [a + distance * b for a, b in zip(start, direction)]


def times(a: Vector, b: Vector) -> Vector:
    return [x * y for x, y in zip(a, b)]


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(a: Vector) -> Vector:
    return along((0, 0, 0), a, 1 / math.hypot(*a))


def near(seen: Vector, wanted: Vector, slack: float = 0.04) -> bool:
    return all(abs(a - b) <= slack for a, b in zip(seen, wanted))


def middle_colour(colours: Sequence[Vector]) -> Vector:
    return [median(channel) for channel in zip(*colours)]


def colour_at(picture: Picture, x: float, y: float) -> Vector:
    """Off the picture, that of the nearest pixel."""
    column, row = min(max(int(x), 0), picture.width - 1), min(max(int(y), 0), picture.height - 1)
    return [LINEAR[channel[row * picture.width + column]] for channel in picture.channels]


@dataclass(frozen=True)
class Camera:
    eye: Vector
    target: Vector = (0, 0, 0)
    lens: float = 1 / math.tan(math.radians(45 / 2))

    @cached_property
    def axes(self) -> tuple[Vector, Vector, Vector]:
        ahead = unit(along(self.target, self.eye, -1))
        right = unit(cross(ahead, (0, 1, 0)))
        return right, cross(right, ahead), ahead

    def ray(self, x: float, y: float) -> Vector:
        """The picture's top is at y = 1, and x goes to the right in the same units."""
        return [x * right + y * up + self.lens * ahead for right, up, ahead in zip(*self.axes)]

    def pixel(self, picture: Picture, point: Vector) -> tuple[float, float]:
        right, up, ahead = (dot(along(point, self.eye, -1), axis) for axis in self.axes)
        scale = self.lens / ahead * picture.height / 2
        return picture.width / 2 + scale * right, picture.height / 2 - scale * up

    def sees(self, picture: Picture, point: Vector) -> Vector:
        return colour_at(picture, *self.pixel(picture, point))


class Hit(NamedTuple):
    distance: float
    normal: Vector
    point: Vector


def hit_box(eye: Vector, ray: Vector, half: Vector, far_side: bool = False) -> Hit | None:
    """The box is centred on the origin. With no thickness, it is a rectangle."""
    enters, leaves = (0.0, 0), (math.inf, 0)
    for axis in range(3):
        step = ray[axis] or 1e-12
        one, other = (-half[axis] - eye[axis]) / step, (half[axis] - eye[axis]) / step
        enters, leaves = max(enters, (min(one, other), axis)), min(leaves, (max(one, other), axis))
    if enters[0] > leaves[0]:
        return None
    distance, axis = leaves if far_side else enters
    sign = 1 if (ray[axis] > 0) == far_side else -1
    return Hit(distance, tuple(sign * (each == axis) for each in range(3)),
               along(eye, ray, distance))


class Surface(NamedTuple):
    face: object  # All of a face gets the same light.
    paint: Vector


View = Callable[[float, float], Optional[Surface]]  # What is at each x and y of Camera.ray.


def grid(picture: Picture) -> Iterator[tuple[float, float, Vector]]:
    for row in range(ROWS):
        for column in range(COLUMNS):
            x = int((column + 0.5) * picture.width / COLUMNS) + 0.5
            y = int((row + 0.5) * picture.height / ROWS) + 0.5
            yield ((2 * x - picture.width) / picture.height, 1 - 2 * y / picture.height,
                   colour_at(picture, x, y))


class Fit(NamedTuple):
    share: float  # Of the rays that hit something, those that find the right colour.
    worst: float  # The same, on the worst of the larger faces.
    light: Vector

    @property
    def good(self) -> bool:
        """Something that the reader has added may be in the way of a part."""
        return self.share >= 0.8 and self.worst >= 0.6


Samples = list[tuple[Vector, Vector]]  # What was seen, and the paint.


def light_on(samples: Samples) -> Vector:
    """Zero for a channel that the paint is too dark to tell of."""
    return [median([seen[channel] / paint[channel] for seen, paint in samples
                    if paint[channel] > 0.08] or [0]) for channel in range(3)]


def agreeing(samples: Samples, tint: Vector) -> int:
    """Each face may have a light of any strength, but of much the same tint as the others'."""
    own = light_on(samples)
    strengths = [mine / usual for mine, usual in zip(own, tint) if mine and usual]
    if not strengths or max(own) < 0.01 or max(strengths) > 2 * min(strengths):
        return 0
    light = [mine or usual * strengths[0] for mine, usual in zip(own, tint)]
    return sum(near(seen, times(paint, light), 0.002 + 0.045 * max(light))
               for seen, paint in samples)


def fit(picture: Picture, view: View) -> Fit:
    faces: dict[object, Samples] = defaultdict(list)
    for x, y, seen in grid(picture):
        if surface := view(x, y):
            faces[surface.face].append((seen, surface.paint))
    everything = [sample for samples in faces.values() for sample in samples]
    if not everything:
        return Fit(0, 0, (0, 0, 0))
    # Every face has a say in the tint, at full strength, however dim it is.
    lights = [(light_on(samples), len(samples)) for samples in faces.values()]
    tint = [median([light[channel] / max(light) for light, count in lights if light[channel]
                    for _ in range(count)] or [0]) for channel in range(3)]
    counts = [(agreeing(samples, tint), len(samples)) for samples in faces.values()]
    return Fit(sum(right for right, _ in counts) / len(everything),
               min(right / count if count > len(everything) / 12 else 1 for right, count in counts),
               light_on(everything))


def diagnose(picture: Picture, right: View, slips: dict[str, View], otherwise: str) -> str:
    """Nothing if the picture is right, or else the hint of the slip that explains it best."""
    found = fit(picture, right)
    if found.good and found.share > 0.9:
        return ""
    share, hint = max(((fit(picture, view).share, hint) for hint, view in slips.items()),
                      default=(0, ""))
    if share > max(0.6, found.share + 0.1):
        return hint
    return "" if found.good else otherwise


def soft_share(picture: Picture, camera: Camera,
               crossings: Sequence[tuple[Vector, Vector]]) -> float:
    """Of lines that each cross an edge, the share with a pixel between the two ends' colours."""
    soft = 0
    for ends in crossings:
        start, end = (camera.pixel(picture, point) for point in ends)
        steps = int(math.dist(start, end)) + 2
        line = [sum(colour_at(picture, *along(start, along(end, start, -1), step / steps)))
                for step in range(steps + 1)]
        low, high = sorted((line[0], line[-1]))
        soft += any(0.1 * (high - low) < value - low < 0.9 * (high - low) for value in line)
    return soft / len(crossings)
