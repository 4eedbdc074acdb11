#include "elements/magnetic_band.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {

std::vector<double> MagneticBand::sampleFrequencies(const Section& section, double top, int extraBatches)
{
    // Up to where its reactance matches its resistance, the current in the largest conductor stays even.
    double lowest = top / 300;
    for (const Conductor& conductor : section.conductors) {
        const Metal& metal = conductor.metal;
        double conductance = metal.conductivity * (area(conductor.outline) - area(conductor.hole));
        for (std::size_t coat = 0; coat < conductor.platedOutlines.size(); ++coat)
            conductance +=
                metal.plating[coat].conductivity * (area(conductor.platedOutlines[coat]) - area(conductor.outline));
        lowest = std::min(lowest, 1 / (mu0 * metal.magnetism.permeability * conductance));
    }
    const double wanted = std::max(5.0, 1 + std::log10(top / lowest));
    const int count = laneCount * (static_cast<int>(std::ceil(wanted / laneCount)) + extraBatches);
    std::vector<double> frequencies;
    for (int k = 0; k < count; ++k) {
        // The last interval has help from one side only, so the samples close up toward the top.
        const double down = static_cast<double>(k) / (count - 1);
        frequencies.push_back(0.85 * top * std::pow(lowest / top, std::pow(down, 1.13)));
    }
    for (const Magnetism& magnetism : resonancesOf(section)) {
        if (magnetism.resonance >= 3 * top)
            continue;
        for (const double ratio : {0.5, 0.9, 1.3, 2.5})
            frequencies.push_back(ratio * magnetism.resonance);
    }
    return frequencies;
}

MagneticBand::MagneticBand(const MagneticModel& model, const Eigen::MatrixXd& drives,
                           std::span<const double> frequencies, std::span<const LaneField> fields)
    : m_materials(model.materials()), m_conductors(model.section().conductors.size()), m_copies(model.section().copies)
{
    // Each level by itself comes first. Those have no magnetic energy, and make the limit at DC exact.
    const Eigen::MatrixXd loads = model.portCurrents() * drives;
    const Eigen::Index ports = loads.rows();
    FieldBasis basis = FieldBasis::Zero(model.unknowns(), ports + 2 * laneCount * std::ssize(fields));
    basis.topLeftCorner(ports, ports).setIdentity();
    for (Eigen::Index unknown = 0; unknown < basis.rows(); ++unknown) {
        double* next = &basis(unknown, ports);
        for (const LaneField& field : fields)
            next = std::ranges::copy(field[unknown].im, std::ranges::copy(field[unknown].re, next).out).out;
    }
    const auto [lowest, highest] = std::ranges::minmax(frequencies);
    std::vector<ReducedSystem::Group> groups;
    groups.reserve(m_materials.size());
    for (const MagneticModel::Material& material : m_materials)
        groups.push_back(
            {material.coefficients, material.conducts, std::abs(material.coefficientAt(std::sqrt(lowest * highest)))});
    m_system.emplace(model.matrices(), model.shapeCount(), groups, basis, loads);
}

std::vector<NetSample> MagneticBand::at(std::span<const double> frequencies, FrontalFactors& factors) const
{
    std::vector<ComplexLanes> coefficients(m_materials.size());
    std::ranges::transform(m_materials, coefficients.begin(), [&](const MagneticModel::Material& material) {
        return material.coefficientsAt(frequencies);
    });
    const EnergyForms energies = m_system->energies(coefficients, factors);
    std::vector<NetSample> samples;
    for (int lane = 0; lane < std::ssize(frequencies); ++lane) {
        const Eigen::MatrixXd zero = 0 * energies.of(0, lane);
        NetSample sample{zero, zero, Eigen::VectorXd::Zero(static_cast<Eigen::Index>(m_conductors))};
        for (std::size_t k = 0; k < m_materials.size(); ++k) {
            const Eigen::MatrixXd energy = energies.of(k, lane);
            const double lossFactor = 2 * pi * frequencies[lane] * mu0 * m_copies * coefficients[k].im[lane];
            sample.storage += mu0 * m_copies * coefficients[k].re[lane] * energy;
            sample.loss += lossFactor * energy;
            if (m_materials[k].conductor >= 0)
                sample.shares[m_materials[k].conductor] += std::max(0.0, lossFactor * energy(0, 0));
        }
        sample.shares /= std::max(sample.shares.sum(), std::numeric_limits<double>::min());
        samples.push_back(std::move(sample));
    }
    return samples;
}

} // namespace lw
