#include "widgets/report/report.h"

#include "model/symmetry.h"
#include "solve/method_choice.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/format.h"
#include "widgets/plots/conductor_names.h"
#include "widgets/plots/design_description.h"
#include "widgets/plots/loss_bar.h"
#include "widgets/report/design_tables.h"
#include "widgets/report/report_sheet.h"
#include "widgets/section/section_drawing.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace lw {
namespace {

constexpr double headlineBlock = 44;
constexpr double lossBlock = 24;
constexpr double leastDrawing = 170;
constexpr double leastPlots = 300;

class ReportPage : public ReportSheet {
    Q_DECLARE_TR_FUNCTIONS(lw::ReportPage)

public:
    ReportPage(QPainter& painter, const Report& report)
        : ReportSheet(painter), m_report(report), m_design(report.summary.band.modes.front().design),
          m_dimensions(dimensionTable(m_design, report.units)), m_metals(metalTable(m_design, report.units)),
          m_dielectrics(dielectricTable(m_design, report.units)), m_results(resultTable(report.summary, report.units)),
          m_nets(report.matrices ? netTable(*report.matrices, report.units) : ReportTable()),
          m_energy(report.budget ? energySentence(*report.budget) : QString()),
          m_method(methodParagraphs(report.summary, report.units).join(u'\n'))
    {
    }

    void paint(const QRectF& area)
    {
        const double spare = fit(area, [this](QSizeF size) { return spareHeight(size); });

        paintTitle(take(titleBlock), m_report.title, designTypeName(m_design), m_report.date);
        paintHeadline(take(headlineBlock));
        m_painter.save();
        paintSection(m_painter, take(leastDrawing + 0.4 * spare), m_design,
                     {.units = m_report.units, .fontSize = bodySize + 1});
        m_painter.restore();
        paintStackUp(take(stackUpHeight()));
        paintTable(take(tableHeight(m_results)), m_results);
        if (m_report.matrices)
            paintTable(take(tableHeight(m_nets)), m_nets);
        paintLoss(take(lossHeight()));
        if (m_report.budget)
            write(take(paragraphHeight(m_energy, m_rest.size())), m_energy, Qt::TextWordWrap, printFont(bodySize));
        paintFigureGrid(m_painter, take(leastPlots + 0.6 * spare), figures(), bodySize);
        paintHeading(m_rest, tr("Method and accuracy"));
        write(m_rest.adjusted(0, headingRow, 0, 0), m_method, Qt::AlignTop | Qt::TextWordWrap, printFont(bodySize));
    }

private:
    /// Of the width. Parts that have a size and a place need more than named dimensions do.
    [[nodiscard]] double dimensionsShare() const
    {
        constexpr qsizetype shortRow = 30; // Characters.
        const auto isLong = [](const QStringList& row) { return row.join(QString()).size() > shortRow; };
        return std::ranges::any_of(m_dimensions.rows, isLong) ? 0.38 : 0.28;
    }

    /// A budget names each part, and so gets a second row.
    [[nodiscard]] double lossHeight() const { return m_report.budget ? lossBlock + tableRow : lossBlock; }

    [[nodiscard]] double stackUpHeight() const
    {
        return std::max(tableHeight(m_dimensions), tableHeight(m_metals) + blockGap + tableHeight(m_dielectrics));
    }

    [[nodiscard]] double spareHeight(QSizeF size) const
    {
        const auto blocks = {titleBlock,   headlineBlock, leastDrawing, stackUpHeight(), tableHeight(m_results),
                             lossHeight(), leastPlots};
        const double extras = (m_report.matrices ? tableHeight(m_nets) + blockGap : 0) +
                              (m_report.budget ? paragraphHeight(m_energy, size) + blockGap : 0);
        return size.height() - extras - std::reduce(blocks.begin(), blocks.end()) - double(blocks.size()) * blockGap -
               headingRow - paragraphHeight(m_method, size);
    }

    void paintHeadline(const QRectF& box)
    {
        const ReportTable table = headlineTable(m_report.summary, m_report.units);
        m_painter.fillRect(box, m_style.tone(0.045));
        QRectF cell(box.left(), box.top() + 5, box.width() / double(table.columns.size()), box.height() - 10);
        for (qsizetype i = 0; i < table.columns.size(); ++i) {
            write(cell, table.columns[i], Qt::AlignTop | Qt::AlignHCenter, printFont(bodySize), 0.7);
            const QString value = table.rows.first()[i];
            int size = 16;
            while (size > bodySize && QFontMetricsF(printFont(size, true)).horizontalAdvance(value) > cell.width() - 6)
                --size;
            write(cell, value, Qt::AlignBottom | Qt::AlignHCenter, printFont(size, true));
            cell.moveLeft(cell.right());
        }
    }

    void paintStackUp(const QRectF& box)
    {
        const double split = dimensionsShare() * box.width();
        paintTable(box.adjusted(0, 0, split - box.width(), 0), m_dimensions);
        const QRectF materials = box.adjusted(split + 24, 0, 0, 0);
        paintTable(materials, m_metals);
        paintTable(materials.adjusted(0, tableHeight(m_metals) + blockGap, 0, 0), m_dielectrics);
    }

    void paintLoss(const QRectF& box)
    {
        const SolvedOutputs& spots = m_report.summary.spots;
        const std::size_t focus = m_report.summary.focus;
        const QString label = (spots.modes.size() > 1 ? tr("Odd-mode loss at %1") : tr("Loss at %1"))
                                  .arg(localQuantity(spots.frequency(focus), Quantity::Frequency));
        write(box, label, Qt::AlignVCenter, printFont(bodySize));
        paintLossBar(m_painter, box.adjusted(dimensionsShare() * box.width() + 24, 0, 0, 0),
                     m_report.budget ? lossSlices(*m_report.budget)
                                     : lossSlices(spots.modes.front().points.at(focus).loss, m_design, m_report.units),
                     m_style, m_report.budget ? 2 : 1);
    }

    [[nodiscard]] std::vector<Figure> figures() const
    {
        const std::vector<Result>& modes = m_report.summary.band.modes;
        LineData data{
            .measurements = m_report.measurements, .band = m_report.band, .measuredMode = m_report.measuredMode};
        data.results.push_back(
            {modes.size() > 1 ? tr("Odd mode") : m_report.title, std::make_shared<Result>(modes.front())});
        if (modes.size() > 1)
            data.results.push_back({tr("Even mode"), std::make_shared<Result>(modes.back())});

        std::vector<Figure> plots;
        // Measurements give the effective permittivity, and hardly ever L.
        const PlotQuantity second =
            data.measurements.empty() ? PlotQuantity::Inductance : PlotQuantity::EffectivePermittivity;
        for (const PlotQuantity quantity :
             {PlotQuantity::Resistance, second, PlotQuantity::Attenuation, PlotQuantity::Impedance}) {
            Figure figure = lineFigure(data, {.quantity = quantity, .units = m_report.units});
            // The design, the method and the reasons for the shading have their own sections.
            figure.caption.clear();
            figure.subjects.clear();
            for (ShadedRange& shade : figure.shades)
                shade = {.x = shade.x};
            if (!figure.shades.empty())
                figure.caption = tr("The cautions below apply to the shaded frequencies.");
            plots.push_back(std::move(figure));
        }
        return plots;
    }

    const Report& m_report;
    const Design& m_design;
    ReportTable m_dimensions;
    ReportTable m_metals;
    ReportTable m_dielectrics;
    ReportTable m_results;
    ReportTable m_nets;
    QString m_energy;
    QString m_method;
};

} // namespace

Report solvedReport(Report report, const Design& design, std::span<const double> frequencies,
                    const SolveOptions& options, const std::stop_token& stop)
{
    Solver solver;
    report.measuredMode = options.mode;
    report.summary = summarise(solver, design, frequencies, options, stop);
    const double focus = report.summary.spots.frequency(report.summary.focus);
    // The modes of a symmetric pair already say all that its matrices would.
    if (design.nets().size() > 1 &&
        !(report.summary.spots.modes.size() > 1 && mirrorOf(centredSection(design)) == Mirror::Pair))
        report.matrices = solver.matricesAt(design, {&focus, 1}, options, stop);
    if (givesFields(options.method))
        report.budget =
            withShownLabels(solver.lossBudget(design, focus, {.mode = PairMode::Odd}, stop), design, report.units);
    return report;
}

Artwork reportArtwork(const Report& report)
{
    return ReportSheet::artwork(
        report.title, [report](QPainter& painter, const QRectF& area) { ReportPage(painter, report).paint(area); });
}

} // namespace lw
