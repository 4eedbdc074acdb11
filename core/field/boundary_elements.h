#pragma once

#include "base/constants.h"
#include "field/boundaries.h"
#include "model/section.h"

#include <memory>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// One relative permittivity for each region of the Section.
using Permittivities = std::vector<Complex>;

/// C and G by symmetric Galerkin boundary elements. It depends on the geometry alone.
///
/// Each dielectric is reduced to its Steklov-Poincaré operator: the matrix that gives its field energy from the
/// potentials on its boundary. The line is then the sum of those matrices times their permittivities, which stays
/// accurate at any contrast. See Steinbach, Numerical Approximation Methods for Elliptic Boundary Value Problems
/// (2008).
class BoundaryElements {
public:
    /// `fineness` is 1 for the standard panels, and more for smaller ones.
    BoundaryElements(const Section& section, double fineness, const std::stop_token& stop = {});
    ~BoundaryElements();
    BoundaryElements(const BoundaryElements&) = delete;
    BoundaryElements& operator=(const BoundaryElements&) = delete;

    /// In F/m.
    [[nodiscard]] double vacuumCapacitance() const;

    /// C - jG/ω, in F/m.
    [[nodiscard]] Complex capacitance(const Permittivities& permittivities) const;

    /// The same for many sets, from a small basis that spans the solutions for the few `samples`.
    [[nodiscard]] std::vector<Complex> capacitances(std::span<const Permittivities> sets,
                                                    std::span<const Permittivities> samples,
                                                    const std::stop_token& stop = {}) const;

    [[nodiscard]] const Boundaries& panels() const;

    /// The in-phase potential at each point of panels(), with the strip at 1 V.
    [[nodiscard]] std::vector<double> potentials(const Permittivities& permittivities) const;

private:
    struct Model;
    std::unique_ptr<Model> m_model;
};

} // namespace lw
