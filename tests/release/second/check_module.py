#!/usr/bin/env python3
"""Uses the whole Python module as the second release had it, and saves that release's documents again.

Never edit this folder: every later release must pass it. The module must be on PYTHONPATH.
"""

import json
import math
import pickle
import tempfile
import unittest
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from numpy.testing import assert_allclose

import linewright

HERE = Path(__file__).resolve().parent
DOCUMENTS = HERE.parents[1] / "data" / "formats" / "second_release"
# Relative. The solver states 0.3% in R, L and C and 0.5% in G, and two releases may err in opposite ways.
SOLVED, LOSS = 0.005, 0.01
COLUMNS = """frequency_hz r_ohm_per_m l_h_per_m g_s_per_m c_f_per_m z0_re_ohm z0_im_ohm eps_eff alpha_db_per_m
    z0_lossless_ohm delay_s_per_m alpha_conductor_db_per_m alpha_dielectric_db_per_m alpha_radiation_db_per_m
    alpha_strip_db_per_m alpha_side_grounds_db_per_m alpha_back_metal_db_per_m""".split()
UNITS: dict[str, dict[str, float]] = {
    "m": {"nm": 1e-9, "um": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1, "mil": 25.4e-6, "in": 25.4e-3, "oz": 35e-6},
    "Hz": {"Hz": 1, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9, "THz": 1e12},
    "s": {"fs": 1e-15, "ps": 1e-12, "ns": 1e-9, "s": 1},
    "S/m": {"mS/m": 1e-3, "S/m": 1, "MS/m": 1e6},
    "rad": {"deg": math.pi / 180, "rad": 1},
    "ohm": {"ohm": 1},
}


def line(name: str) -> linewright.Design:
    return linewright.load(HERE.parent / "designs" / f"{name}.json")


def section(name: str) -> linewright.Design:
    return linewright.load(str(HERE / "designs" / f"{name}.json"))


def leaves(value: Any, key: str = "") -> dict[str, Any]:
    """Every value of a file by its path. A quantity is in SI units, since the choice of unit is the writer's."""
    if isinstance(value, (dict, list)):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {path: leaf for name, item in items for path, leaf in leaves(item, f"{key}/{name}").items()}
    number, _, unit = value.partition(" ") if isinstance(value, str) else ("", "", "")
    for base, factors in UNITS.items():
        if unit in factors:
            return {key: f"{float(number) * factors[unit]:.12g} {base}"}
    return {key: value}


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore", linewright.Caution)


class Documents(Case):
    def test_every_key_and_value_survives_saving(self) -> None:
        self.maxDiff = None
        paths = sorted(DOCUMENTS.glob("*.json"))
        self.assertEqual(len(paths), 10)
        for path in paths:
            with self.subTest(path.name):
                design = linewright.load(path)
                design.save(self.folder / path.name)
                saved = (self.folder / path.name).read_text(encoding="utf-8")
                self.assertEqual(leaves(json.loads(saved)), leaves(json.loads(path.read_text(encoding="utf-8"))))
                self.assertEqual(linewright.loads(design.dumps()), design)
                self.assertEqual(pickle.loads(pickle.dumps(design)), design)

    def test_a_change_keeps_the_rest_of_the_document(self) -> None:
        for name, key in (("board_line", "line.gap"), ("studied_line", "line.gap"), ("board_section", "variables.s")):
            design = linewright.load(DOCUMENTS / f"{name}.json")
            expected = leaves(json.loads(design.dumps())) | {"/" + key.replace(".", "/"): "0.0001 m"}
            self.assertEqual(leaves(json.loads(design.set({key: "100 um"}).dumps())), expected)


class Designs(Case):
    def test_names(self) -> None:
        names = """Caution Design Fit Matrices Modes SolveError Table fit load loads matrices modes network solve sweep
            synthesize""".split()
        self.assertLessEqual(set(names), set(linewright.__all__))
        self.assertRegex(linewright.__version__, r"^\d+\.\d+")
        self.assertTrue(issubclass(linewright.Caution, UserWarning))
        self.assertFalse(issubclass(linewright.SolveError, ValueError))

    def test_values(self) -> None:
        design = line("microstrip")
        self.assertIsInstance(design, linewright.Design)
        self.assertLessEqual({"line.width", "metal.conductivity", "substrate.permittivity"}, set(design))
        self.assertEqual([design["line.width"], design["thickness"]], [0.38e-3, 35e-6])
        self.assertEqual(design.set({"line.width": "0.3 mm"}), design.set(settings={"width": 0.3e-3}))
        self.assertNotEqual(design.set({"width": 0.3e-3}), design)
        self.assertEqual(design, line("microstrip"))
        self.assertEqual(eval(repr(design)), design)

        covered = design.set({"cover.thickness": "20 um", "cover.permittivity": 3.8})
        self.assertEqual([covered["cover.permittivity"], covered.set({"cover": None})], [3.8, design])
        saved = json.loads(design.set({"dispersion": True, "frequencies.points": 7, "metal": "gold"}).dumps())
        self.assertEqual([saved["dispersion"], saved["frequencies"]["points"], saved["metal"]["name"]],
                         [True, 7, "gold"])

        bus = section("bus").set({"w": 0.18e-3, "traces.2.width": "s / 2"})
        assert_allclose([bus["variables.w"], bus["traces.0.x"], bus["traces.2.width"]], [0.18e-3, -0.15e-3, 0.06e-3])
        self.assertIn("stack.1.dielectric.permittivity", list(bus))

    def test_bad_input(self) -> None:
        design = line("microstrip")
        actions: list[Callable[[], object]] = [
            lambda: linewright.load(path=self.folder / "absent.json"),
            lambda: linewright.loads(text="{"),
            lambda: design["line.widht"],
            lambda: design.set({"line.width": "-1 um"}),
            lambda: design.set({"line.width": "20"}),
            lambda: design.save(path=self.folder / "absent" / "line.json"),
            lambda: linewright.solve(design, []),
            lambda: linewright.solve(design, math.nan),
            lambda: linewright.solve(design, method="no such method"),
            lambda: linewright.solve(design, mode="both"),
            lambda: linewright.solve(design, tolerance=2),
            lambda: linewright.solve(section("bus")),
            lambda: linewright.matrices(design, -1),
            lambda: linewright.modes(design, "fast"),
            lambda: linewright.network(design, "10"),
            lambda: linewright.synthesize(design, 50, "line.gap"),
            lambda: linewright.sweep(design, "width", 1e-4, 2e-4, 2, 1e9, hold_z0=50),
            lambda: linewright.fit(design, {"frequency_hz": [1e9, 2e9], "eps_eff": [3]}, "substrate.permittivity"),
        ]
        for number, action in enumerate(actions):
            with self.subTest(number), self.assertRaises(ValueError):
                action()
        with self.assertRaises(linewright.SolveError):
            linewright.synthesize(design, 5000, "line.width")


class Solving(Case):
    def test_solve(self) -> None:
        design = line("microstrip")
        result = linewright.solve(design, [1e9, "10 GHz"])
        self.assertIsInstance(result, linewright.Table)
        self.assertEqual(list(result)[:len(COLUMNS)], COLUMNS)
        self.assertEqual([len(result), result.cautions], [len(dict(result)), []])
        self.assertFalse(hasattr(result, "no_such_column"))
        self.assertIn("eps_eff", dir(result))
        self.assertIsInstance(result.eps_eff, np.ndarray)
        assert_allclose(result["frequency_hz"], [1e9, 1e10])
        assert_allclose(result.z0_re_ohm, [49.24, 49.05], SOLVED)
        assert_allclose(result.eps_eff, [3.119, 3.096], SOLVED)
        assert_allclose(result.alpha_db_per_m, [4.595, 33.64], LOSS)

        assert_allclose(linewright.solve(design).frequency_hz, np.geomspace(1e8, 1e10, 5))
        self.assertTrue(np.isnan(linewright.solve(design=design, frequencies=0).z0_re_ohm[0]))
        self.assertLess(linewright.solve(design, np.array([1e9]), tolerance="1%").r_rel_error[0], 0.01)
        assert_allclose(linewright.solve(line("groove"), "20 GHz", method="map").r_ohm_per_m, 1692, LOSS)
        assert_allclose(linewright.solve(line("pair"), 1e9).z0_re_ohm, 52.87, SOLVED)
        assert_allclose(linewright.solve(line("pair"), 1e9, mode="even").z0_re_ohm, 67.35, SOLVED)
        with ThreadPoolExecutor(2) as threads:
            for each in threads.map(linewright.solve, [design, section("trace")], [1e9, 1e9]):
                assert_allclose(each.z0_re_ohm, 49.24, SOLVED)

    def test_cautions(self) -> None:
        with self.assertWarns(linewright.Caution) as caught:
            result = linewright.solve(line("microstrip").set({"height": "2 mm"}), "100 GHz")
        self.assertIn(str(caught.warning), result.cautions)

    def test_matrices_and_modes(self) -> None:
        nets = ["tx_p", "tx_n", "clock"]
        found = linewright.matrices(design=section("bus"), frequencies=["1 GHz", 2e9], tolerance=0.01)
        self.assertIsInstance(found, linewright.Matrices)
        self.assertEqual([found.nets, found.c_f_per_m.shape, found.cautions], [nets, (2, 3, 3), []])
        assert_allclose(found.frequency_hz, [1e9, 2e9])
        for matrix, row, tolerance in ((found.r_ohm_per_m, [42.76, 5.723, 2.275], LOSS),
                                       (found.l_h_per_m, [310.3e-9, 63.03e-9, 20.49e-9], SOLVED),
                                       (found.g_s_per_m, [11.03e-3, -0.421e-3, 0.007e-3], LOSS),
                                       (found.c_f_per_m, [105.7e-12, -10.03e-12, -0.698e-12], SOLVED)):
            assert_allclose(matrix[0, 0], row, rtol=0, atol=tolerance * row[0])
        self.assertEqual(linewright.matrices(line("pair")).l_h_per_m.shape, (5, 2, 2))

        modes = linewright.modes(design=section("bus"), frequencies=1e9, tolerance="1%")
        self.assertIsInstance(modes, linewright.Modes)
        self.assertEqual([modes.nets, list(modes.frequency_hz), modes.cautions], [nets, [1e9], []])
        assert_allclose(modes.eps_eff, [[3.328, 2.726, 2.471]], SOLVED)
        assert_allclose(modes.alpha_db_per_m, [[6.418, 5.882, 5.769]], LOSS)
        assert_allclose(modes.voltages, [[[0.872, 1, 0.758], [-0.873, 0.16, 1], [-0.554, 1, -0.829]]], atol=0.02)

    def test_network(self) -> None:
        import skrf

        design = line("microstrip")
        network = linewright.network(design, length="10 mm")
        self.assertIsInstance(network, skrf.Network)
        self.assertEqual(network.s.shape, (5, 2, 2))
        assert_allclose(network.z0, 50)
        assert_allclose(network.s_db[-1, 1, 0], -0.3373, 0.02)

        mapped = linewright.solve(line("cpw"), [1e10, 2e10], method="map")
        network = linewright.network(line("cpw"), 1e-3, frequencies=[2e10, 1e10], reference="47 ohm", method="map")
        assert_allclose(network.f, [1e10, 2e10])
        assert_allclose(network.z0, 47)
        assert_allclose(-np.angle(network.s[:, 1, 0]), 2e-3 * np.pi * network.f * mapped.delay_s_per_m, SOLVED)
        near, far = linewright.network(section("bus"), "20 mm", 1e9).s_db[0, 2:4, 0]
        assert_allclose([near, far], [-20.21, -27.32], atol=0.3)


class Studies(Case):
    def test_synthesize(self) -> None:
        found = linewright.synthesize(line("microstrip"), z0=60, vary="line.width")
        assert_allclose(linewright.solve(found, 1e9).z0_lossless_ohm, 60, 1e-3)
        found = linewright.synthesize(line("cpw"), "50 ohm", "gap", at="5 GHz", method="map")
        assert_allclose(linewright.solve(found, 5e9, method="map").z0_re_ohm, 50, 1e-3)
        found = linewright.synthesize(section("bus").set({"drive": "tx_p,tx_n"}), 100, "w", 1e9)
        assert_allclose(linewright.solve(found, 1e9).z0_re_ohm, 50, 1e-3)

    def test_sweep(self) -> None:
        steps = linewright.sweep(line("groove"), vary="line.groove_distance", start="5 um", stop=60e-6, steps=2,
                                 at="10 GHz", hold_z0=50, by="line.gap", method="map")
        self.assertEqual(list(steps)[:len(COLUMNS) + 2], ["line.groove_distance", "line.gap", *COLUMNS])
        assert_allclose(steps["line.groove_distance"], [5e-6, 60e-6])
        assert_allclose(steps["line.gap"], [math.nan, 14.56e-6], 0.02)
        assert_allclose(steps.z0_lossless_ohm, [math.nan, 50], 1e-3)
        self.assertTrue(steps.cautions)
        even = linewright.sweep(line("pair"), "spacing", "7 mil", "9 mil", 2, 1e9, mode="even")
        assert_allclose(even.z0_re_ohm[0], 67.35, SOLVED)

    def test_fit(self) -> None:
        keys = ["substrate.permittivity", "substrate.loss_tangent"]
        truth = linewright.solve(line("pair").set(dict(zip(keys, (3.3, 0.02)))), mode="even")
        columns = {"frequency_hz": truth.frequency_hz, "eps_eff": truth.eps_eff,
                   "Loss (dB/cm)": truth.alpha_db_per_m / 100}
        found = linewright.fit(line("pair"), measured=columns, vary=keys, mode="even")
        self.assertIsInstance(found, linewright.Fit)
        assert_allclose([found.values[key] for key in keys], [3.3, 0.02], SOLVED)
        self.assertEqual([found.design[keys[0]], found.poor], [found.values[keys[0]], False])
        self.assertLess(found.uncertainties[keys[0]], 0.01)

        table = self.folder / "measured.csv"
        table.write_text("Freq (GHz),eps_eff\n10,6.9\n20,4\n30,9\n40,5\n")
        found = linewright.fit(line("cpw"), table, keys[0], method="map")
        self.assertTrue(found.poor and found.cautions)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
