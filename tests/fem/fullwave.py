#!/usr/bin/python3
"""The line's mode from Maxwell's equations in full, by second-order edge elements, with the inside of the metal meshed.

Usage: fullwave.py DESIGN.json single|odd|even HZ...   prints CSV. One signal net, or one mode of a symmetric pair.

With fields exp(-gamma z), e = gamma E_t and u = E_z, the problem is A x = gamma^2 B x (Lee, Sun and Cendes, 1991):
    A = (curl e, curl f)/mu - k^2 eps (e, f)        B = (e + grad u, f + grad v)/mu - k^2 eps (u, v)
Beyond 1.5 times the section's size the coordinates turn complex, which absorbs radiation. A via holds the voltage along
its path at zero. Of the modes found, the line's is the one with the most strip current for its power. A loses its
digits where k times the finest cell is under about 1e-7, so use fem.py at low frequency.
"""
import json
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from fem import dielectric_tables, finest, metal_tables
from meshing import FAR, MIRROR, NET, VIA, mesh, run
from section import EPS0, MU0, Array, Json, Section, build, permittivity

LIGHT, KRYLOV = 299792458.0, 16

SCRIPT = """
load "Element_Mixte"
mesh Th = readmesh("m.msh");
fespace V(Th, P2); fespace K(Th, P0); fespace W(Th, [RT1Ortho, P2]);
real err = 0.03, k2 = {k2}, x0 = {open}; complex s = 1i * {omega_mu}, shift = 0; int m = {krylov}, vias = {vias};
func sx = 1 - 1i * max(0., min(1., abs(x) / x0 - 1)); func sy = 1 - 1i * max(0., min(1., abs(y) / x0 - 1));
macro dot(a, b, out) {{ complex[int] t = a .* b; out = t.sum; }} //
for (int i = 0; i < {steps}; i++) {{
  {materials}
  // The quasi-static fields guide the mesh, and give the first shift and the starting vector.
  V<complex> p, q, a, a0, a1; K<complex> s0 = sigma * (abs(net) < 0.5), s1 = sigma - s0;
  solve static(p, q) = int2d(Th)(eps * (flat * dx(p) * dx(q) + dy(p) * dy(q)))
      + on({net}, p = 1) + on({grounded}, p = 0);
  varf eddy(u, v) = int2d(Th)(nu * (dx(u) * dx(v) + dy(u) * dy(v)) + s * sigma * u * v) + on({zero}, u = 0);
  varf r0(u, v) = int2d(Th)(s0 * v); varf r1(u, v) = int2d(Th)(s1 * v);
  matrix<complex> Q = eddy(V, V, solver = sparsesolver);
  complex[int] b0 = r0(0, V), b1 = r1(0, V); a0[] = Q^-1 * b0; a1[] = Q^-1 * b1;
  complex y00, y01, y11; dot(b0, a0[], y00) dot(b0, a1[], y01) dot(b1, a1[], y11)
  y00 = b0.sum - s * y00; y01 = -s * y01; y11 = b1.sum - s * y11;
  complex det = y00 * y11 - y01 * y01, e0 = (y11 + y01) / det, e1 = -(y00 + y01) / det;
  if ({odd}) {{ e0 = 1. / y00; e1 = 0; }}
  a = e0 * a0 + e1 * a1;
  complex c = int2d(Th)(eps * (flat * dx(p) * dx(p) + dy(p) * dy(p)));
  complex quasi = (e0 - e1) * c * 1i * {omega_eps} * 1e-12;
  V f1 = real(p), f2 = real(a), f3 = imag(a), f4 = f1, f5 = f1;

  if (i >= {steps} - 3) {{
    if (i == {steps} - 3) shift = quasi * {guess};
    K<complex> ke = k2 * eps - s * sigma;
    varf vb([ex, ey, u], [fx, fy, v]) = int2d(Th, qft = qf5pT)(nu * (sy / sx * (ex + dx(u)) * (fx + dx(v))
        + sx / sy * (ey + dy(u)) * (fy + dy(v))) - ke * flat * sx * sy * u * v);
    varf va([ex, ey, u], [fx, fy, v]) = int2d(Th, qft = qf5pT)(nu / (sx * sy) * (dx(ey) - dy(ex)) * (dx(fy) - dy(fx))
        - ke * (flat * sy / sx * ex * fx + sx / sy * ey * fy)) {wall};
    varf vi([ex, ey, u], [fx, fy, v]) = int2d(Th)(s0 * v);
    matrix<complex> A = va(W, W), B = vb(W, W), M = A + (-shift) * B; set(M, solver = sparsesolver);
    complex[int] current = vi(0, W);
    complex[int][int] path(vias + 1), tie(vias + 1), basis(m + 1);
    macro solved(r, z, count) {{ z = M^-1 * r;
      for (int l = 0; l < count; l++) {{ complex d; dot(path[l], z, d) z -= d * tie[l]; }} }} //
    for (int k = 0; k < vias; k++) {{
      varf along([ex, ey, u], [fx, fy, v]) = int1d(Th, {via} + k)(fy);
      path[k].resize(W.ndof); tie[k].resize(W.ndof); path[k] = along(0, W);
      complex[int] r = path[k], z(W.ndof); solved(r, z, k) complex own; dot(r, z, own) tie[k] = z; tie[k] /= own;
    }}
    W<complex> [gx, gy, gz] = [dx(p), dy(p), 0];
    for (int k = 0; k < 3; k++) {{ complex[int] r = B * gx[], z(W.ndof); solved(r, z, vias) gx[] = z; gx[] /= z.l2; }}
    complex[int, int] h(m + 1, m); h = 0;
    basis[0].resize(W.ndof); basis[0] = gx[];
    cout << "OUT"; put(quasi); put(shift);
    for (int k = 0; k < m; k++) {{
      complex[int] r = B * basis[k], z(W.ndof); solved(r, z, vias)
      for (int pass = 0; pass < 2; pass++) for (int j = 0; j <= k; j++) {{
        complex d = basis[j]' * z; h(j, k) += d; z -= d * basis[j];
      }}
      h(k + 1, k) = z.l2; basis[k + 1].resize(W.ndof); basis[k + 1] = z; basis[k + 1] /= h(k + 1, k);
      complex g; dot(current, basis[k], g) put(g);
      for (int j = 0; j <= m; j++) put(h(j, k));
      for (int j = 0; j < m; j++) {{ g = 0; if (j <= k) dot(r, basis[j], g) put(g); }}
    }}
    cout << endl;
    f4 = real(gz); f5 = imag(gz);
  }}
  if (i < {steps} - 1)
    Th = adaptmesh(Th, f1, f2, f3, f4, f5, err = err, hmin = {hmin}, hmax = {far} / 4, nbvx = 60000, anisomax = 300);
  err *= 0.65;
}}
"""


@dataclass
class Mode:
    gamma: complex  # per metre
    impedance: complex  # the integral of E x H over the square of the strip's current, with no conjugate
    quasi_static: complex  # gamma of the quasi-static line on the same mesh
    rival: float  # the next mode's strip current squared per unit power, over this one's


def choose(row: Array, s: Section, hz: float) -> Mode:
    """The line's mode among the Ritz pairs of one Arnoldi run."""
    quasi, shift, steps = row[0], row[1], row[2:].reshape(KRYLOV, -1)
    end = KRYLOV + 2
    current, hessenberg, lower = steps[:, 0], steps[:, 1:end].T, steps[:, end:]
    values, vectors = np.linalg.eig(hessenberg[:-1])
    settled = np.abs(hessenberg[-1, -1] * vectors[-1] / values) < 1e-4
    gamma = 1e6j * np.sqrt(-(shift + 1 / values))
    power = np.einsum("ik,ij,jk->k", vectors, lower + np.tril(lower, -1).T, vectors) / (gamma * 2j * np.pi * hz * MU0)
    impedance = power / (current @ vectors) ** 2 / s.halves
    strength = np.where(settled, 1 / np.abs(impedance), 0)
    second, first = np.argsort(strength)[-2:]
    return Mode(gamma[first], impedance[first], 1e6j * np.sqrt(-quasi), strength[second] / strength[first])


def mode(s: Section, hz: float, odd: bool = False, guess: float = 1.02, steps: int = 6) -> tuple[Mode, float]:
    """The mode, and the larger change of attenuation and impedance in the last refinement.

    `guess` is the expected effective permittivity over the quasi-static one.
    """
    w = 2 * np.pi * hz
    eps = dielectric_tables(s, tuple(permittivity(material, hz) for material, _ in s.dielectrics))
    with tempfile.TemporaryDirectory() as name:
        mesh(s, Path(name), dielectrics=True, vias=True)
        script = SCRIPT.format(
            k2=(1e-6 * w / LIGHT) ** 2,
            omega_mu=w * MU0,
            omega_eps=w * EPS0,
            open=1.5 * s.extent,
            materials=metal_tables(s, hz, len(s.dielectrics)) + eps,
            krylov=KRYLOV,
            steps=steps,
            guess=guess,
            net=NET,
            via=VIA,
            vias=len(s.vias),
            odd=int(odd),
            far=s.far,
            hmin=max(finest(s, hz), s.far * 3e-8),
            zero=f"{FAR}, {MIRROR}" if odd else FAR,
            grounded=f"{NET + 1}, {MIRROR}" if odd else NET + 1,
            wall=f"+ on({MIRROR}, ex = 0, ey = 0, u = 0)" if odd else "",
        )
        before, last = (choose(row, s, hz) for row in run(script, Path(name))[-2:])
    return last, max(abs(last.gamma.real / before.gamma.real - 1), abs(last.impedance / before.impedance - 1))


COLUMNS = (
    "mode,frequency_hz,eps_eff,alpha_db_per_m,z0_re_ohm,z0_im_ohm,"
    "quasi_static_eps_eff,quasi_static_alpha_db_per_m,rival_mode_share,last_refinement_change"
)


def described(gamma: complex, hz: float) -> tuple[float, float]:
    """The effective permittivity, and the attenuation in dB/m."""
    return (LIGHT * gamma.imag / (2 * np.pi * hz)) ** 2, 8.685889638 * gamma.real


def table(design: Json, name: str, frequencies: list[float]) -> list[str]:
    s, guess, rows = build(design), 1.02, []
    for hz in frequencies:
        found, moved = mode(s, hz, name == "odd", guess)
        guess = 1.02 * (found.gamma.imag / found.quasi_static.imag) ** 2
        z0 = found.impedance
        values = *described(found.gamma, hz), z0.real, z0.imag, *described(found.quasi_static, hz)
        rows.append(",".join((f"{name},{hz:g}", *(f"{v:.5g}" for v in values), f"{found.rival:.0e},{moved:.0e}")))
    return rows


if __name__ == "__main__":
    print(
        COLUMNS, *table(json.loads(Path(sys.argv[1]).read_text()), sys.argv[2], [*map(float, sys.argv[3:])]), sep="\n"
    )
