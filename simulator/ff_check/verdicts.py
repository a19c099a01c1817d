"""Judging one run: what went wrong, and what could not be judged."""

from __future__ import annotations

import re
import signal
from dataclasses import dataclass, field

from .desktop import finds_any_window
from .machines import Machine
from .pictures import compare
from .running import run_on
from .runs import FEWEST_FRAMES, Outcome, Plan, Run, rebuilds_endlessly, swapchains_made

# No program can avoid this complaint when the window changes size after the query.
RACE_IDS = ("VUID-VkSwapchainCreateInfoKHR-imageExtent-01274",
            "VUID-VkSwapchainCreateInfoKHR-pNext-07781")
# Older validation forgets that a present which is out of date still gives its image back.
OVERDRAWN_IDS = ("VUID-vkAcquireNextImageKHR-swapchain-01802",
                 "VUID-vkAcquireNextImageKHR-surface-07783")
NOT_THE_PROGRAMS = ("simulator: ", "Validation Layer Info")  # How such lines of output begin.
NO_CLOSE_BUTTON = "teardown and leaks, as its window cannot be asked to close"


@dataclass
class Verdict:
    machine: Machine
    run: Run
    ending: str = ""
    bad_ending: str = ""  # Empty, or what is the same about every run that ends so.
    errors: dict[str, str] = field(default_factory=dict)  # From IDs to sentences.
    not_judged: list[str] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.bad_ending and not self.errors


def crash(run: Run) -> str:
    """What killed the program, or nothing if it ended by itself or we ended it."""
    if run.outcome is not Outcome.ENDED:
        return ""
    if run.status < 0:
        return signal.strsignal(-run.status) or f"signal {-run.status}"
    return f"exception {run.status:#x}" if run.status >= 0xC0000000 else ""


def last_words(run: Run) -> str:
    """The program's last complaint, or failing that its last line."""
    lines = [line.strip() for line in run.output.splitlines()
             if line.strip() and not line.startswith(NOT_THE_PROGRAMS)]
    complaints = [line for line in lines[-8:] if re.search("error|fail|assert|what", line, re.I)]
    return ["", *(complaints or lines)][-1][:300]


def sticking_point(run: Run) -> str:
    """Runs that end badly at the same point may have the same bug."""
    return run.last_refusal() or f"{run.last('call')} {re.sub('[0-9]+', '', last_words(run))}"


def judge_ending(verdict: Verdict, plan: Plan) -> None:
    machine, run = verdict.machine, verdict.run
    shown = min(run.count("frame"), plan.frames)
    when = "its window was closed" if run.asked_to_close else f"{shown} frames"
    after = f"after {when} (last call: {run.last('call') or 'none'})"
    verdict.ending = f"{shown} frames"
    if rebuilds_endlessly(run, plan):
        verdict.ending = (f"endless rebuilds: {swapchains_made(run, plan)} swapchains for "
                          f"{shown} frames")
        verdict.bad_ending = "endless rebuilds"
    elif run.outcome is Outcome.HUNG:
        if machine.verdict == "may-sleep" and run.last("size") == "none" and not run.reached_window:
            verdict.ending = "waits for an event while the surface has no area"
            verdict.not_judged.append("waking, as its window cannot be sent events here")
        elif plan.may_only_wait and not run.reached_window and (
                run.count("created surface") or not finds_any_window()):
            run.outcome = Outcome.OUT_OF_REACH  # It may well be waiting to be closed.
            verdict.not_judged.append(NO_CLOSE_BUTTON)
        else:
            verdict.ending, verdict.bad_ending = f"hang {after}", f"hang {sticking_point(run)}"
    elif crash(run):
        verdict.ending = f"crash {after}: {crash(run)}"
        verdict.bad_ending = f"crash {sticking_point(run)}"
    elif run.outcome is Outcome.OUT_OF_REACH:
        verdict.not_judged.append(NO_CLOSE_BUTTON)
    elif run.outcome is Outcome.STAYED_OPEN:
        verdict.not_judged.append("teardown and leaks, as it carries on when its window is closed")
    elif shown < plan.frames and (run.status != 0 or (shown < FEWEST_FRAMES
                                                      and not plan.may_only_wait)):
        verdict.ending = f"stopped with status {run.status} {after}"
        # A pool that is too small is the program's own doing, and not something the GPU lacks.
        if machine.verdict != "may-stop" or run.last("told") == "out-of-pool-memory":
            verdict.bad_ending = f"stopped {sticking_point(run)}"
    elif run.count("created device") > run.count("destroyed device"):
        verdict.not_judged.append("leaks, as it ends without destroying its device")


def judge(machine: Machine, run: Run, plan: Plan, ordinary: Run | None,
          ignored: list[str]) -> Verdict:
    verdict = Verdict(machine, run, errors=dict(run.messages))
    judge_ending(verdict, plan)
    if ordinary and (flaw := compare(run.pictures, ordinary.pictures)):
        verdict.errors[flaw[0]] = flaw[1]
    if run.count("frame") >= FEWEST_FRAMES and not run.pictures:
        verdict.not_judged.append("the picture, as its format is not 8-bit RGBA or BGRA")
    excused = list(ignored)
    excused += RACE_IDS if machine.name == "resize-race" or run.nudged else ()
    excused += () if run.count("acquire overdrawn") else OVERDRAWN_IDS
    for id in excused:
        verdict.errors.pop(id, None)
    return verdict


@dataclass
class Examiner:
    """Takes a program from one machine to the next. Begin with `ordinary`."""
    plan: Plan
    ignored: list[str]
    ordinary: Run | None = None
    confirmed: set[str] = field(default_factory=set)

    def examine(self, machine: Machine) -> Verdict:
        verdict = self.attempt(machine)
        # A busy computer can look like a hang, and unlucky timing like a wrong picture.
        if self.doubts(verdict) - self.confirmed:
            verdict = self.attempt(machine)
            self.confirmed |= self.doubts(verdict)
            if verdict.bad_ending.startswith("hang") and verdict.run.last_refusal():
                self.plan.known_hangs.add(verdict.run.last_refusal())
        if machine.name == "ordinary":
            self.ordinary = verdict.run
            self.plan.closes = verdict.run.outcome is not Outcome.STAYED_OPEN
        return verdict

    def attempt(self, machine: Machine) -> Verdict:
        return judge(machine, run_on(machine, self.plan), self.plan, self.ordinary, self.ignored)

    @staticmethod
    def doubts(verdict: Verdict) -> set[str]:
        return {finding for finding in (verdict.bad_ending, *verdict.errors)
                if finding.startswith(("hang", "PICTURE"))}
