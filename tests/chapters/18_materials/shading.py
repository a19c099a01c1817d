"""Appendix B of the glTF specification, as it is written there, and things to try it on."""

import math
import sys

from harness import project

sys.path.insert(0, str(project.SOURCE / "tests/chapters/17_hdr"))
from developing import (EYE, SIDE, UNIT, UVS, Model, developed, draw, near,  # noqa: E402, F401
                        pixel_at, srgb)
from glb import png  # noqa: E402


def dot(one, other):
    return sum(a * b for a, b in zip(one, other))


def unit(arrow):
    return [part / math.sqrt(dot(arrow, arrow)) for part in arrow]


def sunlight(colour, metallic, roughness, n, v, to_sun):
    """What leaves a surface towards v, under an illuminance of pi."""
    h = unit([a + b for a, b in zip(v, to_sun)])
    a2 = roughness ** 4
    if dot(n, to_sun) <= 0:
        return [0, 0, 0]
    d = a2 * (dot(n, h) > 0) / (math.pi * (dot(n, h) ** 2 * (a2 - 1) + 1) ** 2)
    g = math.prod(2 * abs(dot(n, w)) / (abs(dot(n, w)) + math.sqrt(a2 + (1 - a2) * dot(n, w) ** 2))
                  for w in (v, to_sun))
    light = []
    for base in colour:
        f0 = 0.04 * (1 - metallic) + base * metallic
        f = f0 + (1 - f0) * (1 - abs(dot(v, h))) ** 5
        f_dielectric = 0.04 + 0.96 * (1 - abs(dot(v, h))) ** 5
        diffuse = (1 - metallic) * (1 - f_dielectric) * base / math.pi
        specular = f * d * g / (4 * abs(dot(n, v)) * dot(n, to_sun))
        light.append(math.pi * dot(n, to_sun) * (diffuse + specular))
    return light


class Samples(Model):
    def flat(self, *texel, **use):
        """A texture of one colour, as a material names it."""
        return {"index": self.texture(png([[(*texel, 255)[:4]]])), **use}

    def surface(self, colour, metallic, roughness, texture=None, **properties):
        surface = {"baseColorFactor": (*colour, 1), "metallicFactor": metallic,
                   "roughnessFactor": roughness}
        if texture:
            surface["metallicRoughnessTexture"] = texture
        return self.add("materials", pbrMetallicRoughness=surface, **properties)

    def plane(self, material, tangent=None, **attributes):
        attributes = {"NORMAL": [(0, 0, 1)] * 4, "TEXCOORD_0": UVS, **attributes,
                      **({"TANGENT": [tangent] * 4} if tangent else {})}
        return self.square({name: self.accessor(values) for name, values in attributes.items()},
                           material=material)

    def sphere(self, material, steps=12):
        points = [(math.sin(down) * math.cos(around), math.cos(down),
                   -math.sin(down) * math.sin(around))
                  for down in (math.pi * i / steps for i in range(steps + 1))
                  for around in (2 * math.pi * i / steps for i in range(steps + 1))]
        corners = [[(steps + 1) * row + column + step]
                   for row in range(steps) for column in range(steps)
                   for step in (0, steps + 1, steps + 2, 0, steps + 2, 1)]
        return self.square({"POSITION": self.positions([[0.45 * x for x in p] for p in points]),
                            "NORMAL": self.accessor(points)},
                           indices=self.accessor(corners, 5123), material=material)


def rgbe(light):
    power = math.frexp(max(light))[1]
    return bytes([*(int(part * 2 ** (8 - power)) for part in light), power + 128])


def radiance(rows, runs=False):
    """A .hdr file. With `runs`, each channel is a run of 3 repeats and then single bytes."""
    data = b"#?RADIANCE\n# Ours\nFORMAT=32-bit_rle_rgbe\n\n"
    data += b"-Y %d +X %d\n" % (len(rows), len(rows[0]))
    for row in rows:
        pixels = b"".join(map(rgbe, row))
        if runs:
            assert len(set(row[:3])) == 1
            pixels = bytes([2, 2, 0, len(row)]) + b"".join(
                bytes([128 + 3, pixels[channel], len(row) - 3]) + pixels[12 + channel::4]
                for channel in range(4))
        data += pixels
    return data
