"""Times a finite-element peer at one frequency. Prints seconds, and for a quasi-static line ohm/m and H/m.

Usage: fem_peer.py DESIGN.json HZ single|odd|wave

The peers are the solvers of tests/fem. The quasi-static one uses two meshes, and the full-wave one four.
"""

import json
import math
import sys
import time
from pathlib import Path


def main(design: str, hertz: str, kind: str) -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "fem"))
    import fem
    import fullwave
    from section import build

    section = build(json.loads(Path(design).read_text()))
    frequency = float(hertz)
    start = time.perf_counter()
    if kind == "wave":
        fullwave.mode(section, frequency, steps=4)
        print(time.perf_counter() - start)
    else:
        impedance = fem.impedances(section, frequency, odd=kind == "odd", steps=2)[0][0, 0]
        print(time.perf_counter() - start, impedance.real, impedance.imag / (2 * math.pi * frequency))


if __name__ == "__main__":
    main(*sys.argv[1:])
