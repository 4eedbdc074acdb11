"""Linewright's field solvers for planar transmission lines.

    design = linewright.load("line.json").set({"line.gap": "21 um"})
    result = linewright.solve(design, [1e9, 1e10])
    network = linewright.network(design, length="10 mm")

A quantity is text with its unit, or a number in SI units. Bad input raises ValueError, and a problem with no solution
SolveError. Each reason to doubt a result is issued as a Caution, through the module `warnings`.
"""

from . import _native
from ._cautions import Caution
from ._design import Design, load, loads
from ._native import SolveError
from ._results import Fit, Matrices, Modes, Table
from ._solving import fit, matrices, modes, network, solve, sweep, synthesize

__version__: str = _native.version
__all__ = ["Caution", "Design", "Fit", "Matrices", "Modes", "SolveError", "Table", "fit", "load", "loads", "matrices",
           "modes", "network", "solve", "sweep", "synthesize"]
