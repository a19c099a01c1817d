"""Skinned meshes, which stand where their joints put them."""

import math
import struct

from harness import case
from small_models import BLUE, GREEN, RED, UVS, WHITE, Model, refused, srgb, textured_square

QUARTER_TURN = (0, 0, math.sqrt(0.5), math.sqrt(0.5))  # Anticlockwise, about Z.
UPRIGHT = [RED, GREEN, BLUE, WHITE]


def skinned(model, joints, sets=(((0, 0, 0, 0), (1, 0, 0, 0)),), inverse_binds=None,
            attributes=None, **primitive):
    """Adds a skinned square. Its own node is far away and tiny, which must not matter."""
    attributes = {"TEXCOORD_0": model.accessor(UVS), **(attributes or {})}
    for number, (indices, weights) in enumerate(sets):
        attributes[f"JOINTS_{number}"] = model.accessor([indices] * 4, 5121)
        attributes[f"WEIGHTS_{number}"] = model.accessor([weights] * 4)
    skin = model.add("skins", joints=joints)
    if inverse_binds:
        data = b"".join(struct.pack("<16f", *matrix) for matrix in inverse_binds)
        model.json["skins"][skin]["inverseBindMatrices"] = model.add(
            "accessors", bufferView=model.view(data), componentType=5126, type="MAT4",
            count=len(inverse_binds))
    return model.add("nodes", mesh=model.square(attributes, **primitive), skin=skin,
                     translation=(9, 9, 0), scale=[0.01] * 3)


def joint(model, name, expected, **node):
    """A node in the next cell."""
    cell = model.cell(name, expected, **node)
    return model.json["nodes"][cell]["children"][0]


@case()
def are_posed_by_their_joints(t):
    model = textured_square()
    first = skinned(model, [joint(model, "no inverse bind matrices", UPRIGHT)], material=0)
    turned = joint(model, "the same mesh, in another skin", [GREEN, WHITE, RED, BLUE],
                   rotation=QUARTER_TURN)
    model.add("nodes", mesh=model.json["nodes"][first]["mesh"],
              skin=model.add("skins", joints=[turned]))
    skinned(model, [joint(model, "mirrored", [GREEN, RED, WHITE, BLUE], scale=(-1, 1, 1))],
            material=0)

    # As from Mixamo: the joint is turned, moved and a hundredth of the size, which the inverse bind
    # matrix undoes.
    undo = (0, -100, 0, 0, 100, 0, 0, 0, 0, 0, 100, 0, 0, 300, 0, 1)
    skinned(model, [joint(model, "bound", UPRIGHT, rotation=QUARTER_TURN, scale=[0.01] * 3,
                          translation=(3, 0, 0))], inverse_binds=[undo], material=0)

    # A quarter of 6 to the left, and three quarters of 2 to the right, is no move at all.
    for name, sets in (("two joints", [((0, 1, 99, 0), (0.25, 0.75, 0, 0))]),
                       ("weights that add up to 4", [((0, 1, 0, 0), (1, 3, 0, 0))]),
                       ("two sets", [((0,) * 4, (0.25, 0, 0, 0)), ((1,) * 4, (0, 0, 0, 0.75))])):
        joints = [model.add("nodes", translation=(x, 0, 0)) for x in (-6, 2)]
        model.cell(name, UPRIGHT, children=joints)
        skinned(model, joints, sets, material=0)
    skinned(model, [joint(model, "weights of 0", UPRIGHT)], [((0,) * 4, (0,) * 4)], material=0)
    model.cell("no weights", UPRIGHT, mesh=0, skin=0)
    said = model.check(t).stderr
    assert said.count("note: model.glb") == 1 and "follows its own node" in said


@case()
def have_their_normals_posed_too(t):
    model = Model()
    for name, normal, node in (("turned", (0, 0.6, 0.8), {"rotation": QUARTER_TURN}),
                               ("stretched", (0.6, 0, 0.2), {"scale": (1, 1, 4)}),
                               ("mirrored", (-0.6, 0, 0.8), {"scale": (-1, 1, 1)}),
                               ("flattened", (0, 0, 1), {"scale": (1, 1, 0)})):
        colour = [srgb(0.5 + 0.5 * part / math.hypot(*normal)) for part in normal]
        skinned(model, [joint(model, name, colour, **node)],
                attributes={"NORMAL": model.accessor([(0.6, 0, 0.8)] * 4)})
    model.check(t, "--show", "normals")


@case(display=False)
def are_checked(t):
    plain = ((0, 0, 0, 0), (1, 0, 0, 0))
    for words, joints, more in (
            ("skins[0].joints[0] refers to nodes[7]", [7], {}),
            ("2 joints and 1 inverse bind", [0, 0], {"inverse_binds": [[0] * 16]}),
            ("has 0 joints", [], {}),
            ("a joint, 1, past its skin's 1", [0], {"sets": [((1, 0, 0, 0), plain[1])]}),
            ("a weight that is not a number", [0], {"sets": [(plain[0], (math.nan, 0, 0, 0))]}),
            ("wrong for sets of weights", [0], {"sets": [(plain[0], (1, 0))]}),
            ("limit of 32 joints for one vertex", [0], {"sets": [plain] * 9})):
        model = Model()
        skinned(model, joints, **more)
        refused(t, model.glb(), words)
    model = Model()
    skinned(model, [0])
    model.json["skins"][0]["inverseBindMatrices"] = model.add(
        "accessors", componentType=5126, type="MAT4", count=2_000_000_000)
    refused(t, model.glb(), "limit of 1000000 joints")
