#pragma once

#include "../analysis/measurement.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace linewright {

/// Reads a table of measurements as people write it: commas, semicolons or tabs; decimal commas; a title above the
/// header; empty rows and cells. Columns are known by their headings, which carry the unit: "frequency_hz" or
/// "Freq (GHz)", "alpha_db_per_m" or "Loss [dB/cm]", "eps_eff". A warning names any other column.
/// `text` is UTF-8, and `fileName` goes into messages. Throws InputError that names the line or the column.
Measurement parseMeasuredTable(std::string_view text, const std::string& fileName);

Measurement readMeasuredTable(const std::filesystem::path& path);

} // namespace linewright
