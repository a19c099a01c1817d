"""What the chapters draw, in their screenshots and as the X server shows it."""

import geometry
from harness import case, project, read_png
from harness.desktop import open_window

BACKGROUND = (0x33, 0x80, 0xC0)
COLOURED = ("--validation", "on", "--clear-color", "3380C0")
WIDE, TALL = (160, 100), (90, 140)


def screenshot(t, number, size, *options, frames=1):
    t.run(project.chapter(number), "--size", "{}x{}".format(*size), "--frames", frames,
          "--screenshot", "frame.png", *options)
    image = read_png(t.tmp / "frame.png")
    (t.tmp / "frame.png").unlink()
    return image


def corners(image):
    return {image.pixel(x, y) for x in (0, image.width - 1) for y in (0, image.height - 1)}


@case(labels=["sanitize"])
def screenshot_is_the_clear_colour(t):
    for colour in ("3380C0", "000000", "FF0A01"):
        image = screenshot(t, 5, (161, 47), "--clear-color", colour, frames=3)
        assert (image.width, image.height) == (161, 47)
        assert image.colours() == {tuple(bytes.fromhex(colour))}


@case(each={"glfw": (), "native_surface": ("--native-surface",)}, labels=["x11"])
def x_server_shows_the_clear_colour(t, *options):
    window = open_window(t, project.chapter(5), "--size", "160x120", *COLOURED, *options)
    image = window.wait_for_pixels(lambda image: image.colours() == {BACKGROUND}, "the colour")
    assert (image.width, image.height) == (160, 120)
    window.close()
    window.process.wait(0)


@case()
def default_colour_starts_blue_and_drifts(t):
    (first,) = screenshot(t, 5, WIDE).colours()
    (later,) = screenshot(t, 5, WIDE, frames=60).colours()
    assert first[2] > 1.5 * max(first[:2])
    assert 0 < max(abs(one - other) for one, other in zip(first, later)) < 16


@case(each={"wide": (WIDE,), "tall": (TALL,)})
def triangle_blends_its_corners(t, size):
    image = screenshot(t, 6, size, *COLOURED)
    assert corners(image) == {BACKGROUND}
    assert geometry.worst_error(image, geometry.triangle(), BACKGROUND) <= geometry.TOLERANCE


@case(each=[7, 8])
def hexagon_turns_with_the_frame_number(t, number):
    # 45 degrees a second, at 60 frames a second, and the first frame is frame 0.
    for size, frames, degrees in ((WIDE, 1, 0), (TALL, 29, 21)):
        image = screenshot(t, number, size, *COLOURED, frames=frames)
        assert corners(image) == {BACKGROUND}
        error = geometry.worst_error(image, geometry.hexagon(degrees), BACKGROUND)
        assert error <= geometry.TOLERANCE


@case()
def screenshots_repeat_and_chapters_7_and_8_agree(t):
    first = screenshot(t, 7, WIDE, frames=12)
    assert screenshot(t, 7, WIDE, "--vsync", "--validation", "off", frames=12) == first
    assert screenshot(t, 8, WIDE, frames=12) == first
    assert screenshot(t, 8, WIDE, frames=13) != first


@case(each=[6, 7, 8], labels=["x11", "sanitize"])
def proportions_survive_a_resize(t, number):
    def looks_right(image):
        if number == 6:
            error = geometry.worst_error(image, geometry.triangle(), BACKGROUND)
            return error <= geometry.TOLERANCE
        return geometry.shows_a_regular_hexagon(image, BACKGROUND)

    window = open_window(t, project.chapter(number), "--size", "100x100", *COLOURED,
                         "--screenshot", "last.png")
    window.wait_for_pixels(looks_right, "the shape")
    for size in (WIDE, TALL):
        window.resize(size)
        window.wait_for_pixels(looks_right, f"the shape at {size}")
    window.close()
    window.process.wait(0)
    last = read_png(t.tmp / "last.png")
    assert (last.width, last.height) == TALL and looks_right(last)


# A desktop would limit the window's size; a bare X server does not.
@case(each=[6, 8], labels=["x11", "sanitize"])
def extreme_sizes_work(t, number):
    # 4096 is the largest framebuffer that every GPU must support.
    for size in ((1, 1), (4096, 1), (2, 4096)):
        image = screenshot(t, number, size, *COLOURED)
        assert (image.width, image.height) == size
        assert size == (1, 1) or corners(image) == {BACKGROUND}
