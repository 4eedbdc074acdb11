#pragma once

#include "elements/section_mesh.h"

#include <vector>

namespace lw {

/// A path of edges between two pieces of one net, along which the voltage is zero.
struct Tie {
    struct Step {
        int edge = 0;
        bool rising = true; ///< From the edge's first end to its second.
    };

    int from = 0;
    int to = 0;
    std::vector<Step> steps = {};
};

/// How the metal of a mesh is connected. The mirror plane of an odd mode counts as a piece of the ground.
struct Wiring {
    static constexpr int noNet = -2;

    std::vector<int> nets = {}; ///< Of each point.
    std::vector<Tie> ties = {};
    /// Some pieces of a net lie side by side, where no via can join them, and are tied by the shortest way instead.
    bool bridged = false;
    /// The tree of the tree-cotree gauge. It reaches every point, and stays in the metal and on the ties where it can.
    std::vector<bool> inGaugeTree = {};
};

/// Throws InputError if one piece of the ground lies over another, and no vias tie them.
Wiring wiringOf(const Section& section, const SectionMesh& grid);

} // namespace lw
