#include "network/time_response.h"

#include <unsupported/Eigen/FFT>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {

// The response to the edge's slope is a pulse, which dies away and so can be transformed. Each sample of it is the mean
// over the step before, so that their running sum is the response itself.
std::vector<double> EdgeRecord::response(std::span<const Complex> gains, double height) const
{
    const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(x) / x; };
    std::vector<Complex> harmonics(samples / 2 + 1);
    for (std::size_t k = 0; k < gains.size(); ++k) {
        const double half = pi * frequency(k);
        const double delay = riseTime + step + 2 * double(lead) * step;
        // The upper half fades out, so that a steep flank does not ring.
        const double fade = std::pow(std::sin(pi * std::max(double(k) / double(gains.size()), 0.5)), 2);
        harmonics.at(k) =
            fade * height * gains[k] * sinc(half * riseTime) * sinc(half * step) * std::polar(1.0, -half * delay);
    }
    std::vector<double> volts(samples);
    Eigen::FFT<double> transform;
    transform.inv(volts.data(), harmonics.data(), static_cast<Eigen::Index>(samples));
    std::partial_sum(volts.begin(), volts.end(), volts.begin());
    return volts;
}

} // namespace lw
