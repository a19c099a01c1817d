"""Judging one run: what went wrong, and what could not be judged."""

from __future__ import annotations

import re
import signal
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

from .colours import flaws
from .desktop import finds_any_window
from .dirt import judge_dirt
from .habits import habits
from .last_words import last_words
from .machines import Machine
from .pictures import Picture
from .running import run_on
from .runs import FEWEST_FRAMES, Outcome, Plan, Run, rebuilds_endlessly, swapchains_made
from .validation import SEVERAL_QUEUES, doubt, is_asked_to_look_across, name

# No program can avoid this complaint when the window changes size after the query.
RACE_IDS = ("VUID-VkSwapchainCreateInfoKHR-imageExtent-01274",
            "VUID-VkSwapchainCreateInfoKHR-pNext-07781")
# Older validation forgets that a present which is out of date still gives its image back.
OVERDRAWN_IDS = ("VUID-vkAcquireNextImageKHR-swapchain-01802",
                 "VUID-vkAcquireNextImageKHR-surface-07783")
NO_CLOSE_BUTTON = "teardown and leaks, as its window cannot be asked to close"
MOST_ROUNDS = 6  # Of taking pictures, for colours that are hard to judge.


@dataclass
class Verdict:
    machine: Machine
    run: Run
    ending: str = ""
    bad_ending: str = ""  # Empty, or what is the same about every run that ends so.
    errors: dict[str, str] = field(default_factory=dict)  # From IDs to sentences.
    remarks: dict[str, str] = field(default_factory=dict)  # Legal, or not sure to be wrong.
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


def sticking_point(run: Run) -> str:
    """Runs that end badly at the same point may have the same bug."""
    return run.last_refusal() or f"{run.last('call')} {re.sub('[0-9]+', '', last_words(run))}"


def never_presents(run: Run) -> bool:
    """Rather than being stuck in Vulkan, or at something that the machine did."""
    return not (run.asked_to_close or run.count("call vkQueuePresentKHR") or run.all("fault")
                or run.last_refusal() or run.last("call") == "vkWaitForFences")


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
        elif never_presents(run):
            verdict.ending = (f"never presents: no call of vkQueuePresentKHR in {plan.seconds:g} "
                              "seconds")
            verdict.bad_ending = "hang before the first present"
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


def has_gone_blank(run: Run, ordinary: Run) -> bool:
    return {run.pictures[frame].is_blank() and not ordinary.pictures[frame].is_blank()
            for frame in run.pictures if frame in ordinary.pictures} == {True}


def in_order(run: Run) -> list[Picture]:
    return [run.pictures[frame] for frame in sorted(run.pictures)]


def judge(machine: Machine, run: Run, plan: Plan, ordinary: Run | None,
          ignored: list[str]) -> Verdict:
    verdict = Verdict(machine, run, errors=dict(run.messages), remarks=dict(run.remarks))
    judge_ending(verdict, plan)
    for id, (subject, sentence) in run.doubted.items():
        if subject != SEVERAL_QUEUES:  # A true one shows on the machines that have one queue.
            verdict.remarks[id] = f"This may be no hazard, as {doubt(subject, plan)}. {sentence}"
    if ordinary and has_gone_blank(run, ordinary):
        verdict.errors["PICTURE-blank"] = ("The picture is all one colour, and on ordinary it is "
                                           "not.")
    if run.count("frame") >= FEWEST_FRAMES and not run.pictures:
        verdict.not_judged.append("the picture, as its format is not 8-bit RGBA or BGRA")
    if machine.name == "ordinary":
        verdict.remarks.update(habits(run))
    if machine.name == "dirty-memory" and ordinary:
        judge_dirt(verdict.errors, verdict.remarks, machine, plan, run, ordinary)
    if run.count("lost track"):
        verdict.not_judged.append(
            "writes to memory in flight and ownership, as the layer cannot follow its waits")
    excused = list(ignored)
    excused += RACE_IDS if machine.name == "resize-race" or run.nudged else ()
    excused += () if run.count("acquire overdrawn") else OVERDRAWN_IDS
    for id in excused:
        verdict.errors.pop(id, None)
        verdict.remarks.pop(id, None)
    return verdict


@dataclass
class Examiner:
    """Takes a program from one machine to the next. Begin with `ordinary`."""
    plan: Plan
    ignored: list[str]
    ordinary: Verdict | None = None
    confirmed: set[str] = field(default_factory=set)
    right_pictures: list[Picture] = field(default_factory=list)  # From every run on `ordinary`.
    gaps: list[str] = field(default_factory=list)  # What is not judged from here on.

    def examine(self, machine: Machine) -> Verdict:
        verdict = self.attempt(machine)
        if reason := self.validation_to_blame(verdict):
            verdict = self.without_looking_across(verdict, reason)
        # A busy computer can look like a hang, and unlucky timing like a blank picture.
        if self.doubts(verdict) - self.confirmed:
            verdict = self.attempt(machine)
            self.confirmed |= self.doubts(verdict)
            if verdict.bad_ending.startswith("hang") and verdict.run.last_refusal():
                self.plan.known_hangs.add(verdict.run.last_refusal())
        if machine.name == "ordinary":
            self.ordinary, self.right_pictures = verdict, in_order(verdict.run)
            self.plan.closes = verdict.run.outcome is not Outcome.STAYED_OPEN
        elif verdict.run.pictures and self.right_pictures and "PICTURE-blank" not in verdict.errors:
            self.judge_colours(verdict)
        verdict.not_judged += self.gaps
        return verdict

    def attempt(self, machine: Machine) -> Verdict:
        return judge(machine, run_on(machine, self.plan), self.plan,
                     self.ordinary.run if self.ordinary else None, self.ignored)

    def validation_to_blame(self, verdict: Verdict) -> str:
        """How older validation, in looking across submissions, may have ended the program."""
        if not verdict.bad_ending or not is_asked_to_look_across(self.plan, verdict.machine.name):
            return ""
        if verdict.run.doubted:  # A program may stop at the first error, true or not.
            return doubt(min(verdict.run.doubted.values())[0], self.plan)
        # It does when the device is waited for between an acquire and its submission.
        if crash(verdict.run) and verdict.run.status != -signal.SIGABRT:
            return f"validation {name(self.plan.validation)} crashes in looking for them"
        return ""

    def without_looking_across(self, verdict: Verdict, reason: str) -> Verdict:
        self.plan.across_submits = False
        without = self.attempt(verdict.machine)
        helps = without.bad_ending.split()[:1] != verdict.bad_ending.split()[:1]
        # What happens on ordinary would happen everywhere.
        lasts = helps and verdict.machine.name == "ordinary"
        self.plan.across_submits = not lasts
        if not helps:
            return verdict
        (self.gaps if lasts else without.not_judged).append(
            f"hazards across submissions, as {reason}")
        return without

    @staticmethod
    def doubts(verdict: Verdict) -> set[str]:
        return {finding for finding in (verdict.bad_ending, *verdict.errors)
                if finding.startswith(("hang", "PICTURE"))}

    def judge_colours(self, verdict: Verdict) -> None:
        """A flaw must outlast a second round of pictures from both machines. Each round catches a
        moving picture in more poses, which makes a true flaw plainer and a false one go."""
        assert self.ordinary
        pictures = in_order(verdict.run)
        found = flaws(pictures, self.right_pictures)
        for _ in range(1, MOST_ROUNDS):
            if found is not None and set(found) <= set(self.ignored):
                return
            pictures += self.more_pictures(verdict.machine)
            self.right_pictures += self.more_pictures(self.ordinary.machine)
            found = flaws(pictures, self.right_pictures)
            if found is not None:
                verdict.errors.update({id: found[id] for id in found if id not in self.ignored})
                return
        verdict.not_judged.append("the colours, as they keep changing")

    def more_pictures(self, machine: Machine) -> list[Picture]:
        with tempfile.TemporaryDirectory(prefix="ff-check-") as folder:
            return in_order(run_on(machine, replace(self.plan, folder=Path(folder))))
