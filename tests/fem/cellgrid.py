"""Turn a periodic design into a network of conductances on a graded tensor grid, in micrometres.

Only the quarter cell x >= 0, 0 <= z <= period / 2 is gridded. Arrays are indexed [y, x, z].
"""
import math
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from section import MU0, Array, Json, quantity

SIGNAL, GROUND, FLOATING = 0, 1, 2
Span = tuple[float, float]
Place = TypeVar("Place", Array, float)


@dataclass(frozen=True)
class Patch:
    """A rectangle in plan, on one layer."""

    net: str
    sigma: float  # S/m
    x: Span
    y: Span
    z: float = 0.0
    length: float = math.inf
    bars: Span | None = None  # of a 45 degree hatch: a bar's half-width along x, and the x of a crossing

    def holds(self, x: Array, z: Array, period: float) -> Array:
        inside = (self.x[0] < x) & (x < self.x[1]) & (fold(z - self.z, period) < self.length / 2)
        if self.bars:
            half, at = self.bars
            inside &= (fold(x - at + z, period) < half) | (fold(x - at - z, period) < half)
        return inside

    def ends(self, period: float) -> list[float]:
        return [fold(self.z + side * self.length / 2, period) for side in (-1, 1) if self.length < period]


@dataclass
class Cell:
    period: float
    patches: list[Patch]
    dielectrics: list[tuple[Json, Span]]
    halves: int  # how many copies of the x >= 0 part make one line


@dataclass
class Grid:
    lines: tuple[Array, ...]  # y, x, z
    conductance: list[Array]  # in siemens, of the edges along y, x and z
    kind: Array  # of each node: SIGNAL, GROUND, FLOATING, or -1 outside metal


def fold(u: Place, period: float) -> Place:
    """The distance to the nearest multiple of the period."""
    return abs((u + period / 2) % period - period / 2)


def distinct(values: list[float]) -> Array:
    ordered = np.sort(values)
    return ordered[np.diff(ordered, prepend=-np.inf) > 1e-6]


def hatched(whole: Patch, hatch: Json, period: float) -> list[Patch]:
    pitch, width, at, angle = (quantity(hatch.get(key, "0 um")) for key in ("pitch", "width", "x", "angle"))
    if angle not in (0, 45) or abs(period / pitch * math.cos(math.radians(angle)) - 1) > 1e-3 or width >= pitch:
        raise ValueError(
            "a hatch needs bars narrower than its pitch, "
            "and a period of the pitch (0 deg) or sqrt 2 times it (45 deg)"
        )
    if angle:
        return [replace(whole, bars=(period / 2 * width / pitch, at))]
    if whole.length < period:
        raise ValueError("a 0 deg hatch must run through")
    left, right = whole.x
    centres = at + pitch * np.arange(math.floor((left - at) / pitch), math.ceil((right - at) / pitch) + 1)
    spans = [(max(left, x - width / 2), min(right, x + width / 2)) for x in centres]
    return [replace(whole, z=0.0, length=width)] + [
        replace(whole, x=span) for span in spans if span[1] - span[0] > 1e-6
    ]


def check_mirrors(patches: list[Patch], period: float, signals: list[str]) -> None:
    def probes(edges: list[float]) -> Array:
        cuts = distinct([*edges, *np.linspace(0, max(edges), 60)])
        return np.asarray(cuts[:-1] + 0.381966 * np.diff(cuts))

    def plan(net: str, y: Span, x: Array, z: Array) -> Array:
        return sum((p.holds(x, z, period) for p in patches if (p.net, p.y) == (net, y)), np.zeros((x.size, z.size))) > 0

    x = probes([abs(x) for p in patches for x in p.x])[:, None]
    z = probes([period / 2] + [z for p in patches for z in p.ends(period)])
    image = dict(zip(signals, signals[::-1]))
    for net, y in {(p.net, p.y) for p in patches}:
        for side in (x, -x):
            here = plan(net, y, side, z)
            if (here != plan(net, y, side, -z)).any() or (here != plan(image.get(net, net), y, -side, z)).any():
                raise ValueError(f"the net {net} breaks the mirror symmetry about x = 0 or z = 0")


def build_cell(design: Json) -> Cell:
    period, levels, top = quantity(design["period"]), {}, quantity(design["stack"][0]["thickness"])
    for layer in design["stack"]:
        low = round(top - quantity(layer["thickness"]), 9)
        levels[layer["name"]], top = (layer, (low, top)), low
    patches = []
    for item in design["traces"]:
        layer, y = levels[item["layer"]]
        if "undercut" in layer or set(layer["metal"]) != {"conductivity"} or {"shapes", "cover"} & set(design):
            raise ValueError("only rectangular traces of plain metal are read")
        x, z, width, length = (
            quantity(item.get("x", "0 um")),
            quantity(item.get("z", "0 um")),
            quantity(item["width"]),
            quantity(item.get("length", "inf um")),
        )
        whole = Patch(
            item["net"], quantity(layer["metal"]["conductivity"]), (x - width / 2, x + width / 2), y, z, length
        )
        patches += hatched(whole, item["hatch"], period) if "hatch" in item else [whole]
    signals = sorted({p.net for p in patches} - {"ground", "floating"})
    check_mirrors(patches, period, signals)
    patches = [p for p in patches if p.x[1] > 1e-6]
    if len({p.net for p in patches} & set(signals)) != 1:
        raise ValueError("x > 0 must hold exactly one signal net")
    return Cell(
        period,
        patches,
        [(layer["dielectric"], y) for layer, y in levels.values() if "dielectric" in layer],
        3 - len(signals),
    )


def graded(finest: list[tuple[float, float]], fixed: list[float], level: int) -> Array:
    """Lines through `fixed` and each (place, size) of `finest`.

    At level 1, a step is that size plus the distance from there.
    """
    cuts = distinct(fixed + [at for at, _ in finest])
    if not finest:
        return np.asarray(np.linspace(cuts[0], cuts[-1], 3))

    def gap(at: float) -> float:
        return float(np.abs(cuts - at)[np.abs(cuts - at) > 1e-6].min())

    places, sizes = np.array([(at, min(size, gap(at) / 2)) for at, size in finest]).T
    lines = [cuts[:1]]
    for a, b in zip(cuts, cuts[1:]):
        # The step rises from both ends to a peak, and its logarithm is what gets divided evenly.
        first, last = ((sizes + np.abs(places - end)).min() for end in (a, b))
        peak = (first + last + b - a) / 2
        rise, total = math.log(peak / first), math.log(peak * peak / (first * last))
        t = np.linspace(0, total, level * max(1, math.ceil(total - 0.2)) + 1)[1:]
        lines.append(np.where(t < rise, a + first * np.expm1(t), b - last * np.expm1(total - t)))
    return np.concatenate(lines)


def lattice(half: float, period: float, marks: list[float], step: float, level: int) -> Array:
    """Lines on [0, period / 2] that include `marks` and repeat every `half`. Used for x and z alike, they make
    every edge of a 45 degree bar run along the diagonals of square cells."""
    cuts = distinct([0, half] + [mark % half for mark in marks + [period / 2]])
    one = np.concatenate(
        [np.linspace(a, b, level * max(1, math.ceil((b - a) / step - 0.2)) + 1) for a, b in zip(cuts, cuts[1:])]
    )
    lines = distinct(list((one + half * np.arange(period / 2 // half + 1)[:, None]).ravel()))
    return lines[lines < period / 2 + 1e-6]


def grid_lines(cell: Cell, hz: float, level: int) -> tuple[Array, ...]:
    """Each level divides the same intervals, so steps shrink as 1 / level. `hz` sets the skin depth to resolve."""

    def finest(p: Patch) -> float:
        depth = 1e6 / math.sqrt(math.pi * hz * MU0 * p.sigma) if hz else math.inf
        return min(depth, min(p.y[1] - p.y[0], p.x[1] - p.x[0], p.length) / 3)

    period, patches = cell.period, cell.patches
    faces = [y for _, span in cell.dielectrics for y in span]
    far = max(60 * max(abs(u) for p in patches for u in p.x + p.y), 4 * max(abs(u) for u in faces + [period]))
    across = [(x, finest(p)) for p in patches for x in p.x if x > 1e-6]
    along = [(z, finest(p)) for p in patches for z in p.ends(period) if 1e-6 < z < period / 2 - 1e-6]
    y = graded([(y, finest(p)) for p in patches for y in p.y], [-far, far] + faces, level)
    x, z = graded(across, [0, far], level), graded(along, [0, period / 2], level)
    if meshes := [p for p in patches if p.bars]:
        (half, at), *others = {p.bars for p in meshes if p.bars}
        reach = max(p.x[1] for p in meshes)
        if others:
            raise ValueError("all 45 deg hatches must be alike")
        marks = [fold(u - at, period) for u, _ in across + [(0, 0)] if u < reach + 1e-6] + [u for u, _ in along]
        z = lattice(half, period, marks, min(3 * min(map(finest, meshes)), half / 3), level)
        centres = at % period + period * np.arange(-1, reach // period + 2)[:, None]
        near = distinct([*(centres + z).ravel(), *(centres - z).ravel()])
        x = np.concatenate((near[(near > -1e-6) & (near < reach - 1e-6)], x[x > reach - 1e-6]))
    return y, x, z


def to_nodes(low: Array, high: Array, axis: int = 0) -> Array:
    """Adds up what each cell gives to the node before it and the node after it."""

    def pad(values: Array, sides: tuple[int, int]) -> Array:
        return np.pad(values, [sides if k == axis else (0, 0) for k in range(values.ndim)])

    return pad(low, (0, 1)) + pad(high, (1, 0))


def build_grid(cell: Cell, hz: float, level: int) -> Grid:
    y, x, z = lines = grid_lines(cell, hz, level)
    dy, dx, dz = np.diff(y), np.diff(x)[:, None], np.diff(z)
    kind = np.full((y.size, x.size, z.size), -1, np.int8)
    conductance = [np.zeros([n - (k == axis) for k, n in enumerate(kind.shape)]) for axis in range(3)]
    for net, span, sigma in sorted({(p.net, p.y, p.sigma) for p in cell.patches}):
        # A cell's diagonals cut its plan into four triangles, each wholly in or out of the metal.
        group = [p for p in cell.patches if (p.net, p.y) == (net, span)]
        left, right, front, back = (
            1.0 * np.any([p.holds(x[:-1, None] + u * dx, z[:-1] + v * dz, cell.period) for p in group], 0)
            for u, v in ((0.2, 0.5), (0.8, 0.5), (0.5, 0.2), (0.5, 0.8))
        )
        low, high = (to_nodes((side + front) * dx * dz / 8, (side + back) * dx * dz / 8, 1) for side in (left, right))
        area = to_nodes(low, high)
        inside = 1e-6 * sigma * (np.abs(y[:-1] + dy / 2 - sum(span) / 2) < (span[1] - span[0]) / 2)
        sheet = to_nodes(inside * dy / 2, inside * dy / 2)
        conductance[0] += np.multiply.outer(inside / dy, area)
        conductance[1] += np.multiply.outer(sheet, to_nodes(front * dz / 2, back * dz / 2, 1) / dx)
        conductance[2] += np.multiply.outer(sheet, to_nodes(left * dx / 2, right * dx / 2) / dz)
        nodes, own = np.multiply.outer(sheet > 0, area > 0), {"ground": GROUND, "floating": FLOATING}.get(net, SIGNAL)
        if not np.isin(kind[nodes], (-1, own)).all() or (own == SIGNAL and cell.halves == 1 and nodes[:, 0].any()):
            raise ValueError(f"the net {net} touches another")
        kind[nodes] = own
    return Grid(lines, conductance, kind)
