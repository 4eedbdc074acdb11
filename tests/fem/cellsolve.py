"""Electrostatics and eddy currents of a quarter cell by finite integration (Yee's grid).

Flat layers make the grid's Laplacian separable, so its inverse is cheap to apply. The unknowns are therefore only the
charges and currents of the metal, and the result is still that of the whole grid.
"""
from collections.abc import Callable

import cvxopt
import cvxopt.cholmod
import numpy as np
import scipy.sparse as sparse
from scipy.sparse.csgraph import connected_components

from cellgrid import FLOATING, GROUND, SIGNAL, Grid, to_nodes
from section import EPS0, MU0, Array

Operator = Callable[[Array], Array]
Modes = tuple[Array, Array]  # eigenvalues, and vectors as columns
STEPS = 5000


def dual(steps: Array) -> Array:
    return to_nodes(steps / 2, steps / 2)


def modes(lines: Array, held: tuple[bool, bool]) -> tuple[Modes, Modes]:
    """The modes of -d2/du2 on the nodes and on the cells. At a held end, a node's value or a cell's slope is zero."""
    steps, free = np.diff(lines), np.eye(lines.size)[:, slice(int(held[0]), lines.size - held[1])]
    free = free / np.sqrt(dual(steps))[:, None]
    left, values, right = np.linalg.svd(np.diff(free, axis=0) / np.sqrt(steps)[:, None])

    def squares(n: int) -> Array:
        return np.pad(values**2, (0, n - values.size))

    return (squares(len(right)), free @ right.T), (squares(len(left)), left / np.sqrt(steps)[:, None])


def green(links: Array, mass: Array, across: Modes, along: Modes, where: tuple[Array, ...]) -> Operator:
    """The inverse Laplacian among the points `where`: by modes in x and z, and as a ladder in y.

    Plane k of the ladder has mass[k], and lies between links[k] and links[k + 1]. The outer ends are at zero.
    """
    planes, plane = np.unique(where[0], return_inverse=True)
    vx, vz, k2 = across[1][: where[1].max() + 1], along[1], across[0][:, None] + along[0]
    shape = (planes.size, len(vx), len(vz))
    flat = np.ravel_multi_index((plane, *where[1:]), shape)
    below, above = [links[0] + 0 * k2], [links[-1] + 0 * k2]  # what each plane sees, looking down and up
    for seen, order in ((below, 1), (above, -1)):
        for m, link in zip(mass[::order][:-1], links[::order][1:]):
            seen.append(link / (1 + link / (seen[-1] + m * k2)))
    above.reverse()
    # A source makes `own` on its plane, which shrinks by `fall` to the next plane up. The way down is reciprocal.
    own = np.array([1 / (below[k] + above[k] + mass[k] * k2) for k in planes])
    fall = [
        np.prod([links[k] / (links[k] + mass[k] * k2 + above[k]) for k in range(a + 1, b + 1)], 0)
        for a, b in zip(planes, planes[1:])
    ]

    def by_parts(transform: Operator, values: Array) -> Array:
        return np.asarray(
            transform(values.real.copy()) + 1j * transform(values.imag.copy())
            if np.iscomplexobj(values)
            else transform(values)
        )

    def spread(source: Array) -> Array:
        full = np.zeros(np.prod(shape))
        full[flat] = source
        return np.asarray(vx.T @ (full.reshape(-1, len(vz)) @ vz).reshape(*shape[:2], -1))

    def apply(source: Array) -> Array:
        weights = by_parts(spread, source)
        field, upper = own * weights, 0
        for k in range(1, planes.size):  # from the sources below, then from those above
            field[k] += fall[k - 1] * field[k - 1]
        for k in range(planes.size - 2, -1, -1):
            upper = fall[k] * (upper + weights[k + 1])
            field[k] += own[k] * upper
        return by_parts(lambda part: ((vx @ part).reshape(-1, vz.shape[1]) @ vz.T).ravel()[flat], field)

    return apply


def edges(grid: Grid) -> tuple[list[tuple[Array, ...]], Array, Array]:
    """Where the conducting edges are, for each axis, and the metal nodes that they all join."""
    number = np.cumsum(grid.kind >= 0).reshape(grid.kind.shape) - 1
    where = [np.nonzero(g) for g in grid.conductance]
    heads = [number[tuple(i + (k == axis) for k, i in enumerate(at))] for axis, at in enumerate(where)]
    return where, np.concatenate([number[at] for at in where]), np.concatenate(heads)


def ports(grid: Grid, odd: bool) -> Array:
    """For each metal node: 0 on the signal, 1 on the return, 2.. on each floating piece.

    It is -1 where symmetry holds the node at zero.
    """
    (_, tail, head), metal = edges(grid), np.nonzero(grid.kind >= 0)
    kind = grid.kind[metal]
    piece = connected_components(
        sparse.coo_matrix((np.ones(tail.size), (tail, head)), (kind.size,) * 2), directed=False
    )[1]
    port = np.where(kind == FLOATING, FLOATING + piece, kind)
    return np.where(odd & ((kind == GROUND) | np.isin(piece, piece[metal[1] == 0])), -1, port)


def incidence(tail: Array, head: Array, size: int) -> sparse.csr_matrix:
    """The drop along each edge, from the nodes' values. Node -1 is at zero."""

    def ends(nodes: Array) -> sparse.csr_matrix:
        return sparse.csr_matrix((np.ones(nodes.size), (np.arange(nodes.size), nodes + 1)), (nodes.size, size + 1))

    return (ends(tail) - ends(head))[:, 1:]


def capacitance(grid: Grid, eps: Array, eps_flat: Array, odd: bool) -> complex:
    """C - jG/w of the quarter cell in farads, given the permittivity across and along each y interval.

    Conjugate gradients make the energy stationary over the surface's charges, with each port's total fixed.
    """
    dy, dx, dz = map(np.diff, grid.lines)
    label = np.full(grid.kind.shape, -2)
    label[grid.kind >= 0] = ports(grid, odd)
    changes = [np.diff(label, axis=axis) != 0 for axis in range(3)]
    surface = np.any([to_nodes(change, change, axis) for axis, change in enumerate(changes)], 0) & (grid.kind >= 0)
    surface[:, 0] &= not odd
    where, port = np.nonzero(surface), label[surface]
    links, mass = eps / dy, dual(eps_flat * dy)
    potential = green(
        links,
        mass[1:-1],
        modes(grid.lines[1], (odd, True))[0],
        modes(grid.lines[2], (False, False))[0],
        (where[0] - 1, *where[1:]),
    )

    # The preconditioner is the Laplacian itself, with every node off the surface held at zero.
    number = np.where(surface, np.cumsum(surface).reshape(surface.shape) - 1, -1)
    stiffness = sparse.csr_matrix((port.size, port.size))
    for axis, (a, b, c) in enumerate(((links, dual(dx), dual(dz)), (mass, 1 / dx, dual(dz)), (mass, dual(dx), 1 / dz))):
        tail, head = np.delete(number, -1, axis), np.delete(number, 0, axis)
        i, j, k = at = np.nonzero((tail >= 0) | (head >= 0))
        drop = incidence(tail[at], head[at], port.size)
        stiffness += drop.T @ sparse.diags(np.abs(a[i]) * b[j] * c[k]) @ drop
    names = np.unique(port[port >= 0])
    members = 1.0 * (port[:, None] == names)
    shapes = stiffness @ members
    shapes = shapes @ np.linalg.inv(members.T @ shapes)  # a unit charge on one port, and none on the others

    charge = shapes @ (1.0 * (names == SIGNAL) - (names == GROUND))
    residual = -potential(charge)
    energy, direction, last = [-charge @ residual], np.zeros_like(residual), 1
    for _ in range(STEPS):
        residual -= members @ (residual @ shapes)
        better = stiffness @ residual
        size = residual @ better
        direction, last = better + size / last * direction, size
        response = potential(direction)
        step = size / (direction @ response)
        residual -= step * response
        energy.append(energy[-1] - step * size)
        if len(energy) > 20 and abs(energy[-20] / energy[-1] - 1) < 3e-6:
            return complex(1e-6 * EPS0 / energy[-1])
    raise RuntimeError("the charges did not converge")


def factor(matrix: sparse.spmatrix) -> Operator:
    lower = sparse.tril(matrix).tocoo()
    held = cvxopt.spmatrix(lower.data, lower.row.astype(int), lower.col.astype(int), lower.shape)
    factors = cvxopt.cholmod.symbolic(held)
    cvxopt.cholmod.numeric(held, factors)

    def solve(source: Array) -> Array:
        values = cvxopt.matrix(source)
        cvxopt.cholmod.solve(factors, values)
        return np.array(values)[:, 0]

    return solve


def inductance(grid: Grid, where: list[tuple[Array, ...]], odd: bool) -> Operator:
    """The flux of each edge, from the currents of all. While they have no divergence, A's components do not mix."""
    y, x, z = grid.lines
    dy, (x_nodes, x_cells), (z_nodes, z_cells) = np.diff(y), modes(x, (odd, True)), modes(z, (True, True))

    def inner(at: tuple[Array, ...]) -> tuple[Array, ...]:
        return (at[0] - 1, *at[1:])

    parts = (
        green(np.pad(1 / dual(dy)[1:-1], 1), dy, x_nodes, z_nodes, where[0]),
        green(1 / dy, dual(dy)[1:-1], x_cells, z_nodes, inner(where[1])),
        green(1 / dy, dual(dy)[1:-1], x_nodes, z_cells, inner(where[2])),
    )
    length = np.concatenate([np.diff(grid.lines[axis])[at[axis]] for axis, at in enumerate(where)])
    cuts = np.cumsum([at[0].size for at in where[:2]])

    def flux(current: Array) -> Array:
        fluxes = [part(i) for part, i in zip(parts, np.split(length * current, cuts))]
        return np.asarray(1e-6 * MU0 * length * np.concatenate(fluxes))

    return flux


def impedance(grid: Grid, frequencies: list[float], odd: bool) -> Array:
    """R + jwL of the quarter cell in ohms, at each frequency.

    Both end planes are electric walls: z = 0 is at zero, and on the other each port has one potential. Lanczos's
    recurrence, started from the DC current and kept free of divergence, gives a continued fraction in jw.
    """
    (where, tail, head), port, (_, ix, iz) = edges(grid), ports(grid, odd), np.nonzero(grid.kind >= 0)
    g = np.concatenate([values[at] for values, at in zip(grid.conductance, where)])
    node = np.where(iz == grid.lines[2].size - 1, port, port.max() + 2 + np.arange(port.size))
    node[(iz == 0) | (odd & (ix == 0))] = -1
    names, node = np.unique(np.append(node, -1), return_inverse=True)
    drop = incidence(node[tail] - 1, node[head] - 1, names.size - 1)
    network = (drop.T @ sparse.diags(g) @ drop).tocsr()
    # An island that nothing ties to zero gets a pin, which carries no current.
    count, island = connected_components(network, directed=False)
    loose = np.setdiff1d(np.arange(count), island[drop.T @ (drop @ np.ones(island.size)) != 0])
    fed = 1.0 * (names[1:] == SIGNAL) - (names[1:] == GROUND)
    if np.count_nonzero(fed[~np.isin(island, loose)]) != 2 - odd:
        raise ValueError("the signal and the ground must run through")
    pins = np.isin(np.arange(island.size), np.unique(island, return_index=True)[1][loose])
    solve, flux = factor(network + sparse.diags(pins * network.diagonal())), inductance(grid, where, odd)

    current = g * (drop @ solve(fed))
    resistance, s = current @ (current / g), 2j * np.pi * np.array(frequencies)
    current, before, diagonal, beside, last = current / np.sqrt(resistance), 0, [], [0.0], 0 * s
    for k in range(STEPS):
        linked = flux(current)
        diagonal.append(current @ linked)
        following = g * linked - diagonal[-1] * current - beside[-1] * before
        following -= g * (drop @ solve(drop.T @ following))
        beside.append(np.sqrt(following @ (following / g)))
        current, before = following / beside[-1], current
        if k % 8 == 0:
            z = np.full_like(s, np.inf)
            for a, b in zip(diagonal[::-1], beside[::-1]):
                z = 1 + s * a - (s * b) ** 2 / z
            if max(np.abs(last.real / z.real - 1).max(), np.abs(last.imag / z.imag - 1).max()) < 3e-5:
                return np.asarray(resistance * z)
            last = z
    raise RuntimeError("the currents did not converge")
