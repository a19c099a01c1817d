"""Writes a built-in scene: by default, that of chapters 13 to 16."""
import argparse
from pathlib import Path

import dusk
import islet
import lighthouse

CHAPTERS = Path(__file__).resolve().parents[2] / "chapters"

parser = argparse.ArgumentParser(prog="python3 tools/scene", description=__doc__)
parser.add_argument("file", nargs="?", type=Path,
                    help="where to write it (default: the file that the chapter embeds)")
which = parser.add_mutually_exclusive_group()
which.add_argument("--dusk", action="store_true", help="that of chapters 17 to 19")
which.add_argument("--islet", action="store_true", help="that of chapter 20")
arguments = parser.parse_args()
build, committed = ((dusk.build, "17_hdr/dusk.glb") if arguments.dusk else
                    (islet.build, "20_gpu_driven/islet.glb") if arguments.islet else
                    (lighthouse.build, "13_models/lighthouse.glb"))
(arguments.file or CHAPTERS / committed).write_bytes(build())
