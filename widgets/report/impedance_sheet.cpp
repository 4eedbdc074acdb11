#include "widgets/report/impedance_sheet.h"

#include "stackups/assumptions.h"
#include "stackups/finishes.h"
#include "stackups/stack.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/report/report_sheet.h"
#include "widgets/section/drawing_style.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

class ImpedancePage : public ReportSheet {
    Q_DECLARE_TR_FUNCTIONS(lw::ImpedancePage)

public:
    ImpedancePage(QPainter& painter, const ImpedanceTable& table, const DisplayUnits& units)
        : ReportSheet(painter), m_table(table), m_section(table.stack), m_units(units)
    {
    }

    void paint(const QRectF& area, const QString& title, QDate date)
    {
        const ReportTable layers = layerTable();
        ReportTable rows = impedanceRows(m_table, m_units);
        rows.heading = tr("Controlled impedances");
        for (QStringList& row : rows.rows) {
            while (row.size() < rows.columns.size())
                row << QStringLiteral("–");
        }
        QStringList doubts;
        for (const std::string& warning : stackWarnings(m_table.stack, m_table.setup.origin))
            doubts << toQString(warning);
        const QString warning = doubts.join(u'\n');
        const QString notes = noteParagraphs().join(u'\n');
        const auto warningHeight = [&](QSizeF size) { return paragraphHeight(warning, size * 0.9) + blockGap; };
        fit(area, [&](QSizeF size) {
            return size.height() - titleBlock - warningHeight(size) - tableHeight(layers) - tableHeight(rows) -
                   headingRow - paragraphHeight(notes, size) - 6 * blockGap;
        });

        paintTitle(take(titleBlock), title, tr("Stack-up and controlled impedances"), date);
        if (!warning.isEmpty()) {
            const QRectF box = take(warningHeight(m_rest.size()));
            m_painter.fillRect(box, mixed(Qt::white, warningColour(lightPalette()), 0.18));
            write(box.adjusted(8, 0, -8, 0), warning, Qt::AlignVCenter | Qt::TextWordWrap, printFont(bodySize));
        }
        const QRectF stack = take(headingRow + tableHeight(layers) + blockGap);
        paintHeading(stack, tr("Stack-up"));
        constexpr double drawingWidth = 150;
        paintTable(stack.adjusted(drawingWidth + 14, headingRow, 0, 0), layers);
        write({stack.left(), stack.top() + headingRow, drawingWidth, tableRow}, tr("Not to scale"), Qt::AlignVCenter,
              printFont(bodySize), 0.68);
        paintStack({stack.left(), stack.top() + headingRow + tableRow, drawingWidth, tableRow});
        paintTable(take(tableHeight(rows) + blockGap), rows);
        paintHeading(m_rest, tr("Notes"));
        write(m_rest.adjusted(0, headingRow, 0, 0), notes, Qt::AlignTop | Qt::TextWordWrap, printFont(bodySize));
    }

private:
    [[nodiscard]] QString length(double value) const { return localQuantity(value, Quantity::Length, m_units); }

    [[nodiscard]] bool isPlane(const StackLayer& layer) const
    {
        return std::ranges::count(m_table.setup.planes, layer.name) > 0;
    }

    /// From the outermost inward.
    [[nodiscard]] std::vector<Layer> topCoats() const
    {
        std::vector<Layer> coats(m_table.stack.overcoats.rbegin(), m_table.stack.overcoats.rend());
        if (m_table.stack.cover)
            coats.push_back(*m_table.stack.cover);
        return coats;
    }

    [[nodiscard]] ReportTable layerTable() const
    {
        ReportTable table = {.columns = {tr("Layer"), tr("Material or use"), tr("Thickness"), QStringLiteral("εr"),
                                         QStringLiteral("tan δ")}};
        double total = 0;
        const auto add = [&](const QString& name, double thickness, const Dielectric& material) {
            constexpr int longestMaterial = 32;
            table.rows << QStringList{name, toQString(material.name).left(longestMaterial), length(thickness),
                                      localNumber(material.permittivity), localNumber(material.lossTangent)};
            total += thickness;
        };
        for (const Layer& coat : topCoats())
            add(coverName(m_units), coat.thickness, coat.material);
        for (const StackLayer& layer : m_section.stack) {
            if (!layer.metal) {
                add(toQString(layer.name), layer.thickness, layer.dielectric.value_or(Dielectric()));
                continue;
            }
            table.boldRows << static_cast<int>(table.rows.size());
            table.rows << QStringList{
                toQString(layer.name), isPlane(layer) ? tr("Plane") : tr("Signal"), length(layer.thickness), {}, {}};
            total += layer.thickness;
        }
        if (m_section.bottomCover)
            add(coverName(m_units), m_section.bottomCover->thickness, m_section.bottomCover->material);
        table.rows << QStringList{tr("Total"), {}, length(total), {}, {}};
        return table;
    }

    /// A band for each row of layerTable(), starting with `band`.
    void paintStack(QRectF band)
    {
        const DrawingStyle style(lightPalette(), bodySize);
        const auto fillBand = [&](const QColor& colour) {
            m_painter.fillRect(band.adjusted(0, 0, 0, 0.3), colour); // The overlap leaves no seam.
            band.translate(0, tableRow);
        };
        for (std::size_t i = 0; i < topCoats().size(); ++i)
            fillBand(style.cover);
        for (const StackLayer& layer : m_section.stack) {
            const QRectF own = band;
            const bool masked = &layer == &m_section.stack.front()
                                    ? m_table.stack.cover.has_value()
                                    : &layer == &m_section.stack.back() && m_section.bottomCover;
            const bool solid = layer.dielectric && layer.dielectric->permittivity > 1;
            fillBand(solid ? style.substrate : masked ? style.cover : style.paper);
            if (layer.metal && isPlane(layer))
                m_painter.fillRect(own.adjusted(0, 1, 0, -1), style.ground);
            else if (layer.metal)
                paintTraces(own, layer, style.strip);
        }
        if (m_section.bottomCover)
            fillBand(style.cover);
    }

    /// A single line and a pair, standing on their foot.
    void paintTraces(const QRectF& band, const StackLayer& layer, const QColor& colour)
    {
        const double foot = layer.inverted ? band.top() : band.bottom();
        const double top = layer.inverted ? band.bottom() - 3 : band.top() + 3;
        const double lean = layer.undercut > 0 ? 3 : 0;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(colour);
        for (const QPointF span : {QPointF(0.14, 0.34), QPointF(0.54, 0.67), QPointF(0.74, 0.87)}) {
            const double left = band.left() + span.x() * band.width();
            const double right = band.left() + span.y() * band.width();
            m_painter.drawPolygon(QPolygonF({{left, foot}, {right, foot}, {right - lean, top}, {left + lean, top}}));
        }
    }

    [[nodiscard]] QStringList noteParagraphs() const
    {
        const ImpedanceTableSetup& setup = m_table.setup;
        const FabLimits& fab = setup.fab;
        QStringList notes;
        for (const ImpedanceRow& row : m_table.rows) {
            for (const std::string& text : row.line ? row.line->cautions : std::vector{row.problem})
                notes << QStringLiteral("%1, %2: %3")
                             .arg(toQString(row.layer), toQString(targetLabel(row.target)),
                                  shownMessage(toQString(text), m_table.stack, m_units));
        }
        notes << tr("Widths and gaps are finished sizes, at the foot of the trace. Impedances are lossless, and "
                    "differential for a pair. Delay and loss are at %1.")
                     .arg(localQuantity(setup.frequency, Quantity::Frequency));
        notes << tr("The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and "
                    "permittivity ±%4.")
                     .arg(length(fab.widthTolerance), localPercent(fab.heightTolerance),
                          localPercent(fab.metalTolerance), localPercent(fab.permittivityTolerance));
        if (const std::string finish = finishOf(m_section); !finish.empty())
            notes << tr("The outer traces are plated with %1, which adds to their size.").arg(toQString(finish));

        QStringList assumed;
        for (const Assumption& assumption : setup.origin.assumptions) {
            if (const QString value = shownAssumedValue(m_table.stack, assumption, m_units); !value.isEmpty())
                assumed << QStringLiteral("%1: %2").arg(toQString(assumptionKind(assumption.key).label), value);
        }
        if (!setup.origin.source.empty())
            notes << tr("Source: %1").arg(toQString(setup.origin.source));
        if (!assumed.isEmpty())
            notes << tr("Assumed: %1.").arg(assumed.join(QStringLiteral("; ")));
        for (const std::string& remark : setup.origin.remarks)
            notes << toQString(remark);
        constexpr int longestNote = 1200;
        for (QString& note : notes)
            note = note.simplified().left(longestNote);
        return notes;
    }

    const ImpedanceTable& m_table;
    const Design& m_section;
    DisplayUnits m_units;
};

} // namespace

ReportTable impedanceRows(const ImpedanceTable& table, const DisplayUnits& units)
{
    const auto length = [&](double value) {
        return value > 0 ? localNumber(value / units.lengthInMetres()) : QString();
    };
    const auto ohms = [](double value) {
        const double tenths = std::round(10 * value) / 10;
        return localNumber(tenths, tenths < 100 ? 3 : 4, Zeros::Keep);
    };
    const bool sideGrounds =
        std::ranges::any_of(table.setup.targets, [](const TableTarget& target) { return target.groundGap > 0; });
    const QString ohm = QStringLiteral("Ω");

    ReportTable rows = {.columns = {ImpedancePage::tr("Layer"), ImpedancePage::tr("Target"), ImpedancePage::tr("Width"),
                                    ImpedancePage::tr("Gap"), ImpedancePage::tr("To ground"),
                                    ImpedancePage::tr("Impedance"), ImpedancePage::tr("Spread"),
                                    ImpedancePage::tr("Delay"), ImpedancePage::tr("Loss"), ImpedancePage::tr("Planes")},
                        .units = {{},
                                  {},
                                  units.lengthSymbol(),
                                  units.lengthSymbol(),
                                  units.lengthSymbol(),
                                  ohm,
                                  ohm,
                                  QStringLiteral("ps/") + units.runSymbol(),
                                  units.lossSymbol(),
                                  {}}};
    for (const ImpedanceRow& row : table.rows) {
        QStringList cells = {toQString(row.layer), toQString(targetLabel(row.target))};
        if (const std::optional<SizedLine>& line = row.line) {
            cells << length(line->size.width) << length(line->size.spacing) << length(line->size.groundGap)
                  << ohms(line->impedance)
                  << ohms(line->lowestImpedance) + QStringLiteral("–") + ohms(line->highestImpedance)
                  << localNumber(line->delay * 1e12 * units.runInMetres(), 4, Zeros::Keep)
                  << localNumber(line->attenuation * units.lossPerNeper(), 3, Zeros::Keep)
                  << toQString(listOfNames(row.planes));
        }
        rows.rows << cells;
    }
    if (!sideGrounds) {
        const qsizetype column = rows.columns.indexOf(ImpedancePage::tr("To ground"));
        rows.columns.removeAt(column);
        rows.units.removeAt(column);
        for (QStringList& cells : rows.rows) {
            if (cells.size() > column)
                cells.removeAt(column);
        }
    }
    return rows;
}

QString shownAssumedValue(const Design& design, const Assumption& assumption, const DisplayUnits& units)
{
    const std::vector<AssumptionKind> kinds = assumptionKinds();
    const auto kind = std::ranges::find(kinds, assumption.key, &AssumptionKind::key);
    if (kind == kinds.end())
        return {};
    const std::vector<double> values = assumedValues(design, assumption);
    if (values.size() == 1 && values.front() != 0)
        return localQuantity(values.front(), kind->quantity, units);
    return toQString(assumedText(design, assumption));
}

Artwork impedanceSheet(const ImpedanceTable& table, const QString& title, const DisplayUnits& units, QDate date)
{
    return ReportSheet::artwork(title, [=](QPainter& painter, const QRectF& area) {
        ImpedancePage(painter, table, units).paint(area, title, date);
    });
}

} // namespace lw
