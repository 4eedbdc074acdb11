#include "app/document/usual_choices.h"

#include "editing/drive.h"
#include "widgets/common/energy_words.h"
#include "widgets/forms/hold_panel.h"

#include <algorithm>

namespace lw {
namespace {

/// The width of a free section's first driven trace, or the variable that it equals. Empty if there is none.
std::string drivenWidthKey(const Design& design)
{
    const std::vector<std::string> drive = !design.preset ? drivenNets(design) : std::vector<std::string>();
    for (std::size_t index = 0; !drive.empty() && index < design.traces.size(); ++index) {
        if (design.traces[index].net != drive.front())
            continue;
        const std::string key = "traces." + std::to_string(index) + ".width";
        const auto formula = design.formulas.find(key);
        return formula != design.formulas.end() ? "variables." + formula->second : key;
    }
    return {};
}

} // namespace

Technology likelyTechnology(const Design& design)
{
    constexpr double thinnestFoil = 8.5e-6;
    const auto isFoil = [](const StackLayer& layer) { return layer.metal && layer.thickness >= thinnestFoil; };
    const bool board = std::ranges::any_of(design.stack, isFoil) && (!design.preset || design.shapes.empty());
    return board ? Technology::Board : Technology::Wafer;
}

DocumentContent withDrives(DocumentContent content)
{
    content.design = withUsableDrive(std::move(content.design));
    for (Pin& pin : content.pins)
        pin.design = withUsableDrive(std::move(pin.design));
    return content;
}

DesignTarget targetInUse(const DocumentContent& content)
{
    // The lossless impedance leaves out kinetic inductance, which can be most of L.
    DesignTarget target = content.target.value_or(
        DesignTarget{.ohms = content.design.isPair() ? 100.0 : 50.0, .lossless = !hasSuperconductor(content.design)});
    std::vector<Parameter> all = parameters(content.design);
    std::erase_if(all, [&](const Parameter& parameter) { return !canMeetTarget(content.design, parameter); });
    // A line's dimensions keep their names when it becomes a free section.
    const std::string name = target.key.substr(target.key.find('.') + 1);
    for (const std::string& key :
         {target.key, "variables." + name, "line." + name, std::string("line.gap"), std::string("line.width"),
          std::string("variables.gap"), drivenWidthKey(content.design), std::string("variables.width"),
          std::string("variables.w")}) {
        if (std::ranges::count(all, key, &Parameter::key) > 0) {
            target.key = key;
            return target;
        }
    }
    auto chosen = std::ranges::find_if(all, [](const Parameter& other) { return other.key.ends_with(".width"); });
    if (chosen == all.end())
        chosen = all.begin();
    target.key = chosen != all.end() ? chosen->key : std::string();
    target.hold = target.hold && !target.key.empty();
    return target;
}

} // namespace lw
