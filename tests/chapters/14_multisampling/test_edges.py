"""Edges, against the samples that the geometry covers."""

import math
import sys

from harness import case, project, read_png

sys.path.insert(0, str(project.SOURCE / "tests/chapters/13_models"))
from small_models import Model, srgb  # noqa: E402

CHAPTER = "14_multisampling"
SIDE, DISTANCE, TURN = 64, 1.5, math.radians(2.5)
UNIT = SIDE / 2 / (DISTANCE * math.tan(math.radians(22.5)))  # In pixels.
# Vulkan's standard sample locations.
SAMPLES = {1: [(0.5, 0.5)], 4: [(0.375, 0.125), (0.875, 0.375), (0.125, 0.625), (0.625, 0.875)]}
MARGIN = 0.07  # In pixels. A GPU may round a corner to a sixteenth of one.


def turned_square(colour=(1, 1, 1, 1)):
    model = Model()
    model.add("nodes", mesh=model.square(material=model.material(colour)),
              rotation=(0, 0, math.sin(TURN / 2), math.cos(TURN / 2)))
    return model


def draw(t, model, *options):
    (t.tmp / "model.glb").write_bytes(model.glb())
    result = t.run(CHAPTER, "--model", "model.glb", f"--eye=0,0,{DISTANCE}", "--target=0,0,0",
                   "--show", "color", "--size", f"{SIDE}x{SIDE}", "--clear-color", "000000",
                   "--frames", 3, "--validation", "on", "--screenshot", "frame.png", *options)
    return read_png(t.tmp / "frame.png"), result.stdout


def on_the_square(x, y):
    """A place in the picture, along the square's own axes, in pixels."""
    right, up = x - SIDE / 2, SIDE / 2 - y
    return (right * math.cos(TURN) + up * math.sin(TURN),
            up * math.cos(TURN) - right * math.sin(TURN))


def inside(x, y):
    return 0.4 * UNIT - max(map(abs, on_the_square(x, y)))


def shares(samples, depth_inside):
    """Each pixel that leaves no doubt, and the share of its samples that is inside."""
    for y in range(SIDE):
        for x in range(SIDE):
            depths = [depth_inside(x + right, y + down) for right, down in SAMPLES[samples]]
            if min(map(abs, depths)) > MARGIN:
                yield x, y, sum(depth > 0 for depth in depths) / samples


def assert_shares(picture, samples, depth_inside):
    """Of red. Vulkan lets a resolve average the light, or else its sRGB encoding."""
    expected = list(shares(samples, depth_inside))
    assert {share for *_, share in expected} == {part / samples for part in range(samples + 1)}
    errors = [max(abs(picture.pixel(x, y)[0] - encode(share)) for x, y, share in expected)
              for encode in (srgb, lambda share: 255 * share)]
    assert min(errors) <= 2, errors


@case(each={"one": (1, "--samples", 1), "four": (4,), "rebuilt": (4, "--simulate", "out-of-date"),
            "least-limits": (4, "--samples", 64, "--simulate", "least-limits")})
def are_as_bright_as_their_samples_are_covered(t, samples, *options):
    picture, _ = draw(t, turned_square(), *options)
    assert_shares(picture, samples, inside)
    assert (picture.colours() == {(0, 0, 0), (255, 255, 255)}) == (samples == 1)


@case()
def are_blended_where_one_surface_passes_through_another(t):
    """Only a depth for each sample can find this edge, which belongs to no triangle."""
    model = turned_square((1, 0, 0, 1))
    tilted = [(-0.2, -0.9, -0.1), (0.2, -0.9, 0.1), (0.2, 0.9, 0.1), (-0.2, 0.9, -0.1)]
    model.add("nodes", rotation=(0, 0, math.sin(TURN / 2), math.cos(TURN / 2)), mesh=model.square(
        {"POSITION": model.positions(tilted)}, material=model.material((0, 1, 0, 1))))

    def on_the_red_side(x, y):
        across, along = on_the_square(x, y)
        return -across if abs(across) < 6 and abs(along) < 18 else 0  # Elsewhere, no opinion.

    assert_shares(draw(t, model)[0], 4, on_the_red_side)


@case()
def a_count_that_is_not_on_offer_falls_back(t):
    _, text = draw(t, turned_square(), "--samples", 3, "--simulate", "least-limits")
    assert "1 a pixel, as 3 is not on offer: this GPU has 1, 4" in text and "no resolve" in text


@case(display=False)
def a_count_that_is_no_count_is_refused(t):
    for text in ("0", "65", "-4", "4x", "{}", "99999999999999999999999"):
        assert "--samples takes" in t.run(CHAPTER, "--samples", text, status=2).stderr
