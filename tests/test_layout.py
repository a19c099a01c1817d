"""Each floor of the project includes only from those beneath it."""

import re

from harness import case, project

# The folders that each may include from, besides its own.
BENEATH = {
    "simulator": [],
    "common/program": ["simulator"],
    "common": ["common/program"],
    "starter": ["common", "common/program", "chapters"],
    "chapters": ["common", "common/program"],  # The include paths keep these in order.
}
# The released screenshot.hpp holds Owned handles.
ALLOWED = {("screenshot.hpp", "owned.hpp"), ("screenshot.cpp", "check.hpp")}


def floor_of(path):
    name = path.relative_to(project.SOURCE).as_posix()
    return next((floor for floor in BENEATH if name.startswith(floor + "/")), name.split("/")[0])


@case(each=list(BENEATH), display=False)
def includes_only_from_beneath(t, floor):
    headers = [path for top in {"tools", *BENEATH}
               for path in project.SOURCE.glob(f"{top}/**/*.hpp")]
    sources = [path for path in project.SOURCE.glob(f"{floor}/**/*.[ch]pp")
               if floor_of(path) == floor and "build" not in path.relative_to(project.SOURCE).parts]
    assert sources
    for path in sources:
        for name in re.findall(r'#include "(?:.*/)?(.+\.hpp)"', path.read_text(encoding="utf-8")):
            homes = {floor_of(header) for header in headers if header.name == name}
            assert homes & {floor, *BENEATH[floor]} or (path.name, name) in ALLOWED, (path, name)


@case(display=False)
def installed_headers_have_names_of_their_own(t):
    """They share one folder, where a second of the same name would replace the first."""
    names = [path.name for top in ("common", "chapters")
             for path in project.SOURCE.glob(f"{top}/**/*.hpp")]
    assert len(names) == len(set(names)) > 0
