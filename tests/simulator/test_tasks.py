"""`ff-check --task NAME`: a solution passes, and the chapter's project or a near miss does not."""

import re
import sys

from harness import case, project
from simulated import check, checker

sys.path.insert(0, str(project.SOURCE / "tests/by_hand"))
import reader  # noqa: E402

SLOW = ["x11", "slow"]
BLUE = "{0.014F, 0.076F, 0.342F, 1.0F}"

# Each solution is the chapter's project, with these pieces of main.cpp replaced in turn.
SOLUTIONS = {
    "headless": (3, {
        "    start_glfw();": "",
        "glfwGetRequiredInstanceExtensions(&count);": "nullptr;",
        "needed == nullptr": "count > 0",
        "    create_window();": "",
        "    create_surface();": "",
        "    main_loop();": "",
        "vkDestroySurfaceKHR(instance, surface, nullptr);": "",
        "glfwDestroyWindow(window);": "",
        "VK_QUEUE_GRAPHICS_BIT": "VK_QUEUE_COMPUTE_BIT",
        "presents = VK_FALSE": "presents = VK_TRUE",
        "vkGetPhysicalDeviceSurfaceSupportKHR(candidate, index, surface, &presents)": "VK_SUCCESS",
        '!gpu_offers(candidate, "VK_KHR_swapchain")': "name.empty()",
        'extensions{"VK_KHR_swapchain"}': "extensions",
    }),
    "traffic-light": (5, {
        "800, 600": "300, 600",
        "size_t frame_number = 0;": "",
        "void record_commands(": "size_t frame_number = 0;\nvoid record_commands(",
        BLUE: "{frame_number < 20 ? 1.0F : 0.0F, "
              "frame_number < 10 ? 0.0F : frame_number < 20 ? 0.216F : 1.0F, 0.0F, 1.0F}",
    }),
    "orbit": (7, {
        "800, 600": "800, 400",
        BLUE: "{0, 0, 0, 1}",
        "const Vertex vertices[]{": "const Vertex vertices[]{{{-0.2F, -0.2F}, {1, 1, 0}}, "
                                    "{{0.2F, -0.2F}, {1, 1, 0}}, {{0.2F, 0.2F}, {1, 1, 0}}, "
                                    "{{-0.2F, 0.2F}, {1, 1, 0}},",
        "vkCmdDrawIndexed(commands, 18": "vkCmdDrawIndexed(commands, 6",
        "45 * seconds": "45 + 90 * seconds",
        "return fit * turn;": "return fit * glm::translate(identity, 0.6F * glm::vec3(turn[0]));",
    }),
}
THE_CHAPTER_LACKS = {"headless": "Does without a surface", "traffic-light": "Is red in frame 6",
                     "orbit": "Is yellow on black"}
NEAR_MISSES = {
    "nameless": ("headless", {'"Chose " << name': '"Chose "'}, "Prints its GPU's name"),
    "choosy": ("headless", {"name.empty()": '!gpu_offers(candidate, "VK_KHR_swapchain")'},
               "Takes a GPU that cannot present"),
    "encoded_twice": ("traffic-light", {"0.216F": "0.5F"}, "Is amber in frame 12"),
    "stretched": ("orbit", {"return fit * ": "return fit * fit * "}, "Draws an upright square"),
    "small_circle": ("orbit", {"0.6F * glm": "0.5F * glm"}, "Keeps it on the circle"),
}


def mark(t, task, *replacements, status):
    changes = [("main.cpp", *pair) for each in replacements for pair in each.items()]
    program = reader.build(t, reader.changed(SOLUTIONS[task][0], changes))
    return check(t, [program], "--task", task, "--seconds", 60, status=status)


@case(each=list(SOLUTIONS), labels=SLOW)
def passes_a_solution_of(t, task):
    report = mark(t, task, SOLUTIONS[task][1], status=0).report
    assert "ok    Destroys all that it created" in report
    assert report.endswith(f"The task {task} is done.\n")


@case(each=list(SOLUTIONS), labels=SLOW)
def fails_the_project_of_the_chapter_before(t, task):
    assert f"TODO {THE_CHAPTER_LACKS[task]}" in mark(t, task, status=1).prose


@case(each=NEAR_MISSES, labels=SLOW)
def fails_a_near_miss(t, task, slip, missing):
    verdicts = mark(t, task, SOLUTIONS[task][1], slip, status=1)
    assert re.findall("TODO +(.*)", verdicts.report)[0].startswith(missing)
    assert f"The task {task} is not done yet." in verdicts.report


@case(display=False)
def wrong_usage_is_explained(t):
    for options, reason in ((["--task", "homework"], "headless"),
                            (["--task", "orbit", "--chapter", 0], "--chapter must be"),
                            (["--task", "orbit", "--chapter", 7], "does not go with --task"),
                            (["--task", "orbit", "--skip", "phone"], "does not go with --task")):
        assert reason in t.run(*checker(), *options, "--", "x", status=2).stderr
