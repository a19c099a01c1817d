"""What a case is given: a folder, an environment, a display, and a way to run programs."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from . import project
from .cases import Skipped, need, skip
from .current import need_current
from .processes import PATIENCE, Process

# FF_TEST_REAL_DISPLAY=1 uses the desktop instead, for a GPU that cannot present to Xvfb.
PRIVATE_DISPLAY = sys.platform not in ("win32", "darwin") and not os.getenv("FF_TEST_REAL_DISPLAY")


class Context:
    """`tmp` is an empty folder, with a space in its name, where programs run; `env` is their
    environment, and `launcher` goes before each command. Programs are stopped when the case ends,
    and their output is shown if it fails."""

    def __init__(self, case):
        if "x11" in case.labels and not PRIVATE_DISPLAY:
            skip("needs a private X server")
        if "posix" in case.labels and os.name != "posix":
            skip("needs a POSIX system")
        if "current" in case.labels:
            need_current(os.environ)
        self.labels = case.labels
        self.launcher = []
        self._needs_display = case.display
        self._processes = []
        self._root = Path(tempfile.mkdtemp(prefix="ff-test-")).resolve()
        self.tmp = self._root / "work folder"
        self.tmp.mkdir()
        self.env = dict(os.environ)
        if project.SANITIZE:
            self._configure_sanitizers()

    def __enter__(self):
        try:
            if PRIVATE_DISPLAY:
                self._hide_the_desktop()
                if self._needs_display:
                    self._start_xvfb()
        except BaseException:
            self.__exit__(*sys.exc_info())
            raise
        return self

    def __exit__(self, kind, error, trace):
        for process in reversed(self._processes):
            process.stop()
        if kind in (None, Skipped, KeyboardInterrupt):
            shutil.rmtree(self._root, ignore_errors=True)
            return
        for process in self._processes[-12:]:
            print(f"$ {process}\n{_shortened(process.output)}[status {process.status}]")
        print(f"The case's files are kept in {self._root}")

    def start(self, program, *arguments, env=None, cwd=None, **popen_arguments):
        """Starts a program: a chapter's name, a path, or a name on PATH. `env` holds changes to
        the environment, where None removes a variable."""
        if program in project.chapters():
            program = project.executable(program)
        emulator = project.EMULATOR if str(program).endswith(".exe") else []
        merged = {**self.env, **(env or {})}
        process = Process(
            [str(word) for word in (*self.launcher, *emulator, program, *arguments)],
            self._root / str(len(self._processes)), cwd=cwd or self.tmp,
            env={name: str(value) for name, value in merged.items() if value is not None},
            **popen_arguments)
        self._processes.append(process)
        return process

    def run(self, program, *arguments, status=0, timeout=PATIENCE, **start_arguments):
        """Runs a program to its end, and requires this exit status unless it is None."""
        return self.start(program, *arguments, **start_arguments).wait(status, timeout)

    def _configure_sanitizers(self):
        for name in ("ASAN_OPTIONS", "UBSAN_OPTIONS"):
            self.env[name] = f"exitcode={project.SANITIZER_STATUS}:{self.env.get(name, '')}"

    def _hide_the_desktop(self):
        for name in ("DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE"):
            self.env.pop(name, None)
        # Without WAYLAND_DISPLAY, a Wayland client still tries the default socket in this folder.
        self.env["XDG_RUNTIME_DIR"] = str(self._root)

    def _start_xvfb(self):
        need("Xvfb")
        # -displayfd picks a free display and prints its number once ready. Without -noreset the
        # server restarts whenever its last client leaves, and refuses the next one meanwhile.
        server = self.start("Xvfb", "-displayfd", 1, "-screen", 0, "1280x1024x24", "-noreset",
                            "-nolisten", "tcp", "-extension", "GLX")
        server.wait_until(lambda: server.stdout.endswith("\n"), "Xvfb to be ready")
        self.env["DISPLAY"] = ":" + server.stdout.strip()


def _shortened(text, keep=60):
    lines = text.splitlines(keepends=True)
    if len(lines) > 2 * keep:
        lines[keep:-keep] = [f"[{len(lines) - 2 * keep} lines left out]\n"]
    return "".join(lines)
