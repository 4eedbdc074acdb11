#pragma once

#include "base/constants.h"
#include "model/design.h"
#include "presets/line_type.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

namespace lw {

/// Makes designs of every type from a source of numbers in [0, 1).
class RandomDesigns {
public:
    explicit RandomDesigns(std::function<double()> uniform) : m_uniform(std::move(uniform)) {}

    double between(double low, double high) { return low * std::pow(high / low, m_uniform()); }
    bool chance(double probability) { return m_uniform() < probability; }

    /// A line that the maps can represent, if its type has one.
    LineDesign plain(const LineType& type)
    {
        LineDesign design;
        Line& line = design.line;
        line = {.type = &type, .width = between(1e-6, 3e-3)};
        line.thickness = line.width * between(0.002, 1);
        if (type.takes(&Line::gap))
            line.gap = line.width * between(0.03, 20);
        if (type.hasSideGrounds())
            line.groundWidth = (line.width + line.gap) * between(1, 20);
        if (!type.hasTwinBelow())
            line.height = line.width * between(0.03, 50);
        if (type.hasTopPlane())
            line.heightAbove = line.height * between(0.3, 3);
        if (type.hasBackPlane()) {
            line.backThickness = line.thickness * between(0.5, 2);
            line.backWidth = (line.width + 2 * line.gap + 2 * line.height) * between(4, 20);
        }
        if (type.hasGroove()) {
            const double part = between(1e-3, 0.5);
            line.grooveDistance = std::max(2e-9, line.height * (chance(0.5) ? part : 1 - part));
            line.grooveAngle = between(20, 80) * pi / 180;
        }
        design.metal.conductivity = between(1e7, 6.3e7);
        if (chance(0.25))
            design.returnMetal = Metal{.conductivity = between(1e6, 6.3e7)};
        design.substrate = {.permittivity = between(1, 25), .lossTangent = chance(0.5) ? between(1e-4, 0.03) : 0};
        return design;
    }

    /// With any of sloping walls, a twin, a cover, layers, conduction and roughness.
    LineDesign stackUp(const LineType& type)
    {
        LineDesign design = plain(type);
        Line& line = design.line;
        const auto film = [&](double room) {
            return Layer{
                std::max(1e-9, room * between(0.01, 0.45)),
                {.permittivity = between(2, 10), .lossTangent = between(1e-4, 0.03), .at = chance(0.3) ? 1e9 : 0}};
        };
        if (chance(0.5))
            line.topWidth = line.width - std::min(line.thickness, line.width / 2) * between(0.1, 1);
        if (type.takes(&Line::spacing) && chance(0.5))
            line.spacing = line.width * between(0.1, 5);
        const double above = type.hasTopPlane() ? line.heightAbove : 2 * line.width;
        if (chance(0.5))
            design.cover = film(above);
        while (design.layersAbove.size() < 2 && chance(0.25))
            design.layersAbove.push_back(film(above));
        while (design.layersBelow.size() < 2 && chance(0.4))
            design.layersBelow.push_back(film(line.substrateHeight()));
        if (chance(0.25))
            design.substrate.conductivity = between(0.01, 100);
        if (chance(0.25))
            design.metal.roughness = std::min(line.thickness / 10, between(1e-7, 2e-6));
        return design;
    }

    /// With any of wide metal, plating, gradient roughness, superconductors, a crystal and further coats.
    LineDesign surfaced(const LineType& type)
    {
        LineDesign design = stackUp(type);
        Line& line = design.line;
        if (chance(0.5))
            line.backWidth = line.groundWidth = 0;
        double room = std::min(line.width, line.thickness);
        for (const double space : {line.gap, line.spacing, line.heightAbove})
            room = space > 0 ? std::min(room, space) : room;
        design.metal = surfacedMetal(room);
        // Within the limit on the ratio of two lengths.
        const Line inUse = lineInUse(design);
        for (Plating& coat : design.metal.plating)
            coat.thickness = std::max({coat.thickness, 2e-7 * inUse.backWidth, 2e-7 * inUse.groundWidth});
        if (chance(0.4))
            design.substrate.permittivityInPlane = design.substrate.permittivity * between(1, 1.5);
        if (design.cover && chance(0.5))
            design.cover->thicknessOnMetal = std::max(1e-9, design.cover->thickness * between(0.3, 1));
        if (design.cover && chance(0.5))
            design.overcoats = {{std::max(1e-9, design.cover->thickness * between(0.1, 0.5)), dielectric()}};
        return design;
    }

    /// With any of a trench, a flat top to its groove and an offset of it, where its type takes them.
    LineDesign etched(LineDesign design)
    {
        Line& line = design.line;
        if (line.type->takes(&Line::trench) && chance(0.6))
            line.trench = std::max(2e-9, std::min(line.height, line.gap * between(0.02, 2)));
        if (!line.type->hasGroove())
            return design;
        const double mouth = 2 * (line.height - line.grooveDistance) / std::tan(line.grooveAngle);
        const double room = lineInUse(design).backWidth - mouth;
        if (chance(0.6))
            line.grooveFlat = std::min(room / 3, line.width * between(0.02, 5));
        if (chance(0.4))
            line.grooveOffset = std::min(room / 4, line.width * between(0.02, 5)) * (chance(0.5) ? 1 : -1);
        return design;
    }

    /// Up to four nets on up to three layers, with no symmetry. No two pieces of metal overlap.
    Design freeSection()
    {
        const double size = between(3e-6, 5e-4);
        Design section = bareStack(size);
        const int layers = static_cast<int>(section.stack.size() / 2);
        const bool plane = chance(0.7);
        std::vector<std::string> nets{"a", "b", "c"};
        nets.resize(count(3));
        if (!plane || chance(0.5))
            nets.insert(nets.begin() + count(static_cast<int>(nets.size()) + 1) - 1, "ground");
        if (chance(0.2))
            nets.emplace_back("a");
        std::vector<double> filled(layers, -size * between(0.1, 5));
        for (const std::string& net : nets) {
            const int layer = count(layers) - 1;
            const double width = size * between(0.5, net == groundNet ? 10 : 3);
            filled[layer] += size * between(0.3, 4) + width;
            section.traces.push_back({"m" + std::to_string(layer), net, filled[layer] - width / 2, width});
        }
        if (plane) {
            section.stack.push_back({.name = "plane", .thickness = size * between(0.02, 0.4), .metal = Metal()});
            section.traces.push_back({"plane", "ground", 0, chance(0.5) ? size * between(5, 40) : 0});
        }
        addShapes(section, size);
        if (chance(0.4))
            section.cover = cover(size);
        return section;
    }

    /// Up to three metal layers, named "m0" onward, each over a dielectric.
    Design bareStack(double size)
    {
        Design section;
        const int layers = count(3);
        for (int i = 0; i < layers; ++i) {
            StackLayer layer{.name = "m" + std::to_string(i), .thickness = size * between(0.02, 0.4)};
            layer.metal = chance(0.3) ? surfacedMetal(layer.thickness) : Metal{.conductivity = between(1e7, 6.3e7)};
            layer.undercut = chance(0.4) ? layer.thickness * between(0.05, 0.4) : 0;
            layer.inverted = i > 0 && chance(0.4);
            if (i > 0)
                layer.dielectric = dielectric();
            section.stack.push_back(layer);
            section.stack.push_back(
                {.name = "d" + std::to_string(i), .thickness = size * between(0.3, 3), .dielectric = dielectric()});
        }
        return section;
    }

    Layer cover(double size) { return {size * between(0.03, 0.3), dielectric(), size * between(0.03, 0.3)}; }

    /// From 1 to `most`.
    int count(int most) { return 1 + static_cast<int>(m_uniform() * most); }

    Dielectric dielectric()
    {
        Dielectric material{.permittivity = between(2, 13), .lossTangent = chance(0.7) ? between(1e-4, 0.03) : 0};
        material.at = chance(0.3) ? 1e9 : 0;
        material.conductivity = chance(0.1) ? between(0.01, 30) : 0;
        material.permittivityInPlane = chance(0.25) ? material.permittivity * between(0.7, 1.5) : 0;
        return material;
    }

    std::vector<Point> triangle(Point middle, double reach)
    {
        std::vector<Point> corners;
        for (const double turn : {0.0, 1.0 / 3, 2.0 / 3}) {
            const double angle = 2 * pi * (turn + 0.15 * m_uniform());
            corners.push_back(middle + reach * between(0.5, 1) * Point{std::cos(angle), std::sin(angle)});
        }
        return corners;
    }

private:
    /// Its plating and roughness take up under a fifth of `room`.
    Metal surfacedMetal(double room)
    {
        Metal metal{.conductivity = between(1e7, 6.3e7)};
        if (chance(0.25)) {
            metal.conductivity = chance(0.5) ? between(1e4, 1e7) : 0;
            metal.penetrationDepth = between(4e-8, 1e-6);
            return metal;
        }
        if (chance(0.6)) {
            metal.roughness = std::min(room / 10, between(1e-7, 2e-6));
            metal.roughnessModel = chance(0.7) ? RoughnessModel::Gradient : RoughnessModel::Hammerstad;
            metal.topRoughness = metal.roughness * between(0.1, 1);
        }
        const auto layer = [&] {
            return Plating{.thickness = std::max(1e-9, room * between(0.003, 0.1)), .conductivity = between(5e6, 6e7)};
        };
        if (chance(0.7)) {
            metal.plating = {layer()};
            if (chance(0.6))
                metal.plating[0].magnetism = {between(3, 30), between(1e9, 5e9), between(0.1, 1), between(1, 3)};
            if (chance(0.5))
                metal.plating.push_back(layer());
        }
        return metal;
    }

    /// A wire or a wedge over the stack, and a trench of air or a block of dielectric in it.
    void addShapes(Design& section, double size)
    {
        const Point above = size * Point{between(0.1, 5), between(2, 5)};
        const std::string net = chance(0.5) ? "wire" : "ground";
        const Metal metal{.conductivity = between(1e7, 6.3e7)};
        if (chance(0.2)) {
            section.shapes.push_back(
                {.net = net, .metal = metal, .x = above.x, .y = above.y, .diameter = size * between(0.3, 2)});
        } else if (chance(0.2)) {
            section.shapes.push_back({.net = net, .metal = metal, .points = triangle(above, size)});
        }
        if (chance(0.3)) {
            section.shapes.push_back({.dielectric = chance(0.5) ? Dielectric() : dielectric(),
                                      .points = triangle({size * between(0.1, 5), -size * between(0.1, 2)}, 2 * size)});
        }
    }

    std::function<double()> m_uniform;
};

} // namespace lw
