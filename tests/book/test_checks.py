"""Each check that needs no build passes a correct book, and fails one with a single fault."""

import os
import random

import tiny_book
import tool
from harness import case
from tiny_book import FIRST, LATER, MAIN, MEND, PAGE, PRACTICE, STEPS, edit

import patches
from checks import CHECKS
from pages import read_book

# For each check: a file, some text in it, what replaces that, and the complaint to expect.
FAULTS = {
    "listings": [
        (MAIN, "int status = 0", "int status = 1", "stale copy of 'status'"),
        (PAGE, "const int queues = 1;", "const int queues = 2;", "stale copy of 'count'"),
        (MAIN, "// [report]", "", "missing region 'report'"),
        (MAIN, "// [end]", "// [rest]", "unused region 'rest'"),
        (PAGE, '[count.hpp](count.hpp "count")', "", "unlinked cpp block"),
        (PAGE, "```mermaid", "```glsl", "unlinked glsl block"),
        (PAGE, "```mermaid", "```c++", "name this block's language"),
        (PAGE, "```cpp", "```glsl", "belongs in a cpp block"),
        (PAGE, "(count.hpp ", "(gone.hpp ", "gone.hpp does not exist"),
        ("CMakeLists.txt", "chapter(01", "# chapter(01", "main.cpp is not compiled"),
        (MAIN, '#include "count', '// #include "count', "count.hpp is not compiled"),
    ],
    "calls": [
        (MAIN, "return status;", "vkDeviceWaitIdle();", "calls vkDeviceWaitIdle"),
        (MAIN, "return status;", "PFN_vkQueueSubmit submit;", "calls vkQueueSubmit"),
        ("chapters/09_many/ours.cpp", "vkCreateInstance", "vkQueueSubmit", "calls vkQueueSubmit"),
    ],
    "links": [
        (PAGE, "../../README.md", "../README.md", "broken link"),
        (PAGE, "../../README.md#tiny", "../../../RED", "broken link"),
        (PAGE, "#tiny", "#small", "broken anchor"),
        (PAGE, "#L3", "#L300", "broken anchor"),
        (PAGE, "## The VkInstance again", "", "broken anchor"),
        (PAGE, "See", "![A picture](gone.png)", "broken link gone.png"),
        (PAGE, "See", "[See][nowhere]", "[nowhere] is not defined"),
    ],
    "names": [
        (PAGE, "See", "vkCreateWindow", "vkCreateWindow is not"),
        (PAGE, "See", "`VkSwapChainKHR`", "VkSwapChainKHR is not"),
        (PAGE, "See", "**VK_PRESENT_MODE_FIFO**", "VK_PRESENT_MODE_FIFO is not"),
        (PAGE, "vkCmd*", "vkCommand*", "vkCommand* is not"),
        (PAGE, "    VkQueue", "    VkQueues", "VkQueues is not"),
        (PAGE, "VkDevice.html", "VkDevise.html", "no reference page for VkDevise"),
        (PAGE, "refpages/source/", "", "not the form"),
    ],
    "signatures": [
        (PAGE, "const VkAllocationCallbacks*", "VkAllocationCallbacks*", "do not declare"),
        (PAGE, "void vkDestroyDevice", "VkResult vkDestroyDevice", "do not declare"),
    ],
    "experiments": [
        (MAIN, "int status = 0;", "int status{};", "no line reads 'int status = 0;'"),
        (MAIN, "return status;", "int status = 0;", "matches 2 places"),
        (PAGE, "+int status = 3;", "@@\n-int status = 0;", "overlap"),
        (PAGE, "--- chapters/01_tiny/main.cpp", "--- gone.cpp", "does not exist"),
        (PAGE, "--- chapters/01_tiny/dozen.hpp", "--- ../dozen.hpp", "outside the project"),
        (PAGE, "+abort();", "", "changes nothing"),
        (PAGE, "```mermaid", "```diff", "belongs to no mistake"),
        (PAGE, "<details>", "", "fold the exercise's solution"),
        (PAGE, "complain; status: 3", "complain", "must say how it ends"),
        (PAGE, "status: 3 ", "status: bad ", "status 'bad'"),
        (PAGE, "status: 3 ", "state: 3 ", "unknown option 'state'"),
        (PAGE, "1,0=FE0101", "1,0=red", "X,Y=RRGGBB"),
        (PAGE, "give-up", "complain", "already taken"),
        (PAGE, "$ ./run 01\n", "$ ./run 7\n", "no chapter 7"),
        (PAGE, "$ ./run 01\n", "$ ./run 1 | head\n", "no pipes"),
        (PAGE, "$ ./run 01\n", "", "must start with a command"),
    ],
    "samples": [
        (PAGE, "built from chapters/01_tiny/main.cpp\n1 queues, 16 GiB\n", "", "sample is empty"),
        (PAGE, "<!-- sample -->", "<!-- sample -->\nProse.", "must follow"),
        (PAGE, "<!-- sample -->", "<!-- sample; lines: few -->", "takes a number"),
        (PAGE, "<!-- sample -->", "<!-- picture: ./run 1 -->", "must follow"),
    ],
    "steps": [
        ("by_hand/greet.cpp", "hello", "goodbye", "not what the steps make"),
        (STEPS, "    greet();", "    wave();", "not what the steps make"),
        (STEPS, "<details>", "", "not what the steps make"),
        (STEPS, "function `main`", "function `mane`", "function mane is in 0 places"),
        (STEPS, "    old();", "    old();\n    old();", "'old();' is in 2 places"),
        (STEPS, "In `main()`", "In `greet()`", "'old();' is in 0 places"),
        (STEPS, "above the function", "near the function", "no step is worded"),
        (STEPS, "add:**", "add:** this", "all in bold"),
        (STEPS, "add:**", "add:**\n\nProse.", "a block must follow"),
        (STEPS, "```cpp", "```glsl", "cannot go in main.cpp"),
        (STEPS, "In `main.cpp`, above", "In `other.cpp`, above", "does not exist yet"),
        (STEPS, "above the function `main`, add", "the function `main` now reads", "this instead"),
        (PAGE, "See", "**Delete the file `main.cpp`.**\n\n", "must be folded"),
        ("README.md", "# Tiny", "**Delete the file `main.cpp`.**", "only a chapter"),
        ("chapters/09_many/dot.png", "An", "Another", "dot.png: not what the steps make"),
        (LATER, "[`dot.png`](dot.png)", "[`ours.cpp`](ours.cpp)", "only an asset"),
    ],
    "runs": [
        (STEPS, "<!-- run: hello -->", "", "nothing tests this run"),
        (STEPS, "by_hand\nhello", "by_hand", "promises nothing"),
        (STEPS, "$ ./by_hand", "$ ./by_hand | head", "no pipes"),
        (STEPS, "$ ./by_hand", "$ ./other", "must start with"),
        (STEPS, "run: hello", "run: hello; status: bad", "none of a number"),
        (STEPS, "run: hello", "run", "needs a name"),
        (LATER, " greet.cpp)", ")", "does not name greet.cpp"),
        (LATER, " greet.cpp)", " greet.cpp a.vert)", "names a.vert, which does not exist"),
        (PRACTICE, "--- main.cpp", "--- by_hand/main.cpp", "whose files have no folder"),
        (PRACTICE, '-puts("hello");', '-puts("again");', "does not apply"),
        (PRACTICE, "mistake: two", "mistake: one", "already taken"),
        (MEND, "**Symptom.**", "", "starts '**Symptom.**'"),
        (MEND, "bug: 1", "bug: first", "has a number"),
        (MEND, "<details>", "", "fold the bug's solution"),
    ],
    "portraits": [
        (LATER, "with: one", "with: none", "is called 'none'"),
        (LATER, "0,0,2,2", "0,0,2", "'crop' takes"),
        (LATER, "![A dot](dot.png)", "", "must follow"),
    ],
    "words": [
        (FIRST, "[The tour]", "word " * 1200, "with nothing to run, since"),
        (PRACTICE, "<!-- mistake: two", "word " * 1200 + "\n<!-- mistake: two", "nothing to run"),
        (PRACTICE, "[Next", "word " * 2500 + "[Next", "words on one page"),
        (FIRST, "[Next", "[Then", "never runs"),
    ],
    "path": [
        (FIRST, "[Next: Write", "[Then write", "link leads here"),
        (PRACTICE, "[Next", "[Then", "Next must lead to ../09_many/README.md"),
        (MEND, "<!-- bug: 2", "[Next: Top](../../README.md)\n<!-- bug: 2", "last page can have no"),
        (FIRST, "[The tour](everywhere.md)", "", "links to its everywhere.md"),
        (FIRST, "(write.md)", "(everywhere.md)", "belongs beside the path"),
        (PAGE, "[Back to", "[Next: to", "beside the path can have no Next"),
        ("chapters/09_many/everywhere.md", "[More](more.md)", "", "no link from its everywhere"),
        (STEPS, "    greet();", "    ff::greet();", "names ff::"),
        (PRACTICE, "$ ./by_hand", "$ ./run 1", "needs the chapter's program"),
    ],
    "practice": [
        (PRACTICE, "mistake: two", "variation: two", "at least two mistakes, not 1"),
        (PRACTICE, "exercise: three", "variation: three", "at least two exercises, not 1"),
        (PRACTICE, "<!-- run: again -->", "", "at least two exercises, not 1"),
        (MEND, "<!-- bug: 2 -->", "", "two or three bugs"),
        (STEPS, "[Next", "[Then", "has no from-memory.md"),
        (PRACTICE, "### `greet`", "", "name the function"),
        (PRACTICE, "### `greet`", "### `old`", "has no function old"),
    ],
}


@case(each=list(CHECKS), display=False)
def can_fail(t, check):
    for file, old, new, complaint in FAULTS[check]:
        root = tiny_book.write(t)
        assert list(CHECKS[check](root, read_book(root))) == []
        edit(root / file, old, new)
        problems = list(CHECKS[check](root, read_book(root)))
        assert any(complaint in problem for problem in problems), (complaint, problems)


@case(display=False)
def validation_ids_are_checked_where_there_is_a_registry(t):
    root = tiny_book.write(t)
    (t.tmp / "sdk/include/vulkan").mkdir(parents=True)
    (t.tmp / "sdk/include/vulkan/vulkan_core.h").write_text("")
    os.environ["FF_VULKAN_INCLUDE"] = str(t.tmp / "sdk/include")
    (root / PAGE).write_text("VUID-vkReal-00001 and VUID-vkReal-00002.")
    assert list(CHECKS["names"](root, read_book(root))) == []

    (t.tmp / "sdk/share/vulkan/registry").mkdir(parents=True)
    (t.tmp / "sdk/share/vulkan/registry/validusage.json").write_text(
        '[{"vuid": "VUID-vkReal-00001"}]')
    (problem,) = CHECKS["names"](root, read_book(root))
    assert "VUID-vkReal-00002 is not" in problem


@case(display=False)
def rewriting_mends_a_stale_copy_and_nothing_else(t):
    root = tiny_book.write(t)
    edit(root / MAIN, "    int status = 0;", "    int status = 0;\n\n    if (status)\n        ;")
    edit(root / PAGE, "const int queues = 1;\n```", "```")
    spoilt = (root / PAGE).read_bytes()
    assert f"{PAGE}:10: stale copy" in tool.run(t, root, "--check", status=1).stderr
    assert (root / PAGE).read_bytes() == spoilt

    tool.run(t, root)
    assert (root / PAGE).read_text() == tiny_book.FILES[PAGE].replace(
        "  int status = 0;\n", "  int status = 0;\n\n  if (status)\n      ;\n")
    assert "Rewrote" not in tool.run(t, root).stdout


@case(display=False)
def bad_input_gets_a_plain_error(t):
    root = tiny_book.write(t)
    assert "01/complain" in tool.run(t, root, "try", "nothing", status=1).stderr
    assert "stands alone" in tool.run(t, root, "try", "--check", status=2).stderr
    assert "no chapter 7" in tool.run(t, root, "words", "7", status=1).stderr
    edit(root / MAIN, "[status]", "[report]")
    assert "a second region" in tool.run(t, root, "--check", status=1).stderr
    (root / "README.md").write_text("```text\n")
    assert "README.md:1: this fence is never closed" in tool.run(t, root, status=1).stderr
    (root / "README.md").write_bytes(b"\xff")
    assert "not UTF-8" in tool.run(t, root, status=1).stderr


@case(display=False)
def any_edit_survives_the_trip_through_a_diff(t):
    """Whatever the indentation, and wherever the region markers fall."""
    generator = random.Random(1)
    for _ in range(500):
        indent = " " * generator.choice([0, 4, 8])
        hunk = [(generator.choice(" -+"), " " * generator.choice([0, 4]) + f"line {number};")
                for number in range(generator.randint(0, 8))]
        hunk.insert(generator.randint(0, len(hunk)), (generator.choice(" -"), "anchor;"))
        before, after = (["top;", *(indent + text for sign, text in hunk if sign != other), "end;"]
                         for other in "+-")
        before.insert(generator.randint(0, len(before)), "// [marker]")
        result = patches.apply_hunks("\n".join(before), [hunk]).splitlines()
        result.remove("// [marker]")
        assert result == after
