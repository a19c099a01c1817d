"""The layer's own findings, and the verdicts of `ff-check`."""

import re
import sys

from harness import case, need, project
from simulated import FATAL, SMALL, check, checker, logged, machines, program, says, settings

sys.path.insert(0, str(project.SOURCE / "tools/book"))
sys.path.insert(0, str(project.SOURCE / "tests/chapters"))
import links  # noqa: E402
import pages  # noqa: E402
from manifests import VALIDATION, write_layer  # noqa: E402

REUSE = "VUID-vkQueueSubmit-pSignalSemaphores-00067"
FINDINGS = {
    "one-semaphore": ("ordinary", REUSE),
    "one-semaphore-submit2": ("ordinary", "VUID-vkQueueSubmit2-semaphore-03868"),
    "acquire-too-soon": ("ordinary", "VUID-vkAcquireNextImageKHR-semaphore-01779"),
    "wrong-queue": ("split-queues", "VUID-vkQueuePresentKHR-pSwapchains-01292"),
    "no-transfer": ("split-queues", "SIMULATOR-present-without-ownership"),
}
FAILURES = {
    "one-semaphore": ("many-images", f"{REUSE} .*#frame-slot-versus-image-index"),
    "no-transfer": ("split-queues", "without-ownership .*#sharing-between-queue-families"),
    "always-rebuild": ("always-suboptimal", "endless rebuilds.*#suboptimal-for-ever"),
    "wait-for-nothing": ("out-of-date", r"hang after 0 frames \(last call: vkWaitForFences\)"),
    "abort": ("surface-lost", "crash after 3 frames"),
    "give-up": ("out-of-date", "stopped with status 1"),
}


def presenter(habit):
    return program("presenter", habit)


@case(each={habit: (habit, *finding) for habit, finding in FINDINGS.items()})
def layer_finds(t, habit, machine, id):
    """With validation off, the finding can only be the layer's."""
    for command, expected in ((presenter("none"), []), (presenter(habit), [f"finding {id}"])):
        process = t.run(*command, "--simulate", machine, "--frames", 8, env=settings(t),
                        status=None)
        assert [line for line in logged(t) if line.startswith("finding")] == expected
    assert id in process.stderr


@case()
def a_finding_counts_as_a_validation_error(t):
    process = t.run(project.executable("presenter"), "one-semaphore", "--simulate", "ordinary",
                    "--frames", 4, status=3)
    says(process, f"validation error: {REUSE}")


@case(each={habit: (habit, *failure) for habit, failure in FAILURES.items()},
      labels=lambda habit, *_: ["slow"] * (habit == "wait-for-nothing"))
def fails(t, habit, machine, evidence):
    verdicts = check(t, presenter(habit), "--machine", machine, status=1)
    assert re.match(f"FAIL  .*{evidence}", verdicts[machine])


@case()
def hears_validation_when_the_program_does_not_listen(t):
    faulty = [project.executable("faulty"), "hazard-in-one-submit", "--validation", "off"]
    verdicts = check(t, faulty, "--machine", "ordinary", "--machine", "phone", status=1)
    assert "SYNC-HAZARD-WRITE-AFTER-WRITE" in verdicts["ordinary"]
    assert verdicts["phone"] == "FAIL  as on ordinary"


@case(labels=["slow"], timeout=600)
def accepts_a_transfer_and_a_recovery(t):
    verdicts = check(t, presenter("none"), status=0)
    assert list(verdicts) == machines()
    assert verdicts["split-queues"] == verdicts["surface-lost"] == "pass  30 frames"


@case(each=project.chapters(first=5), labels=["slow", "x11"], timeout=600)
def passes(t, chapter):
    frames = 12 if chapter in project.chapters(first=9) else 30
    command = [project.executable(chapter), *SMALL, *project.lighter(chapter)]
    verdicts = check(t, command, "--frames", frames, "--seconds", 60, status=0)
    assert "Not judged" not in verdicts.report
    # Only where Vulkan 1.3 is needed, or no program can go on, may a chapter stop.
    stopped = {name for name, verdict in verdicts.items() if verdict != f"pass  {frames} frames"}
    assert stopped == FATAL | ({"vulkan-1.0"} if chapter in project.chapters(first=8) else set())
    assert list(verdicts) == machines()
    assert verdicts["surface-lost"].startswith("pass  stopped with status 1")


@case(labels=["slow", "x11"])
def finds_that_vkcube_picks_the_wrong_gpu(t):
    need("vkcube")
    # Later versions of vkcube ask which GPU can present, and must be told to pick the first.
    verdicts = check(t, ["vkcube", "--gpu_number", 0], "--machine", "hybrid", status=1)
    assert verdicts["hybrid"].endswith("03_devices_queues/README.md#choosing-a-gpu")


@case(display=False)
def every_lesson_is_a_heading(t):
    table = t.run(project.executable("ff-simulate"), "--table").stdout
    sources = [path.read_text("utf-8") for path in project.SOURCE.glob("simulator/**/*.py")]
    lessons = re.findall(r"(\d\d_\w+/[\w-]+\.md)#([\w-]+)", table + "".join(sources))
    assert len(lessons) > len(machines())
    for path in re.findall(r"\d\d_\w+/[\w-]+\.md", table + "".join(sources)):
        assert (project.SOURCE / "chapters" / path).is_file()
    for path, anchor in lessons:
        page = pages.read_page(project.SOURCE, project.SOURCE / "chapters" / path)
        assert anchor in links.anchors(page)


@case(each={"no_program": ([], 2, "name a program"),
            "machine": (["--machine", "amiga", "--", "x"], 2, "'amiga'.*split-queues"),
            "frames": (["--frames", 3, "--", "x"], 2, "--frames must be at least"),
            "seconds": (["--seconds", "nan", "--", "x"], 2, "--seconds must be"),
            "skip": (["--skip", "amiga", "--", "x"], 2, "--skip: there is no 'amiga'"),
            "skip_all": (["--machine", "phone", "--skip", "phone", "--", "x"], 2, "no machine"),
            "chapter": (["--chapter", 99, "--", "x"], 2, "--chapter must be from 1 to "),
            "mixed": (["--chapter", 1, "--skip", "phone", "--", "x"], 2, "does not go with"),
            "junit": (["--junit", ".", "--", sys.executable], 1, "cannot write to '.'"),
            "missing": (["--", "no such $(program)"], 1, r"cannot run 'no such \$\(program\)'"),
            "not_vulkan": (["--", sys.executable, "-c", "print('hello')"], 1,
                           r"presented nothing[\s\S]*hello")}, display=False)
def refuses(t, arguments, status, evidence):
    says(t.run(*checker(), "--keep", "kept", *arguments, status=status), evidence)


@case()
def will_not_pass_a_program_without_validation(t):
    process = t.run(*checker(), "--keep", "kept", "--", *presenter("none"), status=1,
                    env={"VK_LAYER_PATH": t.tmp})
    says(process, "validation layer is not installed")
    says(process, "VK_LAYER_PATH may be hiding it")
    assert "pass" not in process.stdout


@case()
def nor_with_validation_that_will_not_load(t):
    write_layer(t.tmp, VALIDATION)
    process = t.run(*checker(), "--", *presenter("none"), status=1, env={"VK_LAYER_PATH": t.tmp})
    says(process, "will not load")
