"""The benchmark's arithmetic and instruments. No case here depends on how fast anything is."""

import sys
from pathlib import Path

from harness import case, project, skip

sys.path.insert(0, str(project.SOURCE / "tools/bench"))
import estimates  # noqa: E402
import figures  # noqa: E402
import programs  # noqa: E402


def need_linux():
    if sys.platform != "linux" or project.EMULATOR:
        skip("the benchmark is for Linux")


@case(display=False)
def rows_are_judged_by_the_median_ratio(t):
    theirs = [10, 20, 40, 10, 10]
    within = figures.Row("Time", " s", 1.05, [10, 21, 40, 99, 9], theirs, "them")
    beyond = figures.Row("Time", " s", 1.05, [11, 22, 44, 1, 1], theirs, "them")
    assert str(within) == ("| Time | 21.0 s (10.0 to 40.0) | them: 10.0 s (10.0 to 20.0) "
                           "| 1.00 (1.00 to 1.05) | 1.05 | yes |")
    assert not beyond.met() and str(beyond).endswith("| **no** |")
    assert figures.Row("Share", "%", 1, [0.1, 0.2, 5]).met()
    assert not figures.Row("Share", "%", 1, [0.1, 2, 5]).met()


@case(display=False)
def measures_take_turns_at_going_first(t):
    clock = iter(range(9))
    assert figures.interleave(3, *[clock.__next__] * 3) == [[0, 5, 7], [1, 3, 8], [2, 4, 6]]


@case(display=False)
def estimates_follow_what_a_file_reaches(t):
    folder = "chapters/09_c/"
    steps = {"a.o": 900, "b.o": 300, "c.o": 800, "shaders/s.vert.inc": 50}
    log = "# ninja log v5\n5\t105\t0\tbin/09_c\t0\n0\t7000\t0\tchapters/10_d/d.o\t0\n" + "".join(
        f"0\t{time}\t0\t{folder}{name}\t0\n" for name, time in steps.items())
    deps = "".join(f"{output}: #deps 2, deps mtime 1 (VALID)\n    /x/all.hpp\n    /x/{other}\n\n"
                   for output, other in ((folder + "a.o", "a.cpp"), (folder + "b.o", "s.vert.inc"),
                                         (folder + "c.o", "c.cpp"), ("chapters/10_d/d.o", "d.cpp")))
    took, read = estimates.durations(log), estimates.inputs(deps)
    assert [estimates.estimate("09_c", Path(name), took, read, cores=2)
            for name in ("a.cpp", "all.hpp", "s.glsl")] == [1000, 1100, 450]


@case(display=False)
def a_program_that_fails_gives_no_figure(t):
    need_linux()
    for measure in (programs.seconds, programs.peak_mebibytes,
                    lambda *command: programs.seconds_until("begun", *command),
                    lambda *command: programs.seconds_until("never said", *command)):
        try:
            figure = measure("sh", "-c", "echo begun; exit 1")
        except figures.BenchError as error:
            assert "exit 1" in str(error)
        else:
            raise AssertionError(f"it gave {figure}")


@case(display=False)
def sees_memory_and_processor_time(t):
    need_linux()
    assert programs.peak_mebibytes(sys.executable, "-c", "b'x' * (100 << 20)") > 100
    spin = "import time\nwhile time.process_time() < 0.2: pass\nprint('spun')\ntime.sleep(300)"
    with programs.started(sys.executable, "-u", "-c", spin) as process:
        programs.read_until(process, "spun")
        assert programs.processor_seconds(process) > 0.15


@case()
def baseline_is_valid_vulkan(t):
    need_linux()
    result = t.run(project.executable("baseline"), 10, env={
        "VK_ICD_FILENAMES": programs.lavapipe(), "VK_LOADER_DEBUG": "layer",
        "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation"})
    assert "libVkLayer_khronos_validation" in result.stderr
    assert result.stdout == "presented the first frame\n"


@case(display=False)
def refuses_an_unknown_part(t):
    result = t.run(sys.executable, "-B", project.SOURCE / "tools/bench", "speed", status=2)
    assert "'speed'" in result.stderr and "rebuild" in result.stderr


@case(labels=["slow", "x11"], timeout=1800)
def prints_every_row(t):
    need_linux()
    result = t.run(project.SOURCE / "run", "bench", "--quick", status=None, timeout=1800)
    rows = [line for line in result.stdout.splitlines() if line.startswith("| ")][1:]
    assert len(rows) == 26 and sum(row.endswith("| none |  |") for row in rows) == 2
    assert result.status == any("**no**" in row for row in rows)
