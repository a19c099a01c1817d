"""The chapters in a real window, under a real window manager."""

import os
import re
import time
from pathlib import Path

from harness import case, project, read_png
from harness.desktop import open_window

OPTIONS = ("--validation", "on", "--size", "160x120")
WHOLE_SCREEN = (1280, 1024)
ORANGE = (0xE0, 0x70, 0x10)


def open_chapter_5(t, *options):
    return open_window(t, project.chapter(5), *OPTIONS, "--clear-color", "E07010", *options)


def wait_until_filled(window, size):
    """Each swapchain is a new size, so the colour reaches the far corner only after a rebuild."""
    window.wait_for_pixels(lambda image: image[:2] == size and image.colours() == {ORANGE},
                           f"{size} pixels of the clear colour")


def wait_for_report(process):
    process.wait_until(lambda: "Escape" in process.stdout, "the report")


def wait_until_asleep(process):
    """Waits for a second with no output and next to no CPU time. Load cannot make this fail."""
    def progress():
        fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK"), len(process.stdout)

    def sleeps():
        seconds, printed = progress()
        time.sleep(1)
        later_seconds, later_printed = progress()
        return later_seconds - seconds < 0.025 and later_printed == printed

    process.wait_until(sleeps, "it to go to sleep", timeout=30)


@case(labels=["x11", "sanitize"])
def is_resized_iconified_restored_and_closed(t):
    window = open_chapter_5(t, "--trace")
    wait_until_filled(window, (160, 120))
    for size in ((300, 200), (90, 260)):
        window.resize(size)
        wait_until_filled(window, size)
        assert re.search(r"rebuild \(.*\): .* of {}x{}".format(*size), window.process.stdout)

    window.iconify()
    wait_until_asleep(window.process)
    printed = len(window.process.stdout)
    window.restore()
    window.process.wait_until(lambda: "VK_SUCCESS" in window.process.stdout[printed:], "a frame")
    wait_until_filled(window, (90, 260))
    window.close()
    assert "validation" not in window.process.wait(0).stderr


@case(each=[5, 8], labels=["x11"])
def is_dragged_through_many_sizes(t, number):
    window = open_window(t, project.chapter(number), *OPTIONS, "--trace")
    wait_for_report(window.process)
    for sweep in range(4):
        sizes = [(100 + 3 * step + sweep, 200 - 2 * step) for step in range(40)]
        window.resize(*sizes)
        latest = "of {}x{}".format(*sizes[-1])
        window.process.wait_until(lambda: latest in window.process.stdout, "the last size")
    window.close()
    window.process.wait(0)


@case(labels=["x11"])
def is_closed_while_iconified(t):
    window = open_chapter_5(t, "--screenshot", "last.png")
    wait_until_filled(window, (160, 120))
    window.iconify()
    wait_until_asleep(window.process)
    window.close()
    window.process.wait(0)
    assert read_png(t.tmp / "last.png").colours() == {ORANGE}


@case(each=project.chapters(last=4), labels=["x11"])
def sleeps_until_closed_in(t, chapter):
    window = open_window(t, chapter, *OPTIONS)
    assert f"First Frame: {chapter}" in window.title()
    wait_for_report(window.process)
    window.resize((200, 100))
    wait_until_asleep(window.process)
    assert window.process.status is None
    window.close()
    window.process.wait(0)


@case(each=[1, 5], labels=["x11"])
def escape_ends_chapter(t, number):
    window = open_window(t, project.chapter(number), *OPTIONS)
    wait_for_report(window.process)
    window.press("Escape")
    window.process.wait(0)


@case(each={"f11": (), "option": ("--fullscreen",)}, labels=["x11"])
def fills_the_screen_and_comes_back_by(t, *options):
    window = open_chapter_5(t, *options)
    wait_for_report(window.process)
    if not options:
        window.press("F11")
    wait_until_filled(window, WHOLE_SCREEN)
    assert window.is_fullscreen()
    window.press("F11")
    wait_until_filled(window, (160, 120))
    assert not window.is_fullscreen()
    window.close()
    window.process.wait(0)


@case(labels=["x11"])
def f11_leaves_a_fullscreen_that_the_window_manager_made(t):
    window = open_chapter_5(t)
    window.resize((300, 200))
    wait_until_filled(window, (300, 200))
    t.run("wmctrl", "-r", "First Frame", "-b", "add,fullscreen")
    for size in (WHOLE_SCREEN, (300, 200)) * 2:
        wait_until_filled(window, size)
        assert window.is_fullscreen() == (size == WHOLE_SCREEN)
        window.press("F11")
    window.close()
    window.process.wait(0)


@case(each=[1, 4, 5], labels=["posix", "sanitize"])
def ctrl_c_ends_chapter(t, number):
    process = t.start(project.chapter(number), *OPTIONS)
    wait_for_report(process)
    process.interrupt()
    process.wait(130)
    assert "validation" not in process.stderr
    assert number < 5 or re.search(r"presented +\d+ frame", process.stdout)


@case(labels=["posix"])
def ctrl_c_still_destroys_everything(t):
    """A leak is reported only by vkDestroyInstance, so status 3 shows that teardown got there."""
    process = t.start(project.executable("faulty"), "leaked-surface", *OPTIONS)
    wait_for_report(process)
    process.interrupt()
    process.wait(3)


@case(labels=["posix"])
def ctrl_c_again_ends_a_program_that_is_stuck(t):
    process = t.start(project.executable("faulty"), "hang", *OPTIONS)
    process.wait_until(lambda: "stuck" in process.stdout, "it to get stuck")
    process.interrupt()
    process.wait_until(lambda: "Press Ctrl-C again" in process.stderr, "the advice")
    assert "hidden window" in process.stderr

    def ends():
        process.interrupt()
        time.sleep(0.3)
        return process.status is not None

    process.wait_until(ends, "the end", timeout=30)
    process.wait(130)
