#include "widgets/common/energy_words.h"

#include "model/parameter_table.h"
#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

struct EnergyText {
    Q_DECLARE_TR_FUNCTIONS(lw::EnergyText)
};

} // namespace

bool hasSuperconductor(const Design& design)
{
    bool found = false;
    table::inspect(design, {.metal = [&](const std::string& /*key*/, const Metal& metal) {
                       found = found || metal.penetrationDepth > 0 ||
                               std::ranges::any_of(metal.plating,
                                                   [](const Plating& layer) { return layer.penetrationDepth > 0; });
                   }});
    return found;
}

QString localQualityFactor(const LinePoint& point)
{
    // Beyond this, α is rounding.
    constexpr double largest = 1e12;
    const double quality = point.propagation.imag() / (2 * std::abs(point.attenuation()));
    return quality > largest ? QStringLiteral("∞") : localNumber(quality, 3);
}

QString energySentence(const LossBudget& budget)
{
    QStringList shares;
    for (const LossBudget::Part& part : budget.dielectrics) {
        if (part.energyShare > 0)
            shares << EnergyText::tr("%1 %2").arg(toQString(part.label), localPercent(part.energyShare, 3));
    }
    QStringList sentences;
    if (budget.kineticShare > 0)
        sentences << EnergyText::tr("Kinetic share of L: %1.").arg(localPercent(budget.kineticShare, 3));
    sentences << EnergyText::tr("Electric energy: %1.").arg(shares.join(QStringLiteral(", ")));
    return sentences.join(u' ');
}

} // namespace lw
