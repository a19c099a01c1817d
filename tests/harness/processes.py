"""Running programs with a time limit, and waiting for conditions instead of sleeping."""

import contextlib
import os
import shlex
import signal
import subprocess
import time

# Only a hang reaches this limit, however busy the machine is.
PATIENCE = 120


def wait_until(condition, what, timeout=PATIENCE):
    """Returns the first true value of condition()."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up after {timeout} s waiting for {what}"
        time.sleep(0.05)
    return value


class Process:
    """A program whose output goes to files, so that it can be read while the program runs."""

    def __init__(self, command, log_stem, **popen_arguments):
        self.command = command
        self._logs = [log_stem.with_suffix(".out"), log_stem.with_suffix(".err")]
        popen_arguments.setdefault("stdin", subprocess.DEVNULL)
        with open(self._logs[0], "wb") as out, open(self._logs[1], "wb") as err:
            self._popen = subprocess.Popen(command, stdout=out, stderr=err,
                                           start_new_session=True, **popen_arguments)
        self.pid = self._popen.pid

    def __str__(self):
        return shlex.join(self.command)

    @property
    def stdout(self):
        return self._logs[0].read_text(encoding="utf-8", errors="replace")

    @property
    def stderr(self):
        return self._logs[1].read_text(encoding="utf-8", errors="replace")

    @property
    def output(self):
        return self.stdout + self.stderr

    @property
    def status(self):
        """The exit status: None while running, minus the signal's number after a crash."""
        return self._popen.poll()

    def wait(self, status=0, timeout=PATIENCE):
        """Waits for the end, and requires this exit status unless it is None."""
        try:
            actual = self._popen.wait(timeout)
        except subprocess.TimeoutExpired:
            raise AssertionError(f"still running after {timeout} s: {self}") from None
        assert status in (None, actual), f"status {actual}, expected {status}: {self}"
        return self

    def wait_until(self, condition, what, timeout=PATIENCE):
        """Like wait_until, but fails at once if the program ends first."""
        def check():
            ended = self.status is not None
            value = condition()
            assert value or not ended, f"ended with status {self.status} before {what}: {self}"
            return value

        return wait_until(check, what, timeout)

    def interrupt(self):
        """Ctrl-C as a terminal sends it: to the whole process group. POSIX only."""
        os.killpg(self.pid, signal.SIGINT)

    def stop(self):
        """Ends the program and whatever it started."""
        if os.name != "posix":
            self._popen.kill()
        elif self.status is None:
            with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
                os.killpg(self.pid, signal.SIGTERM)
                self._popen.wait(5)
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self.pid, signal.SIGKILL)
        self._popen.wait()
