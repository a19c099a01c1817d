"""Which goals each chapter is marked by, and in what order. A new chapter adds its file here."""

from __future__ import annotations

from dataclasses import replace

from .. import goals
from ..goals import Goal
from . import (cube, field, fireflies, lamps, mirrors, models, pages, parade, plates, shadows,
               textures)
from .settings import SceneGoal, Setting, run_goal

FIRST_SCENE = 9
FIRST_TONE_CURVE = 17


def resize(chapter: int, setting: Setting, last: int | None = None) -> Goal:
    advice = "Replace every image that is the window's size with the swapchain, and only those."
    return replace(run_goal(pages.DEPTH, "Carries on after a resize", setting, lambda run: "", last,
                            "resize-race", advice), chapter=chapter)


GOALS: list[Goal] = [
    *goals.GOALS, *cube.GOALS, *plates.GOALS, *textures.GOALS, resize(11, textures.TILED, 12),
    *models.GOALS, resize(13, fireflies.EMPTY), *shadows.GOALS, *fireflies.GOALS,
    *lamps.GOALS, resize(17, lamps.LAMPS, 17), *mirrors.GOALS, *parade.GOALS, *field.GOALS,
]
LAST_CHAPTER = max(goal.chapter for goal in GOALS)


def goals_for(chapter: int) -> list[Goal]:
    """Every run costs time. So first comes what the plain run shows, then the chapter's own
    goals, and then such earlier ones as are still asked for."""
    if chapter < FIRST_SCENE:
        return goals.GOALS

    def still_asked(goal: Goal) -> bool:
        # A camera need not move by itself, and each scene has better hints for a blank picture.
        if goal.met in (goals.moves, goals.shows_a_shape):
            return False
        # The earlier scenes expect light to reach the screen as it is, and a plain background.
        if isinstance(goal, SceneGoal) and goal.chapter < FIRST_TONE_CURVE <= chapter:
            return False
        # Chapter 9 rearranges the whole program, and after that the frame loop is left alone.
        return goal.chapter >= FIRST_SCENE or goal.machine == "ordinary" or chapter == FIRST_SCENE

    def turn(goal: Goal) -> int:
        if goal.chapter == chapter:
            return 1
        return 2 if isinstance(goal, SceneGoal) or goal.machine != "ordinary" else 0

    return sorted((goal for goal in GOALS if goal.chapter <= chapter and still_asked(goal)),
                  key=turn)
