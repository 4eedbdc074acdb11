#include "widgets/report/report_tables.h"

#include "formats/material_sources.h"
#include "network/modes.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>

#include <algorithm>

namespace lw {
namespace {

struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(lw::ReportText)
};

/// An output's values in a table: with the prefix that suits a line, which a plot's axis would choose for itself.
struct OutputColumn {
    const Output* output = nullptr;
    QString prefix = {};
    double perPrefix = 1;
};

QString shownValue(const Output& output, double value, const DisplayUnits& units)
{
    if (output.unit == OutputUnit::NeperPerMetre)
        return localLoss(value, units);
    if (output.unit == OutputUnit::Fraction)
        return localPercent(value, 3);
    return output.unit == OutputUnit::None ? localNumber(value, 4, Zeros::Keep)
                                           : localQuantity(value, output.quantity());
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

ReportTable resultTable(const DesignSummary& summary, const DisplayUnits& units)
{
    const std::vector<Result>& modes = summary.spots.modes;
    const bool pair = modes.size() > 1;
    const std::vector<OutputColumn> columns = {
        {&outputs::stripImpedance},       {&outputs::stripReactance},        {&outputs::effectivePermittivity},
        {&outputs::attenuation},          {&outputs::delay, "p", 1e12},      {&outputs::resistance},
        {&outputs::inductance, "n", 1e9}, {&outputs::conductance, "m", 1e3}, {&outputs::capacitance, "p", 1e12}};
    ReportTable table{.heading = pair ? ReportText::tr("Results for one strip") : ReportText::tr("Results"),
                      .columns = {ReportText::tr("Frequency")},
                      .units = {QString()}};
    std::vector<double> factors;
    for (const auto& [output, prefix, perPrefix] : columns) {
        const auto [axis, factor] = outputAxis(*output, ImpedanceKind::Single, units);
        table.columns << (output->symbol.empty() ? axis.label : toQString(std::string(output->symbol)));
        table.units << prefix + axis.unit;
        factors.push_back(factor * perPrefix);
    }
    for (std::size_t i = 0; i < summary.spots.size(); ++i) {
        for (const Result& mode : modes) {
            QString frequency = localQuantity(summary.spots.frequency(i), Quantity::Frequency);
            if (pair)
                frequency =
                    (&mode == &modes.front() ? ReportText::tr("%1, odd") : ReportText::tr("%1, even")).arg(frequency);
            QStringList row = {frequency};
            for (std::size_t column = 0; column < columns.size(); ++column) {
                const double value = columns[column].output->ofStrip(mode.points[i]) * factors[column];
                row << localNumber(value, 4, value == 0 ? Zeros::Trim : Zeros::Keep).replace(u'-', u'−');
            }
            if (i == summary.focus)
                table.boldRows << int(table.rows.size());
            table.rows << row;
        }
    }
    return table;
}

ReportTable netTable(const LineMatrices& line, const DisplayUnits& units)
{
    const MatrixPoint& point = line.points.front();
    const QString perRun = u'/' + units.runSymbol();
    const double run = units.runInMetres();
    ReportTable table{.heading = ReportText::tr("Each net at %1, with the others idle")
                                     .arg(localQuantity(point.frequency, Quantity::Frequency)),
                      .columns = {ReportText::tr("Net"), QStringLiteral("Re Z₀"), QStringLiteral("R"),
                                  QStringLiteral("L"), ReportText::tr("Total C"), ReportText::tr("Couples most to"),
                                  QStringLiteral("Lm/L"), QStringLiteral("Cm/C")},
                      .units = {QString(), QStringLiteral("Ω"), QStringLiteral("Ω") + perRun,
                                QStringLiteral("nH") + perRun, QStringLiteral("pF") + perRun, QString(), QString(),
                                QString()}};
    for (std::size_t net = 0; net < line.nets.size(); ++net) {
        const auto coupling = [net](const RealMatrix& matrix, std::size_t other) {
            return std::abs(matrix(net, other)) / std::sqrt(matrix(net, net) * matrix(other, other));
        };
        std::size_t nearest = net == 0 ? 1 : 0;
        for (std::size_t other = 0; other < line.nets.size(); ++other) {
            if (other != net && coupling(point.inductance, other) > coupling(point.inductance, nearest))
                nearest = other;
        }
        QStringList row = {toQString(line.nets[net])};
        for (const double value : {singleEndedImpedance(point, net).real(), point.resistance(net, net) * run,
                                   point.inductance(net, net) * run * 1e9, point.capacitance(net, net) * run * 1e12})
            row << localNumber(value, 4, Zeros::Keep);
        table.rows << row + QStringList{toQString(line.nets[nearest]),
                                        localPercent(coupling(point.inductance, nearest), 3),
                                        localPercent(coupling(point.capacitance, nearest), 3)};
    }
    return table;
}

ReportTable headlineTable(const DesignSummary& summary, const DisplayUnits& units)
{
    const SolvedOutputs& spots = summary.spots;
    ReportTable table{.columns = {ReportText::tr("Frequency")},
                      .rows = {{localQuantity(spots.frequency(summary.focus), Quantity::Frequency)}}};
    // Six of the outputs' own labels would not fit side by side.
    const auto add = [&](const Output& output, const QString& shortLabel = {}) {
        table.columns << (shortLabel.isEmpty() ? toQString(output.label()) : shortLabel);
        table.rows.first() << shownValue(output, spots.value(output, summary.focus), units);
    };
    if (spots.modes.size() > 1) {
        add(outputs::differentialImpedance, ReportText::tr("Differential Z₀"));
        add(outputs::losslessImpedance, ReportText::tr("Lossless diff."));
        add(outputs::commonImpedance, ReportText::tr("Common Z₀"));
        add(outputs::coupling);
        add(outputs::oddAttenuation);
    } else {
        add(outputs::impedance);
        add(outputs::losslessImpedance);
        add(outputs::attenuation, ReportText::tr("Attenuation"));
        add(outputs::effectivePermittivity);
    }
    if (const Result& first = spots.modes.front(); hasSuperconductor(first.design)) {
        table.columns << ReportText::tr("Quality factor");
        table.rows.first() << localQualityFactor(first.points.at(summary.focus));
    }
    return table;
}

QStringList methodParagraphs(const DesignSummary& summary, const DisplayUnits& units)
{
    std::vector<const Result*> results;
    for (const SolvedOutputs* solved : {&summary.band, &summary.spots}) {
        for (const Result& mode : solved->modes)
            results.push_back(&mode);
    }
    QStringList paragraphs = {
        ReportText::tr("Method: %1. %2").arg(methodName(*results.front()), errorSentence(results))};
    for (const Result* result : results) {
        for (const std::string& note : result->notes)
            paragraphs << toQString(note);
    }
    for (const Result* result : results) {
        for (const Caution& caution : result->cautions)
            paragraphs
                << ReportText::tr("Caution: %1").arg(shownMessage(toQString(caution.reason), result->design, units));
    }
    for (const MaterialSource& material : materialSources(results.front()->design, MaterialLibrary::builtIn())) {
        if (material.source && !material.source->empty())
            paragraphs
                << ReportText::tr("Source for %1: %2").arg(toQString(material.name), toQString(*material.source));
    }
    paragraphs.removeDuplicates();
    return paragraphs;
}

} // namespace lw
