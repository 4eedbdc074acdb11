"""The solvers and studies. Each releases the interpreter's lock while it works, and stops on Ctrl+C."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._cautions import _issued
from ._design import Design, Path
from ._results import Fit, Matrices, Modes, Table

if TYPE_CHECKING:
    import skrf

Quantity = Union[str, float]
Frequencies = Union[Quantity, Iterable[Quantity], None]


def _number(value: object, field: str) -> float:
    if not isinstance(value, numbers.Real) or isinstance(value, bool) or not math.isfinite(value):
        raise ValueError(f"{field}: {value!r} is neither a finite number nor text with a unit.")
    return float(value)


def _quantity(value: Quantity, kind: str, field: str) -> float:
    return _native.quantity(value, kind, field) if isinstance(value, str) else _number(value, field)


def _document(design: object) -> _native.Document:
    if not isinstance(design, Design):
        raise ValueError(f"design: {design!r} is not a Design. linewright.load reads one from a file.")
    return design._document


def _frequencies(design: Design, given: Frequencies) -> list[float]:
    if given is None:
        return _document(design).frequencies()
    listed = [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    if not listed:
        raise ValueError("frequencies: The list is empty.")
    return [_quantity(each, "frequency", "frequencies") for each in listed]


def _options(method: str, mode: str = "odd", tolerance: Quantity | None = None) -> _native.Options:
    fraction = 0 if tolerance is None else _quantity(tolerance, "fraction", "tolerance")
    if tolerance is not None and not 0 < fraction < 1:
        raise ValueError('tolerance: Give a fraction between 0 and 1, or a percentage such as "0.1%".')
    return _native.Options(str(method), str(mode), fraction)


def solve(design: Design, frequencies: Frequencies = None, *, method: str = "filament", mode: str = "odd",
          tolerance: Quantity | None = None) -> Table:
    """R, L, G, C, impedance and loss at these frequencies, or over the design's band.

    A pair gives one strip's values in `mode`, "odd" or "even". With a `tolerance`, the mesh is refined until the
    estimated error is below it, and the table has the estimates too.
    """
    columns, rows, cautions = _native.solve(_document(design), _frequencies(design, frequencies),
                                            _options(method, mode, tolerance))
    return Table(columns, rows, _issued(cautions))


def matrices(design: Design, frequencies: Frequencies = None, *, tolerance: Quantity | None = None) -> Matrices:
    """The R, L, G and C matrices of every net, per metre."""
    hertz = _frequencies(design, frequencies)
    nets, entries, cautions = _native.matrices(_document(design), hertz, _options("filament", tolerance=tolerance))
    stack = np.array(entries).reshape(len(hertz), 4, len(nets), len(nets))
    return Matrices(nets, np.array(hertz), stack[:, 0], stack[:, 1], stack[:, 2], stack[:, 3], _issued(cautions))


def modes(design: Design, frequencies: Frequencies = None, *, tolerance: Quantity | None = None) -> Modes:
    """The speed, loss and pattern of each mode."""
    hertz = _frequencies(design, frequencies)
    nets, permittivities, losses, voltages, cautions = _native.modes(_document(design), hertz,
                                                                     _options("filament", tolerance=tolerance))
    shape = (len(hertz), len(nets))
    return Modes(nets, np.array(hertz), np.reshape(permittivities, shape), np.reshape(losses, shape),
                 np.reshape(voltages, (*shape, len(nets))), _issued(cautions))


def network(design: Design, length: Quantity, frequencies: Frequencies = None, *, reference: Quantity = 50,
            method: str = "filament") -> skrf.Network:
    """A length of the line as a scikit-rf Network. Net k runs from port 2k - 1 to port 2k, counting from one."""
    import skrf

    hertz = sorted(set(_frequencies(design, frequencies)))
    ohms = _quantity(reference, "impedance", "reference")
    ports, values, cautions = _native.network(_document(design), hertz, _quantity(length, "length", "length"), ohms,
                                              _options(method))
    _issued(cautions)
    return skrf.Network(frequency=skrf.Frequency.from_f(hertz, unit="Hz"), s=np.reshape(values, (-1, ports, ports)),
                        z0=ohms, name="line")


def synthesize(design: Design, z0: Quantity, vary: str, at: Quantity | None = None, *,
               method: str = "filament") -> Design:
    """The design with `vary` solved for Re Z0 at the frequency `at`, or without one for the lossless impedance.

    For a pair, `z0` is the differential impedance. SolveError gives the impedances that can be reached.
    """
    frequency = None if at is None else _quantity(at, "frequency", "at")
    document, cautions = _native.synthesize(_document(design), vary, _quantity(z0, "impedance", "z0"), frequency,
                                            _options(method))
    _issued(cautions)
    return Design(document)


def sweep(design: Design, vary: str, start: Quantity, stop: Quantity, steps: int, at: Quantity, *,
          hold_z0: Quantity | None = None, by: str | None = None, method: str = "filament",
          mode: str = "odd") -> Table:
    """Steps `vary` evenly, ends included, while `by` may follow to hold the lossless impedance at `hold_z0`.

    The table has a column for each of those keys, and then those of `solve`. A step with no solution is NaN.
    """
    if (hold_z0 is None) != (by is None):
        raise ValueError("hold_z0 and by go together. Give both.")
    if _number(steps, "steps") % 1 or abs(steps) >= 2**31:
        raise ValueError(f"steps: {steps!r} is not a number of steps.")
    document = _document(design)
    first, last = (document.parse_value(vary, end) if isinstance(end, str) else _number(end, vary)
                   for end in (start, stop))
    ohms = 0 if hold_z0 is None else _quantity(hold_z0, "impedance", "hold_z0")
    columns, rows, cautions = _native.sweep(document, vary, first, last, int(steps), _quantity(at, "frequency", "at"),
                                            ohms, by, _options(method, mode))
    return Table(columns, rows, _issued(cautions))


def _csv(measured: Mapping[str, ArrayLike]) -> bytes:
    columns = [np.atleast_1d(np.asarray(column, dtype=float)) for column in measured.values()]
    if len({column.shape for column in columns}) != 1 or columns[0].ndim != 1:
        raise ValueError("measured: The columns must be lists of one length.")
    rows = ["\t".join("" if math.isnan(cell) else f"{cell:.16e}" for cell in row) for row in zip(*columns)]
    return "\n".join(["\t".join(measured), *rows, ""]).encode()


def fit(design: Design, measured: Union[Path, Mapping[str, ArrayLike]], vary: Union[str, Iterable[str]], *,
        method: str = "filament", mode: str = "odd") -> Fit:
    """Moves the values named in `vary` until the design follows a measurement.

    `measured` is a CSV file, or columns under the same headings: {"frequency_hz": [...], "Loss (dB/cm)": [...]}.
    """
    source = _csv(measured) if isinstance(measured, Mapping) else os.fsencode(measured)
    document, found, poor, cautions = _native.fit(_document(design), source, not isinstance(measured, Mapping),
                                                  [vary] if isinstance(vary, str) else list(vary),
                                                  _options(method, mode))
    return Fit(Design(document), {key: value for key, value, _ in found},
               {key: uncertainty for key, _, uncertainty in found}, poor, _issued(cautions))
