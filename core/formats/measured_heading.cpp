#include "formats/measured_heading.h"

#include "base/constants.h"
#include "base/names.h"
#include "formats/text_scan.h"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace lw {

namespace {

using HeadingWords = std::vector<std::string>;

struct MeasuredKind {
    MeasuredValue value = nullptr;
    std::string_view column = {};
    std::vector<std::string_view> names = {};      ///< In lower case, with nothing between their words.
    std::vector<std::string_view> looseNames = {}; ///< These count only with a whole unit.
    std::map<std::string, double> units = {};
    bool perLength = false;
};

const std::vector<MeasuredKind>& measuredKinds()
{
    static const std::vector<MeasuredKind> kinds = {
        {&MeasuredPoint::frequency,
         "frequency_hz",
         {"frequency", "frequenz", "freq", "f", "频率"},
         {"frequencies", "freqs", "fréquence", "frq", ""},
         {{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}, {"thz", 1e12}}},
        {&MeasuredPoint::effectivePermittivity,
         "eps_eff",
         {"epseff", "epsreff", "ereff", "eeff", "dkeff", "effdk", "keff", "effpermittivity", "effrelativepermittivity",
          "effdielectricconstant", "effpermittivität", "有效介电常数"},
         {"effeps", "effepsr", "effer", "permittivityeff", "relativeeffpermittivity", "effrelpermittivity",
          "effdielconst", "effdielectricconst", "effrelativedielectricconstant", "effdielektrizitätszahl",
          "等效介电常数"},
         {{"", 1}, {"1", 1}}},
        {&MeasuredPoint::attenuation,
         "alpha_db_per_m",
         {"alpha", "α", "attenuationconstant", "attenuation", "atten", "att", "insertionloss", "loss", "dämpfung",
          "衰减"},
         {"losses",
          "il",
          "insloss",
          "lineloss",
          "transmissionloss",
          "attn",
          "attenuationcoefficient",
          "attenuationalpha",
          "regamma",
          "realgamma",
          "gammare",
          "gammareal",
          "reγ",
          "verlust",
          "verluste",
          "einfügedämpfung",
          "dämpfungsbelag",
          "插入损耗",
          "插损",
          "损耗",
          "衰减常数"},
         {{"db", 1 / decibelsPerNeper}, {"mdb", 1e-3 / decibelsPerNeper}, {"np", 1}},
         true},
        {&MeasuredPoint::impedance,
         "z0_re_ohm",
         {"z0re", "rez0", "z0", "zc", "characteristicimpedance", "impedance"},
         {"zo", "zline", "lineimpedance", "charimpedance", "wellenwiderstand", "特性阻抗"},
         {{"", 1}, {"ohm", 1}}},
        {&MeasuredPoint::resistance,
         "r_ohm_per_m",
         {"resistance", "r"},
         {"r'", "r′", "r11", "widerstandsbelag", "电阻"},
         {{"mohm", 1e-3}, {"ohm", 1}, {"kohm", 1e3}},
         true},
        {&MeasuredPoint::inductance,
         "l_h_per_m",
         {"inductance", "l"},
         {"l'", "l′", "l11", "induktivitätsbelag", "电感"},
         {{"h", 1}, {"mh", 1e-3}, {"uh", 1e-6}, {"nh", 1e-9}, {"ph", 1e-12}},
         true},
        {&MeasuredPoint::conductance,
         "g_s_per_m",
         {"conductance", "g"},
         {"g'", "g′", "g11", "ableitungsbelag", "电导"},
         {{"s", 1}, {"ms", 1e-3}, {"us", 1e-6}, {"ns", 1e-9}, {"mho", 1}},
         true},
        {&MeasuredPoint::capacitance,
         "c_f_per_m",
         {"capacitance", "c"},
         {"c'", "c′", "c11", "kapazitätsbelag", "电容"},
         {{"f", 1}, {"uf", 1e-6}, {"nf", 1e-9}, {"pf", 1e-12}, {"ff", 1e-15}, {"af", 1e-18}},
         true},
    };
    return kinds;
}

/// In lower case, with one spelling of each term and unit. A slash is a word of its own.
HeadingWords headingWords(std::string_view text)
{
    // The first are the number of a simulator's port or mode. Its γ is in Np/m, where it gives no unit.
    static const std::vector<std::pair<std::string_view, std::string_view>> spellings = {
        {"(1,1)", " first "},
        {"(1:1)", " first "},
        {"(port1)", " first "},
        {"(p1)", " first "},
        {"(1)", " first "},
        {"re(gamma first ) []", "re gamma np/m"},
        {"\u00A0", " "},
        {"（", " "},
        {"）", " "},
        {"·", " "},
        {"/", " / "},
        {"µ", "u"},
        {"μ", "u"},
        {"\u03A9", "ohm"},
        {"\u2126", "ohm"},
        {"ohms", "ohm"},
        {"inches", "in"},
        {"inch", "in"},
        {"measured", " "},
        {"varepsilon", "eps"},
        {"epsilon", "eps"},
        {"ε", "eps"},
        {"ϵ", "eps"},
        {"effective", "eff"},
        {"effektive", "eff"},
        {"₀", "0"},
        {"ᵣ", "r"},
        {"^-1", " "},
        {"⁻¹", " "},
        {"mathrm", " "},
        {"nepers", "np"},
        {"neper", "np"},
        {"metre", "m"},
        {"meter", "m"},
        {"unitless", " "},
        {"dimensionless", " "}};
    std::string plain = lowerCase(text);
    for (const auto& [from, to] : spellings) {
        for (std::size_t at = plain.find(from); at != std::string::npos; at = plain.find(from, at + to.size()))
            plain.replace(at, from.size(), to);
    }
    std::ranges::replace_if(
        plain, [](char letter) { return std::string_view("_()[]{}.,:#!%-$\\").find(letter) != std::string_view::npos; },
        ' ');
    HeadingWords words;
    const std::vector<std::string_view> all = wordsOf(plain);
    for (std::size_t index = 0; index < all.size(); ++index) {
        // "Loss in dB/in".
        if (all[index] != "in" || index + 1 == all.size() || (!words.empty() && words.back() == "/"))
            words.emplace_back(all[index] == "per" ? "/" : all[index]);
    }
    return words;
}

/// What follows a name, which may be spread over several words or end within one.
std::optional<HeadingWords> wordsAfter(HeadingWords words, std::string_view name)
{
    while (!name.empty()) {
        if (words.empty())
            return std::nullopt;
        const std::size_t shared = std::min(name.size(), words.front().size());
        if (words.front().compare(0, shared, name.substr(0, shared)) != 0)
            return std::nullopt;
        name.remove_prefix(shared);
        if (words.front().erase(0, shared).empty())
            words.erase(words.begin());
    }
    // "Loss per unit length (dB/m)" and "f/GHz".
    for (const HeadingWords& filler : {HeadingWords{"/", "unit", "length"}, {"/", "length"}, {"/"}}) {
        if (words.size() >= filler.size() && std::equal(filler.begin(), filler.end(), words.begin()))
            words.erase(words.begin(), words.begin() + std::ssize(filler));
    }
    return words;
}

/// "m", "100 ft".
std::optional<double> headingLength(const HeadingWords& words)
{
    static const std::map<std::string, double> lengths = {{"m", 1},         {"cm", 1e-2},  {"mm", 1e-3},
                                                          {"um", 1e-6},     {"km", 1e3},   {"in", 0.0254},
                                                          {"mil", 25.4e-6}, {"ft", 0.3048}};
    std::string text;
    for (const std::string& word : words)
        text += word;
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const auto known = lengths.find(text.substr(digits));
    // A leading zero, or a second number, is what is left of a decimal.
    if (known == lengths.end() || text.starts_with('0') || words.size() > 2 ||
        (words.size() == 2 && words[0].size() != digits))
        return std::nullopt;
    return known->second * scanNumber(text.substr(0, digits)).value_or(1);
}

/// Of a unit such as "ghz", "db / mm" or "db mm".
std::optional<double> unitFactor(const MeasuredKind& kind, const HeadingWords& unit)
{
    const auto known = kind.units.find(unit.empty() ? std::string() : unit.front());
    if (known == kind.units.end() || (unit.size() > 1) != kind.perLength)
        return std::nullopt;
    if (!kind.perLength)
        return known->second;
    const std::optional<double> length = headingLength({unit.begin() + (unit[1] == "/" ? 2 : 1), unit.end()});
    return length ? std::optional(known->second / *length) : std::nullopt;
}

/// Whether it reads as an attempt at a unit, like "dB" or "dB/furlong", rather than as more of a name.
bool resemblesUnit(const MeasuredKind& kind, const HeadingWords& rest)
{
    return rest.empty() ||
           (kind.units.contains(rest.front()) && (rest.size() == 1 || (rest.size() == 3 && rest[1] == "/")));
}

std::optional<MeasuredHeading> plainHeading(const HeadingWords& words)
{
    for (const MeasuredKind& kind : measuredKinds()) {
        for (const std::string_view name : kind.names) {
            const std::optional<HeadingWords> unit = wordsAfter(words, name);
            if (!unit)
                continue;
            const std::optional<double> factor = unitFactor(kind, *unit);
            const bool isMereLetter = name.size() == 1 && kind.value != &MeasuredPoint::frequency;
            if (factor || (resemblesUnit(kind, *unit) && !isMereLetter))
                return MeasuredHeading{kind.value, factor, !unit->empty(), kind.column};
        }
    }
    return std::nullopt;
}

std::optional<MeasuredHeading> looseHeading(const HeadingWords& words)
{
    for (const MeasuredKind& kind : measuredKinds()) {
        for (const auto* names : {&kind.names, &kind.looseNames}) {
            for (const std::string_view name : *names) {
                const std::optional<HeadingWords> unit = wordsAfter(words, name);
                if (const std::optional<double> factor = unit ? unitFactor(kind, *unit) : std::nullopt)
                    return MeasuredHeading{kind.value, factor, !unit->empty(), kind.column, true};
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<MeasuredHeading> measuredHeading(std::string_view text)
{
    static const std::set<std::string> qualifiers = {"first", "meas", "simulated", "sim",     "extracted",
                                                     "total", "mean", "average",   "gemessen"};
    static const std::set<std::string> realPart = {"re", "real", "part", "of"};
    constexpr std::size_t longest = 100;
    if (text.size() > longest)
        return std::nullopt;
    HeadingWords words = headingWords(text);
    std::optional<MeasuredHeading> heading = plainHeading(words);
    for (const auto* dropped : {&qualifiers, &realPart}) {
        std::erase_if(words, [dropped](const std::string& word) { return dropped->contains(word); });
        if (!heading)
            heading = looseHeading(words);
    }
    return heading;
}

} // namespace lw
