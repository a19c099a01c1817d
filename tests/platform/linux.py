"""For the rigs that change only the compiler."""

from every_chapter import ROUTES, run_and_look
from harness import case


@case(each=ROUTES)
def runs(t, chapter, options):
    assert run_and_look(t, chapter, options)
