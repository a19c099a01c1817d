"""A copy of ./run, with stand-ins for everything that it calls."""

import shutil
from pathlib import Path

from harness import need, project

REAL_TOOLS = set("bash sh env awk cat dirname grep mkdir mkfifo mktemp paste rm touch cp getconf "
                 "nproc sed setsid sleep Xvfb xprop".split())
MOCKS = {
    "uname": 'echo "${SYSTEM-Linux}"',
    "id": 'echo "${USER_ID-0}"',
    "sudo": 'echo sudo >>"$LOG"; exec "$@"',
    "apt-get": 'echo "apt-get $*" >>"$LOG"; case "$*" in *"${FAILS-never}"*) exit 100; esac',
    "dpkg": "echo amd64",
    "dpkg-query": 'cat "$INSTALLED"',
    "ninja": "",
    "ctest": 'echo "ctest $*" >>"$LOG"; exit "${STATUS-0}"',
    "cmake": '''echo "cmake $*" >>"$LOG"
        case "$*" in *"${FAILS-never}"*) echo mock failure; exit 1; esac
        if [ "$1" = -S ]; then
            mkdir -p "$4/bin"; touch "$4/CMakeCache.txt" "$4/cmake_install.cmake"
        elif [ -z "$6" ] || [ -e "$2/bin/$6" ]; then echo "ninja: no work to do."
        else echo Building; cp "$CHAPTER" "$2/bin/$6"
        fi''',
    "chapter": '''printf '%s\\n' "${0##*/}" "$PWD" "$DISPLAY" "$@"
        if [ -n "$WAITS" ]; then
            trap 'sleep 0.2; xprop -root >/dev/null && exit 130' INT
            echo waiting; while :; do sleep 0.1; done
        fi
        exit "${STATUS-0}"''',
}
LISTS = [project.SOURCE / "tools/setup/packages.txt",
         *project.SOURCE.glob("chapters/*/packages.txt")]
EVERYTHING = {name for path in LISTS for line in path.read_text().split("\n")
              if line.split()[1:2] == ["apt"] for name in line.split()[2:]}
FIVE = "05_renderpass_present"


class Machine:
    """Debian, as root, with a display and every package. PATH holds no real package manager."""

    def __init__(self, t, lacks=(), has=()):
        need("bash")
        self.t, self.checkout, tools = t, t.tmp / "a $checkout", t.tmp / "bin"
        shutil.copytree(project.SOURCE / "tools/setup", self.checkout / "tools/setup")
        Path(shutil.copy(project.SOURCE / "run", self.checkout)).chmod(0o755)
        for name in ("04_swapchain", FIVE):
            shutil.copytree(project.SOURCE / "chapters" / name, self.checkout / "chapters" / name)
        tools.mkdir()
        mocks = {**MOCKS, **dict(has)}
        for name in REAL_TOOLS - {*lacks, *mocks}:
            if shutil.which(name):
                (tools / name).symlink_to(shutil.which(name))
        for name, script in mocks.items():
            if name not in lacks:
                (tools / name).write_text(f"#!/bin/sh\n{script}\n")
                (tools / name).chmod(0o755)
        self.installed = t.tmp / "installed"
        self.installed.write_text("".join(f"<{name} amd64 installed>"
                                          for name in EVERYTHING - set(lacks)))
        (t.tmp / "log").touch()
        t.env = {"PATH": tools, "LOG": t.tmp / "log", "INSTALLED": self.installed,
                 "CHAPTER": tools / "chapter", "DISPLAY": "a desktop"}

    def start(self, *arguments, stdin=None, **env):
        terminal = {} if stdin is None else {"stdin": stdin}
        return self.t.start(self.checkout / "run", *arguments, env=env, **terminal)

    def run(self, *arguments, status=0, **env):
        return self.start(*arguments, **env).wait(status)

    def calls(self, program=""):
        lines = (self.t.tmp / "log").read_text().splitlines()
        return [line for line in lines if line.startswith(program)]
