#include "widgets/plots/design_description.h"

#include "model/parameters.h"
#include "model/preset.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace lw {
namespace {

struct DesignText {
    Q_DECLARE_TR_FUNCTIONS(lw::DesignText)
};

/// A design is known by its named dimensions, by the sizes of its other parts, and by where its nets lie.
bool leadsCaption(const Design& design, const Parameter& each)
{
    if (followsFormula(design, each.key))
        return false;
    switch (each.property) {
    case Property::Permittivity:
    case Property::LossTangent:
    case Property::Roughness:
    case Property::TopRoughness:
    case Property::Width:
    case Property::Diameter:
    case Property::MetalThickness:
    case Property::LayerThickness:
    case Property::CoatThickness:
    case Property::CoatThicknessOnMetal:
    case Property::PlatingThickness:
        return true;
    case Property::Position:
        return each.named || (design.nets().size() > 1 && valueOf(design, each.key) != 0);
    default:
        return each.named;
    }
}

QString correctionName(Correction correction)
{
    switch (correction) {
    case Correction::FullWave:
        return DesignText::tr("Full-wave");
    case Correction::Formulas:
        return DesignText::tr("Dispersion formulas");
    case Correction::None:
        break;
    }
    return DesignText::tr("Quasi-static");
}

} // namespace

QString designTypeName(const Design& design)
{
    if (!design.preset) {
        QStringList nets;
        for (const std::string& net : design.drive)
            nets << toQString(net);
        return nets.size() == 2   ? DesignText::tr("Free section (pair %1 and %2)").arg(nets[0], nets[1])
               : nets.size() == 1 ? DesignText::tr("Free section (net %1)").arg(nets[0])
                                  : DesignText::tr("Free section");
    }
    const QString type = toQString(design.preset->title());
    return design.isPair() ? DesignText::tr("%1 pair").arg(type) : type;
}

std::vector<DesignFact> designFacts(const Design& design, const DisplayUnits& units)
{
    std::vector<DesignFact> facts = {{"type", designTypeName(design)}};
    for (const Parameter& each : parameters(design)) {
        const double value = valueOf(design, each.key);
        if (value != 0 || (isSigned(each) && !each.optional))
            facts.push_back(
                {each.key,
                 DesignText::tr("%1 %2").arg(shownFullLabel(each, units), localQuantity(value, each.quantity, units)),
                 leadsCaption(design, each), followsFormula(design, each.key)});
    }
    facts.push_back({"dispersion", correctionName(design.correction)});
    facts.push_back({"frequencies", DesignText::tr("%1 to %2")
                                        .arg(localQuantity(design.frequencies.start, Quantity::Frequency),
                                             localQuantity(design.frequencies.stop, Quantity::Frequency))});
    std::stable_partition(facts.begin(), facts.end(), [](const DesignFact& fact) { return !fact.derived; });
    return facts;
}

QString describeDesign(const Design& design, const DisplayUnits& units)
{
    constexpr qsizetype mostFacts = 20;
    QStringList texts;
    for (const DesignFact& fact : designFacts(design, units)) {
        if (fact.leading)
            texts << fact.text;
    }
    if (texts.size() > mostFacts)
        texts = texts.first(mostFacts) << QStringLiteral("…");
    return DesignText::tr("%1. %2").arg(designTypeName(design), texts.join(QStringLiteral("; ")));
}

} // namespace lw
