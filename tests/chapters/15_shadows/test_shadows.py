"""Shadows, against rays traced on the CPU from the camera to the floor, and on to the sun."""

import math
import sys

from harness import case, project, read_png

sys.path.insert(0, str(project.SOURCE / "tests/chapters/13_models"))
from small_models import UVS, Model, png, srgb  # noqa: E402

CHAPTER = "15_shadows"
SIDE, EYE_HEIGHT = 96, 6
SUN = (2 / 7, 6 / 7, 3 / 7)
FLOOR = (-2, 2, -2, 2, 0)  # From and to in x, from and to in z, and the height.
ROOF = (0.5, 1.5, 0.8, 1.6, 2)
MARGIN = 0.08  # A pixel of the floor is 0.05 across, and a texel about 0.03.


def floor_and_roof(scale=1, alpha="OPAQUE"):
    """If the roof is masked, its half with the lower x is a hole."""
    model = Model()
    half_clear = png([[(255, 0, 0, 0)] * 32 + [(255, 0, 0, 255)] * 32])
    roof = model.material(texture={"index": model.texture(half_clear)}, alphaMode=alpha)
    for (x0, x1, z0, z1, y), material in ((FLOOR, model.material()), (ROOF, roof)):
        corners = model.positions([(x0, y, z1), (x1, y, z1), (x1, y, z0), (x0, y, z0)])
        model.add("nodes", scale=[scale] * 3, mesh=model.square(
            {"POSITION": corners, "TEXCOORD_0": model.accessor(UVS)}, material=material))
    return model


def draw(t, chapter, model, *options, scale=1):
    """From straight above, with +X to the right and +Z downwards."""
    (t.tmp / "model.glb").write_bytes(model.glb())
    t.run(chapter, "--model", "model.glb", f"--eye=0,{EYE_HEIGHT * scale},0", "--target=0,0,0",
          "--size", f"{SIDE}x{SIDE}", "--clear-color", "000000", "--frames", 3,
          "--validation", "on", "--screenshot", "frame.png", *options)
    return read_png(t.tmp / "frame.png")


def inside(rectangle, x, z):
    x0, x1, z0, z1, _ = rectangle
    return min(x - x0, x1 - x, z - z0, z1 - z)


def floor_pixels(caster):
    """The pixels that surely show the floor: those in the sun, the shade, and the edge between."""
    lit, shaded, edge = [], [], []
    for row in range(SIDE):
        for column in range(SIDE):
            x, z = ((2 * (along + 0.5) / SIDE - 1) * math.tan(math.radians(22.5)) * EYE_HEIGHT
                    for along in (column, row))
            nearer = 1 - ROOF[4] / EYE_HEIGHT
            if inside(FLOOR, x, z) > MARGIN and inside(ROOF, x * nearer, z * nearer) < -MARGIN:
                way = caster[4] / SUN[1]
                depth = inside(caster, x + way * SUN[0], z + way * SUN[2])
                (shaded if depth > MARGIN else lit if depth < -MARGIN else edge).append(
                    (column, row))
    assert len(lit) > 1000 and len(shaded) > 40
    return lit, shaded, edge


def colours(picture, pixels):
    return {picture.pixel(*pixel) for pixel in pixels}


def assert_shadow(picture, caster):
    """Returns the colours of sun and shade."""
    lit, shaded, _ = floor_pixels(caster)
    [sun], [shade] = colours(picture, lit), colours(picture, shaded)
    assert 0 < sum(shade) < 0.8 * sum(sun)
    return sun, shade


@case(each={"plain": (1,), "tiny": (1e-4,), "huge": (1e4,),
            "16-bit": (1, "--simulate", "no-d32"), "rebuilt": (1, "--simulate", "out-of-date")})
def fall_where_the_geometry_says(t, scale, *options):
    assert_shadow(draw(t, CHAPTER, floor_and_roof(scale), *options, scale=scale), ROOF)


@case()
def fall_through_a_mask_and_not_from_what_is_blended(t):
    sun, _ = assert_shadow(draw(t, CHAPTER, floor_and_roof(alpha="MASK")), (1.0, *ROOF[1:]))
    picture = draw(t, CHAPTER, floor_and_roof(alpha="BLEND"))
    assert colours(picture, sum(floor_pixels(ROOF), [])) == {sun}


@case()
def fall_from_what_is_blended_in_name_only(t):
    model = floor_and_roof(alpha="BLEND")
    model.json["textures"][0]["source"] = model.texture(png([[(255, 0, 0, 255)]]))
    assert_shadow(draw(t, CHAPTER, model), ROOF)


@case()
def are_the_same_far_from_the_origin(t):
    """Floats are half a unit apart out there, and the roof is a unit wide."""
    def picture(place, *options):
        model = floor_and_roof()
        model.add("nodes", children=[0, 1], translation=place)
        (t.tmp / "model.glb").write_bytes(model.glb())
        said = t.run(CHAPTER, "--model", "model.glb", "--size", f"{SIDE}x{SIDE}", "--frames", 1,
                     "--clear-color", "000000", "--screenshot", "frame.png", *options).stderr
        return read_png(t.tmp / "frame.png"), said

    place = (1842022.3, 10, -5173301.2)
    (near, quiet), (far, said) = picture((0, 0, 0)), picture(place)
    assert "far from" not in quiet and "at 1842022.3,11,-5173301.2, so it has been moved" in said
    assert len(near.colours()) > 4
    assert sum(abs(a - b) > 8 for a, b in zip(near.rgb, far.rgb)) < 30

    aimed, said = picture(place, "--target=1842022,10,-5173301")  # In the file's own world.
    assert "rounding may spoil" in said and aimed.pixel(SIDE // 2, SIDE // 2) != (0, 0, 0)


@case()
def come_in_stages(t):
    lit, _, edge = floor_pixels(ROOF)
    soft, hard, acne = (draw(t, CHAPTER, floor_and_roof(), "--show", view)
                        for view in ("lit", "hard", "acne"))
    sun, shade = assert_shadow(hard, ROOF)
    assert colours(draw(t, "14_multisampling", floor_and_roof()), lit) == {sun}
    assert colours(hard, edge) == {sun, shade} < colours(soft, edge)
    blotched = sum(acne.pixel(*pixel) != sun for pixel in lit) / len(lit)
    assert 0.25 < blotched < 0.75


@case()
def map_holds_the_depth_from_the_sun(t):
    """A floor alone: the middle of the map sees its middle, and the corners see nothing."""
    model = Model()
    model.add("nodes", mesh=model.square(
        {"POSITION": model.positions([(-1, 0, 1), (1, 0, 1), (1, 0, -1), (-1, 0, -1)])}))
    picture = draw(t, CHAPTER, model, "--show", "shadow-map")
    assert picture.pixel(0, 0) == picture.pixel(SIDE - 1, SIDE - 1) == (255, 255, 255)
    slope = math.hypot(SUN[0], SUN[2]) / SUN[1]
    for row in (SIDE // 2 - 20, SIDE // 2, SIDE // 2 + 20):
        depth = 0.5 + slope * (0.5 - (row + 0.5) / SIDE)  # The top of the map is the far side.
        assert abs(picture.pixel(SIDE // 2, row)[0] - srgb(depth)) <= 3
