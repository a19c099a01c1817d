"""What surfaces do with the light of the sun and the sky."""

from harness import case, project
from shading import (EYE, SIDE, UNIT, UVS, Samples, developed, draw, near, pixel_at, radiance,
                     srgb, sunlight, unit)

GOLD, WHITE, UP = (0.9, 0.6, 0.2), (1, 1, 1), (0, 0, 1)
TEXEL = (200, 90, 220)
X, Y, Z = (2 * byte / 255 - 1 for byte in TEXEL)
OLDER = "KHR_materials_pbrSpecularGlossiness"


def check_sunlight(t, model, suns=((0.3, 0.3, 1), (-3, 1, 1)), within=2):
    """Each cell expects a colour, metal and roughness, and a normal."""
    for sun in suns:
        picture, result = draw(t, 18, model, "--show", "sunlight", "--exposure", 2,
                               "--sun={},{},{}".format(*sun))
        for name, x, y, ((surface, normal), *_) in model.expected:
            for right, up in ((0, 0), (-0.25, 0.2), (0.2, -0.25), (-0.1, -0.1)):
                column, row = pixel_at(x + right, y + up)
                point = ((column + 0.5 - SIDE / 2) / UNIT, (SIDE / 2 - row - 0.5) / UNIT, 0)
                to_eye = unit([eye - here for eye, here in zip(EYE, point)])
                light = sunlight(*surface, unit(normal), to_eye, unit(sun))
                expected = [srgb(min(part, 1)) for part in light]
                found = picture.pixel(column, row)
                assert near(found, expected, within), (name, sun, found, expected)
    return result


@case()
def sunlight_is_that_of_appendix_b(t):
    model = Samples()
    for roughness in (1, 0.5, 0.25, 0.1):
        for metallic in (0, 1, 0.5):
            surface = (GOLD, metallic, roughness)
            model.cell(surface, (surface, UP), mesh=model.plane(model.surface(*surface)))
    mapped = model.surface(GOLD, 0.8, 0.9, model.flat(7, 128, 102), emissiveFactor=WHITE,
                           occlusionTexture=model.flat(0, 0, 0))
    model.cell("textured", ((GOLD, 0.8 * 0.4, 0.9 * 128 / 255), UP), mesh=model.plane(mapped))
    model.cell("no material", ((WHITE, 1, 1), UP), mesh=model.square())
    assert check_sunlight(t, model).stderr == ""


@case()
def a_model_is_lit_from_the_front_unless_the_sun_is_moved(t):
    model = Samples()
    model.cell("front", WHITE, mesh=model.plane(model.surface(WHITE, 0, 1)))
    (_, x, y, _), = model.expected
    picture, _ = draw(t, 18, model, "--show", "sunlight")
    assert min(picture.pixel(*pixel_at(x, y))) > srgb(0.5)


@case()
def normal_maps_bend_it_with_and_without_tangents(t):
    model, surface = Samples(), (GOLD, 0.3, 0.6)

    def cell(name, normal, tangent=None, use=None, node=None, **attributes):
        material = model.surface(*surface, normalTexture=model.flat(*TEXEL, **(use or {})),
                                 doubleSided=True)
        model.cell(name, (surface, normal), mesh=model.plane(material, tangent, **attributes),
                   **(node or {}))

    mirrored = [(1 - u, v) for u, v in UVS]
    for tangent in (None, (1, 0, 0, 1)):
        cell("plain", (X, Y, Z), tangent)
        cell("scaled", (X / 2, Y / 2, Z), tangent, {"scale": 0.5})
        cell("mirrored node", (-X, Y, Z), tangent, node={"scale": (-1, 1, 1)})
        cell("from behind", (X, -Y, Z), tangent, node={"rotation": (0, 1, 0, 0)})
    cell("the file's tangents win", (-Y, X, Z), (0, 1, 0, 1))
    cell("left-handed", (X, -Y, Z), (1, 0, 0, -1))
    cell("mirrored coordinates", (-X, Y, Z), TEXCOORD_0=mirrored)
    cell("second set", (-X, Y, Z), use={"texCoord": 1}, TEXCOORD_1=mirrored)
    cell("transformed", (X, -Y, Z),
         use={"extensions": {"KHR_texture_transform": {"scale": (1, -1)}}})
    cell("no direction", UP, TEXCOORD_0=[(0, 0)] * 4)
    check_sunlight(t, model)


@case()
def specular_glossiness_is_converted(t):
    model = Samples()

    def cell(surface, **older):
        material = model.add("materials", extensions={OLDER: older})
        model.cell(older, (surface, UP), mesh=model.plane(material))

    gold = [srgb(part) for part in GOLD]
    cell((GOLD, 0, 0.7), diffuseFactor=(*GOLD, 1), specularFactor=[0.04] * 3, glossinessFactor=0.3)
    cell((GOLD, 1, 0.7), diffuseFactor=(0, 0, 0, 1), specularFactor=GOLD, glossinessFactor=0.3)
    cell((GOLD, 0, 0.8), diffuseTexture=model.flat(*gold),
         specularGlossinessTexture=model.flat(56, 56, 56, 51))
    cell((GOLD, 1, 0.8), diffuseFactor=(0, 0, 0, 1), glossinessFactor=0.5,
         specularGlossinessTexture=model.flat(*gold, 102))
    assert "converted to metal and roughness" in check_sunlight(t, model, within=3).stderr


@case()
def maps_that_cannot_be_used_are_left_out(t):
    model = Samples()
    broken = {"index": model.texture(b"not a picture")}
    model.cell("damaged", ((GOLD, 0, 0.7), UP),
               mesh=model.plane(model.surface(GOLD, 1, 0.7, broken, normalTexture=broken)))
    apart = model.surface(GOLD, 1, 0.7, model.flat(255, 255, 255),
                          normalTexture=model.flat(*TEXEL, texCoord=1))
    model.cell("apart", ((GOLD, 1, 0.7), UP), mesh=model.plane(apart, TEXCOORD_1=UVS))
    said = check_sunlight(t, model, suns=[(1, 2, 3)]).stderr
    assert "images[0]" in said and "a normal map has coordinates of its own" in said
    assert "images[0]" not in draw(t, 15, model)[1].stderr  # It has no use for that image.


@case()
def only_whole_materials_are_checked_in_full(t):
    def spoilt(tangents, **material):
        model = Samples()
        model.plane(model.add("materials", **{"normalTexture": model.flat(*TEXEL), **material}),
                    TANGENT=tangents)
        return model

    good = [(1, 0, 0, 1)] * 4
    for words, model in {
            "3 tangents for 4 vertices": spoilt(good[:3]),
            "tangents": spoilt([(1, 0, 0)] * 4),
            "roughnessFactor should be a number": spoilt(
                good, pbrMetallicRoughness={"roughnessFactor": "matt"}),
            "specularFactor should be 3 numbers": spoilt(
                good, extensions={OLDER: {"specularFactor": [1]}})}.items():
        draw(t, 13, model)
        assert words in t.run(project.chapter(18), "--model", "model.glb", status=1).stderr


def white_spheres(t):
    (t.tmp / "white.hdr").write_bytes(radiance([[(0.25, 0.25, 0.25)] * 2]))
    model = Samples()
    for roughness in (0, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 1):
        for metallic in (0, 1):
            model.cell((metallic, roughness), WHITE,
                       mesh=model.sphere(model.surface(WHITE, metallic, roughness)))
    return model


@case()
def a_white_sphere_is_never_brighter_than_a_white_sky(t):
    model = white_spheres(t)
    picture, _ = draw(t, 18, model, "--environment", "white.hdr")
    assert max(picture.rgb) <= developed(0.25)
    for (metallic, roughness), x, y, _ in model.expected:
        if not metallic or roughness < 0.2:  # Rough metal loses what its facets hide.
            assert near(picture.pixel(*pixel_at(x, y)), [developed(0.25)] * 3), roughness


@case()
def no_roughness_or_angle_gives_a_nan(t):
    """A NaN would be black, and under this sky nothing else is."""
    model = white_spheres(t)
    for sun in ("0,0,1", "0,0,-1", "0,1,0", "1,0.001,0"):
        picture, _ = draw(t, 18, model, "--environment", "white.hdr", f"--sun={sun}",
                          "--samples", 1)
        assert min(picture.rgb) > developed(0.25 / 5), sun


@case()
def occlusion_dims_the_sky_by_its_strength(t):
    (t.tmp / "white.hdr").write_bytes(radiance([[(0.25, 0.25, 0.25)] * 2]))
    model = Samples()
    material = model.surface(WHITE, 0, 1, occlusionTexture=model.flat(102, 0, 255, strength=0.5))
    model.add("nodes", mesh=model.plane(material), scale=(9, 9, 9))
    picture, _ = draw(t, 18, model, "--environment", "white.hdr")
    assert near(picture.pixel(48, 48), [developed(0.25 * 0.7)] * 3)
