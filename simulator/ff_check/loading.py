"""Following a program that loads one file after another. The layer saves every frame of it."""

from __future__ import annotations

import time
from pathlib import Path

from .pictures import read_raw
from .runs import Loading, Run

FRAMES_TO_SETTLE = 5  # By then the scene before has been destroyed.
IDLE_FRAMES, IDLE_SECONDS = 30, 3
MOST_FRAMES = 1000


class Follower:
    def __init__(self, run: Run, loading: Loading, scratch: Path) -> None:
        self.run, self.loading, self.scratch = run, loading, scratch
        self.progress = (0, 0)  # Scenes shown, and copies by another thread.
        self.since = (0, time.monotonic())  # The frame and the time at which that last changed.

    def look_at_new_frames(self) -> None:
        """Only the latest picture is kept."""
        run = self.run
        for frame in range(len(run.shown) + 1, run.count("frame") + 1):
            path = self.scratch / f"{frame}.raw"
            picture = read_raw(path) if path.exists() else None
            path.unlink(missing_ok=True)
            run.shown.append(self.loading.recognise(picture) if picture else "")
            run.pictures = {frame: picture} if picture else run.pictures

    def has_seen_enough(self) -> bool:
        """The last file has been shown, or nothing suggests that it will be."""
        self.look_at_new_frames()
        shown, now = self.run.shown, time.monotonic()
        progress = (len(set(shown)), self.run.count("copy by-another-thread"))
        if progress != self.progress:
            self.progress, self.since = progress, (len(shown), now)
        frame, then = self.since
        return (shown.count(self.loading.last) >= FRAMES_TO_SETTLE or len(shown) > MOST_FRAMES
                or (len(shown) > frame + IDLE_FRAMES and now > then + IDLE_SECONDS))
