"""A second driver, with no immediate mode and other image counts."""

import re

from every_chapter import resize_minimise_and_close, run_and_look, run_on_simulated_machines
from harness import case, project


@case()
def says_that_it_has_no_xlib_surface(t):
    complaint = t.run(project.chapter(2), "--frames", 1, "--native-surface", status=1).stderr
    assert "--native-surface needs VK_KHR_xlib_surface" in complaint


@case(each=project.chapters())
def runs(t, chapter):
    report = run_and_look(t, chapter, [])
    assert "SwiftShader" in report or chapter == project.chapter(2)
    assert "llvmpipe" not in report


@case()
def falls_back_from_immediate(t):
    report = run_and_look(t, project.chapter(5), ["--present-mode", "immediate"])
    assert "IMMEDIATE" in report.upper() and "FIFO" in report.upper()


@case()
def filters_anisotropically(t):
    assert re.search("anisotropy +up to 16x", run_and_look(t, project.chapter(12), []))


@case(each=project.chapters(first=5))
def follows_the_window(t, chapter):
    resize_minimise_and_close(t, chapter)


@case()
def simulates(t):
    run_on_simulated_machines(t, project.chapter(7))
