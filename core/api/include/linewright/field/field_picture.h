#pragma once

#include "../model/constants.h"
#include "../model/section.h"

#include <vector>

namespace linewright {

// Pictures cover the part that the Section describes. Unless its symmetry is None, mirror them about x = 0.

struct CurrentCell {
    Slab corners = {};
    Complex density = {}; ///< In A/m², with 1 A in the strip.
};

/// The fields just outside the metal.
struct EdgeSample {
    Point position = {};
    double distance = 0;            ///< Along the outline, from its first sample.
    Complex surfaceCurrent = {};    ///< The tangential H in A/m, with 1 A in the strip.
    Complex internalImpedance = {}; ///< E/H, in ohms.
};

/// Once round a conductor counter-clockwise, or from the mirror plane back to it.
struct EdgeProfile {
    Role role = Role::Strip;
    std::vector<EdgeSample> samples = {};
    std::vector<double> corners = {}; ///< The distance of each.
};

struct CurrentPicture {
    double frequency = 0;
    std::vector<CurrentCell> cells = {};
    std::vector<EdgeProfile> edges = {}; ///< One for each conductor of the Section, in its order.
};

using Polyline = std::vector<Point>;

struct FieldLines {
    std::vector<Polyline> field = {};          ///< Each carries an equal share of the strip's flux.
    std::vector<Polyline> equipotentials = {}; ///< At each tenth of the strip's voltage.
};

} // namespace linewright
