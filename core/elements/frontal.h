#pragma once

#include "elements/frontal_kernels.h"

#include <array>
#include <span>
#include <vector>

// A sparse direct solver for finite elements: complex symmetric LDLᵀ, without pivoting, by the multifrontal method of
// Duff and Reid, ACM Trans. Math. Softw. 9 (1983), 302. General libraries take one matrix at a time. This one takes
// four that share a pattern, one in each lane of the processor's vectors, which is what makes a sweep over frequency
// quick. Where all four are the same and real, as in air, it does the work once.
namespace lw {

/// In an element's list of unknowns: a value that is held at zero.
inline constexpr int fixedAtZero = -1;

/// The matrix Σ coefficient[k] × M_k, where each M_k is real and is given element by element.
class ElementMatrices {
public:
    /// Makes room for that many elements, each of about that many unknowns and terms.
    void reserve(std::size_t elements, std::size_t unknowns, std::size_t terms);

    /// `corners` are the mesh's, and only guide the order of elimination. An unknown may be listed twice.
    void addElement(std::array<int, 3> corners, std::span<const int> unknowns);

    /// Adds a term to the last element. The result is its lower triangle, row by row and zeroed, to be filled in before
    /// the next call.
    std::span<double> addTerm(int coefficient);

    /// One more than the highest that was listed.
    [[nodiscard]] int unknowns() const { return m_unknownCount; }
    [[nodiscard]] ElementArrays arrays() const;
    [[nodiscard]] const std::vector<std::array<int, 3>>& corners() const { return m_corners; }

    /// Adds the matrix times `x` to `y`.
    void addProduct(std::span<const ComplexLanes> coefficients, std::span<const ComplexLanes> x,
                    std::span<ComplexLanes> y) const;

private:
    std::vector<ElementSpan> m_elements;
    std::vector<std::array<int, 3>> m_corners;
    std::vector<int> m_unknowns;
    std::vector<ElementTerm> m_terms;
    std::vector<double> m_values;
    int m_unknownCount = 0;
};

/// The assembly tree and the fronts' unknowns, which depend on the pattern alone. The first `ports` unknowns are never
/// eliminated. The order is the approximate minimum degree of the mesh's vertices: Amestoy, Davis and Duff, SIAM J.
/// Matrix Anal. Appl. 17 (1996), 886.
struct FrontalPlan {
    FrontalPlan() = default;
    FrontalPlan(const ElementMatrices& matrices, int portCount);

    [[nodiscard]] FrontArrays arrays() const;

    int ports = 0;
    std::vector<Front> fronts;
    std::vector<int> children;
    std::vector<int> lists;
    std::size_t complementsSize = 0;
    int largestFront = 0;
};

/// The factors, and the room to make them in. Keep one for each thread, and use it again.
class FrontalFactors {
public:
    /// The plan must outlive the use of the factors. Without `keep` only portMatrix() can be used, which is quicker.
    void factor(const ElementMatrices& matrices, const FrontalPlan& plan, std::span<const ComplexLanes> coefficients,
                bool keep = true);

    /// The Schur complement on the ports: what is left of the matrix when all else is eliminated.
    [[nodiscard]] const ComplexLanes& portMatrix(int row, int column) const;

    /// `x` holds the ports' values and every other unknown's right-hand side, and is left holding the solution.
    void solve(std::span<ComplexLanes> x) const;

    /// The same where the right-hand side is zero, at half the cost.
    void extendFromPorts(std::span<ComplexLanes> x) const;

private:
    /// Gives the room that the panels take.
    std::size_t placePanels(const ElementArrays& elements, std::span<const ComplexLanes> coefficients, bool keep);

    const FrontalPlan* m_plan = nullptr;
    std::vector<FrontPanel> m_panels;
    std::vector<ComplexLanes> m_entries;
    std::vector<ComplexLanes> m_complements;
    std::vector<ComplexLanes> m_scratch;
};

} // namespace lw
