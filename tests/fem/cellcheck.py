#!/usr/bin/python3
"""Holds the periodic solver against closed forms and limits: cellcheck.py [NAME...]

Fails if a difference passes its limit.
"""
import sys
from collections.abc import Callable
from math import log, pi, sin, sqrt

import numpy as np

import fem
from cell import extrapolate, on_grid, series, shunt
from cellgrid import Cell, Grid, build_cell, build_grid
from section import EPS0, Array, Json

COPPER, RESIN = {"conductivity": "5.8e7 S/m"}, {"permittivity": 4, "loss_tangent": 0.02}
LEVELS, NAMES = (2, 3, 4), ("R", "L", "G", "C", "C in vacuum")
Checks = dict[str, tuple[float, float]]  # name: (solver over the expected value, limit)


def lengths(**um: float) -> Json:
    return {key: f"{value} um" for key, value in um.items()}


def trace(layer: int, net: str, width: float, hatch: Json | None = None, **um: float) -> Json:
    return {"layer": str(layer), "net": net} | lengths(width=width, **um) | ({"hatch": hatch} if hatch else {})


def design(period: float, thicknesses: list[float], *traces: Json) -> Json:
    """Layers are named from 0, and all but that one are filled with resin."""
    stack = [
        {"name": str(k), "metal": COPPER} | lengths(thickness=t) | ({"dielectric": RESIN} if k else {})
        for k, t in enumerate(thicknesses)
    ]
    return {"format": 3, "stack": stack, "traces": list(traces)} | lengths(period=period)


def line(drawn: Json, hz: float, odd: bool = False) -> Array:
    return extrapolate([on_grid(build_cell(drawn), [hz], odd, level)[0] for level in LEVELS], LEVELS)


def limit(drawn: Json, value: Callable[[Cell, Grid], complex], levels: tuple[int, ...] = LEVELS) -> float:
    cell = build_cell(drawn)
    return float(extrapolate([np.array(value(cell, build_grid(cell, 0, level)).real) for level in levels], levels))


def uniform() -> Checks:
    """A pair over a plane, against the 2D finite elements."""
    pair = design(10, [3, 15, 2], trace(0, "p", 20, x=-15), trace(0, "n", 20, x=15), trace(2, "ground", 200))
    flat = {
        "line": {"type": "microstrip"}
        | lengths(width=20, spacing=10, thickness=3, height=15, back_thickness=2, back_width=200),
        "metal": COPPER,
        "substrate": RESIN,
        "backing": {"permittivity": 1},
    }
    pair["stack"][2].pop("dielectric")
    checks: Checks = {}
    for mode in ("even", "odd"):
        expected = np.array(fem.table(flat, mode, [3e9])[0].split(",")[2:7], float)
        checks |= {
            f"{mode} {name}": (value, 0.002) for name, value in zip(NAMES, line(pair, 3e9, mode == "odd") / expected)
        }
    return checks


def long_period() -> Checks:
    """Long sections add by length."""
    parts = [3.0, 10, 2], trace(0, "strip", 10), trace(2, "ground", 300)
    mean = 0.7 * line(design(10, *parts), 1e9) + 0.3 * line(design(10, *parts, trace(0, "strip", 30)), 1e9)
    stepped = line(design(3e4, *parts, trace(0, "strip", 30, length=9e3)), 1e9)
    return {name: (value, 0.002) for name, value in zip(NAMES, stepped / mean)}


def floating_strips() -> Checks:
    """Fine floating strips across a line stop its electric field as a sheet does, but not its magnetic field."""
    parts = 0.4, [2, 5, 0.2, 5], trace(0, "strip", 10), trace(0, "ground", 20, x=-25), trace(0, "ground", 20, x=25)
    strips, bare = line(design(*parts, trace(2, "floating", 70, length=0.2)), 1e10), line(design(*parts), 1e10)
    sheet = line(design(*parts, trace(2, "floating", 70)), 1e10)
    return {
        "C over a sheet's": (strips[3] / sheet[3], 0.005),
        "L over no sheet's": (strips[1] / bare[1], 0.002),
        "R over no sheet's": (strips[0] / bare[0], 0.002),
    }


def grating() -> Checks:
    """Thin strips midway between plates. The difference of two widths removes the fringes at the sides."""
    period, strip, h = 10, 3, 15

    def drawn(w: float) -> Json:
        return design(
            period,
            [1, h, 0.002, h, 1],
            trace(2, "strip", w, length=strip),
            trace(0, "ground", w + 120),
            trace(4, "ground", w + 120),
        )

    narrow, wide = (limit(drawn(w), lambda cell, grid: shunt(cell, grid, ())) for w in (100, 300))
    return {
        "C": ((wide - narrow) / (200 * EPS0 / (h / 2 - period / (2 * pi) * log(sin(pi * strip / (2 * period))))), 0.002)
    }


def hatch_resistance() -> Checks:
    """By a conformal map, a mesh of long bars has pitch / width - 1/2 + ln(2) / pi squares per square.

    That holds in any direction.
    """
    pitch, bar, t, checks = 40, 10, 10, {}
    for angle, period in ((0, pitch), (45, pitch * sqrt(2))):
        hatch = lengths(pitch=pitch, width=bar) | {"angle": f"{angle} deg"}
        drawn = design(period, [t, 20, t], trace(0, "strip", period), trace(2, "ground", period, hatch))
        squares = (
            limit(drawn, lambda cell, grid: complex(series(cell, grid, [1.0])[0])) * 5.8e7 * t * period * 1e-12 - 1
        )
        checks[f"{angle} deg"] = (squares / (pitch / bar - 0.5 + log(2) / pi), 0.001)
    return checks


def turned_hatch() -> Checks:
    """A square mesh is isotropic, so under a wide plate its angle does not matter. The difference of two widths, taken
    over the same for a solid plane, removes the fringes."""

    def added(period: float, cells: int, hatch: Json | None) -> Array:
        def drawn(n: int) -> Json:
            return design(
                period, [6, 30, 6], trace(0, "strip", n * period), trace(2, "ground", (n + 2) * period, hatch)
            )

        narrow, wide = line(drawn(cells), 3e8), line(drawn(3 * cells), 3e8)
        z = 1 / (1 / (wide[0] + 6e8j * pi * wide[1]) - 1 / (narrow[0] + 6e8j * pi * narrow[1]))
        return np.array([z.real, z.imag, wide[3] - narrow[3]])

    square, turned = (
        added(period, cells, lengths(pitch=40, width=12) | {"angle": angle}) / added(period, cells, None)
        for angle, period, cells in (("0 deg", 40, 3), ("45 deg", 40 * sqrt(2), 2))
    )
    return {name: (value, 0.005) for name, value in zip("RLC", turned / square)}


if __name__ == "__main__":
    failed = False
    for check in (uniform, long_period, floating_strips, grating, hatch_resistance, turned_hatch):
        for name, (value, allowed) in (check() if check.__name__ in sys.argv[1:] or len(sys.argv) == 1 else {}).items():
            print(f"{check.__name__}, {name}: {value - 1:+.3%}", flush=True)
            failed |= not abs(value - 1) <= allowed
    sys.exit(int(failed))
