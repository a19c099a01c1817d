"""Makes the book's sample output and pictures from real runs, and notices when they drift."""

from __future__ import annotations

import difflib
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote

import commands
import pictures
from commands import Command, Outcome, Runner
from pages import BookError, Fence, Mark, Page, read_text, replace_file

KINDS = ("sample", "picture")
STACK_FILE = "tools/book/sample-stack.txt"
# What can differ between two runs on one graphics stack: handles, memory sizes, times, the CPU.
VARYING = re.compile(r"0x[0-9a-f]{6,}|\d[\d.]* ?(?:[KMG]i?B|bits|ms|fps)\b")


@dataclass
class Sample:
    page: Page
    mark: Mark
    command: Command
    target: Fence | Path  # the console block, or the picture's file


def marks(book: list[Page]) -> list[tuple[Page, Mark]]:
    """Those of the chapters' programs. portraits.py has the pictures of the reader's."""
    return [(page, mark) for page in book for mark in page.marks
            if mark.kind in KINDS and not commands.READERS.match(mark.subject)]


def image_under(page: Page, mark: Mark) -> Path:
    below = next((text for text in page.lines[mark.line:] if text.strip()), "")
    image = re.search(r'(?:!\[[^\]]*\]\(|<img [^>]*src=")([^\s)"]+\.png)', below)
    if not image:
        raise BookError("an image such as ![What it shows](picture.png) must follow")
    path = (page.path.parent / unquote(image[1])).resolve()
    if not path.is_relative_to(page.root):
        raise BookError(f"{image[1]} is outside the project")
    return path


def read(page: Page, mark: Mark) -> Sample:
    if mark.kind == "picture":
        mark.allow_only()
        return Sample(page, mark, commands.parse(page.root, mark.subject), image_under(page, mark))
    mark.allow_only("from", "lines", "status")
    if mark.subject:
        raise BookError("a sample's options follow semicolons, as in <!-- sample; lines: 5 -->")
    if not all(re.fullmatch(r"[1-9]\d*", count) for count in mark.values("lines")):
        raise BookError("'lines' takes a number from 1")
    fence = page.fence_under(mark.line)
    if not (fence and fence.language == "console" and fence.body and fence.body[0][:2] == "$ "):
        raise BookError("a console block that starts with '$ ./run' must follow")
    return Sample(page, mark, commands.parse(page.root, fence.body[0][2:]), fence)


def read_all(chosen: list[tuple[Page, Mark]]) -> list[Sample]:
    found = []
    for page, mark in chosen:
        try:
            found.append(read(page, mark))
        except BookError as error:
            raise BookError(f"{page.at(mark.line)}: {error}") from None
    return found


def check(_root: Path, book: list[Page]) -> Iterator[str]:
    """All that can be known without running. The link check finds a missing picture."""
    for page, mark in marks(book):
        try:
            target = read(page, mark).target
            if isinstance(target, Fence) and len(target.body) == 1:
                raise BookError("the sample is empty: ./run book samples fills it in")
        except BookError as error:
            yield f"{page.at(mark.line)}: {error}"


def take(sample: Sample, runner: Runner) -> Outcome:
    outcome = runner.run(sample.command, screenshot=isinstance(sample.target, Path))
    expected = (sample.mark.values("status") or ["0"])[0]
    if outcome.status != expected:
        raise BookError(f"{sample.page.at(sample.mark.line)}: {sample.command.text} ended with "
                        f"status {outcome.status}, not {expected}:\n{outcome.output}")
    return outcome


def excerpt(sample: Sample, runner: Runner, output: str) -> list[str]:
    """The console block's contents: the command, and the chosen lines with no local paths."""
    output = output.replace(str(runner.programs.parent), "build")
    for tree in (runner.programs.parents[1] / "source", sample.page.root):
        output = output.replace(f"{tree}/", "")
    lines = [line.rstrip() for line in output.strip("\n").splitlines()]
    for text in sample.mark.values("from"):
        while lines and text not in lines[0]:
            del lines[0]
        if not lines:
            raise BookError(f"{sample.page.at(sample.mark.line)}: no line of the output "
                            f"contains '{text}':\n{output}")
    for count in sample.mark.values("lines"):
        del lines[int(count):]
    return [f"$ {sample.command.text}", *lines]


def graphics_stack() -> str:
    """Everything outside the project that decides what the programs print."""
    if not shutil.which("dpkg-query"):
        return "unknown\n"
    packages = subprocess.run(
        ["dpkg-query", "--show", "--showformat=${Package} ${source:Upstream-Version}\n",
         "libglfw3", "libvulkan1", "mesa-vulkan-drivers", "vulkan-validationlayers"],
        capture_output=True, text=True).stdout
    folders = [Path("/usr/share"), Path("/usr/local/share"), Path("/etc"),
               Path.home() / ".local/share"]
    manifests = sorted(path.name for folder in folders for path in folder.glob("vulkan/*.d/*"))
    gpu = "a GPU" if Path("/dev/dri").exists() else "no GPU"
    return packages + "".join(f"{line}\n" for line in [*manifests, gpu])


def remake(root: Path, samples: list[Sample], runner: Runner) -> None:
    """Writes nothing until every command has run."""
    files = {root / STACK_FILE: graphics_stack().encode()}
    bodies: dict[Path, list[tuple[Fence, list[str]]]] = {}
    for sample in samples:
        outcome = take(sample, runner)
        if isinstance(sample.target, Fence):
            bodies.setdefault(sample.page.path, []).append(
                (sample.target, excerpt(sample, runner, outcome.output)))
        elif outcome.screenshot:
            files[sample.target] = outcome.screenshot
        else:
            raise BookError(f"{sample.command.text} saved no screenshot")
    pages = {sample.page.path: sample.page for sample in samples}
    for path, page in pages.items():
        if read_text(path).splitlines() != page.lines:
            raise BookError(f"{path} changed while the samples ran: try again")
    for path, page in pages.items():
        page.rewrite(bodies.get(path, []))
    for path, contents in files.items():
        replace_file(path, contents)


def on_original_stack(root: Path) -> bool:
    recorded = root / STACK_FILE
    return recorded.is_file() and read_text(recorded) == graphics_stack() != "unknown\n"


def same_picture(first: bytes, second: bytes) -> bool:
    return first == second or pictures.alike(pictures.decode(first), pictures.decode(second))


def drift(samples: list[Sample], runner: Runner, compare: bool) -> Iterator[str]:
    """Runs every command. Results can be compared only on the stack that made the samples."""
    def steady(lines: list[str]) -> list[str]:
        return [" ".join(VARYING.sub("#", line).split()) for line in lines]

    for sample in samples:
        where = sample.page.at(sample.mark.line)
        try:
            outcome = take(sample, runner)
            if not compare:
                continue
            if isinstance(sample.target, Fence):
                fresh = excerpt(sample, runner, outcome.output)
                changes = "\n".join(difflib.unified_diff(
                    steady(sample.target.body), steady(fresh), "book", "program", lineterm=""))
                if changes:
                    yield f"{where}: stale sample: ./run book samples remakes it\n{changes}"
            elif not (outcome.screenshot and sample.target.is_file()
                      and same_picture(sample.target.read_bytes(), outcome.screenshot)):
                yield f"{where}: stale picture: ./run book samples remakes it"
        except BookError as error:
            yield str(error)
