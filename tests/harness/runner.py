"""The two things that CTest asks of the harness: list the cases, and run one."""

import contextlib
import importlib.util
import os
import signal
import sys
import traceback
from pathlib import Path

from . import cases, project

TESTS = project.SOURCE / "tests"
SKIPPED = 77


def load(file, only=None):
    """The cases in a file, by their CTest names. The file can import the modules beside it.
    Labels can be slow to work out, so whoever wants `only` one case should say so."""
    parts = file.relative_to(TESTS).parent.parts if TESTS in file.parents else ()
    prefix = ".".join([*parts, file.stem.removeprefix("test_")])
    sys.path.insert(0, str(file.parent))
    cases.declared.clear()
    spec = importlib.util.spec_from_file_location(file.stem, file)
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    found = {f"{prefix}.{case.name}": case for case in cases.declared}
    if not found or len(found) != len(cases.declared):
        raise ValueError(f"{file} has no cases, or two with the same name")
    return {name: case._replace(labels=[*parts, *_labels(case)])
            for name, case in found.items() if only in (None, name)}


def _labels(case):
    return case.labels(*case.arguments) if callable(case.labels) else case.labels


def list_for_ctest():
    for file in sorted(TESTS.rglob("test_*.py")):
        try:
            with contextlib.redirect_stdout(sys.stderr):
                found = load(file)
        except Exception:
            # Running this test loads the file again, and fails with the traceback.
            _add_test(f"{file.stem}.cannot_be_loaded", file, {})
            continue
        for name, case in found.items():
            _add_test(name, file, {"LABELS": ";".join(case.labels), "TIMEOUT": case.timeout,
                                   "SKIP_RETURN_CODE": SKIPPED, **case.properties})
    return 0


def _add_test(name, file, properties):
    def quoted(words):
        return " ".join(f"[==[{word}]==]" for word in words)

    # Compiling the same modules for every case would take as long as many cases do.
    command = [sys.executable, "-E", "-u", "-X", "utf8",
               "-X", f"pycache_prefix={project.BUILD / 'tests' / 'pycache'}", TESTS / "run_case.py",
               "--build", project.BUILD, f"--config={project.CONFIG}", "--run", file, name]
    print(f"add_test({quoted([name, *command])})")
    for key, value in properties.items():
        if value:
            print(f"set_tests_properties({quoted([name])} PROPERTIES {key} {quoted([value])})")


def run(file, name):
    from .context import Context

    # Clean up when told to stop, and let programs receive Ctrl-C even under a background CTest.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    case = load(Path(file).resolve(), name)[name]
    try:
        with Context(case) as context:
            case.function(context, *case.arguments)
    except cases.Skipped as reason:
        if os.environ.get("CI", "").lower() in ("", "0", "false"):
            print(f"Skipped: {reason}")
            return SKIPPED
        print(f"Failed, because CI allows no skips: {reason}")
        return 1
    except AssertionError as failure:
        traceback.print_exc()
        *_, (frame, _) = traceback.walk_tb(failure.__traceback__)
        for variable, value in frame.f_locals.items():
            print(f"    {variable} = {value!r:.200}")
        return 1
    return 0
