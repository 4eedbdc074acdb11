#pragma once

#include "model/document.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

/// The key in `after` of the number that `key` names in `before`. Keys change when a design loses or regains its
/// preset, and when layers are added, removed or moved. There is none where no one number stands for it, as for a
/// line's metal once its strip and its plane each have their own. Both designs must be valid.
std::optional<std::string> carriedKey(const Design& before, const Design& after, const std::string& key);

struct CarriedDocument {
    DocumentContent document = {};
    /// Keys of the target and the studies that the design had and has no longer. They are left as they were, so a study
    /// that uses one refuses it by name.
    std::vector<std::string> strandedKeys = {};
};

/// The document with an edited design. Its target and studies move what they moved before.
CarriedDocument withEditedDesign(DocumentContent document, const Design& edited);

} // namespace lw
