"""`--chapter N`: a line for each thing achieved, and a hint for the first that is not."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from .goals import GOALS
from .lessons import LEAKS, lesson_for, lesson_path
from .machines import Machine
from .report import wrapped
from .runs import Outcome
from .verdicts import Examiner, Verdict, crash, last_words

LAST_CHAPTER = GOALS[-1].chapter
ERRORS_FIRST = " But first mend what validation reports, which may be the real cause."


class Mark(NamedTuple):
    what: str
    met: bool
    hint: str
    lesson: str
    verdict: Verdict


def left_behind(verdict: Verdict) -> list[str]:
    """Validation sees to the smaller objects, but only if their device is destroyed."""
    run = verdict.run
    return [kind for kind in ("swapchain", "device", "surface", "instance")
            if run.outcome is Outcome.ENDED
            and run.count(f"created {kind}") > run.count(f"destroyed {kind}")]


def closing_marks(verdict: Verdict) -> Iterator[Mark]:
    """What every chapter asks for."""
    run = verdict.run
    lessons = [lesson_for(*error) for error in verdict.errors.items()]
    mistakes = [lesson for lesson in lessons if lesson != LEAKS]
    yield Mark("Gives validation nothing to report", not mistakes,
               "Mend the first error first: the others often follow from it.",
               next(iter(mistakes), ""), verdict)
    if run.outcome is Outcome.OUT_OF_REACH:
        return
    # A program may give a leak away in its status, and that has a better line below.
    ended = run.outcome is Outcome.ENDED and not crash(run)
    yield Mark("Ends in good order", ended and (run.status == 0 or bool(run.messages)),
               "It must handle events, leave its loop when the window is closed, and return 0.",
               "02_surface/README.md#the-event-loop", verdict)
    kinds = left_behind(verdict)
    yield Mark("Destroys all that it created", not kinds and not lessons,
               (f"It never destroys its {' or its '.join(kinds)}. " if kinds else "")
               + "Destroy each object, in the opposite order to their creation.", LEAKS, verdict)


def marks(chapter: int, machines: dict[str, Machine], examiner: Examiner) -> Iterator[Mark]:
    """Lazily, since a goal may take for granted those before it."""
    @lru_cache(maxsize=None)
    def on(name: str) -> Verdict:
        return examiner.examine(machines[name])

    ordinary = on("ordinary")
    for goal in GOALS:
        if goal.chapter <= chapter and goal.applies(ordinary.run, chapter):
            verdict = on(goal.machine)
            # What goes wrong on every machine is not this goal's fault, and has its own line.
            copes = (set(verdict.errors) <= set(ordinary.errors)
                     and bool(verdict.bad_ending) <= bool(ordinary.bad_ending)
                     and set(left_behind(verdict)) <= set(left_behind(ordinary)))
            hint = goal.hint + ERRORS_FIRST * bool(ordinary.errors)
            yield Mark(goal.what, goal.met(verdict.run) and copes, hint, goal.lesson, verdict)
    yield from closing_marks(ordinary)


def kept(verdict: Verdict) -> str:
    return "Logs and pictures" if verdict.run.pictures else "Logs"


def explain(mark: Mark) -> None:
    verdict = mark.verdict
    facts = [mark.hint]
    if verdict.machine.name != "ordinary":
        facts.append(f"This was on the machine {verdict.machine.name}: {verdict.machine.summary}.")
    facts += [f"{id}: {textwrap.shorten(sentence, 700)}"
              for id, sentence in list(verdict.errors.items())[:2]]
    if not verdict.errors and verdict.run.count("created instance"):
        facts.append("Validation has nothing to report so far.")
    if verdict.bad_ending and (verdict.run.status != 0 or verdict.run.count("frame")):
        facts.append(f"How it ended: {verdict.ending}")
        facts += [f"It said: {words}" for words in [last_words(verdict.run)] if words]
    print(f"TODO  {mark.what}", *(wrapped(fact, "", 6) for fact in facts), sep="\n")
    if mark.lesson:
        print(f"      Read {lesson_path(mark.lesson)}")
    print(f"\n{kept(verdict)} are in {verdict.run.folder}")


def mark_chapter(chapter: int, machines: dict[str, Machine], examiner: Examiner) -> int:
    examiner.plan.may_only_wait = chapter < 5
    examiner.plan.across_submits = True  # Or a missing dependency would pass.
    for mark in marks(chapter, machines, examiner):
        if not mark.met:
            explain(mark)
            print(f"Chapter {chapter} is not done yet.")
            return 1
        print(f"ok    {mark.what}", flush=True)
    print()
    for gap in mark.verdict.not_judged:
        print(f"Not judged: {gap}.")
    print(f"{kept(mark.verdict)} are in {examiner.plan.folder}\nChapter {chapter} is done.")
    return 0
