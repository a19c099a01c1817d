"""Measures the chapters against their targets, and prints a Markdown table of medians with their
quartiles. It takes about twenty minutes, and wants a quiet machine. The status is 1 if a target is
missed."""

from __future__ import annotations

import argparse
import os
import re
import sys
import tempfile
from pathlib import Path

import building
import culling
import idling
import loading
import running
import shading
import streaming
from figures import HEADER, BenchError
from programs import lavapipe, output_of
from workspace import CORES, Workspace

# No window opens after `idle`: GLFW 3.3.8 aborts on a display whose window manager has been killed.
PARTS = {"frame": running.frame, "start": running.start, "memory": running.memory,
         "models": loading.models, "shading": shading.shading, "streaming": streaming.streaming,
         "culling": culling.culling, "idle": idling.idle, "rebuild": building.rebuild,
         "mine": building.mine, "build": building.build}
# Each would add work to one side, or take it away.
MEDDLERS = ("CMAKE_CXX_COMPILER_LAUNCHER", "CMAKE_BUILD_TYPE", "CXXFLAGS", "VK_INSTANCE_LAYERS",
            "VK_LOADER_LAYERS_ENABLE")


def describe_machine(space: Workspace) -> str:
    models = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    compiler = output_of(space.cached("CMAKE_CXX_COMPILER"), "--version").splitlines()[0]
    driver = re.findall(r"driverInfo\s*= (.*)", output_of("vulkaninfo", "--summary"))
    return (f"{len(os.sched_getaffinity(0))} cores of {(models or [os.uname().machine])[0]}; "
            f"{compiler}; lavapipe from {driver[0]}; Xvfb.")


def measure(parts: list[str], quick: bool) -> bool:
    if sys.platform != "linux":
        raise BenchError("the benchmark needs Linux, for Xvfb, lavapipe and /proc")
    for name in MEDDLERS:
        os.environ.pop(name, None)
    os.environ["CCACHE_DISABLE"] = "1"
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    # It presents to Xvfb on any machine, and leaves the three programs one GPU to choose.
    os.environ["VK_DRIVER_FILES"] = os.environ["VK_ICD_FILENAMES"] = lavapipe()
    with tempfile.TemporaryDirectory(prefix="ff-bench-") as folder:
        print("Building a copy of the checkout.", file=sys.stderr)
        space = Workspace(Path(folder), quick)
        print(describe_machine(space), "", HEADER, sep="\n", flush=True)
        verdicts = []
        for part in parts:
            for row in PARTS[part](space):
                print(row, flush=True)
                verdicts.append(row.met())
    return all(verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART",
                        help=f"any of {', '.join(PARTS)}; the default is all, and rebuild "
                        "includes mine")
    parser.add_argument("--quick", action="store_true", help="one round, and fewer chapters: rough")
    arguments = parser.parse_args()
    for part in arguments.parts:
        if part not in PARTS:
            parser.error(f"there is no part called '{part}'; try {', '.join(PARTS)}")
    named = arguments.parts + ["mine"] * ("rebuild" in arguments.parts)
    parts = [part for part in PARTS if part in named or not named]
    try:
        return 0 if measure(parts, arguments.quick) else 1
    except (BenchError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
