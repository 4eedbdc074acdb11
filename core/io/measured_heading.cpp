#include "io/measured_heading.h"

#include "io/text_scan.h"

#include <algorithm>
#include <map>
#include <vector>

namespace linewright {

namespace {

struct MeasuredKind {
    MeasuredValue value = nullptr;
    std::string_view column = {};
    std::vector<std::string_view> names = {}; ///< As squeezed() leaves them.
    std::map<std::string, double> units = {};
    bool perLength = false;
};

const std::vector<MeasuredKind>& measuredKinds()
{
    static const std::vector<MeasuredKind> kinds = {
        {&MeasuredPoint::frequency,
         "frequency_hz",
         {"frequency", "frequenz", "freq", "f", "频率"},
         {{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}, {"thz", 1e12}}},
        {&MeasuredPoint::effectivePermittivity,
         "eps_eff",
         {"epseff", "epsreff", "epsiloneff", "epsilonreff", "ereff", "eeff", "εeff", "εreff", "dkeff", "effdk",
          "effectivedk", "keff", "effectivepermittivity", "effpermittivity", "effectiverelativepermittivity",
          "effectivedielectricconstant", "effektivepermittivität", "有效介电常数"},
         {{"", 1}, {"1", 1}}},
        {&MeasuredPoint::attenuation,
         "alpha_db_per_m",
         {"alpha", "α", "attenuationconstant", "attenuation", "atten", "att", "insertionloss", "loss", "dämpfung",
          "衰减"},
         {{"db", 1 / decibelsPerNeper}, {"np", 1}},
         true},
        {&MeasuredPoint::impedance,
         "z0_re_ohm",
         {"z0re", "rez0", "z0", "zc", "characteristicimpedance", "impedance"},
         {{"", 1}, {"ohm", 1}}},
        {&MeasuredPoint::resistance, "r_ohm_per_m", {"resistance", "r"}, {{"ohm", 1}, {"kohm", 1e3}}, true},
        {&MeasuredPoint::inductance,
         "l_h_per_m",
         {"inductance", "l"},
         {{"h", 1}, {"uh", 1e-6}, {"nh", 1e-9}, {"ph", 1e-12}},
         true},
        {&MeasuredPoint::conductance, "g_s_per_m", {"conductance", "g"}, {{"s", 1}, {"ms", 1e-3}, {"us", 1e-6}}, true},
        {&MeasuredPoint::capacitance,
         "c_f_per_m",
         {"capacitance", "c"},
         {{"f", 1}, {"nf", 1e-9}, {"pf", 1e-12}, {"ff", 1e-15}},
         true},
    };
    return kinds;
}

/// In lower case, with one spelling of each unit, and with nothing that only sets words apart.
std::string squeezed(std::string_view text)
{
    static const std::vector<std::pair<std::string_view, std::string_view>> spellings = {
        {"\u00A0", " "}, {"_", " "},        {" per ", "/"},    {"/ in", "/in"}, {" in ", " "},  {"µ", "u"},
        {"μ", "u"},      {"\u03A9", "ohm"}, {"\u2126", "ohm"}, {"ohms", "ohm"}, {"inch", "in"}, {"measured", ""}};
    std::string plain = asciiLowerCase(text);
    for (const auto& [from, to] : spellings) {
        for (std::size_t at = plain.find(from); at != std::string::npos; at = plain.find(from, at + to.size()))
            plain.replace(at, from.size(), to);
    }
    std::erase_if(
        plain, [](char letter) { return std::string_view(" \t()[]{}.,:#!%-").find(letter) != std::string_view::npos; });
    return plain;
}

std::optional<double> unitFactor(const MeasuredKind& kind, std::string unit)
{
    static const std::map<std::string, double> lengths = {{"m", 1},    {"cm", 1e-2},   {"mm", 1e-3},
                                                          {"km", 1e3}, {"in", 0.0254}, {"ft", 0.3048}};
    double length = 1;
    if (kind.perLength) {
        const std::size_t slash = unit.find('/');
        const auto known = slash == std::string::npos ? lengths.end() : lengths.find(unit.substr(slash + 1));
        if (known == lengths.end())
            return std::nullopt;
        length = known->second;
        unit.erase(slash);
    }
    const auto known = kind.units.find(unit);
    return known == kind.units.end() ? std::nullopt : std::optional(known->second / length);
}

/// Whether it reads as an attempt at a unit, like "dB" or "dB/furlong", rather than as more of a name.
bool resemblesUnit(const MeasuredKind& kind, const std::string& rest)
{
    return rest.empty() || kind.units.contains(rest.substr(0, rest.find('/')));
}

} // namespace

std::optional<MeasuredHeading> measuredHeading(std::string_view text)
{
    constexpr std::size_t longest = 100;
    if (text.size() > longest)
        return std::nullopt;
    const std::string heading = squeezed(text);
    for (const MeasuredKind& kind : measuredKinds()) {
        for (const std::string_view name : kind.names) {
            if (!heading.starts_with(name))
                continue;
            // "f/GHz" is a heading too.
            const std::string unit = heading.substr(name.size() + (heading[name.size()] == '/' ? 1 : 0));
            const std::optional<double> factor = unitFactor(kind, unit);
            const bool isMereLetter = name.size() == 1 && kind.value != &MeasuredPoint::frequency;
            if (factor || (resemblesUnit(kind, unit) && !isMereLetter))
                return MeasuredHeading{kind.value, factor, !unit.empty(), kind.column};
        }
    }
    return std::nullopt;
}

std::string measuredColumn(MeasuredValue value)
{
    return std::string(std::ranges::find(measuredKinds(), value, &MeasuredKind::value)->column);
}

double measuredColumnFactor(MeasuredValue value)
{
    return value == &MeasuredPoint::attenuation ? decibelsPerNeper : 1;
}

} // namespace linewright
