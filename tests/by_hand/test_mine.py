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
    empty, fourth, eighth = (contents(t.tmp / f"new/$(chapter) {n}") for n in ("0", "4", "08"))
    assert sorted(empty) == sorted(fourth) == ["CMakeLists.txt", "main.cpp"]
    assert b"vk" not in empty["main.cpp"]
    assert b"vkCreateImageView" in fourth["main.cpp"] and b"vkCmd" not in fourth["main.cpp"]
    assert b"choose_present_mode" not in fourth["main.cpp"]  # An exercise's solution.
    assert sorted(eighth) == ["CMakeLists.txt", "main.cpp", "shader.frag", "shader.vert"]
    mine(t, reader.LAST_CHAPTER, "last")
    assert contents(t.tmp / "last").items() <= contents(project.SOURCE / "by_hand").items()


@case(display=False)
def says_how_that_chapter_builds_and_runs_it(t):
    fifth, sixth, ninth = (mine(t, chapter, f"{chapter}").stdout for chapter in (5, 6, 9))
    assert "  c++ -std=c++20 main.cpp" in fifth and "  ./by_hand" in fifth
    assert "glslang" not in fifth and sixth.count("  glslangValidator") == 2
    assert "c++" not in ninth and "  cmake -B build" in ninth and "  build/by_hand" in ninth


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
    for chapter in (reader.LAST_CHAPTER + 1, "-1", "four", "1.0", "²"):
        complaint = mine(t, chapter, "new", status=2).stderr
        assert f"not a chapter from 0 to {reader.LAST_CHAPTER}" in complaint
    for arguments in (["1"], ["1", ""], ["1", "two", "folders"]):
        assert "a chapter and a folder" in mine(t, *arguments, status=2).stderr
    assert not list(t.tmp.iterdir())
    (t.tmp / "file").write_text("")
    assert "cannot write in" in mine(t, 1, "file", status=1).stderr
