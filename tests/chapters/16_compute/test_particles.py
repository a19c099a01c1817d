"""What chapter 16 draws and measures. tests/unit/16_compute has the step itself."""

import re
import time

from harness import case, read_png

CHAPTER = "16_compute"
SIDE = 96


def from_above(t, count, frames):
    t.run(CHAPTER, "--particles", count, "--frames", frames, "--eye=0,3,0", "--target=0,0,0",
          "--size", f"{SIDE}x{SIDE}", "--samples", 1, "--clear-color", "000000",
          "--validation", "on", "--screenshot", "frame.png")
    picture = read_png(t.tmp / "frame.png")
    return {(x, y) for y in range(SIDE) for x in range(SIDE) if picture.pixel(x, y) != (0, 0, 0)}


def all_near(pixels, others):
    """Within two pixels: opposite stars are not quite as far from the camera."""
    return all(any(max(abs(x - other_x), abs(y - other_y)) <= 2 for other_x, other_y in others)
               for x, y in pixels)


@case()
def are_opposite_after_half_a_turn(t):
    count = 7
    start, later = from_above(t, count, 1), from_above(t, count, 1 + 4 * 60)
    opposite = {(SIDE - 1 - x, SIDE - 1 - y) for x, y in start}
    assert len(start) >= count and not all_near(later, start)
    assert all_near(later, opposite) and all_near(opposite, later)


@case(each=["ordinary", "other-clock"])
def times_are_true_times_on(t, machine):
    """The GPU's passes follow one another, so together they cannot outlast the program."""
    started = time.monotonic()
    text = t.run(CHAPTER, "--frames", 5, "--size", "64x64", "--simulate", machine).stdout
    lifetime = 1000 * (time.monotonic() - started)
    times = re.findall(r"(step|draw) +([\d.]+) ms on average, and ([\d.]+) ms at best", text)
    assert [name for name, *_ in times] == ["step", "draw"] and "5 frames measured" in text
    assert all(float(best) <= float(mean) for _, mean, best in times)
    assert 0 < 5 * sum(float(mean) for _, mean, _ in times) < lifetime
    assert machine == "ordinary" or "a million ticks are 52.083 ms" in text


@case()
def run_without_timestamps(t):
    text = t.run(CHAPTER, "--frames", 3, "--size", "64x64", "--simulate", "no-features").stdout
    assert "has no timestamps" in text and "on average" not in text


@case()
def too_many_for_the_gpu_are_refused(t):
    result = t.run(CHAPTER, "--particles", 65535 * 64 + 1, "--simulate", "least-limits", status=1)
    assert f"--particles {65535 * 64} or fewer" in result.stderr


@case(display=False)
def a_count_that_is_no_count_is_refused(t):
    for text in ("0", "30000001", "-1", "1e6", "{}", "99999999999999999999999"):
        assert "--particles takes" in t.run(CHAPTER, "--particles", text, status=2).stderr
