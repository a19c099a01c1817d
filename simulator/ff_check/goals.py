"""What a program does by the end of each chapter, as far as its calls and pixels show."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from .lessons import NO_AREA, SEMAPHORES
from .runs import FEWEST_FRAMES, Run

RECOMPILE = " If you have, did you compile the shaders again?"


@dataclass
class Goal:
    chapter: int
    what: str
    met: Callable[[Run], bool]
    hint: str
    lesson: str
    machine: str = "ordinary"  # On any other, the whole run must pass as well.
    # A program that has gone further may have no more use for a step.
    applies: Callable[[Run, int], bool] = lambda run, chapter: True
    cannot_tell: Callable[[Run], str] = lambda run: ""  # What is not judged in this run, and why.


def logs(*events: str) -> Callable[[Run], bool]:
    """Whether the layer logged anything that begins like one of these."""
    return lambda run: any(event.startswith(events) for event in run.events)


def presents(run: Run) -> bool:
    return run.count("frame") >= FEWEST_FRAMES


def frames_overlap(run: Run) -> bool:
    """Whether frames are submitted before the program has waited for the one before."""
    pending: list[tuple[str, int]] = []  # Each submission's fence and frame.
    frame = overlaps = 0
    for event in run.events:
        kind, _, detail = event.partition(" ")
        if kind == "frame":
            frame += 1
        elif kind == "submitted":
            overlaps += bool(pending) and pending[0][1] < frame
            pending.append((detail, frame))
        elif kind == "awaited":
            while any(fence == detail for fence, _ in pending):
                pending.pop(0)
        elif detail in ("vkQueueWaitIdle", "vkDeviceWaitIdle"):
            pending.clear()
    return overlaps >= frame / 4


# A format that the layer cannot save leaves no pictures. The report says so.
def shows_a_shape(run: Run) -> bool:
    return not all(picture.is_blank() for picture in run.pictures.values())


def moves(run: Run) -> bool:
    first, last = (run.pictures[pick(run.pictures)] for pick in (min, max))
    return first.shapes() != last.shapes()


def has_pictures(run: Run, chapter: int) -> bool:
    return bool(run.pictures)


def before_vertex_pulling(run: Run, chapter: int) -> bool:
    return chapter < 20


GOALS = [
    Goal(1, "Creates an instance", logs("created instance"),
         "Fill in a VkInstanceCreateInfo and call vkCreateInstance.",
         "01_instance/README.md#creating-the-instance"),
    Goal(1, "Lists the GPUs", logs("used vkEnumeratePhysicalDevices"),
         "Call vkEnumeratePhysicalDevices twice: for the count, and then for the list.",
         "01_instance/README.md#lists-take-two-calls",
         applies=lambda run, chapter: "created surface" not in run.events and chapter == 1),

    Goal(2, "Creates a surface", logs("created surface"),
         "Open a window, and call glfwCreateWindowSurface. The instance needs GLFW's extensions.",
         "02_surface/README.md#creating-the-surface"),

    Goal(3, "Asks which queue family can present",
         lambda run: any(event.endswith(("SurfaceSupportKHR", "PresentationSupportKHR"))
                         for event in run.events),
         "Call vkGetPhysicalDeviceSurfaceSupportKHR for each family that can draw.",
         "03_devices_queues/README.md#choosing-queue-families"),
    Goal(3, "Creates a device that can have a swapchain", logs("used VK_KHR_swapchain"),
         "Call vkCreateDevice, with VK_KHR_swapchain among its extensions.",
         "03_devices_queues/README.md#creating-the-device"),
    Goal(3, "Fetches a queue", logs("used vkGetDeviceQueue"),
         "Call vkGetDeviceQueue with the family that you chose.",
         "03_devices_queues/README.md#creating-the-device"),

    Goal(4, "Creates a swapchain", logs("created swapchain"),
         "Choose a format, an extent and a number of images, and call vkCreateSwapchainKHR.",
         "04_swapchain/README.md#creating-the-swapchain"),
    Goal(4, "Creates a view of each image",
         lambda run: run.count("call vkCreateImageView") >= int(run.all("images")[0]),
         "List the images with vkGetSwapchainImagesKHR, and call vkCreateImageView for each.",
         "04_swapchain/README.md#images-and-views",
         applies=lambda run, chapter: not run.count("frame")),
    Goal(4, "Waits for a window that has no area", logs("created swapchain"),
         "While the surface's extent is 0, wait for events and ask again.",
         NO_AREA, "starts-minimised"),

    Goal(5, "Records a frame that clears the image", logs("used vkCmdBeginRender",
                                                          "used vkCmdClearColorImage"),
         "Create a render pass and framebuffers, and begin the pass in a command buffer.",
         "05_renderpass_present/README.md#recording-a-frame"),
    Goal(5, "Presents frame after frame", presents,
         f"Acquire, submit and present in a loop. The check needs {FEWEST_FRAMES} frames or more.",
         "05_renderpass_present/presenting.md#the-whole-frame"),
    Goal(5, "Keeps two frames in flight", frames_overlap,
         "Each frame waits for the one before. Give each of two slots its own command buffer, "
         "semaphore and fence, and wait only for the slot that is about to be used.",
         "05_renderpass_present/in-flight.md#two-frames-in-flight"),
    Goal(5, "Copes with any number of images", presents,
         "Keep a framebuffer and a present semaphore for each image that the swapchain really has.",
         SEMAPHORES, "many-images"),
    Goal(5, "Rebuilds a swapchain that is out of date", presents,
         "When acquire or present returns VK_ERROR_OUT_OF_DATE_KHR, wait for the GPU, and replace "
         "the swapchain and all that was made for its images.",
         "05_renderpass_present/in-flight.md#rebuilding-the-swapchain", "out-of-date"),
    Goal(5, "Carries on after being minimised", presents,
         "A rebuild must wait too, for as long as the surface's extent is 0.",
         NO_AREA, "minimised"),

    Goal(6, "Loads its shaders", logs("call vkCreateShaderModule", "call vkCreateGraphicsPipe"),
         "Write two shaders, compile them to SPIR-V, and call vkCreateShaderModule for each.",
         "06_triangle/README.md#the-vertex-shader"),
    Goal(6, "Creates a graphics pipeline", logs("call vkCreateGraphicsPipelines"),
         "Describe the stages and the fixed state, and call vkCreateGraphicsPipelines.",
         "06_triangle/pipeline.md#the-pipeline"),
    Goal(6, "Draws", logs("used vkCmdDraw"),
         "Inside the pass, bind the pipeline, set the viewport and scissor, and call vkCmdDraw.",
         "06_triangle/pipeline.md#drawing"),
    Goal(6, "Shows a shape", shows_a_shape,
         "The picture is all one colour. Check the viewport, the winding, the write mask and any "
         "matrix.",
         "06_triangle/pipeline.md#when-nothing-appears", applies=has_pictures),
    Goal(6, "Blends a colour from each corner",
         lambda run: run.pictures[max(run.pictures)].colours() > 16,
         "The shape is one flat colour. Pass a colour from the vertex to the fragment shader."
         + RECOMPILE,
         "06_triangle/pipeline.md#a-colour-for-each-corner",
         applies=lambda run, chapter: chapter == 6 and bool(run.pictures)),

    Goal(7, "Reads its vertices from a buffer", logs("used vkCmdBindVertexBuffers"),
         "Create a buffer, bind memory to it, fill it, and call vkCmdBindVertexBuffers.",
         "07_vertex_buffers/README.md#allocating-and-binding", applies=before_vertex_pulling),
    Goal(7, "Uploads through a staging buffer", logs("used vkCmdCopyBuffer"),
         "Put the vertices in device-local memory, and fill that with vkCmdCopyBuffer.",
         "07_vertex_buffers/staging.md#staging", "separate-memory"),
    Goal(7, "Draws with indices", logs("used vkCmdDrawIndexed"),
         "Upload the indices too, bind them, and call vkCmdDrawIndexed.",
         "07_vertex_buffers/staging.md#indices", applies=before_vertex_pulling),
    Goal(7, "Makes the shape move", moves,
         "Every frame shows the same shape. Push a matrix that depends on the time, and apply it "
         "in the vertex shader." + RECOMPILE,
         "07_vertex_buffers/turning.md#push-constants", applies=has_pictures),

    Goal(8, "Renders without a render pass",
         lambda run: (logs("used vkCmdBeginRendering")(run)
                      and not logs("used vkCmdBeginRenderPass")(run)),
         "Enable dynamicRendering, and put vkCmdBeginRendering, between two barriers, in place of "
         "the render pass.", "08_dynamic_rendering/README.md#rendering"),
]
