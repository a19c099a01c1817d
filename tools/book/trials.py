"""Builds and runs a mistake or exercise in a chapter's program, and judges what came out."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Iterator, Sequence

import pictures
from commands import TIME_LIMIT, Outcome, Runner
from experiments import Experiment
from names import table
from pages import BookError
from workshop import BuildFailed, Workshop


@dataclass
class Trial:
    name: str
    commands: list[str]
    outcomes: Sequence[Outcome]
    problems: list[str]


def with_one_spelling(text: str) -> str:
    """Evens out what differs between layer versions, and between compilers' quotation marks."""
    for first, *others in table("id-aliases.txt"):
        for other in others:
            text = text.replace(other, first)
    return re.sub("[‘’]", "'", text)


def missing_evidence(evidence: list[str], output: str) -> Iterator[str]:
    """The lines that are not found in order. `...` stands for any text within a line."""
    output, position = with_one_spelling(output), 0
    for line in evidence:
        parts = [r"\s+".join(map(re.escape, part.split()))
                 for part in with_one_spelling(line).split("...") if part.strip()]
        # Without the guards, "2 queues" would be found in "12 queues".
        before = r"(?<!\d)" if line.strip()[0].isdigit() else ""
        after = r"(?!\d)" if line.strip()[-1].isdigit() else ""
        if found := re.compile(before + ".*?".join(parts) + after).search(output, position):
            position = found.end()
        else:
            yield line.strip()


def mismatches(command: str, evidence: list[str], outcome: Outcome, statuses: list[str],
               is_last: bool) -> Iterator[str]:
    """Any command but the last may also succeed."""
    allowed = statuses + ([] if is_last else ["0"])
    if outcome.status not in allowed:
        yield f"{command}: the status is {outcome.status}, not {' or '.join(allowed)}"
    for line in missing_evidence(evidence, outcome.output):
        yield f"{command}: not found, or out of order: {line}"


def differences(experiment: Experiment, outcomes: list[Outcome]) -> Iterator[str]:
    for step, outcome in zip(experiment.steps, outcomes):
        yield from mismatches(step.command.text, step.evidence, outcome, experiment.statuses,
                              step is experiment.steps[-1])
    if screenshot := outcomes[-1].screenshot:
        yield from pictures.wrong_pixels(pictures.decode(screenshot), experiment.pixels)
    elif experiment.pixels:
        yield "the program saved no screenshot"


def run_steps(experiment: Experiment, runner: Runner, limit: float) -> list[Outcome]:
    last = experiment.steps[-1]
    return [runner.run(step.command, bool(experiment.pixels) and step is last, limit)
            for step in experiment.steps]


def attempt(experiment: Experiment, workshop: Workshop, environment: dict[str, str]) -> Trial:
    """Runs the commands without the diff and with it. Only the second may fit the book."""
    runner = Runner(workshop.programs, environment)
    targets = sorted({step.command.chapter for step in experiment.steps})
    try:
        workshop.build(targets, {})
    except BuildFailed as failure:
        raise BookError(f"the project does not build even without the diff:\n{failure}") from None
    before = run_steps(experiment, runner, TIME_LIMIT)

    # A hang is a run that takes far longer than this machine has just taken without the diff.
    patience = max(8.0, 10 * max(outcome.seconds for outcome in before))
    try:
        workshop.build(targets, experiment.changes)
        after = run_steps(experiment, runner,
                          patience if "hang" in experiment.statuses else TIME_LIMIT)
    except BuildFailed as failure:
        after = [Outcome("build-fails", str(failure))] * len(experiment.steps)

    problems = list(differences(experiment, after))
    if not any(differences(experiment, before)):
        problems.append("this proves nothing: all of it is just as true without the diff")
    return Trial(experiment.name, [step.command.text for step in experiment.steps], after, problems)


def transcript(trial: Trial, most_lines: int = 60) -> str:
    lines = []
    for command, outcome in zip(trial.commands, trial.outcomes):
        output = outcome.output.splitlines()
        if len(output) > most_lines:
            output[most_lines - 10:-10] = [f"[{len(output) - most_lines} lines left out]"]
        lines += [f"$ {command}", *output, f"[status: {outcome.status}]"]
    lines += [f"FAILED {trial.name}: {problem}" for problem in trial.problems]
    return "\n".join(lines if trial.problems else [*lines, f"ok {trial.name}"])
