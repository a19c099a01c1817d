"""check.py BUILD FILE runs the cases of one rig. They need what `./run platform` sets up, so their
files are not named test_*.py, and CTest does not find them."""

import os
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path


def run_case(path, case):
    from harness import runner

    return runner.run(path, case) == 0


def main(build, name):
    here = Path(__file__).resolve().parent
    os.environ.update(FF_TEST_BUILD=os.path.abspath(build), FF_TEST_CONFIG="")
    sys.path.insert(0, str(here.parent))
    from harness import context, runner

    cases = list(runner.load(here / name))
    results = []
    # Cases that share a display would take each other's windows.
    with ProcessPoolExecutor(None if context.PRIVATE_DISPLAY else 1) as pool:
        for case, passed in zip(cases, pool.map(partial(run_case, here / name), cases)):
            results.append(passed)
            print("passed" if passed else "FAILED", case, flush=True)
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
