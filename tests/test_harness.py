"""The harness itself: a suite is only worth something if its cases can fail."""

import sys

from harness import case, project

# The body of a case, the value of CI, and the exit status that CTest must see.
OUTCOMES = {
    "pass": ("t.run(sys.executable, '-c', 'pass')", "true", 0),
    "assertion": ("assert 1 == 2", None, 1),
    "wrong_status": ("t.run(sys.executable, '-c', 'raise SystemExit(3)')", None, 1),
    "hang": ("t.run(sys.executable, '-c', 'import time; time.sleep(999)', timeout=0.1)", None, 1),
    "skip": ("need('no such program')", None, 77),
    "skip_in_ci": ("need('no such program')", "true", 1),
}


@case(each=OUTCOMES, display=False)
def reports(t, body, ci, status):
    file = t.tmp / "test_sample.py"
    file.write_text("import sys\nfrom harness import case, need\n"
                    f"@case(display=False)\ndef sample(t):\n    {body}\n")
    result = t.run(sys.executable, "-B", project.SOURCE / "tests" / "run_case.py", "--build",
                   project.BUILD, "--run", file, "sample.sample", status=status,
                   env={"CI": ci, "TMPDIR": t.tmp, "PYTHONOPTIMIZE": None})
    assert "KeyError" not in result.stderr and "SyntaxError" not in result.stderr


@case(each={"skipped": (None, 77), "failed_in_ci": ("true", 1)}, display=False)
def a_current_case_without_its_needs_is(t, ci, status):
    file = t.tmp / "test_sample.py"
    file.write_text("from harness import case\n"
                    "@case(display=False, labels=['current'])\ndef sample(t):\n    pass\n")
    result = t.run(sys.executable, "-B", project.SOURCE / "tests" / "run_case.py", "--build",
                   project.BUILD, "--run", file, "sample.sample", status=status,
                   env={"CI": ci, "VK_DRIVER_FILES": "none"})
    assert "./run platform current" in result.stdout


@case(display=False, labels=["posix"])
def missing_python_fails_the_suite(t):
    discover = (project.BUILD / "tests" / "discover.cmake").read_text(encoding="utf-8")
    (t.tmp / "CTestTestfile.cmake").write_text(discover.replace(sys.executable, ""), "utf-8")
    result = t.run(project.CTEST, "--output-on-failure", "-R", "python_is_missing",
                   env={"PATH": t.tmp}, status=None)
    assert result.status != 0 and "Python 3.9" in result.output
