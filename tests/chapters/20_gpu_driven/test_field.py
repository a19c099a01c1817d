"""What a field looks like, however it is culled and bound."""

import math

from fields import FLAT, SIDE, WHITE, Samples, draw, every_kind_of_part, kept, tiles
from harness import case, project

WAYS = {"by_material": ("off", "bound for each material: --bindless is off"),
        "bindless": ("auto", "bound once, as an array")}
each_way = case(each=WAYS, labels=lambda bindless, _: ["current"] * (bindless == "auto"))
SUN = "--sun=1,1,2"


@each_way
def one_copy_is_chapter_18s_picture(t, bindless, said):
    model = every_kind_of_part()
    pictures = set()
    for view in ("lit", "sunlight", "shadow-map", "acne"):
        picture, result = draw(t, 20, model, SUN, "--show", view, "--bindless", bindless)
        assert picture == draw(t, 18, model, SUN, "--show", view)[0], view
        assert f"8, {said}" in result.stdout and kept(result) == (1, 1)
        pictures.add(picture)
    assert len(pictures) == 4


@each_way
def culling_changes_no_pixel(t, bindless, _):
    """From low down, where the glass of one copy lies over that of others."""
    options = (every_kind_of_part(), SUN, "--copies", 150, "--eye=3,1,9", "--bindless", bindless)
    culled, result = draw(t, 20, *options)
    assert all(3 < count < 75 for count in kept(result))
    whole, result = draw(t, 20, *options, "--culling", "off")
    assert culled == whole and kept(result) == (150, 150)
    featureless, result = draw(t, 20, *options, "--simulate", "no-features")
    assert culled == featureless and "8 for the camera: this GPU lacks multi-draw" in result.stdout
    assert ("lacks descriptor indexing" in result.stdout) == (bindless == "auto")


@case()
def a_copy_out_of_view_casts_its_shadow_into_it(t):
    """Each is a cross on a floor. The second stands between the sun and the first one's floor."""
    model = Samples()
    square = model.plane(model.surface(WHITE, 0, 1, doubleSided=True))
    model.add("nodes", mesh=square, scale=(2.5, 2.5, 2.5), **FLAT)
    for rotation in ((0, 0, 0, 1), (0, 1, 0, 1)):
        model.add("nodes", mesh=square, scale=(2.5, 2.5, 2.5), translation=(0, 1, 0),
                  rotation=rotation)
    options = (model, "--eye=-0.5,0.3,0.51", "--target=-0.5,0,0.5", "--sun=-2.05,1,1.84", "--show",
               "sunlight")
    assert min(draw(t, 20, *options)[0].rgb) > 100
    culled, result = draw(t, 20, *options, "--copies", 60)
    assert kept(result)[0] == 1 < kept(result)[1] < 60
    assert culled.pixel(SIDE // 2, SIDE // 2) == (0, 0, 0)
    assert culled == draw(t, 20, *options, "--copies", 60, "--culling", "off")[0]


@case()
def what_lies_off_the_shadow_map_is_lit(t):
    """Floors at one height shade nothing, and these reach far past the map on every side."""
    model = Samples()
    model.add("nodes", mesh=model.plane(model.surface(WHITE, 0, 1)), **FLAT)
    picture, _ = draw(t, 20, model, "--copies", 60, "--eye=0,22,0.1", "--sun=2,1,0", "--show",
                      "sunlight", "--clear-color", "FFFFFF", "--samples", 1)
    assert 100 < min(picture.rgb) < 255


@case()
def frozen_shows_from_outside_what_was_kept(t):
    model, copies, half = Samples(), 30, math.radians(22.5)
    model.add("nodes", mesh=model.sphere(model.surface(WHITE, 0, 1), steps=8))
    radius = 0.45 * math.sqrt(3)
    picture, result = draw(t, 20, model, "--copies", copies, "--culling", "frozen", "--show",
                           "color", "--size", "200x200", "--samples", 1)
    up, back = (radius * (1 + 2 * math.sqrt(copies - 1)) * part for part in (2.2, 1.3))
    away, count = math.hypot(up, back), 0
    for n in range(copies):
        x, z = (2 * radius * math.sqrt(n) * part(2.399963 * n) for part in (math.cos, math.sin))
        size = radius * (1 - 0.5 * (0.7548777 * n % 1))
        # The first camera is at z = 5. Only its sides and its near plane cut the field.
        in_view = (5 - z) * math.sin(half) - abs(x) * math.cos(half) >= -size and z - size < 5
        scale = 100 / math.tan(half) / (away - z * back / away)
        found = picture.pixel(int(100 + scale * x), int(100 + scale * z * up / away))
        assert found == ((255, 255, 255) if in_view else (0, 0, 0)), n
        count += in_view
    assert 5 < count == kept(result)[0] < 25


@case()
def frozen_stays_so_while_the_orbit_goes_on(t):
    options = (None, "--copies", 300, "--size", "48x48", "--show", "color")
    first, result = draw(t, 20, *options, "--culling", "frozen")
    assert draw(t, 20, *options, "--culling", "frozen", "--frames", 12)[0] == first
    assert kept(draw(t, 20, *options, "--frames", 12)[1])[0] != kept(result)[0]


@case(labels=["current"])
def a_model_that_is_too_much_for_the_array_binds_for_each_material(t):
    """The least limit is 16, of which the shadow map and the environment take four."""
    for textures in (12, 13):
        (t.tmp / f"{textures}.glb").write_bytes(tiles(textures).glb())
    picture, result = draw(t, 20, tiles(12), "--model", "13.glb", "--model", "12.glb", "--model",
                           "13.glb", "--simulate", "least-limits", "--show", "color")
    assert result.stdout.count("12, bound once") == 2
    assert result.stdout.count("13, bound for each material: this GPU binds only 12 at once") == 2
    assert picture == draw(t, 18, tiles(13), "--show", "color")[0]


@case(labels=["sanitize"])
def later_models_make_fields_of_their_own(t):
    (t.tmp / "empty.gltf").write_text('{"asset": {"version": "2.0"}}')
    (t.tmp / "parts.glb").write_bytes(every_kind_of_part().glb())
    huge = tiles(2)
    huge.add("nodes", mesh=0, scale=(1e15, 1e15, 1e15))
    (t.tmp / "huge.glb").write_bytes(huge.glb())
    picture, result = draw(t, 20, tiles(3), "--copies", 9, "--model", "empty.gltf", "--model",
                           "parts.glb", "--model", "huge.glb", "--simulate", "transfer-family")
    assert "9 copies of huge.glb reach past" in result.stderr
    assert "parts in each: 0" in result.stdout
    assert picture == draw(t, 20, every_kind_of_part(), "--copies", 9)[0]


@case(display=False, labels=["sanitize"])
def wrong_options_are_named(t):
    counts = [("--copies", count) for count in (0, -3, 2.5, "many", 1000001, 10 ** 30)]
    for option, value in [*counts, ("--culling", "{}"), ("--bindless", "on")]:
        said = t.run(project.chapter(20), f"{option}={value}", status=2).stderr
        assert f"{option} takes" in said and f"not '{value}'" in said


@case()
def too_many_triangles_are_refused(t):
    model = Samples()
    model.sphere(model.surface(WHITE, 0, 1), steps=20)  # 800 triangles.
    (t.tmp / "model.glb").write_bytes(model.glb())
    said = t.run(project.chapter(20), "--model", "model.glb", "--copies", 1000000,
                 "--size", "64x64", "--validation", "on", status=1).stderr
    assert "1000000 copies of model.glb" in said and "--copies 625000 or fewer" in said
