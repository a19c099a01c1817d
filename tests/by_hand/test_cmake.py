"""The reader's own CMakeLists.txt builds every chapter that has no other way to be built."""

import reader
from harness import case, project

import current
import mine
import watcher
from edits import bytes_of

STRETCHES = {}
for number in range(mine.LAST_IN_ONE_FILE + 1, reader.LAST_CHAPTER + 1):
    STRETCHES.setdefault("current" if "current" in reader.labels(number) else "debian_12",
                         []).append(number)


@case(each=STRETCHES, labels=lambda chapters: reader.labels(*chapters), timeout=1800)
def builds_one_chapter_after_another(t, chapters):
    """Nothing is precompiled for it, so this is where a missing #include shows."""
    reader.need_system_libraries()
    reader.need_cmake(t)
    folder, before = t.tmp / "mine", {}
    folder.mkdir()
    for chapter in chapters:
        print(f"Chapter {chapter}")
        files = reader.at_end_of(chapter)
        for name in set(before) - set(files):
            (folder / name).unlink()
        for name, contents in files.items():
            if contents != before.get(name):
                (folder / name).write_bytes(bytes_of(contents))
        if not before:
            t.run(project.CMAKE, "-B", "build", cwd=folder,
                  env={"CXX": project.COMPILER, "CMAKE_INCLUDE_PATH": current.vma_folder()})
        t.run(project.CMAKE, "--build", "build", "--parallel", 2, cwd=folder, timeout=600)
        before = files

        # From another folder, so that it must find its shaders and assets beside itself.
        sight = watcher.watch([str(folder / "build/by_hand")], {**t.env, **reader.VALIDATION},
                              t.tmp, watcher.Wanted())
        print(sight.output)
        assert sight.status == "0" and not reader.COMPLAINT.search(sight.output)
        assert sight.picture and len(set(sight.picture.rgb)) > 3, "the window is one colour"
