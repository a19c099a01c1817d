"""What every rig asks of every chapter."""

from harness import project, read_png
from harness.desktop import open_window

COLOUR = (0x33, 0x80, 0xC0)
ROUTES = {chapter: (chapter, []) for chapter in project.chapters()}
ROUTES.update({f"{chapter}.native": (chapter, ["--native-surface"])
               for chapter in project.chapters(first=2)})
SIMULATED = {"split-queues": "present on family 1", "hybrid": "simulated second GPU",
             "phone": "R8G8B8A8_SRGB", "out-of-date": "with 3 rebuilds"}


def is_the_clear_colour(pixel):
    return all(abs(seen - wanted) <= 1 for seen, wanted in zip(pixel, COLOUR))


def run_and_look(t, chapter, options, validation="on", scale=1):
    """Returns the chapter's report, having checked its last frame if it draws any."""
    draws = chapter in project.chapters(first=5)
    picture = ["--clear-color", "3380C0", "--screenshot", "frame.png"] if draws else []
    result = t.run(chapter, "--frames", project.FRAMES, "--size", "160x120", "--validation",
                   validation, *picture, *project.lighter(chapter), *options)
    assert "VUID" not in result.output and "SYNC-" not in result.output
    if draws:
        frame = read_png(t.tmp / "frame.png")
        assert (frame.width, frame.height) == (160 * scale, 120 * scale)
        assert is_the_clear_colour(frame.pixel(0, 0))
        row = 80 if chapter in project.chapters(17, 19) else 60  # The island lies low.
        row = 68 if chapter == project.chapter(20) else row  # The middle islet's rock.
        has_a_shape = not is_the_clear_colour(frame.pixel(80 * scale, row * scale))
        assert has_a_shape == (chapter != project.chapter(5))
    if chapter == project.chapter(2):
        assert ("by hand, as" in result.stdout) == ("--native-surface" in options)
    return result.stdout


def run_on_simulated_machines(t, chapter, **look_arguments):
    for machine, evidence in SIMULATED.items():
        report = run_and_look(t, chapter, ["--simulate", machine], **look_arguments)
        assert evidence in report


def is_drawn_to_the_far_corner(picture, chapter):
    corner = picture.pixel(picture.width - 1, picture.height - 1)
    if chapter in project.chapters(last=8):
        return is_the_clear_colour(corner)
    # A scene's ground may reach the bottom. What has not been drawn yet is black.
    return is_the_clear_colour(picture.pixel(picture.width - 1, 0)) and corner != (0, 0, 0)


def resize_minimise_and_close(t, chapter):
    window = open_window(t, chapter, "--size", "160x120", "--clear-color", "3380C0", "--vsync",
                         *project.lighter(chapter))
    window.wait_for_pixels(lambda seen: is_the_clear_colour(seen.pixel(0, 0)), "the first frame")
    for width, height in ((300, 200), (200, 320)):
        window.iconify()
        window.restore()
        window.resize((width, height))
        window.wait_for_pixels(lambda seen: (seen.width, seen.height) == (width, height)
                               and is_drawn_to_the_far_corner(seen, chapter),
                               "the far corner to be drawn")
    window.close()
    window.process.wait(0)
