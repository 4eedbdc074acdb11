#pragma once

#include "model/section.h"
#include "widgets/section/dimension_layout.h"

class QPainter;

namespace lw {

struct NetName {
    QString text = {};
    QRectF place = {};
    bool driven = false;
};

/// A name by each conductor in view, wherever there is room for one. A driven pair's have their signs.
std::vector<NetName> layOutNetNames(const Design& design, const Section& section, const Viewport& viewport,
                                    const DrawingStyle& style, const QList<QRectF>& reserved);
void paintNetName(QPainter& painter, const NetName& name, const DrawingStyle& style);

/// The nets that the drive leaves out, by their places in the section's list.
std::vector<int> idleNets(const Design& design, const Section& section);

} // namespace lw
