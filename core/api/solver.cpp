#include "api/solver.h"

#include "api/errors.h"
#include "api/result_types.h"
#include "presets/line_parts.h"

#include <algorithm>

namespace linewright {

using api::inCore;
using api::toCore;

namespace {

/// A picture covers what buildSection() describes: half of a line, and the whole of a free section.
lw::SolveOptions pictureOptions(const Design& design, Mode mode)
{
    return {.mode = toCore(mode), .symmetry = !design.free};
}

/// How far the released coordinates' y = 0 lies above the core's.
double releasedLevel(const Design& design)
{
    return design.free ? 0 : lw::substrateLevel(toCore(design));
}

void lowerBy(std::span<Point> points, double level)
{
    for (Point& point : points)
        point.y -= level;
}

/// One for each region of the released section, in its order, and then air.
std::vector<LossBudget::Part> inOrderOfRegions(const std::vector<LossBudget::Part>& parts, const Design& design)
{
    std::vector<LossBudget::Part> ordered;
    for (const Region& region : buildSection(design).regions) {
        const auto part = std::ranges::find(parts, region.key, &LossBudget::Part::key);
        ordered.push_back(part != parts.end() ? *part : LossBudget::Part{region.key, region.label});
    }
    ordered.push_back(parts.back());
    return ordered;
}

} // namespace

std::optional<std::string> refusal(const Design& design, Method method)
{
    return inCore<std::optional<std::string>>([&] { return lw::refusal(toCore(design), toCore(method)); });
}

Solver::Solver(bool parallel) : m_stages(std::make_unique<Stages>(Stages{lw::Solver(parallel)})) {}

Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

Result Solver::solve(const Design& design, const SolveOptions& options, const std::stop_token& stop)
{
    return api::answerFor<Result>(design, [&] { return m_stages->core.solve(toCore(design), toCore(options), stop); });
}

Result Solver::solveAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                       const std::stop_token& stop)
{
    return api::answerFor<Result>(
        design, [&] { return m_stages->core.solveAt(toCore(design), frequencies, toCore(options), stop); });
}

LineMatrices Solver::matricesAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                                const std::stop_token& stop)
{
    return api::answerFor<LineMatrices>(
        design, [&] { return m_stages->core.matricesAt(toCore(design), frequencies, toCore(options), stop); });
}

LossBudget Solver::lossBudget(const Design& design, double frequency, Mode mode, const std::stop_token& stop)
{
    auto budget = inCore<LossBudget>(
        [&] { return m_stages->core.lossBudget(toCore(design), frequency, {.mode = toCore(mode)}, stop); });
    budget.dielectrics = inOrderOfRegions(budget.dielectrics, design);
    return budget;
}

double Solver::losslessImpedance(const Design& design, std::optional<double> frequency, const SolveOptions& options,
                                 const std::stop_token& stop)
{
    return inCore<double>(
        [&] { return m_stages->core.losslessImpedance(toCore(design), frequency, toCore(options), stop); });
}

LowFrequencyLimits Solver::lowFrequencyLimits(const Design& design, const SolveOptions& options)
{
    return inCore<LowFrequencyLimits>(
        [&] { return m_stages->core.lowFrequencyLimits(toCore(design), toCore(options)); });
}

CurrentPicture Solver::currents(const Design& design, double frequency, Mode mode, const std::stop_token& stop)
{
    auto picture = inCore<CurrentPicture>(
        [&] { return m_stages->core.currents(toCore(design), frequency, pictureOptions(design, mode), stop); });
    const double level = releasedLevel(design);
    for (CurrentCell& cell : picture.cells)
        lowerBy(cell.corners, level);
    for (EdgeProfile& edge : picture.edges) {
        for (EdgeSample& sample : edge.samples)
            sample.position.y -= level;
    }
    return picture;
}

FieldLines Solver::fieldLines(const Design& design, double frequency, Mode mode, const std::stop_token& stop)
{
    auto lines = inCore<FieldLines>(
        [&] { return m_stages->core.fieldLines(toCore(design), frequency, pictureOptions(design, mode), stop); });
    const double level = releasedLevel(design);
    for (std::vector<Polyline>* family : {&lines.field, &lines.equipotentials}) {
        for (Polyline& line : *family)
            lowerBy(line, level);
    }
    return lines;
}

SolveCounts Solver::counts() const
{
    return api::as<SolveCounts>(m_stages->core.counts());
}

} // namespace linewright
