"""A private X server: no windows flash up, and every run sees the same screen."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from typing import Iterator

from pages import BookError


@contextmanager
def private_display() -> Iterator[dict[str, str]]:
    """Gives the environment in which a program finds that server and no other."""
    if not shutil.which("Xvfb"):
        raise BookError("running the book's commands needs Linux and Xvfb (the xvfb package)")
    command = "Xvfb -displayfd 1 -screen 0 1280x1024x24 -noreset -nolisten tcp -extension GLX"
    with tempfile.TemporaryDirectory() as empty, subprocess.Popen(
            command.split(), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            number = server.stdout.readline().decode().strip() if server.stdout else ""
            if not number:
                raise BookError(f"Xvfb did not start. To see why, run: {command}")
            yield {**{name: value for name, value in os.environ.items()
                      if name not in ("WAYLAND_DISPLAY", "XDG_SESSION_TYPE")},
                   "DISPLAY": f":{number}", "XDG_RUNTIME_DIR": empty}
        finally:
            server.terminate()
