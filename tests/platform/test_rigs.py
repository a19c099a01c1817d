"""What `./run platform` does before it installs or builds anything."""

import shutil

from harness import case, project

RIGS = ("gcc", "clang", "swiftshader", "current", "debian13", "wayland", "windows")


def run_copy(t, *arguments, status, **mocks):
    """In a copy, where a rig that wrongly started could harm no real one's files."""
    for folder in ("tools/platform", "tools/setup"):
        shutil.copytree(project.SOURCE / folder, t.tmp / folder)
    for name, script in mocks.items():
        path = t.tmp / name.replace("_", "-")
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
    return t.run("bash", shutil.copy(project.SOURCE / "run", t.tmp), "platform", *arguments,
                 status=status, env={"PATH": f"{t.tmp}:{t.env['PATH']}"})


@case(each={"unknown": ["amiga"], "extra": ["gcc", "--all"], "path": ["../gcc"]},
      labels=["posix"], display=False)
def refuses(t, arguments):
    result = run_copy(t, *arguments, status=2)
    assert all(word in result.stderr for word in (*arguments, *RIGS))
    assert not (t.tmp / "build-platform").exists()


@case(labels=["posix"], display=False)
def needs_debian(t):
    assert "Run them on Debian" in run_copy(t, "gcc", status=1, uname="echo Darwin").stderr


@case(each=["debian13", "wayland"], labels=["posix"], display=False)
def needs_root(t, rig):
    result = run_copy(t, rig, status=1, uname="echo Linux", id="echo 1000", dpkg_query="",
                      apt_get="exit 1")
    assert "sudo" in result.stderr


@case(labels=["posix"], display=False)
def says_how_to_get_micromamba(t):
    """PATH has only the few programs that are needed before that."""
    tools = t.tmp / "few"
    tools.mkdir()
    for name in ("bash", "cat", "dirname", "mkdir"):
        (tools / name).symlink_to(shutil.which(name))
    t.env["PATH"] = str(tools)
    result = run_copy(t, "current", status=1, uname="echo Linux", dpkg_query="", apt_get="exit 1")
    assert "needs micromamba" in result.stderr and "put it on PATH" in result.stderr
    assert not (t.tmp / "build-platform/current").exists()
