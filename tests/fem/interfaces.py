#!/usr/bin/python3
"""The share of the electric energy in each of a design's `interfaces`, with the films meshed.

Usage: interfaces.py DESIGN.json   prints CSV. A free section of one net, made of upright rectangles.
"""
import json
import sys
from pathlib import Path

import numpy as np

from rectangles import Grid, painted, potential
from section import EPS0, Array, Json, build, quantity

KINDS = ("metal_air", "metal_substrate", "substrate_air")


def within(grid: Grid, cells: Array, reach: float) -> Array:
    """The cells whose centres lie within `reach` of `cells`, with square corners."""
    near = cells.reshape(grid.shape)
    for lines in (grid.x, grid.y):
        centres = (lines[1:] + lines[:-1]) / 2
        overlaps = (lines[None, 1:] > centres[:, None] - reach) & (lines[None, :-1] < centres[:, None] + reach)
        near = (overlaps.astype(float) @ near > 0).T
    return near.ravel()


def shares(design: Json, first: float, growth: float) -> dict[str, float]:
    """`first` is the smallest cell over the thinnest film."""
    s, films = build(design), design["interfaces"]
    depth = {kind: quantity(films[kind]["thickness"]) for kind in KINDS}
    grid, metal, dielectric = painted(s, first * min(depth.values()), growth, tuple(depth.values()))
    eps = np.array([m["permittivity"] for m, _ in s.dielectrics] + [1.0])[dielectric]
    air, solid = (metal < 0) & (eps == 1), (metal < 0) & (eps > 1)
    where = {
        "metal_air": air & within(grid, metal >= 0, depth["metal_air"]),
        "metal_substrate": solid & within(grid, metal >= 0, depth["metal_substrate"]),
    }
    where["substrate_air"] = (
        air & ~where["metal_air"] & within(grid, solid & ~where["metal_substrate"], depth["substrate_air"])
    )
    for kind in KINDS:
        eps[where[kind]] = films[kind]["permittivity"]
    local = grid.local(eps, eps)
    volts = potential(grid, s, metal, local)
    # Less each cell's own level, or slender cells lose their digits.
    energy = grid.energies(local, volts - volts[:, 4:5])
    return {kind: energy[where[kind]].sum() / energy.sum() for kind in KINDS} | {"c_f_per_m": EPS0 * energy.sum()}


COLUMNS = ",".join((*KINDS, "c_f_per_m", "last_refinement_change"))


def table(design: Json) -> list[str]:
    coarse, fine = shares(design, 1e-2, 2.5), shares(design, 1e-3, 2)
    moved = max(abs(coarse[k] / fine[k] - 1) for k in fine)
    return [",".join((*(f"{v:.4g}" for v in fine.values()), f"{moved:.0e}"))]


if __name__ == "__main__":
    print(COLUMNS, *table(json.loads(Path(sys.argv[1]).read_text())), sep="\n")
