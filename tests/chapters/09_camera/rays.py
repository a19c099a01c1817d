"""What a camera should see, found by following a ray through each pixel. It uses no matrix, so it
shares no mistake with the chapters."""

import math
from collections import namedtuple

from harness import project, read_png

BACKGROUND = (0x33, 0x80, 0xC0)
HALF_VIEW = math.tan(math.radians(45 / 2))
SUN = (2 / 7, 6 / 7, 3 / 7)
AXES = ((1, 0, 0), (0, 1, 0), (0, 0, 1))

Box = namedtuple("Box", "centre half axes", defaults=[AXES])
# `ahead` is along the camera's line of sight, and `local` runs from -1 to 1 across the box.
Hit = namedtuple("Hit", "ahead box normal local")


def dot(a, b):
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a, b):
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def minus(a, b):
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2])


def unit(a):
    return tuple(part / math.hypot(*a) for part in a)


def encode(light):
    return 255 * (12.92 * light if light <= 0.0031308 else 1.055 * light ** (1 / 2.4) - 0.055)


def decode(byte):
    return byte / 255 / 12.92 if byte <= 10 else ((byte / 255 + 0.055) / 1.055) ** 2.4


def lit(colour, normal):
    return [part * (0.3 + 0.7 * max(dot(normal, SUN), 0)) for part in colour]


def enter(box, number, eye, ray):
    offset = minus(eye, box.centre)
    if dot(offset, offset) - dot(offset, ray) ** 2 / dot(ray, ray) > dot(box.half, box.half):
        return None
    starts = [dot(offset, axis) / half for axis, half in zip(box.axes, box.half)]
    steps = [dot(ray, axis) / half or 1e-12 for axis, half in zip(box.axes, box.half)]
    spans = [sorted(((-1 - start) / step, (1 - start) / step))
             for start, step in zip(starts, steps)]
    ahead, side = max((span[0], side) for side, span in enumerate(spans))
    if not 0 < ahead < min(span[1] for span in spans):
        return None
    normal = tuple(-math.copysign(1, steps[side]) * part for part in box.axes[side])
    return Hit(ahead, number, normal, [start + ahead * step for start, step in zip(starts, steps)])


def worst_error(image, boxes, paint, eye, target=(0, 0, 0), step=3):
    """`paint` gives the light for a Hit. Pixels on an edge, where either side is right, are passed
    over."""
    forward = unit(minus(target, eye))
    right = unit((-forward[2], 0, forward[0])) if forward[0] or forward[2] else AXES[0]
    down = cross(forward, right)

    def nearest(x, y):
        across, along = (HALF_VIEW * (2 * place - side) / image.height
                         for place, side in ((x, image.width), (y, image.height)))
        ray = [f + across * r + along * d for f, r, d in zip(forward, right, down)]
        hits = (enter(box, number, eye, ray) for number, box in enumerate(boxes))
        return min(filter(None, hits), default=None)

    errors, painted = [], 0
    for y in range(0, image.height, step):
        for x in range(0, image.width, step):
            hits = [nearest(x + 0.5 + dx, y + 0.5 + dy)
                    for dx, dy in ((0, 0), (-0.2, -0.15), (0.2, -0.15), (0, 0.25))]
            if len({hit and (hit.box, hit.normal) for hit in hits}) == 1:
                expected = [encode(part) for part in paint(hits[0])] if hits[0] else BACKGROUND
                errors += [abs(one - other) for one, other in zip(image.pixel(x, y), expected)]
                painted += bool(hits[0])
    assert painted > 40, "too little is in view to judge"
    return max(errors)


def point(place):
    return ",".join(map(str, place))


def screenshot(t, number, *options, size=(96, 72), frames=1):
    t.run(project.chapter(number), "--size", "{}x{}".format(*size), "--frames", frames,
          "--validation", "on", "--clear-color", "3380C0", "--screenshot", "frame.png", *options)
    return read_png(t.tmp / "frame.png")
