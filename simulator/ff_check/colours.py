"""Whether a change of format has spoilt the colours. Two runs never catch a moving picture at the
same moment, so what is compared is what movement changes least."""

from __future__ import annotations

from typing import Callable, NamedTuple

from .pictures import Channels, Picture

Mend = Callable[[Channels], Channels]
ENCODE = bytes(round(255 * (12.92 * x if x <= 0.0031308 else 1.055 * x ** (1 / 2.4) - 0.055))
               for x in (level / 255 for level in range(256)))


class Look(NamedTuple):
    """A picture's colours, three ways."""
    grid: Channels        # Where they are, which serves only if nothing moves.
    background: Channels  # The colour of the first corner.
    palette: Channels     # The other pixels' levels at even ranks, however many pixels they are.
    coverage: float       # The share of the picture that those fill.


def look_of(picture: Picture) -> Look:
    grid = picture.samples()
    corner = tuple(channel[0] for channel in grid)
    others = [pixel for pixel in zip(*grid) if pixel != corner]
    ranked = [sorted(channel) for channel in zip(*others or [corner])]
    palette = [bytes(levels[(2 * rank + 1) * len(levels) // 64] for rank in range(32))
               for levels in ranked]
    return Look(grid, [channel[:1] for channel in grid], palette, len(others) / len(grid[0]))


def distance(one: Channels, other: Channels) -> float:
    differences = [abs(a - b) for pair in zip(one, other) for a, b in zip(*pair)]
    return sum(differences) / len(differences)


def gaps(seen: list[Channels], wanted: list[Channels], mend: Mend) -> tuple[float, float]:
    """How near any frame comes to one that is wanted, and how near the usual one does if mended."""
    def nearest(channels: Channels) -> float:
        return min(distance(channels, other) for other in wanted)

    after = sorted(nearest(mend(channels)) for channels in seen)
    return min(map(nearest, seen)), after[len(after) // 2]


def explains(seen: list[Look], wanted: list[Look], mend: Mend) -> bool | None:
    """Whether mending leaves little of a clear difference. None if more frames are needed."""
    before, after = gaps([seen[-1].grid], [wanted[-1].grid], mend)
    if before > max(1.5, 4 * after) and after < 3:
        return True
    before, after = gaps([look.background for look in seen],
                         [look.background for look in wanted], mend)
    if before > max(1.5, 4 * after) and len({tuple(look.background) for look in wanted}) == 1:
        return True
    before, after = gaps([look.palette for look in seen], [look.palette for look in wanted], mend)
    # Blending and smoothed edges do differ between formats, and thin lines are nothing but edges.
    # With few frames, a gap that mending narrows only a little may be a flaw in two unlike poses.
    unexplained = before < max(4, after if len(wanted) < 8 else 2.5 * after)
    if unexplained or before * max(look.coverage for look in wanted) < 1:
        return False
    return True if before > 4 * after else None


def flaws(pictures: list[Picture], ordinary: list[Picture]) -> dict[str, str] | None:
    """IDs and sentences, or None if the frames are too unlike to tell. Only what the change of
    format can explain counts, so that a program is not blamed for being animated."""
    here, there = pictures[-1], ordinary[-1]
    if here.format == there.format:
        return {}
    seen = [look_of(picture) for picture in pictures if picture.format == here.format]
    wanted = [look_of(picture) for picture in ordinary]
    answers: list[tuple[bool | None, str, str]] = []
    if here.order != there.order:
        answers.append((explains(seen, wanted, lambda channels: channels[::-1]), "PICTURE-swapped",
                        f"Red and blue have changed places: the format is {here.order} here, and "
                        f"{there.order} on ordinary."))
    if here.encoding != there.encoding:
        darker, lighter = (seen, wanted) if there.encoding == "SRGB" else (wanted, seen)
        answers.append((
            explains(darker, lighter, lambda channels: [c.translate(ENCODE) for c in channels]),
            "PICTURE-gamma",
            f"The picture is too {'dark' if darker is seen else 'light'}: the format is "
            f"{here.encoding} here, and {there.encoding} on ordinary. With UNORM the program must "
            "apply the sRGB curve itself."))
    found = {id: sentence for answer, id, sentence in answers if answer}
    return None if not found and any(answer is None for answer, _, _ in answers) else found
