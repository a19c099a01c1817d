"""Memory that the CPU writes too soon, contents that are undefined, and the check's remarks."""

import re

from harness import case
from simulated import check, logged, on, program, settings

IN_FLIGHT = r"SIMULATOR-overwritten-in-flight .*buffer 1 \(uniform, 1280 bytes\)"
DISCARDED = "SIMULATOR-discarded-contents .*"
PICTURE = "PICTURE-undefined .*The cause: "

# The machine that finds each fault, and what the report says.
FAULTS = {
    "one-uniform": ("ordinary", IN_FLIGHT),
    "one-mesh": ("ordinary", IN_FLIGHT),
    "uploads+waits-too-little": ("ordinary", IN_FLIGHT),
    "no-store": ("ordinary", DISCARDED + "swapchain image was discarded by STORE_OP_DONT_CARE"),
    "forgets-layout": ("ordinary", DISCARDED + r"image 1 \(texture, 4x4\) was discarded by a barr"),
    "no-depth-clear": ("ordinary", r"SIMULATOR-undefined-depth .*image 2 \(depth, 96x64\)"),
    "pushes+one-uniform": ("ordinary", IN_FLIGHT),
    "render-pass+no-store": ("ordinary", DISCARDED + "swapchain image"),
    "render-pass+no-depth-clear": ("ordinary", "SIMULATOR-undefined-depth .*image 2"),
    "render-pass+no-clear": ("dirty-memory", PICTURE + "the swapchain image"),
    "no-clear+animated": ("dirty-memory", PICTURE + "the swapchain image was never cleared"),
    "no-mips+animated": ("dirty-memory", PICTURE + "mip level 1 of image 1"),
    "trusts-zero+animated": ("dirty-memory", r"SIMULATOR-unwritten-buffer .*buffer 2 \(storage"),
    "trusts-zero+only-reads": ("dirty-memory", PICTURE + "buffer 2 .* was never written"),
}
# Each is correct, and does much of what one of those does.
LOOKALIKES = ["none", "indexed+first-vertex", "uploads", "pushes", "render-pass+no-clear+covers",
              "no-clear+covers+animated", "no-depth-clear+clears-in-pass", "restarts"]
REMARKS = {
    "waits-for-idle+one-uniform": "waits-every-frame .*vkDeviceWaitIdle",
    "allocates": "creates-every-frame .*vkAllocateMemory",
    "black": "black-picture",
    "no-test": "depth-untested",
    "one-uniform+seldom": "written-in-flight .*buffer 1",
    "spare-mip": "undefined-image .*mip level 1 of image 1",
}


def named(table):
    return {re.sub(r"\W", "_", habits): (habits, table[habits]) for habits in table}


def check_careless(t, habits, *options, status):
    return check(t, program("careless", habits), "--seconds", 60, *options, status=status)


@case(each=named(FAULTS), labels=["x11"])
def finds(t, habits, expected):
    machine, evidence = expected
    verdicts = check_careless(t, habits, *on("ordinary", "dirty-memory"), status=1)
    assert verdicts["ordinary"].startswith("FAIL" if machine == "ordinary" else "pass")
    assert re.search(evidence, verdicts.prose) and "1 thing to mend" in verdicts.report


@case(each=named(dict.fromkeys(LOOKALIKES)), labels=["x11"])
def passes(t, habits, _):
    verdicts = check_careless(t, habits, *on("ordinary", "dirty-memory", "lagging"), status=0)
    assert "REMARK" not in verdicts.report and "Not judged" not in verdicts.report


@case(each=named(REMARKS), labels=["x11"])
def remarks_on(t, habits, remark):
    verdicts = check_careless(t, habits, *on("ordinary", "dirty-memory"), status=0)
    assert re.search(f"REMARK-{remark}", verdicts.prose) and verdicts.report.count("REMARK-") == 1


@case(labels=["x11"])
def does_not_judge_work_that_waits_for_the_cpu(t):
    verdicts = check_careless(t, "uploads+writes-before-signal", *on("lagging"), status=0)
    assert "writes to memory in flight" in verdicts.prose


@case(each={"overwritten": ("one-uniform", "overwritten-in-flight"),
            "undefined": ("no-clear", "Relies on nothing that is undefined .*swapchain image")},
      labels=["x11", "slow"])
def marking_finds(t, habits, missing):
    verdicts = check_careless(t, habits, "--chapter", 5, status=1)
    assert re.search(f"TODO .*{missing}", verdicts.prose)


def pixel(t, habits, machine, x, y):
    """Of the sixth frame, as the layer saves it."""
    t.run(*program("careless", habits), "--simulate", machine, "--frames", 8, status=None,
          env=settings(t, pictures=t.tmp))
    assert logged(t).count("frame") == 8
    start = 4 * (96 * y + x)
    return tuple((t.tmp / "6.raw").read_bytes().partition(b"\n")[2][start:start + 3])


@case(each={"uncleared": ("no-clear", 2, 2), "unstored": ("no-store", 48, 32)},
      labels=["sanitize"])
def dirt_is_magenta(t, habits, x, y):
    assert pixel(t, habits, "dirty-memory", x, y) == (255, 0, 255)
    assert pixel(t, habits, "ordinary", x, y) != (255, 0, 255)


@case(labels=["sanitize"])
def a_lagging_gpu_draws_with_the_next_frames_uniforms(t):
    bright = pixel(t, "none", "ordinary", 48, 32)
    assert pixel(t, "none", "lagging", 48, 32) == pixel(t, "one-uniform", "ordinary", 48, 32)
    assert pixel(t, "none", "lagging", 48, 32) == bright
    assert pixel(t, "one-uniform", "lagging", 48, 32)[0] < bright[0] - 64
