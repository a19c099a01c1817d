"""Where the book teaches the cure for a mistake."""

from __future__ import annotations

import re

from .machines import PREFIX

LEAKS = "02_surface/README.md#destruction-order"
SEMAPHORES = "05_renderpass_present/in-flight.md#frame-slot-versus-image-index"
NO_AREA = "04_swapchain/README.md#a-window-with-no-area"
POOLS = "09_camera/uniforms.md#descriptors"
ACQUIRE = "(PRESENT_ACQUIRE|by vkAcquireNextImage)"  # In older validation's words, and in newer.

# Mistakes whose lesson is not the machine's. The first to match "ID sentence" counts.
BY_MESSAGE = {
    r"VUID-\S+(pSignalSemaphores-00067|Submit2-semaphore-03868|KHR-semaphore-01779)": SEMAPHORES,
    r"VUID-vkDestroy(Device-device-(00378|05137)|Instance-instance-00629)": LEAKS,
    r"VUID-vkDestroySurfaceKHR-surface-01266": LEAKS,
    r"UNASSIGNED-ObjectTracker-ObjectLeak": LEAKS,
    r"VUID-VkDeviceCreateInfo-pProperties-04451":
        "03_devices_queues/README.md#the-portability-subset",
    r"VUID-VkSwapchainCreateInfoKHR-imageExtent-01689": NO_AREA,
    r"SIMULATOR-present-without-ownership":
        "04_swapchain/everywhere.md#sharing-between-queue-families",
    rf"SYNC-HAZARD(.*layout transition in subpass|(?=.*{ACQUIRE}).*BeginRenderPass)":
        "05_renderpass_present/presenting.md#the-dependency",
    rf"SYNC-HAZARD.*{ACQUIRE}": "08_dynamic_rendering/README.md#the-two-barriers",
    r"SYNC-HAZARD": "10_depth/barriers.md#the-method",
    r"SIMULATOR-never-flushed": "07_vertex_buffers/README.md#mapping",
    r"VUID-vkBindImageMemory-memory-01047": "10_depth/README.md#an-image-and-its-memory",
    r"VUID-\S+-timestampValidBits-": "16_compute/timing.md#ticks-and-time",
    r"\S+ .*maxComputeWorkGroup": "16_compute/README.md#workgroups",
    r"\S+ .*maxMemoryAllocationCount": "13_models/README.md#every-mesh-in-two-buffers",
    r"PICTURE-(gamma|swapped)": "04_swapchain/README.md#format-and-colour-space",
}

# What a reader needs to know before believing, or dismissing, a failure on these machines.
NOT_YET_TOLD = ("The surface can be 0x0 before the window system reports it, so waiting while the "
                "window's size is 0 is not enough. Go by the surface's own extent, and ask again "
                "after each event.")
NOTES = {
    "undefined-extent": "This matters only if the program also runs on Wayland. On X11 and Windows "
                        "the specification promises the window's size.",
    "minimised": NOT_YET_TOLD,
    "starts-minimised": NOT_YET_TOLD,
}


def lesson_for(id: str, sentence: str) -> str:
    """Empty if the message alone does not say."""
    return next((lesson for pattern, lesson in BY_MESSAGE.items()
                 if re.match(pattern, f"{id} {sentence}")), "")


def lesson_path(lesson: str) -> str:
    installed = PREFIX / "share" / "doc" / "first-frame" / "chapters"
    return f"{installed if installed.is_dir() else 'chapters'}/{lesson}"
