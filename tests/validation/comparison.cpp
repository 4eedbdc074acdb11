#include "validation/comparison.h"

#include "formats/design_file.h"
#include "validation/page.h"

#include <algorithm>

namespace lw {

Design referenceDesign(const std::string& name)
{
    return readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/basic/" + name + ".json");
}

void ErrorSpan::add(double value, double reference)
{
    if (reference == 0)
        return;
    const double error = value / reference - 1;
    low = count == 0 ? error : std::min(low, error);
    high = count == 0 ? error : std::max(high, error);
    ++count;
}

QString ErrorSpan::range() const
{
    const QString from = signedPercent(low, 0);
    const QString to = signedPercent(high, 0);
    return count == 0 ? "–" : from == to ? from : from + " to " + to;
}

TableErrors errorsAgainst(const ReferenceTable& table, SolveOptions options, double from)
{
    std::vector<ReferenceRow> rows;
    std::ranges::copy_if(table.rows, std::back_inserter(rows), [&](const auto& row) { return row.frequency >= from; });
    std::vector<double> frequencies(rows.size());
    std::ranges::transform(rows, frequencies.begin(), &ReferenceRow::frequency);
    options.mode = table.mode;

    TableErrors errors;
    if (!rows.empty())
        errors.result = Solver().solveAt(readDesign(table.design), frequencies, options);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const LinePoint& point = errors.result.points[i];
        errors.resistance.add(point.resistance, rows[i].resistance);
        errors.inductance.add(point.inductance, rows[i].inductance);
        errors.conductance.add(point.conductance, rows[i].conductance);
        errors.capacitance.add(point.capacitance, rows[i].capacitance);
    }
    return errors;
}

Curve curveOf(const QString& name, const Result& result, const LineQuantity& quantity, int colour)
{
    Curve curve{name, {}, colour};
    for (const LinePoint& point : result.points)
        curve.points << QPointF(point.frequency, quantity(point));
    return curve;
}

Figure resistanceFigure(const QString& title)
{
    return {title, frequencyAxis(), {"Resistance", "Ω/m", AxisScale::Linear, AxisPrefix::InTitle}};
}

Figure inductanceFigure(const QString& title)
{
    return {title, frequencyAxis(), {"Inductance", "H/m", AxisScale::Linear, AxisPrefix::InTitle}};
}

Figure attenuationFigure(const QString& title)
{
    return {title, frequencyAxis(), {"Attenuation", "dB/cm"}};
}

double decibelsPerCentimetre(const LinePoint& point)
{
    return decibelsPerNeper * point.attenuation() / 100;
}

} // namespace lw
