"""What a chapter costs while it waits, and while it is minimised."""

from __future__ import annotations

import contextlib
import statistics
import subprocess
import time
from typing import Iterator

from figures import Row
from programs import output_of, processor_seconds, read_until, started, wait_for
from workspace import Workspace


def busiest(measure: str, processes: dict[str, subprocess.Popen[str]], rounds: int) -> Row:
    shares: dict[str, list[float]] = {name: [] for name in processes}
    for _ in range(rounds):
        before = {name: processor_seconds(process) for name, process in processes.items()}
        time.sleep(1)
        for name, process in processes.items():
            shares[name].append(100 * (processor_seconds(process) - before[name]))
    worst = max(shares, key=lambda name: statistics.median(shares[name]))
    return Row(f"{measure}, share of a core (the worst: {worst})", "%", 1, shares[worst])


def minimise(chapter: str) -> None:
    window = output_of("xdotool", "search", "--name", chapter).split()[0]
    output_of("xdotool", "windowminimize", window)
    wait_for(lambda: "Iconic" in output_of("xprop", "-id", window, "WM_STATE"),
             f"{chapter} to be minimised")


def idle(space: Workspace) -> Iterator[Row]:
    with contextlib.ExitStack() as stack:
        manager = stack.enter_context(started("openbox", "--sm-disable", "--startup", "echo ready"))
        read_until(manager, "ready")

        def start(chapter: str, last_words: str) -> subprocess.Popen[str]:
            process = stack.enter_context(started(space.program(chapter), "--validation", "off"))
            read_until(process, last_words)
            return process

        processes = {chapter: start(chapter, "Ctrl-C") for chapter in space.chapters[:4]}
        yield busiest("Chapters 1 to 4 waiting", processes, space.rounds(5))
        for chapter in space.chapters:
            if chapter not in processes:
                processes[chapter] = start(chapter, "Escape")
            minimise(chapter)
        yield busiest("Any chapter minimised", processes, space.rounds(5))
