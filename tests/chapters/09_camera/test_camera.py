"""Where the cube lands in the picture, and what moves the camera."""

import math

import rays
from harness import case, project
from harness.desktop import open_window

CUBE = [rays.Box((0, 0, 0), (0.5, 0.5, 0.5))]


def error(image, eye, target=(0, 0, 0)):
    def paint(hit):
        return rays.lit([0.5 + 0.5 * part for part in hit.local], hit.normal)

    return rays.worst_error(image, CUBE, paint, eye, target)


def on_orbit(size, yaw=30, pitch=25, zoom=1):
    half_angle = math.atan(rays.HALF_VIEW * min(size[0] / size[1], 1))
    distance = zoom * 0.95 / math.sin(half_angle)
    yaw, pitch = math.radians(yaw), math.radians(pitch)
    return [distance * part for part in (math.cos(pitch) * math.sin(yaw), math.sin(pitch),
                                         math.cos(pitch) * math.cos(yaw))]


@case(each={"corner": ((-2, 1.5, -2), (0.4, 0, 0), ()),
            "straight_down": ((0, 3, 0), (0, 0, 0), ()),
            "second_slot": ((2, -1, 2), (0, 0.2, 0), ("--simulate", "least-limits"))},
      labels=["sanitize"])
def cube_is_where_eye_and_target_put_it(t, eye, target, machine):
    image = rays.screenshot(t, 9, "--eye", rays.point(eye), "--target", rays.point(target),
                            *machine, frames=20)
    assert error(image, eye, target) <= 3


@case(each={"wide": ((120, 70), 1), "tall": ((60, 110), 61)})
def orbits_at_ten_degrees_a_second(t, size, frames):
    image = rays.screenshot(t, 9, size=size, frames=frames)
    assert error(image, on_orbit(size, yaw=30 + 10 * (frames - 1) / 60)) <= 3


@case(labels=["x11"])
def dragging_turns_and_the_wheel_zooms(t):
    window = open_window(t, project.chapter(9), "--size", "90x90", "--clear-color", "3380C0",
                         "--vsync", "--validation", "off")
    window.wait_for_pixels(lambda image: len(image.colours()) > 9, "the cube")

    def move_to(y):
        t.run("xdotool", "search", "--name", "First Frame", "mousemove", "--window", "%1", 45, y)

    def cover(image):
        return sum(image.pixel(x, y) != rays.BACKGROUND for x in range(90) for y in range(90))

    # Dragging down ends at the highest pitch, with the top face in the middle at any yaw.
    def drag_and_see_the_top():
        move_to(5)
        t.run("xdotool", "mousedown", 1)
        move_to(85)
        t.run("xdotool", "mouseup", 1)
        image = window.pixels()
        top = [rays.encode(part) for part in rays.lit((0.5, 1, 0.5), (0, 1, 0))]
        return image and all(abs(one - other) <= 5 for one, other in zip(image.pixel(45, 45), top))

    window.process.wait_until(drag_and_see_the_top, "the view from above")
    t.run("xdotool", "click", "--repeat", 5, "--delay", 1, 5)
    side = 45 / rays.HALF_VIEW / (math.hypot(*on_orbit((90, 90), zoom=0.9 ** -5)) - 0.5)
    window.wait_for_pixels(lambda image: abs(cover(image) / side ** 2 - 1) < 0.1, "a smaller cube")
    window.close()
    window.process.wait(0)


@case(display=False, labels=["sanitize"])
def a_wrong_point_gives_status_2(t):
    for words in (["--eye", "1,2"], ["--eye", "1,2,3,4"], ["--target", "a,b,c"],
                  ["--eye", "nan,0,0"], ["--eye", "1e39,0,0"], ["--eye", "1,2,3,"],
                  ["--eye", "1,2,3", "--target", "1.0, 2, 3"]):
        assert words[0] in t.run(project.chapter(9), *words, status=2).stderr
