#!/usr/bin/python3
"""Quasi-static R, L, G and C per metre of a periodic line, by 3D finite integration on four grids and extrapolation.

Usage: cell.py DESIGN.json single|odd|even HZ...   prints CSV. For a pair, one strip's values.
Reads plain periodic designs: a stack and traces, every width given, mirror-symmetric about x = 0 and z = 0. The grids
resolve the highest frequency's skin depth; under a 45 degree hatch they are even, so keep its metal within a few skin
depths. The last column estimates the largest relative error left in the row.
"""
import json
import sys
from pathlib import Path

import numpy as np

from cellgrid import Cell, Grid, build_cell, build_grid
from cellsolve import capacitance, impedance
from section import Array, Json, anisotropy, permittivity

COLUMNS = "mode,frequency_hz,r_ohm_per_m,l_h_per_m,g_s_per_m,c_f_per_m,c_air_f_per_m,estimated_error"
LEVELS = (2, 3, 4, 6)
POWERS = (4 / 3, 2)  # of the step, in the error: from the metal's right-angled edges, and from smooth fields


def shunt(cell: Cell, grid: Grid, eps: tuple[complex, ...], odd: bool = False) -> complex:
    """C - jG/w in F/m, for one permittivity per dielectric (none: vacuum)."""
    y = (grid.lines[0][1:] + grid.lines[0][:-1]) / 2
    across, along = np.ones((2, y.size), complex)
    for value, (material, (low, high)) in zip(eps, cell.dielectrics):
        inside = (low < y) & (y < high)
        across[inside], along[inside] = value, value * anisotropy(material)
    if not across.imag.any():
        across, along = across.real, along.real
    return complex(capacitance(grid, across, along, odd)) * cell.halves / (0.5e-6 * cell.period)


def series(cell: Cell, grid: Grid, frequencies: list[float], odd: bool = False) -> Array:
    """R + jwL in ohm/m."""
    return impedance(grid, frequencies, odd) / cell.halves / (0.5e-6 * cell.period)


def on_grid(cell: Cell, frequencies: list[float], odd: bool, level: int) -> Array:
    """R, L, G, C and C in vacuum, one row per frequency."""
    grid, w = build_grid(cell, max(frequencies), level), 2 * np.pi * np.array(frequencies)
    fills = [tuple(permittivity(material, hz) for material, _ in cell.dielectrics) for hz in frequencies]
    solved = {eps: shunt(cell, grid, eps, odd) for eps in {(), *fills}}
    z, c = series(cell, grid, frequencies, odd), np.array([solved[eps] for eps in fills])
    return np.column_stack((z.real, z.imag / w, 0.0 - w * c.imag, c.real, np.full(w.size, solved[()].real)))


def extrapolate(values: list[Array], levels: tuple[int, ...], powers: tuple[float, ...] = POWERS) -> Array:
    """The limit of a vanishing step, from the finest grids."""
    n = len(powers) + 1
    return np.tensordot(
        np.linalg.inv([[level**-p for p in (0, *powers)] for level in levels[-n:]])[0], values[-n:], 1
    )


def solve(
    cell: Cell, frequencies: list[float], odd: bool = False, levels: tuple[int, ...] = LEVELS
) -> tuple[Array, Array]:
    """Values from four or more levels, and their relative errors.

    An error is how far the value moves without the finest grid, or without the edges' term.
    """
    values = [on_grid(cell, frequencies, odd, level) for level in levels]
    best = extrapolate(values, levels)
    others = extrapolate(values[:-1], levels[:-1]), extrapolate(values, levels, POWERS[1:])
    return best, np.abs(others - best).max(0) / np.where(best, np.abs(best), 1)


def table(design: Json, mode: str, frequencies: list[float]) -> list[str]:
    cell = build_cell(design)
    if mode not in (("single",) if cell.halves == 2 else ("odd", "even")):
        raise ValueError(f"this design has no {mode} mode")
    values, errors = solve(cell, frequencies, mode == "odd")
    return [
        ",".join((mode, f"{hz:g}", *(f"{v:.5g}" for v in row), f"{error.max():.0e}"))
        for hz, row, error in zip(frequencies, values, errors)
    ]


if __name__ == "__main__":
    print(
        COLUMNS, *table(json.loads(Path(sys.argv[1]).read_text()), sys.argv[2], [*map(float, sys.argv[3:])]), sep="\n"
    )
