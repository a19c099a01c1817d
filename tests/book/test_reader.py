"""Building and watching the reader's project can pass, and can fail. No case here uses Vulkan."""

import os
import sys

import tiny_book
import tool
from harness import case, project, read_png
from tiny_book import LATER, MEND, edit

import portraits
from builder import Builder
from pages import read_book
from rehearsal import Rehearsal

slow = case(labels=["x11", "slow"], display=False)

# It paints its window, says what it is asked to, and changes colour while Left is held.
WINDOWED = """\
```sh
c++ main.cpp -o by_hand -lX11
```

**Create `main.cpp`:**

```cpp
#include <X11/Xlib.h>
#include <X11/keysym.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char** argv) {
    Display* x = XOpenDisplay(nullptr);
    Window window = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, 80, 60, 0, 0, 0);
    XMapWindow(x, window);
    unsigned long colour = 0x0000FF;
    for (int frame = 0; true; frame++) {
        XSetForeground(x, DefaultGC(x, 0), colour);
        XFillRectangle(x, window, DefaultGC(x, 0), 0, 0, 80, 60);
        XEvent event{};
        if (XPending(x) && XNextEvent(x, &event) == 0 && event.type == ClientMessage) {
            break;
        }
        if (event.type == KeyPress && XLookupKeysym(&event.xkey, 0) == XK_Left) {
            colour = 0xFFFFFF;
        }
        usleep(10000);
        // Each frame
    }
    puts(argc > 1 ? argv[1] : "closed");
}
```

"""


def claim(mark, evidence="", diff="", command="./by_hand"):
    diff = diff and f"```diff\n--- main.cpp\n // Each frame\n+{diff}\n```\n"
    return f"<!-- {mark} -->\n{diff}```console\n$ {command}\n{evidence}\n```\n"


TRUE = [
    claim("run: blue; pixel: 79,59=0000FF; key: Left", "a b", command="./by_hand 'a b'"),
    claim("variation: moving; moves", diff="colour++;"),
    claim("variation: late", "late", diff='if (frame == 150) puts("late");'),
    claim("mistake: named; status: 0", "VUID-x-1", diff='if (!frame) puts("VUID-x-1");'),
    claim("mistake: frozen; status: hang; pixel: 1,1=0000FF", diff="if (frame == 2) pause();"),
    claim("mistake: crash; status: crash", "Illegal", diff="if (frame == 9) __builtin_trap();"),
    claim("mistake: typo; status: build-fails", "main.cpp...nothing", diff="nothing();"),
    claim("run: killed; ctrl-c; status: 130", "^C"),
    claim("variation: in-order; ctrl-c", "ready\n^C\nclosed",
          diff='static volatile int stop; signal(SIGINT, [](int) { stop = 1; }); if (stop) break; '
               'if (frame == 9) puts("ready");'),
    claim("variation: loaded; pixel: 1,1=00FF00", "landed", command="./by_hand --model a --model b",
          diff='if (frame == 150) { puts("landed"); colour = 0x00FF00; }'),
]
FALSE = {
    "pixel 1,1 is 0000FF, not FF0000": claim("run: a; pixel: 1,1=FF0000"),
    "the picture does not move": claim("run: b; moves"),
    "the key Right changes nothing": claim("run: c; key: Right"),
    "no key is called 'Lft'": claim("run: d; key: Lft"),
    "moves with no key down": claim("variation: e; key: Left", diff="colour++;"),
    "promise a pixel that holds": claim(
        "variation: f; pixel: 1,1=0000FF",
        diff="colour = frame < 220 ? 255 ^ ((frame | frame << 6 | frame << 12) & 0x30303) : 0;"),
    "validation complains, and the text does not say so: VUID-x-1": claim(
        "mistake: g; status: 0", "oh", diff='if (!frame) puts("oh VUID-x-1");'),
    "this proves nothing": claim("mistake: h; status: 0; pixel: 1,1=0000FF", "closed", diff="{}"),
    "the compiler warns": claim("variation: i; moves", diff="int unused; colour++;"),
    "the status is 4, not 0": claim("variation: j", diff="return 4;"),
}


def windowed(t, text):
    root = t.tmp / "book"
    (root / "chapters/01_window").mkdir(parents=True, exist_ok=True)
    (root / "chapters/01_window/README.md").write_text(WINDOWED + text)
    return root


@slow
def what_a_window_does_is_seen(t):
    root = windowed(t, "".join(TRUE))
    assert tool.run(t, root, "try", timeout=280).stdout.count("\nok 01/") == len(TRUE)
    assert read_png(root / "build/book-pictures/01-blue.png").colours() == {(255, 255, 255)}


@slow
def what_it_does_not_do_is_missed(t):
    output = tool.run(t, windowed(t, "".join(FALSE.values())), "try", status=1, timeout=280).stdout
    for complaint, trial in zip(FALSE, output.split("== ")[1:]):
        assert complaint in trial
    assert output.endswith("Failed: " + ", ".join(f"01/{name}" for name in "abcdefghij") + "\n")


@case(labels=["x11", "slow"])
def pictures_are_made_and_their_drift_is_noticed(t):
    def drift():
        book = read_book(root)
        rehearsal = Rehearsal(Builder(book, root / "build"), t.env, project.executable)
        return [problem for each in portraits.marks(book)
                for problem in portraits.drift(book, *each, rehearsal, True)]

    root = windowed(t, "<!-- picture: ./by_hand -->\n![Blue](blue.png)\n"
                    + claim("mistake: red; status: 0", diff="colour = 0xFF0000;")
                    + "<!-- picture: ./by_hand; with: red; crop: 5,5,7,3 -->\n![Red](red.png)\n")
    tool.run(t, root, "samples", "1")
    blue, red = (root / f"chapters/01_window/{name}.png" for name in ("blue", "red"))
    assert read_png(blue) == (40, 30, b"\0\0\xff" * 1200)
    assert read_png(red) == (7, 3, b"\xff\0\0" * 21)
    assert drift() == []
    edit(root / "chapters/01_window/README.md", "0x0000FF", "0x0000F0")
    (problem,) = drift()
    assert "stale picture" in problem


@case(labels=["x11"], display=False)
def vma_and_descriptor_indexing_are_asked_for_only_by_code_that_uses_them(t):
    root = tiny_book.write(t)
    t.env.update(FF_VMA=str(t.tmp), FF_CURRENT=str(t.tmp / "no rig"), VK_DRIVER_FILES="none")
    (t.tmp / "vk_mem_alloc.h").write_text('#define puts(text) puts(text " from VMA")')
    edit(root / LATER, "#include <stdio.h>\n",
         "#include <stdio.h>\n#include <vk_mem_alloc.h> // No runtimeDescriptorArray yet\n")
    assert "hello from VMA" in tool.run(t, root, "try", "9/split").stdout
    (t.tmp / "vk_mem_alloc.h").write_text('#define puts(text) puts(text " upgraded")')
    assert "hello upgraded" in tool.run(t, root, "try", "9/split").stdout
    edit(root / LATER, "// No runtimeDescriptorArray yet", "\nbool runtimeDescriptorArray;")
    assert "./run platform current" in tool.run(t, root, "try", "9/split", status=1).stdout


@slow
def a_bug_must_show_and_must_fail_the_check(t):
    root = tiny_book.write(t)
    t.env["FF_BOOK_PROGRAMS"] = str(t.tmp)
    (t.tmp / "ff-check").write_text("import sys; sys.exit(sys.argv[-4:-2] == ['--chapter', '9'])")
    assert tool.run(t, root, "try", "9").stdout.count("\nok 09/") == 7
    (t.tmp / "ff-check").write_text("")
    assert "must fail with status 1" in tool.run(t, root, "try", "9/bug-1", status=1).stdout


@case(display=False)
def mine_hides_a_bug_and_gives_its_symptom(t):
    root = tiny_book.write(t)
    said = tool.run(t, root, "mine", 9, "broken", "--bug", 2).stdout
    assert said.endswith("\nSymptom: It says\nbug2.\n") and "build/by_hand" in said
    assert "bug2" in (t.tmp / "broken/greet.cpp").read_text()
    assert (t.tmp / "broken/dot.png").read_bytes() == tiny_book.FILES["by_hand/dot.png"].encode()
    assert "Choose from 1, 2" in tool.run(t, root, "mine", 9, "no", "--bug", 3, status=1).stderr
    assert "It has none" in tool.run(t, root, "mine", 1, "no", "--bug", 1, status=1).stderr
    assert not (t.tmp / "no").exists()


@case(display=False)
def one_chapter_can_be_worked_on_while_another_is_broken(t):
    root = tiny_book.write(t)
    assert "./by_hand" in tool.run(t, root, "mine", 1, "start").stdout
    edit(root / tiny_book.STEPS, "function `main`", "function `mane`")
    assert "function mane" in tool.run(t, root, "--check", 9, status=1).stderr
    tool.run(t, root, "--check", 9, "--from", "start")
    tool.run(t, root, "mine", 9, "end", "--from", "start")
    assert sorted(os.listdir(t.tmp / "end")) == sorted(os.listdir(root / "by_hand"))
    edit(root / MEND, "**Symptom.**", "")
    assert "Symptom" in tool.run(t, root, "--check", 9, "--from", "start", status=1).stderr
    assert "needs one chapter" in tool.run(t, root, "try", "--from", "start", status=2).stderr
    assert "no main.cpp" in tool.run(t, root, "words", 9, "--from", ".", status=1).stderr
    assert f"to the run at {os.path.basename(LATER)}:" in tool.run(t, root, "words", 9).stdout


@case(labels=["x11", "slow"], display=False)
def only_what_changed_is_compiled_again(t):
    def compiled(changes):
        files.update(changes)
        log.write_text("")
        built = builder.build(files, 9, t.tmp / str(len(os.listdir(t.tmp))))
        shader = (built.program.parent / "a.comp.spv").read_bytes()
        return log.read_text().split(), t.run(built.program).stdout, shader

    log, spy = t.tmp / "log", t.tmp / "spy"
    spy.write_text(f"#!{sys.executable}\nimport os, sys\n"
                   f"print(*(word for word in sys.argv if word.endswith('.cpp')), "
                   f"file=open({str(log)!r}, 'a'), flush=True)\n"
                   f"os.execv({project.COMPILER!r}, [{project.COMPILER!r}, *sys.argv[1:]])\n")
    spy.chmod(0o755)
    builder = Builder(read_book(tiny_book.write(t)), t.tmp, str(spy))
    files = {"main.cpp": ["#include <stdio.h>", "int f();", 'int main() { printf("%d", f()); }'],
             "f.cpp": ['#include "outer.hpp"', "int f() { return N; }"],
             "outer.hpp": ['#include "inner.hpp"'], "inner.hpp": ["#define N 1"],
             "a.comp": ["#version 450", "#extension GL_GOOGLE_include_directive : require",
                        '#include "size.glsl"', "void main() {}"],
             "size.glsl": ["layout(local_size_x = 1) in;"]}
    names, output, shader = compiled({})
    assert (names, output) == (["f.cpp", "main.cpp"], "1")
    assert compiled({}) == ([], "1", shader)
    assert compiled({"inner.hpp": ["#define N 2"]}) == (["f.cpp"], "2", shader)
    assert compiled({"size.glsl": ["layout(local_size_x = 2) in;"]})[2] != shader

    # Both ways of configuring glm must reach the precompiled header.
    near = ["#include <glm/gtc/matrix_transform.hpp>", "#define N int(glm::orthoRH(0., 1., 0., 1., "
            "1., 2.)[3][2])"]
    assert compiled({"inner.hpp": ["#define GLM_FORCE_DEPTH_ZERO_TO_ONE", *near]})[1] == "-1"
    assert compiled({"inner.hpp": near})[1] == "-3"
    cmake = ["target_compile_definitions(by_hand PRIVATE GLM_FORCE_DEPTH_ZERO_TO_ONE)"]
    assert compiled({"CMakeLists.txt": cmake})[1] == "-1"
    assert compiled({"CMakeLists.txt": ["if(NO)", "    " + cmake[0], "endif()"]})[1] == "-3"
