"""Dropping files on a window as a file manager does, by the XDND protocol, through Xlib."""

import ctypes
import ctypes.util
from ctypes import c_char_p, c_int, c_long, c_ulong, c_void_p

from .cases import skip
from .processes import wait_until

SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE = 30, 31, 33
VERSION = 5


class _Event(ctypes.Structure):
    """An XEvent. On 64-bit systems each member that we use, after these four, takes one long."""

    _fields_ = [("type", c_int), ("serial", c_ulong), ("send_event", c_int), ("display", c_void_p),
                ("rest", c_long * 20)]


class _Connection:
    def __init__(self, name):
        self._xlib = ctypes.CDLL(ctypes.util.find_library("X11") or skip("needs libX11"))
        self._xlib.XOpenDisplay.restype = c_void_p
        self._display = c_void_p(self._xlib.XOpenDisplay(name.encode()))
        assert self._display, f"cannot open the display {name}"

    def call(self, function, *arguments):
        return getattr(self._xlib, function)(self._display, *(
            c_long(each) if isinstance(each, int) else each for each in arguments))

    def atom(self, name):
        return self.call("XInternAtom", c_char_p(name.encode()), 0)

    def send(self, window, kind, *members):
        event = _Event(type=kind, rest=(window, *members))
        self.call("XSendEvent", window, 0, 0, ctypes.byref(event))
        self.call("XSync", 0)

    def receive(self, kind):
        event = _Event()
        wait_until(lambda: self.call("XCheckTypedEvent", kind, ctypes.byref(event)), "an X event")
        return event.rest


def drop(display, window, paths):
    """Returns once the window has fetched the list of files, and said that it has finished."""
    x = _Connection(display)
    source = x.call("XCreateSimpleWindow", x.call("XDefaultRootWindow"), 0, 0, 1, 1, 0, 0, 0)
    x.call("XSetSelectionOwner", x.atom("XdndSelection"), source, 0)

    def tell(message, *data):
        x.send(window, CLIENT_MESSAGE, x.atom(message), 32, source, *data)

    tell("XdndEnter", VERSION << 24, x.atom("text/uri-list"))
    tell("XdndPosition", 0, 0, 0, x.atom("XdndActionCopy"))
    tell("XdndDrop")

    _, requestor, selection, target, place, time = x.receive(SELECTION_REQUEST)[:6]
    uris = "".join(path.as_uri() + "\r\n" for path in paths).encode()
    x.call("XChangeProperty", requestor, place, target, 8, 0, c_char_p(uris), len(uris))
    x.send(requestor, SELECTION_NOTIFY, selection, target, place, time)
    while x.receive(CLIENT_MESSAGE)[1] != x.atom("XdndFinished"):
        pass
    x.call("XCloseDisplay")
