#include "bench.h"

#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "solve/solver.h"
#include "studies/sweep.h"

#include <algorithm>
#include <array>

namespace lw::bench {
namespace {

std::vector<std::filesystem::path> designFilesIn(const std::filesystem::path& folder)
{
    std::vector<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        if (entry.path().extension() == ".json")
            files.push_back(entry.path());
    }
    std::ranges::sort(files);
    return files;
}

void benchOpenedLines(const Settings& settings)
{
    printTable("A line over its band from cold, beside the same section without its preset, saved and read back",
               {"Design", "Line", "Without its preset", "Ratio"});
    double worst = 0;
    for (const char* folder :
         {LINEWRIGHT_SOURCE_DIR "/tests/data/reference", LINEWRIGHT_SOURCE_DIR "/resources/examples"}) {
        for (const std::filesystem::path& file : designFilesIn(folder)) {
            const Design line = readDesign(file);
            if (!line.preset)
                continue;
            const Design section = parseDesign(formatDesign(withoutPreset(line)));
            const std::vector<double> times =
                medianSecondsInTurn(settings, {[&] { Solver().solve(line); }, [&] { Solver().solve(section); }});
            const double withIt = times.front();
            const double without = times.back();
            worst = std::max(worst, without / withIt);
            printRow({(file.parent_path().filename() / file.stem()).generic_string().c_str(), milliseconds(withIt),
                      milliseconds(without), figure(without / withIt)});
        }
    }
    printText(QString("\nThe largest ratio is %1.").arg(figure(worst)));
}

void benchSweepSteps(const Settings& settings)
{
    const Design design = readDesign(headlineTable().design);
    const SweepSetup setup{.key = "line.gap", .from = 20e-6, .to = 60e-6, .steps = 50};
    printTable(
        QString("One step of a %1-step sweep of the gap of %2, on every core, beside one solver at one frequency")
            .arg(setup.steps)
            .arg(headline),
        {"Method", "Sweep step", "Bare solve"});
    for (const Method method : {Method::Map, Method::Field}) {
        const double swept = medianSeconds(settings, [&] { sweep(design, setup, {.method = method}); });
        const double bare = medianSeconds(settings, [&] {
            Solver solver(false);
            for (int step = 0; step < setup.steps; ++step) {
                const double gap = setup.from + (setup.to - setup.from) * step / (setup.steps - 1);
                solver.solveAt(withValue(design, setup.key, gap), std::array{setup.frequency}, {.method = method});
            }
        });
        printRow({label(method).c_str(), milliseconds(swept / setup.steps), milliseconds(bare / setup.steps)});
    }
}

} // namespace

void benchPresets(const Settings& settings)
{
    benchOpenedLines(settings);
    benchSweepSteps(settings);
}

} // namespace lw::bench
