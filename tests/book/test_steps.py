"""Each form of step does what it says, and refuses what it cannot do."""

import json

import tiny_book
import tool
from harness import case
from tiny_book import LATER, STEPS

import edits
import words
from pages import BookError, Fence, read_page

START = ["void f(int a = {},", "       int);", "", "// Why.", "void f(int,", "       int) { // }",
         "    b;", "    c;", "    d;", "    c;", "}", "",
         "struct S;", "struct S {", "    int e;", "};", "", "std::function<void()>* g() {}"]


def follow(instruction, **others):
    block = Fence("cpp", 1, "", ["new"], False) if instruction.endswith(":") else None
    files = {"main.cpp": ["main"], "a.hpp": START, "dot.png": b"", **others}
    return edits.follow(files, f"**{instruction}**", block)


@case(display=False)
def each_form_puts_its_block_where_it_says(t):
    for how, first, last, replacement in [
        ("`f()` in `a.hpp`, at the top, add:", 6, 6, ["new"]),
        ("`f()` in `a.hpp`, at the end, add:", 10, 10, ["new"]),
        ("`f()` in `a.hpp`, before the line `b;`, add:", 6, 6, ["new"]),
        ("`f()` in `a.hpp`, after the line `b;`, add:", 7, 7, ["new"]),
        ("`f()` in `a.hpp`, replace the line `b;` with:", 6, 7, ["new"]),
        ("`f()` in `a.hpp`, delete the line `b;`.", 6, 7, []),
        ("`f()` in `a.hpp`, replace the lines from `b;` to `c;` with:", 6, 8, ["new"]),
        ("`f()` in `a.hpp`, delete the lines from `d;` to `c;`.", 8, 10, []),
        ("`f()` in `a.hpp`, replace the body with:", 6, 10, ["new"]),
        ("`struct S` in `a.hpp`, at the end, add:", 15, 15, ["new"]),
        ("`a.hpp`, at the end, add:", 18, 18, ["", "new"]),
        ("`a.hpp`, above the function `f`, add:", 3, 3, ["new", ""]),
        ("`a.hpp`, below the function `f`, add:", 11, 11, ["", "new"]),
        ("`a.hpp`, below the struct `S`, add:", 16, 16, ["", "new"]),
        ("`a.hpp`, replace the function `f` with:", 3, 11, ["new"]),
        ("`a.hpp`, replace the struct `S` with:", 13, 16, ["new"]),
        ("`a.hpp`, delete the function `f`.", 3, 12, []),
        ("`a.hpp`, delete the function `g`.", 16, 18, []),
        ("`a.hpp`, replace everything with:", 0, 18, ["new"]),
    ]:
        edit = follow(f"In {how}")
        lines = edit.files["a.hpp"]
        assert lines == START[:first] + replacement + START[last:], how
        assert [lines[n - 1] for n in edit.changed["a.hpp"]] == ["new"] * bool(replacement)


@case(display=False)
def what_is_moved_leaves_one_file_and_ends_another(t):
    for what, moved, left in [
        ("the function `f`", START[3:11], START[:3] + START[12:]),
        ("the functions `g` and `f`", [START[17], "", *START[3:11]], START[:3] + START[12:16]),
        ("everything from the function `f` to the struct `S`", START[3:16], START[:3] + START[17:]),
        ("everything from the line `d;` to the line `c;`", START[8:10], START[:8] + START[10:]),
    ]:
        edit = follow(f"From `a.hpp`, move {what} to the end of `main.cpp`.")
        assert (edit.files["main.cpp"], edit.files["a.hpp"]) == (["main", "", *moved], left), what
        assert edit.changed["main.cpp"] == range(3, 3 + len(moved))
    assert "a.hpp" not in follow("Delete the file `a.hpp`.").files


@case(display=False)
def a_step_that_cannot_be_followed_says_why(t):
    for instruction, complaint in {
        "In `a.hpp`, delete the lines from `c;` to `d;`.": "'c;' is in 2 places",
        "In `a.hpp`, delete the lines from `d;` to `b;`.": "no line 'b;' comes after",
        "In `f()` in `a.hpp`, delete the lines from `d;` to `};`.": "no line '};' comes after",
        "In `g()` in `a.hpp`, at the top, add:": "all on one line",
        "In `f()`, at the top, add:": "function f is in 0 places",
        "In `a.hpp`, beside the struct `S`, add:": "no step is worded",
        "In `dot.png`, delete the line `x`.": "is an asset",
        "From `a.hpp`, move the function `f` to the end of `b.hpp`.": "b.hpp does not exist",
        "From `a.hpp`, move the function `f` to the end of `a.hpp`.": "to another",
        "From `a.hpp`, move a little to the end of `main.cpp`.": "no step is worded",
        "From `a.hpp`, move everything from the struct `S` to the function `f` to the end of "
        "`main.cpp`.": "comes before",
        "Delete the file `b.hpp`.": "does not exist",
        "Create `a.hpp`:": "exists already",
        "Create `../b.hpp`:": "one flat folder",
        "Copy [`gone.png`](gone.png) into your folder.": "must lead to a file",
    }.items():
        try:
            follow(instruction)
        except BookError as error:
            assert complaint in str(error), instruction
        else:
            raise AssertionError(instruction)


@case(display=False)
def the_steps_are_listed_and_by_hand_is_remade(t):
    root = tiny_book.write(t)
    listed = json.loads(tool.run(t, root, "steps", "--json").stdout)
    assert [(step["line"], step["new_lines"]) for step in listed if step["page"] == STEPS] == [
        (3, list(range(1, 10))), (17, [7, 8, 9]), (26, [12]), (32, []), (36, [])]
    assert [(step["file"], step["deleted"]) for step in listed if step["page"] == LATER][:5] == [
        ("greet.cpp", False), ("greet.cpp", False), ("main.cpp", False), ("old.hpp", False),
        ("old.hpp", True)]

    for name in ("main.cpp", "dot.png"):
        (root / "by_hand" / name).unlink()
    (root / "by_hand/old.hpp").write_text("")
    assert "old.hpp: no step makes this" in tool.run(t, root, "--check", status=1).stderr
    tool.run(t, root)
    assert {f"by_hand/{path.name}": path.read_text() for path in (root / "by_hand").iterdir()} == {
        name: text for name, text in tiny_book.FILES.items() if name.startswith("by_hand/")}


@case(display=False)
def only_what_is_read_counts_as_words(t):
    (t.tmp / "page.md").write_text(
        "# One\n<!-- not\nthis -->\n[two three](https://not.this 'nor this') · `<four>`\n"
        "[label]: https://not.this\n<details><summary>five</summary>\n\n"
        "```cpp\nsix = { seven }; // eight\n```\n</details>\n```mermaid\nnot this\n```\n")
    assert words.count(read_page(t.tmp, t.tmp / "page.md")) == 8
