#include "analysis/extraction.h"
#include "analysis/fit.h"
#include "app/cli/common_options.h"
#include "io/document_file.h"
#include "io/measured_table.h"
#include "io/study_tables.h"
#include "io/touchstone.h"

#include <algorithm>

namespace linewright::cli {
namespace {

void runExtract(const Arguments& arguments)
{
    const double difference = *givenPositive(arguments, "--length-difference", Quantity::Length);
    const std::optional<double> estimate = givenPositive(arguments, "--eps-eff", Quantity::Number);
    const Network shortLine = readTouchstone(arguments.text("SHORT"));
    const Network longLine = readTouchstone(arguments.text("LONG"));
    const Measurement measurement = extractLine(shortLine, longLine, difference, estimate);
    warn(measurement.warnings);
    printTable(arguments, measurementTable(measurement));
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

    const FitResult fit = fitMaterials(document.design, measurement, keys, options, progressDisplay());
    warn(measurement.warnings);
    warn(fit.warnings);
    if (arguments.has("--save")) {
        document.design = fit.design;
        writeDocument(arguments.text("--save"), document);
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
        {"SHORT", "", translate("cli", "The Touchstone file of the shorter line"), Takes::One, true},
        {"LONG", "", translate("cli", "The Touchstone file of the longer line"), Takes::One, true},
        {"--length-difference", "LENGTH", translate("cli", "How much longer the longer line is"), Takes::One, true},
        {"--eps-eff", "ESTIMATE",
         translate("cli", "A rough effective permittivity, to count whole turns of phase in sparse data")},
    };
    return {"extract",
            translate("cli", "Get effective permittivity and attenuation from two measured lengths of a line"),
            "linewright-cli extract short.s2p long.s2p --length-difference 5.05mm -o measured.csv",
            joined({own, tableOptions()}), runExtract};
}

Command fitCommand()
{
    const std::vector<Option> own = {
        {"MEASURED", "", translate("cli", "A CSV table of measurements, such as extract prints"), Takes::One, true},
        {"--vary", "KEY", translate("cli", "A material value to fit. Repeatable."), Takes::Many, true},
        {"--table", "values|residuals", translate("cli", "What to print. The default is the first.")},
        {"--save", "DESIGN", translate("cli", "Write the fitted design to a file")},
    };
    return {"fit", translate("cli", "Fit material values to a measurement"),
            "linewright-cli fit line.json measured.csv --vary substrate.permittivity --vary substrate.loss_tangent",
            joined({designOptions(), own, methodOptions(), tableOptions()}), runFit};
}

} // namespace linewright::cli
