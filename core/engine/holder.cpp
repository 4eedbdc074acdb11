#include "engine/holder.h"

#include "analysis/synthesis.h"

namespace linewright {
namespace {

constexpr SolveOptions holdByMap{.method = Method::Map};

bool mapCanSearch(const Design& design, const SolveOptions& options)
{
    return (options.method == Method::Filament || options.method == Method::Ribbon) && !refusal(design, Method::Map);
}

/// At the cursor, so that the readout shows the very value that is held, however the dielectrics vary with frequency.
ImpedanceTarget heldTarget(const Request& request)
{
    return {request.hold->impedance, request.cursor, !request.hold->realPart};
}

Design settleHold(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop)
{
    const HoldRequest& hold = *request.hold;
    const SolveOptions& options = request.options;
    const ImpedanceTarget target = heldTarget(request);
    // The end of a drag stays on the drag's branch of the curve.
    if (!hold.movedKey.empty())
        return holdImpedance(solver, design, hold.byKey, target, options, 1, stop).design;
    return synthesize(solver, design, hold.byKey, target, options, stop).design;
}

} // namespace

HeldDesign Holder::hold(const Request& request, Solver& solver, const std::stop_token& stop)
{
    const HoldRequest& hold = *request.hold;
    const Search search = [&](const Design& design) {
        return request.dragging ? trackDrag(design, request, solver, stop) : settleHold(design, request, solver, stop);
    };
    HeldDesign wanted{request.design};
    if (m_edge && !hold.movedKey.empty() &&
        (valueOf(request.design, hold.movedKey) - m_edge->beyond) * m_edge->direction >= 0) {
        wanted = m_edge->held;
        if (request.dragging)
            return wanted;
    }
    try {
        return {search(wanted.design), wanted.stop};
    } catch (const SolveError& failure) {
        if (hold.movedKey.empty())
            return {hold.from, failure.what()};
        return retreat(wanted.design, hold, search, failure.what());
    }
}

void Holder::calibrate(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop)
{
    const SolveOptions& options = request.options;
    const ImpedanceTarget target = heldTarget(request);
    if (!mapCanSearch(design, options))
        return;
    try {
        m_correction = impedanceOf(solver, design, target, options, stop) /
                       impedanceOf(m_mapSolver, design, target, holdByMap, stop);
    } catch (const SolveError&) {
        m_correction.reset();
    }
}

void Holder::endDrag()
{
    m_correction.reset();
    m_edge.reset();
}

Design Holder::trackDrag(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop)
{
    const HoldRequest& hold = *request.hold;
    if (!m_correction)
        calibrate(hold.from, request, solver, stop);
    const ImpedanceTarget target = heldTarget(request);
    if (m_correction && mapCanSearch(design, request.options))
        return holdImpedance(m_mapSolver, design, hold.byKey, target, holdByMap, *m_correction, stop).design;
    return holdImpedance(solver, design, hold.byKey, target, request.options, 1, stop).design;
}

HeldDesign Holder::retreat(const Design& wanted, const HoldRequest& hold, const Search& search, std::string reason)
{
    constexpr int halvings = 5;
    HeldDesign reached{hold.from, std::move(reason)};
    double good = valueOf(hold.from, hold.movedKey);
    double bad = valueOf(wanted, hold.movedKey);
    const double direction = bad > good ? 1 : -1;
    for (int i = 0; i < halvings && std::abs(bad - good) > 0.005 * good; ++i) {
        const double middle = parseQuantity(formatNumber((good + bad) / 2, 4), Quantity::Number, {});
        const Design candidate = withValue(reached.design, hold.movedKey, middle);
        try {
            reached.design = search(candidate);
            good = middle;
        } catch (const SolveError&) {
            bad = middle;
        } catch (const InputError&) {
            bad = middle;
        }
    }
    m_edge = Edge{reached, bad, direction};
    return reached;
}

} // namespace linewright
