#include "widgets/section/net_names.h"

#include "editing/drive.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace lw {
namespace {

QFont netNameFont(const DrawingStyle& style, bool driven)
{
    QFont font = style.font;
    font.setPixelSize(std::max(1, style.fontSize - 1));
    font.setBold(driven);
    return font;
}

/// Where a name of this size may have its centre, the best first: on the metal, and then over or under it.
QList<QPointF> placesForName(const Conductor& conductor, const Viewport& viewport, QSizeF size)
{
    const QPolygonF outline = viewport.clipped(conductor.outerOutline(), false);
    const QRectF box = outline.boundingRect();
    if (outline.isEmpty())
        return {};
    const double rise = size.height() / 2 + 2;
    QList<double> columns = {box.center().x()};
    if (box.width() > 2 * size.width()) {
        const QList<double> ends = {box.left() + 0.7 * size.width(), box.right() - 0.7 * size.width()};
        // The middle of a wide ground is where the dimensions are.
        columns = conductor.net == groundIndex && conductor.hole.empty() ? ends + columns : columns + ends;
    }
    QList<QPointF> places;
    for (const double x : columns) {
        const QRectF cut =
            outline.intersected(QRectF(x - size.width() / 2, box.top() - 1, size.width(), box.height() + 2))
                .boundingRect();
        if (conductor.hole.empty() && cut.height() > 0.9 * size.height() && box.width() > size.width())
            places << QPointF(x, cut.center().y());
        const QPointF over(x, cut.top() - rise);
        const QPointF under(x, cut.bottom() + rise);
        places << (conductor.hole.empty() && conductor.role == Role::BackMetal &&
                           cut.center().y() > viewport.rectangle.center().y()
                       ? QList{under, over}
                       : QList{over, under});
    }
    return places;
}

} // namespace

std::vector<NetName> layOutNetNames(const Design& design, const Section& section, const Viewport& viewport,
                                    const DrawingStyle& style, const QList<QRectF>& reserved)
{
    const std::vector<std::string> drive = drivenNets(design);
    std::vector<NetName> names;
    QList<QRectF> taken = reserved;
    for (const bool grounds : {false, true}) {
        for (const Conductor& conductor : section.conductors) {
            if (grounds != (conductor.net == groundIndex))
                continue;
            const std::string net =
                grounds ? std::string(groundNet) : section.nets.at(static_cast<std::size_t>(conductor.net));
            NetName name{.driven = std::ranges::count(drive, net) > 0};
            const QFontMetricsF metrics(netNameFont(style, name.driven));
            name.text = metrics.elidedText(toQString(net), Qt::ElideRight, 10 * style.fontSize);
            if (name.driven && drive.size() == 2)
                name.text += net == drive.front() ? QStringLiteral(" (+)") : QStringLiteral(" (−)");
            const QSizeF size(metrics.horizontalAdvance(name.text) + 0.4 * style.fontSize, 1.1 * style.fontSize);
            for (const QPointF centre : placesForName(conductor, viewport, size)) {
                name.place = QRectF(centre - QPointF(size.width(), size.height()) / 2, size);
                if (viewport.rectangle.contains(name.place) &&
                    std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(name.place); })) {
                    taken << name.place;
                    names.push_back(name);
                    break;
                }
            }
        }
    }
    return names;
}

void paintNetName(QPainter& painter, const NetName& name, const DrawingStyle& style)
{
    QColor backing = style.paper;
    backing.setAlphaF(0.75F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backing);
    painter.drawRoundedRect(name.place, 0.2 * style.fontSize, 0.2 * style.fontSize);
    painter.setFont(netNameFont(style, name.driven));
    painter.setPen(name.driven ? mixed(style.strip, style.ink, 0.3) : style.faintInk);
    painter.drawText(name.place, Qt::AlignCenter | Qt::TextDontClip, name.text);
}

std::vector<int> idleNets(const Design& design, const Section& section)
{
    std::vector<int> idle;
    for (int index = 0; const std::string& net : section.nets) {
        if (!design.drive.empty() && std::ranges::count(design.drive, net) == 0)
            idle.push_back(index);
        ++index;
    }
    return idle;
}

} // namespace lw
