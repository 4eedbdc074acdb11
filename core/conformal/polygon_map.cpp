#include "conformal/polygon_map.h"

#include "base/error.h"
#include "base/text.h"
#include "conformal/map_integrand.h"
#include "numerics/newton.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// The first rule is exact to about `solvedWithin`. The second has other nodes, and so shows the error of the first.
constexpr std::size_t solvingOrder = 10;
constexpr std::size_t checkingOrder = 13;
/// Of the logarithm of each side. The check allows for the two rules to differ.
constexpr double solvedWithin = 1e-9;
constexpr double acceptedWithin = 1e-7;
/// Of the logarithm of a gap: a slot some ten thousand times as long as it is wide. The work grows in proportion.
constexpr double worstCrowding = 2e4;

/// A length or an offset that the map must reproduce.
struct SideCondition {
    enum class Kind { Side, Channel, Chord };

    Kind kind = Kind::Side;
    std::size_t first = 0;
    std::size_t second = 0;
    Complex target = {}; ///< Real but for a chord, whose direction is measured from that of the last side.
};

std::vector<SideCondition> conditionsOf(const MapPolygon& polygon)
{
    using Kind = SideCondition::Kind;
    const auto offset = [&](std::size_t from, std::size_t to, std::size_t alongSide) {
        const Point step =
            polygon.vertices[to].position.value_or(Point{}) - polygon.vertices[from].position.value_or(Point{});
        return Complex(step.x, step.y) * std::polar(1.0, -pi * polygon.heading(alongSide));
    };
    std::vector<SideCondition> conditions;
    for (std::size_t i = 0; i + 1 < polygon.vertices.size(); ++i) {
        const MapVertex& vertex = polygon.vertices[i];
        if (vertex.position && polygon.vertices[i + 1].position)
            conditions.push_back({Kind::Side, i, i + 1, std::abs(offset(i, i + 1, i))});
        else if (!vertex.position && vertex.angle == 0)
            conditions.push_back({Kind::Channel, i, i, offset(i - 1, i + 1, i).imag()});
    }
    for (const auto& [first, second] : polygon.chords)
        conditions.push_back({Kind::Chord, first, second, offset(first, second, polygon.vertices.size())});
    return conditions;
}

/// The first gap is held at 1, since scaling every gap only scales the polygon.
std::vector<double> withFirstGap(std::span<const double> unknowns)
{
    std::vector<double> logGaps(unknowns.size() + 1);
    std::ranges::copy(unknowns, logGaps.begin() + 1);
    return logGaps;
}

/// How far the polygon of some prevertices is from the conditions, once it is scaled to fit them best.
struct PolygonMisfit {
    std::vector<LogIntegral> logRatios; ///< Of what is to what should be.
    double logScale = 0;
};

PolygonMisfit misfit(const MapPolygon& polygon, std::span<const SideCondition> conditions,
                     std::span<const double> unknowns, std::size_t order)
{
    const Prevertices prevertices(withFirstGap(unknowns));
    const MapIntegrand integrand(prevertices, polygon.exponents(), order);
    const auto count = static_cast<double>(conditions.size());
    PolygonMisfit result;
    PerPrevertex<double> scaleSlopes = {};
    for (const SideCondition& condition : conditions) {
        LogIntegral ratio = condition.kind == SideCondition::Kind::Side ? integrand.alongSide(condition.first)
                            : condition.kind == SideCondition::Kind::Channel
                                ? integrand.aroundPole(condition.first)
                                : integrand.across(condition.first, condition.second);
        ratio.value -= std::log(condition.target);
        ratio.value.imag(std::remainder(ratio.value.imag(), 2 * pi));
        result.logScale -= ratio.value.real() / count;
        for (std::size_t gap = 0; gap < mostPrevertices; ++gap)
            scaleSlopes[gap] -= ratio.slopes[gap].real() / count;
        result.logRatios.push_back(ratio);
    }
    for (LogIntegral& ratio : result.logRatios) {
        ratio.value += result.logScale;
        for (std::size_t gap = 0; gap < mostPrevertices; ++gap)
            ratio.slopes[gap] += scaleSlopes[gap];
    }
    return result;
}

std::optional<std::vector<double>> meetConditions(const MapPolygon& polygon, std::span<const SideCondition> conditions,
                                                  std::vector<double> start, double tolerance, int evaluations)
{
    const auto equations = [&](std::span<const double> unknowns) {
        if (std::ranges::any_of(unknowns, [](double logGap) { return std::abs(logGap) > worstCrowding; }))
            return Linearisation{{std::numeric_limits<double>::infinity()}};
        Linearisation system;
        for (const LogIntegral& ratio : misfit(polygon, conditions, unknowns, solvingOrder).logRatios) {
            for (const Complex part : {Complex(1), Complex(0, -1)}) {
                system.residuals.push_back((part * ratio.value).real());
                for (std::size_t gap = 1; gap <= unknowns.size(); ++gap)
                    system.jacobian.push_back((part * ratio.slopes[gap]).real());
            }
        }
        return system;
    };
    return solveByNewton(equations, std::move(start), tolerance, evaluations);
}

/// Any prevertices are the solution for some polygon with the right angles. This deforms that one into the target.
std::optional<std::vector<double>> meetByContinuation(const MapPolygon& polygon,
                                                      const std::vector<SideCondition>& conditions,
                                                      std::vector<double> unknowns)
{
    // A stage that Newton's method does not finish quickly is better shortened, and only the last need be exact.
    constexpr int mostStages = 200;
    constexpr int evaluationsPerStage = 15;
    constexpr double onTheWayWithin = 1e-4;
    constexpr double firstStride = 0.5; // The whole way has just failed.
    double stride = firstStride;
    for (int stage = 0; stage < mostStages; ++stage) {
        const PolygonMisfit present = misfit(polygon, conditions, unknowns, solvingOrder);
        std::vector<SideCondition> goal = conditions;
        for (std::size_t i = 0; i < goal.size(); ++i)
            goal[i].target *= stride + (1 - stride) * std::exp(present.logRatios[i].value);
        const bool last = stride == 1;
        auto reached =
            meetConditions(polygon, goal, unknowns, last ? solvedWithin : onTheWayWithin, evaluationsPerStage);
        if (reached && last)
            return reached;
        if (reached)
            unknowns = std::move(*reached);
        stride = reached ? std::min(1.0, 2 * stride) : stride / 2;
    }
    return std::nullopt;
}

} // namespace

double MapPolygon::heading(std::size_t side) const
{
    double result = firstHeading;
    for (std::size_t i = 0; i < side; ++i)
        result += 1 - vertices[i].angle;
    return result;
}

PerPrevertex<double> MapPolygon::exponents() const
{
    PerPrevertex<double> result = {};
    for (std::size_t i = 0; i < vertices.size(); ++i)
        result.at(i) = vertices[i].angle - 1;
    return result;
}

PolygonMap mapPolygon(const MapPolygon& polygon, std::span<const double> warmStart)
{
    // About twice what each start takes when it converges at all.
    constexpr int warmEvaluations = 12;
    constexpr int coldEvaluations = 30;
    const std::vector<SideCondition> conditions = conditionsOf(polygon);
    const std::vector<double> evenGaps(polygon.vertices.size() - 2);

    std::optional<std::vector<double>> unknowns;
    if (warmStart.size() == evenGaps.size() + 1)
        unknowns = meetConditions(polygon, conditions, {warmStart.begin() + 1, warmStart.end()}, solvedWithin,
                                  warmEvaluations);
    if (!unknowns)
        unknowns = meetConditions(polygon, conditions, evenGaps, solvedWithin, coldEvaluations);
    if (!unknowns)
        unknowns = meetByContinuation(polygon, conditions, evenGaps);

    if (unknowns) {
        const PolygonMisfit check = misfit(polygon, conditions, *unknowns, checkingOrder);
        double squares = 0;
        for (const LogIntegral& ratio : check.logRatios)
            squares += std::norm(ratio.value);
        if (squares <= acceptedWithin * acceptedWithin)
            return {withFirstGap(*unknowns), check.logScale, std::sqrt(squares)};
    }
    throw SolveError(
        translate("core", "The conformal map did not converge for this geometry. Use the filament method."));
}

} // namespace lw
