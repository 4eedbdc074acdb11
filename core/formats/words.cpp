#include "formats/words.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace lw {

std::string matchingForm(std::string_view name)
{
    std::string form;
    for (std::size_t i = 0; i < name.size(); ++i) {
        const char letter = name[i];
        if (name.substr(i).starts_with("\u00A0"))
            ++i;
        else if (letter >= 'A' && letter <= 'Z')
            form += static_cast<char>(letter - 'A' + 'a');
        else if (std::string_view(" \t-_/").find(letter) == std::string_view::npos)
            form += letter;
    }
    return form;
}

int wholeNumber(double value, int lowest, int highest, std::string_view field)
{
    if (value >= lowest && value <= highest && value == std::floor(value))
        return static_cast<int>(value);
    throw InputError(std::string(field), translate("core", "This must be a whole number within the limits of %1 to %2.")
                                             .arg(std::to_string(lowest))
                                             .arg(std::to_string(highest)));
}

std::vector<std::string> splitAt(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::string listOfChoices(std::span<const std::string> choices)
{
    std::string list;
    for (const std::string& choice : choices)
        list += (list.empty() ? "" : ", ") + choice;
    return list;
}

} // namespace lw
