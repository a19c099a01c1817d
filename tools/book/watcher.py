"""Runs the reader's program as they do: watches its window for what was promised, and closes it.

Patience is counted in frames and in the program's own time, so a busy machine only takes longer.
"""

from __future__ import annotations

import os
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from commands import Outcome, Terminal
from pictures import Picture, Pixel, wrong_pixels
from screen import Screen

FRAMES = 5  # Enough to go round the frames in flight, and for a pixel to count as steady
LONGEST = 240.0  # Seconds by the clock, whatever else happens


@dataclass
class Wanted:
    pixels: list[Pixel] = field(default_factory=list)
    moves: bool = False
    keys: list[str] = field(default_factory=list)
    presents: bool = True
    hangs: bool = False
    said: Callable[[str], bool] = lambda output: True  # Whether it has printed all that is due
    wait_to_be_said: float = 0.5  # The rest may come only as the program ends.
    loading: bool = False  # What is due comes late, and the picture may change when it does.
    interrupted: bool = False  # by Ctrl-C, in place of closing the window
    linger: float = 0.0  # How long a picture that moves must keep its pixels
    most_frames: int | None = None  # For a run in which the promise is not expected to be kept


@dataclass
class Sight(Outcome):
    frames: int = 0  # that were looked at; it may have presented more
    picture: Picture | None = None
    moved: bool = False
    closed: bool = False  # by us
    unseen: list[str] = field(default_factory=list)


def activity(pid: int) -> tuple[float, bool]:
    """The seconds of CPU that a process has had, and whether any thread wants more."""
    def fields(path: Path) -> list[str]:
        return path.read_text().rpartition(")")[2].split()

    try:
        ticks = sum(map(int, fields(Path(f"/proc/{pid}/stat"))[11:13]))
        return ticks / os.sysconf("SC_CLK_TCK"), any(
            fields(path)[0] in "RD" for path in Path(f"/proc/{pid}/task").glob("*/stat"))
    except (OSError, IndexError):  # A thread has just ended.
        return 0.0, True


class Watcher:
    def __init__(self, terminal: Terminal, screen: Screen, wanted: Wanted) -> None:
        self.terminal, self.screen, self.wanted = terminal, screen, wanted
        self.sight = Sight("", "")
        self.started = time.monotonic()
        self.busy = self.idle = 0.0  # Seconds of work, and of sleep. Waiting for a CPU is neither.
        self.heard_at = (0.0, 0.0)  # Those two, at the last frame
        self.has_window = False
        self.steady = 0  # Frames in a row that had the pixels
        self.unchanged = 0

    def own_time(self) -> float:
        return self.busy + self.idle

    def tick(self) -> None:
        before = time.monotonic()
        self.terminal.listen(0.02)
        busy, runnable = activity(self.terminal.process.pid)
        self.busy = max(self.busy, busy)
        self.idle += 0 if runnable else min(time.monotonic() - before, 0.05)
        self.has_window = self.screen.find_window()
        if self.has_window and not self.sight.closed and (frame := self.screen.new_frame()):
            self.unchanged = self.unchanged + 1 if frame == self.sight.picture else 0
            # The first frames may still be settling.
            self.sight.moved |= self.sight.frames > 1 and not self.unchanged
            self.steady = 0 if any(wrong_pixels(frame, self.wanted.pixels)) else self.steady + 1
            self.sight.picture = frame
            self.sight.frames += 1
            self.heard_at = (self.busy, self.idle)

    def over(self, idle: float = 3.0) -> bool:
        """It has ended, or has gone too long without a frame."""
        busy = 6.0 if self.wanted.hangs else 30.0
        return (self.terminal.process.poll() is not None
                or self.busy - self.heard_at[0] > busy or self.idle - self.heard_at[1] > idle
                or time.monotonic() - self.started > LONGEST)

    def wait(self, condition: Callable[[], bool], seconds: float, frames: int = FRAMES) -> bool:
        """Gives up when so much of its own time, and so many frames, have both gone by."""
        start, first = self.own_time(), self.sight.frames
        while not condition():
            most = self.wanted.most_frames
            if self.over() or (most is not None and self.sight.frames > max(most, first + FRAMES)):
                return False
            if self.own_time() - start > seconds and self.sight.frames - first >= frames:
                return False
            self.tick()
        return True

    def watch_the_picture(self) -> None:
        wanted, sight = self.wanted, self.sight
        self.wait(lambda: self.steady >= FRAMES or (self.unchanged > 40 and not wanted.loading),
                  20, 30)
        ended = self.terminal.process.poll() is not None
        if self.has_window and not ended and self.over():  # It has frozen.
            sight.picture = self.screen.read(0, 0, *self.screen.size)
            if sight.picture and not any(wrong_pixels(sight.picture, wanted.pixels)):
                self.steady = FRAMES
        if not sight.picture or (ended and self.steady < FRAMES):
            if wanted.pixels or wanted.moves or wanted.keys:
                sight.unseen.append("its window did not last long enough to be looked at")
            return
        if self.steady < FRAMES:
            sight.unseen += list(wrong_pixels(sight.picture, wanted.pixels)) or [
                "the pixels come and go: promise some that hold while the picture moves"]
            return
        if wanted.moves and not self.wait(lambda: sight.moved, 8):
            sight.unseen.append("the picture does not move")
        if sight.moved and wanted.linger and self.wait(lambda: not self.steady, wanted.linger):
            sight.unseen += [f"as the picture moves, {problem}: promise a pixel that holds"
                             for problem in wrong_pixels(sight.picture, wanted.pixels)]
        if wanted.keys and sight.moved and not wanted.moves:
            sight.unseen.append("the picture moves with no key down: hold it still, or say 'moves'")
        for key in wanted.keys:
            before = sight.picture
            self.screen.key(key, True, int(1000 * time.monotonic()) % (1 << 31))
            if not self.wait(lambda: sight.picture != before, 8):
                sight.unseen.append(f"the key {key} changes nothing")
            self.screen.key(key, False, int(1000 * time.monotonic()) % (1 << 31))
            self.wait(lambda: self.unchanged > 1, 0)

    def watch(self) -> Sight:
        wanted = self.wanted
        if wanted.loading:
            self.wait(lambda: wanted.said(self.terminal.text()), 20, 30)
            self.steady = 0
        if wanted.presents:
            self.watch_the_picture()
        else:
            self.wait(lambda: self.has_window, LONGEST, 0)
        if not self.sight.unseen:
            self.wait(lambda: wanted.said(self.terminal.text()), wanted.wait_to_be_said,
                      int(10 * wanted.wait_to_be_said) if wanted.presents else 0)
        self.heard_at = (self.busy, self.idle)
        asked = 0
        if wanted.interrupted and not self.over():
            self.terminal.interrupt()
            self.sight.closed = True
        while not self.over(idle=2.0 if wanted.hangs else 15.0):
            if self.has_window and not wanted.interrupted and asked != self.screen.window.value:
                self.screen.close_window()
                self.sight.closed, asked = True, self.screen.window.value
            self.tick()
        self.sight.status, self.sight.output = self.terminal.end()
        self.sight.seconds = time.monotonic() - self.started
        return self.sight


def watch(arguments: list[str], environment: dict[str, str], folder: Path, wanted: Wanted) -> Sight:
    screen = Screen(environment["DISPLAY"])
    try:
        with Terminal(arguments, environment, folder) as terminal:
            return Watcher(terminal, screen, wanted).watch()
    finally:
        screen.disconnect()
