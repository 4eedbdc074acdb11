#include "model/key_carrying.h"

#include "model/layout.h"
#include "model/part_labels.h"
#include "model/preset.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lw {
namespace {

std::map<std::string, double> numbersByKey(const Design& design)
{
    std::map<std::string, double> numbers;
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       if (number.own == nullptr || number.isGiven())
                           numbers[key] = number.get();
                   }});
    return numbers;
}

/// Found by trial: the one number of `open`, not itself a formula, that follows this number of its preset.
std::optional<std::string> followingKey(const Design& design, const Design& open, const std::string& key)
{
    const double value = valueOf(design, key);
    const std::map<std::string, double> before = numbersByKey(open);
    const std::map<std::string, double> after =
        numbersByKey(withoutPreset(withValue(design, key, value != 0 ? value * (1 - 1e-12) : 1e-12)));
    std::vector<std::string> moved;
    for (const auto& [each, number] : after) {
        if (!before.contains(each))
            return {};
        if (number != before.at(each) && !open.formulas.contains(each))
            moved.push_back(each);
    }
    return moved.size() == 1 ? std::optional(moved.front()) : std::nullopt;
}

/// A key of the design as it is without its preset.
std::optional<std::string> openKey(const Design& design, const Design& open, const std::string& key)
{
    if (!design.preset)
        return key;
    return parameter(design, key).named ? table::canonicalKey(open, key) : followingKey(design, open, key);
}

/// A layer is known by its name, unless the stack is only being renamed.
std::optional<std::string> renumberedKey(const Design& before, const Design& after, const std::string& key)
{
    std::string_view rest = key;
    if (takeKeySegment(rest) != "stack")
        return key;
    const std::size_t index = layerIndex(after, before.stack[takeKeyIndex(rest)].name);
    if (index < after.stack.size())
        return itemKey("stack", index) + '.' + std::string(rest);
    return before.stack.size() == after.stack.size() ? std::optional(key) : std::nullopt;
}

} // namespace

std::optional<std::string> carriedKey(const Design& before, const Design& after, const std::string& key)
{
    const std::string full = table::canonicalKey(before, key);
    const std::map<std::string, double> known = numbersByKey(after);
    const auto ifKnown = [&](const std::optional<std::string>& found) {
        return found && known.contains(*found) ? found : std::nullopt;
    };
    if (!numbersByKey(before).contains(full) || (before.preset && after.preset))
        return ifKnown(table::canonicalKey(after, key));

    const Design openBefore = withoutPreset(before);
    const Design openAfter = withoutPreset(after);
    std::optional<std::string> carried = openKey(before, openBefore, full);
    carried = carried ? renumberedKey(openBefore, openAfter, *carried) : carried;
    if (!carried || !after.preset)
        return ifKnown(carried);
    for (const auto& [own, value] : known) {
        if (openKey(after, openAfter, own) == carried)
            return own;
    }
    return {};
}

CarriedDocument withEditedDesign(DocumentContent document, const Design& edited)
{
    const Design before = std::exchange(document.design, edited);
    const auto sameName = [](const StackLayer& a, const StackLayer& b) { return a.name == b.name; };
    if (bool(before.preset) == bool(edited.preset) &&
        (before.preset || std::ranges::equal(before.stack, edited.stack, sameName)))
        return {std::move(document)};

    std::vector<std::string> stranded;
    const auto carry = [&](std::string& key) {
        if (const std::optional<std::string> carried = carriedKey(before, edited, key))
            key = *carried;
        else if (carriedKey(before, before, key) && std::ranges::count(stranded, key) == 0)
            stranded.push_back(key);
    };
    if (auto& target = document.target; target && !target->key.empty())
        carry(target->key);
    Studies& studies = document.studies;
    if (studies.sweep)
        carry(studies.sweep->key);
    if (studies.sweep && studies.sweep->hold)
        carry(studies.sweep->hold->key);
    if (studies.leastLoss) {
        for (ParameterBounds& bounds : studies.leastLoss->bounds)
            carry(bounds.key);
    }
    if (studies.tolerances) {
        for (Tolerance& tolerance : studies.tolerances->tolerances)
            carry(tolerance.key);
    }
    return {std::move(document), std::move(stranded)};
}

} // namespace lw
