"""What the reader's project comes to need that Debian 12 lacks, and where to find it.

The tests' harness loads this file alone, so it imports none of its neighbours.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Iterable, Mapping

VMA, INDEXING = "VMA", "descriptor indexing"
VMA_HEADER = "vk_mem_alloc.h"
SIGNS = {VMA: re.compile(r"include\s*[<\"](vma/)?vk_mem_alloc\.h"),
         INDEXING: re.compile(r"runtimeDescriptorArray|descriptorIndexing|NonUniformIndexing|"
                              r"descriptorBinding[A-Z]|GL_EXT_nonuniform_qualifier")}
RIG = Path(os.environ.get("FF_CURRENT")
           or Path(__file__).resolve().parents[2] / "build-platform/current")
RIG_VARIABLES = {"XDG_DATA_DIRS": str(RIG / "share"), "LD_LIBRARY_PATH": str(RIG / "lib")}


def needs_of(*projects: Mapping[str, list[str] | bytes] | None) -> list[str]:
    """What any of these projects needs, as its code shows."""
    code = re.sub("//.*", "", "\n".join("\n".join(lines) for files in projects if files
                                        for lines in files.values() if isinstance(lines, list)))
    return [need for need, sign in SIGNS.items() if sign.search(code)]


def vma_folder() -> Path | None:
    folders = [os.environ.get("FF_VMA"), "/usr/include", "/usr/include/vma", "/usr/local/include",
               "VULKAN_SDK" in os.environ and os.environ["VULKAN_SDK"] + "/include/vma",
               str(RIG / "packages/include/vma")]
    return next((Path(folder).resolve() for folder in folders
                 if folder and Path(folder, VMA_HEADER).is_file()), None)


def has_indexing(environment: Mapping[str, str]) -> bool:
    if not shutil.which("vulkaninfo"):
        return False
    no_window = {name: value for name, value in environment.items() if "DISPLAY" not in name}
    report = subprocess.run(["vulkaninfo"], env=no_window, capture_output=True).stdout
    return bool(re.search(rb"runtimeDescriptorArray *= true", report))


def lack(needs: Iterable[str], environment: Mapping[str, str]) -> str | None:
    """The first of these needs that is not met, with the remedy."""
    if VMA in needs and not vma_folder():
        return (f"VMA's {VMA_HEADER} was not found. Install your system's package, or name its "
                "folder in FF_VMA. On Debian 12, ./run platform current installs it.")
    if INDEXING in needs and not has_indexing(environment):
        return ("vulkaninfo is missing, or shows no GPU with descriptor indexing. On Debian 12, "
                "./run platform current installs a driver that has it, and tests on that.")
    return None


def is_on_the_rig(environment: Mapping[str, str]) -> bool:
    return Path(environment.get("XDG_DATA_DIRS", "")).resolve() == (RIG / "share").resolve()


def on_the_rig(environment: dict[str, str]) -> dict[str, str]:
    """With the rig's driver and validation, if they are installed."""
    return {**environment, **RIG_VARIABLES} if (RIG / ".complete").exists() else environment


def off_the_rig(environment: dict[str, str]) -> dict[str, str]:
    """With the system's own driver and validation."""
    return {name: value for name, value in environment.items()
            if name not in RIG_VARIABLES or not is_on_the_rig(environment)}
