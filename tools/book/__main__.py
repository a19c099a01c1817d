"""Keeps the book and the code in step. docs/contributing.md describes the book's format.

  ./run book                 copy the source regions into the pages, then check
  ./run book --check         check, and change nothing
  ./run book samples         make the sample output and the pictures again
  ./run book try [NAME ...]  build and run mistakes and exercises, and show what came out:
                             one (5/early-reset), a chapter's (5), or with no name all
"""

from __future__ import annotations

import argparse
import os
import signal
import sys
from pathlib import Path

import experiments
import listings
import samples
import trials
import workshop
from checks import CHECKS
from commands import Runner
from display import private_display
from pages import BookError, read_book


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
    return check(root)


def remake_samples(root: Path, build: Path) -> bool:
    targets = sorted({sample.command.chapter for sample in samples.read_all(read_book(root))})
    if not targets:
        raise BookError("the book has no samples and no pictures")
    with private_display() as environment, workshop.enter(root, build) as shop:
        print("Building the chapters...")
        shop.build(targets, {})
        found = samples.read_all(read_book(root))  # again: the build may have taken a while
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
    parser.add_argument("command", nargs="?", choices=["samples", "try"], help=argparse.SUPPRESS)
    parser.add_argument("names", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--check", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[2],
                        help="the project's folder (default: the one that holds this tool)")
    parser.add_argument("--build", type=Path,
                        help="where to keep the copy that is built (default: ROOT/build)")
    arguments = parser.parse_intermixed_args()
    if arguments.command and arguments.check:
        parser.error("--check stands alone")
    if arguments.names and arguments.command != "try":
        parser.error("only 'try' takes names")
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
            passed = remake_samples(root, build)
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
