"""--screenshot writes a whole picture where it was told to, or says why not and harms nothing."""

import os
import shutil

from harness import case, project, read_png

FIVE = project.chapter(5)
QUICK = ("--frames", 1, "--size", "160x120", "--validation", "off")


def files(folder):
    return sorted(path.name for path in folder.iterdir())


@case(labels=["sanitize"], display=False)
def unwritable_path_is_refused_before_a_window_opens(t):
    (t.tmp / "folder.png").mkdir()
    (t.tmp / "file").write_text("kept")
    for path in ("missing {}%s/a.png", "folder.png", "file/a.png", "n" * 300 + ".png"):
        result = t.run(FIVE, "--screenshot", path, status=1)
        cause, remedy = result.stderr.splitlines()
        assert f"cannot write the screenshot '{path}': " in cause and "--screenshot" in remedy
    assert files(t.tmp) == ["file", "folder.png"] and (t.tmp / "file").read_text() == "kept"


@case(labels=["posix", "sanitize"])
def awkward_names_are_only_names(t):
    names = ["{0} {} %s%n.png", "größe 写真.png", "$HOME;'\"*.png", "--trace.png",
             "a long name " * 9 + ".png"]
    for name in names:
        assert name in t.run(FIVE, *QUICK, f"--screenshot={name}").stdout
        assert read_png(t.tmp / name).width > 0
    assert files(t.tmp) == sorted(names)


@case(labels=["posix"])
def links_and_permissions_survive(t):
    (t.tmp / "private.png").write_text("old")
    (t.tmp / "private.png").chmod(0o600)
    for link, target in (("link.png", "private.png"), ("dangling.png", "new.png")):
        (t.tmp / link).symlink_to(target)
        t.run(FIVE, *QUICK, "--screenshot", link)
        assert (t.tmp / link).is_symlink() and read_png(t.tmp / target).width > 0
    assert (t.tmp / "private.png").stat().st_mode & 0o777 == 0o600

    os.mkfifo(t.tmp / "pipe.png")
    t.run(FIVE, *QUICK, "--screenshot", "pipe.png", status=1)
    assert (t.tmp / "pipe.png").is_fifo()


@case(labels=["x11"])
def failed_write_keeps_the_old_picture(t):
    import resource

    (t.tmp / "a.png").write_text("old")
    # Python ignores SIGXFSZ. Inheriting that makes the limit below behave like a full disk.
    process = t.start(FIVE, "--screenshot", "a.png", "--size", "1200x1000", "--trace",
                      "--validation", "off", restore_signals=False)
    process.wait_until(lambda: "VK_SUCCESS" in process.stdout, "a frame")
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (16384, 16384))
    process.interrupt()
    assert "cannot write the screenshot 'a.png'" in process.wait(1).stderr
    assert files(t.tmp) == ["a.png"] and (t.tmp / "a.png").read_text() == "old"


@case(labels=["posix"])
def lands_in_the_working_folder_wherever_the_program_is(t):
    moved = shutil.copy(project.executable(project.chapter(8)), t.tmp / "{renamed} %s é")
    (t.tmp / "elsewhere").mkdir()
    t.run(moved, *QUICK, "--screenshot", "a.png", cwd=t.tmp / "elsewhere")
    assert len(read_png(t.tmp / "elsewhere/a.png").colours()) > 100
