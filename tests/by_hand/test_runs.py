"""Every "Run it" in the text does what it promises, with nothing for validation to say."""

import reader
from harness import case
from harness.desktop import open_window

import runs
from trials import missing_evidence

RUNS = {runs.name_of(page, mark): (page, mark) for page, mark in runs.marks(reader.BOOK)}
QUICK = ("01.validation", "05.blue", "08.finished")


def labels(page, mark):
    return ["x11", *([] if runs.name_of(page, mark) in QUICK else ["slow"])]


def watch_and_close(t, run, command, env):
    window = open_window(t, *command, env=env)
    first = window.wait_for_pixels(
        lambda image: any(image.rgb) and reader.shows(image, run.pixels), "the promised picture")
    if run.moves:
        window.wait_for_pixels(lambda image: image != first and reader.shows(image, run.pixels),
                               "the picture to move")
    before_the_end = [line for line in run.evidence if line != "All cleaned up"]
    window.process.wait_until(
        lambda: not any(missing_evidence(before_the_end, window.process.stdout)), before_the_end)
    window.close()
    return window.process


@case(each=RUNS, labels=labels)
def keeps_its_promise(t, page, mark):
    run = runs.read(reader.BOOK, page, mark)
    command = reader.on(run.machine, reader.build(t, run.files))
    # Where the text promises a complaint, the program must have turned validation on itself.
    promised = set(reader.COMPLAINT.findall("\n".join(run.evidence)))
    env = {**({} if promised else reader.VALIDATION), **run.variables}
    draws = any("vkQueuePresentKHR" in line for line in run.files["main.cpp"])
    if draws and run.status == 0:
        process = watch_and_close(t, run, command, env)
    else:
        assert not run.pixels and not run.moves
        process = t.start(*command, env=env)
    process.wait(run.status)
    assert list(missing_evidence(run.evidence, process.output)) == []
    assert promised or not reader.COMPLAINT.findall(process.output)


@case(labels=["x11", "slow"])
def a_synchronization_hazard_would_be_noticed(t):
    files = reader.at_end_of(5)
    files["main.cpp"] = [line for line in files["main.cpp"] if ".dependencyCount" not in line]
    process = t.start(*reader.on(None, reader.build(t, files)), env=reader.VALIDATION)
    process.wait_until(lambda: "SYNC-HAZARD" in process.output, "a complaint")
    assert reader.COMPLAINT.search(process.output)
