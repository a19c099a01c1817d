"""The verdicts as JUnit XML, which CI services can show: a test case for each machine."""

from __future__ import annotations

import re
from pathlib import Path
from xml.etree import ElementTree

from .report import evidence, remarks
from .verdicts import Verdict


def legal(text: str) -> str:
    """A program can print characters that XML cannot hold."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "?", text)


def discard_old_report(path: Path) -> None:
    """Before anything can go wrong, or it would pass for this run's. Only if it is a report: with
    the file's name left out, `--junit` takes the program's."""
    if path.is_file() and re.match(rb"\s*(<\?xml|<testsuite)", path.read_bytes()):
        path.write_bytes(b"")


def write_junit(path: Path, program: str, verdicts: list[Verdict], ordinary: Verdict,
                skipped: list[str]) -> None:
    failures = sum(not verdict.passed for verdict in verdicts)
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root, "testsuite", name="ff-check", tests=str(len(verdicts) + len(skipped)),
        failures=str(failures), errors="0", skipped=str(len(skipped)))

    def add_case(name: str) -> ElementTree.Element:
        return ElementTree.SubElement(suite, "testcase", classname=legal(program), name=name)

    for verdict in verdicts:
        case = add_case(verdict.machine.name)
        if not verdict.passed:
            failure = ElementTree.SubElement(case, "failure",
                                             message=legal(evidence(verdict, ordinary, False)))
            failure.text = legal("\n".join(f"{id}: {text}" for id, text in verdict.errors.items()))
        gaps = "".join(f"Not judged: {gap}.\n" for gap in verdict.not_judged)
        ElementTree.SubElement(case, "system-out").text = legal(gaps + verdict.run.output[-4000:])
    for name in skipped:
        ElementTree.SubElement(add_case(name), "skipped")
    if paragraphs := remarks(verdicts):
        ElementTree.SubElement(suite, "system-out").text = legal("\n\n".join(paragraphs))
    path.write_bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
