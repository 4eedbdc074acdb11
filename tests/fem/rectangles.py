"""Second-order elements on a graded tensor grid, for sections whose outlines are all upright rectangles."""
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from section import Array, Polygon, Section

STIFF = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
MASS = np.array([[4, 2, -1], [2, 16, 2], [-1, 2, 4]]) / 30


def graded(breaks: list[float], corners: list[float], first: float, growth: float) -> Array:
    """Grid lines through every break. Cells are `first` wide at a corner, and grow away from it."""
    stops, lines = np.unique(np.round(breaks, 9)), []
    for low, high in zip(stops, stops[1:]):
        near = np.geomspace(min(first, high - low) / 100, (high - low) / 2, 400)
        x = np.unique(np.r_[low, low + near, high - near, high])
        density = 1 / (first + (growth - 1) * np.abs(x[:, None] - np.array(corners)).min(1))
        count = np.r_[0, np.cumsum(np.diff(x) * (density[1:] + density[:-1]) / 2)]
        lines += list(np.interp(np.linspace(0, count[-1], int(count[-1]) + 2)[:-1], count, x))
    return np.array(lines + [stops[-1]])


@dataclass
class Grid:
    """Cell values are flat arrays, in the order of `nodes`."""

    x: Array
    y: Array

    def __post_init__(self) -> None:
        i, j = (k.ravel() for k in np.indices((len(self.x) - 1, len(self.y) - 1)))
        rows = 2 * len(self.y) - 1
        self.shape, self.size = (len(self.x) - 1, len(self.y) - 1), (2 * len(self.x) - 1) * rows
        self.dx, self.dy = np.diff(self.x)[i], np.diff(self.y)[j]
        self.cx, self.cy = self.x[i] + self.dx / 2, self.y[j] + self.dy / 2
        self.nodes = np.stack([(2 * i + a) * rows + 2 * j + b for a in range(3) for b in range(3)], 1)

    def local(self, along: Array | float = 0, across: Array | float = 0, mass: Array | float = 0) -> Array:
        """Each cell's matrix of along u_x v_x + across u_y v_y + mass u v."""
        terms = (
            (along * self.dy / self.dx, STIFF, MASS),
            (across * self.dx / self.dy, MASS, STIFF),
            (mass * self.dx * self.dy, MASS, MASS),
        )
        return np.asarray(sum(weight[:, None, None] * np.kron(a, b) for weight, a, b in terms))

    def matrix(self, local: Array) -> sparse.csc_matrix:
        rows, columns = np.repeat(self.nodes, 9, 1).ravel(), np.tile(self.nodes, 9).ravel()
        return sparse.csc_matrix((local.ravel(), (rows, columns)), (self.size, self.size))

    def energies(self, local: Array, values: Array) -> Array:
        """Each cell's Hermitian form, of its nine nodal values."""
        return np.asarray(np.einsum("ci,cij,cj->c", values.conj(), local, values).real)

    def load(self, density: Array) -> Array:
        return np.asarray(self.matrix(self.local(mass=density)) @ np.ones(self.size))

    def marked(self, cells: Array) -> Array:
        return np.isin(np.arange(self.size), self.nodes[cells])

    def first_holder(self, boxes: list[Array]) -> Array:
        """For each cell, the index of the first box that holds it, or -1."""
        index = np.full(len(self.cx), -1)
        for k, (low, high) in reversed(list(enumerate(boxes))):
            index[(self.cx > low[0]) & (self.cx < high[0]) & (self.cy > low[1]) & (self.cy < high[1])] = k
        return index


def solved(matrix: sparse.csc_matrix, load: Array, free: Array) -> Array:
    """The solution that is zero outside `free`."""
    out = np.zeros(load.shape, np.result_type(matrix.dtype, load.dtype))
    lu = splu(matrix[free][:, free], permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    out[free] = lu.solve(load[free].astype(out.dtype))
    return out


def painted(s: Section, first: float, growth: float, offsets: tuple[float, ...] = ()) -> tuple[Grid, Array, Array]:
    """A grid with lines on every outline and `offsets` from it, and each cell's metal and dielectric, or -1."""

    def bounds(poly: Polygon) -> Array:
        box = np.array([np.min(poly, 0), np.max(poly, 0)])
        layer_ends = np.isclose(np.abs(box), 4 * s.extent) & [True, False]
        return np.where(layer_ends, np.sign(box) * s.far, box)

    metals, dielectrics = [bounds(p) for *_, p in s.metals], [bounds(p) for _, p in s.dielectrics]
    lines = []
    for axis in (0, 1):
        corners = [v for box in metals + dielectrics for v in box[:, axis] if abs(v) < s.far]
        lines.append(
            graded(
                [-s.far, s.far] + [v + d for v in corners for t in (0, *offsets) for d in (t, -t)],
                corners,
                first,
                growth,
            )
        )
    grid = Grid(*lines)
    metal = grid.first_holder(metals)
    return grid, metal, np.where(metal < 0, grid.first_holder(dielectrics), -1)


def potential(grid: Grid, s: Section, metal: Array, local: Array) -> Array:
    """Each cell's nodal potentials, with the first net at one volt and the rest at zero."""
    held = grid.marked(np.array([net == 0 for net, *_ in s.metals] + [False])[metal]).astype(float)
    matrix = grid.matrix(local)
    return np.asarray((held + solved(matrix, -matrix @ held, ~grid.marked(metal >= 0)))[grid.nodes])
