#include "io/words.h"

#include "model/error.h"
#include "model/text.h"

#include <cmath>

namespace linewright {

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

} // namespace linewright
