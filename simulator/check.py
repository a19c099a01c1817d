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

# Mistakes whose lesson is not that of the machine on which they show.
SEMAPHORES = "05_renderpass_present#frame-slot-versus-image-index"
LESSONS = {"VUID-vkQueueSubmit-pSignalSemaphores-00067": SEMAPHORES,
           "VUID-vkQueueSubmit2-semaphore-03868": SEMAPHORES,
           "VUID-vkAcquireNextImageKHR-semaphore-01779": SEMAPHORES,
           "VUID-VkDeviceCreateInfo-pProperties-04451": "03_devices_queues#creating-the-device",
           "SIMULATOR-present-without-ownership": "04_swapchain#sharing-between-queue-families"}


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
        events = [line.strip() for line in read(log).splitlines()]
        ids = re.findall(r"Validation Error: \[ (\S+) \]", read(errors))
        ids += [event.split()[1] for event in events if event.startswith("finding ")]
        return Run(status, events, list(dict.fromkeys(ids)), read(output))


def crash(status: int) -> str:
    """What killed the program, or nothing if it ended by itself."""
    if status < 0:
        return signal.strsignal(-status) or f"signal {-status}"
    return f"exception {status:#x}" if status >= 0xC0000000 else ""


def judge_ending(machine: Machine, run: Run, frames: int) -> tuple[bool, str]:
    """Whether a correct program could have ended this way, and how it ended."""
    shown, swapchains = run.count("frame"), run.count("created swapchain")
    after = f"after {shown} frames (last call: {run.last('call') or 'none'})"
    if swapchains > MOST_REBUILDS:
        return False, f"endless rebuilds: {swapchains} swapchains for {shown} frames"
    if run.status is None:
        # A program may wait for the window system to say that the window is back. It never will.
        if machine.verdict == "may-sleep" and run.events[-1:] == ["size none"]:
            return True, "waits for an event while the surface has no area"
        return False, f"hang {after}"
    if crash(run.status):
        return False, f"crash {after}: {crash(run.status)}"
    if shown < frames and (run.status != 0 or shown < FEWEST_FRAMES):
        return machine.verdict == "may-stop", f"stopped with status {run.status} {after}"
    return True, f"{shown} frames"


def judge(machine: Machine, run: Run, frames: int, known_ids: list[str]) -> tuple[bool, str]:
    """Whether the program passed, and the evidence. What is known already is not repeated."""
    ended_well, ending = judge_ending(machine, run, frames)
    ids = [id for id in run.ids if not (machine.name == "resize-race" and id in RACE_IDS)]
    new = [id for id in ids if id not in known_ids]
    if ended_well and not new:
        return not ids, "as on ordinary" if ids else ending
    evidence = new[:2] + ([f"{len(new) - 2} more"] if new[2:] else [])
    evidence += [] if ended_well else [ending]
    lesson = LESSONS.get(new[0], machine.lesson) if new else machine.lesson
    return False, f"{', '.join(evidence)}  -> {lesson_path(lesson)}"


def lesson_path(lesson: str) -> str:
    folder, _, heading = lesson.partition("#")
    installed = HERE.parent / "share" / "doc" / "first-frame" / "chapters"
    return f"{installed if installed.is_dir() else 'chapters'}/{folder}/README.md#{heading}"


def check(machines: list[Machine], command: list[str], frames: int, seconds: float) -> int:
    failed = []
    known_ids: list[str] = []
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
        passed, evidence = judge(machine, run, frames, known_ids)
        print(f"{machine.name:<18} {'pass' if passed else 'FAIL'}  {evidence}", flush=True)
        if machine.name == "ordinary":
            known_ids = run.ids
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
        chosen = [machine for machine in machines if machine.name in (options.machine or names)]
        return check(chosen, command, options.frames, options.seconds)
    except (RuntimeError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
