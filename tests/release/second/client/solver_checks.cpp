#include "checks.h"

#include <linewright/analysis/solver.h>
#include <linewright/io/spice.h>
#include <linewright/matrices.h>
#include <linewright/model/parameters.h>
#include <linewright/modes.h>

#include <algorithm>
#include <array>
#include <cmath>

using namespace linewright;

namespace {

constexpr std::array gigahertz = {1e9};

LinePoint pointOf(const Design& design, const SolveOptions& options = {})
{
    return Solver().solveAt(design, gigahertz, options).points.at(0);
}

void expectSameLine(const LinePoint& actual, const LinePoint& expected, Place place = Place::current())
{
    expectNear(actual.resistance, expected.resistance, solvedLoss, place);
    expectNear(actual.inductance, expected.inductance, solved, place);
    expectNear(actual.conductance, expected.conductance, solvedLoss, place);
    expectNear(actual.capacitance, expected.capacitance, solved, place);
}

void checkCoax()
{
    const double logRatio = std::log(1 / 0.3);
    const double resistance = (1 / 0.15e-3 + 1 / 0.5e-3) / (2 * pi * 5.8e7 * skinDepth(1e9, 5.8e7));
    const Result result = Solver().solve(coax());
    const LinePoint& point = result.points.at(0);
    expect(result.byFiniteElements && result.design == coax());
    expectNear(point.capacitance, 2 * pi * epsilon0 * 2.1 / logRatio, solved);
    expectNear(point.conductance, 2e9 * pi * point.capacitance * 0.001, solved);
    expectNear(point.inductance, mu0 * logRatio / (2 * pi) + resistance / (2e9 * pi), solved);
    expectNear(point.resistance, resistance, solvedLoss);

    // A thick superconductor adds µ0 λ per square, and loses nothing.
    Design cold = coax();
    cold.free->shapes[0].metal = cold.free->shapes[1].metal = Metal{.conductivity = 0, .penetrationDepth = 2e-6};
    const double kinetic = mu0 * 2e-6 * (1 / 0.15e-3 + 1 / 0.5e-3) / (2 * pi) / 2;
    const LossBudget budget = Solver().lossBudget(cold, 1e9);
    expectNear(budget.kineticShare, kinetic / (mu0 * logRatio / (2 * pi) + 2 * kinetic), 0.03);
    expectNear(budget.qualityFactor, 1000, solvedLoss);
}

void checkSolveOptions()
{
    const SolveOptions byPosition = {Method::Filament, {}, DcCorrection::Added, Mode::Odd, false, 0, true, false, true};
    expect(byPosition == SolveOptions{.finiteElements = true, .checkWidths = false, .draft = true});

    Solver solver;
    const Design design = microstrip();
    const LinePoint standard = pointOf(design);
    const Result elements = solver.solveAt(design, gigahertz, {.finiteElements = true});
    expect(elements.byFiniteElements && elements.options.finiteElements && elements.design == design);
    expect(!solver.solveAt(design, gigahertz, {.method = Method::Map}).byFiniteElements);
    expectSameLine(elements.points.at(0), standard);
    expectSameLine(pointOf(trace()), standard);
    expectNear(pointOf(trace(), {.draft = true}).impedance.real(), standard.impedance.real(), 0.05);

    const Design doubled = withValue(design, "back_width", 2 * lineInUse(design).backWidth);
    expectNear(solver.losslessImpedance(doubled, {}), solver.losslessImpedance(design, {}), 0.002);
    const Design narrow = withValue(design, "back_width", 500e-6);
    expect(solver.solveAt(narrow, gigahertz, {.checkWidths = true}).caveats.size() >
           solver.solveAt(narrow, gigahertz).caveats.size());

    expect(!refusal(bus(), Method::Filament) && !refusal(platedLine(), Method::Filament));
    expect(refusal(bus(), Method::Map) && refusal(platedLine(), Method::Map));
    expectRefused("", [&] { solver.solve(bus(), {.method = Method::Map}); });
    Design undriven = bus();
    undriven.free->drive.clear();
    expectRefused("", [&] { solver.solve(undriven); });

    // A free section is drawn whole.
    const CurrentPicture picture = solver.currents(trace(), 1e9);
    expect(picture.edges.size() == 2 && picture.edges.at(0).role == Role::Strip && !picture.cells.empty());
    expect(!solver.fieldLines(trace(), 1e9).equipotentials.empty());
}

void checkFullWave()
{
    Design formulas = microstrip();
    formulas.frequencies = {2e10, 2e10, 1};
    const double quasiStatic = Solver().solve(formulas).points.at(0).effectivePermittivity;
    Design wave = formulas;
    formulas.dispersion = true;
    wave.fullWave = true;
    const Result result = Solver().solve(wave);
    expect(result.design == wave && result.points.at(0).effectivePermittivity > 1.005 * quasiStatic);
    expectNear(result.points.at(0).effectivePermittivity, Solver().solve(formulas).points.at(0).effectivePermittivity,
               0.01);
}

void checkMatricesOfLines()
{
    RealMatrix square(2);
    square(0, 1) = 3;
    expect(square.size == 2 && square.values == std::vector<double>{0, 3, 0, 0} && square != SquareMatrix<double>(2));

    Solver solver;
    const LineMatrices single = solver.matricesAt(microstrip(), gigahertz);
    expect(single.nets == std::vector<std::string>{"strip"} && !single.points.at(0).error);
    expectNear(singleEndedImpedance(single.points.at(0), 0).real(), pointOf(microstrip()).impedance.real(), solved);

    const Design design = striplinePair();
    const LineMatrices pair = solver.matricesAt(design, gigahertz, {.estimateError = true});
    expect(pair.design == design && pair.options.estimateError && pair.nets == std::vector<std::string>{"p", "n"});
    expect(pair.unknowns > 0 && pair.seconds >= 0 && pair.caveats.empty() && pair.notes.empty());
    const MatrixPoint& point = pair.points.at(0);
    expect(point.frequency == 1e9 && point.error.value().largest() < 0.01 && point.couplingError.value() < 0.02);
    expectNear(point.capacitance(0, 1), 4 * pair.vacuumCapacitance(0, 1), solved);

    const LinePoint odd = pointOf(design);
    const LinePoint even = pointOf(design, {.mode = Mode::Even});
    for (const auto& [sign, expected] : {std::pair(-1.0, odd), std::pair(1.0, even)}) {
        const auto mixed = [k = sign](const RealMatrix& matrix) { return matrix(0, 0) + k * matrix(0, 1); };
        expectSameLine(
            {1e9, mixed(point.resistance), mixed(point.inductance), mixed(point.conductance), mixed(point.capacitance)},
            expected);
    }
    const PairImpedances impedances = pairImpedances(point, NetPair{.positive = 0, .negative = 1});
    expectNear(impedances.differential.real(), 2 * odd.impedance.real(), solved);
    expectNear(impedances.common.real(), even.impedance.real() / 2, solved);
    expect(std::abs(impedances.conversion) < 1e-3 && NetPair() == NetPair{0, 1});

    const Network network = lineNetwork(pair, 0.02, 50);
    const std::array pairs = {NetPair()};
    const Network mixed = mixedModeNetwork(network, pairs);
    const auto transmission = [](const LinePoint& mode) {
        return lineScattering(0.02 * seriesImpedance(mode), 0.02 * shuntAdmittance(mode), 50).transmission;
    };
    expect(network.ports == 4 && mixed.references == std::vector<double>{100, 100, 25, 25});
    expect(std::abs(mixed.s(0, 2, 1) - transmission(odd)) < solved && std::abs(mixed.s(0, 4, 1)) < 1e-3);
    expect(std::abs(mixed.s(0, 4, 3) - transmission(even)) < solved);
    expectRefused("", [&] { lineNetwork(pair, -1, 50); });
    expectRefused("", [&] { mixedModeNetwork(network, std::array{NetPair{0, 2}}); });
    expectRefused("", [&] { mixedModeNetwork(network, std::array{NetPair{1, 1}}); });
}

/// A mode must obey the telegrapher's equations, and the characteristic impedance.
void expectMode(const LineMode& mode, const MatrixPoint& point)
{
    const ComplexMatrix impedance = characteristicImpedance(point);
    const Complex jw(0, 2 * pi * point.frequency);
    double largest = 0;
    for (std::size_t row = 0; row < impedance.size; ++row) {
        Complex drop = 0;
        Complex leak = 0;
        Complex voltage = 0;
        for (std::size_t k = 0; k < impedance.size; ++k) {
            drop += (point.resistance(row, k) + jw * point.inductance(row, k)) * mode.currents.at(k);
            leak += (point.conductance(row, k) + jw * point.capacitance(row, k)) * mode.voltages.at(k);
            voltage += impedance(row, k) * mode.currents.at(k);
        }
        expect(std::abs(drop / mode.propagation - mode.voltages[row]) < 1e-5);
        expect(std::abs(leak / mode.propagation - mode.currents[row]) < 1e-7);
        expect(std::abs(voltage - mode.voltages[row]) < 1e-5);
        largest = std::max(largest, std::abs(mode.voltages[row]));
    }
    expectNear(largest, 1, 1e-6);
    expectNear(mode.speed(), jw.imag() / mode.propagation.imag(), exact);
    expect(mode.attenuation() > 0 && mode.effectivePermittivity > 1 && mode.effectivePermittivity < 4.1);
}

void checkManyNets()
{
    Solver solver;
    const LineMatrices line = solver.matricesAt(bus(), std::array{0.0, 1e9});
    const MatrixPoint& direct = line.points.at(0);
    const MatrixPoint& point = line.points.at(1);
    expect(line.nets == bus().free->nets() && point.capacitance.size == 3 && point.capacitance(0, 2) < 0);
    expectNear(point.inductance(2, 1), point.inductance(1, 2), exact);
    const double plane = 1 / (5.8e7 * 3e-3 * 18e-6);
    expectNear(direct.resistance(0, 2), plane, solved);
    expectNear(direct.resistance(2, 2), plane + 1 / (5.8e7 * 100e-6 * 35e-6), solved);
    expect(std::isnan(singleEndedImpedance(direct, 0).real()) &&
           std::isnan(modesOf(direct).at(0).effectivePermittivity));

    const std::vector<LineMode> modes = modesOf(point);
    expect(modes.size() == 3 && std::ranges::is_sorted(modes, {}, &LineMode::speed));
    for (const LineMode& mode : modes)
        expectMode(mode, point);
    expectNear(modesOf(line).at(1).at(2).speed(), modes.at(2).speed(), 1e-6);

    Design clock = bus();
    clock.free->drive = {"clock"};
    expectNear(pointOf(clock).impedance.real(), singleEndedImpedance(point, 2).real(), solved);
    expectNear(2 * pointOf(bus()).impedance.real(), pairImpedances(point, {0, 1}).differential.real(), solved);
    expect(std::abs(pairImpedances(point, {1, 2}).conversion) > 0.02);

    const Network network = lineNetwork(line, 0.01, 50);
    expect(network.ports == 6 && std::abs(network.s(1, 6, 5)) > 0.95 && std::abs(network.s(1, 6, 1)) < 0.05);
    expect(std::abs(network.s(1, 3, 1) - network.s(1, 1, 3)) < 1e-9 && std::abs(network.s(0, 2, 1)) > 0.999);

    const SpiceExport circuit = spiceSubcircuit(solver, bus(), 2e-3);
    expect(circuit.text.find(".subckt line in1 out1 in2 out2 in3 out3 ref") != std::string::npos);
    expect(circuit.reflectionError > 0 && circuit.reflectionError < 0.02 && circuit.transmissionError < 0.02);

    std::stop_source stopped;
    stopped.request_stop();
    bool cancelled = false;
    try {
        Solver().matricesAt(bus(), gigahertz, {}, stopped.get_token());
    } catch (const Cancelled&) {
        cancelled = true;
    }
    expect(cancelled);
}

/// The parts must add up to the line's loss, and the dielectric `lossy` must hold all that is not in metal.
void expectBudget(const Design& design, Mode mode, const std::string& lossy)
{
    const LossBudget budget = Solver().lossBudget(design, 1e9, mode, {});
    const LinePoint point = pointOf(design, {.mode = mode});
    double inMetal = 0;
    for (const LossBudget::Part& part : budget.conductors) {
        inMetal += part.attenuation;
        expect(part.energyShare == 0 && !part.label.empty(), lossy);
    }
    double energy = 0;
    for (const LossBudget::Part& part : budget.dielectrics)
        energy += part.energyShare;
    const auto part = std::ranges::find(budget.dielectrics, lossy, &LossBudget::Part::key);
    expect(part != budget.dielectrics.end() && budget.dielectrics.back().key.empty(), lossy);
    if (part != budget.dielectrics.end())
        expectNear(part->attenuation, point.loss.dielectric, solvedLoss);
    expectNear(inMetal, point.loss.conductor(), solvedLoss);
    expectNear(energy, 1, 1e-3);
    expectNear(budget.qualityFactor, point.propagation.imag() / (2 * point.attenuation()), solvedLoss);
    expect(budget.frequency == 1e9 && budget.radiation == 0 && budget.kineticShare == 0, lossy);
}

} // namespace

void checkSolvers()
{
    checkCoax();
    checkSolveOptions();
    checkFullWave();
    checkMatricesOfLines();
    checkManyNets();
    expectBudget(microstrip(), Mode::Odd, "substrate");
    expectBudget(bus(), Mode::Even, "stack.1");
}
