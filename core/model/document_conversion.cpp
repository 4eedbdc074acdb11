#include "model/document_conversion.h"

#include "model/conversion.h"
#include "model/parameter_table.h"

#include <algorithm>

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

/// Found by trial: the one number of the free section, not itself a formula, that follows this number of the line.
std::optional<std::string> followingKey(const Design& line, const Design& free, const std::string& key)
{
    const double value = valueOf(line, key);
    const std::map<std::string, double> before = numbersByKey(free);
    const std::map<std::string, double> after =
        numbersByKey(toFreeSection(withValue(line, key, value != 0 ? value * (1 - 1e-12) : 1e-12)));
    std::vector<std::string> moved;
    for (const auto& [each, number] : after) {
        if (!before.contains(each))
            return {};
        if (number != before.at(each) && !free.free->formulas.contains(each))
            moved.push_back(each);
    }
    return moved.size() == 1 ? std::optional(moved.front()) : std::nullopt;
}

std::optional<std::string> convertedKey(const Design& line, const Design& free, const std::string& given)
{
    const std::string key = table::canonicalKey(line, given);
    if (!numbersByKey(line).contains(key))
        return {};
    if (!key.starts_with("line."))
        return followingKey(line, free, key);
    const std::string variable = "variables." + key.substr(key.find('.') + 1);
    return numbersByKey(free).contains(variable) ? std::optional(variable) : std::nullopt;
}

} // namespace

ConvertedDocument convertDocument(const DocumentContent& document)
{
    ConvertedDocument result{document};
    if (document.design.free)
        return result;
    const Design& free = result.document.design = toFreeSection(document.design);
    validate(free);

    const auto carry = [&](std::string& key) {
        if (const std::optional<std::string> converted = convertedKey(document.design, free, key))
            key = *converted;
        else if (std::ranges::find(result.strandedKeys, key) == result.strandedKeys.end())
            result.strandedKeys.push_back(key);
    };
    if (auto& target = result.document.target; target && !target->key.empty())
        carry(target->key);
    Studies& studies = result.document.studies;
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
    return result;
}

} // namespace lw
