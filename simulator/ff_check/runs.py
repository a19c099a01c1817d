"""How the program is to be run, and the record of one run."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import Callable

from .pictures import Picture

FEWEST_FRAMES = 12  # By then, every fault has struck.


@dataclass(frozen=True)
class Loading:
    """For a run that lasts until the last of several files is shown."""
    recognise: Callable[[Picture], str]  # Which of them a frame shows.
    last: str


@dataclass
class Plan:
    command: list[str]
    frames: int
    seconds: float
    folder: Path                 # Gets a folder for each machine.
    implicit_layers: bool = False
    closes: bool = True          # Whether it is worth asking the window to close.
    may_only_wait: bool = False  # Close the window once the program is idle, frames or no frames.
    across_submits: bool = True  # Whether older validation is asked to look across submissions.
    validation: tuple[int, ...] = (0, 0, 0)  # Its version.
    other_dirt: bool = False     # On dirty-memory, green and zeros.
    known_hangs: set[str] = field(default_factory=set)  # Each a Run.last_refusal.
    loading: Loading | None = None


class Outcome(Enum):
    ENDED = auto()       # In the other cases we ended it.
    HUNG = auto()
    REBUILDING = auto()
    STAYED_OPEN = auto()
    OUT_OF_REACH = auto()  # Its window cannot be asked to close.


@dataclass
class Run:
    folder: Path
    outcome: Outcome = Outcome.ENDED
    status: int = 0
    events: list[str] = field(default_factory=list)         # The layer's log.
    messages: dict[str, str] = field(default_factory=dict)  # Each ID's first sentence.
    remarks: dict[str, str] = field(default_factory=dict)   # The same, for what fails nothing.
    pictures: dict[int, Picture] = field(default_factory=dict)
    shown: list[str] = field(default_factory=list)  # What Loading recognised in each frame.
    # Hazards that may be none: for each ID, what validation misjudges, and its sentence.
    doubted: dict[str, tuple[str, str]] = field(default_factory=dict)
    output: str = ""
    validation_log: str = ""
    reached_window: bool = False
    nudged: bool = False
    asked_to_close: bool = False
    said_before_closing: int = 0  # How much of validation's log came before that.
    teardown_ids: set[str] = field(default_factory=set)  # Those that came only after it.

    def count(self, event: str) -> int:
        return self.events.count(event)

    def all(self, kind: str) -> list[str]:
        return [event.partition(" ")[2] for event in self.events if event.startswith(kind + " ")]

    def numbers(self, kind: str) -> list[int]:
        return [int(detail) for detail in self.all(kind)]

    def by_frame(self) -> list[list[str]]:
        """The events up to each present, and then those after the last."""
        frames: list[list[str]] = [[]]
        for event in self.events:
            if event == "frame":
                frames.append([])
            else:
                frames[-1].append(event)
        return frames

    def last(self, kind: str) -> str:
        return ["", *self.all(kind)][-1]

    def last_refusal(self) -> str:
        """That the swapchain is out of date or has no area, if the program has not got past it."""
        for event in reversed(self.events):
            if event in ("told out-of-date", "size none"):
                return event
            if event in ("frame", "created swapchain"):
                break
        return ""


def swapchains_made(run: Run, plan: Plan) -> int:
    """Up to the last frame that we asked for. More may come before the window closes."""
    events = [event for event in run.events if event in ("frame", "created swapchain")]
    places = [place for place, event in enumerate(events) if event == "frame"]
    return events[:[*places[plan.frames - 1:], None][0]].count("created swapchain")


def rebuilds_endlessly(run: Run, plan: Plan) -> bool:
    # The faults call for four at most, or one in twenty frames.
    return swapchains_made(run, plan) > max(12, 11 + plan.frames // 20)
