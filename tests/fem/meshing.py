"""A first mesh of a section by Gmsh, and the running of FreeFEM scripts on it."""
import os
import resource
import subprocess
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.path import Path as Outline

from section import Array, Polygon, Section, box

FAR, INNER, MIRROR, NET, VIA = 1, 2, 3, 10, 100  # edge labels; regions are 0 air, 1.. metals, then dielectrics


def smallest(s: Section) -> float:
    return float(min(np.hypot(*np.subtract(p, q)) for _, _, poly in s.metals for p, q in zip(poly, poly[1:])))


def geometry(s: Section, shapes: list[Polygon], vias: list[tuple[float, float, float]]) -> str:
    geo, n = ['SetFactory("OpenCASCADE");'], 0
    for k, poly in enumerate(shapes + [box(0 if s.half else -s.far, s.far, -s.far, s.far)], 1):
        ids = [n + 1 + i for i in range(len(poly))]
        geo += [f"Point({i})={{{x!r},{y!r},0}};" for i, (x, y) in zip(ids, poly)]
        geo += [f"Line({i})={{{i},{j}}};" for i, j in zip(ids, ids[1:] + ids[:1])]
        geo += [f"Curve Loop({1000 * k})={{{ids[0]}:{ids[-1]}}};Plane Surface({k})={{{1000 * k}}};"]
        n += len(poly)
    tools = ""
    for k, (x, low, high) in enumerate(vias):
        i = 90000 + 2 * k
        geo.append(f"Point({i})={{{x!r},{low!r},0}};Point({i + 1})={{{x!r},{high!r},0}};Line({i})={{{i},{i + 1}}};")
        tools += f"Curve{{{i}}};Delete;" if k == len(vias) - 1 else f"Curve{{{i}}};"
    geo.append(f"BooleanFragments{{Surface{{1:{len(shapes) + 1}}};Delete;}}{{{tools}}}")
    corners = {pt for _, _, poly in s.metals for pt in poly[:: 1 + len(poly) // 16]}
    for k, (x, y) in enumerate(corners, 1):
        geo.append(f'Field[{k}]=MathEval;Field[{k}].F="{smallest(s) / 4}+0.3*Sqrt((x-({x}))^2+(y-({y}))^2)";')
    geo.append(f"Field[999]=Min;Field[999].FieldsList={{1:{len(corners)}}};Background Field=999;")
    geo.append("Mesh.MeshSizeExtendFromBoundary=0;Mesh.MeshSizeFromPoints=0;Mesh.RandomFactor=1e-12;")
    return "\n".join(geo) + "\n"


def mesh(s: Section, folder: Path, dielectrics: bool, vias: bool = False) -> None:
    """Writes m.msh. An edge on net n is labelled NET + n, and one on via k, VIA + k."""
    shapes = [poly for _, _, poly in s.metals] + ([poly for _, poly in s.dielectrics] if dielectrics else [])
    paths = s.vias if vias else []
    (folder / "m.geo").write_text(geometry(s, shapes, paths))
    call("gmsh -2 m.geo -format msh2 -o g.msh", folder)

    text = (folder / "g.msh").read_text()

    def rows(name: str) -> list[list[str]]:
        return [r.split() for r in text.split(f"${name}\n")[1].split("$End")[0].splitlines()[1:]]

    xy = np.array([[float(r[1]), float(r[2])] for r in rows("Nodes")])
    tri = np.array([[int(v) - 1 for v in r[-3:]] for r in rows("Elements") if r[1] == "2"])
    flipped = np.cross(xy[tri[:, 1]] - xy[tri[:, 0]], xy[tri[:, 2]] - xy[tri[:, 0]]) < 0
    tri[flipped] = tri[flipped][:, ::-1]
    region = np.zeros(len(tri), int)
    for k, poly in reversed(list(enumerate(shapes, 1))):
        region[Outline(poly).contains_points(xy[tri].mean(1))] = k
    sides = defaultdict(list)
    for (i, j, k), r in zip(tri, region):
        for e in ((i, j), (j, k), (k, i)):
            sides[tuple(sorted(e))].append(r)
    on_via = [
        (np.abs(xy[:, 0] - x) < 1e-6) & (xy[:, 1] > low - 1e-6) & (xy[:, 1] < high + 1e-6) for x, low, high in paths
    ]
    edges = []
    for (i, j), rs in sides.items():
        if tied := [k for k, on in enumerate(on_via) if on[i] and on[j]]:
            edges.append((i + 1, j + 1, VIA + tied[0]))
        elif len(rs) == 1 or rs[0] != rs[1]:
            nets = [s.metals[r - 1][0] for r in rs if 1 <= r <= len(s.metals)]
            outside = np.abs(xy[[i, j]].mean(0)).max() > 0.9999 * s.far
            label = FAR if outside else MIRROR if len(rs) == 1 else INNER
            edges.append((i + 1, j + 1, NET + nets[0] if nets and not (s.pair and label == MIRROR) else label))
    out = [f"{len(xy)} {len(tri)} {len(edges)}"] + [f"{x!r} {y!r} 0" for x, y in xy]
    out += [f"{i + 1} {j + 1} {k + 1} {r}" for (i, j, k), r in zip(tri, region)]
    out += ["%d %d %d" % e for e in edges]
    (folder / "m.msh").write_text("\n".join(out) + "\n")


def by_region(name: str, values: Sequence[complex]) -> str:
    """FreeFEM's text for a piecewise constant `name` that has values[r] in region r."""
    listed = ", ".join(f"{complex(v).real!r} + ({complex(v).imag!r}) * 1i" for v in values)
    return f"complex[int] {name}s = [{listed}]; K<complex> {name} = {name}s[region];"


def call(command: str, folder: Path) -> str:
    """Runs a tool under a cap on memory and time."""
    capped = resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY
    cap = None if capped else lambda: resource.setrlimit(resource.RLIMIT_AS, (8 << 30, 8 << 30))
    done = subprocess.run(
        command.split(),
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=600,
        preexec_fn=cap,
        env=os.environ | {"FF_LOADPATH": "/usr/lib/freefem++"},
    )
    if done.returncode:
        raise RuntimeError((done.stdout + done.stderr)[-600:])
    return done.stdout


def run(script: str, folder: Path) -> Array:
    """One row for each line that the script starts with OUT. Its numbers come in pairs, real and imaginary."""
    (folder / "s.edp").write_text(
        'macro put(z) cout << " " << real(z) << " " << imag(z) //\ncout.precision(14);\n' + script
    )
    lines = call("FreeFem++-nw -v 0 s.edp", folder).splitlines()
    pairs = np.array([[float(v) for v in r.split()[1:]] for r in lines if r.startswith("OUT")])
    return np.asarray(pairs[:, ::2] + 1j * pairs[:, 1::2])
