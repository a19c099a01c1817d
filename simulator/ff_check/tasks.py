"""`--task NAME`: the programs that the book describes, and the reader writes from an empty file."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

from .goals import GOALS, RECOMPILE, Goal, has_pictures, logs
from .machines import Machine
from .marking import mark_chapter
from .pictures import Picture
from .runs import Run
from .scenes import gallery
from .verdicts import Examiner

LAST_PICTURE = 30  # The last frame that the layer saves.


@dataclass
class Task:
    chapter: int  # The one that it follows.
    goals: list[Goal]


def goals_up_to(chapter: int) -> list[Goal]:
    return [goal for goal in GOALS if goal.chapter <= chapter]


def is_about(pixel: tuple[int, ...], rgb: str) -> bool:
    return all(abs(seen - wanted) <= 3 for seen, wanted in zip(pixel, bytes.fromhex(rgb)))


def corner(picture: Picture) -> tuple[int, ...]:
    return tuple(channel[0] for channel in picture.channels)


def in_every_picture(holds: Callable[[Picture], bool]) -> Callable[[Run], bool]:
    return lambda run: all(map(holds, run.pictures.values()))


def has_proportions(width: int, height: int) -> Callable[[Run], bool]:
    """Not the size itself, since a display may scale the window."""
    return in_every_picture(
        lambda picture: abs(picture.width * height / width - picture.height) <= 2)


def names_its_gpu(run: Run) -> bool:
    return bool(run.all("gpu")) and run.last("gpu") in run.output


HEADLESS = [
    Goal(3, "Creates an instance", logs("created instance"),
         "Fill in a VkInstanceCreateInfo and call vkCreateInstance.",
         "01_instance/README.md#creating-the-instance"),
    Goal(3, "Lists the GPUs", logs("used vkEnumeratePhysicalDevices"),
         "Call vkEnumeratePhysicalDevices twice: for the count, and then for the list.",
         "01_instance/README.md#lists-take-two-calls"),
    Goal(3, "Does without a surface", lambda run: not run.count("created surface"),
         "This program shows nothing, so it needs no window and no surface.", ""),
    Goal(3, "Creates a device", logs("created device"),
         "Find a family with VK_QUEUE_COMPUTE_BIT, and call vkCreateDevice for one of its queues.",
         "03_devices_queues/README.md#creating-the-device"),
    Goal(3, "Does without the swapchain extension",
         lambda run: not run.count("used VK_KHR_swapchain"),
         "Leave VK_KHR_swapchain out of the device's extensions.", ""),
    Goal(3, "Fetches a queue", logs("used vkGetDeviceQueue"),
         "Call vkGetDeviceQueue with the family that you chose.",
         "03_devices_queues/README.md#creating-the-device"),
    Goal(3, "Prints its GPU's name", names_its_gpu,
         "Print the deviceName that vkGetPhysicalDeviceProperties gives for the GPU that you use.",
         "03_devices_queues/README.md#choosing-a-gpu"),
    Goal(3, "Takes a GPU that cannot present", logs("created device"),
         "A GPU need only have a family that can compute. Ask nothing else of it.", "",
         "no-swapchain"),
]


def light(frame: int, colour: str, rgb: str, advice: str,
          lesson: str = "05_renderpass_present/README.md#recording-a-frame") -> Goal:
    def shows(run: Run) -> bool:
        picture = run.pictures.get(frame)
        return picture is not None and picture.is_blank() and is_about(corner(picture), rgb)

    return Goal(5, f"Is {colour} in frame {frame}", shows,
                f"All of that frame should be {rgb}. {advice}", lesson, applies=has_pictures)


TRAFFIC_LIGHT = [
    *goals_up_to(5),
    light(6, "red", "FF0000", "The first ten frames are."),
    light(12, "amber", "FF8000", "A clear colour is linear light, so its green is not a half.",
          "04_swapchain/README.md#format-and-colour-space"),
    light(30, "green", "00FF00", "Count the frames, and not the slots or the images."),
    Goal(5, "Has a window twice as high as it is wide", has_proportions(300, 600),
         "Ask GLFW for 300 by 600.", "", applies=has_pictures),
]


class Box(NamedTuple):
    """The rectangle around a shape. Lengths are fractions of the picture's shorter side."""
    width: float
    height: float
    from_middle: float
    filled: float  # How much of it the shape covers.


def box_around(picture: Picture) -> Box:
    places = [divmod(place, picture.width) for place, pixel in enumerate(picture.shapes()) if pixel]
    if not places:
        return Box(0, 0, 0, 0)
    rows, columns = zip(*places)
    top, bottom, left, right = min(rows), max(rows) + 1, min(columns), max(columns) + 1
    side = min(picture.width, picture.height)
    from_middle = math.hypot(left + right - picture.width, top + bottom - picture.height) / 2
    return Box((right - left) / side, (bottom - top) / side, from_middle / side,
               len(places) / ((right - left) * (bottom - top)))


def is_yellow_on_black(picture: Picture) -> bool:
    return is_about(corner(picture), "000000") and all(
        is_about(pixel, "FFFF00") for pixel in set(picture.shapes()) if pixel)


def is_the_square(picture: Picture) -> bool:
    box = box_around(picture)
    return box.filled > 0.99 and abs(box.width - 0.2) < 0.01 and abs(box.height - 0.2) < 0.01


def is_on_the_circle(picture: Picture) -> bool:
    return abs(box_around(picture).from_middle - 0.3) < 0.01


TURN = "07_vertex_buffers/turning.md#making-it-turn"
ORBIT = [
    *goals_up_to(7),
    Goal(7, "Is yellow on black", in_every_picture(is_yellow_on_black),
         "Clear to 000000, and paint all of the shape FFFF00." + RECOMPILE,
         "07_vertex_buffers/README.md#describing-a-vertex", applies=has_pictures),
    Goal(7, "Draws an upright square, a fifth of the window's shorter side",
         in_every_picture(is_the_square),
         "Both triangles must be clockwise. The shorter side is 2 units long, so the square's is "
         "0.4. Undo the window's stretch, and do not turn the square.", TURN, applies=has_pictures),
    Goal(7, "Keeps it on the circle", in_every_picture(is_on_the_circle),
         "Its centre should be 0.6 units from the middle. Move it first, and undo the stretch "
         "afterwards: a product of matrices is read from the right.", TURN, applies=has_pictures),
    Goal(7, "Has a window twice as wide as it is high", has_proportions(800, 400),
         "Ask GLFW for 800 by 400.", "", applies=has_pictures),
]

TASKS = {
    "headless": Task(3, HEADLESS),
    "traffic-light": Task(5, TRAFFIC_LIGHT),
    "orbit": Task(7, ORBIT),
    "gallery": Task(12, gallery.GOALS),
}


def mark_task(name: str, machines: dict[str, Machine], examiner: Examiner) -> int:
    task = TASKS[name]
    examiner.plan.frames = max(examiner.plan.frames, LAST_PICTURE)
    return mark_chapter(task.chapter, machines, examiner, task.goals, f"The task {name}")
