"""Layers that are not the machine's usual ones: overlays, recorders and newer validation."""

import re
import shutil

from harness import case, project
from manifests import VALIDATION, write_layer

LABELS = ["x11", "sanitize"]
OVERLAY = "VK_LAYER_TEST_overlay"


def mock_library():
    return str(project.executable("mock_layer.so"))


def install_overlay(t, **fields):
    write_layer(t.tmp / "vulkan/implicit_layer.d", OVERLAY,
                **{"library_path": mock_library(), **fields})
    t.env["XDG_DATA_HOME"] = t.tmp


FAULTS = {
    "break-a-rule": ("break-a-rule", 5, 3, "validation error: VUID"),
    "cap-version": ("cap-version", 8, 1, "needs Vulkan 1.3"),
    "never-complete": ("never-complete", 1, 1, "VK_INCOMPLETE"),
    "refuse": ("refuse", 1, 1, "VK_ERROR_INITIALIZATION_FAILED"),
}


@case(each=FAULTS, labels=LABELS)
def an_implicit_layer_is_named_with_a_remedy_that_works(t, fault, number, status, symptom):
    install_overlay(t, enable_environment={"SHOW_OVERLAY": "1"})
    t.env.update(SHOW_OVERLAY=1, MOCK_LAYER=fault)
    command = (project.chapter(number), "--frames", 1, "--size", "64x64", "--validation", "on")
    complaint = t.run(*command, status=status).stderr
    assert symptom in complaint and "Run the program again" not in complaint
    (off,) = re.findall(rf"{OVERLAY}, because SHOW_OVERLAY=1; (\w+)=1 switches it off", complaint)
    assert "note:" not in t.run(*command, env={off: 1}).stderr


@case(labels=LABELS)
def a_layer_that_is_always_on_is_traced_to_its_manifest(t):
    install_overlay(t)
    t.env["MOCK_LAYER"] = "never-complete"
    complaint = t.run(project.chapter(1), "--frames", 1, status=1).stderr
    assert f"{OVERLAY}, from {t.tmp}/vulkan/implicit_layer.d/{OVERLAY}.json" in complaint


@case(labels=LABELS)
def a_layer_named_in_the_environment_is_named(t):
    write_layer(t.tmp / "vulkan/explicit_layer.d", OVERLAY, library_path=mock_library())
    t.env.update(XDG_DATA_HOME=t.tmp, VK_INSTANCE_LAYERS=OVERLAY, MOCK_LAYER="refuse")
    complaint = t.run(project.chapter(1), "--frames", 1, status=1).stderr
    assert f"because VK_INSTANCE_LAYERS={OVERLAY}" in complaint


@case(labels=LABELS)
def a_layer_is_not_blamed_when_it_is_off_or_the_fault_is_not_vulkans(t):
    install_overlay(t, enable_environment={"SHOW_OVERLAY": "1"})
    assert OVERLAY not in t.run(project.chapter(3), "--gpu", 99, "--simulate", "ordinary",
                                status=1).stderr
    assert OVERLAY not in t.run(project.chapter(5), "--screenshot", "no/folder.png", status=1,
                                env={"SHOW_OVERLAY": 1}).stderr


SETTING = f"mock: 1 setting, {VALIDATION} validate_sync, type 0, 1 value, 1"
FEATURE = "mock: feature 4"  # Synchronization validation.
BOTH = ["VK_EXT_layer_settings", "VK_EXT_validation_features"]


@case(each={"both": (BOTH, {}, SETTING), "newer": (BOTH[:1], {}, SETTING),
            "older": (BOTH[1:], {}, FEATURE),
            "old_loader": (BOTH, {"MOCK_LOADER_PATCH": 271}, FEATURE),
            "with_deprecated_enables": (BOTH, {"VK_LAYER_ENABLES": "anything"}, FEATURE)},
      labels=LABELS)
def synchronization_validation_is_asked_for_when_the_layer_offers(t, extensions, env, expected):
    write_layer(t.tmp, VALIDATION, library_path=mock_library(),
                instance_extensions=[{"name": name, "spec_version": "2"} for name in extensions])
    # The machine's loader may be too old, so a copy of the mock gives its version as 1.3.PATCH.
    install_overlay(t, library_path=str(shutil.copy(mock_library(), t.tmp / "copy.so")),
                    pre_instance_functions={"vkEnumerateInstanceVersion": "mock_loader_version"})
    t.env.update(MOCK_LOADER_PATCH=272, VK_LOADER_DISABLE_INST_EXT_FILTER=1)
    report = t.run(project.chapter(1), "--frames", 1, "--validation", "on",
                   env={"VK_LAYER_PATH": t.tmp, "MOCK_LAYER": "print-settings", **env}).stdout
    assert set(re.findall("mock: .*", report)) == {expected}
