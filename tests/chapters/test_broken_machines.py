"""Machines that lack something, or have something stale. These use the real loader."""

import json

from harness import case, project

FIRST_AND_FIFTH = [project.chapter(1), project.chapter(5)]
LABELS = ["x11", "sanitize"]


def write_layer(folder, name, **fields):
    folder.mkdir(parents=True, exist_ok=True)
    layer = {"name": name, "type": "GLOBAL", "library_path": str(folder / "uninstalled.so"),
             "api_version": "1.3.0", "implementation_version": "1", "description": "A leftover",
             "disable_environment": {"DISABLE_LEFTOVER": "1"}, **fields}
    (folder / f"{name}.json").write_text(json.dumps({"file_format_version": "1.1.0",
                                                     "layer": layer}))


def write_stale_driver(folder):
    folder.mkdir(parents=True, exist_ok=True)
    driver = {"library_path": str(folder / "uninstalled.so"), "api_version": "1.3.0"}
    (folder / "stale.json").write_text(json.dumps({"file_format_version": "1.0.0", "ICD": driver}))
    return folder / "stale.json"


@case(each=FIRST_AND_FIFTH, labels=LABELS, display=False)
def no_display(t, chapter):
    result = t.run(chapter, status=1)
    assert "error: glfwInit failed" in result.stderr and "xvfb-run" in result.stderr


@case(each=FIRST_AND_FIFTH, labels=LABELS)
def no_driver(t, chapter):
    for manifest in (t.tmp / "missing.json", write_stale_driver(t.tmp)):
        result = t.run(chapter, status=1,
                       env={"VK_DRIVER_FILES": manifest, "VK_ICD_FILENAMES": manifest})
        assert "No Vulkan driver" in result.stderr and "mesa-vulkan-drivers" in result.stderr


@case(each=FIRST_AND_FIFTH, labels=LABELS)
def no_validation_layer(t, chapter):
    def run(validation, status):
        return t.run(chapter, "--frames", 2, "--validation", validation, status=status,
                     env={"VK_LAYER_PATH": t.tmp}).stderr

    for kind, text in (("warning", run("auto", 0)), ("error", run("on", 1))):
        assert f"{kind}: the layer VK_LAYER_KHRONOS_validation" in text
        assert "vulkan-validationlayers" in text
    assert "validation" not in run("off", 0)


@case(labels=LABELS)
def validation_layer_that_will_not_load(t):
    write_layer(t.tmp, "VK_LAYER_KHRONOS_validation")
    result = t.run(project.chapter(5), "--frames", 2, "--validation", "on", status=1,
                   env={"VK_LAYER_PATH": t.tmp})
    assert "VK_ERROR_LAYER_NOT_PRESENT" in result.stderr and "--validation off" in result.stderr


@case(each=FIRST_AND_FIFTH, labels=LABELS)
def stale_and_noisy_leftovers_are_not_validation_errors(t, chapter):
    implicit = t.tmp / "vulkan/implicit_layer.d"
    write_layer(implicit, "VK_LAYER_TEST_stale")
    write_layer(implicit, "badly_named_and_old", api_version="1.0.0")
    write_stale_driver(t.tmp / "vulkan/icd.d")

    def run(*options):
        result = t.run(chapter, "--frames", 2, "--validation", "on", *options,
                       env={"XDG_DATA_HOME": t.tmp})
        assert "validation error" not in result.stderr
        return [line for line in result.stderr.splitlines() if line.startswith("loader or driver")]

    ordinary = run()
    assert any("implicit_layer.d/uninstalled.so" in line for line in ordinary)
    assert len(run("--verbose")) > len(ordinary)


@case(labels=["x11"])
def damaged_manifest_is_not_blamed_on_the_driver(t):
    """Debian 12's loader gives up when it meets one. Later loaders pass over it."""
    implicit = t.tmp / "vulkan/implicit_layer.d"
    implicit.mkdir(parents=True)
    (implicit / "cut_short.json").write_text('{"file_format_version": ')
    result = t.run(project.chapter(1), "--frames", 1, env={"XDG_DATA_HOME": t.tmp}, status=None)
    assert result.status == 0 or (result.status == 1 and "may be damaged" in result.stderr)


@case(labels=["sanitize"])
def unknown_gpu(t):
    for wanted in ("99", "no such {} %s"):
        result = t.run(project.chapter(3), "--gpu", wanted, status=1)
        assert f"--gpu '{wanted}'" in result.stderr and "GPU 0  " in result.stderr
