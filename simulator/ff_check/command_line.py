"""Takes a Vulkan program that presents through every simulated machine, under validation, and says
how it fared on each and what there is to mend. The status is 1 if it failed on any. With --chapter,
says instead whether the program has reached the end of that chapter."""

from __future__ import annotations

import argparse
import io
import os
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from .build_folders import refuse_a_copied_build
from .junit import discard_old_report, write_junit
from .machines import Machine, list_machines, validation_version
from .marking import mark_chapter
from .report import machine_line, summary, whole_story
from .runs import FEWEST_FRAMES, Plan
from .scenes.syllabus import LAST_CHAPTER
from .tasks import TASKS, mark_task
from .verdicts import Examiner

# Variables that choose a driver or move a fault. A command that reproduces a finding needs them.
TELLING_VARIABLES = ("VK_", "MESA_", "LIBGL_", "GALLIUM_", "FF_SIMULATE_", "MANGOHUD")


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="ff-check", description=__doc__,
                                     usage="%(prog)s [OPTIONS] -- PROGRAM [ARGUMENTS]")
    add = parser.add_argument
    add("--chapter", type=int, metavar="N", help=f"mark chapter N, from 1 to {LAST_CHAPTER}")
    add("--task", choices=TASKS, metavar="NAME",
        help=f"mark a program written from an empty file: {', '.join(TASKS)}")
    add("--machine", action="append", default=[], type=str.lower, metavar="NAME",
        help="only this machine; may be repeated")
    add("--skip", action="append", default=[], type=str.lower, metavar="NAME",
        help="not this machine; may be repeated")
    add("--ignore", action="append", default=[], metavar="ID",
        help="do not count this error; may be repeated")
    add("--frames", type=int, default=30, metavar="N",
        help="close the window after this many frames (default: 30)")
    add("--seconds", type=float, default=8, metavar="S",
        help="call it a hang after this long without a frame (default: 8)")
    add("--keep", type=Path, metavar="FOLDER",
        help="put the logs and pictures here (default: a new temporary folder)")
    add("--junit", type=Path, metavar="FILE", help="write the verdicts as JUnit XML too")
    add("--implicit-layers", action="store_true", help="leave overlays and the like switched on")
    add("--verbose", action="store_true", help="print all that the program and validation said")
    add("command", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)
    return parser


def complaint(options: argparse.Namespace, machines: dict[str, Machine]) -> str:
    if not options.command:
        return "name a program to check"
    if options.frames < FEWEST_FRAMES:
        return f"--frames must be at least {FEWEST_FRAMES}, for every fault to strike"
    if not options.seconds > 0:
        return "--seconds must be more than 0"
    for option in ("machine", "skip"):
        for name in getattr(options, option):
            if name not in machines:
                return f"--{option}: there is no '{name}'; try {', '.join(machines)}"
    if set(options.machine or machines) <= set(options.skip):
        return "--skip leaves no machine to check"
    if options.chapter is not None:
        if not 1 <= options.chapter <= LAST_CHAPTER:
            return f"--chapter must be from 1 to {LAST_CHAPTER}"
        for option in ("machine", "skip", "junit", "verbose"):
            if getattr(options, option):
                return f"--{option} is for the whole check, and does not go with --chapter"
    for option in ("chapter", "machine", "skip", "junit", "verbose"):
        if options.task and getattr(options, option):
            return f"--{option} does not go with --task"
    return ""


def command_for(machine: str, options: argparse.Namespace) -> str:
    """The check again, on one machine. ./run sets FF_RUN, as it may have supplied the display."""
    words = [os.environ["FF_RUN"], "check"] if os.environ.get("FF_RUN") else [sys.argv[0]]
    words += ["--machine", machine, "--verbose"]
    for option in ("frames", "seconds"):
        if getattr(options, option) != make_parser().get_default(option):
            words += [f"--{option}", str(getattr(options, option))]
    words += [word for id in options.ignore for word in ("--ignore", id)]
    words += ["--implicit-layers"] * options.implicit_layers + ["--", *options.command]
    if sys.platform == "win32":
        return subprocess.list2cmdline([sys.executable, *words])
    return "".join(f"{name}={shlex.quote(value)} " for name, value in sorted(os.environ.items())
                   if name.startswith(TELLING_VARIABLES)) + shlex.join(words)


def check(options: argparse.Namespace, machines: dict[str, Machine], examiner: Examiner) -> int:
    wanted = [name for name in machines if name in (options.machine or machines)]
    chosen = [name for name in wanted if name not in options.skip]
    # Even unasked: it shows what the picture should be, and which errors are no machine's doing.
    ordinary = examiner.examine(machines["ordinary"])
    if not ordinary.errors and not ordinary.run.count("frame"):
        raise RuntimeError(
            f"the program presented nothing, even on an ordinary machine. It said:\n"
            f"{ordinary.run.output[-2000:]}The check is for programs that present frames. If this "
            "one is slow to start, raise --seconds. Before chapter 5, use --chapter.")
    verdicts = []
    for name in chosen:
        verdict = ordinary if name == "ordinary" else examiner.examine(machines[name])
        print(machine_line(verdict, ordinary, "ordinary" in chosen), flush=True)
        if options.verbose:
            print(whole_story(verdict), flush=True)
        if verdict is not ordinary:
            verdict.run.pictures.clear()  # They are large, and have been judged.
        verdicts.append(verdict)
    skipped = [name for name in wanted if name not in chosen]
    print(summary(verdicts, ordinary, examiner.plan, skipped,
                  lambda machine: command_for(machine, options)))
    if options.junit:
        write_junit(options.junit, Path(options.command[0]).name, verdicts, ordinary, skipped)
    return 0 if all(verdict.passed for verdict in verdicts) else 1


def prepare_files(options: argparse.Namespace) -> Path:
    """Now, so that a wrong path is not found only after the whole check."""
    try:
        if options.junit:
            options.junit.parent.mkdir(parents=True, exist_ok=True)
            options.junit.write_bytes(b"")
        folder = Path(options.keep or tempfile.mkdtemp(prefix="ff-check-")).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        return folder
    except OSError as error:
        raise RuntimeError(f"cannot write to '{error.filename}': {error.strerror}\n"
                           "Give --keep a folder and --junit a file that you may write.") from None


def main() -> int:
    parser = make_parser()
    options = parser.parse_args()
    options.command = options.command[1:] if options.command[:1] == ["--"] else options.command
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # We repeat what the program said.
    try:
        if options.junit:
            discard_old_report(options.junit)
        machines = list_machines()
        if problem := complaint(options, machines):
            parser.error(problem)
        program = shutil.which(options.command[0])
        if not program:
            raise RuntimeError(f"cannot run '{options.command[0]}'\n"
                               "Give its path, or a name that is on PATH.")
        refuse_a_copied_build(Path(program))
        version = validation_version()
        if version is None:
            return 1
        plan = Plan(options.command, options.frames, options.seconds, prepare_files(options),
                    options.implicit_layers, validation=version)
        examiner = Examiner(plan, options.ignore)
        if options.chapter is not None:
            return mark_chapter(options.chapter, machines, examiner)
        if options.task:
            return mark_task(options.task, machines, examiner)
        return check(options, machines, examiner)
    except (RuntimeError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
