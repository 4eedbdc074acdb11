#include "app/studies/studied_parameters.h"

#include "app/document/document.h"
#include "base/error.h"
#include "editing/line_edits.h"
#include "formats/saved_keys.h"
#include "model/parameter_table.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>

namespace lw {
namespace {

/// How far a number is from being one of the design's. Each kind of study takes them up to some point.
enum class Presence { Given, Flaw, Absent, Dependent };

const Parameter* siblingOf(const std::vector<Parameter>& all, const Parameter& entry, Property property)
{
    const auto found = std::ranges::find_if(
        all, [&](const Parameter& other) { return other.part == entry.part && other.property == property; });
    return found != all.end() ? &*found : nullptr;
}

Presence presenceOf(const Design& design, const std::vector<Parameter>& all, const Parameter& entry)
{
    if (entry.property == Property::Position && !entry.named) {
        const Parameter* width = siblingOf(all, entry, Property::Width);
        return width != nullptr && valueOf(design, width->key) == 0 ? Presence::Dependent : Presence::Given;
    }
    const table::Number number = table::numberAt(design, entry.key);
    if (entry.property == Property::MeasuredAt)
        return number.isGiven() ? Presence::Absent : Presence::Dependent;
    if (number.row->rare && !number.isGiven())
        return entry.geometric && entry.whenAbsent == WhenAbsent::Zero ? Presence::Flaw : Presence::Dependent;
    if (number.get() != 0 || (isSigned(entry) && !entry.optional))
        return Presence::Given;
    const bool needsCompanion = entry.property == Property::NoduleRadius || entry.property == Property::NoduleRatio;
    return needsCompanion ? Presence::Dependent : Presence::Absent;
}

std::vector<Parameter> parametersUpTo(const Design& design, Presence furthest)
{
    const std::vector<Parameter> all = everyParameter(design);
    std::vector<Parameter> taken;
    for (const Parameter& entry : all) {
        if (presenceOf(design, all, entry) <= furthest)
            taken.push_back(asLineDimension(entry));
    }
    return taken;
}

/// Its part has gone with it, so only a dimension of the whole design keeps its label. The others go by their keys.
Parameter lostParameter(const Design& design, const std::string& key)
{
    Parameter lost;
    try {
        lost = savedParameter(design, key);
    } catch (const InputError&) {
        return {.key = key, .label = key};
    }
    if (!lost.named)
        lost.label = key;
    else if (lost.property == Property::Variable)
        lost.label = key.substr(key.rfind('.') + 1);
    return {.key = key, .label = asLineDimension(lost).label, .quantity = lost.quantity, .limits = lost.limits};
}

} // namespace

std::vector<Parameter> presentParameters(const Design& design)
{
    return parametersUpTo(design, Presence::Given);
}

std::vector<Parameter> uncertainParameters(const Design& design)
{
    std::vector<Parameter> uncertain = presentParameters(design);
    for (const Parameter& entry : parametersUpTo(design, Presence::Flaw))
        addStudied(uncertain, design, entry.key);
    return uncertain;
}

std::vector<Parameter> sweepableParameters(const Design& design)
{
    return parametersUpTo(design, Presence::Absent);
}

std::vector<Parameter> bulkPermittivities(const Design& design)
{
    const std::vector<Parameter> all = parameters(design);
    std::vector<Parameter> bulk;
    for (const Parameter& entry : all) {
        if (entry.property == Property::Permittivity && valueOf(design, entry.key) > 1 &&
            siblingOf(all, entry, Property::CoatThickness) == nullptr)
            bulk.push_back(entry);
    }
    return bulk;
}

bool hasParameter(const Design& design, const std::string& key)
{
    bool found = false;
    const std::string full = table::canonicalKey(design, key);
    table::inspect(design, {.number = [&](const std::string&, const table::Number&) { found = true; }, .only = full});
    return found;
}

Parameter studiedParameter(const Design& design, const std::string& key)
{
    if (hasParameter(design, key))
        return asLineDimension(parameter(design, key));
    Parameter lost = lostParameter(design, key);
    lost.label = QCoreApplication::translate("Studies", "%1 (missing)").arg(toQString(lost.label)).toStdString();
    return lost;
}

void addStudied(std::vector<Parameter>& listed, const Design& design, const std::string& key)
{
    if (std::ranges::count(listed, key, &Parameter::key) > 0)
        return;
    // What stands in the way of a run is put where it is seen.
    listed.insert(hasParameter(design, key) ? listed.end() : listed.begin(), studiedParameter(design, key));
}

void requireParameters(const Design& design, std::span<const std::string> keys)
{
    for (const std::string& key : keys) {
        if (!hasParameter(design, key))
            throw InputError({},
                             QCoreApplication::translate(
                                 "Studies", "The study uses “%1”, which this design does not have. Change the set-up.")
                                 .arg(toQString(lostParameter(design, key).label))
                                 .toStdString());
    }
}

bool hasDesign(const Document& document, const Design& design, const SolveOptions& options,
               std::span<const std::string> varied)
{
    const auto isTaken = [&](const std::string& key) { return hasParameter(document.design(), key); };
    if (!std::ranges::all_of(varied, isTaken) || document.options() != options)
        return false;
    const auto essentials = [&](Design plain) {
        for (const std::string& key : varied)
            plain = withValue(plain, key, valueOf(design, key));
        // Editing a material's value takes its name away, and a name changes no result.
        table::visit(plain, {.metal = [](const std::string&, Metal& metal) { metal.name.clear(); },
                             .dielectric = [](const std::string&, Dielectric& material) { material.name.clear(); }});
        return plain;
    };
    return essentials(document.design()) == essentials(design);
}

QString adoptValues(Document& document, const Design& found, std::span<const std::string> keys, const QString& action)
{
    try {
        Design adopted = document.design();
        for (const std::string& key : keys)
            adopted = withVariedValue(adopted, parameter(adopted, key), valueOf(found, key));
        document.setDesign(adopted, action);
        return {};
    } catch (const InputError& error) {
        return QCoreApplication::translate("lw::StudyPanel", "This result does not fit the design as it is now. %1")
            .arg(QString::fromUtf8(error.what()));
    }
}

} // namespace lw
