#include "io/export_notes.h"

#include "io/files.h"
#include "model/line_type.h"
#include "model/parameters.h"

#include <algorithm>
#include <array>
#include <utility>

namespace linewright {

namespace {

std::string inAscii(std::string_view text)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 16> spellings = {{
        {"µ", "u"},
        {"μ", "u"},
        {"Ω", "ohm"},
        {"°", " deg"},
        {"±", "+/-"},
        {"ε", "eps"},
        {"λ", "lambda"},
        {"\u00A0", " "},
        {"–", "-"},
        {"ä", "ae"},
        {"ö", "oe"},
        {"ü", "ue"},
        {"Ä", "Ae"},
        {"Ö", "Oe"},
        {"Ü", "Ue"},
        {"ß", "ss"},
    }};
    std::string plain;
    while (!text.empty()) {
        const auto* const known =
            std::ranges::find_if(spellings, [&](const auto& entry) { return text.starts_with(entry.first); });
        const auto byte = static_cast<unsigned char>(text.front());
        if (known != spellings.end())
            plain += known->second;
        else if (byte < 0x80U)
            plain += text.front();
        else if (byte >= 0xC0U)
            plain += '?';
        text.remove_prefix(known != spellings.end() ? known->first.size() : 1);
    }
    // Some simulators join the next line to one that ends in a backslash.
    std::ranges::replace(plain, '\\', '/');
    return plain;
}

} // namespace

std::vector<std::string> exportCaveats(const LineModes& modes)
{
    std::vector<Caveat> caveats = modes.first.caveats;
    if (modes.even)
        std::ranges::copy(modes.even->caveats, std::back_inserter(caveats));
    std::vector<std::string> reasons;
    for (const Caveat& caveat : caveats) {
        if (std::ranges::find(reasons, caveat.reason) == reasons.end())
            reasons.push_back(caveat.reason);
    }
    return reasons;
}

std::vector<std::string> exportNotes(const LineModes& modes, double length)
{
    const Design& design = modes.first.design;
    std::vector<std::string> notes = {"Linewright " LINEWRIGHT_VERSION,
                                      "method = " + std::string(name(modes.first.options.method)),
                                      "length = " + formatQuantity(length, Quantity::Length),
                                      "line.type = " + std::string(lineType(design.line.kind).name)};
    if (const std::optional<Eii> eii = modes.first.options.eii)
        notes.insert(notes.begin() + 2, "eii = " + std::string(name(*eii)));
    for (const Parameter& entry : parameters(design)) {
        if (const double value = valueOf(design, entry.key); value != 0)
            notes.push_back(entry.key + " = " + formatQuantity(value, entry.quantity));
    }
    for (const std::string& note : modes.first.notes)
        notes.push_back("note: " + note);
    for (const std::string& reason : exportCaveats(modes))
        notes.push_back("warning: " + reason);
    return notes;
}

std::string commentLines(std::span<const std::string> notes, char marker)
{
    std::string text;
    for (const std::string& note : notes)
        text += std::string{marker, ' '} + inAscii(singleLine(note)) + '\n';
    return text;
}

} // namespace linewright
