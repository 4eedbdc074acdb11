"""What the solvers return."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ._design import Design

Array = NDArray[np.float64]


class Table(Mapping[str, Array]):
    """Arrays named as the command line's columns: `table.eps_eff` or `table["eps_eff"]`. An empty cell is NaN."""

    def __init__(self, columns: list[str], rows: list[list[float]], cautions: list[str]) -> None:
        cells = np.array(rows, dtype=float).reshape(-1, len(columns))
        self._columns: dict[str, Array] = dict(zip(columns, cells.T.copy()))
        self.cautions = cautions

    def __getitem__(self, column: str) -> Array:
        return self._columns[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __getattr__(self, column: str) -> Array:
        if column.startswith("_"):
            raise AttributeError(column)
        if column not in self._columns:
            raise AttributeError(f"There is no column {column}. There are: {', '.join(self)}.")
        return self._columns[column]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *filter(str.isidentifier, self)]

    def __repr__(self) -> str:
        return f"<linewright.Table of {', '.join(self)}>"


@dataclass(frozen=True, eq=False)
class Matrices:
    """Each matrix is indexed [frequency, row, column], in the order of `nets`. G and C are Maxwell's."""

    nets: list[str]
    frequency_hz: Array
    r_ohm_per_m: Array
    l_h_per_m: Array
    g_s_per_m: Array
    c_f_per_m: Array
    cautions: list[str]


@dataclass(frozen=True, eq=False)
class Modes:
    """Indexed [frequency, mode], and the voltages [frequency, mode, net]. The slowest at the top frequency is first."""

    nets: list[str]
    frequency_hz: Array
    eps_eff: Array
    alpha_db_per_m: Array
    voltages: NDArray[np.complex128]
    cautions: list[str]


@dataclass(frozen=True)
class Fit:
    """The fitted design, and by key each value and its standard deviation, which means little if the fit is `poor`."""

    design: Design
    values: dict[str, float]
    uncertainties: dict[str, float]
    poor: bool
    cautions: list[str]
