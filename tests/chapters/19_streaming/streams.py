"""Small models for chapter 19 to load, and a way to hold a load half done."""

import contextlib
import re
import signal
import struct
import sys

from harness import project, skip

sys.path.insert(0, str(project.SOURCE / "tests/chapters/13_models"))
from small_models import CORNERS, SQUARE, Model, textured_square  # noqa: E402

CHAPTER = "19_streaming"
SMALL = ("--size", "64x48", "--samples", 1)


def square(colour, **place):
    model = Model()
    model.add("nodes", mesh=model.square(material=model.material((*colour, 1))), **place)
    return model


def padded_square(unused):
    """A red square whose vertices come after many that nothing uses."""
    model = Model()
    points = bytes(12 * unused) + b"".join(struct.pack("<3f", *corner) for corner in SQUARE)
    positions = model.add("accessors", bufferView=model.view(points), componentType=5126,
                          count=unused + 4, type="VEC3", min=SQUARE[0], max=SQUARE[2])
    indices = model.accessor([[unused + index] for (index,) in CORNERS], 5125)
    model.add("nodes", mesh=model.square({"POSITION": positions}, indices=indices,
                                         material=model.material((1, 0, 0, 1))))
    return model


def write_models(t):
    """Each is somewhere else, so it is in the picture only if the camera has framed it afresh."""
    for name, data in {
            "red.glb": square((1, 0, 0), translation=(20, 0, 0)).glb(),
            "green é.glb": square((0, 1, 0), translation=(0, -30, 0), scale=(9, 9, 9)).glb(),
            "textured.glb": textured_square().glb(),
            "cut.glb": textured_square().glb()[:-8]}.items():
        (t.tmp / name).write_bytes(data)


def models(*names):
    return [word for name in names for word in ("--model", name)]


def shown(process):
    """The models that have been on show, in order."""
    return re.findall(r"^  model +(.*)", process.stdout, re.MULTILINE)


@contextlib.contextmanager
def held(path):
    """Makes any other process that opens the file wait, for up to 45 seconds, by taking a lease on
    it. Gives a function that says whether one is waiting."""
    if sys.platform != "linux" or project.EMULATOR:
        skip("needs Linux's file leases")
    import fcntl
    signal.signal(signal.SIGIO, signal.SIG_IGN)  # How the kernel asks for the lease back.
    with open(path, "r+b") as file:
        try:
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_WRLCK)
        except OSError as error:
            skip(f"the temporary folder has no file leases: {error}")
        yield lambda: fcntl.fcntl(file, fcntl.F_GETLEASE) != fcntl.F_WRLCK
