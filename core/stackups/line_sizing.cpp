#include "stackups/line_sizing.h"

#include "base/error.h"
#include "base/text.h"
#include "numerics/root_search.h"
#include "studies/study_support.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

namespace lw {
namespace {

/// Well inside the solver's own error, and loose enough that three or four solves reach it.
constexpr double sizingTolerance = 2e-4;

std::string lengthText(double length)
{
    return displayQuantity(length, Quantity::Length, 3);
}

std::string ohmsText(double ohms)
{
    return displayQuantity(ohms, Quantity::Impedance, 3);
}

double withDigits(double length, int digits)
{
    return parseQuantity(displayQuantity(length, Quantity::Length, digits), Quantity::Length, {});
}

/// The stack with every tolerance at the end that raises the impedance (`sign` +1), or lowers it (-1).
SignalLayer stackAtCorner(SignalLayer signal, const FabLimits& fab, double sign)
{
    std::vector<StackLayer>& layers = signal.stack.stack;
    const auto shift = [&](Dielectric& material) {
        for (double* value : {&material.permittivity, &material.permittivityInPlane}) {
            if (*value > 1)
                *value = std::max(1.0, *value * (1 - sign * fab.permittivityTolerance));
        }
    };
    for (std::size_t i = 0; i < layers.size(); ++i) {
        StackLayer& layer = layers[i];
        const bool spacesPlane =
            i > signal.planeAbove.value_or(signal.layer) && i < signal.planeBelow.value_or(signal.layer);
        const double growth = i == signal.layer ? 1 - sign * fab.metalTolerance
                              : spacesPlane     ? 1 + sign * fab.heightTolerance
                                                : 1;
        layer.thickness *= growth;
        if (layer.dielectric)
            shift(*layer.dielectric);
        for (Layer& fill : layer.fills) {
            fill.thickness *= growth;
            shift(fill.material);
        }
    }
    return signal;
}

class LineSizer {
public:
    LineSizer(Solver& solver, const SignalLayer& signal, const TableTarget& target, const FabLimits& fab,
              const std::stop_token& stop)
        : m_solver(solver), m_signal(signal), m_target(target), m_fab(fab), m_stop(stop), m_heights(signal.heights())
    {
        m_scale = m_heights.empty() ? target.groundGap : std::ranges::min(m_heights);
    }

    LineSize size()
    {
        checkTarget();
        const double narrowest = upToGrid(m_fab.smallestWidth);
        const bool gapIsFree = m_target.pair && m_target.spacing == 0;
        if (gapIsFree && narrowest > thinnest() && impedance(withWidth(narrowest)) < m_target.ohms)
            return withOpenedGap(narrowest);

        const Interval range = {thinnest(), 200 * m_scale};
        const std::optional<double> width =
            meet([this](double trial) { return withWidth(trial); }, range, std::clamp(guess(), range.low, range.high));
        if (!width) {
            const bool tooHigh = impedance(withWidth(range.low)) < m_target.ohms;
            const double nearest = tooHigh ? std::max(range.low, narrowest) : range.high;
            const std::string ohms = ohmsText(impedance(withWidth(nearest)));
            if (m_target.pair)
                throw SolveError(translate("core", "No width reaches it with a gap of %1: %2 gives %3.")
                                     .arg(lengthText(withWidth(nearest).spacing))
                                     .arg(lengthText(nearest))
                                     .arg(ohms));
            throw SolveError(translate("core", "No width reaches it: %1 gives %2.").arg(lengthText(nearest)).arg(ohms));
        }
        if (*width < m_fab.smallestWidth * (1 - sizingTolerance) && toGrid(*width) < narrowest)
            throw SolveError(translate("core", "It needs a width of %1. The fab's smallest, %2, gives %3.")
                                 .arg(lengthText(*width))
                                 .arg(lengthText(narrowest))
                                 .arg(ohmsText(impedance(withWidth(narrowest)))));
        return withWidth(std::max(toGrid(*width), narrowest));
    }

    double impedance(const LineSize& size)
    {
        const auto known = std::ranges::find(m_known, size, &Known::first);
        return known != m_known.end() ? known->second : m_known.emplace_back(size, solve(m_signal, size)).second;
    }

    double impedanceAtCorner(LineSize size, double sign)
    {
        const double etched = sign * m_fab.widthTolerance;
        const SignalLayer corner = stackAtCorner(m_signal, m_fab, sign);
        if (etched == 0 && corner == m_signal)
            return impedance(size);
        bool buildable = (size.width -= etched) > 0;
        for (double* gap : {&size.spacing, &size.groundGap}) {
            if (*gap > 0)
                buildable = (*gap += etched) > 0 && buildable;
        }
        return buildable && isBuildable(corner.withLine(size)) ? solve(corner, size)
                                                               : std::numeric_limits<double>::quiet_NaN();
    }

private:
    using Known = std::pair<LineSize, double>;

    void checkTarget() const
    {
        if (m_heights.empty() && m_target.groundGap == 0)
            throw SolveError(translate("core", "It has no return: mark a plane, or give it side grounds."));
        if (m_scale == 0)
            throw SolveError(translate("core", "No dielectric lies between the layer and its plane."));
        for (const double gap : {m_target.pair ? m_target.spacing : 0, m_target.groundGap}) {
            if (gap > 0 && gap < m_fab.smallestGap)
                throw SolveError(translate("core", "Its gap of %1 is below the fab's smallest, %2.")
                                     .arg(lengthText(gap))
                                     .arg(lengthText(m_fab.smallestGap)));
        }
    }

    double solve(const SignalLayer& signal, const LineSize& size)
    {
        try {
            const double ofOneStrip = m_solver.losslessImpedance(signal.withLine(size), std::nullopt, {}, m_stop);
            return m_target.pair ? 2 * ofOneStrip : ofOneStrip;
        } catch (const InputError& error) {
            throw SolveError(error.reason());
        }
    }

    /// The length within `range` at which `sized` meets the target.
    std::optional<double> meet(const std::function<LineSize(double)>& sized, Interval range, double start)
    {
        const auto lengthAt = [](double logarithm) { return withDigits(std::exp(logarithm), 5); };
        const auto miss = [&](double logarithm) {
            const double ratio = std::log(impedance(sized(lengthAt(logarithm))) / m_target.ohms);
            return std::abs(ratio) < sizingTolerance ? 0 : ratio;
        };
        RootSearch search(miss, {std::log(range.low), std::log(range.high)}, std::log(start));
        std::optional<RootSearch::Sample> root = search.follow();
        const bool reachedAnEnd =
            search.explored().low <= std::log(range.low) || search.explored().high >= std::log(range.high);
        if (!root && !reachedAnEnd)
            root = search.nearest();
        return root ? std::optional(lengthAt(root->x)) : std::nullopt;
    }

    LineSize withOpenedGap(double width)
    {
        LineSize size = withWidth(width);
        const Interval range = {size.spacing, std::max(20 * m_scale, 2 * size.spacing)};
        const auto withSpacing = [&](double spacing) { return LineSize{width, spacing, m_target.groundGap}; };
        const std::optional<double> spacing = meet(withSpacing, range, 1.2 * range.low);
        if (!spacing)
            throw SolveError(translate("core", "At the fab's smallest width, %1, no gap gives more than %2.")
                                 .arg(lengthText(width))
                                 .arg(ohmsText(impedance(withSpacing(range.high)))));
        size.spacing = std::max(toGrid(*spacing), size.spacing);
        return size;
    }

    [[nodiscard]] LineSize withWidth(double width) const
    {
        return {width, !m_target.pair ? 0 : m_target.spacing > 0 ? m_target.spacing : chosenGap(), m_target.groundGap};
    }

    /// With no limit to go by, one that couples the pair loosely, so that it reaches what two single lines would.
    [[nodiscard]] double chosenGap() const
    {
        if (m_fab.smallestGap > 0)
            return upToGrid(m_fab.smallestGap);
        const double toReturn = m_target.groundGap > 0 ? std::min(m_scale, m_target.groundGap) : m_scale;
        return upToGrid(withDigits(std::max(toReturn, 2 * m_signal.layers()[m_signal.layer].thickness), 2));
    }

    /// The narrowest trace worth trying: its walls must not meet.
    [[nodiscard]] double thinnest() const
    {
        const StackLayer& layer = m_signal.layers()[m_signal.layer];
        return 2 * layer.undercut + std::min(layer.thickness, m_scale) / 4;
    }

    /// From the closed forms of a thin microstrip and of a wide stripline. It only saves solves.
    [[nodiscard]] double guess() const
    {
        if (m_heights.empty())
            return 3 * m_target.groundGap;
        const std::size_t towardPlane = m_signal.planeBelow ? m_signal.layer + 1 : m_signal.layer - 1;
        const double permittivity = m_signal.layers()[towardPlane].dielectric.value_or(Dielectric()).permittivity;
        const double ohms = m_target.pair ? 0.6 * m_target.ohms : m_target.ohms;
        double width = 0;
        if (m_heights.size() == 2) {
            const double separation = 4 / (1 / m_heights[0] + 1 / m_heights[1]);
            width = separation * (94.2 / (ohms * std::sqrt(permittivity)) - 0.441);
        } else {
            const double growth = std::expm1(std::min(ohms * std::sqrt(permittivity + 1) / 42.4, 20.0));
            width =
                8 * m_scale * std::sqrt(growth * (7 + 4 / permittivity) / 11 + (1 + 1 / permittivity) / 0.81) / growth;
        }
        return std::max(width - 0.8 * m_signal.layers()[m_signal.layer].thickness, m_scale / 3);
    }

    [[nodiscard]] double toGrid(double length) const
    {
        return m_fab.grid > 0 ? tidyValue(std::max(1.0, std::round(length / m_fab.grid)) * m_fab.grid, Quantity::Length)
                              : length;
    }

    [[nodiscard]] double upToGrid(double length) const
    {
        return m_fab.grid > 0 && length > 0 ? toGrid(std::ceil(length / m_fab.grid - 1e-6) * m_fab.grid) : length;
    }

    Solver& m_solver;
    const SignalLayer& m_signal;
    const TableTarget& m_target;
    const FabLimits& m_fab;
    const std::stop_token& m_stop;
    std::vector<double> m_heights;
    double m_scale = 0; ///< The distance to the nearest return.
    std::vector<Known> m_known;
};

} // namespace

LineSize findLineSize(Solver& solver, const SignalLayer& signal, const TableTarget& target, const FabLimits& fab)
{
    return LineSizer(solver, signal, target, fab, {}).size();
}

SizedLine sizeLine(Solver& solver, const SignalLayer& signal, const TableTarget& target, const FabLimits& fab,
                   double frequency, const std::stop_token& stop)
{
    LineSizer sizer(solver, signal, target, fab, stop);
    SizedLine line = {.size = sizer.size()};
    line.impedance = sizer.impedance(line.size);

    Design design = signal.withLine(line.size);
    design.frequencies = {.start = frequency / 2, .stop = frequency, .points = 2};
    const Result result = solver.solveAt(design, std::span(&frequency, 1), {}, stop);
    line.delay = result.points.front().delay;
    line.attenuation = result.points.front().attenuation();
    line.cautions = cautionReasons(result);

    line.lowestImpedance = sizer.impedanceAtCorner(line.size, -1);
    line.highestImpedance = sizer.impedanceAtCorner(line.size, 1);
    if (std::isnan(line.lowestImpedance + line.highestImpedance))
        line.cautions.push_back(translate("core", "Within the width's tolerance, a trace or a gap vanishes."));
    constexpr double noticeable = 0.02;
    const double atFrequency = (target.pair ? 2 : 1) * result.points.front().losslessImpedance;
    if (std::abs(atFrequency / line.impedance - 1) > noticeable)
        line.cautions.push_back(translate("core", "At %1 it is %2, as the dielectrics conduct or disperse.")
                                    .arg(displayQuantity(frequency, Quantity::Frequency))
                                    .arg(ohmsText(atFrequency)));
    if (std::abs(line.impedance / target.ohms - 1) > noticeable)
        line.cautions.push_back(
            translate("core", "The grid is too coarse to come nearer than %1.").arg(ohmsText(line.impedance)));
    return line;
}

} // namespace lw
