"""Turn a design file into polygons, in micrometres."""
import math
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

UNITS = {"nm": 1e-3, "um": 1.0, "mm": 1e3, "mil": 25.4, "deg": 1.0, "S/m": 1.0, "GHz": 1e9}
EPS0, MU0 = 8.8541878128e-12, 4e-7 * math.pi
Array = NDArray[Any]
Json = dict[str, Any]  # an object of a design file
Polygon = list[tuple[float, float]]
TraceSpan = tuple[float | None, float, float, float]  # x0, x1, thickness and lean, as trace() takes them


@dataclass
class Section:
    """Among the metals, and again among the dielectrics, the first to hold a point wins."""

    half: bool = False  # only x >= 0 is described; the other half is its mirror image
    pair: bool = False  # the half holds one whole strip of a pair
    nets: list[str] = field(default_factory=lambda: ["strip"])  # the return is net number len(nets)
    metals: list[tuple[int, Json, Polygon]] = field(default_factory=list)  # net, material, outline
    dielectrics: list[tuple[Json, Polygon]] = field(default_factory=list)
    vias: list[tuple[float, float, float]] = field(default_factory=list)  # x, lower y, upper y
    far: float = 0.0

    @property
    def halves(self) -> int:
        """How many copies of the described part make one line."""
        return 2 if self.half and not self.pair else 1

    @property
    def extent(self) -> float:
        return self.far / 60


def quantity(text: str) -> float:
    number, unit = text.split()
    return float(number) * UNITS[unit]


def permittivity(material: Json, hz: float) -> complex:
    conduction = quantity(material.get("conductivity", "0 S/m")) / (2 * math.pi * hz * EPS0)
    return complex(material["permittivity"] * (1 - 1j * material.get("loss_tangent", 0)) - 1j * conduction)


def anisotropy(material: Json) -> float:
    """The permittivity along the layers over that across them."""
    return float(material.get("permittivity_in_plane", material["permittivity"]) / material["permittivity"])


def conductivity(metal: Json, hz: float) -> complex:
    normal = quantity(metal["conductivity"])
    if "penetration_depth" not in metal:
        return complex(normal)
    return normal - 1j / (2 * math.pi * hz * MU0 * (1e-6 * quantity(metal["penetration_depth"])) ** 2)


def permeability(metal: Json, hz: float) -> complex:
    low = metal.get("permeability", 1)
    if "resonance" not in metal:
        return complex(low)
    high, x, damping = metal["permeability_above"], hz / quantity(metal["resonance"]), metal["damping"]
    return complex(high + (low - high) * (1 + 1j * x * damping) / (1 + 2j * x * damping - x * x))


def box(x0: float, x1: float, y0: float, y1: float) -> Polygon:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def trace(x0: float | None, x1: float, t: float, lean: float, coat: float = 0.0, y: float = 0.0) -> Polygon:
    """A conductor standing on y whose walls lean in by `lean`, grown by `coat`.

    With no x0 it starts at the mirror plane.
    """
    out, back = coat * math.hypot(t, lean) / t, lean * (t + coat) / t
    left, top_left = (0, 0) if x0 is None else (x0 - out, x0 - out + back)
    return [(left, y), (x1 + out, y), (x1 + out - back, y + t + coat), (top_left, y + t + coat)]


def add_trace(s: Section, net: int, metal: Json, span: TraceSpan, cover: Json | None, y: float = 0.0) -> None:
    """One trace, its plating, and the part of the cover that coats it."""
    coat = 0.0
    s.metals.append((net, metal, trace(*span, y=y)))
    for layer in metal.get("plating", []):
        coat += quantity(layer["thickness"])
        s.metals.append((net, layer, trace(*span, coat, y)))
    if cover:
        s.dielectrics.append(
            (cover, trace(*span, coat + quantity(cover.get("thickness_on_metal", cover["thickness"])), y))
        )


def set_size(s: Section, *more: float) -> None:
    s.far = 60 * max(0, *more, *(max(abs(x), abs(y)) for _, _, poly in s.metals for x, y in poly))


def build(design: Json) -> Section:
    return build_line(design) if "line" in design else build_free(design)


def build_line(design: Json) -> Section:
    kind = design["line"]["type"]
    p = {k: quantity(v) for k, v in design["line"].items() if k != "type"}
    metal, back, cover = design["metal"], design.get("return_metal", design["metal"]), design.get("cover")
    w, t = p["width"], p["thickness"]
    lean = p.get("undercut", (w - p.get("top_width", w)) / 2)
    h = p["gap"] if kind == "parallel_plates" else p["height"]
    s = Section(half=kind != "coplanar_strips", pair="spacing" in p)

    spans: list[tuple[int, float | None, float]]  # net, x0, x1
    spans = [(0, p["spacing"] / 2, p["spacing"] / 2 + w) if s.pair else (0, None, w / 2)]
    if kind == "coplanar_strips":
        spans = [(0, p["gap"] / 2, p["gap"] / 2 + w), (1, -p["gap"] / 2 - w, -p["gap"] / 2)]
    if "cpw" in kind:
        inner = spans[0][2] + p["gap"]
        spans.append((1, inner, inner + p["ground_width"]))
    for net, x0, x1 in spans:
        add_trace(s, net, back if net else metal, (x0, x1, t, lean), cover)

    underside: Polygon = []
    top = t + p["height_above"] if kind == "stripline" else 0
    if kind == "parallel_plates":
        s.metals.append((1, back, box(0, w / 2, -h - t, -h)))
    elif "back_width" in p:
        edge, tb, d = p["back_width"] / 2, p["back_thickness"], p.get("groove_distance", h)
        slope = math.tan(math.radians(p.get("groove_angle", 45)))
        if d < h:
            angle = math.radians(p["groove_angle"])
            foot = (h - d) / slope
            underside = [(0, -d), (foot, -h)]
            mouth = foot - tb * math.tan(angle / 2)
            outer = [(mouth, -h - tb), (0, -d - tb / math.cos(angle))] if mouth > 0 else [(0, -h - tb)]
            s.metals.append((1, back, underside + [(edge, -h), (edge, -h - tb)] + outer))
        else:
            s.metals.append((1, back, box(0, edge, -h - tb, -h)))
        if top:
            s.metals.append((1, back, box(0, edge, top, top + tb)))
            s.vias.append((spans[0][2] + p["via_offset"] if "via_offset" in p else edge, -h, top))
        elif "cpw" in kind:
            x = inner + p.get("via_offset", min(h, p["ground_width"] / 2))
            s.vias.append((x, max(-h, -d - x * slope), 0))

    set_size(s, h)
    left, near, right = (0, 0, 4 * s.extent) if s.half else (-s.far, -4 * s.extent, 4 * s.extent)
    if cover:
        s.dielectrics.append((cover, box(near, right, 0, quantity(cover["thickness"]))))
    for key, direction in (("layers_above", 1), ("layers_below", -1)):
        y = 0.0
        for layer in design.get(key, []):
            y, last = y + direction * quantity(layer["thickness"]), y
            s.dielectrics.append((layer, box(near, right, min(y, last), max(y, last))))
    s.dielectrics.append((design["substrate"], (underside or [(left, -h)]) + [(s.far, -h), (s.far, top), (left, top)]))
    if "backing" in design:
        s.dielectrics.append((design["backing"], box(left, s.far, -s.far, -h)))
    return s


def outline(shape: Json) -> Polygon:
    if "points" in shape:
        return [(quantity(x), quantity(y)) for x, y in shape["points"]]
    x, y, sides = quantity(shape["x"]), quantity(shape["y"]), 96
    step = 2 * math.pi / sides
    radius = quantity(shape["diameter"]) / 2 * math.sqrt(step / math.sin(step))  # keeps the circle's area
    return [(x + radius * math.cos(k * step), y + radius * math.sin(k * step)) for k in range(sides)]


def crossings(poly: Polygon, x: float) -> list[float]:
    """The heights at which the vertical through x meets an outline."""
    return [
        y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        for (x0, y0), (x1, y1) in zip(poly, poly[1:] + poly[:1])
        if (x0 < x) != (x1 < x)
    ]


def build_free(design: Json) -> Section:
    stack, traces, shapes, cover = (
        design.get("stack", []),
        design.get("traces", []),
        design.get("shapes", []),
        design.get("cover"),
    )
    names = [item["net"] for item in traces + shapes if item.get("net", "ground") != "ground"]
    s = Section(nets=list(dict.fromkeys(names)))
    number = (s.nets + ["ground"]).index
    levels, y = {}, quantity(stack[0]["thickness"]) if stack else 0.0
    for layer in stack:
        levels[layer["name"]] = (layer, round(y - quantity(layer["thickness"]), 9), y)
        y = levels[layer["name"]][1]

    s.metals = [(number(shape["net"]), shape["metal"], outline(shape)) for shape in shapes if "net" in shape]
    s.dielectrics = [(shape["dielectric"], outline(shape)) for shape in shapes if "net" not in shape]
    for item in traces:
        layer, low, high = levels[item["layer"]]
        x, w = quantity(item.get("x", "0 um")), quantity(item["width"])
        span = (x - w / 2, x + w / 2, high - low, quantity(layer.get("undercut", "0 um")))
        add_trace(s, number(item["net"]), layer["metal"], span, cover if layer is stack[0] else None, low)
    for x in (quantity(via["x"]) for via in design.get("vias", [])):
        heights = sorted(h for net, _, poly in s.metals if net == len(s.nets) for h in crossings(poly, x))
        s.vias += [(x, low, high) for low, high in zip(heights[1::2], heights[2::2]) if high - low > 1e-6]

    set_size(s, -y)
    if cover:
        s.dielectrics.append((cover, box(-4 * s.extent, 4 * s.extent, 0, quantity(cover["thickness"]))))
    s.dielectrics += [
        (layer["dielectric"], box(-4 * s.extent, 4 * s.extent, low, high))
        for layer, low, high in levels.values()
        if "dielectric" in layer
    ]
    return s
