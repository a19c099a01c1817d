"""The task after chapter 12: three panels, one behind another, that show a picture unlit."""

from __future__ import annotations

from functools import partial
from statistics import median

from ..goals import Goal, logs
from ..pictures import Picture
from . import pages
from .settings import SceneGoal, Setting, picture_goal
from .sight import Camera, Surface, View, along, colour_at, diagnose, fit, hit_box, near
from .syllabus import goals_for
from .textures import MISREADINGS, Paint, blocks, blocks_png, brightness, checker_png, grey_slip

CENTRES = ((-0.5, 0, -1), (0, 0, 0), (0.5, 0, 1))
FRONT = Setting("front", Camera((0.4, 0.6, 3.6)), "png", blocks_png)
BACK = Setting("back", Camera((-0.4, 0.6, -3.6)), "png", blocks_png)
DISTANT = Setting("distant", Camera((0.5, 0, 6), CENTRES[2]), "png", checker_png)


def panels(camera: Camera, paint: Paint = blocks, farthest: bool = False) -> View:
    def view(x: float, y: float) -> Surface | None:
        hits = sorted((hit, centre) for centre in CENTRES if (
            hit := hit_box(along(camera.eye, centre, -1), camera.ray(x, y), (0.5, 0.5, 0))))
        if not hits:
            return None
        hit, centre = hits[-1 if farthest else 0]
        return Surface(centre, paint(0.5 + hit.point[0], 0.5 - hit.point[1]))

    return view


def panels_slip(camera: Camera, otherwise: str, picture: Picture) -> str:
    slips = {hint: panels(camera, paint) for hint, paint in MISREADINGS.items()}
    slips["A far panel covers a near one: there is no depth test."] = panels(camera, farthest=True)
    return diagnose(picture, panels(camera), slips, otherwise)


def colour_slip(picture: Picture) -> str:
    if any(any(colour_at(picture, x, y)) for x in (0, picture.width) for y in (0, picture.height)):
        return "Clear to black, and draw nothing but the panels."
    if not near(fit(picture, panels(FRONT.camera)).light, (1, 1, 1)):
        return "The panels are dimmed or tinted. Show the texture's colour as it is."
    return ""


def distance_slip(picture: Picture) -> str:
    checker, white = (brightness(DISTANT.camera, picture, 0.5, y, 1) for y in (0.25, -0.25))
    return grey_slip(checker, median(white), blitted=False)


GOALS = [
    # The task's program has no need of indices or of a vertex buffer.
    *(goal for goal in goals_for(12) if not isinstance(goal, SceneGoal) and goal.chapter != 7),
    picture_goal(pages.TEXTURES, "Shows three panels from the front", FRONT, partial(
        panels_slip, FRONT.camera, "Each is a square of side 1 that faces +z and shows all of the "
        "picture. Check their centres, the camera and the depth test.")),
    picture_goal(pages.TEXTURES, "Shows them unlit, on black", FRONT, colour_slip),
    picture_goal(pages.DEPTH, "Shows them from behind", BACK, partial(
        panels_slip, BACK.camera, "From behind, each picture shows through, mirrored. Cull "
        "nothing, and test the depth.")),
    picture_goal(pages.MIPMAPS, "Fades a fine checker to the right grey", DISTANT, distance_slip),
    Goal(12, "Draws them as instances", logs("used instances"),
         "One draw, of three instances, is enough.", pages.INSTANCING),
]
