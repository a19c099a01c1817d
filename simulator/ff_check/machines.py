"""The machines, as ff-simulate describes them."""

from __future__ import annotations

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

PREFIX = Path(__file__).resolve().parents[3]  # This file is in lib/first-frame/ff_check.
SIMULATE = str(PREFIX / "bin" / "ff-simulate")


@dataclass(frozen=True)
class Machine:
    name: str
    verdict: str  # As Verdict in machines.hpp.
    lesson: str
    summary: str


def validation_version() -> tuple[int, ...] | None:
    """None if there is no validation layer, and then ff-simulate has said why."""
    quiet = {"VK_LOADER_LAYERS_DISABLE": "~implicit~", **os.environ}  # Overlays like to talk.
    answer = subprocess.run([SIMULATE, "--require-validation"], env=quiet, stdout=subprocess.PIPE)
    # With several installed, the loader may take any of them.
    versions = [tuple(map(int, numbers))
                for numbers in re.findall(rb"validation (\d+)\.(\d+)\.(\d+)", answer.stdout)]
    return min(versions, default=(0, 0, 0)) if answer.returncode == 0 else None


def list_machines() -> dict[str, Machine]:
    table = subprocess.run([SIMULATE, "--table"], stdout=subprocess.PIPE, text=True, check=True)
    machines = [Machine(*line.split(maxsplit=3)) for line in table.stdout.splitlines()]
    return {machine.name: machine for machine in machines}
