"""The two commands that build and run things: `try` and `samples`."""

from __future__ import annotations

import functools
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import current
import experiments
import portraits
import runs
import samples
import trials
import workshop
from builder import Builder
from commands import Runner
from display import private_display
from pages import Book, BookError, Files, Mark, Page, replace_file
from rehearsal import Rehearsal
from watcher import Sight

# An author's run watches a moving picture for longer than a test does, so that a pixel that
# holds only by luck fails here first.
LINGER = 4.0


def is_called(name: str, wanted: str) -> bool:
    """05/early-reset answers to that, and to 5/early-reset, early-reset, 5 and 05_anything."""
    chapter, _, short_name = name.partition("/")
    first, _, rest = wanted.partition("/")
    return wanted == short_name or (chapter in (first, first.partition("_")[0].zfill(2))
                                    and rest in ("", short_name))


def chosen(marks: list[tuple[Page, Mark]], name_of: Callable[[Page, Mark], str],
           wanted: list[str], what: str) -> list[tuple[Page, Mark]]:
    names = [name_of(*each) for each in marks]
    for word in wanted:
        if not any(is_called(name, word) for name in names):
            near = [name for name in names if is_called(name, word.partition("/")[0])] or names
            raise BookError(f"no {what} is called '{word}'. The book has: "
                            + (", ".join(dict.fromkeys(near)) or "none"))
    return [each for each, name in zip(marks, names)
            if not wanted or any(is_called(name, word) for word in wanted)]


def sample_name(page: Page, mark: Mark) -> str:
    """09/cube.png for a picture, and 09/samples for all of a chapter's text."""
    name = samples.image_under(page, mark).name if mark.kind == "picture" else "samples"
    return f"{experiments.name_of(page, mark).partition('/')[0]}/{name}"


def as_in_ci(rehearsal: Rehearsal, files: Files) -> Rehearsal:
    """A picture is made on the driver on which the tests will compare it."""
    if not (needs := current.needs_of(files)):
        return rehearsal
    return replace(rehearsal, environment=current.on_the_rig(rehearsal.environment)).meeting(needs)


@dataclass
class Session:
    book: Book
    build: Path
    by_hand_only: bool
    precompile: bool

    def programs(self, targets: list[str]) -> Path:
        if ready := os.environ.get("FF_BOOK_PROGRAMS"):
            return Path(ready).resolve()
        print(f"Building {', '.join(targets)}...")
        with workshop.enter(self.book.root, self.build) as shop:
            shop.build(targets, {})
            return shop.programs

    def rehearsal(self, environment: dict[str, str]) -> Rehearsal:
        tools = functools.cache(lambda: self.programs(["ff-simulate"]))
        builder = Builder(self.book, self.build, os.environ.get("CXX", "c++"), self.precompile)
        return Rehearsal(builder, environment, lambda name: tools() / name, LINGER)

    def attempt(self, page: Page, mark: Mark, rehearsal: Rehearsal) -> trials.Trial:
        if (page, mark) not in runs.marks([page]):
            experiment = experiments.read(page, mark)
            with workshop.enter(self.book.root, self.build) as shop:
                return trials.attempt(experiment, shop, rehearsal.environment)
        run = runs.read(self.book, page, mark)
        trial = rehearsal.meeting(run.needs()).attempt(run)
        sight = trial.outcomes[-1]
        if isinstance(sight, Sight) and sight.picture:
            path = self.build / "book-pictures" / f"{trial.name.replace('/', '-')}.png"
            replace_file(path, sight.picture.png())
            print(f"Its last picture{', which moves,' if sight.moved else ''} is {path}")
        return trial

    def try_out(self, wanted: list[str]) -> bool:
        marks = runs.marks(self.book) + ([] if self.by_hand_only else experiments.ours(self.book))
        marks = chosen(marks, experiments.name_of, wanted, "run, mistake, exercise or bug")
        failed = []
        with private_display() as environment:
            rehearsal = self.rehearsal(environment)
            for page, mark in marks:
                name = experiments.name_of(page, mark)
                print(f"== {mark.kind} {name} ({page.at(mark.line)})")
                try:
                    trial = self.attempt(page, mark, rehearsal)
                except BookError as error:
                    trial = trials.Trial(name, [], [], [str(error)])
                print(trials.transcript(trial), end="\n\n")
                if trial.problems:
                    failed.append(name)
        print(f"Failed: {', '.join(failed) or 'none'}")
        return not failed

    def remake_samples(self, wanted: list[str]) -> None:
        readers = portraits.marks(self.book)
        marks = chosen(readers + ([] if self.by_hand_only else samples.marks(self.book)),
                       sample_name, wanted, "sample or picture")
        if not marks:
            raise BookError("there are no samples and no pictures to make")
        ours = samples.read_all([each for each in marks if each not in readers])
        with private_display() as given:
            environment = current.off_the_rig(given)
            if ours:
                programs = self.programs(sorted({sample.command.chapter for sample in ours}))
                with workshop.enter(self.book.root, self.build):
                    samples.remake(self.book.root, ours, Runner(programs, environment))
            rehearsal = self.rehearsal(environment)
            for page, mark in (each for each in marks if each in readers):
                try:
                    portrait = portraits.read(self.book, page, mark)
                    picture, _ = portraits.take(portrait, as_in_ci(rehearsal, portrait.files))
                    replace_file(portrait.path, picture.png())
                except BookError as error:
                    raise BookError(f"{page.at(mark.line)}: {error}") from None
                print(f"Made {portrait.path.relative_to(self.book.root)}")
        print(f"Samples and pictures made: {len(marks)}.")
