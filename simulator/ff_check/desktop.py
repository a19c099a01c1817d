"""Doing to a program's window what a window system would: asking it to draw, resizing it, and
closing it. X11 and Windows let another process do these. Wayland and macOS do not."""

from __future__ import annotations

import ctypes
import ctypes.util
import os
import sys
from ctypes import POINTER, byref, c_char_p, c_int, c_long, c_uint, c_ulong, c_void_p
from functools import lru_cache
from typing import Protocol


class Window(Protocol):
    def expose(self) -> None:
        """Says that the window needs drawing, which also wakes a program that waits for events."""

    def nudge(self) -> None:
        """Makes it a pixel wider, for a program that waits for news of its size."""

    def close(self) -> bool:
        """Returns whether the window takes such requests."""


class XEvent(ctypes.Structure):
    _fields_ = [("type", c_int), ("serial", c_ulong), ("send_event", c_int), ("display", c_void_p),
                ("window", c_ulong)]


class XExpose(XEvent):
    _fields_ = [("area", c_int * 4), ("padding", c_long * 24)]


class XClientMessage(XEvent):
    _fields_ = [("message_type", c_ulong), ("format", c_int), ("data", c_long * 24)]


# A window may go at any moment, and Xlib's own answer to that is to end this process.
IGNORE_ERRORS = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda display, error: 0)


class XServer:
    def __init__(self) -> None:
        self.xlib = ctypes.CDLL(ctypes.util.find_library("X11") or "libX11.so.6")
        self.xlib.XOpenDisplay.restype = c_void_p
        self.xlib.XInternAtom.restype = self.xlib.XDefaultRootWindow.restype = c_ulong
        self.xlib.XSetErrorHandler(IGNORE_ERRORS)
        self.display = c_void_p(self.xlib.XOpenDisplay(None))
        if not self.display:
            raise OSError("no X server")

    def atom(self, name: bytes) -> int:
        return int(self.xlib.XInternAtom(self.display, c_char_p(name), 0))

    def take(self, items: ctypes._Pointer[c_ulong], count: int) -> list[int]:
        """Copies and frees a list that Xlib made."""
        copy = [int(items[index]) for index in range(count)] if items else []
        self.xlib.XFree(items)
        return copy

    def numbers(self, window: int, name: bytes) -> list[int]:
        """A property of the window that is made of numbers."""
        kind, bits, count, items = c_ulong(), c_int(), c_ulong(), POINTER(c_ulong)()
        self.xlib.XGetWindowProperty(
            self.display, c_ulong(window), c_ulong(self.atom(name)), c_long(0), c_long(64), 0,
            c_ulong(0), byref(kind), byref(bits), byref(count), byref(c_ulong()), byref(items))
        return self.take(items, count.value if bits.value == 32 else 0)

    def children(self, window: int) -> list[int]:
        count, items = c_uint(), POINTER(c_ulong)()
        self.xlib.XQueryTree(self.display, c_ulong(window), byref(c_ulong()), byref(c_ulong()),
                             byref(items), byref(count))
        return self.take(items, count.value)

    def size(self, window: int) -> tuple[int, int]:
        x, y, width, height, border, depth = (c_uint() for _ in range(6))
        self.xlib.XGetGeometry(self.display, c_ulong(window), byref(c_ulong()),
                               *map(byref, (x, y, width, height, border, depth)))
        return width.value, height.value

    def send(self, event: XEvent) -> None:
        self.xlib.XSendEvent(self.display, c_ulong(event.window), 0, c_long(0), byref(event))
        self.xlib.XSync(self.display, 0)

    def closes(self, window: int) -> bool:
        return self.atom(b"WM_DELETE_WINDOW") in self.numbers(window, b"WM_PROTOCOLS")

    def window_of(self, group: int) -> int:
        """A window with a close button that belongs to this process group, or 0."""
        windows = [int(self.xlib.XDefaultRootWindow(self.display))]
        for _ in range(3):  # A window manager puts frames around it.
            windows = [child for window in windows for child in self.children(window)]
            for window in windows:
                owners = self.numbers(window, b"_NET_WM_PID")
                if owners and is_in_group(owners[0], group) and self.closes(window):
                    return window
        return 0


def is_in_group(process: int, group: int) -> bool:
    try:
        return sys.platform != "win32" and os.getpgid(process) == group
    except (OSError, OverflowError):
        return False


class XWindow:
    def __init__(self, server: XServer, window: int, group: int) -> None:
        self.server, self.window = server, window
        # A toolkit may give Vulkan a child of the window that has the close button.
        self.outer = window if server.closes(window) else server.window_of(group)

    def expose(self) -> None:
        area = (0, 0, *self.server.size(self.window))
        self.server.send(XExpose(type=12, window=self.window, area=area))

    def nudge(self) -> None:
        window = self.outer or self.window
        width, height = self.server.size(window)
        self.server.xlib.XResizeWindow(self.server.display, c_ulong(window), width + 1, height)
        self.expose()

    def close(self) -> bool:
        if self.outer:
            self.server.send(XClientMessage(
                type=33, window=self.outer, message_type=self.server.atom(b"WM_PROTOCOLS"),
                format=32, data=(self.server.atom(b"WM_DELETE_WINDOW"),)))
        return self.outer != 0


if sys.platform == "win32":
    class WindowsWindow:
        def __init__(self, window: int) -> None:
            self.user32 = ctypes.WinDLL("user32")
            self.user32.GetAncestor.restype = c_void_p
            self.window = c_void_p(window)
            self.outer = c_void_p(self.user32.GetAncestor(self.window, 2))  # GA_ROOT

        def expose(self) -> None:
            self.user32.InvalidateRect(self.window, None, 0)

        def nudge(self) -> None:
            box = (c_long * 4)()
            if self.user32.GetWindowRect(self.outer, box):
                self.user32.MoveWindow(self.outer, box[0], box[1], box[2] - box[0] + 1,
                                       box[3] - box[1], 1)

        def close(self) -> bool:
            return bool(self.user32.PostMessageW(self.outer, 0x10, None, None))  # WM_CLOSE


@lru_cache(maxsize=None)
def x_server() -> XServer | None:
    try:
        return XServer() if os.environ.get("DISPLAY") and sys.platform != "darwin" else None
    except OSError:
        return None


def finds_any_window() -> bool:
    """Whether even a window with no surface would be found."""
    return x_server() is not None and not os.environ.get("WAYLAND_DISPLAY")


def find_window(window: int, display: str, group: int) -> Window | None:
    """`window` and `display` are those of the program's surface. Without one, `window` is 0."""
    if sys.platform == "win32":
        return WindowsWindow(window) if window else None
    server = x_server()
    # On another display, the same number would be somebody else's window.
    if server is None or (window and display != os.environ["DISPLAY"]):
        return None
    window = window or server.window_of(group)
    return XWindow(server, window, group) if window else None
