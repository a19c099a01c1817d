"""Builds and runs the reader's project, and judges what came out against what the book says."""

from __future__ import annotations

import re
import sys
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import Path
from typing import Callable, Iterator

import current
import watcher
from builder import Builder, Built
from commands import CTRL_C, ReadersCommand, run_on_terminal
from pages import BookError, Files
from runs import Run
from trials import Trial, mismatches, missing_evidence
from watcher import Sight, Wanted
from workshop import BuildFailed

SYNCHRONIZATION = "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT"
VALIDATION = {
    "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation",
    "VK_LAYER_ENABLES": f"{SYNCHRONIZATION}:"
                        "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT",
}
COMPLAINT = re.compile(r"Validation Error|(?:VUID|SYNC-HAZARD|SIMULATOR|UNASSIGNED)-[\w-]*")
LAST_WORDS = "All cleaned up"


def mentions(files: Files, name: str) -> bool:
    return any(name in line for lines in files.values()
               if isinstance(lines, list) for line in lines)


def presents(files: Files) -> bool:
    return mentions(files, "vkQueuePresentKHR")


def promises_a_complaint(evidence: list[str]) -> bool:
    return any(COMPLAINT.search(line) for line in evidence)


def unkept(run: Run, index: int, sight: Sight) -> Iterator[str]:
    command, evidence = run.commands[index]
    yield from mismatches(command.text, evidence, sight, run.statuses,
                          index == len(run.commands) - 1)
    yield from sight.unseen


@dataclass
class Rehearsal:
    builder: Builder
    environment: dict[str, str]  # with a display that nothing else uses
    tool: Callable[[str], Path]  # finds ff-simulate or ff-check
    linger: float = 0.0

    def meeting(self, needs: list[str]) -> Rehearsal:
        """The same, but on the current rig if this driver will not do."""
        for environment in (self.environment, current.on_the_rig(self.environment)):
            if not (lack := current.lack(needs, environment)):
                return replace(self, environment=environment)
        raise BookError(lack)

    @contextmanager
    def built(self, files: Files, chapter: int) -> Iterator[Built]:
        with tempfile.TemporaryDirectory() as home:
            yield self.builder.build(files, chapter, Path(home, "mine"))

    def watch(self, built: Built, command: ReadersCommand, wanted: Wanted,
              validate: bool = True) -> Sight:
        simulate = [str(self.tool("ff-simulate")), command.machine, "--"] if command.machine else []
        arguments = [re.sub(r"^~/\w+/", "", word) for word in command.arguments]
        environment = {**self.environment, **(VALIDATION if validate else {}), **command.variables}
        sight = watcher.watch([*simulate, str(built.program), *arguments], environment,
                              built.folder, wanted)
        sight.output = sight.output.replace(str(built.folder.parent), "~")
        return sight

    def perform(self, run: Run, index: int, built: Built, most_frames: int | None = None) -> Sight:
        command, evidence = run.commands[index]
        last = index == len(run.commands) - 1
        due = [line for line in takewhile(lambda line: line.strip() != CTRL_C, evidence)
               if line.strip() != LAST_WORDS]
        ends_itself = last and "0" not in run.statuses and not run.interrupted
        wanted = Wanted(presents=presents(run.files) or bool(run.pixels or run.moves or run.keys),
                        hangs="hang" in run.statuses, most_frames=most_frames,
                        loading=command.arguments.count("--model") > 1,
                        said=lambda output: not (ends_itself or any(missing_evidence(due, output))))
        if last:
            wanted = replace(wanted, pixels=run.pixels, moves=run.moves, keys=run.keys,
                             interrupted=run.interrupted,
                             linger=self.linger if run.pixels else 0)
        # The reader sees a promised complaint only if their program turns validation on itself.
        validate = not promises_a_complaint(evidence)
        if validate and mentions(run.files, "VK_SEMAPHORE_TYPE_TIMELINE"):
            # Layers that understand timelines look across submissions without being asked.
            command = replace(command, variables={"VK_LAYER_ENABLES": SYNCHRONIZATION,
                                                  **command.variables})
        if most_frames is not None:
            return self.watch(built, command, replace(wanted, wait_to_be_said=20), validate)
        sight = self.watch(built, command, wanted, validate)
        if sight.closed and not sight.unseen and any(unkept(run, index, sight)):
            # What is missing was not waiting for the end, so perhaps it just comes late.
            sight = self.watch(built, command, replace(wanted, wait_to_be_said=12), validate)
        return sight

    def ask_the_check(self, run: Run, built: Built) -> Iterator[str]:
        command = [sys.executable, "-B", str(self.tool("ff-check")), "--seconds", "60", "--keep",
                   str(built.folder.parent / "kept"), "--chapter", str(run.chapter), "--",
                   str(built.program)]
        outcome = run_on_terminal(command, self.environment, built.folder, 900)
        if outcome.status != "1":
            yield (f"./run check --chapter {run.chapter} must fail with status 1, but its status "
                   f"is {outcome.status}:\n{outcome.output}")

    def attempt(self, run: Run) -> Trial:
        """With a diff, it runs with that and then without. Only the first may fit the book."""
        indices, problems = range(len(run.commands)), []
        try:
            with self.built(run.files, run.chapter) as built:
                sights = [self.perform(run, index, built) for index in indices]
                if built.warnings and run.kind not in ("mistake", "bug"):
                    problems.append(f"the compiler warns:\n{built.warnings}")
                if run.kind == "bug":
                    problems += self.ask_the_check(run, built)
        except BuildFailed as failure:
            sights = [Sight("build-fails", str(failure))] * len(indices)

        for index, sight in enumerate(sights):
            command, evidence = run.commands[index]
            problems += unkept(run, index, sight)
            complaint = COMPLAINT.findall(sight.output)
            if complaint and not promises_a_complaint(evidence):
                problems.append(f"{command.text}: validation complains, and the text does not "
                                f"say so: {', '.join(dict.fromkeys(complaint))}")
            if (run.kind == "run" and presents(run.files) and sight.closed and not sight.frames
                    and not command.machine):
                problems.append(f"{command.text}: the window stayed empty")

        if run.without_the_diff and not problems:
            try:
                with self.built(run.without_the_diff, run.chapter) as built:
                    if not any(problem for index, sight in enumerate(sights) for problem in
                               unkept(run, index, self.perform(run, index, built, sight.frames))):
                        problems.append("this proves nothing: all of it is just as true "
                                        "without the diff")
            except BuildFailed as failure:
                raise BookError(f"it does not build even without the diff:\n{failure}") from None
        return Trial(run.name, [command.text for command, _ in run.commands], sights, problems)
