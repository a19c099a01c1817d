"""The report by cause, and the options for CI."""

import json
import re
from xml.etree import ElementTree

from harness import case, project
from simulated import check, on, program, shell

HAZARD = "SYNC-HAZARD-WRITE-AFTER-WRITE"
REBUILDING = ["minimised", "out-of-date", "new-monitor", "restless"]


def hazard():
    return program("faulty", "hazard-in-one-submit")


@case()
def gives_no_lesson_that_it_does_not_know(t):
    verdicts = check(t, program("faulty", "wrong-structure-type"), *on("phone"), status=1)
    assert "VUID-VkFenceCreateInfo-sType-sType" in verdicts["phone"]
    assert "Every user" in verdicts.report and "chapters/" not in verdicts.report


@case(labels=["posix", "slow"])
def does_not_blame_a_machine_for_what_comes_and_goes(t):
    script = 'test "$FF_SIMULATE" = ordinary && m=none || m=wrong-structure-type; exec "$0" $m "$@"'
    faulty, _, *options = hazard()
    verdicts = check(t, ["sh", "-c", script, faulty, *options],
                     *on("hybrid", "phone", "fifo-only"), status=1)
    assert "Probably every user" in verdicts.report and "Lesson" not in verdicts.report


@case()
def gives_an_error_once(t):
    verdicts = check(t, hazard(), *on("ordinary", "phone", "fifo-only"), status=1)
    assert verdicts.report.count("WRITE_AFTER_WRITE") == 1  # In the sentence: IDs have hyphens.
    assert "Seen on ordinary, phone, fifo-only Who Every user" in verdicts.prose
    assert "1 thing to mend. Passed on 0 of 3 machines." in verdicts.report
    assert re.search("Lesson .*10_depth/", verdicts.report)
    assert HAZARD in (t.tmp / "kept/phone/validation.log").read_text()


@case(labels=["slow"])
def one_bug_that_stops_it_on_four_machines_is_one_thing(t):
    verdicts = check(t, program("presenter", "give-up"), *on(*REBUILDING), status=1)
    assert f"Seen on {', '.join(REBUILDING)} Who Only some users" in verdicts.prose
    assert re.search("Lesson .*#out-of-date-and-suboptimal", verdicts.report)
    assert "1 thing to mend" in verdicts.report


@case()
def two_bugs_are_two_things(t):
    verdicts = check(t, program("presenter", "abort"), *on("out-of-date", "device-lost"), status=1)
    assert "2 things to mend" in verdicts.report


@case(labels=["x11"])
def says_when_only_wayland_is_concerned(t):
    command = program("painter", "takes-the-current-extent")
    verdicts = check(t, command, *on("undefined-extent"), status=1)
    assert "only if the program also runs on Wayland" in verdicts.prose
    check(t, program("painter", "none"), *on("undefined-extent"), status=0)


@case(labels=["posix"])
def the_printed_command_reproduces_the_finding(t):
    command = ["env", "WORDS=$(not a command) 'at all'", *hazard()]
    again = re.search("Again +(.*)", check(t, command, *on("ordinary"), status=1).report)[1]
    process = t.run("sh", "-c", again, status=1, env={"TMPDIR": t.tmp})
    assert f"Validation Error: [ {HAZARD} ]" in process.stdout and not process.stderr


@case()
def an_id_can_be_ignored(t):
    check(t, hazard(), *on("ordinary"), "--ignore", "another", status=1)
    check(t, hazard(), *on("ordinary"), "--ignore", "another", "--ignore", HAZARD, status=0)


@case()
def writes_junit_and_skips(t):
    options = [*on("ordinary", "phone", "out-of-date"), "--skip", "PHONE", "--junit", "a/b.xml"]
    verdicts = check(t, program("presenter", "give-up"), *options, status=1)
    assert list(verdicts) == ["ordinary", "out-of-date"]
    suite = ElementTree.parse(t.tmp / "a/b.xml").find("testsuite")
    assert [suite.get(name) for name in ("tests", "failures", "skipped")] == ["3", "1", "1"]
    assert {case.get("name"): [part.tag for part in case if part.tag != "system-out"]
            for case in suite.iter("testcase")} == {
        "ordinary": [], "out-of-date": ["failure"], "phone": ["skipped"]}
    assert "stopped with status 1" in suite.find("*/failure").get("message")


@case(labels=["x11"])
def implicit_layers_are_off_unless_asked_for(t):
    """Our own front layer stands in for an overlay. The loader says what it puts in the chain."""
    folder = t.tmp / "vulkan/implicit_layer.d"
    folder.mkdir(parents=True)
    (folder / "overlay.json").write_text(json.dumps({"file_format_version": "1.1.2", "layer": {
        "name": "VK_LAYER_TEST_overlay", "type": "GLOBAL", "api_version": "1.3.0",
        "library_path": str(t.tmp / "overlay.so"), "implementation_version": "1",
        "description": "An overlay", "disable_environment": {"NO_OVERLAY": "1"},
        "functions": {"vkNegotiateLoaderLayerInterfaceVersion": "ff_negotiate_front"}}}))
    (t.tmp / "overlay.so").write_bytes(
        (project.BUILD / "lib/first-frame/ff_simulator.so").read_bytes())
    for options in ([], ["--implicit-layers"]):
        check(t, program("painter", "none"), *on("ordinary"), *options, status=0,
              env={"XDG_DATA_HOME": t.tmp, "VK_LOADER_DEBUG": "layer"})
        output = (t.tmp / "kept/ordinary/output.log").read_text()
        assert bool(re.search("Insert instance layer .?VK_LAYER_TEST", output)) == bool(options)


def remarking(command):
    """The program, after the lines that the layer would log for a remark, twice over."""
    script = ('for n in 1 2; do printf "remark ODD-habit\\nremark-because It is <odd> $n.\\n"; '
              'done >>"$FF_SIMULATE_LOG"; exec "$@"')
    return shell(script, command)


@case(labels=["x11"])
def a_remark_is_given_once_and_fails_nothing(t):
    command = remarking(program("faulty", "none"))
    report = check(t, command, *on("ordinary", "phone"), "--junit", "b.xml", status=0).report
    marking = check(t, command, "--chapter", 2, status=0).report
    junit = "".join(ElementTree.parse(t.tmp / "b.xml").getroot().itertext())
    assert "Remark on ordinary, phone (no failure): ODD-habit" in report
    for text in (report, marking, junit):
        assert re.findall("It is <odd> .", text) == ["It is <odd> 1"]
    assert "ODD" not in check(t, command, *on("ordinary"), "--ignore", "ODD-habit", status=0).report
