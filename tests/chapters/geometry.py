"""What chapters 6 to 8 should draw, worked out on the CPU from their description alone.

A shape is a list of triangles, and a triangle is three (x, y, linear colour) corners. The origin
is the middle of the picture, y points down, and one unit is half of the picture's shorter side.
"""

import math

# Out of 255. It allows for a GPU's rounding of vertex positions and of the sRGB curve.
TOLERANCE = 2
# In pixels. Closer to an edge than this, either side may be right.
MARGIN = 1.5

RED, YELLOW, GREEN, CYAN = (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 1, 1)
BLUE, MAGENTA, WHITE = (0, 0, 1), (1, 0, 1), (1, 1, 1)
HEXAGON_RADIUS = 0.8


def triangle():
    return [[(0, -0.6, RED), (0.7, 0.6, GREEN), (-0.7, 0.6, BLUE)]]


def hexagon(degrees):
    """A colour wheel with red on the right, turned clockwise."""
    def corner(index):
        angle = math.radians(degrees + 60 * index)
        return (HEXAGON_RADIUS * math.cos(angle), HEXAGON_RADIUS * math.sin(angle),
                (RED, YELLOW, GREEN, CYAN, BLUE, MAGENTA)[index % 6])

    return [[(0, 0, WHITE), corner(index), corner(index + 1)] for index in range(6)]


def encode(light):
    return 255 * (12.92 * light if light <= 0.0031308 else 1.055 * light ** (1 / 2.4) - 0.055)


def depth_inside(start, end, x, y):
    """How far a point is to the right of a clockwise edge."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    return (dx * (y - start[1]) - dy * (x - start[0])) / math.hypot(dx, dy)


def expected_colour(shape, background, x, y, margin):
    """None for a point too near an edge."""
    for a, b, c in shape:
        opposites = [(a, b, c), (b, c, a), (c, a, b)]
        depths = [depth_inside(start, end, x, y) for _, start, end in opposites]
        if min(depths) > margin:
            weights = [depth / depth_inside(start, end, *corner[:2])
                       for depth, (corner, start, end) in zip(depths, opposites)]
            return [encode(sum(weight * corner[2][channel]
                               for weight, corner in zip(weights, (a, b, c))))
                    for channel in range(3)]
        if min(depths) > -margin:
            return None
    return background


def points(image):
    """Every other pixel each way, as its position in units, its colour, and MARGIN in units."""
    unit = min(image.width, image.height) / 2
    for y in range(0, image.height, 2):
        for x in range(0, image.width, 2):
            yield ((x + 0.5 - image.width / 2) / unit, (y + 0.5 - image.height / 2) / unit,
                   image.pixel(x, y), MARGIN / unit)


def worst_error(image, shape, background):
    errors, coloured = [], 0
    for x, y, actual, margin in points(image):
        if expected := expected_colour(shape, background, x, y, margin):
            errors += [abs(one - other) for one, other in zip(actual, expected)]
            coloured += expected is not background
    assert coloured > 100, "the picture is too small to judge"
    return max(errors)


def shows_a_regular_hexagon(image, background):
    """At any angle, it covers its inner circle and nothing beyond its outer one."""
    inner = HEXAGON_RADIUS * math.cos(math.radians(30))
    return all(math.hypot(x, y) > inner - margin if colour == background
               else math.hypot(x, y) < HEXAGON_RADIUS + margin
               for x, y, colour, margin in points(image))
