"""Running a program, and timing it from outside."""

from __future__ import annotations

import contextlib
import os
import subprocess
import time
from pathlib import Path
from typing import Callable, Iterator, Sequence, Union

from figures import BenchError

Command = Sequence[Union[str, Path]]


def lavapipe() -> str:
    """The value of VK_DRIVER_FILES that selects it."""
    manifests = [str(path) for path in Path("/usr/share/vulkan/icd.d").glob("lvp_icd*.json")]
    if not manifests:
        raise BenchError("lavapipe was not found; install Mesa's Vulkan drivers")
    return ":".join(manifests)


def failure(command: Command, output: str) -> BenchError:
    return BenchError(f"this failed: {' '.join(map(str, command))}\n{output[-2000:]}")


def output_of(*command: str | Path) -> str:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode != 0:
        raise failure(command, result.stdout)
    return result.stdout


def seconds(*command: str | Path) -> float:
    start = time.perf_counter()
    output_of(*command)
    return time.perf_counter() - start


@contextlib.contextmanager
def started(*command: str | Path) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def read_until(process: subprocess.Popen[str], text: str) -> None:
    assert process.stdout and isinstance(process.args, tuple)
    output = ""
    while text not in (line := process.stdout.readline()):
        if not line:
            raise failure(process.args, output)
        output += line


def seconds_until(text: str, *command: str | Path) -> float:
    """From starting the program until it prints this."""
    start = time.perf_counter()
    with started(*command) as process:
        read_until(process, text)
        elapsed = time.perf_counter() - start
        output, _ = process.communicate()
    if process.returncode != 0:
        raise failure(command, output)
    return elapsed


def peak_mebibytes(*command: str | Path) -> float:
    with started(*command) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise failure(command, output)
    return int(usage.ru_maxrss) / 1024


def processor_seconds(process: subprocess.Popen[str]) -> float:
    """What all its threads have used so far. The figures in /proc/PID/stat are too coarse."""
    if process.poll() is not None:
        raise BenchError(f"this ended while it was being measured: {process.args!r}")
    threads = list(Path(f"/proc/{process.pid}/task").glob("*/schedstat"))
    if not threads:
        raise BenchError("this kernel has no /proc/PID/schedstat; leave out the part 'idle'")
    return sum(int(path.read_text().split()[0]) for path in threads) / 1e9


def wait_for(condition: Callable[[], bool], what: str) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise BenchError(f"gave up waiting for {what}")
        time.sleep(0.05)
