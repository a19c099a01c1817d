"""Keeps the book and the code in step. docs/contributing.md describes the book's format.

  ./run book [N]             copy the source regions into the pages, and with no chapter named
                             the steps into by_hand/, then check
  ./run book --check [N]     check, and change nothing
  ./run book samples [N ...] make the sample output and the pictures again: one
                             (9/cube.png), a chapter's (9), or with no number all
  ./run book try [NAME ...]  build and run the runs, mistakes, exercises and bugs, and show what
                             came out: one (5/early-reset), a chapter's (5), or with no name all
  ./run book words [N ...]   count the words on each page of the main path, and between its runs
  ./run book mine N FOLDER   write the reader's project as it is at the end of chapter N;
                             --bug K puts a bug in it to be mended
  ./run book steps [--json]  list the steps that make that project
"""

from __future__ import annotations

import argparse
import json
import os
import signal
import sys
from pathlib import Path

import listings
import mine
import runs
import steps
import words
from checks import CHECKS
from edits import bytes_of
from pages import Book, BookError, Page, chapter_folders, number_of, read_book, replace_file
from trying import Session

COMMANDS = ("samples", "try", "words", "mine", "steps")


def folder_of(root: Path, word: str) -> Path:
    """A chapter, given as 5, 05 or its folder's name."""
    for folder in chapter_folders(root):
        if word.zfill(2) in (folder.name, folder.name[:2]):
            return folder
    raise BookError(f"there is no chapter {word}")


def open_book(root: Path, chapter: str | None, start: Path | None) -> Book:
    book = read_book(root)
    if chapter:
        book.only = number_of(folder_of(root, chapter))
    if start:
        book.alone, book.start = book.only, steps.read_folder(start.expanduser())
    return book


def pages_of(book: Book) -> list[Page]:
    if not book.only:
        return list(book)
    folder = folder_of(book.root, str(book.only))
    return [page for page in book if page.path.parent == folder]


def check(book: Book) -> bool:
    found = {name: list(function(book.root, book)) for name, function in CHECKS.items()}
    problems = [problem for each in found.values() for problem in each]
    pages = pages_of(book)
    if book.only:
        # A broken step is everyone's problem, since all that follows is built on it.
        broken = [problem for problem in found["steps"] if ".md:" in problem]
        problems = [problem for problem in problems
                    if problem.startswith(f"chapters/{book.only:02}_") or problem in broken[-1:]]
    for problem in problems:
        print(problem, file=sys.stderr)
    print(f"Pages checked: {len(pages)}. Problems: {len(problems)}.")
    return not problems


def refresh(book: Book) -> None:
    for page in pages_of(book):
        if listings.refresh(page):
            print(f"Rewrote {page.path.relative_to(book.root)}")
    if book.only:
        return
    files = steps.history(book).at_end_of(99)
    for name, contents in files.items():
        path = book.root / "by_hand" / name
        if not path.is_file() or path.read_bytes() != bytes_of(contents):
            replace_file(path, bytes_of(contents))
            print(f"Rewrote by_hand/{name}")
    for path in steps.files_in(book.root / "by_hand"):
        if path.name not in files:
            path.unlink()
            print(f"Removed by_hand/{path.name}")


def write_mine(book: Book, chapter: int, folder: Path, bug: str | None) -> None:
    files, symptom = mine.at_end_of(chapter, book), None
    if not files:
        raise BookError("the book's steps make no project")
    if bug is not None:
        found = runs.find(book, f"{chapter:02}/bug-{bug}")
        if not found:
            bugs = [mark.subject for page, mark in runs.marks(book)
                    if mark.kind == "bug" and runs.chapter_for(page) == chapter]
            raise BookError(f"chapter {chapter} has no bug '{bug}'. "
                            + (f"Choose from {', '.join(bugs)}." if bugs else "It has none."))
        files, symptom = runs.read(book, *found).files, runs.symptom(*found)
    mine.write(files, folder)
    print(f"Wrote {', '.join(sorted(files))} in {folder}")
    print(*mine.advice(book, chapter, files, folder), sep="\n")
    if symptom:
        print(f"\n{symptom}")


def list_steps(book: Book, as_json: bool) -> None:
    listed = steps.for_the_site(book)
    lines = (f"{step['page']}:{step['line']}: {step['file']}" for step in listed)
    print(json.dumps(listed) if as_json else "\n".join(lines))


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run book", description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--check", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--json", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--bug", metavar="K",
                        help="for 'mine': with the chapter's Kth bug in it, to be mended")
    parser.add_argument("--from", dest="start", type=Path, metavar="FOLDER",
                        help="with one chapter: replay only its steps, on top of FOLDER's files")
    parser.add_argument("--by-hand", action="store_true",
                        help="for 'try' and 'samples': leave out the chapters' own programs")
    parser.add_argument("--plain", action="store_true",
                        help="for 'try': precompile nothing, so that a missing #include shows")
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[2],
                        help="the project's folder (default: the one that holds this tool)")
    parser.add_argument("--build", type=Path,
                        help="where to keep what is built (default: ROOT/build)")
    arguments = parser.parse_intermixed_args()
    names = arguments.names
    command = arguments.command = names.pop(0) if names and names[0] in COMMANDS else None
    if command and arguments.check:
        parser.error("--check stands alone, or with a chapter")
    if not command and (len(names) > 1 or not all(name[:1].isdecimal() for name in names)):
        parser.error(f"'{' '.join(names)}' is neither a chapter nor one of {', '.join(COMMANDS)}")
    if command == "steps" and names:
        parser.error("'steps' takes no names")
    if arguments.json and command != "steps":
        parser.error("only 'steps' takes --json")
    if arguments.bug is not None and command != "mine":
        parser.error("only 'mine' takes --bug")
    root = arguments.root = arguments.root.resolve()
    if not chapter_folders(root):
        parser.error(f"--root: {root} has no chapters folder")
    arguments.build = (arguments.build or root / "build").resolve()

    chapters = {name.partition("/")[0] for name in names}
    if command == "mine":
        if len(names) != 2 or not names[1]:
            parser.error("'mine' takes a chapter and a folder, as in: mine 4 ~/mine")
        last = number_of(chapter_folders(root)[-1])
        if names[0] not in (f"{n:0{width}}" for n in range(last + 1) for width in (1, 2)):
            parser.error(f"mine: '{names[0]}' is not a chapter from 0 to {last}")
        chapters = {names[0]}
    if arguments.start and len(chapters) != 1:
        parser.error("--from needs one chapter, as in: try 9 --from FOLDER")
    arguments.chapter = chapters.pop() if chapters and (arguments.start or not command) else None
    return arguments


def carry_out(arguments: argparse.Namespace) -> bool:
    def fresh_book() -> Book:
        return open_book(arguments.root, arguments.chapter, arguments.start)

    command, names = arguments.command, arguments.names
    if command in ("try", "samples"):
        session = Session(fresh_book(), arguments.build, arguments.by_hand, not arguments.plain)
        if command == "try":
            return session.try_out(names)
        session.remake_samples(names)
    elif command == "mine":
        write_mine(fresh_book(), int(names[0]), Path(names[1]).expanduser(), arguments.bug)
    elif command == "steps":
        list_steps(fresh_book(), arguments.json)
    elif command == "words":
        book = fresh_book()
        for folder in [folder_of(book.root, name) for name in names] or chapter_folders(book.root):
            print(*words.report(folder, book), sep="\n")
    else:
        if not arguments.check:
            refresh(fresh_book())
        return check(fresh_book())
    return True


def main() -> int:
    arguments = read_arguments()
    # Being told to stop ends Xvfb and the running program in good order, as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.stdout = os.fdopen(sys.stdout.fileno(), "w", buffering=1, encoding="utf-8", closefd=False)
    try:
        return 0 if carry_out(arguments) else 1
    except (BookError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
