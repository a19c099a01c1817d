"""The check says the right thing, and says it every time."""

import re
import shutil

from harness import case, project
from simulated import SMALL, check, checker, on, program, says, shell


@case(each={"wrong": ("ignores-srgb", 1, "FAIL  PICTURE-gamma"), "right": ("none", 0, "pass")},
      labels=["slow"])
def judges_the_gamma_of_a_turning_model_alike_ten_times(t, habit, status, verdict):
    """The cube starts at a random angle, and the background is black in any format."""
    for _ in range(10):
        verdicts = check(t, program("sharer", habit), *on("unorm-only"), status=status)
        assert verdicts["unorm-only"].startswith(verdict)


@case()
def has_a_lesson_for_resolving_from_one_sample(t):
    verdicts = check(t, program("sharer", "resolves-one-sample"), *on("ordinary"), status=1)
    assert re.search("pResolveAttachments-00848.*14_multisampling/", verdicts["ordinary"])


@case(labels=["x11", "slow"])
def does_not_blame_the_choice_of_gpu_for_a_blank_picture(t):
    """As from memory that was never written, which is black now and then."""
    script = 'test "$FF_SIMULATE" = hybrid && p=$1 || p=$2; shift 2; exec "$p" "$@"'
    blank, triangle = (project.executable(project.chapter(number)) for number in (5, 6))
    verdicts = check(t, shell(script, [blank, triangle, *SMALL]), *on("hybrid"), status=1)
    assert verdicts["hybrid"] == "FAIL  PICTURE-blank" and "chapters/" not in verdicts.report


@case(labels=["x11"])
def quotes_the_programs_own_complaint_whole(t):
    script = ('test "$FF_SIMULATE" = ordinary && exec "$@"; printf "%s\\n" '
              '"Failed to choose a mode. Those on offer are:" FIFO MAILBOX "" '
              '"validation layer: Validation Error: [ VUID-ignored ] It failed" "  over two lines" '
              '"ERROR | DRIVER: failed to open a library" '
              '"[Loader Message] loader_scanned_icd_add: error"; exit 1')
    verdicts = check(t, shell(script, program("painter", "none")), *on("fifo-only"), status=1)
    assert "said Failed to choose a mode. Those on offer are: FIFO MAILBOX Seen" in verdicts.prose


@case(labels=["x11"])
def quotes_validation_whole(t):
    verdicts = check(t, program("painter", "assumes-opaque"), *on("phone"), status=1)
    assert re.search("compositeAlpha-01280 .*VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR", verdicts.prose)


@case(labels=["slow"])
def one_pool_is_one_thing(t):
    verdicts = check(t, program("assumer", "roomy-pool"), *on("vulkan-1.0", "least-limits"),
                     status=1)
    assert "1 thing to mend" in verdicts.report and re.search("Lesson .*09_camera", verdicts.report)


@case(labels=["x11", "slow"])
def a_program_that_only_handles_events_never_presents(t):
    command = [project.executable(project.chapter(4)), *SMALL]
    verdicts = check(t, command, "--chapter", 5, "--seconds", 3, status=1)
    assert "How it ended: never presents" in verdicts.prose and "hang" not in verdicts.prose.split()


@case(labels=["x11", "slow"])
def first_mend_shows_the_error_that_it_means(t):
    """The goal is on another machine, which has an error of its own."""
    script = ('test "$FF_SIMULATE" = ordinary && printf "finding %s\\nbecause %s\\n" '
              'EVERYWHERE "Mend me." >>"$FF_SIMULATE_LOG"; exec "$@"')
    verdicts = check(t, shell(script, program("painter", "trusts-glfw")), "--chapter", 4, status=1)
    assert re.search("first mend what validation reports. EVERYWHERE: Mend me. .*"
                     "on the machine starts-minimised", verdicts.prose)


@case(each={"missing": (["--", "no such program"], 1), "usage": (["--frames", 1, "--", "x"], 2)},
      display=False)
def an_old_junit_file_does_not_survive(t, arguments, status):
    for name, before, after in (("a.xml", "<?xml version='1.0'?><testsuites/>", ""),
                                ("program", "#!/bin/sh", "#!/bin/sh")):
        (t.tmp / name).write_text(before)
        t.run(*checker(), "--junit", name, *arguments, status=status)
        assert (t.tmp / name).read_text() == after


@case(labels=["posix"])
def refuses_the_copy_of_a_build_folder(t):
    (t.tmp / "mine").mkdir()
    (t.tmp / "mine/CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.21)\nproject(Mine NONE)\n")
    t.run(project.CMAKE, "-G", project.GENERATOR, "-S", "mine", "-B", "mine/build")
    script = t.tmp / "mine/build/Debug/by_hand"
    script.parent.mkdir(exist_ok=True)
    script.write_text(f"#!/bin/sh\nexec '{project.executable(project.chapter(1))}'\n")
    script.chmod(0o755)
    shutil.copytree(t.tmp / "mine", t.tmp / "copy")
    (t.tmp / "link").symlink_to("mine")

    def mark(folder, status):
        return t.run(*checker(), "--keep", "kept", "--chapter", 1, "--",
                     f"{folder}/build/Debug/by_hand", status=status)

    refusal = mark("copy", 1)
    says(refusal, "copy/build' is a copy of '.*mine/build'", "Delete CMakeCache.txt")
    assert not refusal.stdout
    assert not mark("link", 0).stderr
    shutil.rmtree(t.tmp / "mine")
    says(mark("copy", 0), "warning: .* cannot be built where it is now", "Chapter 1 is done")
