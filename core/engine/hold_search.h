#pragma once

#include "engine/request.h"

#include <functional>

namespace lw {

struct HeldDesign {
    Design design = {};
    std::string stop = {}; ///< Why it falls short of the request.
};

/// Carries out the holds of successive requests.
///
/// In a drag the method's stand-in does the searching, scaled to agree with the method itself at the design that it
/// finds. So the dimension that follows does not jump when the drag starts or ends.
class HoldSearch {
public:
    /// The request must have a hold. `solver` is the chosen method's. Throws whatever a solver throws.
    HeldDesign hold(const Request& request, Solver& solver, const std::stop_token& stop);

    void endDrag();

private:
    using Search = std::function<Design(const Design&)>;

    /// Where the drag last had to stop.
    struct Edge {
        HeldDesign held = {};
        double beyond = 0;    ///< The nearest value of the moved parameter that is known to fail.
        double direction = 0; ///< The sign of the way out.
    };

    HeldDesign holdUnderLastCorrection(const Request& request, Solver& solver, const std::stop_token& stop);
    Design followDrag(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop);
    Design searchByStandIn(const Design& design, const Request& request, const SolveOptions& standIn, Solver& solver,
                           const std::stop_token& stop);
    HeldDesign retreat(const Design& wanted, const HoldRequest& hold, const Search& search, std::string reason);

    Solver m_standIn;
    double m_correction = 0; ///< The method's impedance over the stand-in's. Zero before a drag's first step.
    double m_waveRatio = 0;  ///< The full-wave impedance over the quasi-static one, where the drag began.
    std::optional<Edge> m_edge;
};

} // namespace lw
