"""Remarks on what is legal, and almost never meant."""

from __future__ import annotations

from typing import Callable

from .runs import FEWEST_FRAMES, Run

EACH_FRAME = {
    "REMARK-waits-every-frame": (
        ("vkDeviceWaitIdle", "vkQueueWaitIdle"),
        "It calls {} in every frame, so the CPU and the GPU take turns, and a missing wait "
        "elsewhere stays hidden. Wait for the fence of the frame slot that is about to be used."),
    "REMARK-creates-every-frame": (
        ("vkAllocateMemory", "vkCreateGraphicsPipelines", "vkCreateComputePipelines"),
        "It calls {} in every frame, which is slow on a real driver. Do it once, and keep the "
        "result."),
}


def in_every_frame(run: Run, happens: Callable[[list[str]], bool]) -> bool:
    """`happens` is given the events from one present to the next."""
    frames = run.by_frame()
    return len(frames) > FEWEST_FRAMES and all(map(happens, frames[2:-1]))


def waits_before_presenting(events: list[str]) -> bool:
    """For the frame's last submission."""
    submitted = [place for place, event in enumerate(events) if event.startswith("submitted ")]
    return any(events[place].replace("submitted", "awaited") in events[place:]
               for place in submitted[-1:])


def habits(run: Run) -> dict[str, str]:
    remarks = {}
    if in_every_frame(run, waits_before_presenting):
        remarks["REMARK-waits-every-frame"] = (
            "It waits for each frame's work before presenting that frame, so the CPU and the GPU "
            "take turns. Let the present wait for a semaphore.")
    for id, (calls, sentence) in EACH_FRAME.items():
        for call in calls:
            if in_every_frame(run, lambda events: f"call {call}" in events):
                remarks[id] = sentence.format(call)
    if run.pictures and not any(any(channel) for picture in run.pictures.values()
                                for channel in picture.channels):
        remarks["REMARK-black-picture"] = (
            "The picture is all black. If it should not be, clear to another colour, to see "
            "whether nothing is drawn or all is drawn in black.")
    if run.count("depth untested") and not run.count("depth tested"):
        remarks["REMARK-depth-untested"] = (
            "It draws with a depth attachment, and no draw tests against it, so whatever is drawn "
            "last is in front. Set depthTestEnable and depthWriteEnable in the pipeline.")
    return remarks
