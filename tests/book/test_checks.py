"""Each check that needs no build passes a correct book, and fails one with a single fault."""

import os
import random

import tiny_book
import tool
from harness import case
from tiny_book import MAIN, PAGE, edit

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
