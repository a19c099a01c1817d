"""Every chapter satisfies the validation layer, and a program that does not is caught."""

import re

from harness import case, project
from watching import AT_SUBMIT_TIME

VALIDATED = ("--validation", "on", "--frames", project.FRAMES)
MISTAKES = {
    "wrong-structure-type": "VUID-VkFenceCreateInfo-sType-sType",
    "leaked-fence": "VUID-vkDestroyDevice-device-",
    "leaked-surface": "VUID-vkDestroyInstance-instance-",
    "hazard-in-one-submit": "SYNC-HAZARD-WRITE-AFTER-WRITE",
}


def run_faulty(t, mistake, status, **start_arguments):
    return t.run(project.executable("faulty"), mistake, "--validation", "on", "--frames", 4,
                 "--size", "64x64", status=status, **start_arguments)


@case(each=project.chapters(), labels=["sanitize"])
def is_silent_for(t, chapter):
    result = t.run(chapter, *VALIDATED)
    assert not re.search("^(validation|warning|error)", result.stderr, re.MULTILINE)
    if chapter in project.chapters(first=5):
        assert re.search(rf"presented +{project.FRAMES} frame", result.stdout)


@case(each=project.chapters(first=5), labels=["sanitize"])
def is_clean_at_submit_time_for(t, chapter):
    t.env["VK_LAYER_SYNCVAL_SHADER_ACCESSES_HEURISTIC"] = "1"  # Or newer layers ignore shaders.
    t.run(chapter, *VALIDATED, *project.lighter(chapter), env=AT_SUBMIT_TIME)
    t.run(chapter, *VALIDATED, "--size", "64x64", "--screenshot", "a.png", env=AT_SUBMIT_TIME)


@case(each=list(MISTAKES))
def catches(t, mistake):
    result = run_faulty(t, mistake, 3)
    assert f"validation error: {MISTAKES[mistake]}" in result.stderr


@case()
def catches_a_hazard_across_submits(t):
    result = run_faulty(t, "hazard-across-submits", 3, env=AT_SUBMIT_TIME)
    assert "SYNC-HAZARD-WRITE-AFTER-WRITE" in result.stderr and "vkQueueSubmit" in result.stderr


@case()
def catches_nothing_when_there_is_no_mistake_or_it_is_off(t):
    run_faulty(t, "none", 0, env=AT_SUBMIT_TIME)
    t.run(project.executable("faulty"), "leaked-fence", "--validation", "off", "--frames", 1)
    t.run(project.executable("faulty"), "leaked-fence", "--frames", 1, status=3)


@case(labels=["sanitize"])
def is_silent_when_an_exception_leaves_the_loop(t):
    result = run_faulty(t, "exception-in-flight", 1)
    assert "error: thrown with a frame in flight" in result.stderr


@case(labels=["x11"])
def excuses_a_wrong_extent_only_if_the_window_was_resized(t):
    rule = r"VUID-VkSwapchainCreateInfoKHR-(imageExtent-01274|pNext-07781)"
    assert re.search(f"note: .*{rule}", run_faulty(t, "resized-after-planning", 0).stderr)
    assert re.search(f"validation error: {rule}", run_faulty(t, "wrong-extent", 3).stderr)


if project.SANITIZE:
    @case(each={"overrun": ("overrun", "heap-buffer-overflow"),
                "overflow": ("overflow", "signed integer overflow"),
                "leak": ("lost-memory", "detected memory leaks")}, labels=["sanitize"])
    def sanitizers_catch(t, mistake, words):
        assert words in run_faulty(t, mistake, project.SANITIZER_STATUS).stderr
