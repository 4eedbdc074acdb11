#pragma once

#include "base/geometry.h"

#include <vector>

namespace lw {

/// The size that elements should have anywhere: small at each corner, and growing with the distance from it.
class SizeField {
public:
    /// Along a ray from a corner, each element is exp(`growth`) times as long as the one before.
    explicit SizeField(double growth) : m_growth(growth) {}

    struct Source {
        Point point = {};
        double size = 0;
    };

    /// Corners that a finer neighbour makes needless are dropped.
    void setCorners(std::vector<Source> corners);

    /// Keeps elements under `size` within `reach` of `centre` in x and y, and lets them grow by `growth` beyond: for
    /// waves.
    void setCeiling(Point centre, Point reach, double size, double growth);

    [[nodiscard]] double at(Point point) const;
    [[nodiscard]] double growth() const { return m_growth; }

private:
    double m_growth;
    std::vector<Source> m_corners; ///< From left to right.
    Source m_ceiling;
    Point m_ceilingReach;
    double m_ceilingGrowth = 0;
};

} // namespace lw
