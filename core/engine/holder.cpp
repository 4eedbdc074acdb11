#include "engine/holder.h"

#include "analysis/synthesis.h"

namespace linewright {
namespace {

constexpr SolveOptions holdByMap{.method = Method::Map};

bool mapCanSearch(const Design& design, const SolveOptions& options)
{
    return (options.method == Method::Filament || options.method == Method::Ribbon) && !refusal(design, Method::Map);
}

Design settleHold(const Design& design, const HoldRequest& hold, const SolveOptions& options, Solver& solver,
                  const std::stop_token& stop)
{
    const ImpedanceTarget target{hold.impedance, hold.frequency};
    // The end of a drag stays on the drag's branch of the curve.
    if (!hold.movedKey.empty())
        return holdImpedance(solver, design, hold.byKey, target, options, 1, stop).design;
    return synthesize(solver, design, hold.byKey, target, options, stop).design;
}

} // namespace

HeldDesign Holder::hold(const Request& request, const HoldRequest& hold, Solver& solver, const std::stop_token& stop)
{
    const Search search = [&](const Design& design) {
        return request.dragging ? trackDrag(design, request, hold, solver, stop)
                                : settleHold(design, hold, request.options, solver, stop);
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

void Holder::calibrate(const Design& design, const SolveOptions& options, Solver& solver, const std::stop_token& stop)
{
    if (!mapCanSearch(design, options))
        return;
    try {
        m_correction =
            impedanceOf(solver, design, {}, options, stop) / impedanceOf(m_mapSolver, design, {}, holdByMap, stop);
    } catch (const SolveError&) {
        m_correction.reset();
    }
}

void Holder::endDrag()
{
    m_correction.reset();
    m_edge.reset();
}

Design Holder::trackDrag(const Design& design, const Request& request, const HoldRequest& hold, Solver& solver,
                         const std::stop_token& stop)
{
    if (!m_correction)
        calibrate(hold.from, request.options, solver, stop);
    const ImpedanceTarget target{hold.impedance, hold.frequency};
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
