"""Medians, their spread, and the table that holds them against the targets."""

from __future__ import annotations

import statistics
from dataclasses import dataclass
from typing import Callable, Sequence

HEADER = "| Measure | Ours | Compared with | Ratio | Target | Met |\n|---|---|---|---|---|---|"


class BenchError(Exception):
    """Something could not be measured. The message gives the cause and the remedy."""


def interleave(rounds: int, *measures: Callable[[], float]) -> list[list[float]]:
    """Each measure's samples. They take turns, also at going first, so load falls on all alike."""
    samples: list[list[float]] = [[] for _ in measures]
    for number in range(rounds):
        for turn in range(len(measures)):
            index = (number + turn) % len(measures)
            samples[index].append(measures[index]())
    return samples


def summary(samples: Sequence[float], unit: str) -> str:
    """The median, then the quartiles if there are any."""
    median = statistics.median(samples)
    places = 0 if median >= 100 else 1 if median >= 10 else 2
    if len(samples) == 1:
        return f"{median:.{places}f}{unit}"
    low, _, high = statistics.quantiles(samples, method="inclusive")
    return f"{median:.{places}f}{unit} ({low:.{places}f} to {high:.{places}f})"


@dataclass
class Row:
    """Without `theirs`, the limit is on our own figure and not on a ratio."""

    measure: str
    unit: str
    limit: float | None
    ours: Sequence[float]
    theirs: Sequence[float] = ()
    whose: str = ""

    def ratios(self) -> list[float]:
        """One for each round: neighbours in time met the same load."""
        return [our / their for our, their in zip(self.ours, self.theirs)]

    def figure(self) -> float:
        return statistics.median(self.ratios() or self.ours)

    def met(self) -> bool:
        return self.limit is None or self.figure() <= self.limit

    def __str__(self) -> str:
        target = "none" if self.limit is None else f"{self.limit:g}"
        if self.theirs:
            comparison = [f"{self.whose}: {summary(self.theirs, self.unit)}",
                          summary(self.ratios(), ""), target]
        else:
            comparison = ["", "", target + self.unit]
        cells = [self.measure, summary(self.ours, self.unit), *comparison,
                 "" if self.limit is None else "yes" if self.met() else "**no**"]
        return f"| {' | '.join(cells)} |"
