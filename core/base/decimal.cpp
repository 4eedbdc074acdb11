#include "base/decimal.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <locale>
#include <sstream>

namespace lw {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

bool startsWithDigit(std::string_view text)
{
    return !text.empty() && decimalDigits.find(text.front()) != std::string_view::npos;
}

/// One to three digits with no leading zero, then groups of three.
bool isGrouped(std::string_view digits, char separator)
{
    const std::size_t head = digits.find(separator);
    if (head == 0 || head > 3 || digits.front() == '0' || (digits.size() - head) % 4 != 0)
        return false;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const bool wantsSeparator = i >= head && (i - head) % 4 == 0;
        if (wantsSeparator ? digits[i] != separator : !startsWithDigit(digits.substr(i)))
            return false;
    }
    return true;
}

/// The digits with a decimal point and no grouping, or nothing if they are no number.
std::string plainDigits(std::string digits)
{
    const std::size_t last = digits.find_last_of(".,");
    if (digits.find_first_of(decimalDigits) == std::string::npos)
        return {};
    if (last == std::string::npos)
        return digits;
    if (digits.find_first_of(".,") != last) {
        const char separator = digits[digits.find_first_of(".,")];
        if (!isGrouped(separator == digits[last] ? digits : digits.substr(0, last), separator))
            return {};
        std::erase(digits, separator);
    }
    std::replace(digits.begin(), digits.end(), ',', '.');
    return digits;
}

long takeExponent(std::string_view& text)
{
    if (text.empty() || (text.front() != 'e' && text.front() != 'E'))
        return 0;
    std::string_view rest = text.substr(1);
    const bool negative = rest.starts_with('-');
    if (negative || rest.starts_with('+'))
        rest.remove_prefix(1);
    if (!startsWithDigit(rest))
        return 0;
    long exponent = 0;
    for (; startsWithDigit(rest); rest.remove_prefix(1))
        exponent = std::min(exponent * 10 + (rest.front() - '0'), 1000000L);
    text = rest;
    return negative ? -exponent : exponent;
}

} // namespace

double Decimal::value(int shift) const
{
    const std::optional<double> number = plainNumber(mantissa + 'e' + std::to_string(exponent + shift));
    return number ? *number + 0.0 : std::numeric_limits<double>::quiet_NaN();
}

std::optional<double> plainNumber(std::string_view text)
{
    double number = 0;
#ifdef __cpp_lib_to_chars
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    const bool whole = error == std::errc() && stop == end;
#else
    // libc++ has no from_chars for a double.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    const bool whole = !text.starts_with('+') && text.find_first_not_of("0123456789.eE+-") == std::string_view::npos &&
                       stream >> number && stream.eof();
#endif
    return whole && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Decimal takeDecimal(std::string_view& text, bool decimalComma, std::string_view field, std::string_view original)
{
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    const std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
    text.remove_prefix(digits.size());

    const std::string plain = plainDigits(digits);
    if (plain.empty())
        throw InputError(std::string(field), translate("core", "\"%1\" is not a number.").arg(original));

    const std::size_t before = text.size();
    const long exponent = takeExponent(text);
    const char doubtful = decimalComma ? '.' : ',';
    if (text.size() == before && isGrouped(digits, doubtful) && digits.find(doubtful) == digits.rfind(doubtful)) {
        std::string whole = digits;
        std::erase(whole, doubtful);
        std::string fraction = plain;
        std::replace(fraction.begin(), fraction.end(), '.', decimalComma ? ',' : '.');
        throw InputError(std::string(field),
                         translate("core", "\"%1\" is ambiguous: the number could be %2 or %3. Write one of those.")
                             .arg(original)
                             .arg(whole)
                             .arg(fraction));
    }
    return {negative ? '-' + plain : plain, exponent};
}

std::string shiftedText(double value, int shift)
{
    std::array<char, 40> buffer{};
    const char* end = std::to_chars(buffer.begin(), buffer.end(), std::abs(value), std::chars_format::scientific).ptr;
    const std::string scientific(buffer.cbegin(), end);
    const std::size_t mark = scientific.find('e');
    if (value == 0 || mark == std::string::npos)
        return value == 0 ? "0" : scientific;

    const std::string sign = value < 0 ? "-" : "";
    std::string digits = scientific.substr(0, mark);
    const int exponent = std::stoi(scientific.substr(mark + 1)) + shift;
    if (exponent < -5 || exponent > 5)
        return sign + digits + 'e' + std::to_string(exponent);
    std::erase(digits, '.');
    if (exponent < 0)
        return sign + "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
    const auto whole = static_cast<std::size_t>(exponent) + 1;
    if (digits.size() > whole)
        return sign + digits.insert(whole, ".");
    return sign + digits + std::string(whole - digits.size(), '0');
}

} // namespace lw
