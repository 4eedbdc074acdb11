#include "exports/extraction_files.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"
#include "formats/files.h"
#include "formats/touchstone_format.h"
#include "formats/touchstone_reader.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

TouchstoneFile readLineFile(const std::filesystem::path& path)
{
    TouchstoneFile file = parseTouchstoneFile(readText(path, limits::dataFileBytes), path.string());
    if (file.network.ports != 2 && file.network.ports != 4) {
        throw InputError(path.string(),
                         translate("core", "A line has two ports and a pair has four, but this file has %1.")
                             .arg(file.network.ports));
    }
    if (file.network.ports == 2 && std::ranges::any_of(file.format.mixedOrder, &MixedPort::negative))
        throw InputError(path.string(), translate("core", "This file holds only one end of a pair."));
    return file;
}

/// A mixed-mode file says which ports share an end.
PairPorts portsOfPair(const TouchstoneFile& file)
{
    std::vector<MixedPort> ends = file.format.mixedOrder;
    std::erase_if(ends, [](const MixedPort& port) { return port.kind != MixedPort::Kind::Differential; });
    if (ends.size() != 2)
        return likelyPairPorts(file.network);
    return {ends[0].positive, ends[1].positive, ends[0].negative, ends[1].negative};
}

/// The file's two-port, or that of the chosen mode.
Network twoPortOf(const TouchstoneFile& file, const std::filesystem::path& path, const ExtractionSetup& setup,
                  Extraction& extraction)
{
    if (file.network.ports == 2)
        return file.network;
    const PairPorts ports = setup.ports ? *setup.ports : portsOfPair(file);
    const std::string note = (setup.mode == PairMode::Odd
                                  ? translate("core", "These are one strip's values in the odd mode, with the strips "
                                                      "from port %1 to %2 and from %3 to %4.")
                                  : translate("core", "These are one strip's values in the even mode, with the strips "
                                                      "from port %1 to %2 and from %3 to %4."))
                                 .arg(ports.positiveIn)
                                 .arg(ports.positiveOut)
                                 .arg(ports.negativeIn)
                                 .arg(ports.negativeOut);
    if (std::ranges::count(extraction.notes, note) == 0)
        extraction.notes.push_back(note);
    if (const double conversion = modeConversion(file.network, ports, setup.mode); conversion > 0.1) {
        extraction.measurement.warnings.push_back(
            translate("core",
                      "In %1, the other mode arrives at %2 of this one. The pair is unbalanced, or its ports are "
                      "numbered another way, and the values are in doubt.")
                .arg(path.filename().string())
                .arg(displayQuantity(conversion, Quantity::Fraction, 2)));
    }
    return pairModeNetwork(file.network, ports, setup.mode);
}

} // namespace

Extraction extractFromFiles(const ExtractionSetup& setup)
{
    const TouchstoneFile first = readLineFile(setup.first);
    Extraction extraction = {.isPair = first.network.ports == 4};
    const Network line = twoPortOf(first, setup.first, setup, extraction);
    Measurement found;
    if (setup.second.empty()) {
        found = extractOneLine(line, setup.length, setup.permittivityEstimate);
        extraction.notes.push_back(translate("core", "With one line, any connectors or pads count as part of it."));
    } else {
        const TouchstoneFile second = readLineFile(setup.second);
        if (second.network.ports != first.network.ports)
            throw InputError({}, translate("core", "One file holds a single line, and the other a pair."));
        found = extractLine(line, twoPortOf(second, setup.second, setup, extraction), setup.length,
                            setup.permittivityEstimate);
    }
    extraction.measurement.points = std::move(found.points);
    std::ranges::move(found.warnings, std::back_inserter(extraction.measurement.warnings));
    return extraction;
}

} // namespace lw
