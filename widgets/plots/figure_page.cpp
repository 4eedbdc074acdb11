// The layout of an exported figure. Its functions are declared in figure_export.h.

#include "widgets/plots/axis_range.h"
#include "widgets/plots/design_description.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/figure_plot.h"
#include "widgets/plots/legend.h"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPainter>
#include <QRegularExpression>

#include <qwt_plot_renderer.h>

#include <algorithm>

namespace lw {
namespace {

constexpr double pageMargin = 14;
constexpr int wrappedText = Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap;

QStringList figureNotes(const Figure& figure)
{
    const Interval x = automaticXRange(figure);
    QStringList notes;
    for (const auto& [name, design, units] : figure.subjects) {
        static const QRegularExpression beforeUnit(QStringLiteral("(?<=\\d) "));
        const QString description = describeDesign(*design, units).replace(beforeUnit, QString(QChar::Nbsp));
        notes << printableText(name.isEmpty()
                                   ? QCoreApplication::translate("Figure", "Design: %1.").arg(description)
                                   : QCoreApplication::translate("Figure", "%1: %2.").arg(name, description));
    }
    for (const ShadedRange& shade : figure.shades) {
        if (!shade.reason.isEmpty() && shade.x.low < x.high && shade.x.high > x.low)
            notes << QCoreApplication::translate("Figure", "Shaded: %1").arg(printableText(shade.reason));
    }
    for (const QString& line : figure.caption.split(u'\n', Qt::SkipEmptyParts))
        notes << printableText(line);
    notes.removeDuplicates();
    return notes;
}

double wrappedHeight(const QString& text, const QFont& font, double width)
{
    constexpr double gap = 5;
    if (text.isEmpty())
        return 0;
    return QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 1e4), wrappedText, text).height() + gap;
}

/// The parts above and below the axes.
class FigureTrim {
public:
    FigureTrim(const QString& title, std::vector<LegendEntry> entries, const QStringList& notes, int fontSize)
        : m_title(printableText(title)), m_entries(std::move(entries)), m_notes(notes.join(u'\n')),
          m_titleFont(printFont(fontSize + 2, true)), m_font(printFont(fontSize)), m_noteFont(printFont(fontSize - 2))
    {
    }

    [[nodiscard]] double height(double width) const
    {
        return wrappedHeight(m_title, m_titleFont, width) + legendHeight(m_entries, m_font, width) +
               wrappedHeight(m_notes, m_noteFont, width);
    }

    /// Returns what is left for the axes.
    [[nodiscard]] QRectF paint(QPainter& painter, QRectF rest) const
    {
        const PlotStyle style;
        painter.save();
        painter.setFont(m_titleFont);
        painter.setPen(style.text());
        painter.drawText(rest, wrappedText, m_title);
        rest.setTop(rest.top() + wrappedHeight(m_title, m_titleFont, rest.width()));

        const double entriesHeight = std::min(legendHeight(m_entries, m_font, rest.width()), rest.height() * 0.75);
        painter.setFont(m_font);
        paintLegend(painter, {rest.topLeft(), QSizeF(rest.width(), entriesHeight)}, m_entries, style);
        rest.setTop(rest.top() + entriesHeight);

        painter.setFont(m_noteFont);
        painter.setPen(style.tone(0.72));
        painter.drawText(rest, Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap, m_notes);
        rest.setBottom(rest.bottom() - wrappedHeight(m_notes, m_noteFont, rest.width()));
        painter.restore();
        return rest;
    }

private:
    QString m_title;
    std::vector<LegendEntry> m_entries;
    QString m_notes;
    QFont m_titleFont;
    QFont m_font;
    QFont m_noteFont;
};

FigureTrim trimOf(const Figure& figure, int fontSize)
{
    return {figure.title, legendEntries(figure), figureNotes(figure), fontSize};
}

/// The legend entries that the figures share, and all their notes.
std::pair<std::vector<LegendEntry>, QStringList> sharedTrim(const std::vector<Figure>& figures)
{
    std::vector<LegendEntry> shared = figures.empty() ? std::vector<LegendEntry>() : legendEntries(figures.front());
    QStringList notes;
    for (const Figure& figure : figures) {
        const std::vector<LegendEntry> own = legendEntries(figure);
        std::erase_if(shared, [&](const LegendEntry& entry) { return std::ranges::find(own, entry) == own.end(); });
        notes << figureNotes(figure);
    }
    notes.removeDuplicates();
    // A sentence that another one only continues says nothing more.
    const QStringList all = notes;
    notes.removeIf([&](const QString& note) {
        return std::ranges::any_of(
            all, [&](const QString& other) { return other.size() > note.size() && other.startsWith(note.chopped(1)); });
    });
    return {shared, notes};
}

/// The axes keep their size, and the page grows with the legend and the notes.
Artwork pageArtwork(const QString& title, QSizeF axes, const FigureTrim& trim, decltype(Artwork::paint) paint)
{
    const QMarginsF margins(pageMargin, pageMargin, pageMargin, pageMargin);
    axes.rheight() += std::ceil(trim.height(axes.width()));
    return {.title = title,
            .size = axes.grownBy(margins),
            .paint = [margins, paint = std::move(paint)](QPainter& painter, const QRectF& page) {
                paint(painter, page.marginsRemoved(margins));
            }};
}

void paintAxesAndData(QPainter& painter, const QRectF& rectangle, Figure figure, const QFont& font)
{
    std::erase_if(figure.curves, [](const Curve& curve) { return curve.weight == CurveWeight::Ghost; });
    const Interval x = automaticXRange(figure);
    const Interval y = automaticYRange(figure, x);
    FigurePlot plot;
    plot.setFigure(std::move(figure));
    plot.setLooks(PlotStyle(), font);
    plot.setRanges(x, y, rectangle.size());

    // The renderer scales by the ratio of the device's resolution to the screen's, which the painter already covers.
    const double xRatio = double(painter.device()->logicalDpiX()) / plot.logicalDpiX();
    const double yRatio = double(painter.device()->logicalDpiY()) / plot.logicalDpiY();
    painter.save();
    painter.scale(1 / xRatio, 1 / yRatio);
    QwtPlotRenderer renderer;
    renderer.setDiscardFlags(QwtPlotRenderer::DiscardBackground | QwtPlotRenderer::DiscardCanvasBackground |
                             QwtPlotRenderer::DiscardCanvasFrame);
    renderer.render(&plot, &painter, QTransform::fromScale(xRatio, yRatio).mapRect(rectangle));
    painter.restore();
}

} // namespace

QFont printFont(int size, bool bold)
{
    QFont font = QGuiApplication::font();
    font.setPixelSize(size);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintFigure(QPainter& painter, const QRectF& rectangle, const Figure& figure, int fontSize)
{
    paintAxesAndData(painter, trimOf(figure, fontSize).paint(painter, rectangle), figure, printFont(fontSize));
}

Artwork figureArtwork(const Figure& figure)
{
    return pageArtwork(figure.title, {692, 370}, trimOf(figure, exportFontSize),
                       [figure](QPainter& painter, const QRectF& area) { paintFigure(painter, area, figure); });
}

void paintFigureGrid(QPainter& painter, const QRectF& rectangle, const std::vector<Figure>& figures, int fontSize)
{
    const auto [shared, notes] = sharedTrim(figures);
    const QRectF area = FigureTrim({}, shared, notes, fontSize).paint(painter, rectangle);
    const int rows = int(figures.size() + 1) / 2;
    const double gap = fontSize / 2.0;
    const QSizeF size((area.width() - gap) / 2, (area.height() - (rows - 1) * gap) / rows);
    for (int i = 0; i < std::ssize(figures); ++i) {
        const Figure& figure = figures[std::size_t(i)];
        std::vector<LegendEntry> own = legendEntries(figure);
        for (const LegendEntry& entry : shared)
            std::erase(own, entry);
        const auto [row, column] = std::div(i, 2);
        const QRectF cell(area.topLeft() + QPointF(column * (size.width() + gap), row * (size.height() + gap)), size);
        const QString title = figure.title == figure.y.label ? QString() : figure.title;
        paintAxesAndData(painter, FigureTrim(title, own, {}, fontSize).paint(painter, cell), figure,
                         printFont(fontSize));
    }
}

Artwork figureGridArtwork(const std::vector<Figure>& figures)
{
    const auto [shared, notes] = sharedTrim(figures);
    return pageArtwork({}, QSizeF(1040, 310 * std::ceil(double(figures.size()) / 2)),
                       FigureTrim({}, shared, notes, exportFontSize),
                       [figures](QPainter& painter, const QRectF& area) { paintFigureGrid(painter, area, figures); });
}

} // namespace lw
