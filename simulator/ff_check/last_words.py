"""Finding, in all that a program printed, what it had to say about its end."""

from __future__ import annotations

import re
import textwrap

from .runs import Run

# The simulator, the loader and Mesa, and validation where a messenger repeats it.
OTHER_VOICES = re.compile(
    r"simulator: |\W*validation\b(?! layers? (requested|not|is|are|was))"
    r"|.*(Validation (Error|Warning|Information|Performance)|\b(VUID|SYNC|UNASSIGNED|SIMULATOR)-)"
    r"|(?-i:(ERROR|WARNING|INFO|DEBUG|LAYER|DRIVER)( \| [A-Z]+)+:|(LAYER|DRIVER):)"
    r"|.*(Loader Message|\b(loader|terminator)_\w+|layer library|not a conformant Vulkan)", re.I)
COMPLAINT = re.compile("error|fail|assert|what", re.I)


def messages(run: Run) -> list[str]:
    """Lines that are indented, or follow a colon, belong with the one before."""
    found: list[list[str]] = []
    is_a_list = False
    for line in run.output.splitlines():
        if not line.strip():
            is_a_list = False
        elif OTHER_VOICES.match(line) and not line[0].isspace():
            found.append([line])
            is_a_list = False
        elif found and (is_a_list or line[0].isspace() or repeats_validation(line, run)):
            found[-1].append(line)
        else:
            found.append([line])
            is_a_list = line.rstrip().endswith(":")
    return [" ".join(" ".join(lines).split()) for lines in found
            if not OTHER_VOICES.match(lines[0])]


def repeats_validation(line: str, run: Run) -> bool:
    return len(line) > 20 and line in run.validation_log


def last_words(run: Run) -> str:
    """The program's last complaint, or failing that its last message."""
    said = messages(run)[-8:]
    complaints = [message for message in said if COMPLAINT.search(message)]
    return shortened(["", *(complaints or said)][-1])


def shortened(text: str) -> str:
    """Long enough for any message but a runaway one, which the logs have whole."""
    return textwrap.shorten(text, 1500, placeholder=" [the log has the rest]")
