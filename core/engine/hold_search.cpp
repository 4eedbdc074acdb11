#include "engine/hold_search.h"

#include "engine/method_roles.h"
#include "studies/borrowed_correction.h"
#include "studies/synthesis.h"

#include <cmath>
#include <utility>

namespace lw {
namespace {

/// At the cursor, so that the readout shows the very value that is held, however the dielectrics vary with frequency.
Goal heldGoal(const Request& request)
{
    return impedanceGoal(request.hold->impedance, request.cursor, !request.hold->realPart);
}

Design settleHold(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop)
{
    const HoldRequest& hold = *request.hold;
    const SolveOptions& options = request.options;
    const Goal goal = heldGoal(request);
    // The end of a drag stays on the drag's branch of the curve.
    if (!hold.movedKey.empty())
        return holdGoal(solver, design, hold.byKey, goal, options, 1, stop).design;
    return synthesize(solver, design, hold.byKey, goal, options, stop).design;
}

} // namespace

HeldDesign HoldSearch::hold(const Request& request, Solver& solver, const std::stop_token& stop)
{
    if (request.dragging && isSlow(request.design.correction))
        return holdUnderLastCorrection(request, solver, stop);
    const HoldRequest& hold = *request.hold;
    const Search search = [&](const Design& design) {
        return request.dragging ? followDrag(design, request, solver, stop) : settleHold(design, request, solver, stop);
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

void HoldSearch::endDrag()
{
    m_correction = 0;
    m_waveRatio = 0;
    m_edge.reset();
}

HeldDesign HoldSearch::holdUnderLastCorrection(const Request& request, Solver& solver, const std::stop_token& stop)
{
    HoldRequest hold = *request.hold;
    hold.from = withoutSlowCorrection(hold.from);
    if (hold.realPart) {
        const auto impedance = [&](const Design& design) {
            return goalOutput(solver, design, heldGoal(request), request.options, stop);
        };
        if (m_waveRatio == 0)
            m_waveRatio = impedance(request.hold->from) / impedance(hold.from);
        hold.impedance /= m_waveRatio;
    }
    Request plain = request;
    plain.design = withoutSlowCorrection(request.design);
    plain.hold = hold;
    HeldDesign held = this->hold(plain, solver, stop);
    for (Design* design : {&held.design, m_edge ? &m_edge->held.design : &held.design})
        design->correction = request.design.correction;
    return held;
}

Design HoldSearch::followDrag(const Design& design, const Request& request, Solver& solver, const std::stop_token& stop)
{
    const std::optional<SolveOptions> standIn = rolesOf(request.options).standIn;
    if (standIn && !refusal(design, standIn->method)) {
        try {
            return searchByStandIn(design, request, *standIn, solver, stop);
        } catch (const UnreachableGoal&) {
            throw;
        } catch (const SolveError&) {
            m_correction = 0; // The stand-in cannot solve this shape, which the method itself may.
        }
    }
    return holdGoal(solver, design, request.hold->byKey, heldGoal(request), request.options, 1, stop).design;
}

Design HoldSearch::searchByStandIn(const Design& design, const Request& request, const SolveOptions& standIn,
                                   Solver& solver, const std::stop_token& stop)
{
    // Half of the readout's last digit. A slow drag passes at once, and the solve that follows reuses the check.
    constexpr double agreement = 1e-4;
    constexpr int mostRounds = 3;
    const HoldRequest& hold = *request.hold;
    const Goal goal = heldGoal(request);
    const auto correctionAt = [&](const Design& nearby) {
        return goalOutput(solver, nearby, goal, request.options, stop) /
               goalOutput(m_standIn, nearby, goal, standIn, stop);
    };
    if (m_correction == 0)
        m_correction = correctionAt(hold.from);
    Design found = design;
    for (int round = 1;; ++round) {
        found = holdGoal(m_standIn, found, hold.byKey, goal, standIn, m_correction, stop).design;
        if (round == mostRounds)
            return found;
        const double before = std::exchange(m_correction, correctionAt(found));
        if (std::abs(m_correction / before - 1) < agreement)
            return found;
    }
}

HeldDesign HoldSearch::retreat(const Design& wanted, const HoldRequest& hold, const Search& search, std::string reason)
{
    constexpr int halvings = 5;
    HeldDesign reached{hold.from, std::move(reason)};
    double good = valueOf(hold.from, hold.movedKey);
    double bad = valueOf(wanted, hold.movedKey);
    const double direction = bad > good ? 1 : -1;
    for (int i = 0; i < halvings && std::abs(bad - good) > 0.005 * std::abs(good); ++i) {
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

} // namespace lw
