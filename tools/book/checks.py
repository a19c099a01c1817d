"""The checks that need no build. Each takes the project's root and pages, and yields problems."""

import experiments
import links
import listings
import names
import runs
import samples
import steps

CHECKS = {
    "listings": listings.check,
    "calls": listings.check_calls,
    "links": links.check,
    "names": names.check_names,
    "signatures": names.check_signatures,
    "experiments": experiments.check,
    "samples": samples.check,
    "steps": steps.check,
    "runs": runs.check,
}
