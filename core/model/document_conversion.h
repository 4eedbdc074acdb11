#pragma once

#include "model/document.h"

#include <string>
#include <vector>

namespace lw {

struct ConvertedDocument {
    DocumentContent document = {};
    /// Keys of the target and the studies that no one number of the free section stands for, such as the groove's
    /// angle. They are left as they were, so a study that uses one refuses it by name.
    std::vector<std::string> strandedKeys = {};
};

/// The document with its line as a free section. Its target and studies move what they moved before: "line.gap"
/// becomes "variables.gap". The design must be valid. Throws InputError if the free section is past the limits.
ConvertedDocument convertDocument(const DocumentContent& document);

} // namespace lw
