"""Materials as exporters write them: glowing, glass, of an older kind, or blended for no reason."""

from harness import case
from small_models import (BLACK, BLUE, GREEN, QUARTERS, RED, UVS, WHITE, Model, png, srgb,
                          textured_square)

DARK = (0, 0, 0, 1)
# The daylight on a surface that faces +Z: three sevenths of the sun, and sky and ground in halves.
DAYLIGHT = [3 / 7 * sun + (sky + ground) / 2 for sun, sky, ground
            in ((0.86, 0.24, 0.14), (0.76, 0.30, 0.12), (0.60, 0.42, 0.11))]


def encoded(*light):
    return tuple(map(srgb, light))


def square(model, *colour_and_texture, attributes=None, **material):
    return model.square({"TEXCOORD_0": model.accessor(UVS), **(attributes or {})},
                        material=model.material(*colour_and_texture, **material))


@case()
def what_glows_adds_its_own_light(t):
    model = Model()
    quarters = {"index": model.texture(QUARTERS)}
    model.cell("factor", encoded(1, 0.4, 0.05),
               mesh=square(model, DARK, emissiveFactor=(1, 0.4, 0.05)))
    model.cell("added to daylight", encoded(DAYLIGHT[0] + 0.3, *DAYLIGHT[1:]),
               mesh=square(model, emissiveFactor=(0.3, 0, 0)))
    model.cell("strength", encoded(0.4, 0.8, 0), mesh=square(
        model, DARK, emissiveFactor=(0.1, 0.2, 0),
        extensions={"KHR_materials_emissive_strength": {"emissiveStrength": 4}}))
    model.cell("texture times factor", [RED, (0, srgb(0.5), 0), BLUE, encoded(1, 0.5, 1)],
               mesh=square(model, DARK, emissiveFactor=(1, 0.5, 1), emissiveTexture=quarters))
    model.cell("a texture with no factor", BLACK,
               mesh=square(model, DARK, emissiveTexture=quarters))
    model.cell("unlit", BLACK, mesh=square(model, DARK, emissiveFactor=(1, 1, 1),
                                           extensions={"KHR_materials_unlit": {}}))

    def glowing(texture, *base):
        flipped = model.accessor([(1 - u, v) for u, v in UVS])
        return square(model, *(base or [DARK]), attributes={"TEXCOORD_1": flipped},
                      emissiveFactor=(1, 1, 1), emissiveTexture=texture)

    second = {**quarters, "texCoord": 1}
    red = ((1, 1, 1, 1), {"index": model.texture(png([[(*RED, 255)]]))})
    lit = srgb(DAYLIGHT[0])
    model.cell("its own coordinates", [GREEN, RED, WHITE, BLUE], mesh=glowing(second))
    model.cell("over a base texture", [RED, (lit, 255, 0), (lit, 0, 255), WHITE],
               mesh=glowing(quarters, *red))
    model.cell("coordinates that differ", (lit, 0, 0), mesh=glowing(second, *red))
    model.cell("a damaged image", BLACK, mesh=glowing({"index": model.texture(QUARTERS[:60])}))
    said = model.check(t, "--show", "lit").stderr
    assert "not those of the base colour, so its glow is left out" in said
    assert "cut short; its glow is left out" in said


@case()
def blending_is_kept_for_what_can_be_seen_through(t):
    model = Model()

    def cell(name, expected, *colour_and_texture, **more):
        model.cell(name, expected,
                   mesh=square(model, *colour_and_texture, alphaMode="BLEND", **more))

    def alphas(*values):
        return (1, 1, 1, 1), {"index": model.texture(png([[(*WHITE, a) for a in values]]))}

    def vertices(alpha):
        return {"COLOR_0": model.accessor([(1, 1, 1, alpha)] * 4)}

    grey = encoded(0.2, 0.2, 0.2)
    cell("plain", WHITE)
    cell("opaque texels", WHITE, *alphas(255, 255))
    cell("opaque vertices", WHITE, attributes=vertices(1))
    cell("by the factor", grey, (1, 1, 1, 0.2))
    cell("by the last texel", WHITE, *alphas(*[255] * 15, 254))
    cell("by the vertices", grey, attributes=vertices(0.2))
    assert "3 solid, then 3 blended" in model.check(t).stdout


@case()
def glass_shows_what_is_behind_it(t):
    model = Model()
    behind = square(model, (1, 0, 0, 1))

    def cell(name, share, factor, metal):
        glass = square(model, (0, 0, 1, 1),
                       extensions={"KHR_materials_transmission": {"transmissionFactor": factor}})
        model.json["materials"][-1]["pbrMetallicRoughness"]["metallicFactor"] = metal
        model.cell(name, encoded(share, 0, 1 - share), mesh=glass,
                   children=[model.add("nodes", mesh=behind, translation=(0, 0, -0.05))])

    cell("clear", 0.75, factor=1, metal=0)
    cell("cloudy", 0.3, factor=0.4, metal=0)
    cell("none", 0, factor=0, metal=0)
    cell("metal", 0, factor=1, metal=1)
    model.json["extensionsRequired"] = ["KHR_materials_transmission"]
    assert "glass is drawn by blending" in model.check(t).stderr


@case(each=["extensionsUsed", "extensionsRequired"])
def specular_glossiness_gives_its_diffuse_colour(t, listed_in):
    model = Model()
    model.json[listed_in] = ["KHR_materials_pbrSpecularGlossiness"]

    def cell(name, expected, **older):  # The red is for readers that lack the extension.
        model.cell(name, expected, mesh=square(
            model, (1, 0, 0, 1), extensions={"KHR_materials_pbrSpecularGlossiness": older}))

    texture = {"index": model.texture(QUARTERS)}
    moved = {"KHR_texture_transform": {"offset": (0.5, 0), "scale": (0.5, 0.5)}}
    cell("defaults", WHITE)
    cell("factor", encoded(0, 0.5, 1), diffuseFactor=(0, 0.5, 1, 1))
    cell("texture", [RED, GREEN, BLUE, WHITE], diffuseTexture=texture)
    cell("moved", GREEN, diffuseTexture={**texture, "extensions": moved})
    assert "only their diffuse colour" in model.check(t).stderr


@case()
def extensions_for_lighting_may_be_required(t):
    model = textured_square()
    names = ["KHR_lights_punctual", "KHR_materials_clearcoat"]
    model.json.update(extensionsUsed=names, extensionsRequired=names,
                      extensions={names[0]: {"lights": [{"type": "point"}]}})
    model.json["nodes"][0]["extensions"] = {names[0]: {"light": 0}}
    assert f"lighting or shine are ignored: {', '.join(names)}\n" in model.check(t).stderr
