"""ff-check. running.py watches a program on one machine, verdicts.py judges what it saw, and
causes.py gathers the verdicts by cause. marking.py is `--chapter`, and tasks.py is `--task`."""
