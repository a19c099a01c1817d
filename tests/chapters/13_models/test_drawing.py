"""What glTF can say, drawn. Each cell of a picture tries one thing."""

import math
import struct
import sys

from harness import case, project
from small_models import (BLACK, BLUE, CHAPTER, CORNERS, GREEN, QUARTERS, RED, SQUARE, UVS, WHITE,
                          Model, png, srgb, textured_square)

HALF_TURN = (0, 1, 0, 0)  # About Y.


@case()
def every_way_to_store_a_square(t):
    model = Model()
    for component in (5121, 5123, 5125):
        model.cell(f"indices {component}", WHITE,
                   mesh=model.square(indices=model.accessor(CORNERS, component)))
    listed = model.positions([SQUARE[i] for i, in CORNERS])
    model.cell("no indices", WHITE, mesh=model.square({"POSITION": listed}, indices=None))
    model.cell("strip", WHITE,
               mesh=model.square(mode=5, indices=model.accessor([[0], [1], [3], [2]], 5121)))
    model.cell("fan", WHITE, mesh=model.square(mode=6, indices=None))

    for component, largest, normalized in ((5120, 127, True), (5122, 32767, True),
                                           (5122, 9, False)):
        points = [[round(part / 0.4 * largest) for part in point] for point in SQUARE]
        mesh = model.square({"POSITION": model.accessor(points, component, normalized=normalized)})
        model.cell(f"positions {component}", WHITE, mesh=mesh,
                   scale=[0.4 if normalized else 0.4 / largest] * 3)
    for component, colour in ((5121, (51, 255, 0)), (5123, (13107, 65535, 0, 65535))):
        colours = model.accessor([colour] * 4, component, normalized=True)
        model.cell(f"colours {component}", (srgb(0.2), 255, 0),
                   mesh=model.square({"COLOR_0": colours}))

    view = model.view(b"".join(struct.pack("<4B3f", 0, 0, 255, 255, *point) for point in SQUARE),
                      byteStride=16)
    model.cell("interleaved", BLUE, mesh=model.square({
        "POSITION": model.add("accessors", bufferView=view, byteOffset=4, componentType=5126,
                              count=4, type="VEC3"),
        "COLOR_0": model.add("accessors", bufferView=view, componentType=5121, normalized=True,
                             count=4, type="VEC4")}))

    def sparse(places):
        values = b"".join(struct.pack("<3f", *SQUARE[place]) for place in places)
        return {"count": len(places), "values": {"bufferView": model.view(values)},
                "indices": {"bufferView": model.view(bytes(places)), "componentType": 5121}}
    patched = model.accessor([SQUARE[0], (0, 0, 0), SQUARE[2], (0, 0, 0)], sparse=sparse([1, 3]))
    model.cell("sparse", WHITE, mesh=model.square({"POSITION": patched}))
    from_zeros = model.add("accessors", componentType=5126, count=4, type="VEC3",
                           sparse=sparse([0, 1, 2, 3]))
    model.cell("sparse, with no view", WHITE, mesh=model.square({"POSITION": from_zeros}))
    corners = model.add("accessors", componentType=5121, count=6, type="SCALAR", sparse={
        "count": 4, "values": {"bufferView": model.view(bytes([1, 2, 2, 3]))},
        "indices": {"bufferView": model.view(bytes([1, 2, 4, 5])), "componentType": 5121}})
    model.cell("sparse indices, with no view", WHITE, mesh=model.square(indices=corners))
    model.cell("lines", BLACK, mesh=model.square(mode=1))
    assert "note: model.glb: points and lines are not drawn\n" in model.check(t).stderr


@case()
def nodes_and_sides(t):
    model = textured_square()
    model.cell("turned anticlockwise", [GREEN, WHITE, RED, BLUE], mesh=0,
               rotation=(0, 0, math.sqrt(0.5), math.sqrt(0.5)))
    model.cell("by a matrix", [GREEN, WHITE, RED, BLUE], mesh=0,
               matrix=(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1))
    model.cell("mirrored", [GREEN, RED, WHITE, BLUE], mesh=0, scale=(-1, 1, 1))
    model.cell("mirrored twice", [WHITE, BLUE, GREEN, RED], scale=(1, -1, 1),
               children=[model.add("nodes", mesh=0, scale=(-1, 1, 1))])
    model.cell("scaled, then turned", [WHITE, GREEN, BLUE, RED], mesh=0, scale=(1, -1, 1),
               rotation=(0, 0, math.sqrt(0.5), math.sqrt(0.5)))
    model.cell("the child moves in its parent's space", [RED, GREEN, BLUE, WHITE],
               translation=(-6, 0, 0), scale=(2, 2, 2),
               children=[model.add("nodes", mesh=0, translation=(3, 0, 0), scale=[0.5] * 3)])
    model.cell("from behind", BLACK, mesh=0, rotation=HALF_TURN)
    model.cell("mirrored to face away", BLACK, mesh=0, scale=(1, 1, -1))
    model.cell("two-sided", RED, rotation=HALF_TURN,
               mesh=model.square(material=model.material((1, 0, 0, 1), doubleSided=True)))
    model.check(t)


@case()
def textures_and_samplers(t):
    model = textured_square()
    nearest = {"magFilter": 9728, "minFilter": 9728}

    def cell(name, expected, attributes, sampler=None, image=0, **use):
        texture = model.add("textures", source=image,
                            sampler=model.add("samplers", **nearest, **(sampler or {})))
        accessors = {key: model.accessor(values) for key, values in attributes.items()}
        material = model.material(texture={"index": texture, **use})
        model.cell(name, expected, mesh=model.square(accessors, material=material))

    def moved(**transform):
        return {"extensions": {"KHR_texture_transform": transform}}

    plain, flipped = {"TEXCOORD_0": UVS}, [(1 - u, v) for u, v in UVS]
    cell("second set", [GREEN, RED, WHITE, BLUE], {**plain, "TEXCOORD_1": flipped}, texCoord=1)
    cell("the transform's set", [GREEN, RED, WHITE, BLUE], {**plain, "TEXCOORD_1": flipped},
         **moved(texCoord=1))
    cell("offset and scale", GREEN, plain, **moved(offset=(0.5, 0), scale=(0.5, 0.5)))
    # (u, v) becomes (v, 1 - u).
    cell("rotation", [BLUE, RED, WHITE, GREEN], plain, **moved(rotation=math.pi / 2, offset=(0, 1)))
    beyond = {"TEXCOORD_0": [(u + 1, v + 1) for u, v in UVS]}
    cell("repeat", [RED, GREEN, BLUE, WHITE], beyond)
    cell("mirror in u", [GREEN, RED, WHITE, BLUE], beyond, {"wrapS": 33648})
    cell("clamp in v", [BLUE, WHITE, BLUE, WHITE], beyond, {"wrapT": 33071})
    between = {"TEXCOORD_0": [(0.49, 0.25)] * 4}
    cell("nearest", RED, between)
    smooth = model.square({"TEXCOORD_0": model.accessor([(0.5, 0.25)] * 4)}, material=0)
    model.cell("linear", (srgb(0.5), srgb(0.5), 0), mesh=smooth)
    tinted = model.material((0.5, 1, 1, 1), {"index": 0})
    model.cell("factor, texture and vertex colour", (srgb(0.25), srgb(0.5), 0), mesh=model.square(
        {"TEXCOORD_0": model.accessor([(0.75, 0.75)] * 4),
         "COLOR_0": model.accessor([(0.5, 0.5, 0)] * 4)}, material=tinted))
    far = model.square({"TEXCOORD_0": model.accessor([(99 * u, 99 * v) for u, v in UVS])},
                       material=0)
    model.cell("mipmaps", (srgb(0.5),) * 3, mesh=far)
    model.check(t)


@case()
def alpha_modes(t):
    model = Model()

    def square(colour, z=0, **material):
        return model.add("nodes", mesh=model.square(material=model.material(colour, **material)),
                         translation=(0, 0, z))

    def blended(colour, z):
        return square((*colour, 0.5), z, alphaMode="BLEND")

    model.cell("opaque ignores alpha", RED, children=[square((1, 0, 0, 0))])
    model.cell("mask, kept", RED, children=[square((1, 0, 0, 0.6), alphaMode="MASK")])
    model.cell("mask, cut", BLUE, children=[
        square((1, 0, 0, 0.6), 0.1, alphaMode="MASK", alphaCutoff=0.7), square((0, 0, 1, 1))])
    model.cell("blended over what comes later in the file", (srgb(0.5), 0, srgb(0.5)),
               children=[blended((1, 0, 0), 0.1), square((0, 0, 1, 1))])
    model.cell("blended, and hidden", BLUE,
               children=[square((0, 0, 1, 1), 0.1), blended((1, 0, 0), 0)])
    layers = (srgb(0.5), srgb(0.25), 0)
    model.cell("near first", layers, children=[blended((1, 0, 0), 0.1), blended((0, 1, 0), 0)])
    model.cell("far first", layers, children=[blended((0, 1, 0), 0), blended((1, 0, 0), 0.1)])
    holes = png([[(255, 255, 255, 255 * (x < 4)) for x in range(8)]])
    cut = model.material(texture={"index": model.texture(holes)}, alphaMode="MASK")
    model.cell("masked by its texture", [WHITE, BLACK, WHITE, BLACK],
               mesh=model.square({"TEXCOORD_0": model.accessor(UVS)}, material=cut))
    model.check(t)


@case(each=["normals", "lit"])
def normals_and_light(t, view):
    def colour(normal):
        x, y, z = (part / math.hypot(*normal) for part in normal)
        if view == "normals":
            return tuple(srgb(0.5 + 0.5 * part) for part in (x, y, z))
        facing, up = max(0, (2 * x + 6 * y + 3 * z) / 7), (1 + y) / 2  # The sun is at (2, 6, 3).
        return tuple(srgb(min(1, facing * sun + up * sky + (1 - up) * ground)) for sun, sky, ground
                     in ((0.86, 0.24, 0.14), (0.76, 0.30, 0.12), (0.60, 0.42, 0.11)))

    model = Model()

    def given(normal, **primitive):
        return model.square({"NORMAL": model.accessor([normal] * 4)}, **primitive)

    model.cell("none", colour((0, 0, 1)), mesh=model.square())
    tilt = math.radians(-30) / 2
    model.cell("none, tilted", colour((0, 0.5, math.sqrt(0.75))), mesh=0,
               rotation=(math.sin(tilt), 0, 0, math.cos(tilt)))
    model.cell("none, mirrored", colour((0, 0, 1)), mesh=0, scale=(-1, 1, 1))
    model.cell("flattened", colour((0, 0, 1)), mesh=given((0, 0, 1)), scale=(1, 1, 0))
    model.cell("away from the sun", colour((0, -0.8, 0.6)), mesh=given((0, -0.8, 0.6)))
    model.cell("stretched", colour((0.6, 0, 0.2)), mesh=given((0.6, 0, 0.8)), scale=(1, 1, 4))
    model.cell("mirrored", colour((-0.6, 0, 0.8)), mesh=given((0.6, 0, 0.8)), scale=(-1, 1, 1))
    model.cell("from behind", colour((0, 0, 1)), rotation=HALF_TURN,
               mesh=given((0, 0, 1), material=model.material(doubleSided=True)))
    if view == "lit":
        unlit = model.material((0, 1, 0, 1), extensions={"KHR_materials_unlit": {}})
        model.cell("unlit", GREEN, mesh=model.square(material=unlit))
    model.check(t, "--show", view)


@case(each=["1e-6", "1e6"])
def any_scale(t, scale):
    model = Model()
    cell = model.cell("flat", (srgb(0.5), srgb(0.5), 255), mesh=model.square())
    model.add("nodes", children=[cell], scale=[float(scale)] * 3)
    model.check(t, "--show", "normals", scale=float(scale))


@case()
def only_the_default_scene(t):
    model = Model()
    mesh = model.square()
    model.add("scenes", nodes=[model.cell("another scene", BLACK, mesh=mesh)])
    model.json["scene"] = model.add("scenes", nodes=[model.cell("default", WHITE, mesh=mesh)])
    model.cell("in no scene", BLACK, mesh=mesh)
    model.check(t)


@case()
def an_image_too_large_for_the_gpu_is_scaled_down(t):
    model = Model()
    material = model.material(texture={"index": model.texture(png([[(*GREEN, 255)] * 5000]))})
    model.cell("wide", GREEN,
               mesh=model.square({"TEXCOORD_0": model.accessor(UVS)}, material=material))
    assert "5000x1 is too large" in model.check(t, "--simulate", "least-limits").stderr


@case()
def many_meshes_and_images_share_their_memory(t):
    model = textured_square()
    for _ in range(99):
        material = model.material(texture={"index": model.texture(QUARTERS)})
        model.add("nodes", translation=(9, 0, 0),
                  mesh=model.square({"TEXCOORD_0": model.accessor(UVS)}, material=material))
    last = model.material(texture={"index": model.texture(png([[(*BLUE, 255)]]))})
    model.cell("the last image", BLUE,
               mesh=model.square({"TEXCOORD_0": model.accessor(UVS)}, material=last))
    report = model.check(t, "--simulate", "least-limits").stdout
    assert "101 solid" in report and "102, counting" in report and "1 for the images" in report


@case(display=False)
def the_built_in_scene_is_what_its_script_writes(t):
    t.run(sys.executable, "-B", project.SOURCE / "tools/scene", "scene.glb")
    committed = project.SOURCE / "chapters" / CHAPTER / "lighthouse.glb"
    assert (t.tmp / "scene.glb").read_bytes() == committed.read_bytes(), "run python3 tools/scene"
