"""Looks at the one window on a private X server, presses its keys, and closes it.

This goes straight to Xlib: a window manager and a process for each look cost more than the run.
"""

from __future__ import annotations

import ctypes
import struct
from ctypes import byref, c_char_p, c_int, c_long, c_uint, c_ulong, c_void_p
from typing import Any

from pages import BookError
from pictures import Picture

KEY_PRESS, KEY_RELEASE, CLIENT_MESSAGE, VIEWABLE, Z_PIXMAP = 2, 3, 33, 2, 2
MARK = 0xFD02FB  # A colour that no program is likely to draw
# The window may go at any moment, and Xlib's own answer to that is to end the process.
IGNORE_ERRORS = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda _display, _error: 0)


class Screen:
    def __init__(self, name: str) -> None:
        self.xlib = ctypes.CDLL("libX11.so.6")
        for function in ("XOpenDisplay", "XDefaultRootWindow", "XGetImage", "XCreateGC",
                         "XInternAtom", "XStringToKeysym"):
            getattr(self.xlib, function).restype = c_ulong
        self.xlib.XSetErrorHandler(IGNORE_ERRORS)
        self.display = c_void_p(self.xlib.XOpenDisplay(c_char_p(name.encode())))
        if not self.display:
            raise BookError(f"cannot open the X display {name}")
        self.window = c_ulong(0)
        self.size = (0, 0)

    def x(self, function: str, *arguments: object) -> Any:
        return getattr(self.xlib, function)(self.display, *arguments)

    def disconnect(self) -> None:
        self.x("XCloseDisplay")

    def find_window(self) -> bool:
        children, count, unused = ctypes.POINTER(c_ulong)(), c_uint(), c_ulong()
        self.x("XQueryTree", c_ulong(self.x("XDefaultRootWindow")), byref(unused), byref(unused),
               byref(children), byref(count))
        windows = [children[index] for index in range(count.value)]
        self.xlib.XFree(children)
        for window in windows:
            attributes = ctypes.create_string_buffer(256)
            if self.x("XGetWindowAttributes", c_ulong(window), attributes):
                _, _, width, height, *_, map_state = struct.unpack_from("6iPL4i2LiL2i", attributes)
                if map_state == VIEWABLE:
                    if (window, (width, height)) != (self.window.value, self.size):
                        self.window, self.size = c_ulong(window), (width, height)
                        self.mark()
                    return True
        return False

    def mark(self) -> None:
        """Paints the last pixel. When that is painted over, a frame has been presented."""
        pen = c_void_p(self.x("XCreateGC", self.window, c_ulong(0), None))
        self.x("XSetForeground", pen, c_ulong(MARK))
        self.x("XDrawPoint", self.window, pen, self.size[0] - 1, self.size[1] - 1)
        self.x("XFreeGC", pen)

    def read(self, x: int, y: int, width: int, height: int) -> Picture | None:
        image = self.x("XGetImage", self.window, x, y, width, height, c_ulong(0xFFFFFF), Z_PIXMAP)
        if not image:
            return None
        data = c_void_p.from_address(image + 4 * ctypes.sizeof(c_int))
        bgrx, rgb = ctypes.string_at(data, 4 * width * height), bytearray(3 * width * height)
        rgb[0::3], rgb[1::3], rgb[2::3] = bgrx[2::4], bgrx[1::4], bgrx[0::4]
        self.xlib.XDestroyImage(c_void_p(image))
        return Picture(width, height, bytes(rgb))

    def new_frame(self) -> Picture | None:
        """What the window shows, if anything has been presented since the last time."""
        corner = self.read(self.size[0] - 1, self.size[1] - 1, 1, 1)
        if not corner or corner.rgb == MARK.to_bytes(3, "big"):
            return None
        picture = self.read(0, 0, *self.size)
        self.mark()
        return picture

    def send(self, kind: int, layout: str, *fields: int) -> None:
        event = struct.pack("iLiPL" + layout, kind, 0, 1, 0, self.window.value, *fields)
        self.x("XSendEvent", self.window, 0, c_long(0), ctypes.create_string_buffer(event, 192))
        self.x("XFlush")

    def key(self, name: str, down: bool, milliseconds: int) -> None:
        symbol = (self.xlib.XStringToKeysym(name.encode())
                  or self.xlib.XStringToKeysym(name.lower().encode()))
        code = symbol and self.x("XKeysymToKeycode", c_ulong(symbol)) & 0xFF
        if not code:
            raise BookError(f"no key is called '{name}': use X's names, such as Left, w or space")
        self.send(KEY_PRESS if down else KEY_RELEASE, "3L4i2Ii",
                  0, 0, milliseconds, 0, 0, 0, 0, 0, code, 1)

    def close_window(self) -> None:
        """As a window manager does when the cross is clicked."""
        protocols, delete = (self.x("XInternAtom", name, 0)
                             for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
        self.send(CLIENT_MESSAGE, "LiL", protocols, 32, delete)
