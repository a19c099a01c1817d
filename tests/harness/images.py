"""Reading pictures: PNG files, and the X server's window dumps."""

import struct
import zlib
from collections import namedtuple
from pathlib import Path


class Image(namedtuple("Image", "width height rgb")):
    """`rgb` holds three bytes a pixel, row by row from the top."""

    def pixel(self, x, y):
        assert 0 <= x < self.width and 0 <= y < self.height
        start = 3 * (y * self.width + x)
        return tuple(self.rgb[start:start + 3])

    def colours(self):
        return set(zip(self.rgb[0::3], self.rgb[1::3], self.rgb[2::3]))


def read_png(path):
    """Reads an opaque 8-bit RGB or RGBA file. Pure Python is slow, so keep pictures small."""
    data = Path(path).read_bytes()
    assert data[:8] == b"\x89PNG\r\n\x1a\n", f"{path} is not a PNG file"
    chunks, position = {}, 8
    while position < len(data):
        length, kind = struct.unpack_from(">I4s", data, position)
        chunks[kind] = chunks.get(kind, b"") + data[position + 8:position + 8 + length]
        position += 12 + length
    assert b"IEND" in chunks, f"{path} is cut short"
    width, height, depth, colour_type, _, _, interlace = struct.unpack(">IIBBBBB", chunks[b"IHDR"])
    assert depth == 8 and colour_type in (2, 6) and not interlace, f"{path} is not plain RGB(A)"

    channels = 3 if colour_type == 2 else 4
    stride = width * channels
    filtered = zlib.decompress(chunks[b"IDAT"])
    pixels, row = bytearray(), bytes(stride)
    for start in range(0, height * (stride + 1), stride + 1):
        row = _unfilter(filtered[start], filtered[start + 1:start + 1 + stride], row, channels)
        pixels += row
    if channels == 4:
        assert set(pixels[3::4]) == {255}, f"{path} is not opaque"
        del pixels[3::4]
    return Image(width, height, bytes(pixels))


def _paeth(left, up, corner):
    estimate = left + up - corner
    return min((left, up, corner), key=lambda neighbour: abs(estimate - neighbour))


_PREDICTORS = (lambda left, up, corner: 0, lambda left, up, corner: left,
               lambda left, up, corner: up, lambda left, up, corner: (left + up) // 2, _paeth)


def _unfilter(kind, filtered, above, channels):
    if kind in (2, 4) and not any(filtered):
        return above
    predict = _PREDICTORS[kind]
    row, above = bytearray(channels), bytes(channels) + above
    for i, byte in enumerate(filtered):
        row.append((byte + predict(row[i], above[i + channels], above[i])) & 255)
    return bytes(row[channels:])


def read_xwd(path):
    """Reads what `xwd` saves from a 24-bit little-endian screen."""
    data = Path(path).read_bytes()
    header = struct.unpack_from(">20I", data)
    width, height, stride = header[4], header[5], header[12]
    size = header[11] // 8
    assert header[7] == 0 and header[14:17] == (0xFF0000, 0xFF00, 0xFF), "unexpected pixel layout"
    first = header[0] + 12 * header[19]
    starts = range(first, first + height * stride, stride)
    rows = b"".join(data[start:start + width * size] for start in starts)
    rgb = bytearray(3 * width * height)
    rgb[0::3], rgb[1::3], rgb[2::3] = rows[2::size], rows[1::size], rows[0::size]
    return Image(width, height, bytes(rgb))
