#include "exports/export_notes.h"

#include "formats/files.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "solve/method_choice.h"

#include <algorithm>
#include <array>
#include <utility>

namespace lw {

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

std::vector<std::string> exportCautions(const LineMatrices& line)
{
    std::vector<std::string> reasons;
    for (const Caution& caution : line.cautions) {
        if (std::ranges::find(reasons, caution.reason) == reasons.end())
            reasons.push_back(caution.reason);
    }
    return reasons;
}

std::vector<std::string> exportNotes(const LineMatrices& line, double length)
{
    const Design& design = line.design;
    std::vector<std::string> notes = {"Linewright " LINEWRIGHT_VERSION,
                                      "method = " + std::string(usesFiniteElements(design, line.options)
                                                                    ? "finite elements"
                                                                    : name(line.options.method))};
    if (line.options.eii)
        notes.push_back("eii = " + std::string(name(*line.options.eii)));
    if (design.correction != Correction::None)
        notes.emplace_back(design.correction == Correction::FullWave ? "dispersion = full-wave"
                                                                     : "dispersion = formulas");
    notes.push_back("length = " + formatQuantity(length, Quantity::Length));
    if (design.preset)
        notes.push_back("line.type = " + std::string(design.preset->name()));
    for (const Parameter& entry : parameters(design)) {
        if (const double value = valueOf(design, entry.key); value != 0)
            notes.push_back(entry.key + " = " + formatQuantity(value, entry.quantity));
    }
    for (std::size_t net = 0; net < line.nets.size(); ++net)
        notes.push_back("net " + std::to_string(net + 1) + " = " + line.nets[net]);
    for (const std::string& note : line.notes)
        notes.push_back("note: " + note);
    for (const std::string& reason : exportCautions(line))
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

} // namespace lw
