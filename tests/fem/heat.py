#!/usr/bin/python3
"""The steady temperature rise of a line's hottest point, with the materials as they are at the ambient temperature.

Usage: heat.py DESIGN.json HZ...   prints CSV. A free section of one net, made of upright rectangles.
At 0 Hz the rise is per square ampere, and otherwise per watt of the travelling wave.
"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy import sparse

from rectangles import MASS, Grid, painted, potential, solved
from section import EPS0, MU0, Array, Json, Section, build, conductivity, permittivity


def number(text: str) -> float:
    """Thermal values are in SI units."""
    return float(text.split()[0])


def thermal_conductivities(materials: list[Json]) -> Array:
    """With a last entry of zero, for the cells that hold none of them."""
    return np.array([number(m["thermal_conductivity"]) for m in materials] + [0])


def metal_heat(grid: Grid, s: Section, metal: Array, hz: float) -> tuple[Array, complex]:
    """W/m in each cell for one ampere RMS, and the series impedance."""
    sigma = np.array([1e-12 * conductivity(m, hz).real for _, m, _ in s.metals] + [0])[metal]
    net, jwm = np.array([n for n, *_ in s.metals] + [-1])[metal], 2j * np.pi * hz * MU0
    drives = np.stack([grid.load(sigma * (net == k)) for k in (0, 1)], 1)
    inner = ~grid.marked(np.maximum(np.abs(grid.cx) + grid.dx, np.abs(grid.cy) + grid.dy) > s.far)
    a = solved(grid.matrix(grid.local(1, 1, jwm * sigma)), drives, inner)
    fields = np.linalg.solve(np.diag(drives.sum(0)) - jwm * drives.T @ a, [1, -1])
    e = fields[net][:, None] - jwm * (a @ fields)[grid.nodes]
    return grid.energies(grid.local(mass=sigma), e), fields[0] - fields[1]


def exposed(grid: Grid, solid: Array) -> sparse.csc_matrix:
    """The mass matrix of the faces between solid and air, in micrometres."""
    air, local = np.pad(~solid.reshape(grid.shape), 1), np.zeros((len(solid), 9, 9))
    for end, beside in ((0, slice(None, -2)), (2, slice(2, None))):
        pick = np.diag(np.eye(3)[end])
        local += (solid * air[beside, 1:-1].ravel() * grid.dy)[:, None, None] * np.kron(pick, MASS)
        local += (solid * air[1:-1, beside].ravel() * grid.dx)[:, None, None] * np.kron(MASS, pick)
    return grid.matrix(local)


def rise(design: Json, hz: float, first: float, growth: float) -> tuple[float, float]:
    """The rise, and the heat in W/m. `first` is the smallest cell over the skin depth or the thinnest metal."""
    s, thermal, at = build(design), design["thermal"], max(hz, 1.0)
    depth = min(
        min(1e6 / np.sqrt(np.pi * at * MU0 * conductivity(m, at).real), np.ptp(p, 0).min()) for _, m, p in s.metals
    )
    grid, metal, dielectric = painted(s, first * depth, growth)
    heat, z = metal_heat(grid, s, metal, at)
    if hz:
        eps = 2j * np.pi * hz * EPS0 * np.array([permittivity(m, hz) for m, _ in s.dielectrics] + [1])[dielectric]
        volts = potential(grid, s, metal, grid.local(eps, eps))
        squares = grid.energies(grid.local(1, 1), volts - volts[:, 4:5])
        z0 = np.sqrt(z / (eps.conj() * squares).sum().conj())
        heat = (heat + abs(z0) ** 2 * eps.real * squares) / z0.real

    k = thermal_conductivities([m for _, m, _ in s.metals])[metal]
    k += thermal_conductivities([m for m, _ in s.dielectrics])[dielectric]
    free = grid.marked(k > 0)
    if thermal["sink"] == "bottom":
        lowest = (k > 0) & np.isclose(grid.cy - grid.dy / 2, (grid.cy - grid.dy / 2)[k > 0].min(), rtol=0, atol=1e-7)
        free[grid.nodes[lowest][:, ::3]] = False
    matrix = grid.matrix(grid.local(k, k)) + 1e-6 * number(thermal["convection"]) * exposed(grid, k > 0)
    return solved(matrix, grid.load(heat / (grid.dx * grid.dy)), free).max(), heat.sum()


COLUMNS = "frequency_hz,rise_k,heat_w_per_m,last_refinement_change"


def table(design: Json, frequencies: list[float]) -> list[str]:
    rows = []
    for hz in frequencies:
        coarse, fine = rise(design, hz, 0.5, 2.5), rise(design, hz, 0.15, 1.8)
        rows.append(f"{hz:g},{fine[0]:.4g},{fine[1]:.4g},{abs(coarse[0] / fine[0] - 1):.0e}")
    return rows


if __name__ == "__main__":
    print(COLUMNS, *table(json.loads(Path(sys.argv[1]).read_text()), [*map(float, sys.argv[2:])]), sep="\n")
