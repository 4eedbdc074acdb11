#include "import/stated_stack.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "formats/files.h"
#include "formats/text_scan.h"

#include <algorithm>

namespace lw {

void StatedStack::add(StatedLayer layer)
{
    if (layers.size() == mostStatedLayers)
        refuseTooManyLayers();
    // A large file is not decoded as a whole, so its names are decoded here.
    for (std::string* text : {&layer.name, &layer.alias, &layer.material})
        *text = trimmed(singleLine(decodeText(singleLine(*text), {})));
    layers.push_back(std::move(layer));
}

double statedNumber(std::string_view text, const std::string& field)
{
    if (const std::optional<double> number = scanNumber(trimmed(text)))
        return *number;
    throw InputError(field, translate("core", "“%1” is not a number.").arg(excerpt(text)));
}

double statedLength(std::string_view text, std::string_view unit, const std::string& field)
{
    // Programs do not group thousands, so a comma is a decimal one.
    std::string plain(text);
    std::ranges::replace(plain, ',', '.');
    return parseQuantity(plain, Quantity::MetalThickness, field, {.defaultUnit = unit});
}

void refuseTruncated()
{
    throw InputError("", translate("core", "The file ends too soon: it is truncated or incomplete."));
}

void refuseDeepNesting()
{
    throw InputError("",
                     translate("core", "The file is nested deeper than the limit of %1 levels.").arg(limits::nesting));
}

void refuseTooManyLayers()
{
    throw InputError("", translate("core", "The stack-up has more than the limit of %1 layers.")
                             .arg(static_cast<double>(mostStatedLayers)));
}

} // namespace lw
