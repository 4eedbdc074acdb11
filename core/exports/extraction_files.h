#pragma once

#include "measure/extraction.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace lw {

struct ExtractionSetup {
    std::filesystem::path first = {};  ///< The only line, or the shorter of two.
    std::filesystem::path second = {}; ///< Empty for one line.
    double length = 0;                 ///< Of the one line, or the difference between the two.
    std::optional<double> permittivityEstimate = {};
    PairMode mode = PairMode::Odd;       ///< Of four-port files.
    std::optional<PairPorts> ports = {}; ///< Without them, each four-port file's own numbering is worked out.
};

struct Extraction {
    Measurement measurement = {};
    bool isPair = false;
    std::vector<std::string> notes = {}; ///< Whole sentences on what was assumed.
};

/// From the Touchstone files of one or two lengths of a line or a pair. Throws InputError.
Extraction extractFromFiles(const ExtractionSetup& setup);

} // namespace lw
