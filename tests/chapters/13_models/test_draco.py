"""Draco meshes, written in the format's simplest form, which packs nothing."""

import struct

from harness import case, skip
from small_models import (BLUE, CHAPTER, GREEN, RED, SQUARE, UVS, WHITE, Model, refused, srgb,
                          textured_square)

NAME = "KHR_draco_mesh_compression"
DATA_TYPES = {"B": (2, 5121), "f": (9, 5126)}  # Draco's number for each, and glTF's.
POSITIONS = {"POSITION": ("f", SQUARE)}


def varint(number):
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def stream(attributes, corners=(0, 1, 2, 0, 2, 3), triangles=2, vertices=4):
    # Version 2.2, a mesh, sequential, no flags. Then the counts, and plain indices.
    data = b"DRACO\2\2\1\0\0\0" + varint(triangles) + varint(vertices) + bytes([1, *corners])
    data += bytes([1, len(attributes)])  # One decoder has them all.
    for number, (letter, values) in enumerate(attributes.values()):
        data += bytes([4, DATA_TYPES[letter][0], len(values[0]), 0, number])
    data += bytes(len(attributes))  # Each is stored as it is.
    return data + b"".join(struct.pack(f"<{len(value)}{letter}", *value)
                           for letter, values in attributes.values() for value in values)


def compressed(model, attributes, data=None, count=4, **primitive):
    accessors = {
        name: model.add("accessors", componentType=DATA_TYPES[letter][1], count=count,
                        type=f"VEC{len(values[0])}", normalized=name == "COLOR_0")
        for name, (letter, values) in attributes.items()}
    packed = {"bufferView": model.view(data or stream(attributes)),
              "attributes": {name: number for number, name in enumerate(attributes)}}
    model.json["extensionsRequired"] = model.json["extensionsUsed"] = [NAME]
    return model.add("meshes", primitives=[{
        "attributes": accessors, "extensions": {NAME: packed}, **primitive,
        "indices": model.add("accessors", componentType=5123, count=6, type="SCALAR")}])


def need_libdraco(t):
    model = Model()
    compressed(model, POSITIONS, b"none")
    (t.tmp / "probe.glb").write_bytes(model.glb())
    said = t.run(CHAPTER, "--model", "probe.glb", status=1).stderr
    if "built without libdraco" in said:
        assert NAME in said and "Install libdraco" in said
        skip("this build has no libdraco")


@case()
def is_drawn(t):
    need_libdraco(t)
    model = textured_square()
    model.cell("textured", [RED, GREEN, BLUE, WHITE],
               mesh=compressed(model, {"TEXCOORD_0": ("f", UVS), **POSITIONS}, material=0))
    model.cell("colours that only the accessor calls normalised", (srgb(0.2), 255, 0),
               mesh=compressed(model, {**POSITIONS, "COLOR_0": ("B", [(51, 255, 0)] * 4)}))
    model.cell("miscounted", WHITE, mesh=compressed(model, POSITIONS, count=3))
    model.cell("once a strip", WHITE, mesh=compressed(model, POSITIONS, mode=5))
    mixed = compressed(model, POSITIONS)
    model.json["meshes"][mixed]["primitives"][0]["attributes"]["COLOR_0"] = model.accessor(
        [(0, 0, 1)] * 4)
    model.cell("with a plain attribute", BLUE, mesh=mixed)
    model.cell("placed again", BLUE, mesh=mixed)
    weights = {"JOINTS_0": ("B", [(1, 0, 0, 0)] * 4), "WEIGHTS_0": ("f", [(1, 0, 0, 0)] * 4)}
    model.add("nodes", mesh=compressed(model, {**POSITIONS, **weights}),
              skin=model.add("skins", joints=[0, model.cell("skinned", WHITE)]))
    assert "model.glb:" not in model.check(t).stderr


@case()
def is_not_needed_where_the_plain_data_is_there_too(t):
    model = Model()
    packed = {"bufferView": model.view(b"none"), "attributes": {"POSITION": 0}}
    model.cell("plain", WHITE, mesh=model.square(extensions={NAME: packed}))
    model.check(t)


@case(display=False)
def is_held_to_the_same_ranges_and_limits(t):
    need_libdraco(t)
    for words, data in (
            ("does not start as one", b"none"),
            ("is damaged", stream(POSITIONS)[:-9]),
            ("version 1.2", stream(POSITIONS).replace(b"O\2", b"O\1")),
            ("an index, 4, past its mesh's 4 vertices", stream(POSITIONS, (0, 1, 2, 0, 2, 4))),
            ("not a number", stream({"": ("f", [(0, float("nan"), 0)] * 4)})),
            ("1e15 units", stream({"": ("f", [(0, 1e20, 0)] * 4)})),
            ("wrong for positions", stream({"": ("f", UVS)})),
            ("limit of 16777216 vertices", stream(POSITIONS, vertices=2 ** 24 + 1)),
            ("limit of 50000000 triangles", stream(POSITIONS, triangles=50_000_001))):
        model = Model()
        compressed(model, POSITIONS, data)
        refused(t, model.glb(), words)
    model = Model()
    compressed(model, {**POSITIONS, "NORMAL": ("f", SQUARE)}, stream(POSITIONS))
    refused(t, model.glb(), "no attribute 1")
