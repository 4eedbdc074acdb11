#include "network/terminations.h"

#include "base/error.h"
#include "base/text.h"
#include "network/cascade.h"

#include <numbers>

namespace lw {
namespace {

/// The channel's share of `onNet`, a value for each net, in a pattern of unit length.
template <typename OnNet>
Complex alongChannel(const Channel& channel, const OnNet& onNet)
{
    const Complex positive = onNet(static_cast<Eigen::Index>(channel.net));
    return channel.negative ? (positive - onNet(static_cast<Eigen::Index>(*channel.negative))) / std::numbers::sqrt2
                            : positive;
}

Complex betweenChannels(const Eigen::MatrixXcd& waves, const Channel& to, const Channel& from)
{
    return alongChannel(to, [&](Eigen::Index row) {
        return alongChannel(from, [&](Eigen::Index column) { return waves(row, column); });
    });
}

} // namespace

void requireChannel(const Channel& channel, std::size_t nets)
{
    if (channel.net >= nets || channel.negative.value_or(0) >= nets || channel.negative == channel.net)
        throw InputError({}, translate("core", "A pair needs two of the line's nets, which no other pair has."));
}

std::string Channel::name(std::span<const std::string> nets) const
{
    return negative ? nets[net] + '/' + nets[*negative] : nets[net];
}

std::vector<EndWaves> terminatedWaves(const MatrixPoint& point, double length, double termination, const Channel& drive,
                                      std::span<const Channel> probes)
{
    requireChannel(drive, point.capacitance.size);
    const MatrixScattering paths = lineScattering(point, length, termination);
    std::vector<EndWaves> waves;
    for (const Channel& probe : probes) {
        requireChannel(probe, point.capacitance.size);
        waves.push_back(
            {betweenChannels(paths.reflection, probe, drive), betweenChannels(paths.transmission, probe, drive)});
    }
    return waves;
}

} // namespace lw
