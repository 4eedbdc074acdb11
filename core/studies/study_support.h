#pragma once

// What the studies have in common.

#include "model/parameters.h"
#include "solve/solver.h"

#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace lw {

/// Whether it has several nets, and no drive to say which of them are the line.
bool lacksDrive(const Design& design);

/// Throws InputError unless the design can be built, the method can represent it, and it is one line: one net, or those
/// of its drive.
void requireSolvable(const Design& design, const SolveOptions& options);

/// Throws InputError, naming a key that is there twice, or that replaces another.
void requireDistinct(const Design& design, std::span<const std::string> keys);

/// Throws InputError for the spacing of a line that is no pair, which no search can start from.
void requireMovable(const Design& design, const Parameter& varied);

/// As withValue(), for a study that may take a value to zero. Throws InputError where zero would mean that the
/// dimension is absent, so that a pair with no spacing is not solved as a single line. No undercut is simply an upright
/// wall.
Design withVariedValue(Design design, const Parameter& varied, double value);

/// Whether zero and below are ordinary values: a position, or a variable.
bool isSigned(const Parameter& parameter);

/// Whether a full key names a length that is arithmetic on the variables.
bool followsFormula(const Design& design, const std::string& key);

/// The smallest and the largest of the lengths that shape the line's field. The design must be valid.
Interval mainLengths(const Design& design);

/// For the many trial solves of a study, whose error and cautions nobody reads.
SolveOptions withoutErrorEstimate(SolveOptions options);
/// For a design that a study reports.
SolveOptions withWidthsChecked(SolveOptions options);

/// For a study at one frequency. The mode solver then has no band to cover, and so takes a fraction of the time.
Design withBandEndingAt(Design design, double frequency);

std::vector<std::string> cautionReasons(const Result& result);

/// Adds a warning if `varied`, a list of full keys, moves the foot of the strip while its top stays put.
void warnOfFixedTop(const Design& design, std::span<const std::string> varied, std::vector<std::string>& warnings);

/// The same, and one for each of them that is cut loose from its formula.
void warnOfVaried(const Design& design, std::span<const std::string> varied, std::vector<std::string>& warnings);

} // namespace lw
