"""The reader's program, where readers will take it."""

import re
import sys

import reader
from harness import case, project
from harness.desktop import open_window

WHITE, BLUE = b"\xff\xff\xff", bytes.fromhex("1F4E9E")
SLOW = ["x11", "slow"]

MUST_RUN = ["ordinary", "out-of-date", "suboptimal", "always-suboptimal", "resize-race",
            "restless", "starts-minimised", "minimised", "hidden", "undefined-extent",
            "fixed-images", "many-images", "fifo-only", "separate-memory", "awkward-memory",
            "moltenvk", "hybrid", "least-limits", "no-features"]
REFUSED = {"split-queues": "no GPU will do", "no-present": "no GPU will do",
           "no-swapchain": "no GPU will do", "vulkan-1.0": "no GPU will do",
           "unorm-only": "no sRGB format", "new-monitor": "no sRGB format",
           "phone": "cannot be opaque", "surface-lost": "VkResult -1000000000",
           "device-lost": "VkResult -4", "out-of-memory": "VkResult -2"}


def finished(t):
    return reader.build(t, reader.at_end_of(8))


def hexagon_fits(size):
    """White in the middle, drawn out to the hexagon's sides, and blue beyond its corners."""
    x, y, radius = size[0] // 2, size[1] // 2, 0.4 * min(size)
    inside, outside = round(0.83 * radius), round(1.04 * radius)
    return lambda image: (
        (image.width, image.height) == size
        and reader.shows(image, [(x, y, WHITE), (x + outside, y, BLUE), (x, y + outside, BLUE)])
        and not reader.shows(image, [(x + inside, y, BLUE)])
        and not reader.shows(image, [(x, y + inside, BLUE)]))


@case(labels=SLOW)
def runs_on_what_readers_own(t):
    machines = [word for machine in MUST_RUN for word in ("--machine", machine)]
    verdicts = reader.check(t, *machines, "--", finished(t)).stdout
    for machine in MUST_RUN:
        assert re.search(rf"^{machine} +pass +\d+ frames", verdicts, re.MULTILINE)


@case(labels=SLOW)
def stops_with_a_reason_on_the_rarer_machines(t):
    program = finished(t)
    for machine, reason in REFUSED.items():
        process = t.run(*reader.on(machine, program), status=1)
        assert reason in process.stderr and not reader.COMPLAINT.search(process.output)


@case(labels=SLOW)
def survives_a_real_window(t):
    window = open_window(t, *reader.on(None, finished(t)), env=reader.VALIDATION)
    window.wait_for_pixels(hexagon_fits((800, 600)), "the hexagon")
    window.resize((300, 500))
    window.wait_for_pixels(hexagon_fits((300, 500)), "a tall picture")
    window.iconify()
    window.restore()
    window.resize((500, 300))
    window.wait_for_pixels(hexagon_fits((500, 300)), "a wide picture")
    window.iconify()
    window.close()
    output = window.process.wait().output
    assert "All cleaned up" in output and not reader.COMPLAINT.search(output)


@case(labels=SLOW)
def can_be_closed_before_it_has_any_area(t):
    window = open_window(t, *reader.on("starts-minimised", finished(t)),
                         env={"FF_SIMULATE_MILLISECONDS": 1_000_000})
    window.close()
    output = window.process.wait().output
    assert "All cleaned up" in output and "Created a swapchain" not in output
    assert not reader.COMPLAINT.search(output)


@case(labels=SLOW)
def builds_with_cmake_when_copied_anywhere(t):
    reader.need_system_libraries()
    reader.need_cmake(t)
    copy = t.tmp / "a copy"
    t.run(sys.executable, "-B", reader.TOOL, "mine", 8, copy)
    t.run(project.CMAKE, "-B", "build", cwd=copy, env={"CXX": project.COMPILER})
    t.run(project.CMAKE, "--build", "build", cwd=copy)
    window = open_window(t, copy / "build/by_hand")
    window.wait_for_pixels(hexagon_fits((800, 600)), "the hexagon")
    window.close()
    window.process.wait()

    (copy / "build/shader.frag.spv").unlink()
    assert "shader.frag.spv is not beside" in t.run(copy / "build/by_hand", status=1).stderr


@case(each=list(range(9)), labels=SLOW)
def is_marked_as_far_as_it_goes(t, chapter):
    program = reader.build(t, reader.at_end_of(chapter))
    if chapter > 0:
        marks = reader.check(t, "--chapter", chapter, "--", program).stdout
        assert f"Chapter {chapter} is done" in marks
    if chapter < 8:
        assert "TODO" in reader.check(t, "--chapter", chapter + 1, "--", program, status=1).stdout
