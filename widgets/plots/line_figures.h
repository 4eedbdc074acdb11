#pragma once

#include "model/field_picture.h"
#include "model/measurement.h"
#include "solve/result.h"
#include "solve/solver.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"
#include "widgets/plots/plot_quantity.h"

#include <memory>
#include <optional>
#include <vector>

namespace lw {

struct NamedResult {
    QString name = {};
    std::shared_ptr<const Result> result = {}; ///< While it is null, the entry only keeps its colour reserved.
};

struct NamedMeasurement {
    QString name = {};
    std::shared_ptr<const Measurement> measurement = {};
};

/// The spread of the first result under tolerances.
struct ToleranceBand {
    QString name = {};
    std::vector<LinePoint> lower = {};
    std::vector<LinePoint> upper = {};
};

/// Everything that the plots of a line can show.
struct LineData {
    /// The design in hand, then other methods, the other mode of a pair, or pinned designs.
    std::vector<NamedResult> results = {};
    std::vector<NamedMeasurement> measurements = {};
    std::shared_ptr<const ToleranceBand> band = {};
    std::optional<LowFrequencyLimits> limits = {};       ///< Of the first result. They are drawn on R and L.
    std::shared_ptr<const CurrentPicture> currents = {}; ///< Of the first result.
    QString name = {};                         ///< Of the first result's design, for the caption of an export.
    std::optional<PairMode> measuredMode = {}; ///< Of a pair's measurements, if not that of the first result.

    /// Null if there is none.
    [[nodiscard]] const Result* first() const { return results.empty() ? nullptr : results.front().result.get(); }
};

struct LineFigureOptions {
    PlotQuantity quantity = PlotQuantity::Attenuation;
    DisplayUnits units = {};
    /// Each other result and measurement as a percentage above the first result.
    bool difference = false;
    AxisScale frequencyScale = AxisScale::Log;
    std::optional<AxisScale> scale = {}; ///< Each quantity has its own default.
    bool headroom = false;               ///< Leave room for the curves to move.
    Role conductor = Role::Strip;        ///< For the quantities along an edge.
};

/// A quantity against frequency, or along a conductor's edge. An export of it names each design and method.
Figure lineFigure(const LineData& data, const LineFigureOptions& options);

/// It shares the result's design.
FigureSubject subjectOf(const QString& name, const NamedResult& named, const DisplayUnits& units);

/// Where a result is doubtful, from each of its cautions that begins above zero.
std::vector<ShadedRange> cautionShades(const Result& result);

/// "Filaments"
QString methodName(const Result& result);
/// "Filaments, odd mode, estimated error 0.4 %"
QString methodSummary(const Result& result);

} // namespace lw
