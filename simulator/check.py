#!/usr/bin/env python3
"""This file becomes bin/ff-check. The rest is the package ff_check, which goes beside the layer."""

import sys
from pathlib import Path

if __name__ == "__main__":
    library = Path(__file__).resolve().parent.parent / "lib" / "first-frame"
    if not (library / "ff_check").is_dir():
        sys.exit(f"error: the rest of ff-check is not in {library}\n"
                 "Keep the folders bin and lib together.")
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(library))
    from ff_check.command_line import main
    sys.exit(main())
