#pragma once

#include "engine/request.h"

#include <functional>

namespace linewright {

struct HeldDesign {
    Design design = {};
    std::string stop = {}; ///< Why it falls short of the request.
};

/// Carries out the holds of successive requests.
///
/// In a drag the map does the searching, where it applies, scaled to agree with the chosen method at the last design
/// that method solved. So the dimension that follows does not jump when the drag starts or settles.
class Holder {
public:
    /// The request must have a hold. `solver` is the chosen method's. Throws whatever a solver throws.
    HeldDesign hold(const Request& request, Solver& solver, const std::stop_token& stop);

    /// To be called when `solver` has just solved a held design of a drag.
    void calibrate(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop);

    void endDrag();

private:
    using Search = std::function<Design(const Design&)>;

    /// Where the drag last had to stop.
    struct Edge {
        HeldDesign held = {};
        double beyond = 0;    ///< The nearest value of the moved parameter that is known to fail.
        double direction = 0; ///< The sign of the way out.
    };

    Design trackDrag(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop);
    HeldDesign retreat(const Design& wanted, const HoldRequest& hold, const Search& search, std::string reason);

    Solver m_mapSolver;
    std::optional<double> m_correction;
    std::optional<Edge> m_edge;
};

} // namespace linewright
