"""`ff-check --chapter N`, on the chapters' own programs and on some that are not finished."""

import re
import sys

from harness import case, project
from simulated import SMALL, check, program

# The first thing that each chapter's program lacks for the next chapter, and where to read.
NEXT = {
    1: "Creates a surface .*02_surface/",
    2: "Asks which queue family can present .*03_devices_queues/",
    3: "Creates a swapchain .*04_swapchain/",
    4: "Records a frame .*05_renderpass_present/",
    5: "Loads its shaders .*nothing to report so far.*06_triangle/README",
    6: "Reads its vertices from a buffer .*07_vertex_buffers/",
    7: "Renders without a render pass .*08_dynamic_rendering/",
}
UNFINISHED = {
    "leaked_fence": ("faulty", "leaked-fence", 5, "Destroys all .*VkFence.*#destruction-order"),
    "leaked_surface": ("faulty", "leaked-surface", 2, "Destroys all .*never destroys its surface"),
    "no_teardown": ("painter", "destroys-nothing", 3, "Destroys all .*never destroys its device"),
    "hazard": ("faulty", "hazard-in-one-submit", 3, "Gives validation nothing .*SYNC-HAZARD"),
    "crash": ("painter", "crashes-at-the-end", 3, "Ends in good order .*crash"),
    "stays_open": ("painter", "stays-open", 2, "Ends in good order"),
    "no_area": ("painter", "trusts-glfw", 4, "Waits for a window that has no area"),
    "one_in_flight": ("painter", "none", 5, "Keeps two frames in flight"),
}


def chapter_program(number):
    return [project.executable(project.chapter(number)), *SMALL]


def labels(number, *_):
    return ["x11"] + ["slow"] * (number != 1)


def assert_stops_at(verdicts, number, missing):
    assert re.search(f"TODO {missing}", verdicts.prose)
    assert verdicts.report.count("TODO") == 1
    assert verdicts.report.endswith(f"Chapter {number} is not done yet.\n")


@case(each=range(1, 9), labels=labels)
def passes_the_program_of_chapter(t, number):
    report = check(t, chapter_program(number), "--chapter", number, status=0).report
    assert "ok    Destroys all that it created" in report and "Not judged" not in report
    assert report.endswith(f"Chapter {number} is done.\n")


@case(each={number: (number, missing) for number, missing in NEXT.items()}, labels=labels)
def asks_for_more_after_chapter(t, number, missing):
    verdicts = check(t, chapter_program(number), "--chapter", number + 1, status=1)
    assert verdicts.report.startswith("ok    Creates an instance")
    assert_stops_at(verdicts, number + 1, missing)


@case(each=[1, 6], labels=["x11", "slow"])
def passes_a_program_that_has_gone_beyond_chapter(t, number):
    assert "is done" in check(t, chapter_program(8), "--chapter", number, status=0).report


@case(each=UNFINISHED, labels=lambda name, habit, number, _: ["x11"] + ["slow"] * (number > 2))
def fails(t, name, habit, number, missing):
    assert_stops_at(check(t, program(name, habit), "--chapter", number, status=1), number, missing)


@case(display=False)
def fails_an_empty_program(t):
    verdicts = check(t, [sys.executable, "-c", ""], "--chapter", 1, status=1)
    assert_stops_at(verdicts, 1, "Creates an instance .*#creating-the-instance")
