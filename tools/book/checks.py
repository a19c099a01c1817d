"""The checks that need no build. Each takes the project's root and pages, and yields problems."""

import experiments
import links
import listings
import names
import portraits
import runs
import samples
import shape
import steps
import words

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
    "portraits": portraits.check,
    "words": words.check,
    "path": shape.check_path,
    "practice": shape.check_practice,
}
