#pragma once

#include "app/cli/command.h"
#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "formats/table.h"
#include "model/design.h"
#include "model/document.h"
#include "model/parameters.h"
#include "solve/options.h"
#include "solve/parallel.h"
#include "solve/result.h"

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Options that several commands share, and how each is read. Every reader throws InputError, naming the option.
namespace lw::cli {

/// FILE, --set and --nets.
std::vector<Option> designOptions(Takes files = Takes::One);
/// --method, --eii and --dc-correction, for a command that gives every mode.
std::vector<Option> matrixMethodOptions();
/// --mode.
Option setOption();
Option modeOption();
/// All four.
std::vector<Option> methodOptions();
/// --error.
Option errorOption();
/// --tolerance.
Option toleranceOption();
/// --at, as a list.
Option frequenciesOption();
/// --at, as one frequency.
Option frequencyOption(const std::string& help);
/// --format.
Option formatOption();
/// --format and -o.
std::vector<Option> tableOptions();
Option outputOption(const std::string& help, bool required = false);
std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups);

/// The design in FILE, or in `file`, with --nets and every --set applied.
Design givenDesign(const Arguments& arguments);
Design givenDesign(const Arguments& arguments, const std::string& file);
/// The same, with the file's pins and studies.
DocumentContent givenDocument(const Arguments& arguments, const std::string& file);
/// For a command that gives one impedance. Refuses a free section of several nets that has no drive.
void requireOneLine(const Design& design);
/// Those of methodOptions(), with the check of the grounds' widths turned on.
SolveOptions givenSolveOptions(const Arguments& arguments);
/// `options`, with --error and --tolerance applied.
SolveOptions givenAccuracy(const Arguments& arguments, SolveOptions options);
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

/// The value of an option that has no default here.
template <typename Value>
Value needed(const std::optional<Value>& value, const std::string& option)
{
    if (!value)
        throw InputError(option, translate("cli", "This option is needed."));
    return *value;
}

/// An option's value of the form KEY=A:B, for a parameter of the design.
struct KeyedValues {
    Parameter parameter = {};
    std::vector<std::string> values = {};

    [[nodiscard]] double quantity(std::size_t index) const;
};

/// `form` is as in the help, such as "KEY=FROM:TO:STEPS", and sets the number of values.
KeyedValues keyedValues(const Design& design, const std::string& option, const std::string& text,
                        const std::string& form);

/// That of the name given to -o, in lower case and with its dot. Empty if there is none.
std::string outputEnding(const Arguments& arguments);
/// Whether that is .png, .svg or .pdf.
bool outputIsPicture(const Arguments& arguments);

/// To -o, or else to standard output.
void printText(const Arguments& arguments, std::string_view text);
/// Warns of whatever the file cannot keep.
void printDocument(const Arguments& arguments, const DocumentContent& document);
void printTable(const Arguments& arguments, const Table& table);

/// To standard error. A message that was given before is not repeated.
void warn(const std::string& message);
void warn(std::span<const std::string> messages);
void note(const std::string& message);
/// Of --mode with a single line.
void warnOfUnusedMode(const Arguments& arguments, const Design& design);
/// A result's cautions as warnings, and the corrections that it used as notes.
void warnAbout(const Result& result);
/// Shows the progress of long work, if standard error is a terminal.
TaskControl progressDisplay();

} // namespace lw::cli
