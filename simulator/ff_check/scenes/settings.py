"""Running the program with the camera held and a file of ours, and goals that are judged so."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

from ..goals import Goal, has_pictures
from ..machines import Machine
from ..pictures import Picture
from ..runs import Loading, Run
from ..verdicts import Examiner, Verdict, crash
from .sight import Camera

FIRST_PICTURE = 6  # The first frame that the layer saves.
OPTION_FOR = {"png": "--texture", "glb": "--model"}


@dataclass(frozen=True)
class Setting:
    name: str  # Of its folder, and of its file.
    camera: Camera
    suffix: str = ""
    contents: Callable[[], bytes] = bytes
    frames: int = FIRST_PICTURE
    refused: bool = False  # Whether the program ought to stop at the file.
    more: tuple[str, ...] = ()  # Further options, and their values.
    panorama: Callable[[], bytes] | None = None
    later: tuple[Callable[[], bytes], ...] = ()  # Further files, each with the option again.
    loading: Loading | None = None

    def file(self, kept: Path) -> Path:
        return kept / self.name / f"{self.name}.{self.suffix}"

    def later_files(self, kept: Path) -> list[Path]:
        return [self.file(kept).with_stem(f"{self.name}-{index + 2}")
                for index in range(len(self.later))]

    def sky(self, kept: Path) -> Path:
        return self.file(kept).with_suffix(".hdr")

    def options(self, kept: Path) -> list[str]:
        eye, target = (",".join(f"{part:g}" for part in point)
                       for point in (self.camera.eye, self.camera.target))
        files = [self.file(kept), *self.later_files(kept)] if self.suffix else []
        return ["--eye", eye, "--target", target,
                *(word for file in files for word in (OPTION_FOR[self.suffix], str(file))),
                *(["--environment", str(self.sky(kept))] if self.panorama else []), *self.more]

    def examine(self, machine: Machine, examiner: Examiner) -> Verdict:
        folder = examiner.plan.folder / self.name
        folder.mkdir(exist_ok=True)
        if self.suffix:
            self.file(folder.parent).write_bytes(self.contents())
        for file, contents in zip(self.later_files(folder.parent), self.later):
            file.write_bytes(contents())
        if self.panorama:
            self.sky(folder.parent).write_bytes(self.panorama())
        plan = replace(examiner.plan, command=examiner.plan.command + self.options(folder.parent),
                       folder=folder, frames=self.frames, loading=self.loading)
        return Examiner(plan, examiner.ignored).examine(machine)

    def why_no_picture(self, run: Run) -> str:
        if crash(run) or run.status != 1 or run.count("frame"):
            return "It did not get as far as a picture."
        names = ", ".join(dict.fromkeys(self.options(Path())[::2]))
        return (f"It stopped before it drew. The check gives it these options, each with a value: "
                f"{names}. Does it know them all?"
                + " If so, it has refused a file that is sound." * bool(self.suffix))


@dataclass
class SceneGoal(Goal):
    """Its `hint` is what `slip` finds, after any advice of its own."""
    setting: Setting | None = None
    slip: Callable[[Run], str] = lambda run: ""  # What is wrong, if anything.
    # An earlier goal's setting, and what is wrong with this one's run beside that one's.
    beside: tuple[Setting, Callable[[Run, Run], str]] | None = None
    alone: bool = False  # Whatever else is wrong with its run is left to another goal.

    def judge(self, run: Run, run_with: Callable[[Setting], Run]) -> str:
        if (slip := self.slip(run)) or not self.beside:
            return slip
        other, compare = self.beside
        return compare(run, run_with(other))


def last_picture(run: Run) -> Picture:
    return run.pictures[max(run.pictures)]


def run_goal(lesson: str, what: str, setting: Setting, slip: Callable[[Run], str],
             last: int | None = None, machine: str = "ordinary", advice: str = "") -> SceneGoal:
    """It is asked for up to the chapter `last`. `advice` goes before any other hint."""
    def judged(run: Run) -> str:
        if run.pictures or setting.refused:
            return slip(run)
        # On another machine, the options have been seen to work.
        return setting.why_no_picture(run) if machine == "ordinary" else "It drew nothing."

    return SceneGoal(int(lesson[:2]), what, lambda run: True, advice, lesson, machine,
                     lambda run, marked: has_pictures(run, marked) and marked <= (last or marked),
                     setting=setting, slip=judged)


def picture_goal(lesson: str, what: str, setting: Setting, slip: Callable[[Picture], str],
                 last: int | None = None, machine: str = "ordinary", advice: str = "") -> SceneGoal:
    return run_goal(lesson, what, setting, lambda run: slip(last_picture(run)),
                    last, machine, advice)


def pair_goal(lesson: str, what: str, setting: Setting, other: Setting,
              slip: Callable[[Picture, Picture], str], last: int | None = None) -> SceneGoal:
    return replace(run_goal(lesson, what, setting, lambda run: "", last),
                   beside=(other, lambda *runs: slip(*map(last_picture, runs))))
