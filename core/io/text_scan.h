#pragma once

// Internal to core/io: what the readers of Touchstone and CSV share.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace linewright {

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

/// Without spaces at either end, non-breaking ones included.
std::string_view withoutMargins(std::string_view text);
std::vector<std::string_view> wordsOf(std::string_view text);
std::string asciiLowerCase(std::string_view text);

/// A whole finite number, with a decimal point or a decimal comma.
std::optional<double> scanNumber(std::string_view word);

/// The start of a piece of a file, fit to quote in a message.
std::string excerptOf(std::string_view text);

} // namespace linewright
