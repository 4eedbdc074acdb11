#pragma once

#include "studies/summary.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/line_figures.h"

#include <QDate>
#include <QString>

#include <memory>
#include <vector>

namespace lw {

struct Report {
    QString title = {};
    DesignSummary summary = {};
    DisplayUnits units = {};
    QDate date = QDate::currentDate();
    std::vector<NamedMeasurement> measurements = {};
    std::shared_ptr<const ToleranceBand> band = {}; ///< Of a single line, or of a pair's odd mode.
    std::optional<LineMatrices> matrices = {};      ///< At the summary's focus.
    std::optional<LossBudget> budget = {};          ///< At the summary's focus.
    PairMode measuredMode = PairMode::Odd; ///< Of a pair's measurements. solvedReport() takes it from the options.
};

/// Fills in the report's numbers: the summary, as summarise() makes it, the matrices of several nets that are no
/// symmetric pair, and the loss budget if the method gives one.
Report solvedReport(Report report, const Design& design, std::span<const double> frequencies,
                    const SolveOptions& options, const std::stop_token& stop = {});

/// One A4 page: the dimensioned drawing, dimensions, materials, results, plots, method, error and cautions.
/// A design with many layers or frequencies is set smaller, so that nothing is left out.
Artwork reportArtwork(const Report& report);

} // namespace lw
