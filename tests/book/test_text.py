"""The real book: its checks, its samples, and the mistakes and exercises in our programs."""

import tool  # noqa: F401
from harness import case, project, skip

import experiments
import samples
import trials
import workshop
from checks import CHECKS
from commands import Runner
from pages import read_book

BOOK = read_book(project.SOURCE)
EXPERIMENTS = {experiments.name_of(page, mark).replace("/", "."): (page, mark)
               for page, mark in experiments.ours(BOOK)}


@case(each=CHECKS, display=False)
def check(t, function):
    problems = list(function(project.SOURCE, BOOK))
    assert not problems, "\n" + "\n".join(problems)


# The first of these two cases leaves its findings for the second, so that the samples run once.
STALE = project.BUILD / "stale-samples.txt"


@case(labels=["x11", "slow"], sets_up="samples")
def samples_end_with_their_statuses(t):
    STALE.unlink(missing_ok=True)
    found = samples.read_all(samples.marks(BOOK))
    assert found, "the book has no samples"
    (programs,) = {project.executable(sample.command.chapter).parent for sample in found}
    compare = samples.on_original_stack(project.SOURCE)
    problems = list(samples.drift(found, Runner(programs, t.env), compare))
    failures = [problem for problem in problems if ": stale " not in problem.partition("\n")[0]]
    assert not failures, "\n" + "\n".join(failures)
    if compare:
        STALE.write_text("\n".join(problems), encoding="utf-8")


@case(labels=["x11", "slow"], requires="samples")
def samples_are_current(t):
    if not samples.on_original_stack(project.SOURCE):
        skip(f"the graphics stack is not that of {samples.STACK_FILE}, but:\n"
             + samples.graphics_stack())
    if not STALE.exists():
        samples_end_with_their_statuses(t)
    stale = STALE.read_text(encoding="utf-8")
    STALE.unlink()
    assert not stale, "\n" + stale


if EXPERIMENTS:
    @case(each=EXPERIMENTS, labels=lambda page, mark: ["x11", mark.kind, "slow"],
          lock="book-workshop", timeout=1200)
    def trial(t, page, mark):
        experiment = experiments.read(page, mark)
        for step in experiment.steps:
            project.executable(step.command.chapter)  # skips a chapter that cannot be built here
        with workshop.enter(project.SOURCE, project.BUILD) as shop:
            result = trials.attempt(experiment, shop, t.env)
        print(trials.transcript(result))
        assert not result.problems
