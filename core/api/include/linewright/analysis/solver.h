#pragma once

#include "../field/field_picture.h"
#include "../matrices.h"
#include "../model/design.h"
#include "options.h"
#include "result.h"

#include <memory>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace linewright {

/// How often each costly stage has run.
struct SolveCounts {
    int maps = 0;
    int filaments = 0;
    int boundaryElements = 0;
};

/// The low-frequency limits of the flux-tube integral: R and L by equations 3.16 and 3.19 of the method's source.
struct LowFrequencyLimits {
    double resistance = 0;
    double inductance = 0;
    double perturbationResistance = 0;
    double perturbationInductance = 0;
};

/// Why a method cannot represent a design, as a sentence for the user, or nothing if it can.
std::optional<std::string> refusal(const Design& design, Method method);

/// Solves designs by any method, and keeps each stage until something it depends on changes.
/// Keep one for a run of similar designs, and use it from one thread at a time.
///
/// Every call throws InputError for a bad design or a refused method, SolveError if it finds no trustworthy
/// answer, and Cancelled. The solver stays usable after each.
class Solver {
public:
    /// With `parallel`, one solve may use a second thread. Turn it off when every core has its own solver.
    explicit Solver(bool parallel = true);
    ~Solver();
    Solver(Solver&& other) noexcept;
    Solver& operator=(Solver&& other) noexcept;
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    /// Over the design's own band.
    Result solve(const Design& design, const SolveOptions& options = {}, const std::stop_token& stop = {});

    /// At the given frequencies, in their order. Within the design's band, a point does not depend on the others.
    Result solveAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options = {},
                   const std::stop_token& stop = {});

    /// Every net of a free section, or the one or two strips of a line. The options' mode plays no part.
    LineMatrices matricesAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options = {},
                            const std::stop_token& stop = {});

    /// The loss in each conductor and dielectric, for the design's drive. It costs about one solve.
    LossBudget lossBudget(const Design& design, double frequency, Mode mode = Mode::Odd,
                          const std::stop_token& stop = {});

    /// From the capacitances alone, and so much cheaper. Without a frequency, each dielectric has its stated
    /// permittivity and no loss.
    double losslessImpedance(const Design& design, std::optional<double> frequency, const SolveOptions& options = {},
                             const std::stop_token& stop = {});

    /// By a map method.
    LowFrequencyLimits lowFrequencyLimits(const Design& design, const SolveOptions& options);

    /// The current in the metal, by filaments. It costs about one solve.
    CurrentPicture currents(const Design& design, double frequency, Mode mode = Mode::Odd,
                            const std::stop_token& stop = {});

    /// The electric field, by boundary elements. It costs several solves.
    FieldLines fieldLines(const Design& design, double frequency, Mode mode = Mode::Odd,
                          const std::stop_token& stop = {});

    [[nodiscard]] SolveCounts counts() const;

private:
    struct Stages;
    std::unique_ptr<Stages> m_stages;
};

} // namespace linewright
