"""Weston, as a window on the private X server: its headless back end has no seat, without which
GLFW 3.4 crashes. The X server also shows what the compositor really put on the screen."""

import re
import sys

from every_chapter import ROUTES, is_the_clear_colour, run_and_look, run_on_simulated_machines
from harness import case, need, project
from harness.images import read_xwd

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

SCALES = (1, 2)
SCREEN = (400, 300)
POINTER = 24 * 24  # Weston draws it into the picture.


def start_weston(t, scale):
    """Returns the X display. Chapters are not told of it, so they cannot fall back on X11."""
    need("weston", "xwd", "xdotool")
    weston = t.start("weston", "--backend=x11", "--renderer=pixman", "--no-config", "--idle-time=0",
                     "--socket=rig", f"--scale={scale}", f"--width={SCREEN[0]}",
                     f"--height={SCREEN[1]}")
    weston.wait_until(lambda: "desktop-shell'" in weston.output, "Weston to be ready")
    t.env["WAYLAND_DISPLAY"] = "rig"
    return t.env.pop("DISPLAY")


def cleared_pixels(t, display):
    t.run("xwd", "-silent", "-root", "-display", display, "-out", "screen.xwd")
    screen = read_xwd(t.tmp / "screen.xwd")
    channels = screen.rgb[0::3], screen.rgb[1::3], screen.rgb[2::3]
    shades = {colour for colour in screen.colours() if is_the_clear_colour(colour)}
    return sum(pixel in shades for pixel in zip(*channels))


@case(each={f"{name}.scale_{scale}": (*route, scale)
            for name, route in ROUTES.items() for scale in SCALES})
def runs(t, chapter, options, scale):
    start_weston(t, scale)
    report = run_and_look(t, chapter, options, scale=scale)
    if chapter == project.chapter(2):
        assert re.search(r"window system +Wayland", report)


@case(each=SCALES)
def shows_every_pixel_and_follows_f11(t, scale):
    display = start_weston(t, scale)
    process = t.start(project.chapter(5), "--size", "160x120", "--clear-color", "3380C0", "--vsync",
                      "--validation", "on", "--trace")
    for width, height, key in ((160, 120, "F11"), (*SCREEN, "F11"), (160, 120, "Escape")):
        area = width * height
        process.wait_until(lambda: 0 <= area - cleared_pixels(t, display) / scale**2 <= POINTER,
                           f"{width}x{height} to show at scale {scale}", timeout=60)
        t.run("xdotool", "mousemove", 1, 1, "key", key, env={"DISPLAY": display})
    process.wait(0)
    assert f"images of {SCREEN[0] * scale}x{SCREEN[1] * scale}" in process.stdout


@case(each=project.chapters(last=4))
def says_that_no_window_shows_and_ends_on_ctrl_c(t, chapter):
    start_weston(t, 1)
    process = t.start(chapter, "--validation", "on")
    process.wait_until(lambda: "Wayland shows no window" in process.stdout, "the notice")
    process.interrupt()
    process.wait(130)


@case(labels=reader.labels(reader.LAST_CHAPTER))
def runs_the_readers_renderer(t):
    program = reader.build(t, reader.at_end_of(reader.LAST_CHAPTER))
    display = start_weston(t, 2)

    def shows_a_sunset():
        t.run("xwd", "-silent", "-root", "-display", display, "-out", "screen.xwd")
        colours = read_xwd(t.tmp / "screen.xwd").colours()
        return sum(max(colour) - min(colour) > 30 for colour in colours) > 500  # Weston's are grey.

    process = t.start(program, env=reader.VALIDATION)
    process.wait_until(lambda: "a swapchain of 1600x1200" in process.stdout and shows_a_sunset(),
                       "the picture", timeout=120)
    assert not reader.COMPLAINT.search(process.output)


@case()
def simulates(t):
    start_weston(t, 1)
    run_on_simulated_machines(t, project.chapter(7))
