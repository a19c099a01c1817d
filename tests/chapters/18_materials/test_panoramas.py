"""--environment, with good files and bad."""

from harness import case, project
from shading import Samples, developed, draw, near, pixel_at, radiance

AHEAD, BEHIND, BENEATH = (0.5, 0.25, 0.125), (0.125, 0.25, 0.5), (0.125, 0.5, 0.125)


def mirror():
    model = Samples()
    model.add("nodes", mesh=model.plane(model.surface((1, 1, 1), 1, 0)), translation=(-1, 1, 0))
    return model


@case()
def is_seen_ahead_and_mirrored_from_behind(t):
    rows = [[BEHIND] * 8 + [AHEAD] * 16 + [BEHIND] * 8] * 16 + [[BENEATH] * 32] * 16
    pictures = []
    for runs in (False, True):
        (t.tmp / "sky é.hdr").write_bytes(radiance(rows, runs))
        pictures.append(draw(t, 18, mirror(), "--environment", "sky é.hdr")[0])
    assert pictures[0] == pictures[1]
    for place, light in {(1, 1): AHEAD, (-1, 1): BEHIND, (1, -1): BENEATH}.items():
        assert near(pictures[0].pixel(*pixel_at(*place)), map(developed, light), 10), place


@case()
def one_too_large_for_the_gpu_is_averaged(t):
    (t.tmp / "wide.hdr").write_bytes(radiance([[(0.375,) * 3, (0.125,) * 3] * 2500]))
    picture, result = draw(t, 18, mirror(), "--environment", "wide.hdr", "--simulate",
                           "least-limits")
    assert "from 5000x1 to 2500x1" in result.stderr
    assert near(picture.rgb, [developed(0.25)] * len(picture.rgb))


@case()
def more_light_than_a_half_float_holds_is_white(t):
    (t.tmp / "sun.hdr").write_bytes(radiance([[(1e38,) * 3] * 2]))
    assert draw(t, 18, mirror(), "--environment", "sun.hdr")[0].colours() == {(255, 255, 255)}


@case(display=False, labels=["sanitize"])
def a_bad_file_is_refused_before_any_window_opens(t):
    def refused(name, words):
        said = t.run(project.chapter(18), "--environment", name, status=1).stderr
        assert f"error: cannot use the panorama '{name}': " in said and words in said, (words, said)

    plain, packed = (radiance([[AHEAD] * 8] * 2, runs) for runs in (False, True))
    for data, words in [
            (b"", "empty"), (b"\x89PNG\r\n\x1a\n", "a PNG image, not a Radiance"),
            (b"\x76\x2F\x31\x01", "Convert it to Radiance .hdr"), (b"PK\3\4", "Unzip"),
            (b"<!DOCTYPE html>", "Download it again"), (b"#", "not a Radiance"),
            (plain[:20], "cut short"), (plain[:-1], "cut short"), (packed[:-1], "cut short"),
            (packed[:-6], "cut short"), (b"#?" + b"x" * (1 << 21), "no end"),
            (plain.replace(b"rgbe", b"xyze"), "not red, green and blue"),
            (plain.replace(b"-Y", b"+Y"), "top left"), (plain.replace(b"-Y 2", b"-Y 0"), "no size"),
            (plain.replace(b"+X 8", b"+X " + b"9" * 30), "no size"),
            (plain.replace(b"+X 8", b"+X 32769"), "too large, at 32769x2"),
            (plain.replace(b"2 +X 8", b"20000 +X 20000"), "too large"),
            (plain.replace(b"2 +X 8", b"16384 +X 16384"), "cut short"),
            (packed.replace(b"\2\2\0\x08", b"\2\2\0\x09"), "wrong length"),
            (packed.replace(b"\x08\x83", b"\x08\xFF"), "wrong length"),
            (packed.replace(b"\x08\x83", b"\x08\x00"), "wrong length")]:
        (t.tmp / "bad {}.hdr").write_bytes(data)
        refused("bad {}.hdr", words)
    refused("missing.hdr", "Check the path")
    refused(".", "Check the path")
    assert "--environment" in t.run(project.chapter(18), "--environment=", status=2).stderr
