"""How the program is to be run, and the record of one run."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path

from .pictures import Picture

FEWEST_FRAMES = 12  # By then, every fault has struck.


@dataclass
class Plan:
    command: list[str]
    frames: int
    seconds: float
    folder: Path                 # Gets a folder for each machine.
    implicit_layers: bool = False
    closes: bool = True          # Whether it is worth asking the window to close.
    may_only_wait: bool = False  # Close the window once the program is idle, frames or no frames.
    across_submits: bool = False  # Older validation must be asked, and misjudges advanced programs.
    known_hangs: set[str] = field(default_factory=set)  # Each a Run.last_refusal.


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
    pictures: dict[int, Picture] = field(default_factory=dict)
    output: str = ""
    reached_window: bool = False
    nudged: bool = False
    asked_to_close: bool = False
    said_before_closing: int = 0  # How much of validation's log came before that.
    teardown_ids: set[str] = field(default_factory=set)  # Those that came only after it.

    def count(self, event: str) -> int:
        return self.events.count(event)

    def all(self, kind: str) -> list[str]:
        return [event.partition(" ")[2] for event in self.events if event.startswith(kind + " ")]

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
