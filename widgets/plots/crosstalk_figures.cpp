#include "widgets/plots/crosstalk_figures.h"

#include "widgets/common/format.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/line_figures.h"

#include <QCoreApplication>

#include <cmath>

namespace lw {
namespace {

Figure crosstalkFrame(const std::string& aggressor, LineEnd end, const CrosstalkLabels& labels)
{
    const QString title = end == LineEnd::Near ? QCoreApplication::translate("Figure", "Near-end crosstalk from %1")
                                               : QCoreApplication::translate("Figure", "Far-end crosstalk from %1");
    return {.title = title.arg(toQString(aggressor)),
            .caption = QCoreApplication::translate("Figure",
                                                   "The line is %1 long, with %2 from each end of each net to ground.")
                           .arg(localQuantity(labels.setup.length, Quantity::Length, labels.units),
                                localQuantity(labels.setup.termination, Quantity::Impedance))};
}

} // namespace

Figure crosstalkFigure(const CrosstalkSpectrum& spectrum, LineEnd end, const CrosstalkLabels& labels)
{
    Figure figure = crosstalkFrame(spectrum.aggressor.name, end, labels);
    figure.x = frequencyAxis();
    figure.y = {.label = QCoreApplication::translate("Figure", "Magnitude"), .unit = QStringLiteral("dB")};
    for (const EndValues<Complex>& victim : spectrum.victims) {
        Curve curve = {.name = toQString(victim.name), .colour = int(figure.curves.size())};
        const std::vector<Complex>& gains = end == LineEnd::Near ? victim.near : victim.far;
        for (std::size_t index = 0; index < gains.size(); ++index)
            curve.points.emplace_back(spectrum.frequencies[index], 20 * std::log10(std::abs(gains[index])));
        figure.curves.push_back(std::move(curve));
    }
    cutOffDeepNulls(figure);
    figure.shades = cautionShades({.cautions = spectrum.cautions});
    for (const Caution& caution : spectrum.cautions) {
        if (caution.from == 0)
            figure.caption += u'\n' + toQString(caution.reason);
    }
    return figure;
}

Figure crosstalkFigure(const CrosstalkWaveforms& waves, LineEnd end, const CrosstalkLabels& labels)
{
    const QString volt = QStringLiteral("V");
    Figure figure = crosstalkFrame(waves.aggressor.name, end, labels);
    figure.x = {.label = QCoreApplication::translate("Figure", "Time"),
                .unit = QStringLiteral("s"),
                .prefix = AxisPrefix::InTitle};
    figure.y = {.label = QCoreApplication::translate("Figure", "Voltage"), .unit = volt, .prefix = AxisPrefix::InTitle};
    for (const EndValues<double>& victim : waves.victims) {
        const std::vector<double>& volts = end == LineEnd::Near ? victim.near : victim.far;
        Curve curve = {.name = QCoreApplication::translate("Figure", "%1, peak %2")
                                   .arg(toQString(victim.name), localPrefixed(peakOf(volts), volt, 3)),
                       .colour = int(figure.curves.size())};
        for (std::size_t index = 0; index < volts.size(); ++index)
            curve.points.emplace_back(waves.times[index], volts[index]);
        figure.curves.push_back(std::move(curve));
    }
    figure.caption += u' ' + QCoreApplication::translate("Figure", "The source rises in %1, and would put 1 V on a "
                                                                   "matched line.")
                                 .arg(localQuantity(labels.setup.riseTime, Quantity::Time));
    for (const std::string& warning : waves.warnings)
        figure.caption += u'\n' + toQString(warning);
    return figure;
}

} // namespace lw
