"""For the rigs that change only the compiler."""

from every_chapter import ROUTES, run_and_look, run_on_simulated_machines
from harness import case, project


@case(each=ROUTES)
def runs(t, chapter, options):
    assert run_and_look(t, chapter, options)


@case()
def simulates(t):
    run_on_simulated_machines(t, project.chapter(7))
