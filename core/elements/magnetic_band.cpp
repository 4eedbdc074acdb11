#include "elements/magnetic_band.h"

#include "numerics/dense_matrices.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// The samples span at least this ratio, even where the current never moves, so that their fields differ.
constexpr double narrowestBand = 300;
/// One sample to a decade keeps the reduction's error well under the mesh's. With fewer than this, a draft would have
/// no batch left.
constexpr double fewestSamples = 5;
/// The last interval has help from one side only. So the samples close up toward the top, by this power, and the
/// highest lies this far up.
constexpr double crowdingAtTop = 1.13;
constexpr double highestSample = 0.85;
/// One more batch, as multiples of each resonance: two on each flank, where the permeability changes most.
constexpr std::array<double, laneCount> aroundResonance{0.5, 0.9, 1.3, 2.5};
/// A resonance this many times above the top changes the permeability by only a tenth within the band.
constexpr double distantResonance = 3;

} // namespace

std::vector<double> MagneticBand::sampleFrequencies(const Section& section, double top, int extraBatches)
{
    // Up to where its reactance matches its resistance, the current in the largest conductor stays even.
    double lowest = top / narrowestBand;
    for (const Conductor& conductor : section.conductors) {
        const Metal& metal = conductor.metal;
        double conductance = metal.conductivity * (area(conductor.outline) - area(conductor.hole));
        for (std::size_t coat = 0; coat < conductor.platedOutlines.size(); ++coat)
            conductance +=
                metal.plating[coat].conductivity * (area(conductor.platedOutlines[coat]) - area(conductor.outline));
        lowest = std::min(lowest, 1 / (mu0 * metal.magnetism.permeability * conductance));
    }
    const double wanted = std::max(fewestSamples, 1 + std::log10(top / lowest));
    const int count = laneCount * (static_cast<int>(std::ceil(wanted / laneCount)) + extraBatches);
    std::vector<double> frequencies;
    for (int k = 0; k < count; ++k) {
        const double down = static_cast<double>(k) / (count - 1);
        frequencies.push_back(highestSample * top * std::pow(lowest / top, std::pow(down, crowdingAtTop)));
    }
    for (const Magnetism& magnetism : resonancesOf(section)) {
        if (magnetism.resonance >= distantResonance * top)
            continue;
        for (const double ratio : aroundResonance)
            frequencies.push_back(ratio * magnetism.resonance);
    }
    return frequencies;
}

MagneticBand::MagneticBand(const MagneticModel& model, const Eigen::MatrixXd& drives,
                           std::span<const double> frequencies, std::span<const LaneField> fields)
    : m_materials(model.materials()), m_conductors(model.section().conductors.size()), m_copies(model.section().copies)
{
    const auto [lowest, highest] = std::ranges::minmax(frequencies);
    std::vector<ReducedSystem::Group> groups;
    groups.reserve(m_materials.size());
    for (const MagneticModel::Material& material : m_materials)
        groups.push_back(
            {material.coefficients, material.conducts, std::abs(material.coefficientAt(std::sqrt(lowest * highest)))});
    m_system.emplace(model.matrices(), model.shapeCount(), groups, fields, realProduct(model.portCurrents(), drives));
}

std::vector<NetSample> MagneticBand::at(std::span<const double> frequencies, FrontalFactors& factors) const
{
    std::vector<ComplexLanes> coefficients(m_materials.size());
    std::ranges::transform(m_materials, coefficients.begin(), [&](const MagneticModel::Material& material) {
        return material.coefficientsAt(frequencies);
    });
    const EnergyForms energies = m_system->energies(coefficients, factors);
    std::vector<NetSample> samples(frequencies.size());
    for (int lane = 0; lane < std::ssize(frequencies); ++lane) {
        NetSample& sample = samples[lane];
        sample.storage.setZero(energies.fields(), energies.fields());
        sample.loss.setZero(energies.fields(), energies.fields());
        sample.shares.setZero(static_cast<Eigen::Index>(m_conductors));
        for (std::size_t k = 0; k < m_materials.size(); ++k) {
            const double lossFactor = 2 * pi * frequencies[lane] * mu0 * m_copies * coefficients[k].im[lane];
            energies.addTo(sample.storage, mu0 * m_copies * coefficients[k].re[lane], k, lane);
            energies.addTo(sample.loss, lossFactor, k, lane);
            if (m_materials[k].conductor >= 0)
                sample.shares[m_materials[k].conductor] += std::max(0.0, lossFactor * energies.ofFirst(k, lane));
        }
        sample.shares /= std::max(sample.shares.sum(), std::numeric_limits<double>::min());
    }
    return samples;
}

} // namespace lw
