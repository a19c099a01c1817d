"""What the check prints: a line for each machine, and then each cause once."""

from __future__ import annotations

import textwrap
from pathlib import Path
from typing import Callable

from .causes import Cause, find_causes
from .lessons import lesson_path
from .verdicts import Verdict, last_words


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
        lines.append(wrapped(textwrap.shorten(sentence, 700), "", 3))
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


def summary(verdicts: list[Verdict], ordinary: Verdict, folder: Path,
            command_for: Callable[[str], str]) -> str:
    causes = find_causes(verdicts, ordinary)
    paragraphs = [f"{number}. {describe(cause, ordinary, command_for)}"
                  for number, cause in enumerate(causes, 1)]
    lines = []
    for gap in dict.fromkeys(gap for verdict in verdicts for gap in verdict.not_judged):
        names = [verdict.machine.name for verdict in verdicts if gap in verdict.not_judged]
        where = ", ".join(names) if len(names) < 4 else f"{len(names)} machines"
        lines.append(f"Not judged on {where}: {gap}.")
    lines.append(f"Logs and pictures are in {folder}")
    things = {0: "Nothing", 1: "1 thing"}.get(len(causes), f"{len(causes)} things")
    passes = sum(verdict.passed for verdict in verdicts)
    lines.append(f"{things} to mend. Passed on {passes} of {len(verdicts)} machines.")
    return "\n" + "\n\n".join([*paragraphs, "\n".join(lines)])
