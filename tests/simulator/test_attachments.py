"""Attachments of dynamic rendering that nothing waits for, in the reader's project. The layer
finds these itself, so the verdict is the same on old validation and on new."""

import re
import sys

from harness import case, project
from simulated import check, on

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

SLOW = ["x11", "slow"]
NOBODY = "VK_PIPELINE_STAGE_2_NONE, VK_ACCESS_2_NONE"
DEPTH_BARRIER = "transition(commands, depth_image.handle, old_depths, testing_depth, whole_depth);"

EMPTY_SOURCE = ("pass.cpp", "testing_depth.stage, VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT",
                NOBODY)
FIRST_FRAME_ONLY = ("pass.cpp", DEPTH_BARRIER,
                    f"static int frame = 0; if (frame++ == 0) {DEPTH_BARRIER}")
RACES = {
    "empty_source": (r"A barrier changes the layout of image \d+ \(depth", EMPTY_SOURCE),
    "no_barrier": (r"A pass overwrites image \d+ \(depth", FIRST_FRAME_ONLY),
    "samples": (r"A barrier changes the layout of image \d+ \(colour",
                ("pass.cpp", "drawing.stage, VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT", NOBODY)),
    "shadow_map": (r"A barrier changes the layout of image \d+ \(depth, (\d+)x\1\)",
                   ("shadows.cpp", "testing_depth, sampling",
                    f"{{{NOBODY}, testing_depth.layout}}, sampling")),
    "sampled": (r"A shader samples image \d+ \(depth",
                ("shadows.cpp",
                 "transition(commands, shadow_map.handle, testing_depth, sampling,", "(void)(")),
}
TWINS = {
    "as_written": [],
    "memory_barrier": [
        ("pass.cpp", '#include "images.hpp"', '#include "images.hpp"\n#include "buffers.hpp"'),
        ("pass.cpp", DEPTH_BARRIER,
         f"{DEPTH_BARRIER} else memory_barrier(commands, old_depths, testing_depth);"),
        FIRST_FRAME_ONLY],
    "cpu_waits": [EMPTY_SOURCE, ("pass.cpp", DEPTH_BARRIER,
                                 f'check(vkDeviceWaitIdle(device), "waiting"); {DEPTH_BARRIER}')],
}


def judge(t, changes, status):
    command = [reader.build(t, reader.changed(15, [("gpu.cpp", "800, 600", "96, 64"), *changes]))]
    return check(t, command, *on("ordinary"), "--frames", 12, "--seconds", 60, status=status)


@case(each=RACES, labels=SLOW)
def finds(t, words, change):
    judge(t, [change], status=1)
    log = (t.tmp / "kept/ordinary/layer.log").read_text()
    assert re.search(f"finding SIMULATOR-unordered-attachment\nbecause {words}", log)


@case(each={name: (changes,) for name, changes in TWINS.items()}, labels=SLOW)
def passes(t, changes):
    assert judge(t, changes, status=0)["ordinary"].startswith("pass")
