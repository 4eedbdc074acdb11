#include "app/studies/tolerance_figures.h"

#include "app/studies/study_display.h"
#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <map>

namespace lw {
namespace {

/// The study is of a pair's differential impedance, whichever mode its bands are of.
bool isDifferential(const ToleranceResult& study)
{
    return impedanceKind(study.design, PairMode::Odd) == ImpedanceKind::Differential;
}

} // namespace

Figure sensitivityFigure(const ToleranceResult& study, bool ofAttenuation, const DisplayUnits& units)
{
    const auto ends = [&](const Sensitivity& entry) {
        return ofAttenuation ? std::pair(entry.attenuationBelow * units.lossPerNeper(),
                                         entry.attenuationAbove * units.lossPerNeper())
                             : std::pair(entry.impedanceBelow, entry.impedanceAbove);
    };
    const auto reach = [&](const Sensitivity& entry) { return std::hypot(ends(entry).first, ends(entry).second); };
    std::vector<Sensitivity> ranking = study.sensitivities;
    std::ranges::stable_sort(ranking, {}, reach);

    Figure figure = {.title = QCoreApplication::translate("Studies", "%1 matters most")
                                  .arg(parameterName(study.design, ranking.back().key, units)),
                     .x = {.label = QCoreApplication::translate("Studies", "Change in Z₀"), .unit = "Ω"},
                     .y = {.range = Interval{-0.5, static_cast<double>(ranking.size()) - 0.5}},
                     .bars = {{.name = QCoreApplication::translate("Studies", "Low end"), .colour = 0},
                              {.name = QCoreApplication::translate("Studies", "High end"), .colour = 1}},
                     .guides = {{Qt::Vertical, 0}},
                     .caption = studyMethod(study.design, study.options),
                     .subjects = {studySubject(study.design, units)}};
    if (isDifferential(study))
        figure.x.label = QCoreApplication::translate("Studies", "Change in differential Z₀");
    if (ofAttenuation)
        figure.x = {.label = QCoreApplication::translate("Studies", "Change in attenuation"),
                    .unit = units.lossSymbol()};

    double widest = 0;
    for (const Sensitivity& entry : ranking) {
        constexpr double halfBar = 0.3;
        const auto row = static_cast<double>(figure.y.categories.size());
        figure.y.categories.append(parameterName(study.design, entry.key, units));
        const auto [below, above] = ends(entry);
        // Where both ends move it the same way, the bars share the row so that neither hides.
        const double overlap = below * above > 0 ? 0 : halfBar;
        figure.bars[0].bars.push_back({{std::min(below, 0.0), std::max(below, 0.0)}, {row - overlap, row + halfBar}});
        figure.bars[1].bars.push_back({{std::min(above, 0.0), std::max(above, 0.0)}, {row - halfBar, row + overlap}});
        widest = std::max({widest, std::abs(below), std::abs(above)});
    }
    if (widest > 0)
        figure.x.range = {-1.1 * widest, 1.1 * widest};
    return figure;
}

Figure yieldFigure(const ToleranceResult& study, const DisplayUnits& units)
{
    // Bins end on the edges of the window, so that none is part in and part out.
    const Interval window = {study.setup.lowOhms, study.setup.highOhms};
    const double spread = std::max(study.impedance.highest - study.impedance.lowest, 1e-4 * study.impedance.mean);
    const double bins = std::clamp(std::sqrt(static_cast<double>(study.impedances.size())), 8.0, 40.0);
    const double binsInside = std::ceil((window.high - window.low) / (spread / bins));
    const double width = (window.high - window.low) / binsInside;
    std::map<double, int> counts;
    for (const double ohms : study.impedances)
        ++counts[std::floor((ohms - window.low) / width)];

    BarSet inside = {.name = QCoreApplication::translate("Studies", "Inside"), .colour = 0};
    BarSet outside = {.name = QCoreApplication::translate("Studies", "Outside"), .colour = 1};
    for (const auto& [bin, count] : counts) {
        const double low = window.low + bin * width;
        (bin >= 0 && bin < binsInside ? inside : outside)
            .bars.push_back({{low, low + width}, {0, static_cast<double>(count)}});
    }

    const Interval shown = {std::min(window.low, study.impedance.lowest - width),
                            std::max(window.high, study.impedance.highest + width)};
    const double margin = (shown.high - shown.low) / 20;
    const QString label = isDifferential(study) ? QCoreApplication::translate("Studies", "Differential Z₀ at %1")
                                                : QCoreApplication::translate("Studies", "Z₀ at %1");
    return {.title = QCoreApplication::translate("Studies", "Yield %1").arg(localPercent(study.yield, 3)),
            .x = {.label = label.arg(localQuantity(study.setup.frequency, Quantity::Frequency)),
                  .unit = "Ω",
                  .range = Interval{shown.low - margin, shown.high + margin}},
            .y = {.label = QCoreApplication::translate("Studies", "Samples")},
            .bars = {inside, outside},
            .guides = {{Qt::Vertical, window.low}, {Qt::Vertical, window.high}},
            .caption = QCoreApplication::translate("Studies", "%1. %2 samples, seed %3.")
                           .arg(studyMethod(study.design, study.options))
                           .arg(study.setup.samples)
                           .arg(study.setup.seed),
            .subjects = {studySubject(study.design, units)}};
}

} // namespace lw
