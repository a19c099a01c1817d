"""Chapter 9: the cube of side 1, whose red grows along x, green along y and blue along z."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from ..goals import Goal, logs
from ..pictures import Picture
from . import pages
from .settings import Setting, picture_goal
from .sight import Camera, Surface, View, diagnose, fit, grid, hit_box, near

ABOVE = Setting("cube-from-above", Camera((1.5, 1.2, 2.1)))
BELOW = Setting("cube-from-below", Camera((-1.9, -1.1, -1.5), (0.2, 0.1, -0.2)))

MATRICES = ("Are the matrices in the wrong order, or transposed? A vertex goes through projection "
            "* view * model, and glm indexes by column first. And does the camera obey --eye and "
            "--target?")
NOTHING = (f"Nothing is drawn. {MATRICES} Are the uniforms written, and is the cube between the "
           "near and far planes, with depths from 0 to 1?")
FLIPPED = "The picture is upside down: y is flipped. Vulkan's y points down, so negate it, once."


def cube(camera: Camera, across: float = 1, up: float = 1, side: float = 1,
         far_side: bool = False) -> View:
    def view(x: float, y: float) -> Surface | None:
        hit = hit_box(camera.eye, camera.ray(across * x, up * y), [side / 2] * 3, far_side)
        return Surface(hit.normal, [0.5 + part / side for part in hit.point]) if hit else None

    return view


def has_the_outline(picture: Picture, view: View) -> bool:
    rays = list(grid(picture))
    background = rays[0][2]
    return sum(near(seen, background, 0.001) == bool(view(x, y))
               for x, y, seen in rays) < 0.01 * len(rays)


def cube_slip(camera: Camera, picture: Picture) -> str:
    if picture.is_blank():
        return NOTHING
    aspect, right = picture.width / picture.height, cube(camera)
    slips = {
        FLIPPED: cube(camera, up=-1),
        f"{FLIPPED} That also turns the cube inside out.": cube(camera, up=-1, far_side=True),
        "The cube is inside out: its near faces are culled, and its far ones drawn. Seen from "
        "outside, a face's corners go anticlockwise. Check frontFace and cullMode.":
            cube(camera, far_side=True),
        "The picture is mirrored. Check the order of the view's cross products.":
            cube(camera, across=-1, far_side=True),
        "The picture is turned half round. Check the order of the view's cross products.":
            cube(camera, across=-1, up=-1),
        "The cube is stretched: the aspect ratio is ignored. Divide x by width / height, a float.":
            cube(camera, across=1 / aspect),
        "The cube is stretched: the aspect ratio is upside down. Divide x by width / height.":
            cube(camera, across=1 / aspect ** 2),
        "The cube is too small: the field of view is in degrees, where tan wants radians.":
            cube(replace(camera, lens=1 / math.tan(45 / 2))),
        "The cube is too small: the lens comes from half of the field of view.":
            cube(replace(camera, lens=1)),
        "The cube's side is 2, and should be 1. Is the model matrix applied?": cube(camera, side=2),
        "The camera looks at the origin, and not at --target.": cube(Camera(camera.eye)),
    }
    otherwise = (
        "The cube's outline is right, and its colours are not. With no depth test, only culling "
        "keeps the far faces from covering the near ones. If they are culled, check the paint and "
        "the light, and that the uniforms' offsets are the same in C++ and GLSL."
        if has_the_outline(picture, right) else
        f"The cube is not where this camera would see it. {MATRICES} Do --eye and --target hold "
        "the camera still, with 45 degrees from the bottom of the picture to the top?")
    if hint := diagnose(picture, right, slips, otherwise):
        return hint
    light = fit(picture, right).light
    if min(light) < 0.02 * max(light):
        return ("The light lacks one of red, green and blue. Check the uniforms' alignment: in "
                "GLSL a vec3 starts at a multiple of 16 bytes.")
    return ""


GOALS = [
    Goal(9, "Uses synchronization2",
         lambda run: bool(run.count("used vkCmdPipelineBarrier2")
                          and run.count("call vkQueueSubmit2")),
         "Enable synchronization2, and use vkCmdPipelineBarrier2 and vkQueueSubmit2.",
         pages.SYNCHRONIZATION2),
    Goal(9, "Binds a descriptor set", logs("used vkCmdBindDescriptorSets"),
         "Put the camera's matrices in a uniform buffer, point a descriptor set at it, and call "
         "vkCmdBindDescriptorSets.", pages.DESCRIPTORS),
    picture_goal(pages.CAMERA, "Shows the cube in perspective", ABOVE,
                 partial(cube_slip, ABOVE.camera), 9),
    picture_goal(pages.CAMERA, "Shows its other three faces to another camera", BELOW,
                 partial(cube_slip, BELOW.camera), 9),
]
