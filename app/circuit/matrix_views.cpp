#include "app/circuit/matrix_views.h"

#include "exports/circuit_tables.h"
#include "widgets/common/format.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

/// One view in the making.
struct MatrixView {
    LineMatrices band = {}; ///< The points within the design's band, rising.
    std::size_t cursor = 0; ///< Among them.
    QuantityAxis axis = {};
    DisplayUnits units = {};
    PanelContent content = {};

    [[nodiscard]] const MatrixPoint& point() const { return band.points[cursor]; }
    [[nodiscard]] LineMatrices atCursor() const { return {.nets = band.nets, .points = {point()}}; }

    /// `value` takes the index of a point, and gives SI units.
    template <typename Value>
    void plot(const QString& name, const Value& value)
    {
        std::vector<Curve>& curves = content.figures.front().curves;
        Curve curve = {.name = name, .colour = static_cast<int>(curves.size())};
        for (std::size_t index = 0; index < band.points.size(); ++index)
            curve.points.emplace_back(band.points[index].frequency, axis.factor * value(index));
        curves.push_back(std::move(curve));
    }
};

QString fixedNumber(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    const double rounded = std::round(value * scale) / scale;
    return QLocale().toString(rounded == 0 ? 0.0 : rounded, 'f', decimals);
}

// Speeds and impedances grow without bound towards DC, where R outweighs ωL, and would flatten the rest.
void fitRangeToWaves(MatrixView& view)
{
    const auto travels = [](const MatrixPoint& point) {
        return 2 * pi * point.frequency * point.inductance(0, 0) > 5 * point.resistance(0, 0);
    };
    const auto first = std::ranges::find_if(view.band.points, travels) - view.band.points.begin();
    Figure& figure = view.content.figures.front();
    std::vector<double> values;
    for (const Curve& curve : figure.curves) {
        for (const QPointF& point : curve.points.mid(std::min(first, static_cast<std::ptrdiff_t>(view.cursor))))
            values.push_back(point.y());
    }
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return;
    const auto [low, high] = std::ranges::minmax(values);
    const double margin = std::max(0.05 * (high - low), 0.01 * high);
    figure.y.range = {low - margin, high + margin};
}

QString modeName(const Eigenmode& mode, std::size_t index)
{
    QString number = QString::number(index + 1);
    if (mode.voltages.size() != 2)
        return number;
    const Complex product = mode.voltages[0] * mode.voltages[1];
    if (std::abs(product - 1.0) < 0.02)
        return QCoreApplication::translate("Circuit", "%1, even").arg(number);
    return std::abs(product + 1.0) < 0.02 ? QCoreApplication::translate("Circuit", "%1, odd").arg(number) : number;
}

void showModes(MatrixView& view, PlotQuantity quantity)
{
    const std::vector<std::vector<Eigenmode>> modes = modesOf(view.band.points);
    ShownTable& table = view.content.table;
    table.headings = {QCoreApplication::translate("Circuit", "Mode"), QStringLiteral("εeff"),
                      QCoreApplication::translate("Circuit", "Speed"), view.units.lossSymbol()};
    for (const std::string& net : view.band.nets)
        table.headings << toQString(net);
    for (std::size_t number = 0; number < view.band.nets.size(); ++number) {
        const Eigenmode& mode = modes[view.cursor][number];
        const QString name = modeName(mode, number);
        std::vector<ShownCell>& row = table.rows.emplace_back();
        row = {{name},
               {localNumber(mode.effectivePermittivity, 4, Zeros::Keep)},
               {localNumber(mode.speed() / speedOfLight, 4, Zeros::Keep) + QLatin1String(" c")},
               {localNumber(mode.attenuation() * view.units.lossPerNeper(), 3, Zeros::Keep)}};
        for (const Complex voltage : mode.voltages)
            row.push_back({fixedNumber(voltage.real(), 2), voltage.real()});
        view.plot(QCoreApplication::translate("Circuit", "Mode %1").arg(name), [&](std::size_t index) {
            const Eigenmode& each = modes[index][number];
            return quantity == PlotQuantity::Attenuation ? each.attenuation() : each.effectivePermittivity;
        });
    }
    if (quantity != PlotQuantity::Attenuation)
        fitRangeToWaves(view);
    view.content.note = QCoreApplication::translate("Circuit", "Under each net is the real part of its voltage.");
    view.content.numbers = [band = view.band, frequency = view.point().frequency] {
        Table all = modesTable(band);
        std::erase_if(all.rows, [&](const std::vector<Cell>& row) { return row.front() != Cell(frequency); });
        return all;
    };
}

void showImpedances(MatrixView& view, const std::vector<NetPair>& pairs)
{
    ShownTable& table = view.content.table;
    table.headings = {QCoreApplication::translate("Circuit", "Nets"), QStringLiteral("Re Z₀"), QStringLiteral("Im Z₀"),
                      QCoreApplication::translate("Circuit", "Mode conversion")};
    const auto add = [&](const QString& name, const auto& impedance, const QString& conversion) {
        const Complex ohms = impedance(view.cursor);
        table.rows.push_back({{name},
                              {fixedNumber(ohms.real(), 2) + QStringLiteral(" Ω")},
                              {fixedNumber(ohms.imag(), 2) + QStringLiteral(" Ω")},
                              {conversion}});
        view.plot(name, [&](std::size_t index) { return impedance(index).real(); });
    };
    for (const NetPair& pair : pairs) {
        std::vector<PairImpedances> all;
        all.reserve(view.band.points.size());
        for (const MatrixPoint& point : view.band.points)
            all.push_back(pairImpedances(point, pair));
        const QString name = toQString(Channel{pair.positive, pair.negative}.name(view.band.nets));
        add(
            QCoreApplication::translate("Circuit", "%1, differential").arg(name),
            [&](std::size_t index) { return all[index].differential; },
            fixedNumber(100 * std::abs(all[view.cursor].conversion), 2) + QLatin1String(" %"));
        add(QCoreApplication::translate("Circuit", "%1, common").arg(name),
            [&](std::size_t index) { return all[index].common; }, {});
    }
    std::vector<std::size_t> nets(view.band.nets.size());
    std::iota(nets.begin(), nets.end(), 0);
    for (const std::size_t net : nets) {
        add(toQString(view.band.nets[net]),
            [&](std::size_t index) { return singleEndedImpedance(view.band.points[index], net); }, {});
    }
    if (pairs.empty())
        table.headings.removeLast();
    fitRangeToWaves(view);
    view.content.note = QCoreApplication::translate("Circuit", "Each is taken while the other nets float.");
    view.content.numbers = [line = view.atCursor(), nets, pairs] { return impedancesTable(line, nets, pairs); };
}

void showMatrix(MatrixView& view, RealMatrix MatrixPoint::*member, std::size_t plottedRow)
{
    const RealMatrix& matrix = view.point().*member;
    const double largest =
        view.axis.factor * std::abs(*std::ranges::max_element(matrix.values, {}, [](double v) { return std::abs(v); }));
    // One prefix for all, and one number of decimals, so that the entries can be compared at a glance.
    const int thousands = largest > 0 ? std::clamp(static_cast<int>(std::floor(std::log10(largest) / 3)), -6, 2) : 0;
    const double unit = std::pow(1000, thousands);
    const int decimals =
        largest > 0 ? std::clamp(4 - static_cast<int>(std::floor(std::log10(largest / unit))), 0, 6) : 0;

    ShownTable& table = view.content.table;
    table.headings = {QStringLiteral("afpnµm kM").mid(thousands + 6, 1).trimmed() + view.axis.axis.unit};
    for (std::size_t row = 0; row < matrix.size; ++row) {
        const QString name = toQString(view.band.nets[row]);
        table.headings << name;
        std::vector<ShownCell>& cells = table.rows.emplace_back(1, ShownCell{name});
        for (std::size_t column = 0; column < matrix.size; ++column) {
            const double value = view.axis.factor * matrix(row, column);
            cells.push_back(
                {fixedNumber(value / unit, decimals), std::copysign(std::sqrt(std::abs(value) / largest), value)});
        }
        view.plot(toQString(view.band.nets[plottedRow]) + QLatin1String(", ") + name,
                  [&](std::size_t index) { return std::abs((view.band.points[index].*member)(plottedRow, row)); });
    }
    view.content.figures.front().title = QCoreApplication::translate("Circuit", "Magnitudes in the row of %1")
                                             .arg(toQString(view.band.nets[plottedRow]));
    view.content.note =
        member == &MatrixPoint::conductance || member == &MatrixPoint::capacitance
            ? QCoreApplication::translate("Circuit", "This is Maxwell's matrix, so couplings are negative.")
            : QCoreApplication::translate("Circuit", "Every current returns through the ground.");
    view.content.numbers = [line = view.atCursor()] { return matricesTable(line); };
}

} // namespace

PanelContent matrixView(const LineMatrices& line, const MatrixPoint& point, PlotQuantity quantity,
                        const PanelInput& input)
{
    MatrixView view = {.band = line, .axis = quantityAxis(quantity, input.units), .units = input.units};
    std::vector<MatrixPoint>& points = view.band.points;
    std::erase_if(points, [&](const MatrixPoint& each) {
        return each.frequency < 0.999 * line.design.frequencies.start || each.frequency == point.frequency;
    });
    const auto place = std::ranges::lower_bound(points, point.frequency, {}, &MatrixPoint::frequency);
    view.cursor = static_cast<std::size_t>(place - points.begin());
    points.insert(place, point);
    view.content.figures = {{.x = frequencyAxis(), .y = view.axis.axis}};

    const std::size_t row = chosenAggressor(input.design, input.setup).net;
    switch (quantity) {
    case PlotQuantity::Resistance:
        showMatrix(view, &MatrixPoint::resistance, row);
        break;
    case PlotQuantity::Inductance:
        showMatrix(view, &MatrixPoint::inductance, row);
        break;
    case PlotQuantity::Conductance:
        showMatrix(view, &MatrixPoint::conductance, row);
        break;
    case PlotQuantity::Capacitance:
        showMatrix(view, &MatrixPoint::capacitance, row);
        break;
    case PlotQuantity::Impedance:
        showImpedances(view, chosenPairs(input.design, input.setup));
        break;
    default:
        showModes(view, quantity);
    }
    return view.content;
}

} // namespace lw
