#include "widgets/plots/design_description.h"

#include "model/parameters.h"
#include "presets/line_type.h"
#include "solve/study_support.h"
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

/// A section that has variables is known by those, and any other by its sizes, and where its nets lie.
bool leadsCaption(const Design& design, const Parameter& each)
{
    const std::string& key = each.key;
    if (followsFormula(design, key))
        return false;
    if (!each.geometric)
        return key.ends_with(".permittivity") || key.ends_with(".loss_tangent") || key.ends_with("roughness");
    return !design.free || key.starts_with("variables.") || key.ends_with(".width") || key.ends_with(".thickness") ||
           key.ends_with("diameter") || (key.ends_with(".x") && design.nets().size() > 1);
}

} // namespace

QString designTypeName(const Design& design)
{
    if (design.free) {
        QStringList nets;
        for (const std::string& net : design.drive)
            nets << toQString(net);
        return nets.size() == 2   ? DesignText::tr("Free section (pair %1 and %2)").arg(nets[0], nets[1])
               : nets.size() == 1 ? DesignText::tr("Free section (net %1)").arg(nets[0])
                                  : DesignText::tr("Free section");
    }
    const QString type = toQString(lineType(design.line.kind).label());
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
    facts.push_back({"dispersion", design.fullWave     ? DesignText::tr("Full-wave")
                                   : design.dispersion ? DesignText::tr("Dispersion formulas")
                                                       : DesignText::tr("Quasi-static")});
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
