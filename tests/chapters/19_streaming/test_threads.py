"""Chapter 19's two threads, under validation and, in the preset `threads`, ThreadSanitizer."""

from pathlib import Path

from harness import case, project
from streams import CHAPTER, SMALL, models, shown, write_models

NAMES = ["red.glb", "textured.glb", "cut.glb", "green é.glb"] * 10


@case()
def many_changes_in_a_row_are_valid(t):
    write_models(t)
    process = t.run(CHAPTER, *SMALL, *models(*NAMES), "--frames", 2, "--validation", "on")
    assert len(shown(process)) == 30


def watched(t, program, *options, status=0):
    """Without validation, whose own locks would order our threads and so hide their races."""
    supp = Path(__file__).with_name("driver.supp")
    # A suppression can match only a stack that is still in the history.
    settings = f"exitcode={project.SANITIZER_STATUS}:history_size=7:suppressions='{supp}'"
    return t.run(program, *options, "--validation", "off", status=status, env={
        "TSAN_OPTIONS": settings,
        "LD_PRELOAD": "queue_watch.so", "LD_LIBRARY_PATH": project.executable("racer").parent})


if project.SANITIZE_THREADS:
    @case(each={"the_driver": (), "rebuilds": ("--simulate", "restless"),
                "two_queues": ("--simulate", "transfer-family")}, labels=["threads"])
    def has_no_race_with(t, *machine):
        write_models(t)
        process = watched(t, CHAPTER, *SMALL, *models(*NAMES), "--frames", 2, *machine)
        assert len(shown(process)) == 30

    @case(labels=["threads"])
    def sees_a_queue_used_without_the_lock(t):
        watched(t, project.executable("racer"))
        said = watched(t, project.executable("racer"), "--two-locks",
                       status=project.SANITIZER_STATUS).stderr
        assert "data race" in said and "Timeline::submit" in said
