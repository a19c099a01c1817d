"""Naming a machine, and putting it under any program."""

import re
import shutil
import sys

from harness import case, need, project
from simulated import logged, machines, says, settings


def simulate(t, *arguments, **run_arguments):
    return t.run(project.executable("ff-simulate"), *arguments, **run_arguments)


@case(each=project.chapters(), display=False)
def lists_the_machines_and_refuses_others_in(t, chapter):
    listing = t.run(chapter, "--simulate", "list").stdout
    assert [line.split()[0] for line in listing.splitlines()] == machines()
    complaint = t.run(chapter, "--simulate", "{amiga}", status=2).stderr
    assert all(word in complaint for word in ("--simulate", "'{amiga}'", *machines()))


@case(display=False)
def the_page_describes_every_machine(t):
    page = (project.SOURCE / "docs/simulated-machines.md").read_text("utf-8")
    table = page.partition("### The GPUs")[0]
    assert re.findall(r"^\| `([a-z0-9.-]+)` \|", table, re.MULTILINE) == machines()


@case(display=False)
def launcher_passes_on_arguments_and_status(t):
    script = "import sys; print(sys.argv[1:]); sys.exit(7)"
    words = ["a b", "$HOME", "--", "%s"]
    process = simulate(t, "PHONE", "--", sys.executable, "-c", script, *words, status=7)
    assert process.stdout.strip() == str(words)


@case(each={"nothing": ([], 2, "name a machine"), "no_program": (["phone", "--"], 2, "a program"),
            "machine": (["amiga", "--", "x"], 2, "'amiga'"),
            "program": (["phone", "--", "no such"], 1, "cannot run 'no such'")}, display=False)
def launcher_refuses(t, arguments, status, evidence):
    says(simulate(t, *arguments, status=status), evidence)


@case(labels=["x11"])
def vulkaninfo_sees_the_machine(t):
    need("vulkaninfo")
    report = simulate(t, "hybrid", "--", "vulkaninfo").stdout
    assert re.search(r"DISCRETE_GPU\s+deviceName += simulated second GPU", report)
    assert "ROTATE_90" in simulate(t, "phone", "--", "vulkaninfo").stdout


@case()
def validation_judges_the_simulated_machine(t):
    """One pixel more than the window is legal only where the program picks the size."""
    faulty = [project.executable("faulty"), "wrong-extent", "--size", "64x64", "--simulate"]
    t.run(*faulty, "undefined-extent", "--validation", "on")
    t.run(*faulty, "ordinary", "--validation", "on", status=3)


@case()
def runs_without_the_validation_layer(t):
    process = t.run(project.chapter(5), "--simulate", "phone", "--frames", 2,
                    env={**settings(t), "VK_LAYER_PATH": t.tmp})
    says(process, "warning: the layer VK_LAYER_KHRONOS_validation")
    assert logged(t).count("frame") == 2


@case()
def runs_as_the_only_layer(t):
    process = t.run(project.chapter(5), "--simulate", "hybrid", "--frames", 2,
                    "--validation", "off")
    says(process, "simulated second GPU", "presented +2 frames")


@case(labels=["x11"])
def refuses_to_run_above_validation(t):
    layers = ["VK_LAYER_FIRSTFRAME_simulator", "VK_LAYER_KHRONOS_validation"]
    folders = [project.BUILD / "lib/first-frame/vulkan/explicit_layer.d",
               "/usr/share/vulkan/explicit_layer.d"]
    process = t.run(project.chapter(1), "--frames", 1, "--validation", "off", status=1, env={
        "FF_SIMULATE": "phone", "VK_INSTANCE_LAYERS": ":".join(layers),
        "VK_LAYER_PATH": ":".join(map(str, folders))})
    says(process, "validation beneath the simulator")


@case()
def says_when_the_layer_is_missing(t):
    alone = shutil.copy(project.executable(project.chapter(1)), t.tmp)
    says(t.run(alone, "--simulate", "phone", status=1), "Keep the folders bin and lib together")
