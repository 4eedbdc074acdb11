#pragma once

#include "elements/mesh_field.h"
#include "elements/net_sample.h"
#include "elements/port_system.h"
#include "elements/resolution.h"
#include "model/rough_surface.h"

#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// The magnetism of each metal and coat that has a resonance, once each.
std::vector<Magnetism> resonancesOf(const Section& section);

/// R and L of any section by finite elements, from DC to a top frequency.
///
/// The unknowns are the vector potential A everywhere and a level u for each net, whose current density is
/// jωσ(u - A). The form ∫|∇A|²/μ + jωσ∫(A - u)² is stationary, and its Schur complement on the levels is jω times the
/// admittance matrix. A drive lists the current in each net, which returns through the ground.
class MagneticModel {
public:
    MagneticModel(const Section& section, Resolution resolution, double topFrequency, FrontalFactors& factors,
                  const std::stop_token& stop);

    /// The terms of the form that one property of one material multiplies.
    struct Material {
        Metal metal = {};
        int conductor = -1;    ///< None for the air, and for 1/μ of every metal that is not magnetic.
        bool conducts = false; ///< The coefficient is jωμ0σ, and otherwise 1/μ.
        std::vector<int> coefficients = {};

        [[nodiscard]] Complex coefficientAt(double frequency) const;
        /// Any lanes to spare repeat the last frequency.
        [[nodiscard]] ComplexLanes coefficientsAt(std::span<const double> frequencies) const;
    };

    /// Every net, in smooth metal, at up to `laneCount` frequencies.
    [[nodiscard]] std::vector<NetSample> solve(std::span<const double> frequencies, FrontalFactors& factors) const;

    /// The unknowns for each column of `drives`, at up to `laneCount` frequencies.
    [[nodiscard]] std::vector<LaneField> fieldsAt(std::span<const double> frequencies, const Eigen::MatrixXd& drives,
                                                  FrontalFactors& factors) const;

    /// Adds to each rough face its roughness impedance times ∮|K|²/I². That integral is taken once, where the skin
    /// depth equals the roughness. Being constant, it keeps the sum causal and passive.
    /// The sample has a row for each column of `drives`.
    void addRoughness(NetSample& sample, double frequency, const Eigen::MatrixXd& drives) const;

    /// Twice the kinetic energy of the superconductors' currents, per metre.
    [[nodiscard]] double kineticInductance(double frequency, const Eigen::VectorXd& drive) const;

    /// A/μ0 in air, and (A - u)/μ0 in metal.
    [[nodiscard]] MeshField potential(double frequency, const Eigen::VectorXd& drive) const;

    [[nodiscard]] int unknowns() const { return m_matrices.unknowns(); }
    [[nodiscard]] int shapeCount() const { return m_shapes.count(); }
    [[nodiscard]] const Section& section() const { return m_section; }
    [[nodiscard]] const ElementMatrices& matrices() const { return m_matrices; }
    [[nodiscard]] const std::vector<Material>& materials() const { return m_materials; }
    /// For 1 A in each net.
    [[nodiscard]] const Eigen::MatrixXd& portCurrents() const { return m_portCurrents; }

private:
    struct RoughFace {
        int conductor = 0;
        std::size_t surface = 0;
        Eigen::MatrixXd squares = {};
    };
    using Coefficients = std::vector<ComplexLanes>;

    void listMaterials();
    void assemble();
    void addConduction(const Mesh::Triangle& triangle, const TriangleGeometry& geometry);
    void weighRoughFaces(double topFrequency, FrontalFactors& factors);
    [[nodiscard]] Coefficients coefficientsAt(std::span<const double> frequencies) const;
    /// Each port's level for 1 A in each net, in each lane.
    [[nodiscard]] std::array<Eigen::MatrixXcd, laneCount> levels(const FrontalFactors& factors) const;
    [[nodiscard]] std::vector<LaneField> fields(const FrontalFactors& factors, const Eigen::MatrixXd& drives) const;
    [[nodiscard]] EnergyForms metalForms(const FrontalFactors& factors, const Eigen::MatrixXd& drives) const;

    Section m_section;
    const ShapeFunctions& m_shapes;
    SectionMesh m_grid;
    Eigen::MatrixXd m_portCurrents;
    std::vector<Material> m_materials;
    ElementMatrices m_matrices;
    FrontalPlan m_plan;
    std::vector<RoughSurface> m_surfaces;
    std::vector<RoughFace> m_roughFaces;
};

} // namespace lw
