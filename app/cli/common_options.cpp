#include "app/cli/common_options.h"

#include "base/input_limits.h"
#include "base/names.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "formats/words.h"
#include "solve/method_choice.h"
#include "studies/study_support.h"

#include <algorithm>

namespace lw::cli {
namespace {

template <typename Enum>
std::vector<std::string> namesOfValues(std::span<const Enum> values)
{
    std::vector<std::string> names;
    for (const Enum value : values)
        names.emplace_back(name(value));
    return names;
}

double parseGivenFrequency(std::string_view text)
{
    const double frequency = parseQuantity(text, Quantity::Frequency, "--at");
    if (frequency != 0 && (frequency < limits::lowestFrequency || frequency > limits::highestFrequency))
        throw InputError("--at", translate("cli", "A frequency must be 0, or within the limits of %1 to %2.")
                                     .arg(displayQuantity(limits::lowestFrequency, Quantity::Frequency))
                                     .arg(displayQuantity(limits::highestFrequency, Quantity::Frequency)));
    return frequency;
}

/// "46,4GHz" may be a list of two, or one frequency with a decimal comma.
void checkForDecimalComma(const std::string& whole, const std::string& next)
{
    constexpr const char* digits = "0123456789";
    const std::size_t unit = next.find_first_not_of(digits);
    const bool doubtful = !whole.empty() && whole.size() <= 3 && whole.find_first_not_of(digits) == std::string::npos &&
                          unit != 0 && unit != std::string::npos &&
                          std::string_view(".eE").find(next[unit]) == std::string_view::npos &&
                          next.find_first_of("hH") != std::string::npos;
    if (!doubtful)
        return;
    if (whole == "0") // DC needs no unit, and often heads a list.
        return warn(translate("cli", "--at: \"0,%1\" is taken as two frequencies. For one, write 0.%1.").arg(next));
    throw InputError("--at", translate("cli", "\"%1,%2\" is ambiguous: the comma may be a decimal one. For one "
                                              "frequency write %1.%2, and for two give each its unit.")
                                 .arg(whole)
                                 .arg(next));
}

/// A change of type fills in dimensions that the user never gave.
void noteChosenDimensions(const Arguments& arguments, const Design& design)
{
    const auto setsType = [](const std::string& setting) {
        const std::string key = lowerCase(trimmed(std::string_view(setting).substr(0, setting.find('='))));
        return key == "type" || key == "line.type";
    };
    if (std::ranges::none_of(arguments.all("--set"), setsType))
        return;
    std::vector<std::string> values;
    for (const Parameter& each : parameters(design)) {
        if (const double value = valueOf(design, each.key); each.named && value != 0)
            values.push_back(each.key + '=' + displayQuantity(value, each.quantity));
    }
    note(translate("cli", "With its new type, the line has %1.").arg(listOfChoices(values)));
}

void applyGivenNets(const Arguments& arguments, Design& design)
{
    if (!arguments.has("--nets"))
        return;
    if (design.preset) {
        // Among several files, it is meant for the others.
        if (arguments.all("FILE").size() > 1)
            return;
        throw InputError("--nets",
                         translate("cli", "This design is a line. Only a free section has nets to choose from."));
    }
    const std::vector<std::string> nets = design.nets();
    std::vector<std::string> drive;
    for (const std::string& given : splitAt(arguments.text("--nets"), ',')) {
        drive.emplace_back(trimmed(given));
        if (std::ranges::find(nets, drive.back()) == nets.end())
            throw InputError(
                "--nets",
                translate("cli", "\"%1\" is not one of: %2.").arg(excerpt(drive.back())).arg(listOfChoices(nets)));
    }
    if (drive.size() > 2 || (drive.size() == 2 && drive[0] == drive[1]))
        throw InputError("--nets", translate("cli", "Give one net, or two different ones for a pair."));
    design.drive = drive;
}

} // namespace

Option setOption()
{
    return {"--set", "KEY=VALUE", translate("cli", "Change a value of the design, as in line.gap=21um. Repeatable."),
            Takes::Many};
}

std::vector<Option> designOptions(Takes files)
{
    return {{"FILE", "", translate("cli", "A design file"), files, true},
            setOption(),
            {"--nets", "A[,B]", translate("cli", "In a free section, the net or the pair of nets that is the line")}};
}

std::vector<Option> matrixMethodOptions()
{
    return {{"--method", "M",
             translate("cli", "One of %1. The default, filament, is the most accurate.")
                 .arg(listOfChoices(namesOfValues(methods())))},
            {"--eii", "E",
             translate("cli", "The internal impedance of the maps and ribbons: %1")
                 .arg(listOfChoices(namesOfValues(eiiModels())))},
            {"--dc-correction", "added|scaled", translate("cli", "How a map's resistance is made exact at DC")}};
}

Option modeOption()
{
    return {"--mode", "odd|even", translate("cli", "The mode of a pair. The default is odd.")};
}

std::vector<Option> methodOptions()
{
    return joined({matrixMethodOptions(), {modeOption()}});
}

Option errorOption()
{
    return {"--error", "", translate("cli", "Add the estimated relative errors of R, L, G and C"), Takes::Nothing};
}

Option toleranceOption()
{
    return {"--tolerance", "FRACTION", translate("cli", "Refine until the estimated error is below this, as in 0.1%")};
}

Option frequenciesOption()
{
    return {"--at", "F,F,...", translate("cli", "Frequencies, as in 1GHz,4.64e10, in place of the file's range")};
}

Option frequencyOption(const std::string& help)
{
    return {"--at", "F", help};
}

Option outputOption(const std::string& help, bool required)
{
    return {"-o,--output", "OUT", help, Takes::One, required};
}

Option formatOption()
{
    return {"--format", "csv|json", translate("cli", "The default is CSV, or JSON if OUT ends in .json")};
}

std::vector<Option> tableOptions()
{
    return {formatOption(), outputOption(translate("cli", "Write to a file instead of standard output"))};
}

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups)
{
    std::vector<Option> options;
    for (const std::vector<Option>& group : groups)
        options.insert(options.end(), group.begin(), group.end());
    return options;
}

Design givenDesign(const Arguments& arguments)
{
    return givenDesign(arguments, arguments.text("FILE"));
}

Design givenDesign(const Arguments& arguments, const std::string& file)
{
    Design design = readDesign(file, arguments.all("--set"));
    applyGivenNets(arguments, design);
    noteChosenDimensions(arguments, design);
    return design;
}

DocumentContent givenDocument(const Arguments& arguments, const std::string& file)
{
    DocumentContent document = readDocument(file);
    document.design = applySettings(document.design, arguments.all("--set"));
    applyGivenNets(arguments, document.design);
    validate(document.design);
    noteChosenDimensions(arguments, document.design);
    return document;
}

void requireOneLine(const Design& design)
{
    if (!lacksDrive(design))
        return;
    throw InputError("--nets",
                     translate("cli", "This section has several nets (%1), and no drive says which is the line. "
                                      "Name one net, or two for a pair. The commands matrices and modes take them all.")
                         .arg(listOfChoices(design.nets())));
}

SolveOptions givenSolveOptions(const Arguments& arguments)
{
    SolveOptions options{.checkWidths = true};
    if (const auto index = givenChoice(arguments, "--method", namesOfValues(methods())))
        options.method = methods()[*index];
    if (const auto index = givenChoice(arguments, "--eii", namesOfValues(eiiModels())))
        options.eii = eiiModels()[*index];
    if (givenChoice(arguments, "--dc-correction", std::vector<std::string>{"added", "scaled"}) == 1U)
        options.dcCorrection = DcCorrection::Scaled;
    if (givenChoice(arguments, "--mode", std::vector<std::string>{"odd", "even"}) == 1U)
        options.mode = PairMode::Even;

    if (options.eii && !takesEii(options.method))
        throw InputError("--eii", translate("cli", "The method %1 has no internal impedance to choose. Use --method "
                                                   "map, thin-map or ribbon.")
                                      .arg(name(options.method)));
    if (arguments.has("--dc-correction") && !isMap(options.method))
        throw InputError("--dc-correction", translate("cli", "This option needs --method map or thin-map."));
    return options;
}

SolveOptions givenAccuracy(const Arguments& arguments, SolveOptions options)
{
    for (const char* option : {"--error", "--tolerance"}) {
        if (arguments.has(option) && !estimatesError(options.method))
            throw InputError(option, translate("cli", "Only --method filament estimates its error."));
    }
    options.tolerance = givenPositive(arguments, "--tolerance", Quantity::Fraction).value_or(0);
    if (options.tolerance >= 1)
        throw InputError("--tolerance", translate("cli", "Give a fraction below 1, or a percentage such as 0.1%."));
    options.estimateError = arguments.has("--error") || arguments.has("--tolerance");
    return options;
}

std::vector<double> givenFrequencies(const Arguments& arguments, const Design& design)
{
    if (!arguments.has("--at"))
        return design.frequencies.values();
    const std::string text = arguments.text("--at");
    const bool semicolons = text.find(';') != std::string::npos;
    std::vector<std::string> items = splitAt(text, semicolons ? ';' : ',');
    if (items.size() > 1 && trimmed(items.back()).empty())
        items.pop_back();
    if (std::ssize(items) > limits::frequencyPoints)
        throw InputError(
            "--at",
            translate("cli", "There are more than the limit of %1 frequency points.").arg(limits::frequencyPoints));
    std::vector<double> frequencies;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (!semicolons && i + 1 < items.size())
            checkForDecimalComma(items[i], items[i + 1]);
        frequencies.push_back(parseGivenFrequency(items[i]));
    }
    return frequencies;
}

std::optional<double> givenFrequency(const Arguments& arguments)
{
    if (!arguments.has("--at"))
        return std::nullopt;
    const std::string text = arguments.text("--at");
    if (const std::size_t comma = text.find(','); comma != std::string::npos && text.find_first_of("zZeE") < comma)
        throw InputError("--at", translate("cli", "This command takes one frequency, not a list."));
    return parseGivenFrequency(text);
}

std::optional<double> givenQuantity(const Arguments& arguments, const std::string& option, Quantity quantity)
{
    if (!arguments.has(option))
        return std::nullopt;
    return parseQuantity(arguments.text(option), quantity, option);
}

std::optional<double> givenPositive(const Arguments& arguments, const std::string& option, Quantity quantity)
{
    const std::optional<double> value = givenQuantity(arguments, option, quantity);
    if (value && *value <= 0)
        throw InputError(option, translate("cli", "This must be above zero."));
    return value;
}

std::optional<std::size_t> givenChoice(const Arguments& arguments, const std::string& option,
                                       std::span<const std::string> choices)
{
    if (!arguments.has(option))
        return std::nullopt;
    const auto found = std::ranges::find(choices, matchingForm(arguments.text(option)), matchingForm);
    if (found == choices.end())
        throw InputError(option, translate("cli", "\"%1\" is not one of: %2.")
                                     .arg(excerpt(arguments.text(option)))
                                     .arg(listOfChoices(choices)));
    return found - choices.begin();
}

double KeyedValues::quantity(std::size_t index) const
{
    return parseQuantity(values.at(index), parameter.quantity, parameter.key);
}

KeyedValues keyedValues(const Design& design, const std::string& option, const std::string& text,
                        const std::string& form)
{
    const std::vector<std::string> sides = splitAt(text, '=');
    std::vector<std::string> values = splitAt(sides.back(), ':');
    if (sides.size() != 2 || values.size() != splitAt(form, ':').size())
        throw InputError(option, translate("cli", "\"%1\" is not of the form %2.").arg(excerpt(text)).arg(form));
    return {parameter(design, sides.front()), std::move(values)};
}

} // namespace lw::cli
