#pragma once

#include "elements/mesh_field.h"
#include "elements/net_sample.h"
#include "elements/port_system.h"
#include "elements/resolution.h"

#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// C and G of any section by finite elements. No flux leaves through the far border, so the line as a whole is neutral.
/// A drive lists the charge on each net.
class ElectricModel {
public:
    /// In place of a frequency: with air for every dielectric.
    static constexpr double inVacuum = -1;

    ElectricModel(const Section& section, Resolution resolution, const std::stop_token& stop);

    /// At up to `laneCount` frequencies.
    [[nodiscard]] std::vector<NetSample> solve(std::span<const double> frequencies, FrontalFactors& factors) const;

    /// ∫ε|E|² over each region, and last over the air. C - jG/ω is in proportion to their sum.
    [[nodiscard]] std::vector<Complex> energies(double frequency, const Eigen::VectorXd& drive) const;

    /// With 1 V on the first net of the drive.
    [[nodiscard]] MeshField potential(double frequency, const Eigen::VectorXd& drive) const;

    [[nodiscard]] int unknowns() const { return m_matrices.unknowns(); }

private:
    /// The potential at a point is an unknown of its own plus one that it shares with its neighbours: that of its net,
    /// or of the conducting dielectric that it lies in. So a conductivity may dwarf ωε by more than rounding allows.
    void assignLevels(std::vector<bool>& pinned, int& unknowns);
    void assemble();
    void addTriangle(const Mesh::Triangle& triangle, std::vector<int> unknowns);
    [[nodiscard]] std::vector<ComplexLanes> coefficientsAt(std::span<const double> frequencies) const;
    [[nodiscard]] LaneField field(double frequency, const Eigen::VectorXd& drive) const;

    Section m_section;
    const ShapeFunctions& m_shapes;
    SectionMesh m_grid;
    std::vector<int> m_levels; ///< Of each point.
    ElementMatrices m_matrices;
    FrontalPlan m_plan;
};

} // namespace lw
