#include "base/units.h"

#include "base/constants.h"
#include "base/decimal.h"
#include "base/error.h"
#include "base/names.h"
#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <span>
#include <utility>
#include <vector>

namespace lw {
namespace {

constexpr double degree = pi / 180;

/// One unit is `factor` times ten to the power `shift` of the SI unit.
struct UnitSpelling {
    std::string_view names; ///< In lower case, each followed by a space.
    int shift = 0;
    double factor = 1;
};

std::span<const UnitSpelling> spellings(Quantity quantity)
{
    static const std::vector<UnitSpelling> lengths{
        {"nm nanometer nanometre ", -9},
        {"um micron micrometer micrometre ", -6},
        {"mm millimeter millimetre ", -3},
        {"cm centimeter centimetre ", -2},
        {"m meter metre ", 0},
        {"mil thou ", -6, 25.4},
        {"in inch inches \" ", -3, 25.4},
        {"oz ounce ", -6, 35},
    };
    static const std::vector<UnitSpelling> angles{{"deg degree ", 0, degree}, {"rad radian "}};
    static const std::vector<UnitSpelling> frequencies{
        {"hz hertz "}, {"khz kilohertz ", 3}, {"mhz megahertz ", 6}, {"ghz gigahertz ", 9}, {"thz terahertz ", 12}};
    static const std::vector<UnitSpelling> conductivities{{"s/m siemens/m "}, {"us/m ", -6}, {"ks/m ", 3},
                                                          {"ms/m ", 6},       {"s/cm ", 2},  {"s/mm ", 3}};
    static const std::vector<UnitSpelling> impedances{{"ohm "}, {"kohm ", 3}};
    static const std::vector<UnitSpelling> fractions{{"% percent ", -2}};
    static const std::vector<UnitSpelling> times{{"fs femtosecond ", -15}, {"ps picosecond ", -12},
                                                 {"ns nanosecond ", -9},   {"us microsecond ", -6},
                                                 {"ms millisecond ", -3},  {"s sec second "}};
    switch (quantity) {
    case Quantity::Length:
        return std::span(lengths).first(lengths.size() - 1);
    case Quantity::MetalThickness:
        return lengths;
    case Quantity::Angle:
        return angles;
    case Quantity::Frequency:
        return frequencies;
    case Quantity::Conductivity:
        return conductivities;
    case Quantity::Impedance:
        return impedances;
    case Quantity::Fraction:
        return fractions;
    case Quantity::Time:
        return times;
    case Quantity::Number:
        break;
    }
    return {};
}

std::string unitList(Quantity quantity)
{
    switch (quantity) {
    case Quantity::Length:
        return "nm, um, mm, cm, m, mil, in";
    case Quantity::MetalThickness:
        return "nm, um, mm, cm, m, mil, in, oz";
    case Quantity::Angle:
        return "deg, rad";
    case Quantity::Frequency:
        return "Hz, kHz, MHz, GHz, THz";
    case Quantity::Conductivity:
        return "S/m, mS/m, MS/m, S/cm";
    case Quantity::Impedance:
        return "ohm";
    case Quantity::Time:
        return "fs, ps, ns, us, ms, s";
    case Quantity::Fraction:
    case Quantity::Number:
        break;
    }
    return "%";
}

/// Spells the signs that keyboards and word processors produce in ASCII.
std::string asciiSpelling(std::string_view text)
{
    static const std::vector<std::pair<std::string_view, std::string_view>> signs{
        {"\u00a0", " "},   {"\u202f", " "},   {"\u2009", " "},  {"\u2007", " "},   {"\u3000", " "},
        {"\u200b", ""},    {"\ufeff", ""},    {"\u00b5", "u"},  {"\u03bc", "u"},   {"\u039c", "u"},
        {"\u2212", "-"},   {"\u2013", "-"},   {"\u2033", "\""}, {"\u00b0", "deg"}, {"\u00ba", "deg"},
        {"\u03a9", "ohm"}, {"\u2126", "ohm"}, {"\u03c9", "ohm"}};
    std::string ascii;
    while (!text.empty()) {
        const auto sign =
            std::find_if(signs.begin(), signs.end(), [&](const auto& pair) { return text.starts_with(pair.first); });
        ascii += sign != signs.end() ? sign->second : text.substr(0, 1);
        text.remove_prefix(sign != signs.end() ? sign->first.size() : 1);
    }
    return ascii;
}

UnitSpelling findUnit(const std::string& unit, Quantity quantity, const std::string& field, const std::string& original)
{
    // Only here does case tell two units apart.
    if (quantity == Quantity::Conductivity && unit.starts_with("mS/") && lowerCase(unit) == "ms/m")
        return {{}, -3};
    const bool megaOrMilli = (quantity == Quantity::Conductivity && unit.starts_with("ms/")) ||
                             (quantity == Quantity::Frequency && unit == "mHz");
    if (megaOrMilli)
        throw InputError(field, translate("core", "\"%1\" is ambiguous: the m could mean milli or mega. Write M for "
                                                  "mega, or give the value without a prefix.")
                                    .arg(original));

    const std::string name = lowerCase(unit);
    const std::string singular = name.size() > 3 && name.ends_with('s') ? name.substr(0, name.size() - 1) : name;
    for (const UnitSpelling& spelling : spellings(quantity)) {
        const std::string names = ' ' + std::string(spelling.names);
        if (names.find(' ' + name + ' ') != std::string::npos || names.find(' ' + singular + ' ') != std::string::npos)
            return spelling;
    }
    if (quantity == Quantity::Number)
        throw InputError(field, translate("core", "\"%1\" must be a plain number, with no unit.").arg(original));
    throw InputError(field, translate("core", "\"%1\" does not end in a unit that fits here. Use one of: %2.")
                                .arg(original)
                                .arg(unitList(quantity)));
}

double roundedTo(double value, int digits)
{
    return plainNumber(formatNumber(value, digits)).value_or(value);
}

/// The prefix that suits a value, as a power of ten and the unit's symbol.
std::pair<int, std::string> naturalUnit(double value, Quantity quantity, std::string_view micro)
{
    const double size = std::abs(value);
    switch (quantity) {
    case Quantity::Length:
    case Quantity::MetalThickness:
        if (size >= 1)
            return {0, " m"};
        if (size >= 1e-3)
            return {-3, " mm"};
        return size >= 1e-7 || size == 0 ? std::pair{-6, ' ' + std::string(micro) + 'm'} : std::pair{-9, " nm"};
    case Quantity::Frequency: {
        const int step = size < 1e3 ? 0 : size < 1e6 ? 1 : size < 1e9 ? 2 : size < 1e12 ? 3 : 4;
        return {3 * step, std::array{" Hz", " kHz", " MHz", " GHz", " THz"}.at(static_cast<std::size_t>(step))};
    }
    case Quantity::Conductivity:
        return {0, " S/m"};
    case Quantity::Impedance:
        return {0, micro == "u" ? " ohm" : " Ω"};
    case Quantity::Fraction:
        return {-2, "%"};
    case Quantity::Time:
        if (size >= 1e-3)
            return {0, " s"};
        if (size >= 1e-6)
            return {-6, ' ' + std::string(micro) + 's'};
        return size >= 1e-9 ? std::pair{-9, " ns"} : std::pair{-12, " ps"};
    case Quantity::Angle:
    case Quantity::Number:
        break;
    }
    return {0, ""};
}

} // namespace

double parseQuantity(std::string_view text, Quantity quantity, std::string_view field, const ParseOptions& options)
{
    const std::string name(field);
    const std::string original = excerpt(trimmed(text));
    if (text.size() > 1000)
        throw InputError(name, translate("core", "\"%1\" is too long to be a number.").arg(original));
    const std::string ascii = asciiSpelling(text);
    std::string_view rest = trimmed(ascii);
    if (rest.empty())
        throw InputError(name, translate("core", "A value is needed."));
    const Decimal number = takeDecimal(rest, options.decimalComma, field, original);

    std::string unit = trimmed(rest).empty() ? asciiSpelling(options.defaultUnit) : std::string(rest);
    std::erase_if(unit, [](char c) { return c == ' ' || c == '\t'; });
    const bool needsUnit = quantity == Quantity::Length || quantity == Quantity::MetalThickness ||
                           quantity == Quantity::Angle || quantity == Quantity::Conductivity ||
                           quantity == Quantity::Time;
    if (unit.empty() && needsUnit && number.value() != 0)
        throw InputError(
            name, translate("core", "\"%1\" has no unit. Add one of: %2.").arg(original).arg(unitList(quantity)));
    const UnitSpelling spelling = unit.empty() ? UnitSpelling{} : findUnit(unit, quantity, name, original);

    const double value = number.value(spelling.shift) * spelling.factor;
    if (!std::isfinite(value))
        throw InputError(name, translate("core", "\"%1\" is too large or too small to be used.").arg(original));
    // Rounding makes 1 mil the very same double as 25.4 um.
    return spelling.factor == 1 || quantity == Quantity::Angle ? value : roundedTo(value, 15);
}

std::string formatQuantity(double value, Quantity quantity)
{
    if (quantity == Quantity::Angle) {
        for (const int digits : {12, 15, 16, 17}) {
            const double degrees = roundedTo(value / degree, digits);
            if (degrees * degree == value)
                return shiftedText(degrees, 0) + " deg";
        }
        return shiftedText(value, 0) + " rad";
    }
    const auto [shift, symbol] = naturalUnit(value, quantity, "u");
    return shiftedText(value, -shift) + symbol;
}

std::string displayQuantity(double value, Quantity quantity, int digits)
{
    if (quantity == Quantity::Angle)
        return formatNumber(value / degree, digits) + "°";
    const double rounded = roundedTo(value, digits);
    const auto [shift, symbol] = naturalUnit(rounded, quantity, "µ");
    return shiftedText(rounded, -shift) + symbol;
}

std::string formatNumber(double value, int digits)
{
    std::array<char, 40> buffer{};
    const int precision = std::clamp(digits, 1, 17);
    return {buffer.begin(),
            std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, precision).ptr};
}

double tidyValue(double value, Quantity quantity)
{
    return parseQuantity(displayQuantity(value, quantity, 6), quantity, {});
}

} // namespace lw
