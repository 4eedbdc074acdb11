#include "formats/text_scan.h"

#include "base/decimal.h"
#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace lw {

LineScanner::LineScanner(std::string_view text, std::string fileName) : m_rest(text), m_fileName(std::move(fileName))
{
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    if (m_rest.starts_with(mark))
        m_rest.remove_prefix(mark.size());
}

std::optional<std::string_view> LineScanner::next()
{
    if (m_rest.empty())
        return std::nullopt;
    const auto end = std::ranges::find_if(m_rest, [](char letter) { return letter == '\n' || letter == '\r'; });
    const std::string_view line(m_rest.begin(), end);
    m_rest.remove_prefix(line.size());
    m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, m_rest.size()));
    ++m_lineNumber;
    return line;
}

void LineScanner::fail(const std::string& reason) const
{
    throw InputError(translate("core", "%1, line %2").arg(m_fileName).arg(std::to_string(m_lineNumber)), reason);
}

std::vector<std::string_view> wordsOf(std::string_view text)
{
    const auto isSpace = [](char letter) { return letter == ' ' || letter == '\t'; };
    std::vector<std::string_view> words;
    for (auto start = std::ranges::find_if_not(text, isSpace); start != text.end();) {
        const auto end = std::find_if(start, text.end(), isSpace);
        words.emplace_back(start, end);
        start = std::find_if_not(end, text.end(), isSpace);
    }
    return words;
}

std::optional<double> scanNumber(std::string_view word)
{
    constexpr std::string_view minusSign = "\u2212";
    std::string plain(word);
    if (plain.starts_with(minusSign))
        plain.replace(0, minusSign.size(), 1, '-');
    std::ranges::replace(plain, ',', '.');
    return plainNumber(std::string_view(plain).substr(plain.starts_with('+') && !plain.starts_with("+-") ? 1 : 0));
}

} // namespace lw
