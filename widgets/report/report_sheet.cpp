#include "widgets/report/report_sheet.h"

#include "widgets/plots/axis_text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace lw {
namespace {

constexpr QSizeF a4Page(210 * 96 / 25.4, 297 * 96 / 25.4);
constexpr QMarginsF reportMargins(52, 42, 46, 38);

/// Numbers always get their width. Where room is short, the first column gives way.
std::vector<double> columnWidths(const ReportTable& table, double width, int fontSize)
{
    const QFontMetricsF metrics(printFont(fontSize, !table.boldRows.isEmpty()));
    std::vector<double> widths(std::size_t(table.rows.first().size()));
    for (const QStringList& row : table.rows + QList<QStringList>{table.columns, table.units}) {
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[std::size_t(i)] = std::max(widths[std::size_t(i)], metrics.horizontalAdvance(row[i]) + 8);
    }
    const double spare = width - std::reduce(widths.begin(), widths.end());
    for (double& column : widths)
        column += std::max(spare, 0.0) / double(widths.size());
    widths.front() += std::min(spare, 0.0);
    return widths;
}

} // namespace

Artwork ReportSheet::artwork(const QString& title, const std::function<void(QPainter&, const QRectF&)>& paint)
{
    return {.title = title, .size = a4Page, .paint = [paint](QPainter& painter, const QRectF& page) {
                painter.save();
                paint(painter, page.marginsRemoved(reportMargins));
                painter.restore();
            }};
}

double ReportSheet::tableHeight(const ReportTable& table)
{
    const qsizetype lines = table.rows.size() + (table.columns.isEmpty() ? 0 : 1) + (table.units.isEmpty() ? 0 : 1);
    return (table.heading.isEmpty() ? 0 : headingRow) + double(lines) * tableRow;
}

double ReportSheet::paragraphHeight(const QString& text, QSizeF page)
{
    return QFontMetricsF(printFont(bodySize)).boundingRect(QRectF({}, page), Qt::TextWordWrap, text).height();
}

double ReportSheet::fit(const QRectF& area, const std::function<double(QSizeF)>& spareHeight)
{
    QSizeF size = area.size();
    while (spareHeight(size) < 0)
        size *= 1.02;
    m_painter.translate(area.topLeft());
    m_painter.scale(area.width() / size.width(), area.width() / size.width());
    m_rest = QRectF({}, size);
    return spareHeight(size);
}

QRectF ReportSheet::take(double height)
{
    const QRectF block(m_rest.topLeft(), QSizeF(m_rest.width(), height));
    m_rest.setTop(block.bottom() + blockGap);
    return block;
}

void ReportSheet::write(const QRectF& box, const QString& text, int flags, const QFont& font, double tone)
{
    m_painter.setFont(font);
    m_painter.setPen(m_style.tone(tone));
    m_painter.drawText(box, flags | Qt::TextDontClip,
                       (flags & Qt::TextWordWrap) != 0
                           ? text
                           : QFontMetricsF(font).elidedText(printableText(text), Qt::ElideRight, box.width() + 1));
}

void ReportSheet::rule(const QRectF& box, double y, const QColor& colour, double width)
{
    m_painter.fillRect(QRectF(box.left(), y - width, box.width(), width), colour);
}

void ReportSheet::paintHeading(const QRectF& box, const QString& text)
{
    write(box, text, Qt::AlignTop, printFont(bodySize + 2, true));
    rule(box, box.top() + headingRow - 2, m_style.tone(0.55), 0.7);
}

void ReportSheet::paintTitle(const QRectF& box, const QString& title, const QString& subtitle, QDate date)
{
    write(box, title, Qt::AlignTop, printFont(21, true));
    const QRectF line = box.adjusted(0, 0, 0, -6);
    write(line, subtitle, Qt::AlignBottom, printFont(bodySize + 2), 0.75);
    write(line, tr("Linewright %1, %2").arg(QStringLiteral(LINEWRIGHT_VERSION), date.toString(Qt::ISODate)),
          Qt::AlignBottom | Qt::AlignRight, printFont(bodySize), 0.65);
    rule(box, box.bottom(), m_style.colour(0), 1.6);
}

void ReportSheet::paintTable(const QRectF& box, const ReportTable& table)
{
    double top = box.top();
    if (!table.heading.isEmpty()) {
        paintHeading(box, table.heading);
        top += headingRow;
    }
    const std::vector<double> widths = columnWidths(table, box.width(), bodySize);
    const auto paintRow = [&](const QStringList& cells, bool bold, double tone) {
        QRectF cell(box.left(), top, 0, tableRow);
        for (qsizetype i = 0; i < cells.size(); ++i) {
            cell = QRectF(cell.right(), top, widths[std::size_t(i)], tableRow);
            write(cell, cells[i], Qt::AlignVCenter | (i == 0 ? Qt::AlignLeft : Qt::AlignRight),
                  printFont(bodySize, bold), tone);
        }
        top += cells.isEmpty() ? 0 : tableRow;
    };
    paintRow(table.columns, false, 0.68);
    paintRow(table.units, false, 0.68);
    for (int i = 0; i < table.rows.size(); ++i) {
        if (i > 0 || !table.columns.isEmpty())
            rule(box, top, m_style.tone(0.13), 0.5);
        paintRow(table.rows[i], table.boldRows.contains(i), 1);
    }
}

} // namespace lw
