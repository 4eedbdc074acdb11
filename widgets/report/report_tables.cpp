#include "widgets/report/report_tables.h"

#include "model/parameters.h"
#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>

namespace linewright {
namespace {

struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(linewright::ReportText)
};

QString unlessZero(double value, Quantity quantity, const DisplayUnits& units)
{
    return value == 0 ? QString() : localQuantity(value, quantity, units);
}

QString namedPart(const QString& part, const std::string& material)
{
    return material.empty() ? part : ReportText::tr("%1: %2").arg(part, toQString(material));
}

ReportTable withoutEmptyColumns(ReportTable table)
{
    for (qsizetype column = table.columns.size() - 1; column > 0; --column) {
        if (std::ranges::any_of(table.rows, [&](const QStringList& row) { return !row[column].isEmpty(); }))
            continue;
        table.columns.removeAt(column);
        for (QStringList& row : table.rows)
            row.removeAt(column);
    }
    return table;
}

std::vector<const Result*> resultsOf(const LineModes& modes)
{
    if (modes.even)
        return {&modes.first, &*modes.even};
    return {&modes.first};
}

QString errorSentence(const std::vector<const Result*>& results)
{
    std::optional<ErrorEstimate> worst;
    for (const Result* result : results) {
        if (const auto error = result->worstError()) {
            const ErrorEstimate before = worst.value_or(ErrorEstimate());
            worst = {std::max(before.resistance, error->resistance), std::max(before.inductance, error->inductance),
                     std::max(before.conductance, error->conductance),
                     std::max(before.capacitance, error->capacitance)};
        }
    }
    if (!worst)
        return ReportText::tr("This method is an approximation and does not estimate its own error.");
    return ReportText::tr(
               "Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.")
        .arg(localPercent(worst->resistance), localPercent(worst->inductance), localPercent(worst->conductance),
             localPercent(worst->capacitance));
}

} // namespace

ReportTable dimensionTable(const Design& design, const DisplayUnits& units)
{
    ReportTable table{.heading = ReportText::tr("Dimensions")};
    for (const Parameter& parameter : parameters(design)) {
        const double value = valueOf(design, parameter.key);
        if (parameter.key.starts_with("line.") && value != 0)
            table.rows << QStringList{toQString(parameter.label), localQuantity(value, parameter.quantity, units, 5)};
    }
    return table;
}

ReportTable metalTable(const Design& design, const DisplayUnits& units)
{
    ReportTable table{.heading = ReportText::tr("Materials"),
                      .columns = {ReportText::tr("Metal"), ReportText::tr("Conductivity"), ReportText::tr("Roughness"),
                                  ReportText::tr("Nodule radius"), ReportText::tr("Surface ratio")}};
    const auto add = [&](const QString& part, const Metal& metal) {
        table.rows << QStringList{
            namedPart(part, metal.name), localQuantity(metal.conductivity, Quantity::Conductivity),
            unlessZero(metal.roughness, Quantity::Length, {}), unlessZero(metal.noduleRadius, Quantity::Length, {}),
            unlessZero(metal.noduleRatio, Quantity::Number, units)};
    };
    add(design.returnMetal ? ReportText::tr("Strip") : ReportText::tr("All conductors"), design.metal);
    if (design.returnMetal)
        add(ReportText::tr("Return"), *design.returnMetal);
    return withoutEmptyColumns(table);
}

ReportTable dielectricTable(const Design& design, const DisplayUnits& units)
{
    ReportTable table{.columns = {ReportText::tr("Dielectric"), ReportText::tr("Thickness"), QStringLiteral("εr"),
                                  QStringLiteral("tan δ"), ReportText::tr("Conductivity"), ReportText::tr("Given at")}};
    const auto add = [&](const QString& part, const Layer& layer) {
        const Dielectric& material = layer.material;
        table.rows << QStringList{namedPart(part, material.name),
                                  unlessZero(layer.thickness, Quantity::Length, units),
                                  localNumber(material.permittivity),
                                  localNumber(material.lossTangent),
                                  unlessZero(material.conductivity, Quantity::Conductivity, units),
                                  unlessZero(material.at, Quantity::Frequency, units)};
    };
    for (std::size_t i = design.layersAbove.size(); i > 0; --i)
        add(ReportText::tr("Layer %1 above").arg(i), design.layersAbove[i - 1]);
    if (design.cover)
        add(ReportText::tr("Cover"), *design.cover);
    for (std::size_t i = 0; i < design.layersBelow.size(); ++i)
        add(ReportText::tr("Layer %1 below").arg(i + 1), design.layersBelow[i]);
    add(ReportText::tr("Substrate"), {.material = design.substrate});
    return withoutEmptyColumns(table);
}

ReportTable resultTable(const DesignSummary& summary, const DisplayUnits& units)
{
    const bool pair = summary.spots.even.has_value();
    const QString perRun = u'/' + units.runSymbol();
    const double run = units.runInMetres();
    ReportTable table{.heading = pair ? ReportText::tr("Results for one strip") : ReportText::tr("Results"),
                      .columns = {ReportText::tr("Frequency"), QStringLiteral("Re Z₀"), QStringLiteral("Im Z₀"),
                                  QStringLiteral("εeff"), QStringLiteral("α"), ReportText::tr("Delay"),
                                  QStringLiteral("R"), QStringLiteral("L"), QStringLiteral("G"), QStringLiteral("C")},
                      .units = {QString(), QStringLiteral("Ω"), QStringLiteral("Ω"), QString(), units.lossSymbol(),
                                QStringLiteral("ps") + perRun, QStringLiteral("Ω") + perRun,
                                QStringLiteral("nH") + perRun, QStringLiteral("mS") + perRun,
                                QStringLiteral("pF") + perRun}};
    for (std::size_t i = 0; i < summary.spots.first.points.size(); ++i) {
        for (const Result* result : resultsOf(summary.spots)) {
            const LinePoint& p = result->points[i];
            QString frequency = localQuantity(p.frequency, Quantity::Frequency);
            if (pair)
                frequency = (result == &summary.spots.first ? ReportText::tr("%1, odd") : ReportText::tr("%1, even"))
                                .arg(frequency);
            QStringList row = {frequency};
            for (const double value : {p.impedance.real(), p.impedance.imag(), p.effectivePermittivity,
                                       p.attenuation() * units.lossPerNeper(), p.delay * run * 1e12, p.resistance * run,
                                       p.inductance * run * 1e9, p.conductance * run * 1e3, p.capacitance * run * 1e12})
                row << localNumber(value, 4, value == 0 ? Zeros::Trim : Zeros::Keep).replace(u'-', u'−');
            if (i == summary.focus)
                table.boldRows << int(table.rows.size());
            table.rows << row;
        }
    }
    return table;
}

ReportTable headlineTable(const DesignSummary& summary, const DisplayUnits& units)
{
    const LinePoint& point = summary.spots.first.points.at(summary.focus);
    ReportTable table{.rows = {{}}};
    const auto add = [&](const QString& name, const QString& value) {
        table.columns << name;
        table.rows.first() << value;
    };
    const auto ohms = [](double value) { return localQuantity(value, Quantity::Impedance); };
    add(ReportText::tr("Frequency"), localQuantity(point.frequency, Quantity::Frequency));
    if (summary.spots.even) {
        const PairPoint pair = pairPoint(point, summary.spots.even->points.at(summary.focus));
        add(ReportText::tr("Differential impedance"), ohms(pair.differential.real()));
        add(ReportText::tr("Common impedance"), ohms(pair.common.real()));
        add(ReportText::tr("Coupling"), localPercent(pair.coupling, 3));
        add(ReportText::tr("Attenuation, odd"), localLoss(point.attenuation(), units));
    } else {
        add(ReportText::tr("Impedance"), ohms(point.impedance.real()));
        add(ReportText::tr("Lossless impedance"), ohms(point.losslessImpedance));
        add(ReportText::tr("Attenuation"), localLoss(point.attenuation(), units));
        add(ReportText::tr("Effective permittivity"), localNumber(point.effectivePermittivity, 4, Zeros::Keep));
    }
    return table;
}

QStringList methodParagraphs(const DesignSummary& summary)
{
    std::vector<const Result*> results = resultsOf(summary.band);
    std::ranges::copy(resultsOf(summary.spots), std::back_inserter(results));
    QStringList paragraphs = {ReportText::tr("Method: %1. %2")
                                  .arg(toQString(describeMethod(summary.band.first.options)), errorSentence(results))};
    for (const Result* result : results) {
        for (const std::string& note : result->notes)
            paragraphs << toQString(note);
    }
    for (const Result* result : results) {
        for (const Caveat& caveat : result->caveats)
            paragraphs << ReportText::tr("Caution: %1").arg(toQString(caveat.reason));
    }
    paragraphs.removeDuplicates();
    return paragraphs;
}

} // namespace linewright
