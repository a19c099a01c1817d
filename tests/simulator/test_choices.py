"""What the chapters choose, and what they draw, on each machine that they can run on."""

import sys

from harness import case, project, read_png
from simulated import FATAL, SMALL, logged, machines, run_on, says

sys.path.insert(0, str(project.SOURCE / "tests/chapters"))
import geometry  # noqa: E402

BACKGROUND = (0x33, 0x80, 0xC0)
FRAMES = 12

# The first chapter that reports a choice for this machine, and what it must say.
REPORTS = {
    "ordinary": (3, "graphics and present on family 0, so 1 queue"),
    "moltenvk": (3, "extensions +VK_KHR_swapchain, VK_KHR_portability_subset"),
    "vulkan-1.0": (1, r"GPU 0 +.*, Vulkan 1\.0\.0"),
    "hybrid": (3, r"GPU 0 .*\(discrete\)(\n .*)*skipped: no queue family can present",
               r"GPU 1 .*(\n .*)*chosen"),
    "awkward-memory": (7, "type 0 +in heap 1: .*HOST_CACHED", "vertices .* in type 2"),
    "split-queues": (3, "graphics on family 0, present on family 1, so 2 queues"),
    "transfer-family": (3, "graphics and present on family 0, so 1 queue"),
    "undefined-extent": (4, "extent +640x480: ours to choose"),
    "phone": (4, "format +R8G8B8A8_SRGB", "transform +ROTATE_90", "composite alpha +INHERIT"),
    "fifo-only": (4, "present mode +FIFO: .*MAILBOX"),
    "unorm-only": (4, "format +B8G8R8A8_UNORM"),
    "fixed-images": (4, "asked for 2, got 2"),
    "many-images": (4, "asked for 3, got 7"),
    "starts-minimised": (4, "the window is minimised", "extent +800x600"),
    "separate-memory": (7, "type 0 +in heap 0: DEVICE_LOCAL\n", "vertices .* in type 0"),
}
# What every drawing chapter must say, and how many swapchains it must take.
DRAWING = {
    "ordinary": (1, "images +3 of 96x64, B8G8R8A8_SRGB"),
    "split-queues": (1, "present on family 1"),
    "transfer-family": (1,),
    "hybrid": (1, r"GPU 1 .*\n +chosen"),
    "moltenvk": (1,),
    "vulkan-1.0": (1,),
    "separate-memory": (1,),
    "awkward-memory": (1,),
    "dirty-memory": (1,),
    "lagging": (1,),
    "least-limits": (1,),
    "no-features": (1,),
    "no-d24": (1,),
    "no-d32": (1,),
    "other-clock": (1,),
    "undefined-extent": (1, "3 of 96x64"),
    "phone": (1, "R8G8B8A8_SRGB"),
    "fifo-only": (1, "present mode +FIFO"),
    "unorm-only": (1, "B8G8R8A8_UNORM"),
    "fixed-images": (1, "for presenting +2 "),
    "many-images": (1, "for presenting +7 ", r"render_finished\[6\]"),
    "incomplete": (1, "formats grows", "present modes grows"),
    "starts-minimised": (1, "the window is minimised"),
    "minimised": (3, "the window is minimised", "the window has no height"),
    "hidden": (1, r"\(acquire gave no image\) +VK_TIMEOUT"),
    "out-of-date": (4, r"\n +0 +0 +- .*OUT_OF_DATE", r"work_done\[0\] +VK_ERROR_OUT_OF_DATE"),
    # The image that was acquired is presented. One rebuild shows that another would not help.
    "suboptimal": (2, r"work_done\[1\] +VK_SUBOPTIMAL_KHR\nrebuild \(suboptimal\)"),
    "always-suboptimal": (2, r"\n +11 .*VK_SUBOPTIMAL_KHR"),
    "new-monitor": (2, "rebuild .*: 5 images of 96x64, R8G8B8A8_UNORM"),
    "resize-race": (3, "3 images of 112x64(.*\n)+rebuild .*: 3 images of 96x64"),
    "restless": (2,),
}


@case(display=False)
def every_machine_is_tested(t):
    assert set(DRAWING) | FATAL == set(machines())


@case(each={name: (name, *report) for name, report in REPORTS.items()})
def report_on(t, machine, number, *patterns):
    says(run_on(t, project.chapter(number), machine, frames=1), *patterns)


@case(each=project.chapters(last=4))
def gets_through_every_machine_that_does_not_stop(t, chapter):
    bearing = ["moltenvk", "vulkan-1.0", "hybrid"]
    bearing += ["split-queues", "incomplete"] if chapter in project.chapters(first=3) else []
    for machine in bearing:
        assert run_on(t, chapter, machine, frames=1).stdout.count("\n") > 4
        assert "created instance" in logged(t)


@case()
def shares_images_between_two_families(t):
    says(run_on(t, project.chapter(4), "split-queues", frames=1), "sharing +CONCURRENT")


@case()
def reads_the_whole_of_a_list_that_grows(t):
    def offers(machine):
        lines = run_on(t, project.chapter(4), machine, frames=1).stdout.splitlines()
        return [sorted(line.replace(",", "").split()) for line in lines if " offered " in line]

    assert offers("incomplete") == offers("ordinary") != []


def labels(chapter, machine):
    quick = chapter == project.chapter(7) and DRAWING[machine] != (1,)
    return ["sanitize"] * (chapter == project.chapter(5)) + ["slow"] * (not quick)


# test_check.py takes the later chapters through every machine.
@case(each=[(chapter, machine) for chapter in project.chapters(5, 8) for machine in DRAWING
            if (chapter[:2], machine) != ("08", "vulkan-1.0")], labels=labels)
def draws(t, chapter, machine):
    swapchains, *patterns = DRAWING[machine]
    result = run_on(t, chapter, machine, *SMALL, "--trace", "--clear-color", "3380C0",
                    "--screenshot", "frame.png", frames=FRAMES)
    says(result, f"presented +{FRAMES} frames", *patterns)
    assert logged(t).count("frame") == FRAMES
    assert logged(t).count("created swapchain") == swapchains

    image = read_png(t.tmp / "frame.png")
    assert (image.width, image.height) == (96, 64)
    shapes = {"05": [], "06": geometry.triangle()}
    shape = shapes.get(chapter[:2], geometry.hexagon(45 * (FRAMES - 1) / 60))
    if shape:
        assert geometry.worst_error(image, shape, BACKGROUND) <= geometry.TOLERANCE
    else:
        assert image.colours() == {BACKGROUND}
