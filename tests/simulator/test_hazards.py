"""Hazards across submissions, which look right on a software driver. Each case holds on old
validation and on new."""

import re

from harness import case, project
from simulated import check, on, program

RACES = {
    "no-dependency": "SYNC-HAZARD-WRITE-AFTER-READ .*#the-dependency",
    "races-for-depth": "SYNC-HAZARD-WRITE-AFTER-WRITE .*10_depth/",
    "races-for-samples": "SYNC-HAZARD-WRITE-AFTER-WRITE .*10_depth/",
    "races-for-vertices": "SYNC-HAZARD-READ-AFTER-WRITE .*16_compute/",
}


def validation_is_old(t, than=(1, 3, 296)):
    said = t.run(project.executable("ff-simulate"), "--require-validation").stdout
    return min(tuple(map(int, version.split(".")))
               for version in re.findall(r"validation (\S+)", said)) < than


@case(each={habit: (habit, evidence) for habit, evidence in RACES.items()})
def finds(t, habit, evidence):
    verdicts = check(t, program("sharer", habit), *on("ordinary"), "--frames", 12, status=1)
    assert re.match(f"FAIL  {evidence}", verdicts["ordinary"])
    assert "1 thing to mend" in verdicts.report


@case()
def passes_the_program_that_has_none(t):
    verdicts = check(t, program("sharer", "none"), *on("ordinary", "out-of-date"), status=0)
    assert "HAZARD" not in verdicts.report
    assert ("store of a whole structure" in verdicts.prose) == validation_is_old(t)


@case()
def one_hazard_has_one_lesson_on_every_machine(t):
    verdicts = check(t, program("sharer", "races-for-vertices"), *on("hybrid", "split-queues"),
                     "--frames", 12, status=1)
    assert set(re.findall(r"chapters/(\w+)", verdicts.report)) == {"16_compute"}
    assert "1 thing to mend" in verdicts.report and "Remark" not in verdicts.report
    assert ("Hazards between two queues need" in verdicts.prose) == validation_is_old(t)


@case()
def only_remarks_where_validation_cannot_be_believed(t):
    verdicts = check(t, program("sharer", "timeline"), *on("ordinary"), "--frames", 12, status=0)
    remark = re.search("Remark .*SYNC-HAZARD.* misjudges timeline semaphores", verdicts.prose)
    assert bool(remark) == validation_is_old(t)


@case()
def spares_a_program_that_would_abort_at_the_false_alarm(t):
    command = [*program("sharer", "timeline-and-aborts"), "--validation", "on"]
    verdicts = check(t, command, *on("ordinary"), "--frames", 12, status=0)
    gap = "Not judged on ordinary: hazards across submissions" in verdicts.report
    assert gap == validation_is_old(t)


@case(labels=["x11"])
def does_not_blame_the_program_when_validation_crashes(t):
    verdicts = check(t, program("careless", "waits-for-idle"), *on("ordinary", "phone"), status=0)
    gap = re.search("Not judged on ordinary, phone: hazards across .* crashes", verdicts.report)
    assert not gap or validation_is_old(t)
    assert gap or "validation 1.3.239" not in t.run(project.executable("ff-simulate"),
                                                    "--require-validation").stdout


@case(labels=["x11"])
def says_what_old_validation_cannot_see(t):
    command = [project.executable(project.chapter(8)), "--size", "96x64"]
    verdicts = check(t, command, *on("ordinary", "phone"), "--skip", "phone", status=0)
    assert "Skipped: phone. The check cannot judge speed" in verdicts.prose
    blind = "does not see what dynamic rendering draws" in verdicts.prose
    assert blind == validation_is_old(t, than=(1, 3, 275))
