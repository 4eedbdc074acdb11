#include "base/names.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

namespace lw {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b)
{
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            // A changed letter costs as much as a dropped and an added one, which favours shared letters.
            const std::size_t changed = diagonal + (letter == b[j - 1] ? 0 : 2);
            diagonal = row[j];
            row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::string_view trimmed(std::string_view text)
{
    for (std::size_t size = text.size() + 1; text.size() < size;) {
        size = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\u00a0", "\u202f"}) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string excerpt(std::string_view text)
{
    std::size_t size = std::min<std::size_t>(text.size(), 60);
    while (size > 0 && size < text.size() && (static_cast<unsigned char>(text[size]) & 0xc0U) == 0x80U)
        --size;
    std::string shown(text.substr(0, size));
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
    return size < text.size() ? shown + "…" : shown;
}

std::string nearestName(std::string_view word, std::span<const std::string> candidates)
{
    const std::string lower = lowerCase(word.substr(0, 100));
    std::string nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const std::string& candidate : candidates) {
        const double distance = static_cast<double>(editDistance(lower, lowerCase(candidate))) /
                                static_cast<double>(lower.size() + candidate.size() + 1);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace lw
