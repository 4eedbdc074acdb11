#pragma once

#include "base/outlines.h"
#include "model/symmetry.h"
#include "properties/random_design.h"

#include <array>

namespace lw {

/// Makes a section that is its own mirror image, about x = 0 or elsewhere. Its parts come in no order.
class MirroredSection {
public:
    explicit MirroredSection(RandomDesigns& random)
        : m_random(random), m_mirror(random.chance(0.2)   ? Mirror::Balanced
                                     : random.chance(0.5) ? Mirror::Single
                                                          : Mirror::Pair),
          m_size(random.between(3e-6, 5e-4)), m_design(random.bareStack(m_size)),
          m_axis(random.chance(0.5) ? 0 : m_size * random.between(0.1, 20) * (random.chance(0.5) ? 1 : -1)),
          m_filled(m_design.stack.size() / 2)
    {
        if (m_mirror == Mirror::Balanced) {
            addTraces("a", "ground");
        } else {
            addSignals();
            addGrounds();
        }
        addDielectrics();
        insulateUnboundedLayers();
        if (random.chance(0.5))
            std::ranges::reverse(m_design.traces);
    }

    [[nodiscard]] const Design& design() const { return m_design; }
    [[nodiscard]] Mirror mirror() const { return m_mirror; }

    /// The same but for one thing on one side.
    Design spoiled()
    {
        // Two lone traces have an axis wherever they lie, so the first two changes need another pair.
        const bool balanced = m_mirror == Mirror::Balanced;
        if (!balanced)
            addTraces("ground", "ground");
        Design design = m_design;
        Trace& trace = design.traces.back();
        const double top = -m_size / 5;
        const auto block = [&](double side, double reach, double permittivity) {
            return Shape{.dielectric = Dielectric{.permittivity = permittivity},
                         .points = rectangle(m_axis + side - reach, m_axis + side + reach, top - reach, top)};
        };
        const std::array<std::function<void()>, 6> changes{
            [&] { trace.net = "a"; }, [&] { trace.x += m_size * m_random.between(1e-4, 0.1); },
            [&] { trace.width *= 1 - m_random.between(1e-4, 0.1); }, [&] { trace.metal = Metal{.conductivity = 5e6}; },
            [&] {
                design.shapes.insert(design.shapes.begin(),
                                     {block(m_size, m_size / 2, 20), block(-m_size, m_size / 2, 2)});
            },
            // Each has its image, but where they overlap a different one wins on each side.
            [&] {
                design.shapes.insert(design.shapes.begin(),
                                     {block(m_size, m_size / 2, 20), block(m_size, m_size / 3, 2),
                                      block(-m_size, m_size / 3, 2), block(-m_size, m_size / 2, 20)});
            }};
        changes.at(changes.size() - m_random.count(changes.size() - (balanced ? 2 : 0)))();
        return design;
    }

private:
    /// Beyond those that their layer has.
    void addTraces(const std::string& left, const std::string& right)
    {
        const int layer = m_random.count(static_cast<int>(m_filled.size())) - 1;
        const double width = m_size * m_random.between(0.5, left == groundNet ? 10 : 3);
        m_filled[layer] += m_size * m_random.between(0.3, 4) + width;
        const double middle = m_filled[layer] - width / 2;
        m_design.traces.push_back({"m" + std::to_string(layer), left, m_axis - middle, width});
        m_design.traces.push_back({"m" + std::to_string(layer), right, m_axis + middle, width});
    }

    void addSignals()
    {
        const bool pair = m_mirror == Mirror::Pair;
        if (m_random.chance(pair ? 0.3 : 0.8)) {
            const int layer = m_random.count(static_cast<int>(m_filled.size())) - 1;
            m_filled[layer] = m_size * m_random.between(0.25, 1.5);
            m_design.traces.push_back(
                {"m" + std::to_string(layer), pair ? "ground" : "a", m_axis, 2 * m_filled[layer]});
        }
        if (pair || m_design.traces.empty())
            addTraces("a", pair ? "b" : "a");
        if (m_random.chance(0.3))
            addTraces("a", pair ? "b" : "a");
        if (pair)
            m_design.drive = {"a", "b"};
    }

    void addGrounds()
    {
        const bool plane = m_random.chance(0.7);
        if (!plane || m_random.chance(0.5))
            addTraces("ground", "ground");
        if (plane) {
            m_design.stack.push_back(
                {.name = "plane", .thickness = m_size * m_random.between(0.02, 0.4), .metal = Metal()});
            const bool wide = m_random.chance(0.5);
            m_design.traces.push_back(
                {"plane", "ground", wide ? 0 : m_axis, wide ? 0 : m_size * m_random.between(5, 40)});
        }
        if (m_random.chance(0.25)) {
            m_design.shapes.push_back({.net = "ground",
                                       .metal = Metal(),
                                       .x = m_axis,
                                       .y = m_size * m_random.between(2, 5),
                                       .diameter = m_size * m_random.between(0.3, 2)});
        }
    }

    void addDielectrics()
    {
        if (m_random.chance(0.4)) {
            const Dielectric material = m_random.chance(0.5) ? Dielectric() : m_random.dielectric();
            const Polygon corners =
                m_random.triangle(m_size * Point{m_random.between(2.1, 5), -m_random.between(0.1, 2)}, 2 * m_size);
            for (const double side : {1, -1}) {
                Shape& shape = m_design.shapes.emplace_back(Shape{.dielectric = material});
                for (const Point corner : corners)
                    shape.points.push_back({m_axis + side * corner.x, corner.y});
            }
        }
        if (m_random.chance(0.3)) {
            const double half = m_size * m_random.between(0.3, 3);
            m_design.shapes.push_back(
                {.dielectric = m_random.dielectric(),
                 .points = {{m_axis - half, -m_size}, {m_axis, m_size}, {m_axis + half, -m_size}}});
        }
        if (m_random.chance(0.4))
            m_design.cover = m_random.cover(m_size);
    }

    /// At low frequencies, the G and C of a conducting layer depend on where it is cut off. That follows the section's
    /// reach from its origin, which is not the same for the half and the whole.
    void insulateUnboundedLayers()
    {
        for (StackLayer& layer : m_design.stack) {
            if (layer.dielectric)
                layer.dielectric->conductivity = 0;
        }
        if (m_design.cover)
            m_design.cover->material.conductivity = 0;
    }

    RandomDesigns& m_random;
    Mirror m_mirror;
    double m_size;
    Design m_design;
    double m_axis;
    std::vector<double> m_filled; ///< How far from the axis each metal layer's traces reach.
};

} // namespace lw
