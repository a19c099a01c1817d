"""Which texel each pixel reads, and the files that --texture takes and refuses."""

import math
import random
import sys

import image_files as files
from harness import case, project, read_png
from image_files import chunk, jpeg, png

sys.path.append(str(project.SOURCE / "tests/chapters/09_camera"))
import rays  # noqa: E402

PLAZA = [rays.Box((0, 0, 0), (0.5, 0.5, 0.5)), rays.Box((0, -0.5, 0), (1.5, 1e-6, 1.5))]


def bilinear(rows, u, v):
    x, y = u * len(rows[0]) - 0.5, v * len(rows) - 0.5
    around = [(rows[j % len(rows)][i % len(rows[0])], (1 - abs(x - i)) * (1 - abs(y - j)))
              for j in (math.floor(y), math.floor(y) + 1)
              for i in (math.floor(x), math.floor(x) + 1)]
    return [sum(rays.decode(texel[channel]) * weight for texel, weight in around)
            for channel in range(3)]


@case(each={"ordinary": (), "unorm_only": ("--simulate", "unorm-only")}, labels=["sanitize"])
def each_pixel_blends_the_right_four_texels(t, *machine):
    dice = random.Random(1)
    rows = [[tuple(dice.randrange(60, 256) for _ in "rgb") for _ in range(3)] for _ in range(5)]
    (t.tmp / "random.png").write_bytes(png(rows))

    def paint(hit):
        x, y, z = hit.local
        if hit.box == 1:
            u, v = 1.5 * x + 0.5, 1.5 * z + 0.5
        else:
            across, down = {(0, 0, 1): (x, -y), (1, 0, 0): (-z, -y), (0, 1, 0): (x, z)}[hit.normal]
            u, v = (across + 1) / 2, (down + 1) / 2
        return rays.lit(bilinear(rows, u, v), hit.normal)

    image = rays.screenshot(t, 11, "--texture", "random.png", "--eye", "1.5,1.7,2.5", *machine,
                            size=(128, 96))
    assert rays.worst_error(image, PLAZA, paint, (1.5, 1.7, 2.5)) <= 4


def enlarged(rows):
    return [[pixel for pixel in row for _ in range(5)] for row in rows for _ in range(5)]


def each_of(rows, change):
    return [[change(pixel) for pixel in row] for row in rows]


COLOURS = [[(200, 30, 40), (20, 180, 60)], [(50, 70, 220), (128, 128, 128)]]
GREYS = [[(0,), (85,)], [(170,), (255,)]]
NUMBERS = [[(0,), (1,)], [(2,), (3,)]]
AS_COLOURS = each_of(GREYS, lambda grey: grey * 3)
PALETTE = chunk(b"PLTE", bytes(part for row in COLOURS for colour in row for part in colour))
LAST_CLEAR = [COLOURS[0], [COLOURS[1][0], (255, 255, 255)]]
THUMBNAIL = files.segment(0xE1, b"Exif\0\0" + jpeg(GREYS))

# A file's name, its contents, and the colours of its four quarters.
TAKEN = {
    "grey": ("a.png", png(enlarged(NUMBERS), files.GREY, 2), AS_COLOURS),
    "grey_alpha": ("a.png", png(enlarged(each_of(GREYS, lambda grey: (*grey, 255))),
                                files.GREY_ALPHA), AS_COLOURS),
    "clear_palette": ("a.png", png(enlarged(NUMBERS), files.PALETTE, 4,
                                   chunks=PALETTE + chunk(b"tRNS", b"\xFF\xFF\xFF\0")), LAST_CLEAR),
    "deep_interlaced": ("Größe 猫 {0} %s.PNG", png(
        enlarged(each_of(COLOURS, lambda rgb: [257 * part for part in (*rgb, 255)])), files.RGBA,
        16, interlaced=True), COLOURS),
    "one_pixel": ("a.jpg", png([[(9, 99, 199)]]), [[(9, 99, 199)] * 2] * 2),
    "jpeg": ("a.png", jpeg(COLOURS, segments=THUMBNAIL) + b"a trailer", COLOURS),
    "progressive": ("no extension", jpeg(COLOURS, progressive=True), COLOURS),
    "grey_jpeg": ("A.JPEG", jpeg(GREYS), AS_COLOURS),
}


def show_front(t, name, quarters, *options):
    """From here the cube's front face exactly fills the picture."""
    result = t.run(project.chapter(11), "--texture", name, "--show", "color", "--size", "34x34",
                   "--eye", f"0,0,{0.5 + 0.5 / rays.HALF_VIEW}", "--frames", 1,
                   "--validation", "on", "--screenshot", "frame.png", *options)
    image = read_png(t.tmp / "frame.png")
    for y, row in zip((8, 25), quarters):
        for x, colour in zip((8, 25), row):
            assert all(abs(one - other) <= 3 for one, other in zip(image.pixel(x, y), colour))
    return result


@case(each=TAKEN, labels=["sanitize"])
def takes(t, name, contents, quarters):
    (t.tmp / name).write_bytes(contents)
    assert "scaled down" not in show_front(t, name, quarters).stderr


def as_stored(rows, orientation):
    """EXIF names the sides of the scene on which the file's first row and first column lie."""
    first_row, first_column = ("top left", "top right", "bottom right", "bottom left", "left top",
                               "right top", "right bottom", "left bottom")[orientation - 1].split()
    if first_row in ("left", "right"):
        rows = list(zip(*rows))
    return [row[::-1 if first_column in ("right", "bottom") else 1]
            for row in rows[::-1 if first_row in ("right", "bottom") else 1]]


OTHER_SEGMENTS = files.segment(0xE0, b"JFIF\0" + bytes(9)) + files.segment(0xE1, b"XMP, say")
# Each way of holding EXIF data, as a function of the pixels and that data.
HOLDERS = [
    lambda rows, exif: jpeg(rows, segments=files.exif_segment(exif)),
    lambda rows, exif: jpeg(rows, True, OTHER_SEGMENTS + files.exif_segment(exif) + THUMBNAIL),
    lambda rows, exif: jpeg(rows)[:-2] + files.exif_segment(exif) + b"\xFF\xD9",
    lambda rows, exif: png(enlarged(rows), chunks=chunk(b"eXIf", exif)),
    lambda rows, exif: (png(enlarged(rows))[:-12] + chunk(b"eXIf", b"Exif\0\0" + exif)
                        + chunk(b"IEND", b"")),
]


@case(each=range(1, 9), labels=["sanitize"])
def turns_a_photograph_upright(t, orientation):
    wide = [[left, left, right, right] for left, right in COLOURS]
    exif = files.exif(orientation, "<>"[orientation % 2], "I" if orientation == 7 else "H")
    (t.tmp / "photo").write_bytes(HOLDERS[orientation % 5](as_stored(wide, orientation), exif))
    result = show_front(t, "photo", COLOURS)
    assert ("32x16," if orientation % 5 < 3 else "20x10,") in result.stdout
    assert "EXIF" not in result.stderr


@case(labels=["sanitize"])
def says_when_the_orientation_cannot_be_read(t):
    (t.tmp / "photo").write_bytes(HOLDERS[0](COLOURS, files.exif(6)[:30]))
    assert "EXIF data in 'photo' is damaged" in show_front(t, "photo", COLOURS).stderr


@case(labels=["sanitize"])
def scales_down_what_the_gpu_cannot_hold(t):
    # Black and white by turns make half as much light, which is 188.
    (t.tmp / "wide.png").write_bytes(png([[(0, 0, 0), (255, 255, 255)] * 4096
                                          + [COLOURS[0][0]] * 8192]))
    result = show_front(t, "wide.png", [[(188,) * 3, COLOURS[0][0]]] * 2,
                        "--simulate", "least-limits")
    assert "from 16384x1 to 4096x1" in result.stderr and "4096x1" in result.stdout


@case(display=False, labels=["sanitize"])
def refuses_with_the_name_and_the_cause(t):
    whole = png(COLOURS)
    for contents, cause in [
            (b"", "empty"), (b"GIF89a" + bytes(99), "a GIF image, not a PNG or JPEG"),
            (b"PK\3\4" + bytes(99), "Unzip"), (whole[:3], "cut short"),
            (whole[:-20], "cut short"), (jpeg(COLOURS, segments=THUMBNAIL)[:-4], "cut short"),
            (jpeg(COLOURS, progressive=True)[:-12], "cut short"),
            (png(COLOURS, claims=(32769, 1)), "too large, at 32769x1"),
            (png(COLOURS, claims=(2 ** 32 - 1,) * 2)[:40], "too large"),
            (jpeg(COLOURS, claims=(20000, 20000)), "too large, at 20000x20000"),
            (png(COLOURS, claims=(0, 2)), "damaged"),
            (png(COLOURS, claims=(9, 9)), "decoding failed")]:
        (t.tmp / "my {file}.png").write_bytes(contents)
        error = t.run(project.chapter(11), "--texture", "my {file}.png", status=1).stderr
        assert "'my {file}.png'" in error and cause in error
    (t.tmp / "folder").mkdir()
    assert "'folder'" in t.run(project.chapter(11), "--texture", "folder", status=1).stderr
    error = t.run(project.chapter(11), "--texture", "absent.png", status=1).stderr
    assert "'absent.png': No such file" in error
