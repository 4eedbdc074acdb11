"""Times the finite-element peer at one frequency, with two meshes. Prints seconds, ohm/m and H/m.

Usage: fem_peer.py FEM_FOLDER DESIGN.json HZ
"""

import importlib
import json
import sys
import time
from pathlib import Path


def main(folder: str, design: str, hertz: str) -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, folder)
    fem = importlib.import_module("fem")
    section = fem.build(json.loads(Path(design).read_text()))
    start = time.perf_counter()
    resistance, inductance, _ = fem.impedance(section, float(hertz), steps=2)
    print(time.perf_counter() - start, resistance, inductance)


if __name__ == "__main__":
    main(*sys.argv[1:])
