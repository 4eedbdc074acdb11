#include "app/studies/pinning.h"

#include "formats/document_file.h"
#include "widgets/plots/design_description.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace lw {

namespace {

using PinFacts = std::vector<DesignFact>;

bool statesAlike(const PinFacts& facts, const DesignFact& fact)
{
    const auto same = std::ranges::find(facts, fact.key, &DesignFact::key);
    return same != facts.end() && same->text == fact.text;
}

/// The facts that tell a design from the others. If one is enough, a second that differs joins it, since a held
/// impedance moves two dimensions at once.
QString distinguishingName(const PinFacts& own, const std::vector<PinFacts>& all)
{
    constexpr std::size_t mostFacts = 3;
    std::vector<const PinFacts*> kin;
    for (const PinFacts& other : all) {
        if (&other != &own && statesAlike(other, own.front()))
            kin.push_back(&other);
    }
    std::vector<const DesignFact*> chosen;
    std::vector<const PinFacts*> alike = kin;
    for (const DesignFact& fact : own) {
        const auto differs = [&](const PinFacts* other) { return !statesAlike(*other, fact); };
        if (chosen.size() < mostFacts && std::erase_if(alike, differs) > 0)
            chosen.push_back(&fact);
    }
    for (const DesignFact& fact : own) {
        const auto differs = [&](const PinFacts* other) { return !statesAlike(*other, fact); };
        if (chosen.size() == 1 && chosen.front() != &fact && !fact.derived && std::ranges::any_of(kin, differs))
            chosen.push_back(&fact);
    }
    std::ranges::sort(chosen);

    QStringList texts;
    if (chosen.empty() || kin.size() + 1 < all.size())
        texts << own.front().text;
    for (const DesignFact* fact : chosen)
        texts << fact->text;
    return texts.join(QStringLiteral(", "));
}

std::vector<std::string> distinguishingNames(const std::vector<Pin>& pins, const DisplayUnits& units)
{
    std::vector<PinFacts> all;
    all.reserve(pins.size());
    for (const Pin& pin : pins)
        all.push_back(designFacts(pin.design, units));
    std::vector<std::string> names;
    names.reserve(pins.size());
    for (const PinFacts& own : all)
        names.push_back(distinguishingName(own, all).toStdString());
    return names;
}

/// Whether a name is made of the design's own facts, in any units, and so was not chosen by the user.
bool hasAutomaticName(const Pin& pin, DisplayUnits units)
{
    const QStringList parts = QString::fromStdString(pin.name).split(QStringLiteral(", "));
    return std::ranges::any_of(lengthUnits, [&](LengthUnit unit) {
        units.length = unit;
        QStringList known;
        for (const DesignFact& fact : designFacts(pin.design, units))
            known << fact.text.split(QStringLiteral(", "));
        return std::ranges::all_of(parts, [&](const QString& part) { return known.contains(part); });
    });
}

} // namespace

bool canPin(const Document& document, const Design& design)
{
    return document.pins().size() < mostPins && std::ranges::count(document.pins(), design, &Pin::design) == 0;
}

bool pinDesign(Document& document, const Design& design, const QString& name)
{
    if (!canPin(document, design))
        return false;
    std::vector<Pin> pins = document.pins();
    pins.push_back({{}, design});
    std::vector<std::string> names = distinguishingNames(pins, document.units());
    if (!name.isEmpty())
        names.back() = name.toStdString();
    for (Pin& pin : pins) {
        if (hasAutomaticName(pin, document.units()))
            pin.name.clear();
    }
    for (std::size_t index = 0; index < pins.size(); ++index) {
        if (!pins[index].name.empty())
            continue;
        std::string unique = names[index];
        for (int copy = 2; std::ranges::count(pins, unique, &Pin::name) > 0; ++copy)
            unique = names[index] + ' ' + std::to_string(copy);
        pins[index].name = unique;
    }
    document.setPins(pins, QCoreApplication::translate("Studies", "Pin design"));
    return true;
}

bool pinDesign(Document& document)
{
    return pinDesign(document, document.design());
}

} // namespace lw
