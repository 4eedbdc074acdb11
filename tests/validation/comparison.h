#pragma once

#include "solve/solver.h"
#include "support/reference_table.h"
#include "widgets/plots/figure.h"

#include <functional>

namespace lw {

using LineQuantity = std::function<double(const LinePoint&)>;

/// One of the basic designs, by its name.
Design referenceDesign(const std::string& name);

/// The lowest and the highest of some relative errors.
struct ErrorSpan {
    double low = 0;
    double high = 0;
    int count = 0;

    void add(double value, double reference);
    /// The one further from zero.
    [[nodiscard]] double worst() const { return -low > high ? low : high; }
    /// In per cent: "−13 to +14".
    [[nodiscard]] QString range() const;
};

struct TableErrors {
    ErrorSpan resistance = {};
    ErrorSpan inductance = {};
    ErrorSpan conductance = {};
    ErrorSpan capacitance = {};
    Result result = {};
};

/// Over the table's frequencies from `from` up.
TableErrors errorsAgainst(const ReferenceTable& table, SolveOptions options, double from = 0);

/// A method by its name in a legend or a table.
struct NamedMethod {
    QString name = {};
    SolveOptions options = {};
};

Curve curveOf(const QString& name, const Result& result, const LineQuantity& quantity, int colour);

/// Empty plots against frequency.
Figure resistanceFigure(const QString& title);
Figure inductanceFigure(const QString& title);
Figure attenuationFigure(const QString& title);

double decibelsPerCentimetre(const LinePoint& point);

} // namespace lw
