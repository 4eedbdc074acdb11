#pragma once

// What the readers of Touchstone, CSV and stack-up files share.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// Hands out a text's lines one at a time, whatever their ends, after any byte-order mark.
class LineScanner {
public:
    LineScanner(std::string_view text, std::string fileName);

    std::optional<std::string_view> next();
    /// Throws InputError that names the file and the line last read.
    [[noreturn]] void fail(const std::string& reason) const;
    [[nodiscard]] std::size_t lineNumber() const { return m_lineNumber; }

private:
    std::string_view m_rest;
    std::string m_fileName;
    std::size_t m_lineNumber = 0;
};

/// Parted by spaces and tabs.
std::vector<std::string_view> wordsOf(std::string_view text);

/// A finite number that is the whole of `word`, with a decimal point or a decimal comma.
std::optional<double> scanNumber(std::string_view word);

} // namespace lw
