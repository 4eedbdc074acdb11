#pragma once

#include "exports/table.h"
#include "model/document.h"
#include "solve/options.h"
#include "widgets/plots/figure.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <stop_token>
#include <vector>

namespace lw {

class LineSource;
struct LineMatrices;

/// What a panel's work needs of the document. It is a copy, since the work runs on another thread.
struct PanelInput {
    Design design = {};
    SolveOptions options = {};
    CircuitSetup setup = {};
    DisplayUnits units = {};
    QString name = {};
    double cursor = 0;
    std::shared_ptr<LineSource> source = {};

    /// Solved finely enough for a SmoothLine over the design's band.
    [[nodiscard]] std::shared_ptr<const LineMatrices> band(const std::stop_token& stop) const;
    bool operator==(const PanelInput&) const = default;
};

struct ShownCell {
    QString text = {};
    double tint = 0; ///< From -1 to 1: the sign picks one of two colours, and the size its strength.
};

struct ShownTable {
    QStringList headings = {};
    std::vector<std::vector<ShownCell>> rows = {};
};

struct PanelContent;
using PanelWork = std::function<PanelContent(const PanelInput&, const std::stop_token&)>;

/// All that a CircuitPanel shows.
struct PanelContent {
    std::vector<Figure> figures = {};
    ShownTable table = {};
    QString note = {};
    QStringList cautions = {};
    std::string method = {};             ///< If it is not the chosen one.
    std::function<Table()> numbers = {}; ///< For export, in SI units.
    PanelWork refinement = {};           ///< Slower work, whose content takes this one's place.
};

/// The reasons of those cautions that hold at `frequency`.
QStringList cautionsAt(const LineMatrices& line, double frequency);

} // namespace lw
