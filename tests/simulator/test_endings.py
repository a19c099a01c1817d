"""The check wakes a program, asks it to draw, closes its window, and looks at its picture."""

import re
import sys

from harness import case, read_png
from simulated import check, on, program

LEAK = "VUID-vkDestroyDevice-device-0(0378|5137)"
FAULTS = {
    "never-wakes": ("minimised", "hang after 3 frames"),
    "trusts-glfw": ("minimised", "can be 0x0 before the window system reports it"),
    "leaks-at-rebuild": ("restless", LEAK),
    "crashes-at-the-end": ("ordinary", "crash after its window was closed"),
    "first-instance-errs": ("ordinary", "VUID-vkDestroyInstance-instance-00629"),
    "holds-an-image": ("ordinary", "VUID-vkAcquireNextImageKHR-(surface-07783|swapchain-01802)"),
    "ignores-srgb": ("unorm-only", "PICTURE-gamma The picture is too dark"),
    "assumes-bgra": ("phone", "PICTURE-swapped"),
    "forgets-after-rebuild": ("out-of-date", "PICTURE-blank"),
}
# Unusual, and correct.
HABITS = {
    "none": sorted({machine for machine, _ in FAULTS.values()}),
    "animated": ["unorm-only", "phone", "new-monitor", "minimised"],
    "on-demand": ["ordinary", "out-of-date"],
    "waits-for-a-size": ["minimised"],
    "lets-acquire-tell": ["restless"],
    "asks-for-no-lists": ["incomplete"],
}


def labels(habit, *_):
    return ["x11"] + ["slow"] * (habit in ("never-wakes", "waits-for-a-size", "none", "animated"))


@case(each={habit: (habit, *fault) for habit, fault in FAULTS.items()}, labels=labels)
def fails(t, habit, machine, evidence):
    verdicts = check(t, program("painter", habit), *on(machine), status=1)
    assert verdicts[machine].startswith("FAIL")
    assert re.search(evidence, verdicts.prose)


@case(each={habit: (habit, names) for habit, names in HABITS.items()}, labels=labels)
def passes(t, habit, names):
    verdicts = check(t, program("painter", habit), *on(*names), status=0)
    assert verdicts == dict.fromkeys(names, "pass  30 frames")
    assert "Not judged" not in verdicts.report
    for name in names:
        assert "destroyed instance" in (t.tmp / "kept" / name / "layer.log").read_text()


@case(each={"stays-open": ("stays-open", "teardown and leaks, as it carries on"),
            "destroys-nothing": ("destroys-nothing", "leaks, as it ends without")}, labels=["x11"])
def says_what_was_not_judged(t, habit, gap):
    verdicts = check(t, program("painter", habit), *on("ordinary"), status=0)
    assert f"Not judged on ordinary: {gap}" in verdicts.report


@case(labels=["x11"])
def leaves_alone_a_window_on_what_may_be_another_display(t):
    command = ["env", f"DISPLAY={t.env['DISPLAY']}.0", *program("painter", "crashes-at-the-end")]
    assert "cannot be asked to close" in check(t, command, *on("ordinary"), status=0).report


@case(labels=["x11"])
def keeps_both_pictures(t):
    verdicts = check(t, program("painter", "ignores-srgb"), *on("unorm-only"), status=1)
    paths = re.findall(r"(?:Picture|Ordinary) +(.*\.png)", verdicts.report)
    dark, right = (read_png(path) for path in paths)
    assert abs(dark.pixel(0, 0)[0] - 83) <= 1 and abs(right.pixel(0, 0)[0] - 155) <= 1
    red, _, blue = right.pixel(20, 20)
    assert red > 200 > 100 > blue


@case(labels=["x11", "slow"])
def a_hang_is_tried_again(t):
    script = ("import os, sys, time\n"
              "if not os.path.exists('tried'):\n"
              "    os.mkdir('tried'); time.sleep(600)\n"
              "os.execv(sys.argv[1], sys.argv[1:])")
    command = [sys.executable, "-c", script, *program("painter", "none")]
    assert check(t, command, *on("ordinary"), status=0) == {"ordinary": "pass  30 frames"}
    assert (t.tmp / "tried").exists()
