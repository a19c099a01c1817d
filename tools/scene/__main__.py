"""Writes the built-in scene of chapters 13 to 15."""
import argparse
from pathlib import Path

import lighthouse

COMMITTED = Path(__file__).resolve().parents[2] / "chapters" / "13_models" / "lighthouse.glb"

parser = argparse.ArgumentParser(prog="python3 tools/scene", description=__doc__)
parser.add_argument("file", nargs="?", type=Path, default=COMMITTED,
                    help="where to write it (default: the file that the chapter embeds)")
parser.parse_args().file.write_bytes(lighthouse.build())
