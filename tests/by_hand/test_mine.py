"""`mine N FOLDER` writes the reader's project, and never harms what is there."""

import sys

import reader
from harness import case, project


def mine(t, *arguments, **options):
    return t.run(sys.executable, "-B", reader.TOOL, "mine", *arguments, **options)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@case(display=False)
def writes_the_project_as_it_stands(t):
    for chapter in ("0", "4", "08"):
        mine(t, chapter, f"new/$(chapter) {chapter}")
    empty, fourth, last = (contents(t.tmp / f"new/$(chapter) {n}") for n in ("0", "4", "08"))
    assert sorted(empty) == sorted(fourth) == ["CMakeLists.txt", "main.cpp"]
    assert b"vk" not in empty["main.cpp"]
    assert b"vkCreateImageView" in fourth["main.cpp"] and b"vkCmd" not in fourth["main.cpp"]
    assert b"choose_present_mode" not in fourth["main.cpp"]  # An exercise's solution.
    finished = contents(project.SOURCE / "by_hand")
    assert len(last) == 4 and all(finished[name] == text for name, text in last.items())


@case(display=False)
def never_overwrites(t):
    (t.tmp / "shader.frag").write_text("precious")
    assert "already has shader.frag" in mine(t, 8, ".", status=1).stderr
    assert contents(t.tmp) == {"shader.frag": b"precious"}
    mine(t, 5, ".")
    assert contents(t.tmp)["shader.frag"] == b"precious"


@case(labels=["posix"], display=False)
def does_not_write_through_a_link(t):
    (t.tmp / "main.cpp").symlink_to("elsewhere")
    assert "already has main.cpp" in mine(t, 1, ".", status=1).stderr
    assert contents(t.tmp) == {}


@case(display=False)
def bad_input_gets_a_plain_error(t):
    for chapter in ("9", "-1", "four", "1.0", "²"):
        assert "not a chapter from 0 to 8" in mine(t, chapter, "new", status=2).stderr
    for arguments in (["1"], ["1", ""], ["1", "two", "folders"]):
        assert "a chapter and a folder" in mine(t, *arguments, status=2).stderr
    assert not list(t.tmp.iterdir())
    (t.tmp / "file").write_text("")
    assert "cannot write in" in mine(t, 1, "file", status=1).stderr
