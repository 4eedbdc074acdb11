#pragma once

#include "solve/result.h"
#include "widgets/common/display_units.h"

#include <QWidget>

#include <vector>

namespace lw {

class PlotStyle;

struct LossSlice {
    QString name = {};
    double attenuation = 0; ///< Np/m.
    int colour = 0;         ///< Below zero for the sum of the smallest.
};

/// The parts that lose anything: by their roles, or conductor by conductor and dielectric by dielectric.
std::vector<LossSlice> lossSlices(const LossShares& loss, const Design& design, const DisplayUnits& units);
std::vector<LossSlice> lossSlices(const LossBudget& budget);

/// The attenuation at one frequency as a bar of its parts, over a line that names each with its share.
class LossBar : public QWidget {
    Q_OBJECT

public:
    explicit LossBar(QWidget* parent = nullptr);

    void setLoss(const LossShares& loss, const Design& design);
    void clear();
    void setUnits(const DisplayUnits& units);
    [[nodiscard]] std::vector<LossSlice> slices() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    LossShares m_loss;
    Design m_design;
    DisplayUnits m_units;
};

/// In the painter's font, with `rows` lines of text under the bar. The smallest parts become one if they must.
void paintLossBar(QPainter& painter, const QRectF& rectangle, std::vector<LossSlice> slices, const PlotStyle& style,
                  int rows = 1);

} // namespace lw
