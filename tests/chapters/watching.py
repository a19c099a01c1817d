"""Environments that make more of what a chapter does visible."""

from harness import project, skip

# Newer layers check at submit time anyway; Debian 12's must be told to.
AT_SUBMIT_TIME = {
    "VK_LAYER_ENABLES": "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT"}


def probe():
    path = project.executable(project.chapter(5)).with_name("probe.so")
    if not path.exists():
        skip("the probe is built only on Linux, without sanitizers")
    # LD_PRELOAD is a list separated by spaces, so it cannot hold every path.
    return {"LD_PRELOAD": path.name, "LD_LIBRARY_PATH": path.parent}
