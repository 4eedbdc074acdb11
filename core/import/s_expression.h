#pragma once

#include "import/file_pieces.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// A word, or a list in parentheses as KiCad writes them.
struct SExpression {
    std::string word = {}; ///< A list's is its first.
    bool isList = false;
    std::vector<SExpression> items = {}; ///< Those after the first.

    /// The first list among the items that starts with `name`, or null.
    [[nodiscard]] const SExpression* list(std::string_view name) const;
    /// Empty past the end, and for a list.
    [[nodiscard]] std::string wordAt(std::size_t index) const;
};

/// The file's outer list, with only those of its lists that start with one of `kept`. The others are passed over
/// without being stored, but the file must still be whole. Throws InputError.
SExpression parseSExpression(FilePieces& file, std::span<const std::string_view> kept);

} // namespace lw
