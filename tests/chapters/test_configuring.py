"""What CMake makes of a machine whose tools are old, gone, or somewhere unusual."""

import re
from pathlib import Path

from harness import case, need, project


def configure(t, *options, pretend="", source=project.SOURCE, status=0):
    """Returns CMake's words on one line. `pretend` is CMake code that runs after project()."""
    need("ninja")
    (t.tmp / "pretend.cmake").write_text(pretend)
    result = t.run(project.CMAKE, "-S", source, "-B", "build", "-G", "Ninja",
                   f"-DCMAKE_CXX_COMPILER={project.COMPILER}", "-DFF_BUILD_TESTS=OFF",
                   f"-DCMAKE_PROJECT_INCLUDE={t.tmp}/pretend.cmake", *options, status=status)
    return " ".join(result.output.split())


def commands(t, target):
    return t.run("ninja", "-C", "build", "-t", "commands", target).stdout.splitlines()


def headers_of_revision(t, revision):
    folder = t.tmp / f"sdk-{revision}/include/vulkan"
    folder.mkdir(parents=True)
    for name in ("vulkan.h", "vulkan_core.h"):
        text = Path(project.VULKAN_INCLUDE, "vulkan", name).read_text(encoding="utf-8")
        (folder / name).write_text(re.sub(r"(#define VK_HEADER_VERSION) \d+", rf"\1 {revision}",
                                          text), encoding="utf-8")
    return folder.parent


def posix_case(each=None):
    return case(each=each, labels=["posix"], display=False)


@posix_case(each={"too_old": (204, 309), "recent": (239, 239)})
def compiles_with_newer_headers_only_if_the_systems_are(t, installed, expected):
    configure(t, f"-DVulkan_INCLUDE_DIR={headers_of_revision(t, installed)}",
              f"-DFETCHCONTENT_SOURCE_DIR_VULKAN_HEADERS={headers_of_revision(t, 309).parent}")
    compiles = [line for line in commands(t, project.chapter(2)) if " -c " in line]
    assert {tuple(re.findall(r"sdk-(\d+)", line)) for line in compiles} == {(str(expected),)}


@posix_case()
def says_that_fetching_needs_git(t):
    words = configure(t, f"-DVulkan_INCLUDE_DIR={headers_of_revision(t, 204)}",
                      "-DCMAKE_DISABLE_FIND_PACKAGE_Git=ON", status=1)
    assert "needs Git" in words and "FETCHCONTENT_SOURCE_DIR_VULKAN_HEADERS" in words


@posix_case()
def refuses_an_old_loader(t):
    (t.tmp / "libvulkan.so").write_text("vkCmdPipelineBarrier\0vkCmdPipelineBarrier2KHR\0")
    words = configure(t, f"-DVulkan_INCLUDE_DIR={headers_of_revision(t, 131)}",
                      f"-DVulkan_LIBRARY={t.tmp}/libvulkan.so", status=1)
    assert "libvulkan.so is too old" in words and "Vulkan SDK" in words


@posix_case()
def refuses_an_old_compiler(t):
    words = configure(t, pretend="set(CMAKE_CXX_COMPILER_VERSION 9.4.0)", status=1)
    assert "too old" in words and "9.4.0" in words and "CXX" in words


@posix_case()
def says_that_the_sdk_has_gone(t):
    words = configure(t, "-DVulkan_LIBRARY=/old/sdk/libvulkan.so", status=1)
    assert "has gone" in words and "/old/sdk/libvulkan.so" in words


@posix_case(each=["checkout", "install"])
def on_a_mac_the_loaders_folder_is_an_rpath_from_the(t, route):
    """This shows what the linker is told, and not that macOS then finds the layer."""
    loader = t.tmp / "homebrew/lib/libvulkan.a"  # CMake adds no rpath of its own for this.
    loader.parent.mkdir(parents=True)
    loader.touch()
    source, target = project.SOURCE, project.chapter(1)
    if route == "install":
        t.run(project.CMAKE, "--install", project.BUILD, "--prefix", "installed", "--component",
              "Unspecified", *(["--config", project.CONFIG] if project.CONFIG else []))
        source, target = project.SOURCE / "starter", "my_program"
    configure(t, f"-DVulkan_LIBRARY={loader}", f"-DCMAKE_PREFIX_PATH={t.tmp}/installed",
              pretend="set(APPLE ON)", source=source)
    assert f"-rpath,{loader.parent}" in commands(t, target)[-1]
