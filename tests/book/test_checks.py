"""Each check that needs no build passes a correct book, and fails one with a single fault."""

import json
import os
import random

import tiny_book
import tool
from harness import case
from tiny_book import MAIN, PAGE, STEPS, edit

import patches
import steps
from checks import CHECKS
from pages import Fence, read_book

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
        (PAGE, "<!-- mistake: give-up; status: 3|crash -->", "", "at least two mistakes"),
        (PAGE, "<!-- exercise: more -->", "", "two or three exercises"),
        (PAGE, "```mermaid", "```diff", "belongs to no mistake"),
        (PAGE, "<details>", "", "fold the exercise's solution"),
        (PAGE, "complain; status: 3", "complain", "must say how it ends"),
        (PAGE, "status: 3 ", "status: bad ", "status 'bad'"),
        (PAGE, "status: 3 ", "state: 3 ", "unknown option 'state'"),
        (PAGE, "1,0=FE0101", "1,0=red", "X,Y=RRGGBB"),
        (PAGE, "give-up", "complain", "already taken"),
        (PAGE, "$ ./run 01\n", "$ ./run 9\n", "no chapter 9"),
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
        ("by_hand/main.cpp", "hello", "goodbye", "not what the steps make"),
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
        (PAGE, "[Next: Write", "[Then write", "link leads here"),
    ],
    "runs": [
        (STEPS, "<!-- run: hello -->", "", "nothing tests this run"),
        (STEPS, "by_hand\nhello", "by_hand", "promises nothing"),
        (STEPS, "$ ./by_hand", "$ ./by_hand | head", "must start with"),
        (STEPS, "run: hello", "run: hello; status: bad", "not a number"),
        (STEPS, "run: hello", "run", "needs a name"),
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


@case(display=False)
def each_form_of_step_puts_its_block_where_it_says(t):
    start = ["a;", "", "// Why.", "void f(int,", "       int) {", "    b;", "}", "", "z;"]
    for words, first, last, replacement in [
        ("`f()`, at the top, add:", 5, 5, ["new"]),
        ("`f()`, at the end, add:", 6, 6, ["new"]),
        ("`f()`, before the line `b;`, add:", 5, 5, ["new"]),
        ("`f()`, after the line `b;`, add:", 6, 6, ["new"]),
        ("`f()`, replace the line `b;` with:", 5, 6, ["new"]),
        ("`f()`, delete the line `b;`.", 5, 6, []),
        ("`main.cpp`, at the end, add:", 9, 9, ["", "new"]),
        ("`main.cpp`, above the function `f`, add:", 2, 2, ["new", ""]),
        ("`main.cpp`, replace the function `f` with:", 2, 7, ["new"]),
        ("`main.cpp`, delete the function `f`.", 2, 8, []),
        ("`main.cpp`, replace everything with:", 0, 9, ["new"]),
    ]:
        block = Fence("cpp", 1, "", ["new"], False) if replacement else None
        _, lines, new_lines = steps.follow({"main.cpp": start}, f"**In {words}**", block)
        assert lines == start[:first] + replacement + start[last:], words
        assert [lines[number - 1] for number in new_lines] == (["new"] if block else [])


@case(display=False)
def the_steps_are_listed_and_by_hand_is_remade(t):
    root = tiny_book.write(t)
    listed = json.loads(tool.run(t, root, "steps", "--json").stdout)
    assert [(step["line"], step["new_lines"]) for step in listed] == [
        (3, [1, 2, 3, 4, 5, 6, 7]), (15, [5, 6, 7]), (24, [10]), (34, [])]
    assert {(step["page"], step["file"]) for step in listed} == {(STEPS, "main.cpp")}
    (root / "by_hand/main.cpp").unlink()
    tool.run(t, root)
    assert (root / "by_hand/main.cpp").read_text() == listed[-1]["text"] == tiny_book.FILES[
        "by_hand/main.cpp"]
    assert "no chapter 7" in tool.run(t, root, "samples", "7", status=1).stderr
