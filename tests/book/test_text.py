"""The real book: its checks, its samples, and each of its mistakes and exercises."""

import tool  # noqa: F401
from harness import case, project

import experiments
import samples
import trials
import workshop
from checks import CHECKS
from commands import Runner
from pages import read_book

BOOK = read_book(project.SOURCE)
EXPERIMENTS = {experiments.name_of(page, mark).replace("/", "."): (page, mark)
               for page, mark in experiments.marks(BOOK)}


@case(each=CHECKS, display=False)
def check(t, function):
    problems = list(function(project.SOURCE, BOOK))
    assert not problems, "\n" + "\n".join(problems)


@case(labels=["x11", "slow"])
def samples_are_current(t):
    found = samples.read_all(BOOK)
    assert found, "the book has no samples"
    (programs,) = {project.executable(sample.command.chapter).parent for sample in found}
    compare = samples.on_original_stack(project.SOURCE)
    print("Comparing each result with the book's." if compare else
          f"The graphics stack is not that of {samples.STACK_FILE}: checking exit statuses only.")
    problems = list(samples.drift(found, Runner(programs, t.env), compare))
    assert not problems, "\n" + "\n".join(problems)


if EXPERIMENTS:  # check.experiments fails if there are none
    @case(each=EXPERIMENTS, labels=lambda page, mark: ["x11", mark.kind, "slow"],
          lock="book-workshop", timeout=1200)
    def trial(t, page, mark):
        experiment = experiments.read(page, mark)
        for step in experiment.steps:
            project.executable(step.command.chapter)  # skips a chapter that cannot be built here
        with workshop.enter(project.SOURCE, project.BUILD) as shop:
            result = trials.attempt(experiment, shop, t.env)
        print(trials.transcript(experiment, result))
        assert not result.problems
