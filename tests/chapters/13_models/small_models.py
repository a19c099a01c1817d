"""Writes small models, and draws them so that the picture can be worked out by hand."""

import base64
import json
import math
import sys

from harness import project, read_png

sys.path.insert(0, str(project.SOURCE / "tools/scene"))
from glb import Gltf, png  # noqa: E402

CHAPTER = "13_models"
SIDE = 96
RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)
BLACK = (0, 0, 0)  # The background.
SQUARE = [(-0.4, -0.4, 0), (0.4, -0.4, 0), (0.4, 0.4, 0), (-0.4, 0.4, 0)]  # Faces +Z.
CORNERS = [[0], [1], [2], [0], [2], [3]]
UVS = [(0, 1), (1, 1), (1, 0), (0, 0)]
# Red and green above, blue and white below.
QUARTERS = png([[(*colour, 255) for colour in row for _ in range(4)]
                for row in ((RED, GREEN), (BLUE, WHITE)) for _ in range(4)])


def srgb(light):
    return round(255 * (12.92 * light if light < 0.0031308 else 1.055 * light ** (1 / 2.4) - 0.055))


def data_uri(kind, data):
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


class Model(Gltf):
    """Squares on a grid of 4x4 cells, each a unit wide, about the origin."""

    def __init__(self):
        super().__init__()
        self.expected = []

    def material(self, colour=(1, 1, 1, 1), texture=None, **properties):
        surface = {"baseColorFactor": colour, **({"baseColorTexture": texture} if texture else {})}
        return self.add("materials", pbrMetallicRoughness=surface, **properties)

    def square(self, attributes=None, **primitive):
        """A mesh. Anything given as None is left out."""
        primitive = {"attributes": {"POSITION": self.positions(SQUARE), **(attributes or {})},
                     "indices": self.accessor(CORNERS, 5123), **primitive}
        return self.add("meshes", primitives=[
            {key: value for key, value in primitive.items() if value is not None}])

    def cell(self, name, expected, **node):
        """Puts a node in the next cell. `expected` is a colour, or one for each quarter."""
        x, y = len(self.expected) % 4 - 1.5, 1.5 - len(self.expected) // 4
        assert y > -2
        self.expected.append((name, x, y, expected if len(expected) == 4 else [expected] * 4))
        return self.add("nodes", translation=(x, y, 0), children=[self.add("nodes", **node)])

    def text(self, uri=None):
        uri = uri or data_uri("application/octet-stream", self.data)
        return json.dumps({"buffers": [{"byteLength": len(self.data), "uri": uri}], **self.json})

    def check(self, t, *arguments, path=None, scale=1, **start):
        """Draws it from 5 units along +Z, and compares the middle of each quarter of each cell."""
        if path is None:
            path = t.tmp / "model.glb"
            path.write_bytes(self.glb())
        result = t.run(CHAPTER, "--model", path, f"--eye=0,0,{5 * scale}", "--target=0,0,0",
                       "--show", "color", "--size", f"{SIDE}x{SIDE}", "--clear-color", "000000",
                       "--frames", 1, "--validation", "on", "--screenshot", t.tmp / "frame.png",
                       *arguments, **start)
        picture = read_png(t.tmp / "frame.png")
        unit = SIDE / 2 / (5 * math.tan(math.radians(22.5)))
        assert self.expected
        for name, x, y, colours in self.expected:
            for (right, up), colour in zip(((-1, 1), (1, 1), (-1, -1), (1, -1)), colours):
                found = picture.pixel(int(SIDE / 2 + unit * (x + 0.2 * right)),
                                      int(SIDE / 2 - unit * (y + 0.2 * up)))
                assert max(abs(a - b) for a, b in zip(found, colour)) <= 3, (name, found, colour)
        return result


def textured_square():
    model = Model()
    material = model.material(texture={"index": model.texture(QUARTERS)})
    mesh = model.square({"TEXCOORD_0": model.accessor(UVS)}, material=material)
    model.cell("texture", [RED, GREEN, BLUE, WHITE], mesh=mesh)
    return model


def refused(t, data, *words, name="bad model.gltf"):
    """No display is needed: the file is read before any window opens."""
    if data is not None:
        (t.tmp / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    said = t.run(CHAPTER, "--model", name, "--frames", 1, status=1).stderr
    for word in (f"error: cannot read the model {name}: ", *words):
        assert word in said, (word, said)
