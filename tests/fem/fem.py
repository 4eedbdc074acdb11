#!/usr/bin/python3
"""Quasi-static R, L, G and C of a design by adaptive P2 finite elements (Gmsh + FreeFEM).

Usage: fem.py DESIGN.json single|odd|even|matrices HZ...   prints CSV.
Reads plain designs only: one space between number and unit, no library names or variables, every width given,
constant permittivity, smooth metal.
"""
import json
import sys
import tempfile
from pathlib import Path

import numpy as np

from meshing import FAR, MIRROR, NET, by_region, mesh, run, smallest
from section import EPS0, MU0, Array, Json, Section, anisotropy, build, conductivity, permeability, permittivity

# Both scripts adapt the mesh to two mixtures of the nets: all alike, and alternating.
STATIC = """
mesh Th = readmesh("m.msh");
fespace V(Th, P2); fespace K(Th, P0);
real err = 0.02; int n = {n};
for (int i = 0; i < 8; i++) {{
  {eps}
  varf energy(u, v) = int2d(Th)(eps * (flat * dx(u) * dx(v) + dy(u) * dy(v)));
  varf held(u, v) = int2d(Th)(eps * (flat * dx(u) * dx(v) + dy(u) * dy(v))) + on({fixed}, u = 0);
  matrix<complex> E = energy(V, V), M = held(V, V, solver = sparsesolver);
  V<complex>[int] p(n); V<complex> alike = 0, apart = 0;
  for (int k = 0; k < n; k++) {{
    varf drive(u, v) = on({net} + k, u = 1);
    complex[int] b = drive(0, V); p[k][] = M^-1 * b; alike[] += p[k][]; apart[] += (1. - 2 * (k % 2)) * p[k][];
  }}
  cout << "OUT";
  for (int k = 0; k < n; k++) {{
    complex[int] q = E * p[k][];
    for (int j = 0; j < n; j++) {{ complex[int] t = q .* p[j][]; complex c = t.sum; put(c); }}
  }}
  cout << endl;
  if (i == 7) break;
  V u1 = real(apart), u2 = real(alike) + imag(alike);
  Th = adaptmesh(Th, u1, u2, err = err, hmin = {hmin}, hmax = {far} / 4, nbvx = 150000, iso = 1); err *= 0.6;
}}
"""

# The unknown is A/mu0. Row k of `y` holds the currents of all nets, the return included, for a unit field along net k.
EDDY = """
mesh Th = readmesh("m.msh");
fespace V(Th, P2); fespace K(Th, P0);
real err = 0.02; int n = {n}; complex s = 1i * {omega_mu};
for (int i = 0; i < {steps}; i++) {{
  {materials}
  varf lhs(a, v) = int2d(Th)(nu * (dx(a) * dx(v) + dy(a) * dy(v)) + s * sigma * a * v) + on({zero}, a = 0);
  matrix<complex> M = lhs(V, V, solver = sparsesolver);
  V<complex>[int] a(n), b(n); complex[int, int] y(n, n);
  for (int k = 0; k < n; k++) {{
    K<complex> own = sigma * (abs(net - k) < 0.5); varf drive(u, v) = int2d(Th)(own * v);
    b[k][] = drive(0, V); a[k][] = M^-1 * b[k][];
  }}
  cout << "OUT";
  for (int k = 0; k < n; k++) for (int j = 0; j < n; j++) {{
    complex[int] t = b[j][] .* a[k][]; y(k, j) = (j == k) * b[k][].sum - s * t.sum; put(y(k, j));
  }}
  cout << endl;
  if (i == {steps} - 1) break;
  matrix<complex> Y = y; set(Y, solver = sparsesolver);
  complex[int] one(n), other(n); V<complex> alike = 0, apart = 0;
  for (int k = 0; k < n; k++) {{ one[k] = 1; other[k] = 1. - 2 * (k % 2); }}
  if (!{odd}) {{ one[n - 1] -= one.sum; other[n - 1] -= other.sum; }}
  complex[int] e1 = Y^-1 * one, e2 = Y^-1 * other;
  for (int k = 0; k < n; k++) {{ alike[] += e1[k] * a[k][]; apart[] += e2[k] * a[k][]; }}
  V a1 = real(alike), a2 = imag(alike), a3 = real(apart), a4 = imag(apart);
  Th = adaptmesh(Th, {fields}, err = err, hmin = {hmin}, hmax = {far} / 4, nbvx = 150000); err *= 0.6;
}}
"""


def change(last: Array, before: Array) -> float:
    """The largest change of an entry, relative to the diagonal."""
    diagonal = np.sqrt(np.abs(np.diag(last)))
    return float((np.abs(last - before) / np.outer(diagonal, diagonal)).max())


def dielectric_tables(s: Section, eps: tuple[complex, ...]) -> str:
    """Declares eps, across the layers, and flat, its factor along them."""
    start = [1.0] * (1 + len(s.metals))
    return by_region("eps", [*start, *eps]) + by_region("flat", start + [anisotropy(m) for m, _ in s.dielectrics])


def capacitances(s: Section, eps: tuple[complex, ...], odd: bool = False) -> tuple[Array, float]:
    """Maxwell's C - jG/w in F/m, and the last refinement's change. `eps` has one value per dielectric, or none."""
    n = len(s.nets)
    fixed = [NET + k for k in range(n + 1)] + [MIRROR] * odd
    with tempfile.TemporaryDirectory() as name:
        mesh(s, Path(name), dielectrics=bool(eps))
        script = STATIC.format(
            n=n,
            net=NET,
            eps=dielectric_tables(s, eps),
            far=s.far,
            hmin=max(smallest(s) / 2000, s.far * 3e-8),
            fixed=", ".join(map(str, fixed)),
        )
        c = run(script, Path(name)).reshape(-1, n, n)
    return c[-1] * EPS0 * s.halves, change(c[-1], c[-2])


def metal_tables(s: Section, hz: float, padding: int = 0) -> str:
    """Declares sigma (per square micrometre), nu = 1/mu_r and net, with `padding` dielectrics after the metals."""

    def spread(air: complex, values: list[complex]) -> list[complex]:
        return [air, *values, *[air] * padding]

    return "".join(
        (
            by_region("sigma", spread(0, [1e-12 * conductivity(m, hz) for _, m, _ in s.metals])),
            by_region("nu", spread(1, [1 / permeability(m, hz) for _, m, _ in s.metals])),
            by_region("net", spread(-1, [net for net, _, _ in s.metals])),
        )
    )


def finest(s: Section, hz: float) -> float:
    depth = min(
        1e6 / np.sqrt(np.pi * hz * MU0 * abs(conductivity(m, hz) * permeability(m, hz))) for _, m, _ in s.metals
    )
    return min(float(depth), smallest(s)) / 30


def impedances(s: Section, hz: float, odd: bool = False, steps: int = 7) -> tuple[Array, float]:
    """R + jwL in ohm/m, and the larger change of R and L in the last refinement."""
    n = len(s.nets) + (not odd)  # in the odd mode the return has no field along it
    with tempfile.TemporaryDirectory() as name:
        mesh(s, Path(name), dielectrics=False)
        script = EDDY.format(
            n=n,
            omega_mu=2 * np.pi * hz * MU0,
            materials=metal_tables(s, hz),
            hmin=finest(s, hz),
            far=s.far,
            steps=steps,
            odd=int(odd),
            zero=f"{FAR}, {MIRROR}" if odd else FAR,
            fields="a1, a2, a3, a4" if n > 2 else "a1, a2",
        )
        z = np.linalg.inv(run(script, Path(name)).reshape(-1, n, n)) / s.halves
    if not odd:
        z = z[:, :-1, :-1] - z[:, :-1, -1:] - z[:, -1:, :-1] + z[:, -1:, -1:]
    return z[-1], max(change(z[-1].real, z[-2].real), change(z[-1].imag, z[-2].imag))


def capacitance(s: Section, eps: tuple[complex, ...], odd: bool = False) -> tuple[complex, float]:
    c, moved = capacitances(s, eps, odd)
    return c[0, 0], moved


def impedance(s: Section, hz: float, odd: bool = False, steps: int = 7) -> tuple[float, float, float]:
    """Ohm/m, H/m, and the last refinement's change."""
    z, moved = impedances(s, hz, odd, steps)
    return z[0, 0].real, z[0, 0].imag / (2 * np.pi * hz), moved


VALUES = "r_ohm_per_m,l_h_per_m,g_s_per_m,c_f_per_m,c_air_f_per_m,last_refinement_change"
COLUMNS, MATRIX_COLUMNS = f"mode,frequency_hz,{VALUES}", f"frequency_hz,row,column,{VALUES}"


def table(design: Json, mode: str, frequencies: list[float]) -> list[str]:
    s, odd, solved, rows = build(design), mode == "odd", {}, []
    air, d_air = capacitances(s, (), odd)
    for hz in frequencies:
        eps, w = tuple(permittivity(material, hz) for material, _ in s.dielectrics), 2 * np.pi * hz
        if eps not in solved:
            solved[eps] = capacitances(s, eps, odd)
        (c, dc), (z, dz) = solved[eps], impedances(s, hz, odd)
        for at in np.ndindex(z.shape):
            start = f"{hz:g},{s.nets[at[0]]},{s.nets[at[1]]}" if mode == "matrices" else f"{mode},{hz:g}"
            values = z[at].real, z[at].imag / w, 0.0 - w * c[at].imag, c[at].real, air[at].real
            rows.append(",".join((start, *(f"{v:.5g}" for v in values), f"{max(dz, dc, d_air):.0e}")))
    return rows


if __name__ == "__main__":
    rows = table(json.loads(Path(sys.argv[1]).read_text()), sys.argv[2], [*map(float, sys.argv[3:])])
    print(MATRIX_COLUMNS if sys.argv[2] == "matrices" else COLUMNS, *rows, sep="\n")
