#!/usr/bin/python3
"""Holds the finite-element solvers against closed forms: selfcheck.py [NAME...]

Fails if a difference passes its limit.
"""
import sys
from math import log, pi, sqrt, tanh

import numpy as np
from scipy.integrate import dblquad, quad
from scipy.special import ellipk, ive, kve

from fem import capacitance, capacitances, impedance, impedances
from fullwave import LIGHT, mode
from heat import rise
from interfaces import shares
from section import EPS0, MU0, Json, Section, build, conductivity, permeability

COPPER: Json = {"conductivity": "5.8e7 S/m"}
NICKEL: Json = {
    "conductivity": "1.55e7 S/m",
    "permeability": 6,
    "permeability_above": 2,
    "resonance": "2.5 GHz",
    "damping": 0.18,
}
Checks = dict[str, tuple[float, float]]  # name: (solver over closed form, limit)


def section(kind: str, more: Json | None = None, **um: float) -> Section:
    line = {"type": kind} | {k: f"{v} um" for k, v in um.items()}
    return build({"line": line, "metal": COPPER, "substrate": {"permittivity": 1}} | (more or {}))


def ratio(k: float) -> float:
    return float(ellipk(k * k) / ellipk(1 - k * k))


def direct_current() -> Checks:
    def log_gmd(w: float, t: float, dx: float) -> float:
        def f(y: float, x: float) -> float:
            return (1 - abs(x) / w) * (1 - y / t) * log((x + dx) ** 2 + y * y) / (w * t)

        return float(dblquad(f, -w, 0, 0, t)[0] + dblquad(f, 0, w, 0, t)[0])

    r, henries, _ = impedance(section("coplanar_strips", width=20, thickness=4, gap=4, height=100), 1e3)
    return {
        "resistance": (r / (2 / (5.8e7 * 80e-12)), 0.003),
        "inductance, by mean distances": (henries / (MU0 / pi * (log_gmd(20, 4, 24) - log_gmd(20, 4, 0))), 0.003),
    }


def cohn() -> Checks:
    pair = section(
        "stripline", width=20, spacing=10, thickness=0.01, height=20, height_above=20, back_width=300, back_thickness=1
    )
    inner, outer = tanh(pi * 20 / 80), tanh(pi * 30 / 80)
    return {
        "even C": (capacitance(pair, ())[0].real / (4 * EPS0 * ratio(inner * outer)), 0.003),
        "odd C": (capacitance(pair, (), odd=True)[0].real / (4 * EPS0 * ratio(inner / outer)), 0.003),
    }


def anisotropic() -> Checks:
    """Thin strips on a thick crystal see the geometric mean of its two permittivities."""
    crystal = section(
        "coplanar_strips",
        {"substrate": {"permittivity": 4, "permittivity_in_plane": 25}},
        width=20,
        thickness=0.01,
        gap=10,
        height=2000,
    )
    return {"C": (capacitance(crystal, (4,))[0].real / (EPS0 * (1 + 10) / 2 / ratio(5 / 25)), 0.003)}


def wheeler() -> Checks:
    """R = Rs/mu0 dL/dn. It ignores the corners, whose share falls only as the cube root of the skin depth."""
    hz, n = 4e12, 0.05

    def walls(n: float) -> Section:
        return section("parallel_plates", width=20 - 2 * n, thickness=4 - 2 * n, gap=4 + 2 * n)

    def external(n: float) -> float:
        return MU0 * EPS0 / capacitance(walls(n), ())[0].real

    rule = sqrt(pi * hz * MU0 / 5.8e7) / MU0 * (external(n) - external(-n)) / (2e-6 * n)
    return {"resistance": (impedance(walls(0), hz)[0] / rule, 0.015)}


def circle(um: float) -> Json:
    return {"x": "0 um", "y": "0 um", "diameter": f"{um} um"}


def coax() -> Checks:
    """A wire of radius 10 um in a hole of radius 30 um, by Bessel functions: plain, magnetic and superconducting."""
    checks: Checks = {}
    for name, metal in (
        ("copper", COPPER),
        ("nickel", NICKEL),
        ("superconductor", COPPER | {"penetration_depth": "0.8 um"}),
    ):
        s = build(
            {"shapes": [circle(20) | {"net": "wire", "metal": metal}, circle(60) | {"dielectric": {"permittivity": 1}}]}
        )
        hole, s.dielectrics = s.dielectrics[0][1], []
        for arc in (hole[:49], hole[48:] + hole[:1]):
            s.metals.append((1, metal, arc[::-1] + [(1.6 * x, 1.6 * y) for x, y in arc]))
        s.far, hz = 2400, 3e9
        jwmu = 2j * pi * hz * MU0
        k = np.sqrt(jwmu * permeability(metal, hz) * conductivity(metal, hz))
        inside = ive(0, k * 1e-5) / ive(1, k * 1e-5) / 1e-5 + kve(0, k * 3e-5) / kve(1, k * 3e-5) / 3e-5
        exact = (k / conductivity(metal, hz) * inside + jwmu * log(3)) / (2 * pi)
        z = impedances(s, hz, steps=5)[0][0, 0]
        checks |= {f"{name} R": (z.real / exact.real, 0.003), f"{name} L": (z.imag / exact.imag, 0.003)}
    return checks


def matrices() -> Checks:
    """A pair drawn as two nets has the odd and even values of the half-section."""
    half = section(
        "microstrip",
        {"substrate": {"permittivity": 4}},
        width=20,
        spacing=10,
        thickness=3,
        height=15,
        back_thickness=2,
        back_width=200,
    )
    stack = [
        {"name": "top", "thickness": "3 um", "metal": COPPER},
        {"name": "core", "thickness": "15 um", "dielectric": {"permittivity": 4}},
        {"name": "plane", "thickness": "2 um", "metal": COPPER},
    ]
    traces = [{"layer": "top", "net": net, "x": f"{x} um", "width": "20 um"} for net, x in (("a", -15), ("b", 15))]
    whole = build({"stack": stack, "traces": traces + [{"layer": "plane", "net": "ground", "width": "200 um"}]})
    z, c = impedances(whole, 1e9, steps=5)[0], capacitances(whole, (4,))[0]
    checks: Checks = {}
    for name, sign in (("even", 1), ("odd", -1)):
        r, henries, _ = impedance(half, 1e9, sign < 0, steps=5)
        mixed = z[0, 0] + sign * z[0, 1]
        checks |= {
            f"{name} R": (mixed.real / r, 0.001),
            f"{name} L": (mixed.imag / (2e9 * pi * henries), 0.001),
            f"{name} C": ((c[0, 0] + sign * c[0, 1]).real / capacitance(half, (4,), sign < 0)[0].real, 0.001),
        }
    return checks


def low_frequency_mode() -> Checks:
    """With its grounds tied, a grounded CPW's mode is the quasi-static line."""
    s = section(
        "grounded_cpw",
        {"substrate": {"permittivity": 11.7}},
        width=20,
        thickness=1,
        gap=40,
        ground_width=200,
        height=30,
        back_thickness=1,
        back_width=600,
    )
    found, _ = mode(s, 3e9, steps=5)
    r, henries, _ = impedance(s, 3e9, steps=5)
    z0 = (r + 6e9j * pi * henries) / found.quasi_static
    return {
        "phase": (found.gamma.imag / found.quasi_static.imag, 0.001),
        "loss": (found.gamma.real / found.quasi_static.real, 0.001),
        "impedance": (abs(found.impedance / z0), 0.001),
    }


def radiation() -> Checks:
    """Thin twin strips on a half-space radiate as a line dipole, whose power is one spectral integral."""
    er, hz, inner, outer = 11.7, 1e11, 10e-6, 30e-6
    more = {
        "metal": {"conductivity": "0 S/m", "penetration_depth": "0.02 um"},
        "substrate": {"permittivity": er},
        "backing": {"permittivity": er},
    }
    found, _ = mode(section("coplanar_strips", more, width=20, thickness=0.1, gap=20, height=300), hz, steps=6)
    w, beta = 2 * pi * hz, found.gamma.imag
    k0, apart = w / LIGHT, pi * outer / ellipk(1 - (inner / outer) ** 2)  # between the two currents' centres

    def resistance(kx: float) -> float:
        kt2 = kx * kx + beta * beta
        down, up = sqrt(er * k0 * k0 - kt2), -1j * sqrt(kt2 - k0 * k0)
        tm, te = 1 / (w * EPS0 * (er / down + 1 / up)), w * MU0 / (down + up)
        return float(((beta * beta * tm + kx * kx * te) / kt2).real * (kx * apart) ** 2 / pi)

    radiated = quad(resistance, 0, sqrt(er * k0 * k0 - beta * beta))[0]
    return {"attenuation": (found.gamma.real / (radiated / (2 * found.impedance.real)), 0.05)}


def layered(layers: list[tuple[str, float, Json]], widths: dict[str, tuple[str, float]], more: Json) -> Json:
    return more | {
        "stack": [{"name": name, "thickness": f"{um} um"} | what for name, um, what in layers],
        "traces": [{"layer": layer, "net": net, "width": f"{um} um"} for layer, (net, um) in widths.items()],
    }


def warm_strip() -> Checks:
    """A strip on a slab over a sink is half of a stripline."""
    metal, slab = {"metal": COPPER | {"thermal_conductivity": "1e7 W/m/K"}}, {
        "dielectric": {"permittivity": 4, "thermal_conductivity": "2 W/m/K"}
    }
    made = layered(
        [("a", 0.1, metal), ("b", 100, slab), ("c", 100, metal)],
        {"a": ("s", 150), "c": ("ground", 6000)},
        {"thermal": {"sink": "bottom", "convection": "0 W/m2/K"}},
    )
    kelvin, watts = rise(made, 0, 0.5, 1.8)
    return {"rise": (kelvin / watts * 2 * 2 * ratio(tanh(pi * 150 / 400)), 0.01)}


def film() -> Checks:
    """Between wide plates a film is a capacitor in series."""
    thin = {"thickness": "2 nm", "permittivity": 5}
    made = layered(
        [("a", 0.1, {"metal": COPPER}), ("b", 1, {"dielectric": {"permittivity": 10}}), ("c", 0.1, {"metal": COPPER})],
        {"a": ("s", 2000), "c": ("ground", 2000)},
        {"interfaces": dict.fromkeys(("metal_air", "metal_substrate", "substrate_air"), thin)},
    )
    return {"share": (shares(made, 1e-2, 2.5)["metal_substrate"] / (0.004 / 5 / (0.004 / 5 + 0.996 / 10)), 0.01)}


if __name__ == "__main__":
    failed = False
    for check in (
        direct_current,
        cohn,
        anisotropic,
        wheeler,
        coax,
        matrices,
        low_frequency_mode,
        radiation,
        warm_strip,
        film,
    ):
        for name, (value, limit) in (check() if check.__name__ in sys.argv[1:] or len(sys.argv) == 1 else {}).items():
            print(f"{check.__name__}, {name}: {value - 1:+.3%}", flush=True)
            failed |= abs(value - 1) > limit
    sys.exit(int(failed))
