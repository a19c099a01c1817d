"""Chapters 13 and 14: reading the chart, and files that must be refused."""

from __future__ import annotations

from functools import partial

from ..pictures import Picture
from ..runs import Run
from ..verdicts import crash
from . import pages
from .chart import CAMERA, HALF, SLANT, TEXTURES, chart
from .cube import FLIPPED, MATRICES
from .glb import Glb, square
from .settings import Setting, last_picture, picture_goal, run_goal
from .sight import Camera, Vector, along, middle_colour, near, soft_share, times

CHART = Setting("chart", CAMERA, "glb", lambda: chart().file())


def colour_of(picture: Picture, place: Vector) -> Vector:
    return middle_colour([CAMERA.sees(picture, along(place, (x, y, 0), 0.05))
                          for x in (-1, 0, 1) for y in (-1, 0, 1)])


def patch_slip(topic: str, picture: Picture) -> str:
    """Colours are judged beside the white square's, in case all are lit or dimmed."""
    white = colour_of(picture, chart().white)

    def shows(places: list[Vector], colours: list[Vector]) -> bool:
        return max(white) > 0.02 and all(
            near(colour_of(picture, place), times(colour, white), 0.04 * max(white))
            for place, colour in zip(places, colours))

    for patch in chart().patches[topic]:
        places = [place for place, _ in patch.colours]
        if not shows(places, [colour for _, colour in patch.colours]):
            return next((hint for hint, colours in patch.slips.items() if shows(places, colours)),
                        patch.hint)
    return ""


def basics_slip(picture: Picture) -> str:
    if picture.is_blank():
        return f"Nothing is drawn. glTF's front faces are anticlockwise. {MATRICES}"
    if picture.width < 0.62 * picture.height:
        return "The window is too narrow for the check's model. Make it 2/3 of its height, or more."
    hint = patch_slip("basics", picture)
    rows = range((picture.height - 1) * picture.width, -1, -picture.width)
    flipped = Picture(picture.order, picture.encoding, picture.width, picture.height, [
        b"".join(channel[row:row + picture.width] for row in rows) for channel in picture.channels])
    return FLIPPED if hint and not patch_slip("basics", flipped) else hint


def light_slip(picture: Picture) -> str:
    """Squares whose normals should come out the same must match, wherever the sun is."""
    seen = {name: sum(colour_of(picture, place)) for name, place in chart().lit.items()}
    plain = [seen[name] for name in ("up", "down", "sideways", "ahead")]
    if max(plain) <= 1.15 * min(plain):
        return ("Squares that face different ways are equally bright. Read NORMAL, and light each "
                "fragment by the dot product of its normal and the way to the sun.")
    for name, twin, hint in (
            ("turned", "up", "A node's normals do not turn with it. Apply the normal matrix."),
            ("stretched", "sideways", "A stretched node is wrongly lit. The normal matrix is the "
             "transpose of the inverse, and its result must be normalized."),
            ("bare", "ahead", "A mesh with no NORMAL is wrongly lit. Use its triangles' own."),
            ("back", "ahead", "The back of a doubleSided material is wrongly lit. Reverse its "
             "normal where gl_FrontFacing is false.")):
        if abs(seen[name] - seen[twin]) > 0.07 * max(plain):
            return hint
    return ""


def allocation_slip(run: Run) -> str:
    loading = run.events[:run.events.index("frame")]
    held = loading.count("call vkAllocateMemory") - loading.count("freed memory")
    if held >= TEXTURES:
        return (f"It holds {held} allocations, for a model with {TEXTURES} small textures. A GPU "
                "may allow only 4096. Bind many images to one block, and free each staging buffer.")
    return patch_slip("many", last_picture(run))


def edge_slip(picture: Picture) -> str:
    middles = [along(chart().edge, (HALF + SLANT * y / 100, y / 100, 0), 1) for y in range(-25, 26)]
    crossings = [(along(middle, (1, 0, 0), -0.08), along(middle, (1, 0, 0), 0.08))
                 for middle in middles]
    if hint := basics_slip(picture):
        return hint
    if soft_share(picture, CAMERA, crossings) < 0.3:
        return ("A slanting edge is a staircase, with no pixel partly covered. Draw to images with "
                "several samples, give the pipeline that count, and resolve by averaging.")
    return ""


def damaged(kind: str, **wrong: int) -> bytes:
    model = Glb()
    model.root(mesh=model.mesh(model.quad(square(1), model.material((1, 1, 1)))))
    for item in model.json[kind]:
        item.update(wrong)
    return model.file()


def refusal_slip(flaw: str, run: Run) -> str:
    if crash(run):
        return f"It crashes on a file in which {flaw}. Check that, and stop with a reason."
    if run.count("frame") or run.status == 0:
        return f"It accepts a file in which {flaw}. Check that, and stop with a status of 1."
    return ""


GOALS = [
    picture_goal(pages.MESHES, "Draws a model in its base colours", CHART, basics_slip),
    picture_goal(pages.NODES, "Places each node of the tree", CHART, partial(patch_slip, "nodes")),
    picture_goal(pages.ACCESSORS, "Reads triangles however they are laid out", CHART,
                 partial(patch_slip, "layouts")),
    picture_goal(pages.MATERIALS, "Applies vertex colours and textures", CHART,
                 partial(patch_slip, "colours")),
    picture_goal(pages.LIGHT, "Lights a surface by its normal", CHART, light_slip),
    picture_goal(pages.ALPHA, "Masks, and blends in order", CHART, partial(patch_slip, "alpha")),
    run_goal(pages.MEMORY, "Keeps many textures in few allocations", CHART, allocation_slip),
    *(run_goal(pages.ACCESSORS, f"Refuses a file in which {flaw}",
               Setting(name, Camera((0, 0, 4)), "glb", contents, refused=True),
               partial(refusal_slip, flaw), 13)
      for name, flaw, contents in (
          ("overrun", "an accessor overruns its buffer view",
           partial(damaged, "accessors", byteOffset=2_000_000_000)),
          ("no-such-mesh", "a node's mesh does not exist",
           partial(damaged, "nodes", mesh=100_000_000)))),
    picture_goal(pages.MEMORY, "Shares memory on a GPU that is particular about it", CHART,
                 partial(patch_slip, "many"), 13, "awkward-memory",
                 "An image's memory must be of a type that it allows, at an offset that is a "
                 "multiple of its alignment."),
    picture_goal(pages.MULTISAMPLING, "Smooths its edges", CHART, edge_slip),
]
