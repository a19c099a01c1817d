"""What the check prints: a line for each machine, and then each cause once."""

from __future__ import annotations

import textwrap
from typing import Callable

from .causes import Cause, find_causes
from .last_words import last_words, shortened
from .lessons import lesson_for, lesson_path
from .runs import Plan
from .validation import blind_spots
from .verdicts import Verdict

BEYOND_THE_CHECK = ("The check cannot judge speed, another vendor's driver, or whether the picture "
                    "is the one that you meant.")


def wrapped(text: str, first: str, indent: int) -> str:
    """Paths and IDs stay whole, so that they can be copied."""
    return textwrap.fill(text, 100, initial_indent=first.ljust(indent),
                         subsequent_indent=" " * indent, break_long_words=False,
                         break_on_hyphens=False)


def evidence(verdict: Verdict, ordinary: Verdict, ordinary_is_shown: bool) -> str:
    """What the line for `ordinary` has said is not said again."""
    if verdict.passed:
        return verdict.ending
    known = ordinary.errors if ordinary_is_shown and verdict is not ordinary else {}
    new = [id for id in verdict.errors if id not in known]
    if not new and not verdict.bad_ending:
        return "as on ordinary"
    parts = new[:2] + ([f"{len(new) - 2} more"] if new[2:] else [])
    parts += [verdict.ending] if verdict.bad_ending else []
    lessons = [cause.lesson for cause in find_causes([verdict], ordinary)
               if cause.lesson and not set(cause.errors) & set(known)]
    return ", ".join(parts) + (f"  -> {lesson_path(lessons[-1])}" if lessons else "")


def machine_line(verdict: Verdict, ordinary: Verdict, ordinary_is_shown: bool) -> str:
    return (f"{verdict.machine.name:<18} {'pass' if verdict.passed else 'FAIL'}  "
            f"{evidence(verdict, ordinary, ordinary_is_shown)}")


def describe(cause: Cause, ordinary: Verdict, command_for: Callable[[str], str]) -> str:
    example = cause.example
    lines = [", ".join(cause.errors) or example.ending]

    def row(label: str, text: str, wraps: bool = True) -> None:
        if text:
            lines.append(wrapped(text, f"   {label}", 13) if wraps else f"   {label:<10}{text}")

    for sentence in list(cause.errors.values())[:3]:
        lines.append(wrapped(shortened(sentence), "", 3))
    if example.bad_ending and not (cause.errors and cause.universal):
        row("Then", example.ending if cause.errors else "")
        row("It said", "" if cause.errors else last_words(example.run))
    names = [verdict.machine.name for verdict in cause.verdicts]
    row("Seen on", ", ".join(names[:8]) + (f" and {len(names) - 8} more" if names[8:] else ""))
    row("Who", "Every user: it shows on an ordinary machine." if cause.universal else
        "Probably every user, now and then: these machines have little in common."
        if cause.by_chance else
        f"Only some users. On {example.machine.name}: {example.machine.summary}.")
    row("Note", cause.note)
    if any(id.startswith("PICTURE") for id in cause.errors):
        row("Picture", str(example.run.folder / "picture.png"), False)
        row("Ordinary", str(ordinary.run.folder / "picture.png"), False)
    row("Lesson", cause.lesson and lesson_path(cause.lesson), False)
    row("Again", command_for(example.machine.name), False)
    return "\n".join(lines)


def whole_story(verdict: Verdict) -> str:
    return "\n".join(f"--- {path}\n{path.read_text(encoding='utf-8', errors='replace')}"
                     for path in (verdict.run.folder / "output.log",
                                  verdict.run.folder / "validation.log"))


def places(names: list[str]) -> str:
    return ", ".join(names) if len(names) < 4 else f"{len(names)} machines"


def remarks(verdicts: list[Verdict]) -> list[str]:
    """A paragraph for each, however many machines showed it."""
    paragraphs = []
    errors = {id for verdict in verdicts for id in verdict.errors}
    for id in dict.fromkeys(id for verdict in verdicts for id in verdict.remarks
                            if id not in errors):
        showing = [verdict for verdict in verdicts if id in verdict.remarks]
        sentence = showing[0].remarks[id]
        where = places([verdict.machine.name for verdict in showing])
        lines = [f"Remark on {where} (no failure): {id}",
                 wrapped(shortened(sentence), "", 3)]
        if lesson := lesson_for(id, sentence):
            lines.append(f"   Lesson    {lesson_path(lesson)}")
        paragraphs.append("\n".join(lines))
    return paragraphs


def gaps(verdicts: list[Verdict]) -> list[str]:
    """A line for each thing that was not judged."""
    lines = []
    for gap in dict.fromkeys(gap for verdict in verdicts for gap in verdict.not_judged):
        names = [verdict.machine.name for verdict in verdicts if gap in verdict.not_judged]
        lines.append(f"Not judged on {places(names)}: {gap}.")
    return lines


def limits(verdicts: list[Verdict], plan: Plan) -> str:
    runs = [verdict.run for verdict in verdicts]
    return wrapped(" ".join([BEYOND_THE_CHECK, *blind_spots(runs, plan)]), "", 0)


def summary(verdicts: list[Verdict], ordinary: Verdict, plan: Plan, skipped: list[str],
            command_for: Callable[[str], str]) -> str:
    causes = find_causes(verdicts, ordinary)
    paragraphs = [f"{number}. {describe(cause, ordinary, command_for)}"
                  for number, cause in enumerate(causes, 1)]
    lines = gaps(verdicts)
    lines += [wrapped(f"Skipped: {', '.join(skipped)}.", "", 0)] if skipped else []
    lines += [limits(verdicts, plan), f"Logs and pictures are in {plan.folder}"]
    things = {0: "Nothing", 1: "1 thing"}.get(len(causes), f"{len(causes)} things")
    passes = sum(verdict.passed for verdict in verdicts)
    lines.append(f"{things} to mend. Passed on {passes} of {len(verdicts)} machines.")
    return "\n" + "\n\n".join([*paragraphs, *remarks(verdicts), "\n".join(lines)])
