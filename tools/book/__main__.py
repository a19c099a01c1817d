"""Keeps the book and the code in step. docs/contributing.md describes the book's format.

  ./run book                 copy the source regions into the pages, and the steps into
                             by_hand/, then check
  ./run book --check         check, and change nothing
  ./run book samples [N ...] make the sample output and the pictures again: those in
                             these chapters' pages, or with no number all
  ./run book try [NAME ...]  build and run mistakes and exercises, and show what came out:
                             one (5/early-reset), a chapter's (5), or with no name all
  ./run book mine N FOLDER   write the reader's project as it is at the end of chapter N
  ./run book steps [--json]  list the steps that make that project
"""

from __future__ import annotations

import argparse
import json
import os
import signal
import sys
from pathlib import Path

import experiments
import listings
import mine
import samples
import steps
import trials
import workshop
from checks import CHECKS
from commands import Runner
from display import private_display
from pages import BookError, Page, chapter_folders, read_book, replace_file


def check(root: Path) -> bool:
    book = read_book(root)
    problems = [problem for function in CHECKS.values() for problem in function(root, book)]
    for problem in problems:
        print(problem, file=sys.stderr)
    print(f"Pages checked: {len(book)}. Problems: {len(problems)}.")
    return not problems


def refresh(root: Path) -> bool:
    for page in read_book(root):
        if listings.refresh(page):
            print(f"Rewrote {page.path.relative_to(root)}")
    for name, lines in steps.finished(steps.replay(root, read_book(root))).items():
        path, contents = root / "by_hand" / name, steps.text_of(lines).encode()
        if not path.is_file() or path.read_bytes() != contents:
            replace_file(path, contents)
            print(f"Rewrote {path.relative_to(root)}")
    return check(root)


def write_mine(root: Path, number: str, folder: str, parser: argparse.ArgumentParser) -> bool:
    replayed = steps.replay(root, read_book(root))
    if not any(step.file == "CMakeLists.txt" for step in replayed):
        raise BookError("the book's steps make no project")
    last = steps.chapter_of(replayed[-1].page)
    if number not in (f"{n:0{width}}" for n in range(last + 1) for width in (1, 2)):
        parser.error(f"mine: '{number}' is not a chapter from 0 to {last}")
    files = mine.at_end_of(int(number), replayed)
    mine.write(files, Path(folder).expanduser())
    print(f"Wrote {', '.join(sorted(files))} in {folder}\n"
          "To build it, go there and run: cmake -B build && cmake --build build")
    return True


def list_steps(root: Path, as_json: bool) -> bool:
    listed = steps.for_the_site(steps.replay(root, read_book(root)))
    lines = (f"{step['page']}:{step['line']}: {step['file']}" for step in listed)
    print(json.dumps(listed) if as_json else "\n".join(lines))
    return True


def pages_of(root: Path, chapters: list[str]) -> list[Page]:
    """The pages of these chapters, each given as 5, 05 or its folder's name, or else all pages."""
    folders = []
    for word in chapters:
        found = [folder for folder in chapter_folders(root)
                 if word.zfill(2) in (folder.name, folder.name[:2])]
        if not found:
            raise BookError(f"there is no chapter {word}")
        folders += found
    return [page for page in read_book(root) if not chapters or page.path.parent in folders]


def remake_samples(root: Path, build: Path, chapters: list[str]) -> bool:
    targets = sorted({sample.command.chapter
                      for sample in samples.read_all(pages_of(root, chapters))})
    if not targets:
        raise BookError("there are no samples and no pictures to make")
    with private_display() as environment, workshop.enter(root, build) as shop:
        print("Building the chapters...")
        shop.build(targets, {})
        found = samples.read_all(pages_of(root, chapters))  # again: the build takes a while
        samples.remake(root, found, Runner(shop.programs, environment))
    print(f"Samples and pictures made: {len(found)}.")
    return True


def is_called(name: str, wanted: str) -> bool:
    """05/early-reset answers to that, and to 5/early-reset, early-reset, 5 and 05_anything."""
    chapter, _, short_name = name.partition("/")
    first, _, rest = wanted.partition("/")
    return wanted == short_name or (first.partition("_")[0].zfill(2) == chapter
                                    and rest in ("", short_name))


def try_experiments(root: Path, build: Path, wanted: list[str]) -> bool:
    everything = [(experiments.name_of(page, mark), page, mark)
                  for page, mark in experiments.marks(read_book(root))]
    for word in wanted:
        if not any(is_called(name, word) for name, _, _ in everything):
            raise BookError(f"no mistake or exercise is called '{word}'. The book has: "
                            + (", ".join(name for name, _, _ in everything) or "none"))
    failed = []
    with private_display() as environment, workshop.enter(root, build) as shop:
        for name, page, mark in everything:
            if wanted and not any(is_called(name, word) for word in wanted):
                continue
            print(f"== {mark.kind} {name} ({page.at(mark.line)})")
            try:
                experiment = experiments.read(page, mark)
                trial = trials.attempt(experiment, shop, environment)
            except BookError as error:
                print(f"FAILED {name}: {error}\n")
                failed.append(name)
                continue
            print(trials.transcript(experiment, trial), end="\n\n")
            if trial.problems:
                failed.append(name)
    print(f"Failed: {', '.join(failed) or 'none'}")
    return not failed


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run book", description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", nargs="?", choices=["samples", "try", "mine", "steps"],
                        help=argparse.SUPPRESS)
    parser.add_argument("names", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--check", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--json", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[2],
                        help="the project's folder (default: the one that holds this tool)")
    parser.add_argument("--build", type=Path,
                        help="where to keep the copy that is built (default: ROOT/build)")
    arguments = parser.parse_intermixed_args()
    if arguments.command and arguments.check:
        parser.error("--check stands alone")
    if arguments.command == "steps" and arguments.names:
        parser.error("'steps' takes no names")
    if arguments.json and arguments.command != "steps":
        parser.error("only 'steps' takes --json")
    if arguments.command == "mine" and (len(arguments.names) != 2 or not arguments.names[1]):
        parser.error("'mine' takes a chapter and a folder, as in: mine 4 ~/mine")
    root = arguments.root.resolve()
    if not (root / "chapters").is_dir():
        parser.error(f"--root: {root} has no chapters folder")
    build = (arguments.build or root / "build").resolve()

    # Being told to stop ends Xvfb and the running program in good order, as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.stdout = os.fdopen(sys.stdout.fileno(), "w", buffering=1, encoding="utf-8", closefd=False)
    try:
        if arguments.command == "try":
            passed = try_experiments(root, build, arguments.names)
        elif arguments.command == "samples":
            passed = remake_samples(root, build, arguments.names)
        elif arguments.command == "mine":
            passed = write_mine(root, arguments.names[0], arguments.names[1], parser)
        elif arguments.command == "steps":
            passed = list_steps(root, arguments.json)
        else:
            passed = check(root) if arguments.check else refresh(root)
    except (BookError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
