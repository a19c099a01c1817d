"""Writes small PNG and JPEG files of each kind, from their specifications."""

import struct
import zlib

GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
# Where each pass of an interlaced PNG starts, and its steps, across and down.
ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
         (0, 1, 1, 2))


def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def png(rows, kind=RGB, depth=8, interlaced=False, chunks=b"", claims=None):
    """`rows` holds a tuple of samples for each pixel. `claims` is a false size for the header."""
    data = bytearray()
    for left, top, across, down in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        for row in rows[top::down]:
            bits = "".join(f"{sample:0{depth}b}" for pixel in row[left::across] for sample in pixel)
            if bits:
                data += b"\0" + packed(bits, "0")
    header = struct.pack(">IIBBBBB", *(claims or (len(rows[0]), len(rows))), depth, kind, 0, 0,
                         interlaced)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunks
            + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b""))


def packed(bits, padding):
    bits += padding * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def segment(code, data):
    return bytes([0xFF, code]) + struct.pack(">H", len(data) + 2) + data


def exif(orientation, order=">", kind="H"):
    """`order` is struct's. A gap and another entry come first, and a thumbnail's list follows."""
    def entry(tag, code, value):
        fields = struct.pack(f"{order}HHI{code}", tag, {"H": 3, "I": 4}[code], 1, value)
        return fields.ljust(12, b"\0")

    return ({"<": b"II", ">": b"MM"}[order] + struct.pack(f"{order}HI4xH", 42, 12, 2)
            + entry(0x0100, "I", 7) + entry(0x0112, kind, orientation)
            + struct.pack(f"{order}IH", 42, 1) + entry(0x0112, "H", 3) + bytes(4))


def exif_segment(data):
    return segment(0xE1, b"Exif\0\0" + data)


def ycbcr(r, g, b):
    y = 0.299 * r + 0.587 * g + 0.114 * b
    return round(y), round(128 + (b - y) / 1.772), round(128 + (r - y) / 1.402)


def jpeg(rows, progressive=False, segments=b"", claims=None):
    """Each of `rows`' colours, grey or RGB, becomes a flat block of 8x8 pixels."""
    blocks = [ycbcr(*colour) if len(colour) == 3 else colour for row in rows for colour in row]
    channels = range(1, len(blocks[0]) + 1)
    width, height = claims or (8 * len(rows[0]), 8 * len(rows))

    def scan(of, first, last, bits):
        tables = b"".join(bytes([channel, 0]) for channel in of)
        return (segment(0xDA, bytes([len(of)]) + tables + bytes([first, last, 0]))
                + packed(bits, "1").replace(b"\xFF", b"\xFF\0"))

    # A block's level is the change from the last: its length in 4 bits, then its value. The one
    # other code, 0, says that the block has no detail.
    bits = ""
    for before, block in zip([(128,) * 3, *blocks], blocks):
        for change in (now - then for now, then in zip(block, before)):
            length = abs(change).bit_length()
            value = f"{change + (change < 0) * (2 ** length - 1):0{length}b}" if length else ""
            bits += f"{length:04b}" + value + ("" if progressive else "0")
    scans = scan(channels, 0, 0 if progressive else 63, bits)
    if progressive:
        scans += b"".join(scan([channel], 1, 63, "0" * len(blocks)) for channel in channels)
    frame = (struct.pack(">BHHB", 8, height, width, len(channels))
             + b"".join(bytes([channel, 0x11, 0]) for channel in channels))
    return (b"\xFF\xD8" + segments + segment(0xDB, bytes([0] + [8] * 64))
            + segment(0xC2 if progressive else 0xC0, frame)
            + segment(0xC4, bytes([0x00, 0, 0, 0, 12] + [0] * 12 + list(range(12))))
            + segment(0xC4, bytes([0x10, 1] + [0] * 15 + [0])) + scans + b"\xFF\xD9")
