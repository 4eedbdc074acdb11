#include "app/cli/command.h"
#include "app/cli/common_options.h"
#include "app/cli/picture_options.h"
#include "base/error.h"
#include "base/text.h"
#include "widgets/common/format.h"
#include "widgets/report/report.h"

namespace lw::cli {
namespace {

constexpr std::size_t mostReportFrequencies = 20;

void runReport(const Arguments& arguments)
{
    checkPictureName(arguments);
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    const Design& design = document.design;
    requireOneLine(design);
    const std::vector<double> frequencies =
        arguments.has("--at") ? givenFrequencies(arguments, design) : std::vector<double>();
    if (frequencies.size() > mostReportFrequencies)
        throw InputError("--at", translate("cli", "A page has room for %1 frequencies.").arg(mostReportFrequencies));

    Report report{.title = arguments.has("--title") ? toQString(arguments.text("--title"))
                                                    : shortName(arguments.text("FILE")),
                  .units = givenUnits(arguments, document),
                  .measurements = givenMeasurements(arguments)};
    report = solvedReport(report, design, frequencies, givenSolveOptions(arguments));
    warnAbout(report.summary.band.modes.front());
    warnAbout(report.summary.spots.modes.front());
    writePicture(arguments, [&] { return reportArtwork(report); });
}

} // namespace

Command reportCommand()
{
    return {.name = "report",
            .summary = translate("cli", "Write a one-page report: drawing, materials, results, plots and error"),
            .example = "linewright-cli report line.json --at 46.4GHz -o line.pdf",
            .options = joined(
                {designOptions(),
                 {{"--at", "F,F,...", translate("cli", "The frequencies of the table. The first also leads the page")}},
                 methodOptions(),
                 pictureOptions(translate("cli", "The page to write: .pdf, .svg or .png"))}),
            .run = runReport};
}

} // namespace lw::cli
