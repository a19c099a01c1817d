"""Every run, mistake, exercise, bug and picture in the reader's project is as the text says."""

import reader
from harness import case, project, skip

import current
import experiments
import portraits
import runs
import samples
import trials
from pages import BookError

QUICK = ("01/validation", "05/blue", "08/finished")
MARKS = runs.marks(reader.BOOK)
PICTURED = {page.path.relative_to(project.SOURCE).with_suffix("").as_posix()
            .removeprefix("chapters/").replace("/", "."): page
            for page, _ in portraits.marks(reader.BOOK)}


def case_name(page, mark):
    name = experiments.name_of(page, mark).replace("/", ".")
    return name if mark.kind in ("run", "bug") else f"{name}.{mark.kind}"


def labels(page, mark):
    if mark.kind == "run" and experiments.name_of(page, mark) in QUICK:
        return ["x11"]
    try:
        run = runs.read(reader.BOOK, page, mark)
    except BookError:  # The case itself will report it.
        return reader.labels()
    return reader.labels(run.files, run.without_the_diff)


def picture_labels(page):
    try:
        return reader.labels(*(portraits.read(reader.BOOK, *each).files
                               for each in portraits.marks([page])))
    except BookError:
        return reader.labels()


@case(each={case_name(*each): each for each in MARKS}, labels=labels, timeout=1200)
def keeps_its_promise(t, page, mark):
    trial = reader.rehearsal(t).attempt(runs.read(reader.BOOK, page, mark))
    print(trials.transcript(trial))
    assert not trial.problems


if PICTURED:
    @case(each=PICTURED, labels=picture_labels, timeout=1200)
    def pictures_are_current(t, page):
        """Each is compared on the driver that made it: the rig's, if it needs the rig."""
        problems, uncompared = [], False
        for _, mark in portraits.marks([page]):
            rehearsal = reader.rehearsal(t)
            if current.needs_of(portraits.read(reader.BOOK, page, mark).files):
                compare = current.is_on_the_rig(t.env)
            else:
                rehearsal.environment = current.off_the_rig(t.env)
                compare = samples.on_original_stack(project.SOURCE)
            uncompared |= not compare
            problems += portraits.drift(reader.BOOK, page, mark, rehearsal, compare)
        assert not problems, "\n" + "\n".join(problems)
        if uncompared:
            skip("each ran, but not on the graphics stack that made the book's pictures")


@case(labels=["x11", "slow"])
def a_synchronization_hazard_would_be_noticed(t):
    files = reader.at_end_of(5)
    files["main.cpp"] = [line for line in files["main.cpp"] if ".dependencyCount" not in line]
    blue = reader.run_called(5, "blue")
    blue.files = files
    assert "SYNC-HAZARD" in "".join(reader.rehearsal(t).attempt(blue).problems)


@case(labels=["x11", "slow", "current"], timeout=1200)
def the_systems_own_driver_goes_as_far_as_descriptor_indexing(t):
    """Only the rig brings VMA to Debian 12, so this runs there, but leaves the rig's driver."""
    t.env = current.off_the_rig(t.env)
    last, first_to_ask = reader.last_run_without_indexing()
    trial = reader.rehearsal(t).attempt(last)
    print(trials.transcript(trial))
    assert not trial.problems
    if first_to_ask and not current.has_indexing(t.env):
        assert t.run(reader.build(t, first_to_ask.files), status=1).stderr
