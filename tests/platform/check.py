"""check.py BUILD FILE runs the cases of one rig. They need what `./run platform` sets up, so their
files are not named test_*.py, and CTest does not find them."""

import os
import sys
from pathlib import Path


def main(build, name):
    here = Path(__file__).resolve().parent
    os.environ.update(FF_TEST_BUILD=os.path.abspath(build), FF_TEST_CONFIG="")
    sys.path.insert(0, str(here.parent))
    from harness import runner

    results = []
    for case in runner.load(here / name):
        results.append(runner.run(here / name, case) == 0)
        print("passed" if results[-1] else "FAILED", case, flush=True)
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
