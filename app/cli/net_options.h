#pragma once

#include "app/cli/command.h"
#include "circuit/channels.h"
#include "model/document.h"
#include "solve/result.h"

#include <optional>
#include <string>
#include <vector>

/// Options that the commands on nets and on lengths of line share.
namespace lw::cli {

/// --length and --reference.
std::vector<Option> terminalOptions();
double givenLength(const Arguments& arguments);
double givenReference(const Arguments& arguments);

/// --pair, repeatably.
Option pairOption(const std::string& help);
/// Those of --pair, or else the saved ones, or the design's evident ones, or its only two nets.
std::vector<NetPair> givenPairs(const Arguments& arguments, const DocumentContent& document);

/// One net, or two with a comma between them.
Channel parseChannel(const Design& design, const std::string& text, const std::string& option);

/// --step.
Option stepOption();
/// Zero for "auto".
std::optional<double> givenStep(const Arguments& arguments);

/// Solves, and gives the cautions as warnings and the corrections as notes.
LineMatrices solveAndWarn(const Design& design, const std::vector<double>& frequencies, const SolveOptions& options);

} // namespace lw::cli
