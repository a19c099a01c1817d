"""Exposure, bloom, the sky and the views, which chapter 18 keeps."""

import sys

from developing import SIDE, Model, developed, draw, near, pixel_at, srgb
from harness import case, project
from small_models import textured_square

UNLIT = {"KHR_materials_unlit": {}}
NIGHT = "--sun=0,-1,0"


def wall(model, **material):
    """It fills the picture, so that bloom changes nothing."""
    model.add("nodes", mesh=model.square(material=model.material(**material)), scale=(9, 9, 9))
    return model


def glowing(strength):
    return {"colour": (0, 0, 0, 1), "emissiveFactor": (1, 0.5, 0.125),
            "extensions": {"KHR_materials_emissive_strength": {"emissiveStrength": strength}}}


@case(each=[17, 18])
def each_stop_doubles_the_light(t, number):
    light = (0.18, 0.05, 0.7)
    model = wall(Model(), colour=(*light, 1), extensions=UNLIT)
    for stops, *machine in ((0,), (-2.5, "--simulate", "unorm-only"), (30,)):
        picture, _ = draw(t, number, model, f"--exposure={stops}", *machine)
        expected = [developed(part, stops) for part in light]
        assert all(near(colour, expected, 1) for colour in picture.colours()), stops


@case(each=[17, 18])
def light_goes_past_one_by_its_strength(t, number):
    for strength in (2, 24):
        picture, _ = draw(t, number, wall(Model(), **glowing(strength)), NIGHT, "--exposure=-4")
        assert near(picture.pixel(48, 48), [developed(strength * part, -4)
                                            for part in (1, 0.5, 0.125)])


@case()
def what_is_bright_blooms_evenly(t):
    def beside(strength):
        model = wall(Model(), colour=(0, 0, 0, 1), extensions=UNLIT)
        model.add("nodes", mesh=model.square(material=model.material(**glowing(strength))),
                  translation=(0, 0, 0.1))
        picture, _ = draw(t, 17, model, NIGHT)
        for gap in (2, 10):
            ring = [picture.pixel(x, y) for far in (57 + gap, 38 - gap)
                    for x, y in ((far, 48), (48, far))]
            assert all(near(colour, ring[0], 4) for colour in ring), ring
        return [picture.pixel(57 + gap, 48)[0] for gap in (2, 10, 30)]

    faint, (nearest, middle, farthest) = beside(0.2), beside(100)
    assert max(faint) <= 4 and nearest > middle > farthest and nearest > 100


@case(each=[17, 18])
def base_colour_and_clear_colour_are_exact(t, number):
    model = textured_square()
    colour = (0.01, 0.2, 0.9)
    model.cell("plain", [0] * 3, mesh=model.square(material=model.material((*colour, 1))))
    model.cell("lamp", [0] * 3, mesh=model.square(material=model.material(**glowing(1e30))))
    for view, machine in (("color", "ordinary"), ("color", "unorm-only"), ("lit", "ordinary")):
        picture, _ = draw(t, number, model, "--show", view, "--clear-color", "0380FE",
                          "--exposure", 3, "--simulate", machine)
        assert {picture.pixel(x, 48) for x in range(SIDE)} == {(0x03, 0x80, 0xFE)}
        if view == "color":
            assert picture.pixel(*pixel_at(-1.7, 1.7)) == (255, 0, 0)
            assert near(picture.pixel(*pixel_at(-0.5, 1.5)), map(srgb, colour), 1)
            assert picture.pixel(*pixel_at(0.5, 1.5)) == (0, 0, 0)


@case(each=[17, 18])
def the_sky_follows_the_sun(t, number):
    def brightness(sun):
        picture, _ = draw(t, number, textured_square(), f"--sun={sun}", "--exposure=-2")
        return [sum(picture.pixel(x, 36)) for x in (24, 72)]

    (left, dim), (faint, right) = brightness("-1,0.5,-5"), brightness("1e-30,5e-31,-5e-30")
    assert left > dim + 150 and right > faint + 150 and min(dim, faint) > 0


@case(each=["depth", "normals", "shadow-map"])
def shows_what_chapter_15_shows_in(t, view):
    model = textured_square()
    model.add("nodes", mesh=model.square(), rotation=(-0.3, 0.2, 0, 0.9), scale=(3, 3, 3))
    options = ("--show", view, "--clear-color", "3380C0", "--samples", 1)
    expected, _ = draw(t, 15, model, *options)
    assert len(expected.colours()) > 2
    for number in (17, 18):
        picture, _ = draw(t, number, model, *options, "--sun=2,6,3")
        assert near(picture.rgb, expected.rgb, 1)


@case(each=[17, 18])
def shadows_go_through_their_stages(t, number):
    model = wall(Model())
    model.add("nodes", mesh=model.square(), translation=(0, 0, 1))
    lit, hard, acne = (draw(t, number, model, "--sun=1,1,1", "--show", view)[0]
                       for view in ("lit", "hard", "acne"))
    assert sum(lit.pixel(*pixel_at(-1, -1))) < sum(lit.pixel(*pixel_at(1, -1))) - 100
    assert lit != hard and sum(acne.rgb) < 0.97 * sum(hard.rgb)


@case()
def a_new_monitor_gets_the_same_picture(t):
    still = ("--eye=3,1,9", "--frames", 8)
    usual, _ = draw(t, 18, None, *still)
    moved, result = draw(t, 18, None, *still, "--simulate", "new-monitor")
    assert "rebuild" in result.stdout and near(moved.rgb, usual.rgb, 1)
    assert len(usual.colours()) > 500


@case(each=[17, 18])
def the_built_in_scene_needs_no_note(t, number):
    assert "note:" not in draw(t, number, None)[1].stderr


@case(display=False)
def refuses_wrong_values(t):
    for option in ("--exposure=bright", "--exposure=31", "--exposure=nan", "--exposure=1,5",
                   "--exposure=", "--sun=0,0,0", "--sun=1,2", "--show=sunlight"):
        assert option.split("=")[0] in t.run(project.chapter(17), option, status=2).stderr


@case(display=False)
def the_built_in_scene_is_what_its_script_writes(t):
    t.run(sys.executable, "-B", project.SOURCE / "tools/scene", "--dusk", "scene.glb")
    committed = (project.SOURCE / "chapters/17_hdr/dusk.glb").read_bytes()
    assert (t.tmp / "scene.glb").read_bytes() == committed, "run python3 tools/scene --dusk"
