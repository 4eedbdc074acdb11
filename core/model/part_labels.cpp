#include "model/part_labels.h"

#include "base/text.h"
#include "model/preset.h"

#include <algorithm>
#include <charconv>

namespace lw {
namespace {

template <typename Part>
std::string labelWithNet(const Text& pattern, const std::vector<Part>& parts, std::size_t index)
{
    const std::string label = pattern.arg(std::to_string(index + 1));
    return index < parts.size() && !parts[index].net.empty() ? label + " (" + parts[index].net + ')' : label;
}

std::string listedPartLabel(const Design& design, std::string_view list, std::size_t index, std::string_view rest)
{
    if (list == "traces")
        return labelWithNet(translate("core", "Trace %1"), design.traces, index);
    if (list == "shapes")
        return labelWithNet(translate("core", "Shape %1"), design.shapes, index);
    if (list == "vias")
        return translate("core", "Via %1").arg(std::to_string(index + 1));
    if (list != "stack" || index >= design.stack.size())
        return {};
    const StackLayer& layer = design.stack[index];
    if (!layer.metal || !layer.dielectric || (rest != "metal" && rest != "dielectric"))
        return layer.name;
    return (rest == "metal" ? translate("core", "%1, metal") : translate("core", "%1, dielectric")).arg(layer.name);
}

/// Takes the outermost part off the key.
std::string takeOuterLabel(const Design& design, std::string_view& key)
{
    const std::string_view whole = key;
    const std::string_view name = takeKeySegment(key);
    if (name == "cover")
        return translate("core", "Cover");
    if (name == "bottom_cover")
        return translate("core", "Bottom cover");
    if (name == "backing")
        return translate("core", "Backing");
    if (std::string label = design.preset ? design.preset->partLabel(whole) : ""; !label.empty())
        return label;
    const std::size_t index = takeKeyIndex(key);
    if (name == "overcoats")
        return translate("core", "Overcoat %1").arg(std::to_string(index + 1));
    return listedPartLabel(design, name, index, key);
}

} // namespace

std::string partLabel(const Design& design, std::string_view key)
{
    std::string label = takeOuterLabel(design, key);
    while (!key.empty()) {
        const std::string_view name = takeKeySegment(key);
        if (name == "plating")
            label = translate("core", "%1, plating %2").arg(label).arg(std::to_string(takeKeyIndex(key) + 1));
        else if (name == "fills")
            label = translate("core", "%1, fill %2").arg(label).arg(std::to_string(takeKeyIndex(key) + 1));
        else if (name == "points")
            label = translate("core", "%1, corner %2").arg(label).arg(std::to_string(takeKeyIndex(key) + 1));
    }
    return label;
}

std::string itemKey(std::string_view list, std::size_t index)
{
    return std::string(list) + '.' + std::to_string(index);
}

std::string_view takeKeySegment(std::string_view& key)
{
    const std::string_view segment = key.substr(0, key.find('.'));
    key.remove_prefix(std::min(segment.size() + 1, key.size()));
    return segment;
}

std::size_t takeKeyIndex(std::string_view& key)
{
    const std::string_view digits = takeKeySegment(key);
    std::size_t index = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), index);
    return index;
}

} // namespace lw
