#pragma once

#include "widgets/plots/plot_style.h"
#include "widgets/report/report_tables.h"

#include <QCoreApplication>
#include <QDate>
#include <QRectF>

class QPainter;

namespace lw {

/// An A4 page that is filled with blocks from the top down. What the report and the impedance table have in common.
class ReportSheet {
    Q_DECLARE_TR_FUNCTIONS(lw::ReportSheet)

public:
    /// `paint` gets a painter of its own, and the area inside the margins.
    static Artwork artwork(const QString& title, const std::function<void(QPainter&, const QRectF&)>& paint);

protected:
    static constexpr int bodySize = 10;
    static constexpr double tableRow = 14;
    static constexpr double headingRow = 19;
    static constexpr double blockGap = 10;
    static constexpr double titleBlock = 50;

    explicit ReportSheet(QPainter& painter) : m_painter(painter) {}

    static double tableHeight(const ReportTable& table);
    static double paragraphHeight(const QString& text, QSizeF page);

    /// Sets the page smaller until `spareHeight`, given its size, is not negative. Returns that height.
    double fit(const QRectF& area, const std::function<double(QSizeF)>& spareHeight);
    /// The next block.
    QRectF take(double height);

    void write(const QRectF& box, const QString& text, int flags, const QFont& font, double tone = 1);
    void rule(const QRectF& box, double y, const QColor& colour, double width);
    void paintTitle(const QRectF& box, const QString& title, const QString& subtitle, QDate date);
    void paintHeading(const QRectF& box, const QString& text);
    void paintTable(const QRectF& box, const ReportTable& table);

    QPainter& m_painter;
    PlotStyle m_style;
    QRectF m_rest;
};

} // namespace lw
