"""Chapter 20: a few copies from above, and then many from among them, with culling and without."""

from __future__ import annotations

from dataclasses import replace
from statistics import median

from ..goals import Goal, logs
from ..pictures import Picture
from ..runs import Run
from . import pages
from .chart import TEXTURES
from .panoramas import panorama
from .parade import MOSAIC, mosaic_slip
from .settings import Setting, last_picture, pair_goal, picture_goal, run_goal
from .sight import Camera, Vector, along, colour_at, grid
from .sunflower import CENTRE, Copy, copies, part_seen, tower, turned

FEW, MANY = 7, 300
ALIKE = 0.8  # Pixels at the edges may go either way.
# From here, several copies just reach into the picture, and one behind the eye shades the middle.
CAMERA, SUN = Camera((5, 3, 1), (1, 0, -1)), (7, 4, 7)
ABOVE = Camera((3, 22, 6), (3, 1, 0))

RUNAWAY = ("Its indirect draws may have run away. If a counter is never reset, the list overruns "
           "its buffer, which can hang or crash the GPU. Set each instanceCount to 0 before the "
           "dispatch, and check each structure's layout in C++ and in GLSL.")

draws_indirectly = logs("used vkCmdDrawIndirect", "used vkCmdDrawIndexedIndirect")


def field(name: str, camera: Camera, count: int, culling: str) -> Setting:
    return Setting(name, camera, "glb", tower, panorama=lambda: panorama(lambda way: [0.12] * 3),
                   more=("--sun", ",".join(map(str, SUN)), "--copies", str(count),
                         "--culling", culling))


HANDFUL = field("handful", ABOVE, FEW, "on")
CULLED = field("culled", CAMERA, MANY, "on")
UNCULLED = field("unculled", CAMERA, MANY, "off")


def part_of(colour: Vector) -> str:
    red, green, blue = colour
    if red > 1.6 * max(green, blue):
        return "red"
    return "green" if green > 1.6 * max(red, blue) else ""


def likeness(picture: Picture, planted: list[Copy]) -> float:
    """Where a colour is both seen and due, out of where it is either: for the worse colour."""
    pairs = [(part_of(seen), part_seen(planted, ABOVE.eye, ABOVE.ray(x, y)))
             for x, y, seen in grid(picture)]
    return min(pairs.count((part, part)) / max(sum(part in pair for pair in pairs), 1)
               for part in ("red", "green"))


def place_slip(picture: Picture) -> str:
    right = copies(FEW)
    if likeness(picture, right) > ALIKE:
        return ""
    slips = {
        "Only the first copy is drawn. Draw --copies instances, each with its own matrix.":
            right[:1],
        "The copies are not turned. Turn copy n by n radians.":
            [copy._replace(angle=0) for copy in right],
        "The copies are turned the wrong way. Use glm::rotate about +Y.":
            [copy._replace(angle=-copy.angle) for copy in right],
        "The copies are all of one size. Scale copy n by 1 - 0.5 * fract(0.7548777 * n).":
            [copy._replace(scale=1) for copy in right],
        "The copies are scaled and turned about the origin. Do that about the model's centre.":
            [copy._replace(centre=along(along(copy.centre, CENTRE, -1), turned(CENTRE, copy.angle),
                                        copy.scale)) for copy in right],
    }
    share, hint = max((likeness(picture, planted), hint) for hint, planted in slips.items())
    return hint if share > ALIKE else (
        f"The {FEW} copies are not all where the text puts them. Copy n is 2 * r * sqrt(n) from "
        "the middle, at an angle of 2.399963 * n from +x towards +z. If --culling off shows them, "
        "check the signs of the planes and of the sphere test.")


def calls_slip(many: Run, few: Run) -> str:
    more, fewer = (run.numbers("calls")[-1] for run in (many, few))
    if more > fewer + 2:  # A sum over many copies may take another pass.
        return (f"A frame has {fewer} draws and dispatches for {FEW} copies, and {more} for "
                f"{MANY}. Make the copies instances of each draw.")
    return ""


def reset_slip(run: Run) -> str:
    drawn = run.numbers("drawn")[:3]
    if len(drawn) > 1 and drawn == sorted(set(drawn)):
        return (f"The instances drawn grow in each frame: {', '.join(map(str, drawn))}. The "
                "counter is never reset. Set each instanceCount to 0 before the dispatch, with a "
                "barrier between.")
    return ""


def count_slip(run: Run) -> str:
    picture, drawn = last_picture(run), run.numbers("drawn")[-1]
    due = sum(copy.is_in_view(CAMERA, picture.width / picture.height) for copy in copies(MANY))
    if drawn > 3 * due:
        return (f"It draws {drawn} of {MANY} copies, and {due} are in view. Have a dispatch test "
                "each copy's sphere against the six planes, and count only those that it keeps. "
                "Divide each plane by the length of its normal.")
    return ""


def unseen_count(run: Run) -> str:
    # Commands that are emptied after their draw hold zeros by the time that the layer looks.
    if run.pictures and not any(run.numbers("drawn")):
        return "how many copies are drawn, as the layer cannot read the draws' commands"
    return ""


def off_slip(run: Run) -> str:
    if 0 < (drawn := [0, *run.numbers("drawn")][-1]) < MANY:
        return f"With --culling off it draws {drawn} of {MANY} copies. Draw them all."
    return ""


def edge_slip(culled: Picture, unculled: Picture) -> str:
    """Only a copy at the edge of the picture can be in doubt."""
    width, height = culled.width, culled.height
    rim = [*((x, y) for x in range(width) for y in (1, height - 2)),
           *((x, y) for x in (1, width - 2) for y in range(height))]
    if sum(part_of(colour_at(culled, *at)) != part_of(colour_at(unculled, *at)) for at in rim) > 3:
        return ("Copies that reach into the picture are culled, so the sphere test has the wrong "
                "radius or sign. Drop a copy only if its centre is outside a plane by more than "
                "the model's radius times the copy's scale.")
    return ""


def shadow_slip(picture: Picture) -> str:
    """The first copy's plate is partly in the sun, and partly in the shadow of one out of view."""
    planted = copies(FEW * 2)
    hidden = [copy for copy in planted if not copy.is_in_view(CAMERA, 2)]
    shades: dict[bool, list[float]] = {True: [], False: []}
    for place in (along(CENTRE, (x / 10, -0.99, z / 10), 1)
                  for x in range(-9, 10) for z in range(-9, 10)):
        x, y = CAMERA.pixel(picture, place)
        shaded = bool(part_seen(hidden, place, SUN))
        if (0 < x < picture.width and 0 < y < picture.height and not planted[0].hit(place, SUN)
                and part_seen(planted, CAMERA.eye, along(place, CAMERA.eye, -1)) == "green"):
            shades[shaded].append(colour_at(picture, x, y)[1])
    if not all(shades.values()):
        return "The window is too narrow for the check's field. Make it 2/3 of its height, or more."
    if median(shades[True]) > 0.85 * median(shades[False]):
        return ("A copy that is out of view casts no shadow into it. Cull the shadow pass against "
                "the sun's box, with a list of its own, and not with the camera's planes.")
    return ""


def difference_slip(culled: Picture, unculled: Picture) -> str:
    different = sum(abs(a - b) > 8 for a, b in zip(culled.channels[1], unculled.channels[1]))
    if different > 30:
        return (f"{different} pixels differ from those of --culling off, whose picture is in the "
                "folder unculled. Check the near and far planes, and the sun's box.")
    return ""


def binding_slip(run: Run) -> str:
    if (binds := run.numbers("binds")[-1]) >= TEXTURES:
        return (f"It binds descriptor sets {binds} times in a frame, for {TEXTURES} materials. Put "
                "every texture in one array, and let each material hold indices into it.")
    return mosaic_slip(run)


def no_indexing(run: Run) -> str:
    return ("" if run.count("offered descriptor-indexing") else
            "whether textures are bound once, as this driver has no descriptor indexing")


GOALS = [
    Goal(20, "Takes the addresses of buffers", logs("used device-address"),
         "Enable bufferDeviceAddress, ask for each buffer's with vkGetBufferDeviceAddress, and "
         "push that to the shader.", pages.ADDRESSES),
    Goal(20, "Draws from commands in a buffer", draws_indirectly,
         "Upload a VkDrawIndexedIndirectCommand for each draw, and call vkCmdDrawIndexedIndirect.",
         pages.INDIRECT),
    replace(run_goal(pages.COUNTING, "Counts afresh in each frame", CULLED, reset_slip),
            cannot_tell=unseen_count),
    picture_goal(pages.COPIES, "Puts each copy in its place", HANDFUL, place_slip),
    replace(run_goal(pages.INDIRECT, "Records no more calls for more copies", CULLED,
                     lambda run: ""), beside=(HANDFUL, calls_slip)),
    replace(run_goal(pages.CULLING, "Leaves out the copies that are out of view", CULLED,
                     count_slip), cannot_tell=unseen_count),
    run_goal(pages.CULLING, "Draws them with --culling off", UNCULLED, off_slip),
    pair_goal(pages.CULLING, "Keeps those that are partly in view", CULLED, UNCULLED, edge_slip),
    picture_goal(pages.SUN_CULLING, "Keeps the shadow of one that is not", CULLED, shadow_slip),
    pair_goal(pages.CULLING, "Changes no pixel by culling", CULLED, UNCULLED, difference_slip),
    replace(run_goal(pages.BINDLESS, "Binds its textures once", MOSAIC, binding_slip,
                     machine="transfer-family"), alone=True, cannot_tell=no_indexing),
]
