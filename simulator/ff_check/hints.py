"""A goal's own hint suits a reader who is meeting it for the first time. One who has lost it since,
or whose run shows why it is missed, needs other words."""

from __future__ import annotations

from .goals import Goal, presents
from .lessons import NO_FORMATS, RENDERING
from .runs import Run
from .scenes import field, pages

# From chapter 8 there is no render pass.
WITH_DYNAMIC_RENDERING = {
    "Records a frame that clears the image":
        "Enable dynamicRendering in the device's features, and call vkCmdBeginRendering in a "
        "command buffer.",
    "Creates a graphics pipeline":
        "Call vkCreateGraphicsPipelines with no render pass, and a VkPipelineRenderingCreateInfo "
        "in its pNext.",
}


def advice_for(goal: Goal, chapter: int, run: Run) -> tuple[str, str]:
    """A hint, and the lesson to read."""
    if goal.what == "Shows a shape" and NO_FORMATS in run.remarks:
        return ("The pipeline has no colour format. Name it in a VkPipelineRenderingCreateInfo, "
                "and put that in the pipeline's pNext.", RENDERING)
    # A wrong count can stop the program before any of chapter 20's own goals is tried.
    if goal.met is presents and chapter >= 20 and field.draws_indirectly(run):
        return field.reset_slip(run) or field.RUNAWAY, pages.COUNTING
    if chapter >= 8 and goal.what in WITH_DYNAMIC_RENDERING:
        return WITH_DYNAMIC_RENDERING[goal.what], RENDERING
    if chapter >= 8:
        return goal.hint.replace("a framebuffer and a present", "a present"), goal.lesson
    return goal.hint, goal.lesson
