"""Machines that lack something, or have something stale. These use the real loader."""

from pathlib import Path

from harness import case, need, project, skip
from manifests import VALIDATION, write_layer, write_stale_driver

FIRST_AND_FIFTH = [project.chapter(1), project.chapter(5)]
LABELS = ["x11", "sanitize"]


@case(each=FIRST_AND_FIFTH, labels=LABELS, display=False)
def no_display(t, chapter):
    result = t.run(chapter, status=1)
    assert "error: glfwInit failed" in result.stderr and "xvfb-run" in result.stderr


@case(each=["DISPLAY", "WAYLAND_DISPLAY"], labels=LABELS, display=False)
def display_that_has_gone(t, variable):
    """Each names a socket in the case's own folder. GLFW may or may not be built for Wayland."""
    value = f"{t.tmp}/gone:0"
    complaint = t.run(project.chapter(1), status=1, env={variable: value}).stderr
    assert f"{variable}={value} is" in complaint and "No display was found" not in complaint


@case(labels=LABELS, display=False)
def sixteen_bit_screen(t):
    need("Xvfb")
    server = t.start("Xvfb", "-displayfd", 1, "-screen", 0, "320x240x16", "-nolisten", "tcp",
                     "-extension", "GLX")
    server.wait_until(lambda: server.stdout.endswith("\n"), "Xvfb to be ready")
    display = ":" + server.stdout.strip()
    command = [project.chapter(5), "--frames", 1]
    if t.run(*command, status=None, env={"DISPLAY": display}).status == 0:
        command += ["--simulate", "no-present"]  # Mesa 25 can present there, and Mesa 22 cannot.
    complaint = t.run(*command, status=1, env={"DISPLAY": display}).stderr
    assert f"DISPLAY={display} " in complaint and "16-bit" in complaint
    assert "install" not in complaint.lower()


@case(each=FIRST_AND_FIFTH, labels=LABELS)
def no_driver(t, chapter):
    for manifest in (t.tmp / "missing.json", write_stale_driver(t.tmp)):
        result = t.run(chapter, status=1,
                       env={"VK_DRIVER_FILES": manifest, "VK_ICD_FILENAMES": manifest})
        assert "No Vulkan driver" in result.stderr and "mesa-vulkan-drivers" in result.stderr
        assert f"VK_ICD_FILENAMES={manifest} " in result.stderr
        assert ("a missing file" in result.stderr) == (not manifest.exists())


@case(each=FIRST_AND_FIFTH, labels=["x11"])
def another_vendors_driver(t, chapter):
    for manifest in sorted(Path("/usr/share/vulkan/icd.d").glob("*_icd*.json"), reverse=True):
        env = {"VK_DRIVER_FILES": None, "VK_ICD_FILENAMES": manifest}
        result = t.run(chapter, "--frames", 1, status=None, env=env)
        if "GPU 0" not in result.output:
            assert f"VK_ICD_FILENAMES={manifest} hides every other driver" in result.stderr
            return
    skip("every driver on this machine has a GPU")


@case(each={"drivers": ("VK_LOADER_DRIVERS_DISABLE", "*"),
            "chosen_driver": ("VK_LOADER_DRIVERS_SELECT", "none{}such"),
            "layers": ("VK_LOADER_LAYERS_DISABLE", "*validation"),
            "folders": ("XDG_DATA_DIRS", "nowhere")}, labels=["x11"])
def names_the_setting_that_hides(t, variable, value):
    result = t.run(project.chapter(3), "--frames", 1, "--validation", "on", status=1,
                   env={"VK_DRIVER_FILES": None, "VK_ICD_FILENAMES": None, variable: value})
    assert f"{variable}={value} " in result.stderr


@case(each=FIRST_AND_FIFTH, labels=LABELS)
def no_validation_layer(t, chapter):
    def run(validation, status):
        return t.run(chapter, "--frames", 2, "--validation", validation, status=status,
                     env={"VK_LAYER_PATH": t.tmp}).stderr

    for kind, text in (("warning", run("auto", 0)), ("error", run("on", 1))):
        assert f"{kind}: the layer VK_LAYER_KHRONOS_validation" in text
        assert "vulkan-validationlayers" in text
        assert f"VK_LAYER_PATH={t.tmp} " in text and "not installed" not in text
    assert "validation" not in run("off", 0)


@case(labels=LABELS)
def validation_layer_that_will_not_load(t):
    write_layer(t.tmp, VALIDATION)
    result = t.run(project.chapter(5), "--frames", 2, "--validation", "on", status=1,
                   env={"VK_LAYER_PATH": t.tmp})
    assert "VK_ERROR_LAYER_NOT_PRESENT" in result.stderr and "--validation off" in result.stderr


@case(each={"real": (), "simulated": ("--simulate", "ordinary")}, labels=LABELS)
def goes_on_without_a_validation_layer_that_will_not_load(t, *options):
    write_layer(t.tmp, VALIDATION)
    result = t.run(project.chapter(5), "--frames", 2, *options, env={"VK_LAYER_PATH": t.tmp})
    assert "warning: going on without validation" in result.stderr
    assert "uninstalled.so" in result.stderr and f"VK_LAYER_PATH={t.tmp}" in result.stderr
    assert "2 frames" in result.stdout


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
