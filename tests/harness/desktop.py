"""A real window under a real window manager, handled as a person would. For `x11` cases."""

import re
import subprocess

from . import xdnd
from .cases import need
from .images import read_xwd
from .processes import PATIENCE


def open_window(t, program, *arguments, **start_arguments):
    """Starts Openbox on the case's display, then the program, and returns the program's window."""
    need("openbox", "wmctrl", "xdotool", "xprop", "xwd", "xwininfo")
    own_settings = {"XDG_CONFIG_HOME": t.tmp, "XDG_CACHE_HOME": t.tmp}
    manager = t.start("openbox", "--sm-disable", "--startup", "echo ready", env=own_settings)
    manager.wait_until(lambda: "ready" in manager.stdout, "Openbox to be ready")
    return Window(t, t.start(program, *arguments, **start_arguments))


class Window:
    """Each action returns once the window manager has carried it out."""

    def __init__(self, t, process):
        self._t = t
        self.process = process
        self._id = process.wait_until(lambda: self._x("wmctrl", "-l"), "a window").split()[0]

    def _x(self, *command):
        return subprocess.run([str(word) for word in command], env=self._t.env, text=True,
                              capture_output=True, timeout=PATIENCE).stdout

    def _property(self, name):
        return self._x("xprop", "-id", self._id, name)

    def title(self):
        return self._property("_NET_WM_NAME")

    def size(self):
        facts = self._x("xwininfo", "-id", self._id)
        return tuple(int(side) for side in re.findall(r"(?:Width|Height): (\d+)", facts))

    def is_fullscreen(self):
        return "FULLSCREEN" in self._property("_NET_WM_STATE")

    def pixels(self):
        """What the X server shows, or None if it cannot say just now."""
        dump = self._t.tmp / "window.xwd"
        dump.unlink(missing_ok=True)
        self._x("xwd", "-silent", "-nobdrs", "-id", self._id, "-out", dump)
        return read_xwd(dump) if dump.exists() and dump.stat().st_size else None

    def wait_for_pixels(self, condition, what):
        def matching():
            image = self.pixels()
            return image if image and condition(image) else None

        return self.process.wait_until(matching, what)

    def resize(self, *sizes):
        """Several sizes follow one another without a pause, as in a drag."""
        self._x("xdotool", *(word for size in sizes for word in ("windowsize", self._id, *size)))
        self.process.wait_until(lambda: self.size() == sizes[-1], f"the size {sizes[-1]}")

    def iconify(self):
        self._x("xdotool", "windowminimize", self._id)
        self.process.wait_until(lambda: "Iconic" in self._property("WM_STATE"), "iconifying")

    def restore(self):
        self._x("wmctrl", "-i", "-a", self._id)
        self.process.wait_until(
            lambda: self._x("xdotool", "getwindowfocus").strip() == str(int(self._id, 16)), "focus")

    def press(self, key):
        self.restore()
        self._x("xdotool", "key", key)

    def drop(self, *paths):
        xdnd.drop(self._t.env["DISPLAY"], int(self._id, 16), paths)

    def close(self):
        self._x("wmctrl", "-i", "-c", self._id)
