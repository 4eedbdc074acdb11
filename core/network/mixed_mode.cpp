#include "network/mixed_mode.h"

#include "base/error.h"
#include "base/text.h"
#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <set>

namespace lw {

namespace {

/// The two ports at one end of a pair, and the sign of the second in a mode.
struct PairEnd {
    int positive = 0;
    int negative = 0;
    double sign = 1;
};

std::array<PairEnd, 2> pairEnds(PairPorts ports, PairMode mode)
{
    const double sign = mode == PairMode::Odd ? -1 : 1;
    return {{{ports.positiveIn, ports.negativeIn, sign}, {ports.positiveOut, ports.negativeOut, sign}}};
}

Complex modeScattering(const Network& pair, std::size_t point, PairEnd to, PairEnd from)
{
    const auto into = [&](int port) {
        return pair.s(point, port, from.positive) + from.sign * pair.s(point, port, from.negative);
    };
    return (into(to.positive) + to.sign * into(to.negative)) / 2.0;
}

void requirePair(const Network& pair, PairPorts ports)
{
    if (pair.ports != 4 || pair.frequencies.empty())
        throw InputError({}, translate("core", "A pair needs a four-port measurement."));
    const std::array named = {ports.positiveIn, ports.positiveOut, ports.negativeIn, ports.negativeOut};
    if (!std::ranges::is_permutation(named, std::array{1, 2, 3, 4}))
        throw InputError("ports", translate("core", "Name each of the ports 1 to 4 once."));
}

} // namespace

Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs)
{
    const auto ports = static_cast<std::size_t>(line.ports);
    const auto mix = [](Complex& positive, Complex& negative) {
        const Complex common = (positive + negative) / std::numbers::sqrt2;
        positive = (positive - negative) / std::numbers::sqrt2;
        negative = common;
    };
    Network mixed = line;
    std::set<std::size_t> used;
    for (const NetPair& pair : pairs) {
        if (!used.insert(pair.positive).second || !used.insert(pair.negative).second || *used.rbegin() >= ports / 2)
            throw InputError({}, translate("core", "A pair needs two of the line's nets, which no other pair has."));
        for (const std::size_t end : {0U, 1U}) {
            const std::size_t p = 2 * pair.positive + end;
            const std::size_t n = 2 * pair.negative + end;
            mixed.references[p] *= 2;
            mixed.references[n] /= 2;
            for (std::size_t start = 0; start < mixed.values.size(); start += ports * ports) {
                const std::span matrix(&mixed.values[start], ports * ports);
                for (std::size_t other = 0; other < ports; ++other)
                    mix(matrix[p * ports + other], matrix[n * ports + other]);
                for (std::size_t other = 0; other < ports; ++other)
                    mix(matrix[other * ports + p], matrix[other * ports + n]);
            }
        }
    }
    return mixed;
}

ComplexMatrix singleEndedScattering(const ComplexMatrix& mixed, std::span<const MixedPort> order)
{
    using enum MixedPort::Kind;
    Eigen::MatrixXcd waves = Eigen::MatrixXcd::Zero(std::ssize(order), std::ssize(order));
    for (Eigen::Index row = 0; const MixedPort& port : order) {
        waves(row, port.positive - 1) = port.kind == Single ? 1 : std::sqrt(0.5);
        if (port.kind != Single)
            waves(row, port.negative - 1) = (port.kind == Common ? 1 : -1) * std::sqrt(0.5);
        ++row;
    }
    return fromEigen(complexProduct(waves.transpose(), complexProduct(toEigen(mixed), waves)));
}

PairPorts likelyPairPorts(const Network& pair)
{
    requirePair(pair, {});
    const auto reaching = [&](int port) { return std::abs(pair.s(0, port, 1)); };
    // Far-end crosstalk can pass the direct wave at a high frequency, so the rare numbering needs plain evidence.
    if (std::max(reaching(2), reaching(3)) < 0.25 * reaching(4))
        return {1, 4, 2, 3};
    return reaching(2) >= reaching(3) ? PairPorts{1, 2, 3, 4} : PairPorts{1, 3, 2, 4};
}

Network pairModeNetwork(const Network& pair, PairPorts ports, PairMode mode)
{
    requirePair(pair, ports);
    const std::array<PairEnd, 2> ends = pairEnds(ports, mode);
    const auto reference = [&](int port) { return pair.references.at(static_cast<std::size_t>(port - 1)); };
    Network single = {.frequencies = pair.frequencies};
    for (const PairEnd& end : ends) {
        if (reference(end.positive) != reference(end.negative))
            throw InputError({}, translate("core", "The two ports at each end need the same reference impedance."));
        single.references.push_back(reference(end.positive));
    }
    for (std::size_t point = 0; point < pair.frequencies.size(); ++point) {
        for (const PairEnd& to : ends) {
            for (const PairEnd& from : ends)
                single.values.push_back(modeScattering(pair, point, to, from));
        }
    }
    return single;
}

double modeConversion(const Network& pair, PairPorts ports, PairMode mode)
{
    requirePair(pair, ports);
    const auto [in, out] = pairEnds(ports, mode);
    const PairEnd other = {out.positive, out.negative, -out.sign};
    std::vector<double> ratios(pair.frequencies.size());
    for (std::size_t point = 0; point < ratios.size(); ++point) {
        ratios[point] = std::abs(modeScattering(pair, point, other, in)) /
                        std::max(std::abs(modeScattering(pair, point, out, in)), 1e-100);
    }
    std::ranges::sort(ratios);
    return ratios[ratios.size() / 2];
}

} // namespace lw
