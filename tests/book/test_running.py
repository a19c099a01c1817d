"""The checks that build and run can fail too. These cases use the tiny book, and no Vulkan."""

import os
import signal
import sys

import tiny_book
import tool
from harness import case
from tiny_book import MAIN, PAGE, edit

import samples
from commands import Runner
from pages import read_book

# The tool starts its own X server.
tool_case = case(labels=["x11"], display=False)
slow_tool_case = case(labels=["x11", "slow"], display=False)

# An experiment, some text in its page, what replaces that, and the complaint to expect.
FALSE_CLAIMS = [
    ("complain", "... over", "... under", "not found, or out of order: error"),
    ("complain", "device-00378", "device-00379", "not found, or out of order: error"),
    ("complain", "... over", "... over\nbuilt from", "out of order: built from"),
    ("complain", "status: 3 ", "status: 1|hang ", "the status is 3, not 1 or hang"),
    ("complain", "+int status = 3;", "+int status = ;", "the status is build-fails"),
    ("more", "12 queues", "2 queues", "not found, or out of order: 2 queues"),
    ("more", "12 queues", "queues", "this proves nothing"),
    ("red", "FE0101", "F00000", "pixel 1,0 is FF0000, not F00000"),
    ("red", "1,0=", "2,0=", "outside the 2x1 picture"),
    ("red", "1,0=FE0101", "0,0=000000", "this proves nothing"),
]


@slow_tool_case
def true_claims_pass_and_false_ones_fail(t):
    root = tiny_book.write(t)
    assert tool.run(t, root, "try", "1").stdout.count("\nok 01/") == 9
    assert all((root / name).read_text() == text for name, text in tiny_book.FILES.items())
    for name, old, new, complaint in FALSE_CLAIMS:
        edit(tiny_book.write(t) / PAGE, old, new)
        assert complaint in tool.run(t, root, "try", name, status=1).stdout


@slow_tool_case
def a_hang_or_a_failed_build_can_be_the_evidence(t):
    root = tiny_book.write(t)
    edit(root / PAGE, "3|crash", "hang")
    edit(root / PAGE, "+abort();", "+pause();")
    edit(root / PAGE, "Abort\n", "")
    edit(root / PAGE, "exercise: more", "exercise: more; status: build-fails")
    edit(root / PAGE, "queues = 12", "queues = twelve")
    edit(root / PAGE, "12 queues", "dozen.hpp:1...'twelve'")
    output = tool.run(t, root, "try", "1/give-up", "01_tiny/more").stdout
    assert "[status: hang]" in output and "[status: build-fails]" in output


@tool_case
def a_killed_run_leaves_nothing_for_the_next(t):
    root = tiny_book.write(t)
    copy = root / "build/book-workshop/source"
    edit(root / PAGE, "+const int queues = 12;", "+const int queues = 12;\n"
         "--- chapters/01_tiny/main.cpp\n+pause();\n return status;")
    t.env["TMPDIR"] = str(t.tmp)  # where the victim's litter is swept up
    victim = t.start(sys.executable, "-B", tool.FOLDER, "--root", root, "try", "more")
    victim.wait_until((copy / "chapters/01_tiny/dozen.hpp").exists, "the diff to be applied")
    waiting = t.start(sys.executable, "-B", tool.FOLDER, "--root", root, "try", "complain")
    os.killpg(victim.pid, signal.SIGKILL)
    assert "ok 01/complain" in waiting.wait().stdout
    assert not (copy / "chapters/01_tiny/dozen.hpp").exists()


@tool_case
def samples_are_remade_and_their_drift_is_noticed(t):
    def drift(compare=True):
        runner = Runner(root / "build/book-workshop/build/bin", t.env)
        marks = samples.marks(read_book(root))
        return "\n".join(samples.drift(samples.read_all(marks), runner, compare))

    root = tiny_book.write(t)
    edit(root / PAGE, "1 queues, 16 GiB", "something else")
    front = root / "README.md"
    front.write_text("<!-- picture: ./run 1 -->\n![Blue](blue.png)\n"
                     "<!-- sample; from: queues -->\n```console\n$ ./run 1\n```\n"
                     "<!-- sample; lines: 1 -->\n```console\n$ ./run 1\n```\n")
    tool.run(t, root, "samples", "1", "README")
    assert (root / PAGE).read_text() == tiny_book.FILES[PAGE]
    assert "1\n1 queues, 16 GiB\n```" in front.read_text() and "cpp\n```" in front.read_text()
    assert (root / "blue.png").read_bytes() == tiny_book.png((0, 0, 255))

    edit(root / PAGE, "\n1 queues, 16 GiB", "\n1 queues, 7.5 GiB")
    assert drift() == ""
    edit(root / PAGE, "\n1 queues, 7.5", "\n2 queues, 7.5")
    (root / "blue.png").write_bytes(tiny_book.png((0, 0, 250)))
    assert "stale sample" in drift() and "stale picture" in drift()
    assert drift(compare=False) == ""

    edit(root / MAIN, "int status = 0", "int status = 1")
    assert "ended with status 1" in tool.run(t, root, "samples", "1", status=1).stderr
    assert "2 queues, 7.5" in (root / PAGE).read_text()
    assert "ended with status 1" in drift(compare=False)
