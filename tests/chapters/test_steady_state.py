"""What the frame loop does, and does not do, once it is under way."""

import re

from harness import case, project
from harness.desktop import open_window
from watching import probe


def events(process):
    """What happened between the first frame and the last, and what happened after it."""
    last = int(re.search(r"presented +(\d+) frame", process.stdout)[1])
    seen = re.findall(r"probe: (.*) after (\d+) presents", process.stderr)
    return ({event for event, presents in seen if 0 < int(presents) < last},
            {event for event, presents in seen if int(presents) >= last})


@case(each=project.chapters(first=5), labels=["x11"])
def neither_allocates_nor_waits_for_idle_in(t, chapter):
    # With no window manager, nothing can cause a rebuild.
    process = t.run(chapter, "--validation", "off", "--size", "64x64", "--frames", 100,
                    *project.lighter(chapter), env=probe())
    assert events(process) == (set(), {"allocation", "wait for idle"})


@case(labels=["x11"])
def shows_the_frame_rate_without_allocating(t):
    window = open_window(t, project.chapter(5), "--validation", "off", "--size", "64x64",
                         env=probe())
    window.process.wait_until(lambda: re.search(r"\(\d+ fps\)", window.title()), "the frame rate")
    window.close()
    assert events(window.process.wait(0))[0] == set()


@case(labels=["x11"])
def probe_sees_the_allocations_of_trace(t):
    process = t.run(project.chapter(5), "--size", "64x64", "--frames", 5, "--trace", env=probe())
    assert events(process)[0] == {"allocation"}


@case()
def trace_shows_two_slots_taking_turns(t):
    result = t.run(project.chapter(5), "--size", "160x120", "--frames", 8, "--trace")
    rows = [line.split() for line in result.stdout.splitlines()
            if "render_finished[" in line and "OUT_OF_DATE" not in line]
    assert len(rows) == 8
    for number, (frame, slot, image, waits, signals, fence, _) in enumerate(rows):
        assert (int(frame), int(slot)) == (number, number % 2)
        assert (waits, signals, fence) == (
            f"image_acquired[{slot}]", f"render_finished[{image}]", f"work_done[{slot}]")
    images = re.search(r"images +(\d+) of", result.stdout)[1]
    assert re.search(rf"for presenting +{images} ", result.stdout)
