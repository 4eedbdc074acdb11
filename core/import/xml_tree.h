#pragma once

#include "import/file_pieces.h"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// Names have no namespace prefix.
struct XmlElement {
    std::string name = {};
    std::map<std::string, std::string, std::less<>> attributes = {};
    std::string text = {};
    std::vector<XmlElement> children = {};

    /// Empty if it is absent.
    [[nodiscard]] std::string attribute(std::string_view key) const;
    /// At any depth, in the order of the file. It does not look inside those that it finds.
    [[nodiscard]] std::vector<const XmlElement*> find(std::string_view wanted) const;
};

/// The part of a document that is wanted.
struct XmlSelection {
    std::vector<std::string_view> roots = {};   ///< Any other root is returned empty, and the file is read no further.
    std::vector<std::string_view> skipped = {}; ///< Elements that are checked, but not kept.
    /// Once a skipped element follows this one, the rest of a large file is only checked for its closing tag.
    std::string_view lastNeeded = {};
};

/// It expands no declared entity and opens no other file. Throws InputError.
XmlElement parseXml(FilePieces& file, const XmlSelection& selection);

} // namespace lw
