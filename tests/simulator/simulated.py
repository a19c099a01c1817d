"""Running a program on a simulated machine, and reading the layer's log of what happened."""

import re
import sys
from collections import Counter

from harness import project

SMALL = ("--size", "96x64")
FATAL = {"no-swapchain", "no-present", "surface-lost", "device-lost", "out-of-memory"}


def machines():
    source = (project.SOURCE / "simulator/machines.cpp").read_text(encoding="utf-8")
    return re.findall(r'\.name = "(.+?)"', source)


def settings(t, **values):
    """The layer's environment: a log, short waits, and any other FF_SIMULATE_ variables."""
    log = t.tmp / "layer.log"
    log.unlink(missing_ok=True)
    return {f"FF_SIMULATE_{name.upper()}": value
            for name, value in {"log": log, "milliseconds": 150, "lag": 0, **values}.items()}


def logged(t):
    log = t.tmp / "layer.log"
    return [line.strip() for line in log.read_text().splitlines()] if log.exists() else []


def run_on(t, chapter, machine, *options, status=0, frames=12, **values):
    """Requires that validation is content, and that what was created has been destroyed.
    Validation sees to the smaller objects, when their device and instance go."""
    result = t.run(chapter, "--simulate", machine, "--validation", "on", "--frames", frames,
                   *project.lighter(chapter), *options, status=status, env=settings(t, **values))
    assert "Simulated machine" in result.stdout and "validation error" not in result.stderr
    counts = Counter(logged(t))
    for kind in ("instance", "device", "swapchain"):
        assert counts[f"created {kind}"] == counts[f"destroyed {kind}"]
    return result


def says(process, *patterns):
    for pattern in patterns:
        assert re.search(pattern, process.output), f"'{pattern}' is not in the output"


def checker():
    return [sys.executable, project.executable("ff-simulate").with_name("ff-check")]


def program(name, habit):
    """One of tests/programs. Like most programs, it does not ask for validation."""
    return [project.executable(name), habit, "--validation", "off", *SMALL]


def shell(script, command):
    """A script that finds the command in its "$@"."""
    return ["sh", "-c", script, "sh", *command]


class Verdicts(dict):
    """The verdict and evidence for each machine. `report` is all that was printed."""

    def __init__(self, report):
        super().__init__(re.findall(r"^(\S+) +((?:pass|FAIL)  .*)", report, re.MULTILINE))
        self.report = report
        self.prose = " ".join(report.split())


def check(t, command, *options, status, env=None):
    process = t.run(*checker(), "--keep", "kept", *options, "--", *command, status=status,
                    timeout=600, env={"FF_SIMULATE_MILLISECONDS": 150, **(env or {})})
    return Verdicts(process.stdout)


def on(*names):
    return [word for name in names for word in ("--machine", name)]


def todo(verdicts):
    """The goal that is missed, and its hint."""
    return re.search("TODO (.*?)( After that:| Logs and)", verdicts.prose)[1]
