#include "bench.h"

#include "formats/design_file.h"
#include "solve/solver.h"

#include <algorithm>

namespace lw::bench {
namespace {

/// The stack of a bus, with twice its traces and no two alike.
Design withSixteenTraces(Design bus)
{
    std::vector<Trace>& traces = bus.traces;
    Trace next = *std::ranges::find_if(traces, [](const Trace& trace) { return trace.net != groundNet; });
    const double width = next.width;
    std::erase_if(traces, [](const Trace& trace) { return trace.net != groundNet; });
    for (Trace& plane : traces)
        plane.width *= 2;
    next.x = -18 * width;
    for (int k = 0; k < 16; ++k) {
        next.net = "d" + std::to_string(k);
        next.width = width * (0.8 + 0.031 * k);
        next.x += width * (2 + 0.02 * k);
        traces.push_back(next);
    }
    return bus;
}

} // namespace

void benchSections(const Settings& settings)
{
    printTable("Finite elements at 200 frequencies, from cold",
               {"Design", "Nets", "Top, GHz", "Unknowns", "Time", "Peak memory so far"});
    const auto print = [&](const QString& name, const Design& design) {
        const LineMatrices matrices = Solver().matricesAt(design, design.frequencies.values());
        const double seconds =
            design.preset ? coldSolveSeconds(settings, design, {}) : coldMatricesSeconds(settings, design);
        printRow({name, QString::number(matrices.nets.size()), figure(design.frequencies.stop / 1e9),
                  QString::number(matrices.unknowns), milliseconds(seconds), residentMemory("VmHWM")});
    };
    for (const ReferenceTable& table : referenceTables({"metals", "dielectrics"})) {
        if (table.mode == PairMode::Odd)
            print(table.name.c_str(), readDesign(table.design));
    }
    for (const MatrixTable& table : matrixTables())
        print(table.name.c_str(), readDesign(table.design));
    Design bus = readDesign(referenceFile("free/bus_of_eight"));
    bus.frequencies = {.stop = 2e10};
    print("bus_of_eight", bus);
    print("Sixteen unequal traces", withSixteenTraces(bus));
}

void benchWaves(const Settings& settings)
{
    printTable("Full wave at 200 frequencies, from cold",
               {"Design", "Top, GHz", "Time", "Quasi-static", "Peak memory so far"});
    for (const WaveTable& table : waveTables()) {
        Design design = readDesign(table.design);
        design.frequencies.stop = table.rows.back().frequency;
        const double quasiStatic = coldSolveSeconds(settings, design, {.mode = table.mode});
        design.correction = Correction::FullWave;
        printRow({table.name.c_str(), figure(design.frequencies.stop / 1e9),
                  milliseconds(coldSolveSeconds(settings, design, {.mode = table.mode})), milliseconds(quasiStatic),
                  residentMemory("VmHWM")});
    }
}

} // namespace lw::bench
