"""Models that are named on the command line, and loaded while the frames go on."""

import re
import sys

from harness import case, project, read_png
from streams import CHAPTER, SMALL, models, padded_square, shown, write_models

sys.path += [str(project.SOURCE / "tests" / folder) for folder in ("chapters", "simulator")]
from simulated import logged, run_on, says  # noqa: E402
from watching import AT_SUBMIT_TIME, probe  # noqa: E402

DUSK = project.SOURCE / "chapters/17_hdr/dusk.glb"
IN_TURN = ["red.glb", "textured.glb", "green é.glb", "textured.glb"]


def picture(t, chapter, *options, **start):
    process = t.run(chapter, *SMALL, "--frames", 3, "--validation", "on", "--screenshot",
                    "frame.png", *options, **start)
    return read_png(t.tmp / "frame.png"), process


@case(labels=["sanitize"])
def ends_in_chapter_18s_picture_of_the_last_good_file(t):
    write_models(t)
    names = ["red.glb", "cut.glb", "green é.glb", DUSK, "missing {}.glb"]
    ours, process = picture(t, CHAPTER, *models(*names), env=AT_SUBMIT_TIME)
    assert ours == picture(t, project.chapter(18), "--model", DUSK)[0]
    assert len(ours.colours()) > 50
    assert shown(process) == ["red.glb", "green é.glb", "dusk.glb"]
    assert re.findall("error: cannot read the model (.*?): (.{6})", process.stderr)[0] == (
        "cut.glb", "it is ")
    assert re.findall("note: skipped (.*), so", process.stderr) == ["cut.glb", "missing {}.glb"]


@case()
def a_held_camera_stays_and_a_large_buffer_comes_whole(t):
    write_models(t)
    (t.tmp / "large.glb").write_bytes(padded_square(400_000).glb())  # 19 MB of vertices.
    view = ("--eye=0.5,0,2", "--target=0.5,0,0", "--show", "color")
    seen, process = picture(t, CHAPTER, *view, *models("green é.glb", "large.glb"))
    says(process, "400004 vertices")
    assert (seen.pixel(18, 24), seen.pixel(32, 24)) == ((255, 0, 0), (0, 0, 0))


@case(display=False)
def a_bad_first_file_stops_it_before_any_window_opens(t):
    write_models(t)
    says(t.run(CHAPTER, *models("cut.glb", "red.glb"), status=1), "cannot read the model cut.glb")


@case(labels=["x11"])
def never_waits_for_idle_and_then_allocates_nothing(t):
    write_models(t)
    process = t.run(CHAPTER, *SMALL, *models(*IN_TURN), "--validation", "off", "--frames", 20,
                    env=probe())
    last = int(re.search(r"presented +(\d+) frame", process.stdout)[1])
    seen = {(event, int(presents)) for event, presents
            in re.findall(r"probe: (.*) after (\d+) presents", process.stderr)}
    assert shown(process) == IN_TURN
    assert {presents for event, presents in seen if event == "wait for idle"} == {0, last}
    # The last model arrives in the first frame that counts, which prints its report.
    assert max(presents for _, presents in seen if presents < last) == last - 20


@case(labels=["slow"])
def gives_the_same_picture_on_other_machines(t):
    write_models(t)
    expected = picture(t, CHAPTER, "--show", "color", "--model", IN_TURN[-1])[0]
    for machine in ("transfer-family", "lagging", "split-queues", "awkward-memory", "dirty-memory",
                    "minimised"):
        process = run_on(t, CHAPTER, machine, *SMALL, *models(*IN_TURN), "--show", "color",
                         "--screenshot", "frame.png", frames=3)
        assert shown(process) == IN_TURN and read_png(t.tmp / "frame.png") == expected, machine
        assert ("which only transfers" in process.stdout) == (machine == "transfer-family")
        assert not [line for line in logged(t) if line.startswith("finding")], machine


@case(labels=["sanitize"])
def a_model_that_the_gpu_has_no_room_for_is_skipped(t):
    write_models(t)
    options = [*SMALL, *models("red.glb", "textured.glb", "green é.glb")]
    for call in ("vkCreateBuffer", "vkQueueSubmit2"):
        run_on(t, CHAPTER, "out-of-memory", *SMALL, "--model", "red.glb", frames=1, call=call,
               spare=10_000)
        spare = logged(t).count(f"call {call}") + 2  # By then some of it is on the GPU.
        process = run_on(t, CHAPTER, "out-of-memory", *options, frames=1, call=call, spare=spare)
        says(process, f"error: {call} returned VK_ERROR_OUT_OF", "note: skipped textured.glb")
        assert shown(process) == ["red.glb", "green é.glb"]


@case(labels=["sanitize"])
def stops_in_order_if_the_gpu_is_lost_meanwhile(t):
    write_models(t)
    options = [*SMALL, *models(*IN_TURN * 3)]
    process = run_on(t, CHAPTER, "device-lost", *options, status=1, call="vkQueueSubmit2", frame=3)
    says(process, "error: vkQueueSubmit2? returned VK_ERROR_DEVICE_LOST")  # Either may be first.
    # Validation 1.4.341 can stall in the thread's vkWaitSemaphores if another call meets the loss.
    process = run_on(t, CHAPTER, "device-lost", *options, "--validation", "off", status=1,
                     call="vkQueuePresentKHR", frame=3)
    says(process, "error: vkQueuePresentKHR returned VK_ERROR_DEVICE_LOST")
