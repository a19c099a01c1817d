"""The `$ ./run N ...` commands in the book's console blocks, and how the tool runs them."""

from __future__ import annotations

import os
import re
import select
import shlex
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from pages import BookError, chapter_folders

DEFAULT_FRAMES = 10
TIME_LIMIT = 120.0
OUTPUT_LIMIT = 8 << 20  # a broken frame loop can complain for ever


@dataclass
class Command:
    text: str
    variables: dict[str, str]
    chapter: str  # the folder, the target and the executable share this name
    arguments: list[str]


@dataclass
class Outcome:
    status: str  # an exit status, or hang, crash or build-fails
    output: str
    seconds: float = 0.0
    screenshot: bytes | None = None


def parse(root: Path, text: str) -> Command:
    """Reads `[NAME=value ...] ./run CHAPTER [arguments]`. No shell ever sees it."""
    try:
        words = shlex.split(text)
    except ValueError as error:
        raise BookError(f"cannot read the command '{text}': {error}") from error
    variables = {}
    while words and (setting := re.fullmatch(r"([A-Z_][A-Z0-9_]*)=(.*)", words[0])):
        variables[setting[1]] = setting[2]
        words.pop(0)
    if len(words) < 2 or words[0] != "./run" or {"|", ">", "&&", "2>&1"} & set(words):
        raise BookError(f"cannot run '{text}': write ./run CHAPTER and options, with no pipes")
    # The reader is in the checkout, and we run in a temporary folder.
    arguments = [str(root / word) if word.startswith("chapters/") else word for word in words[2:]]
    for folder in chapter_folders(root):
        if words[1] == folder.name or words[1].zfill(2) == folder.name[:2]:
            return Command(text, variables, folder.name, arguments)
    raise BookError(f"cannot run '{text}': there is no chapter {words[1]}")


@dataclass
class Runner:
    programs: Path
    environment: dict[str, str]

    def run(self, command: Command, screenshot: bool = False,
            limit: float = TIME_LIMIT) -> Outcome:
        arguments = [str(self.programs / command.chapter), *command.arguments]
        if not any(word.partition("=")[0] == "--frames" for word in command.arguments):
            arguments += ["--frames", str(DEFAULT_FRAMES)]
        if screenshot:
            arguments += ["--screenshot", "screenshot.png"]
        with tempfile.TemporaryDirectory() as folder:
            outcome = run_on_terminal(arguments, {**self.environment, **command.variables},
                                      folder, limit)
            picture = Path(folder, "screenshot.png")
            outcome.screenshot = picture.read_bytes() if picture.is_file() else None
        return outcome


def run_on_terminal(arguments: list[str], environment: dict[str, str], folder: str,
                    limit: float) -> Outcome:
    """Through a pipe, stdout would fall behind stderr, and a crash would lose the end of it."""
    ours, theirs = os.openpty()
    started = time.monotonic()
    output = bytearray()
    with open(ours, "rb", buffering=0) as terminal:
        with open(theirs, "wb") as child_end:
            process = subprocess.Popen(arguments, stdin=subprocess.DEVNULL, stdout=child_end,
                                       stderr=child_end, cwd=folder, env=environment)
        try:
            while (left := started + limit - time.monotonic()) > 0:
                if select.select([terminal], [], [], left)[0]:
                    try:
                        chunk = terminal.read(1 << 16)
                    except OSError:  # Linux's way of saying that the program has gone
                        break
                    if not chunk:
                        break
                    output += chunk[:OUTPUT_LIMIT - len(output)]
            code = process.wait(max(started + limit - time.monotonic(), 0))
        except subprocess.TimeoutExpired:
            code = None
        finally:
            process.kill()
            process.wait()
    text = re.sub(r"\x1b\[[0-9;]*m|\r", "", output.decode(errors="replace"))
    if code is not None and code < 0:
        text += f"{signal.strsignal(-code)}\n"  # as the reader's shell would
    status = "hang" if code is None else "crash" if code < 0 else str(code)
    return Outcome(status, text, time.monotonic() - started)
