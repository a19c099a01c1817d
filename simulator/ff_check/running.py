"""Running the program on one machine, from its start to the closing of its window."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from .desktop import Window, find_window
from .loading import Follower
from .machines import SIMULATE, Machine
from .pictures import read_raw, write_png
from .runs import Outcome, Plan, Run, rebuilds_endlessly
from .validation import SETTINGS, enables, errors_in, misjudged


class Tail:
    """Follows a file as it grows. Validation empties its file for each new instance, and would
    lose the errors of the last, so where there are pipes it gets one."""

    def __init__(self, path: Path, pipe: bool = False) -> None:
        self.data = b""
        if pipe and sys.platform != "win32":
            os.mkfifo(path)
            self.file = open(os.open(path, os.O_RDWR | os.O_NONBLOCK), "rb", buffering=0)
        else:
            path.touch()
            self.file = open(path, "rb", buffering=0)

    def text(self) -> str:
        """All the whole lines so far."""
        self.data += self.file.read() or b""
        return self.data[:self.data.rfind(b"\n") + 1].decode("utf-8", "replace")


def watch(process: subprocess.Popen[bytes], run: Run, machine: Machine, plan: Plan, log: Tail,
          validation: Tail, follower: Follower | None) -> Outcome:
    """Plays the window system and the user, until the program ends or has to be ended."""
    window: Window | None = None
    surfaces = frames = 0
    frames_at_close = None
    last_frame = last_event = last_nudge = closed_at = time.monotonic()
    while process.poll() is None:
        time.sleep(0.01)
        said = validation.text()
        now, events = time.monotonic(), [line.strip() for line in log.text().splitlines()]
        last_event = now if len(events) > len(run.events) else last_event
        run.events = events
        if run.count("frame") > frames:
            frames, last_frame = run.count("frame"), now
        if rebuilds_endlessly(run, plan):
            return Outcome.REBUILDING

        idle = (plan.may_only_wait and bool(events) and now - last_event > 1
                and run.last("size") != "none")
        if run.count("created surface") > surfaces or (idle and window is None):
            surfaces = run.count("created surface")
            window = find_window(int(run.last("window") or 0), run.last("display"), process.pid)
            run.reached_window = window is not None

        enough = (not follower or follower.has_seen_enough()) and frames >= plan.frames
        if run.asked_to_close:
            frames_at_close = frames if frames_at_close is None else frames_at_close
            if frames > frames_at_close + 60 and now - closed_at > 1:
                return Outcome.STAYED_OPEN
        elif enough or (idle and window is not None):
            if not plan.closes:
                return Outcome.STAYED_OPEN
            if window is None or not window.close():
                return Outcome.OUT_OF_REACH
            run.asked_to_close, last_frame, closed_at = True, now, now
            run.said_before_closing = len(said)

        # A hang that has been seen twice need not be sat through on every machine.
        if now - last_frame > plan.seconds * (0.3 if run.last_refusal() in plan.known_hangs else 1):
            return Outcome.HUNG
        if window is not None and now > last_frame:
            window.expose()
            # Only if it has not looked at the surface since, or this would be a resize.
            asleep = machine.verdict == "may-sleep" and run.last("size") == "none"
            if asleep and not run.asked_to_close and now - max(last_event, last_nudge) > 1.5:
                window.nudge()
                run.nudged, last_nudge = True, now
    return Outcome.ENDED


def end(process: subprocess.Popen[bytes]) -> None:
    """The program may be a script, so whatever it started goes too."""
    try:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
    except (ProcessLookupError, PermissionError):
        pass  # They have all gone.
    process.wait()


def environment(machine: Machine, plan: Plan, folder: Path, scratch: Path) -> dict[str, str]:
    settings = scratch / "vk_layer_settings.txt"
    settings.write_text(SETTINGS.format(log=scratch / "validation"), encoding="utf-8")
    variables = {**os.environ, "VK_LAYER_SETTINGS_PATH": str(settings),
                 "FF_SIMULATE_LOG": str(folder / "layer.log"), "FF_SIMULATE_PICTURES": str(scratch)}
    variables["VK_LAYER_ENABLES"] = os.pathsep.join(
        filter(None, [variables.get("VK_LAYER_ENABLES"), *enables(plan, machine.name)]))
    variables.setdefault("FF_SIMULATE_LAG", "0")  # Nobody is watching.
    if plan.other_dirt:
        variables["FF_SIMULATE_OTHER_DIRT"] = "1"
    if plan.loading:
        variables["FF_SIMULATE_LOADING"] = "1"
    if not plan.implicit_layers:  # An overlay's mistakes are not the program's.
        others = variables.get("VK_LOADER_LAYERS_DISABLE")
        variables["VK_LOADER_LAYERS_DISABLE"] = ",".join(filter(None, ["~implicit~", others]))
    return variables


def gather(run: Run, plan: Plan, validation: str, scratch: Path) -> None:
    run.validation_log = validation
    (run.folder / "validation.log").write_text(validation, encoding="utf-8")
    run.output = (run.folder / "output.log").read_text(encoding="utf-8", errors="replace")
    errors = errors_in(validation)
    for id, sentence in [*errors, *zip(run.all("finding"), run.all("because"))]:
        if subject := misjudged(id, sentence, run, plan):
            run.doubted.setdefault(id, (subject, sentence))
        else:
            run.messages.setdefault(id, sentence)
    for id, sentence in zip(run.all("remark"), run.all("remark-because")):
        run.remarks.setdefault(id, sentence)
    if run.asked_to_close:
        run.teardown_ids = {id for id, _ in errors
                            if id not in validation[:run.said_before_closing]}
    for path in scratch.glob("*.raw"):
        if picture := read_raw(path):
            run.pictures[int(path.stem)] = picture
    if run.pictures:
        write_png(run.pictures[max(run.pictures)], run.folder / "picture.png")


def run_on(machine: Machine, plan: Plan) -> Run:
    run = Run(plan.folder / machine.name)
    run.folder.mkdir(parents=True, exist_ok=True)
    for name in ("layer.log", "picture.png"):
        (run.folder / name).unlink(missing_ok=True)
    with tempfile.TemporaryDirectory(prefix="ff-check-") as name:
        scratch = Path(name)
        log, validation = Tail(run.folder / "layer.log"), Tail(scratch / "validation", pipe=True)
        follower = Follower(run, plan.loading, scratch) if plan.loading else None
        with log.file, validation.file, (run.folder / "output.log").open("wb") as output:
            process = subprocess.Popen(
                [SIMULATE, machine.name, "--", *plan.command], stdin=subprocess.DEVNULL,
                env=environment(machine, plan, run.folder, scratch), stdout=output, stderr=output,
                start_new_session=True)
            try:
                run.outcome = watch(process, run, machine, plan, log, validation, follower)
            finally:
                end(process)
            run.status = process.returncode
            run.events = [line.strip() for line in log.text().splitlines()]
            if follower:
                follower.look_at_new_frames()
            gather(run, plan, validation.text(), scratch)
    if "the validation layer was not found, so most" in run.output:
        raise RuntimeError("the validation layer is hidden, and the check needs it\n"
                           "Unset VK_LOADER_LAYERS_DISABLE.")
    return run
