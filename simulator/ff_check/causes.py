"""From a verdict for each machine to a list of things to mend."""

from __future__ import annotations

from dataclasses import dataclass

from .lessons import NOTES, lesson_for
from .verdicts import Verdict


@dataclass
class Cause:
    errors: dict[str, str]   # Empty if all that showed was a bad ending.
    verdicts: list[Verdict]  # Of the machines that showed it.
    universal: bool          # It shows on the ordinary machine.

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
        machine = self.example.machine
        agreed = all(verdict.machine.lesson == machine.lesson for verdict in self.verdicts)
        blames_machine = not self.universal and (agreed or machine.name == "out-of-date")
        return machine.lesson if blames_machine else ""

    @property
    def note(self) -> str:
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
            causes.setdefault(verdict.bad_ending, Cause({}, [], universal)).verdicts.append(verdict)
    return sorted(causes.values(), key=lambda cause: not cause.universal)
