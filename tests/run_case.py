"""Lists the black-box cases for CTest, or runs one of them. CTest is the usual way in."""

import argparse
import os
import sys


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", required=True, help="the configured build folder")
    parser.add_argument("--config", default="", help="Debug or Release, in a multi-config build")
    action = parser.add_mutually_exclusive_group(required=True)
    action.add_argument("--list", action="store_true", help="print add_test commands")
    action.add_argument("--run", nargs=2, metavar=("FILE", "CASE"))
    arguments = parser.parse_args()

    # harness.project reads these as it is imported, so that cases can use it in decorators.
    os.environ["FF_TEST_BUILD"] = os.path.abspath(arguments.build)
    os.environ["FF_TEST_CONFIG"] = arguments.config
    from harness import runner

    return runner.list_for_ctest() if arguments.list else runner.run(*arguments.run)


if __name__ == "__main__":
    sys.exit(main())
