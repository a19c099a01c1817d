"""What a person may do to the window: drop files on it, and resize or close it in mid-load."""

from harness import case
from harness.desktop import open_window
from streams import CHAPTER, SMALL, held, models, shown, write_models

RED, GREEN = (255, 0, 0), (0, 255, 0)


def start(t, *options):
    return open_window(t, CHAPTER, *SMALL, "--show", "color", "--validation", "on", "--trace",
                       *options)


def wait_for(window, colour):
    window.wait_for_pixels(lambda seen: seen.pixel(seen.width // 2, seen.height // 2) == colour,
                           f"the colour {colour}")


@case(labels=["x11", "sanitize"])
def frames_go_on_while_dropped_files_load(t):
    write_models(t)
    window = start(t, "--model", "red.glb")
    process = window.process
    wait_for(window, RED)
    with held(t.tmp / "green é.glb") as opening:
        window.drop(t.tmp / "cut.glb", t.tmp, t.tmp / "green é.glb")
        process.wait_until(opening, "the load to start")
        frames = process.stdout.count("VK_SUCCESS")
        window.resize((80, 60))
        process.wait_until(lambda: "images of 80x60" in process.stdout
                           and process.stdout.count("VK_SUCCESS") > frames + 5, "more frames")
        wait_for(window, RED)
        assert "cut short" in process.stderr and "it is a folder" in process.stderr
    wait_for(window, GREEN)
    window.close()
    assert shown(process.wait(0)) == ["red.glb", "green é.glb"]


@case(each={"closing": 0, "ctrl_c": 130}, labels=["x11", "sanitize"])
def ends_in_order_in_mid_load_on(t, status):
    write_models(t)
    with held(t.tmp / "textured.glb") as opening:
        window = start(t, *models("red.glb", "textured.glb", "missing.glb"))
        process = window.process
        process.wait_until(opening, "the load to start")
        if status == 0:
            window.close()
        else:
            process.interrupt()
        process.wait_until(lambda: "  presented " in process.stdout, "the last frame")
    assert shown(process.wait(status)) == ["red.glb"] and "error" not in process.stderr
