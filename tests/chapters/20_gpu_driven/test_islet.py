"""The model of which the built-in field is made."""

import sys

from harness import case, project


@case(display=False)
def is_what_its_script_writes(t):
    t.run(sys.executable, "-B", project.SOURCE / "tools/scene", "--islet", "scene.glb")
    committed = (project.SOURCE / "chapters/20_gpu_driven/islet.glb").read_bytes()
    assert (t.tmp / "scene.glb").read_bytes() == committed, "run python3 tools/scene --islet"
