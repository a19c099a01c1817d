"""Two queues on two threads, with timelines and no fences: what must be handed over, and what
a wait or a poll proves."""

import re

from harness import case
from simulated import check, logged, on, program, settings

OWNERSHIP = "SIMULATOR-used-without-ownership"
BUFFER, IMAGE = r"buffer 2 \(indirect, 16 bytes\)", r"image 1 \(transfer, 1x1\)"
FAULTS = {
    "no-buffer-acquire": f"family 0 reads {BUFFER}, .* 1 has released to it, with no acquire",
    "no-image-acquire": f"family 0 reads {IMAGE}, .* 1 has released to it, with no acquire",
    "no-buffer-release": f"acquires {BUFFER} .* family 1, which wrote it, has not released it",
    "no-image-release": f"acquires {IMAGE} .* family 1, which wrote it, has not released it",
    "no-image-release+no-image-acquire": f"reads {IMAGE}, .* with no release and no acquire",
    "other-layout": f"acquires {IMAGE} .* with other layouts",
    "half-acquired": f"reads {BUFFER}, .* with no acquire",
    "sends-late+no-buffer-acquire": f"reads {BUFFER}, .* with no acquire",
}


def findings(t, habits, machine):
    """With validation off, they can only be the layer's."""
    process = t.run(*program("courier", habits), "--simulate", machine, env=settings(t),
                    status=None)
    assert process.status == (3 if any(line.startswith("finding") for line in logged(t)) else 0)
    assert logged(t).count("frame") == 14 and "lost track" not in logged(t)
    return " ".join(line for line in logged(t) if line.startswith(("finding", "because", "remark")))


@case()
def finds_each_half_that_is_missing_or_wrong(t):
    for habits, words in FAULTS.items():
        assert re.match(f"finding {OWNERSHIP} .*{words}", findings(t, habits, "transfer-family"))


@case(labels=["sanitize"])
def finds_nothing_in_what_only_looks_like_that(t):
    for habits in ("none", "concurrent", "one-queue", "discards", "sends-late"):
        assert not findings(t, habits, "transfer-family"), habits
    assert not findings(t, "discards+never-uploads", "dirty-memory")


@case(each=["ordinary", "lagging", "transfer-family"])
def a_poll_proves_only_what_it_returns(t, machine):
    assert not findings(t, "polls", machine)
    assert "SIMULATOR-overwritten-in-flight" in findings(t, "ignores-the-answer", machine)


@case(labels=["x11"])
def the_check_passes_timelines_on_any_validation(t):
    machines = on("ordinary", "transfer-family", "lagging", "dirty-memory")
    verdicts = check(t, program("courier", "polls"), *machines, "--seconds", 60, status=0)
    assert "REMARK-waits" not in verdicts.report and "Not judged" not in verdicts.report


@case(labels=["x11"])
def the_check_names_the_resource_and_the_lesson(t):
    verdicts = check(t, program("courier", "no-buffer-acquire"), *on("ordinary", "transfer-family"),
                     "--seconds", 60, status=1)
    assert verdicts["ordinary"].startswith("pass") and OWNERSHIP in verdicts["transfer-family"]
    assert re.search(f"{BUFFER}.* Lesson chapters/19_streaming/", verdicts.prose)
