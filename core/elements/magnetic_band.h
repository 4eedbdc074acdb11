#pragma once

#include "elements/magnetic_model.h"
#include "elements/reduced_system.h"

#include <optional>

namespace lw {

/// R and L of smooth metal at every frequency up to a model's top, for a few drives. It is made from the fields at a
/// handful of frequencies, and then costs microseconds.
class MagneticBand {
public:
    /// The frequencies whose fields it needs, in batches of `laneCount`. A draft may do with one batch fewer.
    static std::vector<double> sampleFrequencies(const Section& section, double top, int extraBatches);

    /// `fields` holds what MagneticModel::fieldsAt() gave for those frequencies and these drives.
    MagneticBand(const MagneticModel& model, const Eigen::MatrixXd& drives, std::span<const double> frequencies,
                 std::span<const LaneField> fields);

    /// At up to `laneCount` frequencies. Each has a row and a column for each drive, and the shares of the first.
    [[nodiscard]] std::vector<NetSample> at(std::span<const double> frequencies, FrontalFactors& factors) const;

private:
    std::vector<MagneticModel::Material> m_materials;
    std::size_t m_conductors;
    int m_copies;
    std::optional<ReducedSystem> m_system;
};

} // namespace lw
