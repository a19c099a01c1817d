"""The book's pictures of the reader's project, as it stands where each picture is."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import commands
import experiments
import pictures
import runs
import samples
import steps
from commands import ReadersCommand
from pages import Book, BookError, Files, Mark, Page
from pictures import Picture
from rehearsal import COMPLAINT, Rehearsal
from watcher import Wanted


@dataclass
class Portrait:
    files: Files
    chapter: int
    command: ReadersCommand
    path: Path
    crop: list[int]
    changed: bool  # by a diff, which validation may dislike
    seconds: float


def marks(book: list[Page]) -> list[tuple[Page, Mark]]:
    return [(page, mark) for page in book for mark in page.marks
            if mark.kind == "picture" and commands.READERS.match(mark.subject)]


def read(book: Book, page: Page, mark: Mark) -> Portrait:
    mark.allow_only("with", "crop", "at", "after")
    for key, form, words in [("at", "end", "end"), ("after", r"\d(\.\d+)?", "under 10 seconds"),
                             ("crop", r"\d+, *\d+(, *[1-9]\d*){2}", "X,Y,WIDTH,HEIGHT")]:
        if not all(re.fullmatch(form, value) for value in mark.values(key)):
            raise BookError(f"'{key}' takes {words}")
    chapter, history = runs.chapter_for(page), steps.history(book)
    files = history.at_end_of(chapter) if mark.values("at") else history.at(page, mark.line)
    for name in mark.values("with"):
        found = runs.find(book, f"{experiments.name_of(page, mark).partition('/')[0]}/{name}")
        if not found:
            raise BookError(f"no mistake, exercise or bug in this chapter is called '{name}'")
        files = runs.read(book, *found).files
    if not files:
        raise BookError("there is nothing to run yet")
    return Portrait(files, chapter, commands.parse_readers(mark.subject),
                    samples.image_under(page, mark),
                    [int(part) for value in mark.values("crop")[:1] for part in value.split(",")],
                    bool(mark.values("with")), float((mark.values("after") or ["0"])[0]))


def take(portrait: Portrait, rehearsal: Rehearsal) -> tuple[Picture, bool]:
    """The picture, and whether it moves."""
    wanted = Wanted(said=lambda _: False, wait_to_be_said=max(portrait.seconds, 0.2))
    with rehearsal.built(portrait.files, portrait.chapter) as built:
        sight = rehearsal.watch(built, portrait.command, wanted)
    faulty = sight.status != "0" or COMPLAINT.search(sight.output)
    if not sight.picture or (faulty and not portrait.changed):
        raise BookError(f"{portrait.command.text} showed no frame, or did not run cleanly. "
                        f"Its status was {sight.status}:\n{sight.output}")
    picture = sight.picture.cropped(*portrait.crop) if portrait.crop else sight.picture.halved()
    return picture, sight.moved


def drift(book: Book, page: Page, mark: Mark, rehearsal: Rehearsal, compare: bool) -> Iterator[str]:
    portrait = read(book, page, mark)
    fresh, moves = take(portrait, rehearsal)
    alike = pictures.roughly_alike if moves else pictures.alike
    if compare and not (portrait.path.is_file()
                        and alike(pictures.decode(portrait.path.read_bytes()), fresh)):
        yield f"{page.at(mark.line)}: stale picture: ./run book samples remakes it"


def check(_root: Path, book: Book) -> Iterator[str]:
    for page, mark in marks(book):
        try:
            if book.covers(runs.chapter_for(page)):
                read(book, page, mark)
        except steps.BrokenStep:
            continue  # The steps' own check reports it.
        except BookError as error:
            yield f"{page.at(mark.line)}: {error}"
