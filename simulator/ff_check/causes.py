"""From a verdict for each machine to a list of things to mend."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .lessons import NOTES, POOLS, SAME_PICTURE, SHADER_WRITES, WHOLE_BUFFERS, lesson_for
from .verdicts import Verdict


@dataclass
class Cause:
    errors: dict[str, str]   # Empty if all that showed was a bad ending.
    verdicts: list[Verdict]  # Of the machines that showed it.
    universal: bool          # It shows on the ordinary machine.
    inherited: bool = False  # It ends badly there in much the same way.

    @property
    def by_chance(self) -> bool:
        """Whether it comes and goes, whatever the machine. A bug in rebuilding shows on many
        machines too, but never where one swapchain was enough."""
        unrelated = {verdict.machine.lesson for verdict in self.verdicts
                     if verdict.run.count("created swapchain") == 1 and verdict.run.count("frame")
                     and not verdict.run.count("told out-of-date")}
        blank = set(self.errors) == {"PICTURE-blank"} and any(
            verdict.machine.name in SAME_PICTURE for verdict in self.verdicts)
        return bool(self.errors) and not self.universal and (len(unrelated) > 2 or blank)

    @property
    def example(self) -> Verdict:
        """A bug in any rebuild shows on many machines, and this one is about nothing else."""
        plainest = [verdict for verdict in self.verdicts if verdict.machine.name == "out-of-date"]
        return self.verdicts[0] if self.universal else [*plainest, *self.verdicts][0]

    @property
    def lesson(self) -> str:
        """The right one, or none."""
        for id, sentence in self.errors.items():
            if lesson := lesson_for(id, sentence):
                return lesson
        machine, run = self.example.machine, self.example.run
        if not self.errors and run.last("told") == "out-of-pool-memory":
            return POOLS
        at_teardown = self.errors and set(self.errors) <= run.teardown_ids
        # What the layer finds is the program's own doing, wherever it comes to light.
        layers = self.errors and all(id.startswith("SIMULATOR") for id in self.errors)
        if self.universal or self.inherited or self.by_chance or at_teardown or layers:
            return ""
        agreed = all(verdict.machine.lesson == machine.lesson for verdict in self.verdicts)
        return machine.lesson if agreed or machine.name == "out-of-date" else ""

    @property
    def note(self) -> str:
        if any(re.match(SHADER_WRITES, f"{id} {sentence}")
               for id, sentence in self.errors.items()):
            return WHOLE_BUFFERS
        notes = {NOTES.get(verdict.machine.name, "") for verdict in self.verdicts}
        return notes.pop() if len(notes) == 1 and not self.universal else ""


def find_causes(verdicts: list[Verdict], ordinary: Verdict) -> list[Cause]:
    causes: dict[object, Cause] = {}
    for id in dict.fromkeys(id for verdict in verdicts for id in verdict.errors):
        showing = [verdict for verdict in verdicts if id in verdict.errors]
        sentence, universal = showing[0].errors[id], id in ordinary.errors
        # One wrong choice breaks several rules, which then show on the same machines.
        together = tuple(verdict.machine.name for verdict in showing)
        cause = causes.setdefault(id if universal else together, Cause({}, showing, universal))
        cause.errors[id] = sentence

    for verdict in verdicts:
        # After a new error, a crash is most likely its consequence.
        if verdict.bad_ending and set(verdict.errors) <= set(ordinary.errors):
            universal = verdict.bad_ending == ordinary.bad_ending
            # One complaint may cover several bugs, if the machines have nothing in common.
            shared = (universal or verdict.run.last_refusal()
                      or verdict.machine.verdict == "may-stop")
            key = verdict.bad_ending, "" if shared else verdict.machine.lesson
            inherited = verdict.bad_ending.split()[:1] == ordinary.bad_ending.split()[:1]
            causes.setdefault(key, Cause({}, [], universal, inherited)).verdicts.append(verdict)
    return sorted(with_one_pool(list(causes.values())), key=lambda cause: not cause.universal)


def with_one_pool(causes: list[Cause]) -> list[Cause]:
    """A pool that is too small is an error on one machine, and a refusal on another."""
    pools = [cause for cause in causes if cause.lesson == POOLS]
    if len(pools) < 2:
        return causes
    verdicts = {verdict.machine.name: verdict for cause in pools for verdict in cause.verdicts}
    merged = Cause({id: text for cause in pools for id, text in cause.errors.items()},
                   list(verdicts.values()), any(cause.universal for cause in pools))
    return [merged if cause is pools[0] else cause for cause in causes
            if cause is pools[0] or cause.lesson != POOLS]
