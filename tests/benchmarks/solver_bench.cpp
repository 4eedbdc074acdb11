#include "bench.h"

#include "app/studies/suggestions.h"
#include "app/window/examples.h"
#include "field/kernels.h"
#include "formats/design_file.h"
#include "model/parameters.h"
#include "solve/solver.h"
#include "studies/sweep.h"
#include "studies/tolerance.h"

#include <cmath>
#include <stdexcept>

namespace lw::bench {
namespace {

QStringList worstErrors(const Design& design, const ReferenceTable& table, const SolveOptions& options)
{
    const Result result = Solver().solveAt(design, table.frequencies(), options);
    const auto worst = [&](double LinePoint::*ours, double ReferenceRow::*theirs) {
        double error = 0;
        for (std::size_t i = 0; i < table.rows.size(); ++i)
            error = std::max(error, std::abs(result.points[i].*ours / table.rows[i].*theirs - 1));
        return percent(error);
    };
    return {worst(&LinePoint::resistance, &ReferenceRow::resistance),
            worst(&LinePoint::inductance, &ReferenceRow::inductance),
            worst(&LinePoint::capacitance, &ReferenceRow::capacitance)};
}

/// The filament solver's own Cholesky kernel, on a matrix of the same size that costs nothing to fill.
double factorisationSeconds(const Settings& settings, int unknowns)
{
    const auto size = static_cast<std::size_t>(unknowns);
    std::vector<double> matrix(size * size);
    return medianSeconds(settings, [&] {
        std::ranges::fill(matrix, 1.0);
        for (std::size_t i = 0; i < size; ++i)
            matrix[i * size + i] = 2;
        if (!kernels().factor(unknowns, matrix.data()))
            throw std::logic_error("The matrix is positive definite.");
    });
}

void printScaling(const Settings& settings, const QString& what, int count, const std::function<void(int)>& work)
{
    const double few = medianSeconds(settings, [&] { work(count); });
    const double many = medianSeconds(settings, [&] { work(10 * count); });
    printRow({what, QString::number(count), milliseconds(few), milliseconds(many), figure(many / few)});
}

} // namespace

void benchMethods(const Settings& settings)
{
    printTable("Each method at 200 frequencies, with its worst error against the finite-element table",
               {"Design", "Method", "Unknowns", "Cold", "Drag step", "R", "L", "C"});
    for (const char* folder : {"basic", "stackup"}) {
        for (const ReferenceTable& table : referenceTables({folder})) {
            const Design design = readDesign(table.design);
            for (const Method method : methods()) {
                if (refusal(design, method))
                    continue;
                const SolveOptions options = {.method = method, .mode = table.mode};
                printRow(QStringList{table.name.c_str(), std::string(name(method)).c_str(),
                                     QString::number(Solver().solve(design, options).unknowns),
                                     milliseconds(coldSolveSeconds(settings, design, options)),
                                     milliseconds(warmSolveSeconds(settings, design, options, "line.width"))} +
                         worstErrors(design, table, options));
            }
        }
    }
}

void benchStages(const Settings& settings)
{
    const Design design = readDesign(headlineTable().design);
    printTable(QString("What the cache saves on %1, at 200 frequencies").arg(headline),
               {"Method", "Drag of the groove", "Change of metal", "Change of substrate", "Drag over change of metal"});
    for (const Method method : {Method::Map, Method::Field}) {
        const double drag = warmSolveSeconds(settings, design, {.method = method}, "line.groove_distance");
        const double metal = warmSolveSeconds(settings, design, {.method = method}, "metal.conductivity");
        const double substrate = warmSolveSeconds(settings, design, {.method = method}, "substrate.permittivity");
        printRow({std::string(name(method)).c_str(), milliseconds(drag), milliseconds(metal), milliseconds(substrate),
                  figure(drag / metal)});
    }
    const int cells = Solver().solve(design).unknowns;
    printText(QString("\nThe floor, one bare factorisation of the %1 filaments' matrix: %2.")
                  .arg(cells)
                  .arg(milliseconds(factorisationSeconds(settings, cells))));
}

void benchScaling(const Settings& settings)
{
    const Design design = readDesign(headlineTable().design);
    const int count = settings.quick ? 10 : 50;
    printTable(QString("Ten times the work, on %1 by filaments").arg(headline),
               {"Work", "Count", "Time", "Time for ten times as many", "Ratio"});
    printScaling(settings, "Frequencies", 40 * count, [&](int points) {
        Design longer = design;
        longer.frequencies.points = points;
        Solver().solve(longer);
    });
    printScaling(settings, "Sweep steps", count,
                 [&](int steps) { sweep(design, {.key = "line.gap", .from = 20e-6, .to = 60e-6, .steps = steps}); });
    printScaling(settings, "Sweep steps, by linewright-cli", count, [&](int steps) {
        runProgram(LINEWRIGHT_CLI, {"sweep", headlineTable().design.c_str(), "--at", "10GHz", "--vary",
                                    QString("line.gap=20um:60um:%1").arg(steps)});
    });
    printScaling(settings, "Monte Carlo samples", count, [&](int samples) {
        analyseTolerances(design, {.tolerances = {{"line.width", 1e-6}, {"line.gap", 1e-6}}, .samples = samples});
    });

    printTable("The yield that the Tolerances tab starts with", {"Example", "Tolerances", "Samples", "Time"});
    const DocumentContent board = readExample("fr4_grounded_cpw");
    const ToleranceSetup setup{.tolerances = suggestedTolerances(board.design, {}), .frequency = 1e9};
    printRow({"fr4_grounded_cpw", QString::number(setup.tolerances.size()), QString::number(setup.samples),
              milliseconds(medianSeconds(settings, [&] { analyseTolerances(board.design, setup); }))});
}

} // namespace lw::bench
