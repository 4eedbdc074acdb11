#pragma once

#include "elements/energy_forms.h"
#include "model/rough_surface.h"
#include "wave/edge_shapes.h"
#include "wave/ties.h"
#include "wave/wave_mesh.h"

#include <array>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

template <typename Value>
using PerLane = std::array<Value, laneCount>;

/// The constants of a line without their dimensions: (R + jωL)/jωμ0 and (G + jωC)/jωε0. The eigenvalues of their
/// product are the modes' complex effective permittivities.
struct ReducedConstants {
    Eigen::MatrixXcd series = {};
    Eigen::MatrixXcd shunt = {};
};

/// The mean of those eigenvalues.
Complex meanPermittivity(const ReducedConstants& constants);

/// Maxwell's equations for the modes of a section, on one mesh and at any frequency up to its top one.
///
/// With fields exp(-γz), e = γ Et and u = Ez, a mode of effective permittivity n² = -γ²/k² makes A + n²B singular:
///     A = ∫ (curl e)²/μk² - ε e²        B = ∫ (e + ∇u)²/μ - k²ε u²
/// This is the form of Lee, Sun and Cendes, IEEE Trans. MTT 39 (1991), 1262, with edge elements for e.
///
/// The unknowns are potentials: e = t + ∇p and u = w - p, where t vanishes on a tree of edges. That is the tree-cotree
/// gauge: Manges and Cendes, IEEE Trans. Magn. 31 (1995), 1342. So the curl's term, which grows without bound toward
/// DC, never meets p and w. In a net, p is one level plus small departures from it, so that the conductivity never
/// meets that level either. The nets' levels are the first unknowns.
class WaveModel {
public:
    using Coefficients = std::vector<ComplexLanes>;

    /// Level zero is the standard, and each further one is several times as accurate and as slow.
    static constexpr int finestLevel = 3;

    WaveModel(const Section& section, double topFrequency, int level, const std::stop_token& stop);

    [[nodiscard]] int nets() const { return static_cast<int>(m_section.nets.size()); }
    [[nodiscard]] int unknowns() const { return m_system.unknowns(); }
    [[nodiscard]] bool isBridged() const { return m_wiring.bridged; }
    [[nodiscard]] const SectionMesh& grid() const { return m_mesh.grid; }
    [[nodiscard]] const Section& section() const { return m_section; }

    /// The materials at one frequency in each lane. The PML absorbs at a `damping` of one, and not at zero.
    [[nodiscard]] Coefficients coefficientsAt(const PerLane<double>& frequencies, const PerLane<double>& damping) const;

    /// The quasi-static line on the same mesh, whose error is much the same as the modes'.
    [[nodiscard]] PerLane<ReducedConstants> quasiStatic(const Coefficients& coefficients,
                                                        FrontalFactors& factors) const;

    /// Factors A + `shifts` B.
    void factor(const Coefficients& coefficients, const ComplexLanes& shifts, FrontalFactors& factors) const;
    [[nodiscard]] LaneField timesB(const Coefficients& coefficients, const LaneField& field) const;

    /// jωμ0 times the current in each net.
    [[nodiscard]] PerLane<Eigen::VectorXcd> currents(const Coefficients& coefficients, const LaneField& field) const;

    /// For modes with xᵀBx = 1, what the PML adds to -Im n².
    [[nodiscard]] PerLane<double> pmlLoss(const Coefficients& coefficients, const ComplexLanes& permittivities,
                                          const LaneField& field) const;

    /// The same for lengthwise currents in the dielectrics, over n². The coefficients must be undamped.
    [[nodiscard]] PerLane<double> eddyLoss(Coefficients coefficients, const LaneField& field) const;

    /// e at a point of a triangle.
    [[nodiscard]] std::array<Complex, 2> transverseField(std::size_t triangle, const Barycentric& at,
                                                         std::span<const Complex> field) const;

private:
    enum Term { Curl, ElectricX, ElectricY, MagneticX, MagneticY, Lengthwise, TermCount };

    /// What one unknown adds to e, to e + ∇u and to u in one triangle: the number of a shape function, if any.
    struct Part {
        int unknown = fixedAtZero;
        int electric = -1;
        int magnetic = -1;
        int lengthwise = -1;
        double lengthwiseSign = 1;
    };
    struct CurrentPart {
        int net = 0;
        int unknown = 0;
        int coefficient = 0;
        double weight = 0;
    };
    struct Integrals;

    [[nodiscard]] int zoneOf(const Mesh::Triangle& triangle) const;
    [[nodiscard]] int netOf(const Mesh::Triangle& triangle) const;
    void listParts();
    void assemble();
    void assembleStatic(const Mesh::Triangle& triangle, const Integrals& integrals, std::span<const int> electric,
                        std::span<const int> magnetic);
    void addTies();
    static void addElement(ElementMatrices& matrices, const Mesh::Triangle& triangle, const Integrals& integrals,
                           std::span<const Part> parts, std::initializer_list<Term> terms);
    [[nodiscard]] static Coefficients shifted(Coefficients coefficients, const ComplexLanes& shifts);

    Section m_section;
    const EdgeShapes& m_shapes;
    WaveMesh m_mesh;
    Wiring m_wiring;
    std::vector<std::array<RoughSurface, 2>> m_surfaces; ///< Of each conductor's base metal, and of its plating.
    std::vector<std::vector<Part>> m_parts;              ///< Of each triangle.
    std::vector<int> m_edgeUnknowns;                     ///< t along each edge.
    std::vector<int> m_pointUnknowns;                    ///< p at each point, less its level.
    std::vector<CurrentPart> m_currentParts;
    ElementMatrices m_system;
    ElementMatrices m_weight; ///< B alone, without the zeros that it has in the system.
    ElementMatrices m_electric;
    ElementMatrices m_magnetic;
    FrontalPlan m_plan;
    FrontalPlan m_electricPlan;
    FrontalPlan m_magneticPlan;
};

} // namespace lw
