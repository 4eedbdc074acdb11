#include "app/document/usual_choices.h"

#include "editing/drawn_value.h"
#include "editing/drive.h"
#include "editing/line_edits.h"
#include "studies/outputs.h"
#include "widgets/common/energy_words.h"
#include "widgets/forms/hold_panel.h"

#include <algorithm>

namespace lw {
namespace {

/// The width of the first driven trace, or the variable that it equals. Empty if there is none.
std::string drivenWidthKey(const Design& design)
{
    const std::vector<std::string> drive = drivenNets(design);
    for (std::size_t index = 0; !drive.empty() && index < design.traces.size(); ++index) {
        if (design.traces[index].net != drive.front())
            continue;
        const std::string key = Part{PartKind::Trace, index}.key("width");
        const std::string formula = formulaAt(design, key);
        return formula.empty() ? key : variableKey(formula);
    }
    return {};
}

} // namespace

Technology likelyTechnology(const Design& design)
{
    constexpr double thinnestFoil = 8.5e-6;
    const auto isFoil = [](const StackLayer& layer) { return layer.metal && layer.thickness >= thinnestFoil; };
    const bool board = std::ranges::any_of(design.stack, isFoil) && !dimensionWith(design, Property::GrooveDistance);
    return board ? Technology::Board : Technology::Wafer;
}

DocumentContent withDrives(DocumentContent content)
{
    content.design = withUsableDrive(std::move(content.design));
    for (Pin& pin : content.pins)
        pin.design = withUsableDrive(std::move(pin.design));
    return content;
}

double usualImpedance(const Design& design)
{
    return DesignTarget().ohms * impedanceFactor(impedanceKind(design, PairMode::Odd));
}

DesignTarget targetInUse(const DocumentContent& content)
{
    // The lossless impedance leaves out kinetic inductance, which can be most of L.
    DesignTarget target = content.target.value_or(
        DesignTarget{.ohms = usualImpedance(content.design), .lossless = !hasSuperconductor(content.design)});
    std::vector<Parameter> all = parameters(content.design);
    std::erase_if(all, [&](const Parameter& parameter) { return !canMeetTarget(content.design, parameter); });
    // A named dimension is the same one with a preset or without.
    for (const std::string& key :
         {target.key, std::string("gap"), drivenWidthKey(content.design), std::string("width"), std::string("w")}) {
        if (const std::string full = table::canonicalKey(content.design, key);
            std::ranges::count(all, full, &Parameter::key) > 0) {
            target.key = full;
            return target;
        }
    }
    auto chosen = std::ranges::find(all, Property::Width, &Parameter::property);
    if (chosen == all.end())
        chosen = all.begin();
    target.key = chosen != all.end() ? chosen->key : std::string();
    target.hold = target.hold && !target.key.empty();
    return target;
}

} // namespace lw
