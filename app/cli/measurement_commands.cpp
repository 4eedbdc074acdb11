#include "app/cli/common_options.h"
#include "exports/extraction_files.h"
#include "exports/study_tables.h"
#include "formats/document_file.h"
#include "formats/measured_table.h"
#include "formats/words.h"
#include "measure/fit.h"

#include <algorithm>

namespace lw::cli {
namespace {

std::optional<PairPorts> givenPairPorts(const Arguments& arguments)
{
    if (!arguments.has("--ports"))
        return std::nullopt;
    const std::vector<std::string> words = splitAt(arguments.text("--ports"), ',');
    if (!std::ranges::is_permutation(words, std::vector<std::string>{"1", "2", "3", "4"}))
        throw InputError("--ports", translate("cli", "Name each of the ports 1 to 4 once, as in 1,3,2,4."));
    return PairPorts{std::stoi(words[0]), std::stoi(words[1]), std::stoi(words[2]), std::stoi(words[3])};
}

void runExtract(const Arguments& arguments)
{
    const bool twoLines = arguments.has("LONG");
    const std::string length = twoLines ? "--length-difference" : "--length";
    if (const std::string other = twoLines ? "--length" : "--length-difference"; arguments.has(other))
        throw InputError(other, translate("cli", "Give one file with --length, or two with --length-difference."));
    const bool even = givenChoice(arguments, "--mode", std::vector<std::string>{"odd", "even"}) == 1U;
    const Extraction extraction =
        extractFromFiles({.first = arguments.text("SHORT"),
                          .second = arguments.text("LONG"),
                          .length = needed(givenPositive(arguments, length, Quantity::Length), length),
                          .permittivityEstimate = givenPositive(arguments, "--eps-eff", Quantity::Number),
                          .mode = even ? PairMode::Even : PairMode::Odd,
                          .ports = givenPairPorts(arguments)});
    warn(extraction.measurement.warnings);
    std::ranges::for_each(extraction.notes, note);
    printTable(arguments, measurementTable(extraction.measurement));
}

void runFit(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const bool residuals = givenChoice(arguments, "--table", std::vector<std::string>{"values", "residuals"}) == 1U;
    DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    const Measurement measurement = readMeasuredTable(arguments.text("MEASURED"));
    std::vector<std::string> keys;
    for (const std::string& list : arguments.all("--vary"))
        std::ranges::copy(splitAt(list, ','), std::back_inserter(keys));

    warn(measurement.warnings);
    const FitResult fit = fitMaterials(document.design, measurement, keys, options, progressDisplay());
    warn(fit.warnings);
    if (arguments.has("--save")) {
        document.design = fit.design;
        warn(writeDocument(arguments.text("--save"), document));
    }
    printTable(arguments, residuals ? residualTable(measurement, fit) : fitTable(fit));
    for (const Misfit& misfit : fit.misfits)
        note(translate("cli", "%1: the RMS residual went from %2 to %3.")
                 .arg(label(misfit.value))
                 .arg(displayQuantity(misfit.before, Quantity::Fraction, 3))
                 .arg(displayQuantity(misfit.after, Quantity::Fraction, 3)));
}

} // namespace

Command extractCommand()
{
    const std::vector<Option> own = {
        {"SHORT", "", translate("cli", "The Touchstone file of the only line, or of the shorter of two"), Takes::One,
         true},
        {"LONG", "", translate("cli", "The Touchstone file of the longer line")},
        {"--length-difference", "LENGTH", translate("cli", "How much longer the longer line is")},
        {"--length", "LENGTH", translate("cli", "The length of the only line")},
        {"--mode", "odd|even", translate("cli", "The mode to take from four-port files. The default is odd.")},
        {"--ports", "IN,OUT,IN,OUT",
         translate("cli", "The ports of each strip in four-port files, if not the usual ones")},
        {"--eps-eff", "ESTIMATE",
         translate("cli", "A rough effective permittivity, to count whole turns of phase in sparse data")},
    };
    return {"extract",
            translate("cli", "Get effective permittivity and attenuation from one or two measured lengths of a line"),
            "linewright-cli extract short.s2p long.s2p --length-difference 5.05mm -o measured.csv",
            joined({own, tableOptions()}), runExtract};
}

Command fitCommand()
{
    const std::vector<Option> own = {
        {"MEASURED", "", translate("cli", "A CSV table of measurements, such as extract prints"), Takes::One, true},
        {"--vary", "KEY", translate("cli", "A material value, dimension or variable to fit. Repeatable."), Takes::Many,
         true},
        {"--table", "values|residuals", translate("cli", "What to print. The default is the first.")},
        {"--save", "DESIGN", translate("cli", "Write the fitted design to a file")},
    };
    return {"fit", translate("cli", "Fit material values to a measurement"),
            "linewright-cli fit line.json measured.csv --vary substrate.permittivity --vary substrate.loss_tangent",
            joined({designOptions(), own, methodOptions(), tableOptions()}), runFit};
}

} // namespace lw::cli
