"""Which of the boxes is nearest at each pixel, and how near."""

import math
import sys

from harness import case, project

sys.path.append(str(project.SOURCE / "tests/chapters/09_camera"))
import rays  # noqa: E402

RADIUS = 3.2


def turned(arrow, angle):
    """About the diagonal, by Rodrigues' formula."""
    axis = rays.unit((1, 1, 1))
    return tuple(a * math.cos(angle) + c * math.sin(angle)
                 + k * rays.dot(axis, arrow) * (1 - math.cos(angle))
                 for a, c, k in zip(arrow, rays.cross(axis, arrow), axis))


def scene():
    boxes = [rays.Box((0, 0, 0), half)
             for half in ((1.1, 0.7, 0.08), (0.08, 1.1, 0.7), (0.7, 0.08, 1.1))]
    colours = [(0.9, 0.1, 0.1), (0.1, 0.8, 0.2), (0.9, 0.8, 0.5)]
    for t in (math.tau * link / 120 for link in range(120)):
        out = 2.1 + 0.65 * math.cos(3 * t)
        boxes.append(rays.Box((out * math.sin(2 * t), out * math.cos(2 * t), math.sin(3 * t)),
                              (0.22,) * 3, [turned(axis, 9 * t) for axis in rays.AXES]))
        colours.append([0.5 + 0.48 * math.cos(t + shift) for shift in (0, 2, 4)])
    return boxes, colours


@case(each={"front": ((3, 2, 6), ()), "behind_no_d32": ((-4, -2, -5), ("--simulate", "no-d32")),
            "unorm_only": ((6, 1, 2), ("--simulate", "unorm-only"))})
def the_nearest_box_shows(t, eye, machine):
    boxes, colours = scene()
    image = rays.screenshot(t, 10, "--eye", rays.point(eye), *machine, size=(80, 60), frames=3)
    assert rays.worst_error(image, boxes, lambda hit: rays.lit(colours[hit.box], hit.normal),
                            eye) <= 2


@case(labels=["sanitize"])
def show_depth_runs_from_the_near_plane_to_the_far(t):
    near, far = 0.99 * (7 - RADIUS), 1.01 * (7 + RADIUS)

    def paint(hit):
        return [(1 / near - 1 / hit.ahead) / (1 / near - 1 / far)] * 3

    image = rays.screenshot(t, 10, "--eye", "2,3,6", "--show", "DEPTH", size=(80, 60))
    assert rays.worst_error(image, scene()[0], paint, (2, 3, 6)) <= 2


@case(display=False)
def show_names_the_views_of_its_chapter(t):
    assert "lit, depth, not 'mips'" in t.run(project.chapter(10), "--show", "mips", status=2).stderr
