"""Facts about the build under test."""

import configparser
import os
from pathlib import Path

from .cases import skip

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["FF_TEST_BUILD"])
CONFIG = os.environ["FF_TEST_CONFIG"]

_parser = configparser.ConfigParser(interpolation=None)
_parser.read_string((BUILD / "tests" / "settings.ini").read_text(encoding="utf-8"))
_settings = _parser["build"]

FRAMES = int(_settings["frames"])
SANITIZE, SANITIZE_THREADS = (_settings[name].upper() not in ("", "0", "OFF", "NO", "FALSE")
                              for name in ("sanitize", "sanitize_threads"))
SANITIZER_STATUS = 99  # Their default, 1, is a status that cases expect.
CMAKE = _settings["cmake"]
CTEST = _settings["ctest"]
GENERATOR = _settings["generator"]
COMPILER = _settings["compiler"]
VULKAN_INCLUDE = _settings["vulkan_include"]
EMULATOR = [word for word in _settings["emulator"].split(";") if word]


def chapters(first=1, last=99):
    """The chapters' names. One that CMake left out is included: its cases report a skip."""
    names = sorted(path.name for path in SOURCE.glob("chapters/[0-9][0-9]_*"))
    return [name for name in names if first <= int(name[:2]) <= last]


def chapter(number):
    (name,) = chapters(number, number)
    return name


def lighter(name):
    """Options that make a chapter quicker to draw, for a case that draws it many times."""
    return ["--copies", "30"] if name in chapters(first=20) else []


def executable(name):
    """The path of a chapter, or of any other program that the build puts in bin/."""
    if name in chapters() and name not in _settings["chapters"].split(";"):
        skip(f"{name} was left out of this build; CMake says why when it configures")
    for folder in (BUILD / "bin" / CONFIG, BUILD / "bin"):
        for path in (folder / name, folder / f"{name}.exe"):
            if path.is_file():
                return path
    raise AssertionError(f"{name} has not been built: run cmake --build {BUILD}")
