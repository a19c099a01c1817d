"""`cmake --install` and CPack: what they give works in another folder, with no checkout."""

import re
import shutil
import sys
from pathlib import Path

from harness import case, need, project, skip
from installs import BUILDING, CONFIG, build, check_runs_as, copy_checkout, install, program


def check_chapters(t, prefix):
    for chapter in project.chapters():
        project.executable(chapter)  # Skips if CMake left it out.
        path = program(prefix / "bin", chapter)
        check_runs_as(t, path, chapter)
        report = t.run(path, "--frames", 1, "--size", "64x64", "--simulate", "hybrid").stdout
        assert "simulated second GPU" in report or chapter == project.chapter(2)
    if not project.EMULATOR:  # The check is a script, so it would run outside the emulator.
        verdict = t.run(sys.executable, prefix / "bin/ff-check", "--machine", "phone", "--", path,
                        "--size", "96x64", *project.lighter(chapter))
        assert re.match("phone +pass", verdict.stdout)


def hide_the_checkout(t):
    """From now on, if the system allows it, programs see empty folders in place of the checkout
    and its build. Each has a mount namespace of its own, so nothing else notices."""
    script = 'for each in "$1" "$2"; do mount -t tmpfs none "$each" || exit; done; shift 2; "$@"'
    hiding = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, "hide", project.BUILD,
              project.SOURCE]
    trial = [*hiding, "test", "!", "-e", project.SOURCE / "run", "-a", "-x", sys.executable, "-a",
             "-d", t.tmp]
    if not project.EMULATOR and shutil.which("unshare") and t.run(*trial, status=None).status == 0:
        t.launcher = hiding
    return bool(t.launcher)


@case(labels=["slow"], timeout=BUILDING)
def runs_after_a_move_and_without_the_checkout(t):
    prefix = install(t)
    if not hide_the_checkout(t) and not project.EMULATOR:  # So build a copy, and delete that.
        shutil.rmtree(prefix)
        checkout = copy_checkout(t)
        prefix = install(t, build(t, checkout, "-DFF_BUILD_TESTS=OFF"))
        shutil.rmtree(checkout)
    check_chapters(t, prefix)


@case(display=False)
def package_config_names_no_folder_of_ours(t):
    files = list(install(t).glob("lib/cmake/FirstFrame/*"))
    assert files
    for path in files:
        for folder in (project.SOURCE, project.BUILD, t.tmp):
            assert folder.as_posix() not in path.read_text(encoding="utf-8"), path


@case(display=False)
def text_has_its_pictures_and_links(t):
    sys.path.insert(0, str(project.SOURCE / "tools/book"))
    import links
    import pages

    text = install(t) / "share/doc/first-frame"
    # Libraries that were fetched bring their licences, and GLFW's is Markdown.
    book = [page for page in pages.read_book(text) if text / "licences" not in page.path.parents]
    assert [page.at(1) for page in book] == [page.at(1) for page in pages.read_book(project.SOURCE)]
    assert list(links.check(text, book)) == []


@case(display=False)
def headers_are_those_that_a_main_needs(t):
    project.executable(project.chapters()[-1])
    ours = {path.name: path for pattern in ("common/**/*.hpp", "chapters/**/*.hpp")
            for path in project.SOURCE.glob(pattern)}
    for_readers = "check upload descriptors depth image_file gltf compute_pipeline".split()
    needed, pending = set(), [*project.SOURCE.glob("chapters/*/main.cpp"),
                              *(ours[f"{name}.hpp"] for name in for_readers)]
    while pending:
        path = pending.pop()
        needed.add(path.name)
        pending += [ours[name] for name in re.findall(r'#include "(.+)"', path.read_text("utf-8"))
                    if name not in needed]
    installed = {path.name for path in install(t).glob("include/first-frame/*.hpp")}
    assert installed == needed - {"main.cpp"}


def pack(t, generator):
    cpack = shutil.which("cpack", path=str(Path(project.CMAKE).parent))
    t.run(cpack, "--config", project.BUILD / "CPackConfig.cmake", "-C", CONFIG, "-G", generator,
          "-B", t.tmp / "packages", timeout=BUILDING)
    (package,) = (t.tmp / "packages").glob("first-frame*")
    return package


@case(labels=["slow"], timeout=BUILDING, lock="cpack")
def archive_runs_where_it_is_unpacked(t):
    windows = project.executable(project.chapter(1)).suffix == ".exe"
    shutil.unpack_archive(pack(t, "ZIP" if windows else "TGZ"), t.tmp / "unpacked")
    shutil.rmtree(t.tmp / "packages")
    (prefix,) = (t.tmp / "unpacked").iterdir()
    check_chapters(t, prefix)


@case(labels=["slow", "posix"], timeout=BUILDING, lock="cpack")
def deb_runs_and_names_its_dependencies(t):
    if "DEB" not in re.search(r'CPACK_GENERATOR "(.*)"',
                              (project.BUILD / "CPackConfig.cmake").read_text("utf-8"))[1]:
        skip("this build is not for Debian or a relative of it")
    need("dpkg-deb", "dpkg-shlibdeps", "file")
    package = pack(t, "DEB")
    assert "libvulkan1" in t.run("dpkg-deb", "--field", package, "Depends").stdout
    t.run("dpkg-deb", "--extract", package, "unpacked")
    shutil.rmtree(t.tmp / "packages")
    check_chapters(t, t.tmp / "unpacked/usr")
    assert (t.tmp / "unpacked/usr/share/doc/first-frame/README.md").is_file()
