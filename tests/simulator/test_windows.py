"""Simulated machines with a real window, and the soak."""

import re
from pathlib import Path

from harness import case, project
from harness.desktop import open_window
from simulated import SMALL, logged, says, settings

BACKGROUND = (0x33, 0x80, 0xC0)
FOR_EVER = 3_600_000


def open_on(t, number, machine, *options, **values):
    return open_window(t, project.chapter(number), "--simulate", machine, "--validation", "on",
                       *SMALL, *options, env=settings(t, **values))


@case(each=["phone", "unorm-only", "split-queues"], labels=["x11"])
def x_server_shows_the_clear_colour_on(t, machine):
    window = open_on(t, 5, machine, "--clear-color", "3380C0")
    window.wait_for_pixels(lambda image: image.colours() == {BACKGROUND}, "the colour")
    window.close()
    window.process.wait(0)


@case(labels=["x11"])
def follows_a_resize_that_is_never_out_of_date(t):
    window = open_on(t, 5, "undefined-extent", "--trace")
    window.process.wait_until(lambda: "frame" in logged(t), "the first frame")
    for size, extent in (((200, 150), "200x150"), ((700, 90), "640x90")):
        window.resize(size)
        rebuilt = rf"rebuild \(window resized\): 3 images of {extent}"
        window.process.wait_until(lambda: re.search(rebuilt, window.process.stdout), extent)
    window.close()
    assert "OUT_OF_DATE" not in window.process.wait(0).stdout


@case(each=[(4, "starts-minimised"), (5, "starts-minimised"), (5, "minimised"), (5, "hidden")],
      labels=["x11"])
def can_be_closed_while_it_waits(t, number, machine):
    window = open_on(t, number, machine, milliseconds=FOR_EVER)
    window.process.wait_until(lambda: "simulator: the window" in window.process.stderr, "the fault")
    frames = logged(t).count("frame")
    window.close()
    window.process.wait(0)
    assert logged(t).count("frame") == frames


def resident_kibibytes(process):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1])


@case(labels=["x11", "slow"], timeout=900)
def soak_keeps_memory_flat(t):
    """Validation's own records grow, so it judges the next case and not this one."""
    process = t.start(project.chapter(5), "--simulate", "restless", "--validation", "off",
                      "--size", "32x32")

    def memory_after(rebuilds):
        process.wait_until(lambda: process.stderr.count("OUT_OF_DATE") >= rebuilds,
                           f"{rebuilds} rebuilds", timeout=800)
        return resident_kibibytes(process)

    warm = memory_after(50)
    later = memory_after(process.stderr.count("OUT_OF_DATE") + 501)  # Twenty frames each.
    process.interrupt()
    frames, rebuilds = re.search(r"(\d+) frames, with (\d+) rebuilds",
                                 process.wait(130).stdout).groups()
    assert int(frames) > 10_000 and int(rebuilds) > 500
    print(f"{warm} KiB, and {later} KiB after {frames} frames and {rebuilds} rebuilds")
    # The allocator alone moves by a few hundred KiB. One 32x32 image lost at each rebuild would
    # add 2000.
    assert later - warm < 1024


@case(labels=["slow"], timeout=900)
def soak_is_valid(t):
    process = t.run(project.chapter(5), "--simulate", "restless", "--validation", "on",
                    "--size", "32x32", "--frames", 10_000, timeout=800)
    says(process, "presented +10000 frames, with 500 rebuilds")
