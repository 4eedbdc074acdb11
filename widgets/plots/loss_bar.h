#pragma once

#include "analysis/result.h"
#include "widgets/common/display_units.h"

#include <QWidget>

namespace linewright {

class PlotStyle;

/// The attenuation at one frequency as a bar of its parts, over a line that names each with its share.
class LossBar : public QWidget {
    Q_OBJECT

public:
    explicit LossBar(QWidget* parent = nullptr);

    void setLoss(const LossShares& loss, LineKind kind);
    void clear();
    void setUnits(const DisplayUnits& units) { m_units = units; }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    LossShares m_loss;
    LineKind m_kind = LineKind::Microstrip;
    DisplayUnits m_units;
};

/// In the painter's font. The bar takes what height the line of text leaves.
void paintLossBar(QPainter& painter, const QRectF& rectangle, const LossShares& loss, LineKind kind,
                  const PlotStyle& style);

} // namespace linewright
