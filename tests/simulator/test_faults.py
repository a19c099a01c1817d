"""Machines on which a chapter must stop, and faults moved to every place that they can strike."""

import re

from harness import case, project
from simulated import SMALL, logged, run_on, says

QUERIES = ["vkGetPhysicalDeviceSurfaceSupportKHR", "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
           "vkGetPhysicalDeviceSurfaceFormatsKHR", "vkGetPhysicalDeviceSurfacePresentModesKHR"]
PER_FRAME = ["vkAcquireNextImageKHR", "vkQueuePresentKHR"]
# For each fault: its result, the calls that can return it at the start, and those in a frame.
LOSSES = {
    "surface-lost": ("VK_ERROR_SURFACE_LOST_KHR", [*QUERIES, "vkCreateSwapchainKHR"], PER_FRAME),
    "device-lost": ("VK_ERROR_DEVICE_LOST", ["vkCreateDevice", "vkCreateSwapchainKHR"],
                    [*PER_FRAME, "vkQueueSubmit", "vkWaitForFences", "vkDeviceWaitIdle"]),
}


def slow_after_8(chapter):
    return ["slow"] * (chapter in project.chapters(first=9))


@case(each=project.chapters(first=3), labels=slow_after_8)
def names_what_the_gpu_lacks_in(t, chapter):
    says(run_on(t, chapter, "no-swapchain", status=1), "GPU 0 .*VK_KHR_swapchain")
    says(run_on(t, chapter, "no-present", status=1), "GPU 0 .*no queue family can present")


@case(each=project.chapters(first=8), labels=slow_after_8)
def needs_a_newer_gpu(t, chapter):
    says(run_on(t, chapter, "vulkan-1.0", status=1),
         "dynamic rendering needs Vulkan" if chapter == project.chapter(8) else "Vulkan 1.3")


@case(each=[(machine, chapter) for machine in LOSSES for chapter in project.chapters(first=5)],
      labels=lambda _, chapter: ["slow"] + ["sanitize"] * (chapter == project.chapter(5)))
def stops_in_order(t, machine, chapter):
    result, at_the_start, in_a_frame = LOSSES[machine]
    places = [(at_the_start, [0]), (in_a_frame, [0, 3])]
    if chapter in project.chapters(first=9):  # They share a loop, and differ in what is in flight.
        places = [(["vkQueuePresentKHR"], [3])]
    for calls, frames in places:
        for call, frame in ((call, frame) for call in calls for frame in frames):
            process = run_on(t, chapter, machine, *SMALL, status=1, call=call, frame=frame)
            says(process, f"error: {call} returned {result}")


@case(each=PER_FRAME, labels=["sanitize", "slow"])
def out_of_date_on_any_frame_from(t, call):
    for frame in range(5):
        process = run_on(t, project.chapter(5), "restless", *SMALL, frames=6, call=call,
                         frame=frame)
        says(process, "presented +6 frames, with 1 rebuild")


def fail_one(t, chapter, prefix, spare):
    """Fails the call after `spare` such calls, and returns its name, or None if there is none."""
    options = [*SMALL, "--screenshot", "frame.png"] if chapter in project.chapters(first=5) else []
    process = run_on(t, chapter, "out-of-memory", *options, status=None, frames=3, call=prefix,
                     spare=spare)
    struck = [line.split()[1] for line in logged(t) if line.startswith(f"fault {prefix}")]
    if not struck:
        assert process.status == 0
        return None
    assert process.status == 1
    # GLFW makes the call that creates a surface, so the message names GLFW's function.
    call = "glfwCreateWindowSurface" if struck[0].endswith("SurfaceKHR") else struck[0]
    says(process, f"error: {call} returned VK_ERROR_OUT_OF_(DEVICE|HOST)_MEMORY")
    if re.search(r"screenshot +frame.png", process.stdout):  # The call came after it was saved.
        (t.tmp / "frame.png").unlink()
    assert {path.name for path in t.tmp.iterdir()} == {"layer.log"}
    return struck[0]


def sweep(t, chapter, prefix):
    """Fails each such call in turn, those of a rebuild included. Returns their names."""
    failed = []
    while call := fail_one(t, chapter, prefix, len(failed)):
        failed.append(call)
    return failed


@case(each=project.chapters(first=9), labels=["slow"], timeout=900)
def what_is_new_can_run_out_of_memory_in(t, chapter):
    """The first and last of each kind, since these chapters make many and share their start."""
    assert not fail_one(t, chapter, "vkCreate", 10_000)
    (t.tmp / "frame.png").unlink()
    calls = [line.split()[1] for line in logged(t) if line.startswith("call vkCreate")]
    kinds = set(calls[calls.index("vkCreateSwapchainKHR"):]) - {
        "vkCreateSwapchainKHR", "vkCreateSemaphore", "vkCreateFence", "vkCreateCommandPool"}
    assert "vkCreateGraphicsPipelines" in kinds
    for kind in sorted(kinds):
        places = [place for place, call in enumerate(calls) if call == kind]
        for place in {places[0], places[-1]}:
            assert fail_one(t, chapter, "vkCreate", place) == kind


@case(each=project.chapters(last=8), timeout=900,
      labels=lambda chapter: ["slow"] * (chapter in project.chapters(first=4))
      + ["sanitize"] * (chapter in project.chapters(last=5)))
def each_creation_can_run_out_of_memory_in(t, chapter):
    failed = sweep(t, chapter, "vkCreate")
    assert failed[:2] == ["vkCreateInstance", "vkCreateDebugUtilsMessengerEXT"]
    assert failed.count("vkCreateSwapchainKHR") == min(max(int(chapter[:2]) - 3, 0), 2)


@case(each=["vkAllocate", "vkBind", "vkMap", "vkBegin", "vkEnd", "vkReset", "vkQueueSubmit"],
      labels=["slow"], timeout=900)
def so_can_each(t, prefix):
    assert sweep(t, project.chapter(7), prefix)


@case()
def so_can_listing_the_images(t):
    """Without validation, whose newer versions make this call too, and crash if it fails."""
    process = run_on(t, project.chapter(5), "out-of-memory", "--validation", "off", status=1,
                     call="vkGetSwapchainImages")
    says(process, "error: vkGetSwapchainImagesKHR returned VK_ERROR_OUT_OF_DEVICE_MEMORY")
