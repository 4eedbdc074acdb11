#include "widgets/report/report_tables.h"

#include "circuit/network.h"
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
        add(ReportText::tr("Differential Z₀"), ohms(pair.differential.real()));
        add(ReportText::tr("Lossless diff."), ohms(2 * point.losslessImpedance));
        add(ReportText::tr("Common Z₀"), ohms(pair.common.real()));
        add(ReportText::tr("Coupling"), localPercent(pair.coupling, 3));
        add(ReportText::tr("Attenuation, odd"), localLoss(point.attenuation(), units));
    } else {
        add(ReportText::tr("Impedance"), ohms(point.impedance.real()));
        add(ReportText::tr("Lossless impedance"), ohms(point.losslessImpedance));
        add(ReportText::tr("Attenuation"), localLoss(point.attenuation(), units));
        add(ReportText::tr("Effective permittivity"), localNumber(point.effectivePermittivity, 4, Zeros::Keep));
    }
    if (hasSuperconductor(summary.spots.first.design))
        add(ReportText::tr("Quality factor"), localQualityFactor(point));
    return table;
}

QStringList methodParagraphs(const DesignSummary& summary, const DisplayUnits& units)
{
    std::vector<const Result*> results = resultsOf(summary.band);
    std::ranges::copy(resultsOf(summary.spots), std::back_inserter(results));
    QStringList paragraphs = {
        ReportText::tr("Method: %1. %2").arg(methodName(summary.band.first), errorSentence(results))};
    for (const Result* result : results) {
        for (const std::string& note : result->notes)
            paragraphs << toQString(note);
    }
    for (const Result* result : results) {
        for (const Caution& caution : result->cautions)
            paragraphs
                << ReportText::tr("Caution: %1").arg(shownMessage(toQString(caution.reason), result->design, units));
    }
    for (const MaterialSource& material : materialSources(summary.band.first.design, MaterialLibrary::builtIn())) {
        if (material.source && !material.source->empty())
            paragraphs
                << ReportText::tr("Source for %1: %2").arg(toQString(material.name), toQString(*material.source));
    }
    paragraphs.removeDuplicates();
    return paragraphs;
}

} // namespace lw
