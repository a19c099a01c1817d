"""`ff-check --chapter 19` and `20`, on the reader's project: as the book leaves it, and with the
usual slips. Each marking takes many runs, so there are few cases."""

import re
import sys

from harness import case, project
from simulated import check, todo

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

# For each chapter, the first thing that the project of the chapter before lacks.
NEW = {19: "Paces its frames with a timeline", 20: "Takes the addresses of buffers"}

# A change is a file, a piece of its text, and what takes that piece's place.
SLIPS = {
    "freed_in_flight": (19, "Changes the scene safely .*timeline has passed .*VUID-vkDestroy",
                        ("loading.cpp", "destroy_later(std::move(shown.owner))",
                         "clean_up(shown.owner)")),
    "never_freed": (19, "buffers and images grow from",
                    ("frames.cpp", "        destroy_finished();", "")),
    "stall": (19, r"no frames came. A future's get\(\) waits",
              ("loading.cpp", "== std::future_status::ready", "!= std::future_status::deferred")),
    "no_acquire": (19, "SIMULATOR-used-without-ownership: .* with no acquire.*#ownership",
                   ("lanes.cpp", "auto acquire = barrier;",
                    "auto acquire = barrier; acquire.srcQueueFamilyIndex = family;")),
    # Left to overrun its buffer, the list would hang the driver.
    "never_reset": (20, "grow in each frame: .* never reset",
                    ("culling.cpp", "vkCmdCopyBuffer(", "if (all.size == 0) vkCmdCopyBuffer("),
                    ("lists.cpp", "upload_commands(model, count,", "upload_commands(model, 0,"),
                    ("cull.comp", "if (in_view(", "if (gl_GlobalInvocationID.x < 7 && in_view(")),
    "small_spheres": (20, "wrong radius or sign",
                      ("cull.comp", "scale * job.radius", "0.6 * scale * job.radius")),
    "shadows_culled": (20, "not with the camera's planes",
                       ("main.cpp", "shown.casting, sun_matrix(sun_direction(), shadowed)",
                        "shown.casting, to_clip")),
}


def labels(chapter, *_):
    return reader.labels(chapter)


def mark(t, files, chapter, status):
    return check(t, [reader.build(t, files)], "--chapter", chapter, "--seconds", 60, status=status)


@case(each=list(NEW), labels=labels, timeout=600)
def passes_the_project_of_chapter(t, chapter):
    report = mark(t, reader.at_end_of(chapter), chapter, status=0).report
    assert f"ok    {NEW[chapter]}" in report and report.endswith(f"Chapter {chapter} is done.\n")
    assert "Not judged" not in report and "Remark" not in report


@case(each=list(NEW), labels=lambda chapter: labels(chapter - 1))
def fails_the_project_before_chapter(t, chapter):
    missed = todo(mark(t, reader.at_end_of(chapter - 1), chapter, status=1))
    assert missed.startswith(NEW[chapter]) and f"chapters/{chapter}_" in missed


@case(each=SLIPS, labels=labels)
def names_the_slip(t, chapter, words, *changes):
    assert re.search(words, todo(mark(t, reader.changed(chapter, changes), chapter, status=1)))
