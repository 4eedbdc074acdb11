#include "app/cli/command.h"
#include "app/cli/common_options.h"
#include "app/cli/picture_options.h"
#include "base/error.h"
#include "base/text.h"
#include "formats/words.h"
#include "solve/method_choice.h"
#include "solve/solver.h"
#include "widgets/common/format.h"

#include <algorithm>
#include <array>

namespace lw::cli {
namespace {

std::vector<std::string> plotQuantityNames()
{
    std::vector<std::string> names;
    for (const PlotQuantityInfo& info : plotQuantities())
        names.emplace_back(info.name);
    return names;
}

std::optional<AxisScale> givenScale(const Arguments& arguments, const std::string& option)
{
    const std::array<std::string, 2> scales = {"linear", "log"};
    if (const auto choice = givenChoice(arguments, option, scales))
        return *choice == 0 ? AxisScale::Linear : AxisScale::Log;
    return std::nullopt;
}

LineFigureOptions givenFigureOptions(const Arguments& arguments)
{
    const std::array<std::string, roleCount> conductors = {"strip", "side", "back"};
    return {.quantity =
                plotQuantities()[givenChoice(arguments, "--quantity", plotQuantityNames()).value_or(0)].quantity,
            .units = givenUnits(arguments),
            .difference = arguments.has("--difference"),
            .frequencyScale = givenScale(arguments, "--frequency-scale").value_or(AxisScale::Log),
            .scale = givenScale(arguments, "--scale"),
            .conductor = Role(givenChoice(arguments, "--conductor", conductors).value_or(0))};
}

/// The chosen options, then those of each method to compare with.
std::vector<SolveOptions> givenMethods(const Arguments& arguments)
{
    std::vector<SolveOptions> all = {givenSolveOptions(arguments)};
    std::vector<std::string> names;
    for (const Method method : methods())
        names.emplace_back(name(method));
    for (const std::string& method : arguments.all("--compare")) {
        Arguments one;
        one.set("--compare", {method});
        SolveOptions options = all.front();
        options.method = methods()[givenChoice(one, "--compare", names).value_or(0)];
        if (!takesEii(options.method))
            options.eii.reset();
        all.push_back(options);
    }
    return all;
}

/// Files that share a name are told apart by their paths.
QString curveName(const std::string& file, const std::vector<std::string>& files)
{
    const auto namesakes = std::ranges::count(files, shortName(file), shortName);
    return namesakes > 1 ? toQString(file) : shortName(file);
}

std::vector<double> plottedFrequencies(const Arguments& arguments, const Design& design,
                                       const LineFigureOptions& options)
{
    std::vector<double> frequencies = givenFrequencies(arguments, design);
    std::ranges::sort(frequencies);
    if (frequencies.front() == 0 && options.frequencyScale == AxisScale::Log)
        throw InputError("--at",
                         translate("cli", "0 Hz has no place on a logarithmic axis. Add --frequency-scale linear."));
    return frequencies;
}

void checkCombination(const Arguments& arguments, const LineFigureOptions& options)
{
    const PlotQuantityInfo& info = infoOf(options.quantity);
    const std::size_t curves =
        arguments.all("FILE").size() * (1 + arguments.all("--compare").size()) + arguments.all("--measured").size();
    if ((info.isAlongEdge() || options.quantity == PlotQuantity::LossSplit) && curves > 1)
        throw InputError("--quantity", translate("cli", "%1 shows one design by one method.").arg(info.name));
    if (options.difference && curves == 1)
        throw InputError("--difference", translate("cli", "It needs a second file, --compare or --measured."));
    if (!info.isAlongEdge()) {
        if (arguments.has("--conductor"))
            throw InputError("--conductor", translate("cli", "It applies only to the quantities along an edge."));
        return;
    }
    if (!arguments.has("--at"))
        throw InputError("--at", translate("cli", "%1 needs one frequency.").arg(info.name));
    if (!givesFields(givenSolveOptions(arguments).method))
        throw InputError("--method", translate("cli", "Only filaments give the fields along an edge."));
}

std::shared_ptr<const CurrentPicture> edgeCurrents(Solver& solver, const Arguments& arguments, const Result& line,
                                                   Role conductor)
{
    auto currents = std::make_shared<const CurrentPicture>(
        solver.currents(line.design, givenFrequency(arguments).value_or(0), line.options));
    if (std::ranges::find(currents->edges, conductor, &EdgeProfile::role) == currents->edges.end())
        throw InputError("--conductor", translate("cli", "This line has no such conductor."));
    return currents;
}

void runPlot(const Arguments& arguments)
{
    checkPictureName(arguments);
    LineFigureOptions options = givenFigureOptions(arguments);
    const PlotQuantityInfo& info = infoOf(options.quantity);
    checkCombination(arguments, options);
    const std::vector<std::string> files = arguments.all("FILE");
    const std::vector<SolveOptions> used = givenMethods(arguments);

    LineData data{.measurements = givenMeasurements(arguments), .name = curveName(files.front(), files)};
    for (const auto& [name, measurement] : data.measurements) {
        if (info.measured == nullptr || !measurement->has(info.measured))
            throw InputError("--measured",
                             translate("cli", "%1 has no column for %2.").arg(name.toStdString()).arg(info.name));
    }
    Solver solver;
    for (const std::string& file : files) {
        const DocumentContent document = givenDocument(arguments, file);
        const Design& design = document.design;
        if (&file == &files.front())
            options.units = givenUnits(arguments, document);
        requireOneLine(design);
        for (const SolveOptions& method : used) {
            auto result = std::make_shared<const Result>(
                solver.solveAt(design, plottedFrequencies(arguments, design, options), method));
            warnAbout(*result);
            QStringList name;
            if (files.size() > 1 || used.size() == 1)
                name << curveName(file, files);
            if (used.size() > 1)
                name << toQString(label(method.method));
            data.results.push_back({name.join(QStringLiteral(", ")), std::move(result)});
        }
    }
    if (info.isAlongEdge())
        data.currents = edgeCurrents(solver, arguments, *data.first(), options.conductor);
    if (arguments.has("--asymptotes")) {
        const SolveOptions& chosen = used.front();
        data.limits = solver.lowFrequencyLimits(data.first()->design, isMap(chosen.method) ? chosen : SolveOptions());
    }

    writePicture(arguments, [&] {
        Figure figure = lineFigure(data, options);
        if (arguments.has("--title"))
            figure.title = toQString(arguments.text("--title"));
        return figureArtwork(figure);
    });
}

} // namespace

Command plotCommand()
{
    const std::string names = listOfChoices(plotQuantityNames());
    return {
        .name = "plot",
        .summary = translate("cli", "Plot one quantity of one or more designs"),
        .example = "linewright-cli plot a.json b.json --quantity alpha -o loss.pdf",
        .options = joined(
            {designOptions(Takes::Many),
             {{"--quantity", "Q", translate("cli", "One of: %1").arg(names), Takes::One, true}, frequenciesOption()},
             methodOptions(),
             {{"--compare", "M", translate("cli", "Overlay another method. Repeatable"), Takes::Many},
              {"--difference", "", translate("cli", "Plot each curve's difference from the first, in percent"),
               Takes::Nothing},
              {"--asymptotes", "", translate("cli", "Add the map's low-frequency limits to r and l"), Takes::Nothing},
              {"--scale", "linear|log", translate("cli", "The vertical axis")},
              {"--frequency-scale", "linear|log", translate("cli", "The horizontal axis. The default is log")},
              {"--conductor", "strip|side|back", translate("cli", "Whose edge to follow. The default is strip")}},
             pictureOptions(translate("cli", "The picture to write: .png, .svg or .pdf"))}),
        .run = runPlot};
}

} // namespace lw::cli
