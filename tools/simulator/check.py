#!/usr/bin/env python3
"""Takes a Vulkan program that presents through every simulated machine, under validation, and says
how it fared on each. The status is 1 if it failed on any."""

from __future__ import annotations

import argparse
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
SIMULATE = str(HERE / "ff-simulate")

FEWEST_FRAMES = 12  # By then, every fault has struck.
MOST_REBUILDS = 12  # The faults call for four at most.

# The program's own messenger may keep quiet, so validation writes to a file as well.
VALIDATION_SETTINGS = """\
khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
khronos_validation.report_flags = error
khronos_validation.log_filename = {log}
khronos_validation.enables = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT
"""

# No program can avoid this complaint when the window changes size after the query.
RACE_IDS = ("VUID-VkSwapchainCreateInfoKHR-imageExtent-01274",
            "VUID-VkSwapchainCreateInfoKHR-pNext-07781")


@dataclass
class Machine:
    name: str
    verdict: str  # As Verdict in machines.hpp.
    lesson: str


@dataclass
class Run:
    status: int | None  # None if we had to end it.
    events: list[str]   # The layer's log.
    ids: list[str]      # Of validation's errors and the layer's, each once.
    output: str

    def count(self, event: str) -> int:
        return self.events.count(event)

    def last(self, kind: str) -> str:
        details = [event.partition(" ")[2] for event in self.events if event.startswith(kind + " ")]
        return details[-1] if details else ""


def list_machines() -> list[Machine]:
    table = subprocess.run([SIMULATE, "--table"], stdout=subprocess.PIPE, text=True, check=True)
    return [Machine(*line.split()) for line in table.stdout.splitlines()]


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""


def end(process: subprocess.Popen[bytes]) -> None:
    """The program may be a script, so whatever it started goes too."""
    try:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
    except (ProcessLookupError, PermissionError):
        pass  # They have all gone.
    process.wait()


def run_on(machine: Machine, command: list[str], frames: int, seconds: float) -> Run:
    with tempfile.TemporaryDirectory(prefix="ff-check-") as name:
        log, errors, output, settings = (Path(name, file) for file in (
            "layer.log", "validation.log", "output.log", "vk_layer_settings.txt"))
        settings.write_text(VALIDATION_SETTINGS.format(log=errors), encoding="utf-8")
        environment = {**os.environ, "VK_LAYER_SETTINGS_PATH": str(settings),
                       "FF_SIMULATE_LOG": str(log), "FF_SIMULATE_STOP": str(frames)}
        with output.open("wb") as file:
            process = subprocess.Popen([SIMULATE, machine.name, "--", *command], env=environment,
                                       stdin=subprocess.DEVNULL, stdout=file, stderr=file,
                                       start_new_session=True)
        try:
            deadline = time.monotonic() + seconds
            while (process.poll() is None and time.monotonic() < deadline
                   and read(log).count("created swapchain") <= MOST_REBUILDS):
                time.sleep(0.02)
            status = process.poll()
        finally:
            end(process)
        events = read(log).splitlines()
        ids = re.findall(r"Validation Error: \[ (\S+) \]", read(errors))
        ids += [event.split()[1] for event in events if event.startswith("finding ")]
        return Run(status, events, list(dict.fromkeys(ids)), read(output))


def crash(status: int) -> str:
    """What killed the program, or nothing if it ended by itself."""
    if status < 0:
        return signal.strsignal(-status) or f"signal {-status}"
    return f"exception {status:#x}" if status >= 0xC0000000 else ""


def judge(machine: Machine, run: Run, frames: int) -> tuple[bool, str]:
    """Whether the program passed, and the evidence."""
    shown, swapchains = run.count("frame"), run.count("created swapchain")
    ids = [id for id in run.ids if not (machine.name == "resize-race" and id in RACE_IDS)]
    problems = [", ".join(ids[:2]) + (f" and {len(ids) - 2} more" if ids[2:] else "")] * bool(ids)
    outcome = f"{shown} frames"
    after = f"after {shown} frames (last call: {run.last('call') or 'none'})"

    if swapchains > MOST_REBUILDS:
        problems.append(f"endless rebuilds: {swapchains} swapchains for {shown} frames")
    elif run.status is None:
        # A program may wait for the window system to say that the window is back. It never will.
        if machine.verdict == "may-sleep" and run.events[-1:] == ["size none"]:
            outcome = "waits for an event while the surface has no area"
        else:
            problems.append(f"hang {after}")
    elif crash(run.status):
        problems.append(f"crash {after}: {crash(run.status)}")
    elif shown < frames and (run.status != 0 or shown < FEWEST_FRAMES):
        outcome = f"stopped with status {run.status} {after}"
        if machine.verdict != "may-stop":
            problems.append(outcome)
    return not problems, "; ".join(problems) or outcome


def lesson_path(lesson: str) -> str:
    folder, _, heading = lesson.partition("#")
    installed = HERE.parent / "share" / "doc" / "first-frame" / "chapters"
    return f"{installed if installed.is_dir() else 'chapters'}/{folder}/README.md#{heading}"


def check(machines: list[Machine], command: list[str], frames: int, seconds: float) -> int:
    failed = []
    for machine in machines:
        run = run_on(machine, command, frames, seconds)
        if "the validation layer is not installed" in run.output:
            raise RuntimeError("the validation layer is not installed, and the check needs it\n"
                               "Install vulkan-validationlayers or the Vulkan SDK.")
        if machine.name == "ordinary" and not run.ids and not run.count("frame"):
            raise RuntimeError(
                f"the program presented nothing, even on an ordinary machine. It said:\n"
                f"{run.output[-2000:]}The check is for programs that present frames. If this one "
                "is slow to start, raise --seconds.")
        passed, evidence = judge(machine, run, frames)
        print(f"{machine.name:<18} {'pass' if passed else 'FAIL'}  {evidence}"
              + ("" if passed else f"  -> {lesson_path(machine.lesson)}"), flush=True)
        if not passed:
            failed.append(machine.name)

    print(f"\nPassed on {len(machines) - len(failed)} of {len(machines)} machines.")
    if failed:
        print("For the whole story of the first failure:\n  "
              + shlex.join([SIMULATE, failed[0], "--", *command]))
    return 1 if failed else 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="ff-check", description=__doc__,
                                     usage="%(prog)s [OPTIONS] -- PROGRAM [ARGUMENTS]")
    parser.add_argument("--machine", action="append", type=str.lower, metavar="NAME",
                        help="only this machine; may be repeated")
    parser.add_argument("--frames", type=int, default=30, metavar="N",
                        help="end each run after this many frames (default: 30)")
    parser.add_argument("--seconds", type=float, default=8, metavar="S",
                        help="call it a hang after this long (default: 8)")
    parser.add_argument("command", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)
    options = parser.parse_args()
    command = options.command[1:] if options.command[:1] == ["--"] else options.command
    if not command:
        parser.error("name a program to check")
    if options.frames < FEWEST_FRAMES:
        parser.error(f"--frames must be at least {FEWEST_FRAMES}, for every fault to strike")
    if not options.seconds > 0:
        parser.error("--seconds must be more than 0")

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        machines = list_machines()
        names = [machine.name for machine in machines]
        for name in options.machine or []:
            if name not in names:
                parser.error(f"--machine: there is no '{name}'; try {', '.join(names)}")
        if not shutil.which(command[0]):
            raise RuntimeError(f"cannot run '{command[0]}'\n"
                               "Give its path, or a name that is on PATH.")
        return check([machine for machine in machines if machine.name in (options.machine or names)],
                     command, options.frames, options.seconds)
    except (RuntimeError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
