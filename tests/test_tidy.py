"""Reading files as one hides nothing from clang-tidy."""

import json
import shutil
import sys

from harness import case, project, skip

# What the second of two files adds, and the check that must object.
FAULTS = {
    "none": ("", None),
    "matcher": ("int sign(int x) { if (x < 0) return -1; return 1; }", "braces-around"),
    "analyser": ("int none(int x) { int zero = 0; return x / zero; }", "DivideZero"),
    "include": ("#include <stddef.h>", "duplicate-include"),
}


# They are quick, but a plain ./run test does not install clang-tidy.
@case(each=FAULTS, labels=["posix", "slow"], display=False)
def finds(t, fault, check):
    if not shutil.which("clang-tidy"):
        skip("clang-tidy is not installed: tools/lint installs it")
    shutil.copy(project.SOURCE / ".clang-tidy", t.tmp)
    first, second = t.tmp / "first.cpp", t.tmp / "second.cpp"
    first.write_text("#include <stddef.h>\n")
    second.write_text(f"#include <stddef.h>\n{fault}\n")
    (t.tmp / "compile_commands.json").write_text(json.dumps(
        [{"directory": str(t.tmp), "command": f"c++ -std=c++20 -o out -c {path.name}",
          "file": str(path)} for path in (first, second)]))
    said = t.run(sys.executable, "-B", project.SOURCE / "tools/tidy", t.tmp, first, second,
                 status=int(bool(check))).stdout
    assert (check in said and "second.cpp:2:" in said) if check else said == ""
