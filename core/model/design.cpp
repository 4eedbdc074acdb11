#include "model/design.h"

#include <cmath>

namespace lw {

double totalThickness(const std::vector<Layer>& layers)
{
    double total = 0;
    for (const Layer& layer : layers)
        total += layer.thickness;
    return total;
}

std::vector<double> FrequencyRange::values() const
{
    std::vector<double> values{start};
    const double decades = std::log10(stop / start);
    for (int i = 1; i < points; ++i)
        values.push_back(i == points - 1 ? stop : start * std::pow(10.0, decades * i / (points - 1)));
    return values;
}

} // namespace lw
