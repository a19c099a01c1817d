"""The commands in the book's console blocks, and how the tool runs them."""

from __future__ import annotations

import os
import re
import select
import shlex
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pages import BookError, chapter_folders

DEFAULT_FRAMES = 10
TIME_LIMIT = 120.0
CTRL_C = "^C"
OUTPUT_LIMIT = 8 << 20  # a broken frame loop can complain for ever
READERS = re.compile(r"(?:\w+=\S+ )*(?:\./run simulate (?P<machine>\S+) -- ~/\w+/|\./)?"
                     r"(?:build/)?by_hand(?= |$)")


@dataclass
class Command:
    text: str
    variables: dict[str, str]
    chapter: str  # the folder, the target and the executable share this name
    arguments: list[str]


@dataclass
class ReadersCommand:
    text: str
    variables: dict[str, str]
    machine: str | None
    arguments: list[str]


@dataclass
class Outcome:
    status: str  # an exit status, or hang, crash or build-fails
    output: str
    seconds: float = 0.0
    screenshot: bytes | None = None


def split(text: str) -> tuple[dict[str, str], list[str]]:
    """The variables that a command sets, and its other words. No shell ever sees it."""
    try:
        words = shlex.split(text)
    except ValueError as error:
        raise BookError(f"cannot read the command '{text}': {error}") from error
    if {"|", ">", "&&", "2>&1"} & set(words):
        raise BookError(f"cannot run '{text}': write one command, with no pipes")
    variables = {}
    while words and (setting := re.fullmatch(r"([A-Z_][A-Z0-9_]*)=(.*)", words[0])):
        variables[setting[1]] = setting[2]
        words.pop(0)
    return variables, words


def parse_readers(text: str) -> ReadersCommand:
    start = READERS.match(text)
    if not start:
        raise BookError(f"cannot run '{text}': it must start with ./by_hand, build/by_hand or "
                        "./run simulate MACHINE -- ~/mine/[build/]by_hand")
    return ReadersCommand(text, split(text)[0], start["machine"],
                          shlex.split(text[start.end():]))


def parse(root: Path, text: str) -> Command:
    """Reads `[NAME=value ...] ./run CHAPTER [arguments]`."""
    variables, words = split(text)
    if len(words) < 2 or words[0] != "./run":
        raise BookError(f"cannot run '{text}': write ./run CHAPTER and options")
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
                                      Path(folder), limit)
            picture = Path(folder, "screenshot.png")
            outcome.screenshot = picture.read_bytes() if picture.is_file() else None
        return outcome


class Terminal:
    """Through a pipe, stdout would fall behind stderr, and a crash would lose the end of it."""

    def __init__(self, arguments: list[str], environment: dict[str, str], folder: Path) -> None:
        self.output = bytearray()
        self.ours, theirs = os.openpty()
        with open(theirs, "wb") as child_end:
            self.process = subprocess.Popen(arguments, stdin=subprocess.DEVNULL, stdout=child_end,
                                            stderr=child_end, cwd=folder, env=environment)

    def __enter__(self) -> Terminal:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.ours)

    def listen(self, seconds: float) -> None:
        """Gathers what the program prints for this long, or until it has gone."""
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0:
            if select.select([self.ours], [], [], left)[0]:
                chunk = b""
                with suppress(OSError):  # Linux's way of saying that the program has gone
                    chunk = os.read(self.ours, 1 << 16)
                if not chunk:
                    with suppress(subprocess.TimeoutExpired):
                        self.process.wait(left)
                    return
                self.output += chunk[:OUTPUT_LIMIT - len(self.output)]

    def interrupt(self) -> None:
        self.output += f"{CTRL_C}\n".encode()  # as a terminal would show it
        self.process.send_signal(signal.SIGINT)

    def text(self) -> str:
        return re.sub(r"\x1b\[[0-9;]*m|\r", "", self.output.decode(errors="replace"))

    def end(self) -> tuple[str, str]:
        """The status and the output. A program that is still going has hung."""
        code = self.process.poll()
        if code is None:
            return "hang", self.text()
        self.listen(5)
        if code == -signal.SIGINT:
            return "130", self.text()
        if code < 0:
            return "crash", f"{self.text()}{signal.strsignal(-code)}\n"  # as a shell would say
        return str(code), self.text()


def run_on_terminal(arguments: list[str], environment: dict[str, str], folder: Path,
                    limit: float) -> Outcome:
    started = time.monotonic()
    with Terminal(arguments, environment, folder) as terminal:
        terminal.listen(limit)
        return Outcome(*terminal.end(), time.monotonic() - started)
