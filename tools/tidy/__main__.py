"""Runs clang-tidy for tools/lint. Usage: python3 tools/tidy BUILD FILE...

Most of clang-tidy's time on a file goes on the system's headers. So files that are compiled alike
are joined end to end, and read as one. If that finds anything, each is read alone, and that is
the verdict: joining can make a fault of its own, and the messages should name the real files.
The static analyser always reads each alone, or it would spend its patience on calls between them.
"""

from __future__ import annotations

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ANALYSER, THE_REST = "--checks=-*,clang-analyzer-*", "--checks=-clang-analyzer-*"
# The name that a line defines, if it starts in the first column.
DEFINED = re.compile(r"^(?!namespace|TEST|using namespace)[A-Za-z\[][^\n(={;]*?[ *&]((?:\w+::)*\w+)"
                     r" *(?:[({=;\[]|: )", re.MULTILINE)
# A macro that configures a header would come too late for it, or reach the files that follow.
KEEPS_TO_ITSELF = re.compile(r"^#\s*(define \w+\s|include <(X11|GLFW/glfw3native))", re.MULTILINE)
# readability-duplicate-include forgets what it has seen at any #undef.
BETWEEN_FILES = "\n#undef FF_NEXT_FILE\n"


@dataclass
class Batch:
    flags: list[str]
    files: list[Path] = field(default_factory=list)
    names: set[str] = field(default_factory=set)


def flags_by_file(build: Path) -> dict[Path, list[str]]:
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        found[Path(entry["file"]).resolve()] = words[1:words.index("-o")]
    return found


def batches(build: Path, files: list[Path]) -> list[Batch]:
    """Two files that define the same name are kept apart. The longest batch comes first."""
    flags = flags_by_file(build)
    found: list[Batch] = []
    for path in files:
        code = path.read_text(encoding="utf-8")
        names = set(DEFINED.findall(code))
        own = [] if KEEPS_TO_ITSELF.search(code) else flags.get(path, [])
        batch = next((each for each in found if own and each.flags == own
                      and not each.names & names), None)
        if not batch:
            found.append(batch := Batch(own))
        batch.files.append(path)
        batch.names |= names
    return sorted(found, key=lambda each: -sum(path.stat().st_size for path in each.files))


def findings(*arguments: str | Path) -> str:
    result = subprocess.run(["clang-tidy", "--quiet", *arguments], stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")
    return result.stdout or "clang-tidy failed, and said nothing\n" if result.returncode else ""


def passes_as_one(batch: Batch) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder, "joined.cpp")
        joined.write_text(BETWEEN_FILES.join(path.read_text(encoding="utf-8")
                                             for path in batch.files), encoding="utf-8")
        folders = dict.fromkeys(f"-iquote{path.parent}" for path in batch.files)
        return not findings(f"--config-file={ROOT / '.clang-tidy'}", THE_REST, joined, "--",
                            *folders, *batch.flags)


def examine(build: Path, batch: Batch) -> str:
    def one_by_one(*checks: str) -> str:
        return "".join(findings(*checks, "-p", build, path) for path in batch.files)

    if len(batch.files) == 1:
        return one_by_one()
    if passes_as_one(batch):
        return one_by_one(ANALYSER)
    print(f"Reading {len(batch.files)} files of {batch.files[0].parent} one by one", flush=True)
    return one_by_one()


def main(build: Path, *files: Path) -> int:
    failed = False
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for found in pool.map(partial(examine, build), batches(build, list(files))):
            print(found, end="", flush=True)
            failed |= bool(found)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*(Path(word).resolve() for word in sys.argv[1:])))
