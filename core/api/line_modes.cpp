#include "api/errors.h"
#include "api/network_types.h"
#include "exports/line_export.h"
#include "linewright/io/touchstone.h"

#include <algorithm>

// A line as one result for each mode. The core has matrices in its place.
namespace linewright {
namespace {

/// `of` gives one strip's value in a mode. A single line is both modes.
template <typename Of>
RealMatrix matrixOfModes(const LineModes& modes, const Of& of)
{
    const double odd = of(modes.first);
    const double even = modes.even ? of(*modes.even) : odd;
    RealMatrix matrix(modes.even ? 2 : 1);
    for (std::size_t row = 0; row < matrix.size; ++row) {
        for (std::size_t column = 0; column < matrix.size; ++column)
            matrix(row, column) = (row == column ? even + odd : even - odd) / 2;
    }
    return matrix;
}

/// With all that a network or a file tells of them.
LineMatrices matricesOfModes(const LineModes& modes)
{
    const Result& first = modes.first;
    LineMatrices matrices{.design = first.design,
                          .options = first.options,
                          .nets = modes.even ? std::vector<std::string>{"p", "n"} : std::vector<std::string>{"strip"},
                          .vacuumCapacitance =
                              matrixOfModes(modes, [](const Result& mode) { return mode.vacuumCapacitance; }),
                          .caveats = first.caveats,
                          .notes = first.notes};
    for (std::size_t k = 0; k < first.points.size(); ++k) {
        const auto matrix = [&](double LinePoint::*constant) {
            return matrixOfModes(modes, [&](const Result& mode) { return mode.points.at(k).*constant; });
        };
        matrices.points.push_back({first.points[k].frequency, matrix(&LinePoint::resistance),
                                   matrix(&LinePoint::inductance), matrix(&LinePoint::conductance),
                                   matrix(&LinePoint::capacitance)});
    }
    for (const Caveat& caveat : modes.even ? modes.even->caveats : first.caveats) {
        if (std::ranges::count(matrices.caveats, caveat.reason, &Caveat::reason) == 0)
            matrices.caveats.push_back(caveat);
    }
    std::ranges::stable_sort(matrices.caveats, {}, &Caveat::from);
    return matrices;
}

} // namespace

LineModes solveModes(Solver& solver, const Design& design, std::span<const double> frequencies,
                     const SolveOptions& options, const std::stop_token& stop)
{
    SolveOptions modal = options;
    modal.mode = Mode::Odd;
    LineModes modes = {.first = solver.solveAt(design, frequencies, modal, stop)};
    if (design.isPair()) {
        modal.mode = Mode::Even;
        modes.even = solver.solveAt(design, frequencies, modal, stop);
    }
    return modes;
}

Network lineNetwork(const Result& line, double length, double reference)
{
    return lineNetwork(LineModes{line}, length, reference);
}

Network lineNetwork(const LineModes& modes, double length, double reference)
{
    return lineNetwork(matricesOfModes(modes), length, reference);
}

std::string lineTouchstone(const LineModes& modes, double length, double reference)
{
    return api::inCore<std::string>(
        [&] { return lw::matricesTouchstone(api::toCore(matricesOfModes(modes)), length, reference); });
}

} // namespace linewright
