#pragma once

#include "model/constants.h"
#include "model/design.h"
#include "model/line_type.h"

#include <algorithm>
#include <functional>

namespace linewright {

/// Makes designs of every type from a source of numbers in [0, 1).
class RandomDesigns {
public:
    explicit RandomDesigns(std::function<double()> uniform) : m_uniform(std::move(uniform)) {}

    double between(double low, double high) { return low * std::pow(high / low, m_uniform()); }
    bool chance(double probability) { return m_uniform() < probability; }

    /// A line that the maps can represent, if its type has one.
    Design plain(const LineType& type)
    {
        Design design;
        Line& line = design.line;
        line = {.kind = type.kind, .width = between(1e-6, 3e-3)};
        line.thickness = line.width * between(0.002, 1);
        if (type.sideGrounds || type.twinBeside || type.twinBelow)
            line.gap = line.width * between(0.03, 20);
        if (type.sideGrounds)
            line.groundWidth = (line.width + line.gap) * between(1, 20);
        if (!type.twinBelow)
            line.height = line.width * between(0.03, 50);
        if (type.topPlane)
            line.heightAbove = line.height * between(0.3, 3);
        if (type.backPlane) {
            line.backThickness = line.thickness * between(0.5, 2);
            line.backWidth = (line.width + 2 * line.gap + 2 * line.height) * between(4, 20);
        }
        if (type.groove) {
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
    Design stackUp(const LineType& type)
    {
        Design design = plain(type);
        Line& line = design.line;
        const auto film = [&](double room) {
            return Layer{
                std::max(1e-9, room * between(0.01, 0.45)),
                {.permittivity = between(2, 10), .lossTangent = between(1e-4, 0.03), .at = chance(0.3) ? 1e9 : 0}};
        };
        if (chance(0.5))
            line.topWidth = line.width - std::min(line.thickness, line.width / 2) * between(0.1, 1);
        if (type.takesPair && chance(0.5))
            line.spacing = line.width * between(0.1, 5);
        const double above = type.topPlane ? line.heightAbove : 2 * line.width;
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

private:
    std::function<double()> m_uniform;
};

} // namespace linewright
