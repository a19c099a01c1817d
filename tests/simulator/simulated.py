"""Running a program on a simulated machine, and reading the layer's log of what happened."""

import re
from collections import Counter

from harness import project

SMALL = ("--size", "96x64")


def machines():
    source = (project.SOURCE / "simulator/machines.cpp").read_text(encoding="utf-8")
    return re.findall(r'\.name = "(.+?)"', source)


def settings(t, **values):
    """The layer's environment: a log, short waits, and any other FF_SIMULATE_ variables."""
    log = t.tmp / "layer.log"
    log.unlink(missing_ok=True)
    return {f"FF_SIMULATE_{name.upper()}": value
            for name, value in {"log": log, "milliseconds": 150, **values}.items()}


def logged(t):
    log = t.tmp / "layer.log"
    return [line.strip() for line in log.read_text().splitlines()] if log.exists() else []


def run_on(t, chapter, machine, *options, status=0, frames=12, **values):
    """Requires that validation is content, and that what was created has been destroyed.
    Validation sees to the smaller objects, when their device and instance go."""
    result = t.run(chapter, "--simulate", machine, "--validation", "on", "--frames", frames,
                   *options, status=status, env=settings(t, **values))
    assert "Simulated machine" in result.stdout and "validation error" not in result.stderr
    counts = Counter(logged(t))
    for kind in ("instance", "device", "swapchain"):
        assert counts[f"created {kind}"] == counts[f"destroyed {kind}"]
    return result


def says(process, *patterns):
    for pattern in patterns:
        assert re.search(pattern, process.output), f"'{pattern}' is not in the output"
