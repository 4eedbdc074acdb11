#pragma once

#include "analysis/options.h"
#include "analysis/result.h"
#include "app/cli/command.h"
#include "io/table.h"
#include "model/design.h"
#include "model/units.h"

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Options that several commands share, and how each is read. Every reader throws InputError, naming the option.
namespace linewright::cli {

/// FILE and --set.
std::vector<Option> designOptions(Takes files = Takes::One);
/// --method, --eii, --dc-correction and --mode.
std::vector<Option> methodOptions();
/// --at, as a list.
Option frequenciesOption();
/// --format and -o.
std::vector<Option> tableOptions();
Option outputOption(const std::string& help, bool required = false);
std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups);

/// The design in FILE, or in `file`, with every --set applied.
Design givenDesign(const Arguments& arguments);
Design givenDesign(const Arguments& arguments, const std::string& file);
SolveOptions givenSolveOptions(const Arguments& arguments);
/// Those of --at, or else the design's band.
std::vector<double> givenFrequencies(const Arguments& arguments, const Design& design);
/// The one frequency of --at.
std::optional<double> givenFrequency(const Arguments& arguments);
std::optional<double> givenQuantity(const Arguments& arguments, const std::string& option, Quantity quantity);
/// As givenQuantity(), and refuses zero and below.
std::optional<double> givenPositive(const Arguments& arguments, const std::string& option, Quantity quantity);
/// The position of the option's value among `choices`, whatever its case.
std::optional<std::size_t> givenChoice(const Arguments& arguments, const std::string& option,
                                       std::span<const std::string> choices);

/// To -o, or else to standard output.
void printText(const Arguments& arguments, std::string_view text);
void printTable(const Arguments& arguments, const Table& table);

/// To standard error. A message that was given before is not repeated.
void warn(const std::string& message);
void note(const std::string& message);
/// A result's caveats as warnings, and the corrections that it used as notes.
void warnAbout(const Result& result);

} // namespace linewright::cli
