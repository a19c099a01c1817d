"""The files by which the loader finds layers and drivers, for machines of our own making."""

import json

VALIDATION = "VK_LAYER_KHRONOS_validation"


def write_layer(folder, name, **fields):
    folder.mkdir(parents=True, exist_ok=True)
    layer = {"name": name, "type": "GLOBAL", "library_path": str(folder / "uninstalled.so"),
             "api_version": "1.3.0", "implementation_version": "1", "description": "A leftover",
             "disable_environment": {"DISABLE_LEFTOVER": "1"}, **fields}
    (folder / f"{name}.json").write_text(json.dumps({"file_format_version": "1.1.2",
                                                     "layer": layer}))


def write_stale_driver(folder):
    folder.mkdir(parents=True, exist_ok=True)
    driver = {"library_path": str(folder / "uninstalled.so"), "api_version": "1.3.0"}
    (folder / "stale.json").write_text(json.dumps({"file_format_version": "1.0.0", "ICD": driver}))
    return folder / "stale.json"
