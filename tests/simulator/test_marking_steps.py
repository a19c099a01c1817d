"""`ff-check --chapter N`, on the reader's program part of the way through a chapter, or spoilt."""

import re
import sys

from harness import case, project
from simulated import check

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

# For some of the runs in the text: what the reader has yet to do.
PART_WAY = {
    "blue": (5, "Keeps two frames in flight"),
    "two": (5, "Rebuilds a swapchain .*machine out-of-date"),
    "orange": (6, "Blends a colour"),
    "mapped": (7, "Uploads through a staging buffer"),
    "staged": (7, "Draws with indices"),
    "hexagon": (7, "Makes the shape move"),
}
SPOILT = {
    "no_dependency": (5, "dependencyCount = 1", "dependencyCount = 0",
                      "Gives validation .*SYNC-HAZARD.*#the-dependency"),
    "two_semaphores": (5, "render_finished[image_index]", "render_finished[image_index % 2]",
                       "Gives validation .*#frame-slot-versus-image-index"),
    "nothing_appears": (6, "vkCmdDraw(commands, 3", "vkCmdDraw(commands, 2", "Shows a shape"),
    "points": (6, "TRIANGLE_LIST", "POINT_LIST", ".*first mend what validation reports.*PointSize"),
    "no_feature": (8, ".pNext = &features,", ".pNext = features.pNext,",
                   "(?!.*render pass and framebuffers).* first .*dynamicRendering.*08_dynamic"),
    "no_formats": (8, ".pNext = &formats,", ".pNext = formats.pNext,",
                   "(?!.*winding).*(no colour format|first mend)"),
    "no_wait_for_area": (7, "while (extent.width == 0 || extent.height == 0)", "while (false)",
                         "Waits for a window .*later Carries on after being minimised .*"
                         "ok Makes the shape move"),
}


def assert_lacks(t, files, chapter, missing):
    verdicts = check(t, [reader.build(t, files)], "--chapter", chapter, status=1)
    assert re.search(f"TODO {missing}", verdicts.prose)


@case(each={name: (name, *rest) for name, rest in PART_WAY.items()}, labels=["x11", "slow"])
def says_what_comes_after(t, name, chapter, missing):
    assert_lacks(t, reader.run_called(chapter, name).files, chapter, missing)


@case(each=SPOILT, labels=["x11", "slow"])
def finds(t, chapter, right, wrong, missing):
    files = reader.at_end_of(chapter)
    spoilt = [line.replace(right, wrong) for line in files["main.cpp"]]
    assert spoilt != files["main.cpp"]
    assert_lacks(t, {**files, "main.cpp": spoilt}, chapter, missing)
