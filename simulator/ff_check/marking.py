"""`--chapter N`: a line for each thing achieved, and a hint for the first that is not."""

from __future__ import annotations

import shlex
from collections.abc import Iterator
from typing import NamedTuple

from .goals import Goal, presents
from .hints import advice_for
from .last_words import last_words, shortened
from .lessons import LEAKS, lesson_for, lesson_path
from .machines import Machine
from .report import gaps, limits, remarks, wrapped
from .runs import FEWEST_FRAMES, Outcome
from .scenes.settings import FIRST_PICTURE, SceneGoal, Setting
from .scenes.syllabus import FIRST_SCENE, goals_for
from .verdicts import Examiner, Verdict, crash

ERRORS_FIRST = "This may be only a symptom, so first mend what validation reports."


class Mark(NamedTuple):
    what: str
    met: bool
    hint: str
    lesson: str
    verdict: Verdict
    ordinary: Verdict | None = None  # For a goal, which an error there may be in the way of.
    options: str = ""  # What we added to the program's command.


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
    yield Mark("Ends in good order",
               ended and (run.status == 0 or bool(run.messages or run.doubted)),
               "It must handle events, leave its loop when the window is closed, and return 0.",
               "02_surface/README.md#the-event-loop", verdict)
    kinds = left_behind(verdict)
    yield Mark("Destroys all that it created", not kinds and LEAKS not in lessons,
               (f"It never destroys its {' or its '.join(kinds)}. " if kinds else "")
               + "Destroy each object, in the opposite order to their creation.", LEAKS, verdict)


def marks(chapter: int, machines: dict[str, Machine], examiner: Examiner,
          goals: list[Goal]) -> Iterator[Mark]:
    """Lazily, since a goal may take for granted those before it."""
    verdicts: dict[tuple[str, Setting | None], Verdict] = {}

    def on(name: str, setting: Setting | None = None) -> Verdict:
        if (name, setting) not in verdicts:
            verdicts[name, setting] = (setting.examine(machines[name], examiner) if setting
                                       else examiner.examine(machines[name]))
        return verdicts[name, setting]

    def worth_running(name: str, setting: Setting | None = None) -> bool:
        """A scene is slow to draw, so after a miss we make do with the runs that we have."""
        return all_met or chapter < FIRST_SCENE or (name, setting) in verdicts

    def mark(goal: Goal, setting: Setting | None) -> Mark:
        verdict = on(goal.machine, setting)
        # What goes wrong on every machine is not this goal's fault, and has its own line.
        copes = (set(verdict.errors) <= set(ordinary.errors)
                 and bool(verdict.bad_ending) <= bool(ordinary.bad_ending)
                 and set(left_behind(verdict)) <= set(left_behind(ordinary)))
        hint, lesson = advice_for(goal, chapter, verdict.run)
        if isinstance(goal, SceneGoal) and setting:
            slip = goal.judge(verdict.run, lambda other: on(goal.machine, other).run)
            return Mark(goal.what, not slip and (copes or setting.refused or goal.alone),
                        f"{hint} {slip}".strip() or "The picture is right, and the run is not.",
                        lesson, verdict, ordinary,
                        shlex.join(setting.options(examiner.plan.folder)))
        return Mark(goal.what, goal.met(verdict.run) and copes, hint, lesson, verdict, ordinary)

    ordinary = on("ordinary")
    all_met = True
    for goal in goals:
        setting = goal.setting if isinstance(goal, SceneGoal) else None
        other = goal.beside[0] if isinstance(goal, SceneGoal) and goal.beside else setting
        try:
            if (goal.chapter <= chapter and goal.applies(ordinary.run, chapter)
                    and all(worth_running(goal.machine, each) for each in (setting, other))):
                if gap := goal.cannot_tell(on(goal.machine, setting).run):
                    ordinary.not_judged.append(gap)
                    continue
                yield (latest := mark(goal, setting))
                all_met = all_met and latest.met
        except (LookupError, ValueError):
            if all_met:  # Otherwise it has missed something that an earlier goal asked for.
                raise
    # Errors on ordinary come first, and have their own line.
    if (chapter >= 5 and ordinary.run.count("frame") and not ordinary.errors
            and worth_running("dirty-memory")):
        if chapter >= FIRST_SCENE:
            examiner.plan.frames = FIRST_PICTURE
        dirty = on("dirty-memory")
        yield Mark("Relies on nothing that is undefined",
                   not dirty.errors and bool(dirty.bad_ending) <= bool(ordinary.bad_ending),
                   "Clear or fill each image and buffer before it is read, and store what is "
                   "needed later.",
                   next((lesson_for(*error) for error in dirty.errors.items()), "")
                   or dirty.machine.lesson, dirty)
    yield from closing_marks(ordinary)


def kept(verdict: Verdict) -> str:
    return "Logs and pictures" if verdict.run.pictures else "Logs"


def quoted(errors: dict[str, str]) -> list[str]:
    return [f"{id}: {shortened(sentence)}" for id, sentence in list(errors.items())[:2]]


def explain(mark: Mark) -> None:
    verdict = mark.verdict
    everywhere = mark.ordinary.errors if mark.ordinary else {}
    in_the_way = {id: sentence for id, sentence in everywhere.items()
                  if lesson_for(id, sentence) != LEAKS}
    facts = [mark.hint]
    if in_the_way:
        facts = [ERRORS_FIRST, *quoted(in_the_way), f"If that is not all: {mark.hint}"]
    if verdict.machine.name != "ordinary":
        facts.append(f"This was on the machine {verdict.machine.name}: {verdict.machine.summary}.")
    facts += quoted({id: text for id, text in verdict.errors.items() if id not in everywhere})
    if not verdict.errors and not everywhere and verdict.run.count("created instance"):
        facts.append("Validation has nothing to report so far.")
    if verdict.bad_ending and (verdict.run.status != 0 or verdict.run.count("frame")):
        facts.append(f"How it ended: {verdict.ending}")
        facts += [f"It said: {words}" for words in [last_words(verdict.run)] if words]
    print(f"TODO  {mark.what}", *(wrapped(fact, "", 6) for fact in facts), sep="\n")
    if mark.options:
        print(f"      It was given {mark.options}")
    lessons = [lesson_for(*error) for error in in_the_way.items()][:1] + [mark.lesson]
    for lesson in dict.fromkeys(filter(None, lessons)):
        print(f"      Read {lesson_path(lesson)}")


def look_further(later: Iterator[Mark]) -> list[Mark]:
    """One gap early in the book need not hide how far a working program has come."""
    found = list(later)
    if any(mark.met for mark in found):
        print("\nAfter that:")
        for mark in found:
            print(f"{'ok' if mark.met else 'later':<6}{mark.what}")
    return found


def mark_chapter(chapter: int, machines: dict[str, Machine], examiner: Examiner,
                 goals: list[Goal] | None = None, title: str = "") -> int:
    """A task brings goals and a title of its own."""
    title = title or f"Chapter {chapter}"
    examiner.plan.may_only_wait = chapter < 5
    if chapter >= FIRST_SCENE:
        examiner.plan.frames = FEWEST_FRAMES
    remaining = marks(chapter, machines, examiner, goals or goals_for(chapter))
    made = []
    for mark in remaining:
        made.append(mark)
        if not mark.met:
            explain(mark)
            break
        print(f"ok    {mark.what}", flush=True)
    ordinary = examiner.ordinary or mark.verdict
    if not mark.met and presents(ordinary.run):
        made += look_further(remaining)

    verdicts = list({each.verdict.machine.name: each.verdict for each in made}.values())
    for paragraph in remarks(verdicts):
        print(f"\n{paragraph}")
    print()
    if not mark.met:
        print(f"{kept(mark.verdict)} are in {mark.verdict.run.folder}\n{title} is not done yet.")
        return 1
    for line in gaps(verdicts) + [limits(verdicts, examiner.plan)] * (chapter > 8):
        print(line)
    print(f"{kept(mark.verdict)} are in {examiner.plan.folder}\n{title} is done.")
    return 0
