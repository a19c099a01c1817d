"""What to ask of the validation layer, how to read what it says, and how far to believe it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .runs import Plan, Run

# The program's own messenger may keep quiet, so validation writes to a file as well. Without the
# last setting, newer versions overlook what shaders touch.
SETTINGS = """\
khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
khronos_validation.report_flags = error
khronos_validation.log_filename = {log}
khronos_validation.validate_sync = true
khronos_validation.syncval_shader_accesses_heuristic = true
"""
SYNCHRONIZATION = "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT"
ACROSS_SUBMITS = "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT"

SEES_DYNAMIC_RENDERING = (1, 3, 275)
FOLLOWS_TIMELINES = (1, 3, 296)
SEVERAL_QUEUES = "several queues"

# A message may run to several lines. The list of its objects, or the next message, ends it.
ERROR = re.compile(r"Validation Error: \[ (\S+) \](?:[^\n]*?MessageID = \w+[\s|]*)?(.*?)"
                   r"(?=^\s*Objects: \d|^[^\n]*Validation Error: \[|\Z)", re.DOTALL | re.MULTILINE)


def is_asked_to_look_across(plan: Plan, machine: str) -> bool:
    """Newer validation looks across submissions unasked. With two queues, older validation
    would tell a correct program that it races with itself."""
    return (plan.across_submits and plan.validation < FOLLOWS_TIMELINES
            and machine not in ("split-queues", "transfer-family"))


def enables(plan: Plan, machine: str) -> list[str]:
    return [SYNCHRONIZATION] + [ACROSS_SUBMITS] * is_asked_to_look_across(plan, machine)


def errors_in(log: str) -> list[tuple[str, str]]:
    """Each one's ID, and its text on one line."""
    return [(id, " ".join(re.sub(r"\(https://\S+\)", "", text).split()))
            for id, text in ERROR.findall(log)]


def has_several_queues(run: Run) -> bool:
    return len(set(run.all("queue"))) > 1


def misjudged(id: str, sentence: str, run: Run, plan: Plan) -> str:
    """Why a hazard across submissions may be none: what older validation gets wrong about it."""
    if plan.validation >= FOLLOWS_TIMELINES or not (id.startswith("SYNC-HAZARD")
                                                    and sentence.startswith("vkQueue")):
        return ""
    if run.count("used timeline-semaphore"):
        return "timeline semaphores"
    if any(command.startswith("vkCmdWaitEvents") for command in run.all("used")):
        return "events"
    return SEVERAL_QUEUES if has_several_queues(run) else ""


def name(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def doubt(subject: str, plan: Plan) -> str:
    return f"validation {name(plan.validation)} misjudges {subject}"


def blind_spots(runs: list[Run], plan: Plan) -> Iterator[str]:
    """What this validation cannot judge, of the things that the program used."""
    def used(event: str) -> bool:
        return any(run.count(event) for run in runs)

    version = f"Validation {name(plan.validation)}"
    if plan.validation < SEES_DYNAMIC_RENDERING and used("used vkCmdBeginRendering"):
        yield (f"{version} does not see what dynamic rendering draws. The simulator finds an "
               "attachment whose writes nothing waits for, but a barrier that names the wrong "
               f"stages may need {name(SEES_DYNAMIC_RENDERING)}.")
    if plan.validation < FOLLOWS_TIMELINES and used("call vkCreateComputePipelines"):
        yield (f"{version} may overlook a shader's store of a whole structure. If a compute "
               "shader has one, its barriers were not judged; stores of single members were.")
    if plan.validation < FOLLOWS_TIMELINES and any(map(has_several_queues, runs)):
        yield f"Hazards between two queues need validation {name(FOLLOWS_TIMELINES)} or later."
    if plan.validation >= FOLLOWS_TIMELINES and used("call vkCreateComputePipelines"):
        yield f"{version} may miss hazards on vertices that are read by index or by instance."
