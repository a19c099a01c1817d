"""Where the book teaches the cure for a mistake."""

from __future__ import annotations

import re

from .machines import PREFIX

LEAKS = "02_surface/README.md#destruction-order"
SEMAPHORES = "05_renderpass_present/in-flight.md#frame-slot-versus-image-index"
NO_AREA = "04_swapchain/README.md#a-window-with-no-area"
IN_FLIGHT = "05_renderpass_present/in-flight.md#two-frames-in-flight"
LOAD_AND_STORE = "05_renderpass_present/README.md#the-render-pass"
POOLS = "09_camera/uniforms.md#descriptors"
DEPENDENCY = "05_renderpass_present/presenting.md#the-dependency"
RENDERING = "08_dynamic_rendering/README.md#rendering"
OWNERSHIP = "19_streaming/transfer.md#ownership"
NO_FORMATS = "REMARK-pipeline-without-formats"
# In older validation's words, and in newer.
ACQUIRE = r"(prior_usage: \w*PRESENT_ACQUIRE|by vkAcquireNextImage)"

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
    r"SIMULATOR-used-without-ownership|\S+ .*no matching release": OWNERSHIP,
    r"UNASSIGNED-Threading-MultipleThreads": "19_streaming/thread.md#who-may-touch-what",
    r"SYNC-HAZARD-PRESENT": "05_renderpass_present/presenting.md#the-whole-frame",
    rf"SYNC-HAZARD(.*layout transition in subpass|(?=.*{ACQUIRE}).*BeginRenderPass)": DEPENDENCY,
    rf"SYNC-HAZARD.*{ACQUIRE}": "08_dynamic_rendering/README.md#the-two-barriers",
    r"SYNC-HAZARD.*(vkCmdDispatch|(usage: SYNC_|at VK_PIPELINE_STAGE_2_)COMPUTE)":
        "16_compute/moving.md",
    r"SYNC-HAZARD|SIMULATOR-unordered-attachment": "10_depth/barriers.md#the-method",
    rf"{NO_FORMATS}|VUID-vkCmdBeginRendering-dynamicRendering-06446": RENDERING,
    r"VUID-VkGraphicsPipelineCreateInfo-dynamicRendering-06576": RENDERING,
    # Resolving from one sample.
    r"VUID-\S+(imageView-(06132|06861)|pResolveAttachments-(00848|03066)|srcImage-00257)":
        "14_multisampling/exercises.md#resolve-from-one-sample",
    r"SIMULATOR-feature-not-present": "12_mipmaps/anisotropy.md#optional-features",
    r"VUID-VkDescriptorSetAllocateInfo-(descriptorSetCount-00306|descriptorPool-00307)": POOLS,
    r"VUID-VkDescriptorSetAllocateInfo-apiVersion-0789[56]": POOLS,
    r"SIMULATOR-never-flushed": "07_vertex_buffers/README.md#mapping",
    r"SIMULATOR-overwritten-in-flight|REMARK-written-in-flight":
        "09_camera/uniforms.md#a-copy-for-each-frame-slot",
    r"REMARK-waits-every-frame": IN_FLIGHT,
    r"(REMARK-undefined-image|PICTURE-undefined) .*mip level":
        "12_mipmaps/README.md#making-them-with-blits",
    r"(SIMULATOR|REMARK)-unwritten-buffer|PICTURE-undefined .*cause: .*buffer":
        "07_vertex_buffers/staging.md#staging",
    r"SIMULATOR-discarded-contents": LOAD_AND_STORE,
    r"SIMULATOR-undefined-depth|REMARK-depth-untested": "10_depth/README.md#drawing-with-depth",
    r"REMARK-black-picture": "06_triangle/pipeline.md#when-nothing-appears",
    r"VUID-vkBindImageMemory-memory-01047": "10_depth/README.md#an-image-and-its-memory",
    r"VUID-\S+-timestampValidBits-": "16_compute/timing.md",
    r"\S+ .*maxComputeWorkGroup": "16_compute/moving.md",
    r"\S+ .*maxMemoryAllocationCount": "13_models/memory.md#one-allocation-many-images",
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
SHADER_WRITES = r"SYNC-HAZARD.*(usage: |write \(|allow )\w+SHADER_STORAGE_WRITE"
WHOLE_BUFFERS = ("Validation takes a shader to touch all of each buffer that it is given. If yours "
                 "keeps to a part, give it only that part.")

# These change nothing that reaches a pixel, so a picture that goes blank there does so by chance.
SAME_PICTURE = ("split-queues", "hybrid", "moltenvk", "fifo-only", "incomplete", "hidden",
                "starts-minimised", "transfer-family")


def lesson_for(id: str, sentence: str) -> str:
    """Empty if the message alone does not say."""
    return next((lesson for pattern, lesson in BY_MESSAGE.items()
                 if re.match(pattern, f"{id} {sentence}")), "")


def lesson_path(lesson: str) -> str:
    installed = PREFIX / "share" / "doc" / "first-frame" / "chapters"
    return f"{installed if installed.is_dir() else 'chapters'}/{lesson}"
