"""./run, on a mock machine."""

import os
import re
import shutil
import signal
from pathlib import Path

from harness import case, need, project, wait_until
from mock_machine import EVERYTHING, FIVE, MOCKS, Machine


def mock_case(each=None, labels=("posix",)):
    return case(each=each, labels=labels, display=False)


@mock_case(each=["5", "05", FIVE, f"chapters/{FIVE}/"])
def builds_one_target_and_hands_over(t, name):
    machine = Machine(t)
    arguments = ["--screenshot", "my $(picture) *.png", "", "--trace"]
    result = machine.run(name, *arguments, STATUS=3, status=3)
    assert result.stdout.splitlines() == [FIVE, str(t.tmp), "a desktop", *arguments]
    configure, build = machine.calls()
    assert f"-B {machine.checkout}/build -G Ninja" in configure
    assert build.endswith(f"--target {FIVE}")


@mock_case(each={"number": "99", "zero": "0", "word": "tests", "pattern": "*", "option": "--vsync"})
def refuses_before_installing(t, name):
    machine = Machine(t, lacks=["g++"])
    result = machine.run(name, status=2)
    assert f"'{name}'" in result.stderr and FIVE in result.stderr
    assert not machine.calls()


@mock_case()
def explains_itself(t):
    machine = Machine(t, lacks=["g++"])
    assert FIVE in machine.run().stdout and "./run test" in machine.run("--help").stdout
    assert not machine.calls()


@mock_case()
def is_quiet_with_nothing_to_do(t):
    machine = Machine(t)
    assert "Building" in machine.run(5).stderr
    assert machine.run(5).stderr == ""
    assert len(machine.calls("cmake -S")) == 1 and not machine.calls("apt-get")


@mock_case()
def keeps_the_generator_of_a_plain_build(t):
    machine = Machine(t)
    (machine.checkout / "build").mkdir()
    (machine.checkout / "build/CMakeCache.txt").touch()
    machine.run(5)
    assert not any(" -G " in call for call in machine.calls())


@mock_case(each={"configure": "-S ", "build": "--build"})
def runs_nothing_after_a_failed(t, step):
    result = Machine(t).run(5, FAILS=step, status=1)
    assert "mock failure" in result.stderr and not result.stdout


@mock_case(each={"root": 0, "user": 1000})
def installs_only_what_is_missing(t, user):
    machine = Machine(t, lacks=["g++", "libfmt-dev", "libglm-dev", "openbox"])
    with machine.installed.open("a") as installed:
        installed.write("<libfmt-dev i386 installed><libglm-dev all config-files>")
    result = machine.run(5, USER_ID=user, FAILS="update")
    update, install = machine.calls("apt-get")
    assert update.endswith("update")
    assert EVERYTHING & set(install.split()) == {"g++", "libfmt-dev", "libglm-dev"}
    assert "libglm-dev" in result.stderr and result.stdout.startswith(FIVE)
    assert bool(machine.calls("sudo")) == (user != 0)


@mock_case(each={"enter": ("\n", True), "yes": ("Yes\n", True), "no": ("n\n", False),
                 "ctrl_d": ("\x04", False)})
def asks_a_person_first(t, answer, installs):
    machine = Machine(t, lacks=["g++"])
    keyboard, terminal = os.openpty()
    process = machine.start(5, stdin=terminal)
    process.wait_until(lambda: "[Y/n]" in process.stderr, "the question")
    assert "g++" in process.stderr and not machine.calls()
    os.write(keyboard, answer.encode())
    process.wait(0 if installs else 1)
    assert bool(machine.calls("apt-get")) == installs


@mock_case(each={"no_sudo": (["sudo"], {"USER_ID": 1000}), "apt_fails": ([], {"FAILS": "--yes"})})
def gives_the_command_when_it_cannot_install(t, lacks, env):
    machine = Machine(t, lacks=["g++", *lacks])
    assert "apt-get install g++" in machine.run(5, status=1, **env).stderr
    assert not machine.calls("cmake")


PLATFORMS = {
    "fedora": ("Linux", ["dnf"], "dnf install .*glfw-devel"),
    "arch": ("Linux", ["pacman"], "pacman -S .*vulkan-headers"),
    "macos": ("Darwin", [], "brew install .*molten-vk"),
    "windows": ("MINGW64_NT-10.0", [], "winget install .*VulkanSDK"),
    "unknown": ("Linux", [], "libglfw3-dev"),
}


@mock_case(each=PLATFORMS)
def elsewhere_prints_the_install_command(t, system, managers, command):
    machine = Machine(t, lacks=["apt-get"], has={name: MOCKS["apt-get"] for name in managers})
    assert re.search(command, machine.run(5, SYSTEM=system).stderr)
    assert machine.run(5, SYSTEM=system).stderr == ""
    assert re.search(command, machine.run(4, SYSTEM=system, FAILS="-S ", status=1).stderr)
    (t.tmp / "bin/cmake").unlink()
    assert re.search(command, machine.run(5, SYSTEM=system, status=1).stderr)
    assert not machine.calls("apt-get")


@mock_case()
def runs_the_tests(t):
    machine = Machine(t, lacks=["xvfb", "openbox", "shellcheck"])
    machine.run("test", "-R", "some test", STATUS=8, status=8)
    machine.run("test", "--all")
    quick, everything = machine.calls("ctest")
    assert "slow" in quick and quick.endswith("-R some test")
    assert "slow" not in everything and "--all" not in everything
    assert EVERYTHING & set(machine.calls("apt-get")[1].split()) == {"xvfb", "openbox"}


HEADLESS = {
    "before_chapter_5": (4, [], ["--frames"]),
    "from_chapter_5": (5, [], ["--screenshot", "--frames"]),
    "own_frames": (5, ["--frames=3"], ["--screenshot"]),
    "own_screenshot": (5, ["--screenshot", "mine.png"], ["--frames"]),
}


@mock_case(each=HEADLESS, labels=["x11"])
def with_no_display_adds(t, chapter, own, expected):
    need("Xvfb")
    result = Machine(t).run(chapter, *own, DISPLAY=None)
    _, _, display, *arguments = result.stdout.splitlines()
    added = dict(zip(arguments[0:2 * len(expected):2], arguments[1::2]))
    assert re.fullmatch(r":\d+", display)
    assert list(added) == expected and arguments[2 * len(expected):] == own
    assert all(value in result.stderr for value in added.values())


@mock_case(each=["--help", "-h", "--simulate list", "--simulate=LIST"])
def needs_no_display_for(t, arguments):
    machine = Machine(t, lacks=["xvfb", "Xvfb"])
    result = machine.run(5, *arguments.split(), DISPLAY=None)
    assert result.stdout.splitlines()[2:] == ["", *arguments.split()]
    assert not machine.calls("apt-get")


@mock_case(labels=["x11"])
def says_why_xvfb_did_not_start(t):
    machine = Machine(t, lacks=["xvfb"], has={"Xvfb": "echo mock failure >&2"})
    assert "mock failure" in machine.run(5, DISPLAY=None, status=1).stderr
    assert machine.calls("apt-get")[1].endswith(" xvfb")


@mock_case(each={"ctrl_c": ("SIGINT", 130), "kill": ("SIGKILL", -9)}, labels=["x11"])
def display_lasts_as_long_as_the_chapter(t, name, status):
    need("Xvfb", "xprop")
    note_pid = f'echo $$ >"$LOG.xvfb"; exec "{shutil.which("Xvfb")}" "$@"'
    process = Machine(t, has={"Xvfb": note_pid}).start(5, DISPLAY=None, WAITS=1)
    process.wait_until(lambda: "waiting" in process.stdout, "the chapter")
    server = Path("/proc", (t.tmp / "log.xvfb").read_text().strip(), "exe")
    assert server.exists()
    os.killpg(process.pid, getattr(signal, name))
    process.wait(status)
    wait_until(lambda: not server.exists(), "Xvfb to end")


@case(labels=["posix"], display=False)
def installs_nothing_for_a_later_chapter(t):
    machine = Machine(t, lacks=["libglm-dev"])
    machine.run(4)
    assert not machine.calls("apt-get")
    machine.run(5)
    assert "libglm-dev" in machine.calls("apt-get")[-1]


@mock_case(each=["platform", "bench", "site"])
def needs_no_run_bits_for(t, tool):
    """A ZIP download has none."""
    checkout = Machine(t).checkout
    (checkout / "tools" / tool).mkdir()
    (checkout / "tools" / tool / "run").write_text('printf "%s\\n" "$@"; exit 7')
    (checkout / "run").chmod(0o644)
    for shell in (["bash"], ["bash", "--posix"], ["sh"]):
        assert t.run(*shell, checkout / "run", tool, "a b", "$c", status=7).stdout == "a b\n$c\n"


@mock_case()
def mine_needs_only_python(t):
    machine = Machine(t, lacks=["g++", "xvfb"], has={"python3": 'printf "%s\\n" "$@"'})
    assert machine.run("mine", 3, "my folder", DISPLAY=None).stdout.splitlines() == [
        "-B", f"{machine.checkout}/tools/book", "mine", "3", "my folder"]
    (t.tmp / "bin/python3").unlink()
    assert "Install Python" in machine.run("mine", 3, "my folder", status=1).stderr
    assert not machine.calls()


@mock_case()
def fetches_tinygltf_only_for_a_chapter_that_needs_it(t):
    machine = Machine(t)
    (machine.checkout / "chapters/13_models").mkdir()
    shutil.copy(project.SOURCE / "chapters/13_models/dependencies.cmake",
                machine.checkout / "chapters/13_models")
    machine.run(5)
    assert not any("TINYGLTF" in call for call in machine.calls())
    machine.run(13, FAILS="TINYGLTF=ON", status=1)
    assert machine.calls()[-1].endswith("TINYGLTF=OFF")  # Or no chapter would build offline.
    machine.run(13)
    assert machine.calls("cmake -S")[-1].endswith("TINYGLTF=ON")
