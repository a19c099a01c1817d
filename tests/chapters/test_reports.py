"""What the chapters print, and the options that change it."""

import os
import re

from harness import case, project

# What each chapter's report must cover.
TOPICS = {
    1: ["loader", "layers enabled", "VK_LAYER_KHRONOS_validation", "VK_KHR_surface", "GPU 0"],
    2: ["window system", "by GLFW", "framebuffer"],
    3: ["GPU 0", "queue families", "chosen: graphics", "VK_KHR_swapchain"],
    4: ["format", "present mode", "extent", "images", "transform", "alpha", "usage", "sharing"],
    5: ["Swapchain", "frame slots"],
    6: ["SPIR-V", "viewport"],
    7: ["type 0", "vertices", "indices"],
    8: ["dynamicRendering"],
    9: ["uniform", "descriptor"],
    10: ["depth", "instances"],
    11: ["texture", "sampler"],
    12: ["levels", "anisotropy"],
    13: ["triangles", "allocations"],
    14: ["samples"],
    15: ["shadow map"],
    16: ["particles", "workgroup"],
    17: ["R16G16B16A16_SFLOAT", "bloom", "exposure"],
    18: ["built-in sky", "cube map"],
    19: ["copies", "drop on the window"],
    20: ["indirect calls", "textures", "last kept", "main pass"],
}
# The options that each chapter adds.
OPTIONS = {
    1: "--frames --size --fullscreen --validation --verbose --simulate --help",
    2: "--native-surface", 3: "--gpu", 4: "--present-mode --vsync",
    5: "--clear-color --screenshot --trace", 9: "--eye --target", 10: "--show", 11: "--texture",
    13: "--model", 14: "--samples", 16: "--particles", 17: "--exposure --sun",
    18: "--environment", 20: "--copies --culling --bindless",
}
# The later chapters that have no use for an option.
NOT_IN = {"--texture": range(13, 99), "--model": [16], "--show": [16], "--particles": range(17, 99)}


def report(t, number, *options):
    return t.run(project.chapter(number), "--frames", 1, "--validation", "on", *options).stdout


@case(each=project.chapters())
def fit_a_screen_in(t, chapter):
    text = report(t, int(chapter[:2]))
    assert [topic for topic in TOPICS[int(chapter[:2])] if topic not in text] == []
    further_gpus = len(re.findall(r"^ *GPU [1-9]", text, re.MULTILINE))
    assert len(text.splitlines()) <= 24 + 12 * further_gpus
    assert max(map(len, text.splitlines())) <= 100


@case(each=project.chapters(), display=False)
def help_lists_what_is_on_offer_in(t, chapter):
    expected = {option for first, options in OPTIONS.items() if first <= int(chapter[:2])
                for option in options.split() if int(chapter[:2]) not in NOT_IN.get(option, [])}
    result = t.run(chapter, "--help")
    assert set(re.findall(r"^ +(?:-h, )?(--[\w-]+)", result.stdout, re.MULTILINE)) == expected


@case(display=False, labels=["sanitize"])
def wrong_usage_gives_status_2_and_the_option(t):
    for number, *words in [(5, "--frames", "0"), (5, "--size", "16385x1"), (5, "--validation", "1"),
                           (5, "--present-mode", "{}"), (5, "--clear-color", "%n"), (5, "--gpu"),
                           (5, "--screenshot", "a.jpg"), (1, "--nonsense"), (4, "--trace")]:
        result = t.run(project.chapter(number), *words, status=2)
        assert words[0] in result.stderr and "--help" in result.stderr and not result.stdout


@case(labels=["sanitize"])
def verbose_adds_the_long_lists(t):
    assert "VK_EXT_debug_report" in report(t, 1, "--verbose")
    assert "maxImageDimension2D" in report(t, 3, "--verbose")
    assert "maxImageDimension2D" not in report(t, 3)


@case(labels=["x11", "sanitize"])
def native_surface_is_made_by_hand(t):
    text = report(t, 2, "--native-surface", "--size", "321X123")
    assert re.search("made +by hand", text) and "VK_KHR_xlib_surface" in text
    assert "321x123 pixels" in text


@case()
def gpu_is_found_by_index_or_name(t):
    def chosen(*options):
        return re.search(r"GPU (\d+)  (.*) \(\w+\)\n  chosen", report(t, 4, *options)).groups()

    index, name = chosen()
    assert chosen("--gpu", index) == chosen("--gpu", name[1:].swapcase()) == (index, name)


@case()
def present_mode_is_honoured_or_falls_back(t):
    for options, mode in [(["--vsync"], "FIFO"), (["--present-mode", "immediate"], "IMMEDIATE"),
                          (["--present-mode", "fifo-relaxed"], "FIFO_RELAXED")]:
        text = report(t, 5, *options)
        assert f"{mode}: as you asked" in text or f"FIFO: the fallback, as {mode} is not" in text


@case(labels=["posix"])
def colour_is_only_for_a_terminal(t):
    def on_a_terminal(no_color):
        screen, terminal = os.openpty()
        t.run("sh", "-c", '"$0" --frames 1 >"$1"', project.executable(project.chapter(2)),
              os.ttyname(terminal), env={"NO_COLOR": no_color})
        return os.read(screen, 4096)

    assert b"\033[" in on_a_terminal(None) and b"\033[" not in on_a_terminal("1")
    assert "\033[" not in report(t, 2)


@case(labels=["posix"])
def have_nowhere_to_go(t):
    """A closed stream's number must not pass to the display's socket, which would get the text."""
    for closed in (">&-", "2>&-", "<&- >&- 2>&-"):
        t.run("sh", "-c", f'"$0" --frames 3 --trace --verbose {closed}',
              project.executable(project.chapter(5)), timeout=60)
