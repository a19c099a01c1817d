"""The Windows executables under Wine. There is no validation layer built for Windows here, so
Linux's is put under Wine, where it sees the calls that Wine passes on."""

import re

from every_chapter import ROUTES, resize_minimise_and_close, run_and_look, run_on_simulated_machines
from harness import case, project

UNDER_WINE = {"VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation"}


@case(each=ROUTES)
def runs(t, chapter, options):
    t.env.update(UNDER_WINE)
    report = run_and_look(t, chapter, options, validation="auto")
    if chapter == project.chapter(2):
        assert re.search(r"window system +Win32", report) and "VK_KHR_win32_surface" in report


@case()
def validation_is_underneath(t):
    t.env.update(UNDER_WINE, VK_LOADER_DEBUG="layer")
    result = t.run(project.chapter(5), "--frames", 1)
    assert re.search(r"Insert.* device layer.*libVkLayer_khronos_validation\.so", result.stderr)


@case(each=project.chapters())
def runs_on_wines_own_loader(t, chapter):
    t.env["WINEDLLOVERRIDES"] = "vulkan-1=b"
    assert run_and_look(t, chapter, [], validation="off")


@case()
def follows_the_window(t):
    t.env.update(UNDER_WINE)
    resize_minimise_and_close(t, project.chapter(7))


@case()
def saves_under_any_name(t):
    t.run(project.chapter(5), "--frames", 1, "--screenshot", "caf\u00e9 \u753b.png",
          env={"LC_ALL": "C.UTF-8"})
    assert [path.name for path in t.tmp.iterdir()] == ["caf\u00e9 \u753b.png"]


@case(each={"usage": (["--size", "big"], 2, "--size"), "gpu": (["--gpu", "none such"], 1, "GPU 0"),
            "layer": (["--validation", "on"], 1, "Vulkan SDK"),
            "path": (["--screenshot", "no/folder.png"], 1, "no/folder.png")})
def refuses(t, options, status, evidence):
    assert evidence in t.run(project.chapter(5), "--frames", 1, *options, status=status).stderr


@case()
def simulates(t):
    run_on_simulated_machines(t, project.chapter(7), validation="off")
