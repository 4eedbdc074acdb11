#include "wave/wave_band.h"

#include "base/constants.h"
#include "base/error.h"
#include "base/text.h"
#include "numerics/dense_matrices.h"
#include "wave/surface_waves.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace lw {
namespace {

/// Of the top frequency: about evenly spaced in √f, as the curve is drawn.
constexpr PerLane<double> firstFractions{0.06, 0.28, 0.62, 1};
/// The first guess at how much n² has risen by the top. It is typical of a line that is still one mode there.
constexpr double guessedSlowing = 0.04;
/// At the standard level: the interpolation's error in L and C, and in the loss.
constexpr double allowedInStorage = 5e-4;
constexpr double allowedInLoss = 5e-3;
/// So that the interpolation stays well under the mesh's error, which falls fivefold.
constexpr double stricterEachLevel = 20;
/// A gap that ends with this many times the standard error is unresolved: 0.3% in L or C.
constexpr double unresolvedError = 6;
/// The phase of n² below which a line has no loss to measure an error against.
constexpr double leastLossPhase = 1e-7;
/// How many batches of samples a band may take: as many as this work allows, in unknowns times nets.
constexpr int workOfBand = 36000;
constexpr int fewestBatchesAllowed = 4;
constexpr int mostBatchesAllowed = 10;
/// A ratio that strays further than this from one has its curve checked by more samples, however smooth it seems.
constexpr double smallChange = 0.01;

/// Rounding spoils a mode where the section is fewer radians across than the first of these, or where a dielectric's
/// conduction is more than the second times its displacement current.
constexpr double leastRadiansAcross = 1e-5;
constexpr double mostConduction = 1e7;
/// A mode with less of the wave than this is no longer the line.
constexpr double leastFollowedShare = 0.25;
/// Between two samples of one mode, n² over its quasi-static value changes by less than this.
constexpr double longestStep = 0.5;
/// Among mixed modes it changes by less still, hardly falls, and the mode keeps this much of its share.
constexpr double longestMixedStep = 0.3;
constexpr double leastMixedRatio = 0.99;
constexpr double keptMixedShare = 1.0 / 3;
/// The most of the quasi-static loss that the curve may take away, and the phase of n² that is only rounding.
constexpr double mostLossRemoved = 0.8;
constexpr double roundingPhase = 1e-9;
/// The next level has under half of the error, so the error is at most this many times their difference.
constexpr double errorOverChange = 2;
/// For where two levels agree by chance: the least error as a part of the change, and how that falls with each level.
constexpr double leastMeshError = 0.02;
constexpr double meshErrorEachLevel = 0.2;

double lowestUsefulFrequency(const Section& section)
{
    double lowest = leastRadiansAcross * speedOfLight / (2 * pi * section.extent);
    for (const Region& region : section.regions)
        lowest = std::max(lowest, region.material.conductivity / (2 * pi * epsilon0 * mostConduction));
    return lowest;
}

/// The series ratio less one, the shunt ratio less one, what is radiated and what eddies take, as one list.
Eigen::VectorXcd changesOf(const WaveSample& sample)
{
    const Eigen::Index nets = sample.radiated.size();
    Eigen::VectorXcd changes(2 * nets * (nets + 1));
    Complex* next = changes.data();
    for (const auto part : {&ReducedConstants::series, &ReducedConstants::shunt}) {
        const Eigen::MatrixXcd& quasi = sample.quasiStatic.*part;
        next = std::copy_n(complexProduct(sample.fromModes.*part - quasi, complexInverse(quasi)).data(), nets * nets,
                           next);
    }
    std::copy_n(sample.eddies.data(), nets, std::copy_n(sample.radiated.data(), nets, next));
    return changes;
}

/// The largest entry of the two ratios in such a list.
double largestChange(const Eigen::VectorXcd& changes, Eigen::Index nets)
{
    double largest = 0;
    for (Eigen::Index k = 0; k < 2 * nets * nets; ++k)
        largest = std::max(largest, std::abs(changes[k]));
    return largest;
}

Complex slowingOf(const WaveSample& sample)
{
    return sample.permittivity / meanPermittivity(sample.quasiStatic);
}

/// Whether one curve can join two samples. Where modes mix, they must plainly be the same mode.
bool carriesOn(const WaveSample& below, const WaveSample& sample)
{
    if (!sample.converged || sample.share < leastFollowedShare)
        return false;
    const Complex step = slowingOf(sample) / slowingOf(below);
    if (isMixed(below) || isMixed(sample))
        return step.real() > leastMixedRatio && std::abs(step - 1.0) < longestMixedStep &&
               sample.share > keptMixedShare * below.share;
    return std::abs(step - 1.0) < longestStep;
}

} // namespace

WaveBand::WaveBand(BandRequest request, const std::stop_token& stop)
    : m_request(std::move(request)), m_nets(std::ssize(m_request.section.nets)),
      m_floor(lowestUsefulFrequency(m_request.section))
{
    const double top = std::max(m_request.top, m_floor / firstFractions.front());
    const WaveModel model(m_request.section, top, m_request.level, stop);
    m_bridged = model.isBridged();
    FrontalFactors factors;
    std::optional<PerLane<ModeQuery>> queries = PerLane<ModeQuery>();
    std::ranges::transform(firstFractions, queries->begin(), [&](double fraction) {
        return ModeQuery{fraction * top, 1 + guessedSlowing * fraction};
    });
    const int batches = m_request.level > 0 ? mostBatchesAllowed
                                            : std::clamp(workOfBand / (model.unknowns() * model.nets()),
                                                         fewestBatchesAllowed, mostBatchesAllowed);
    for (int batch = 0; queries && batch < batches; ++batch) {
        add(findModes(model, *queries, factors, stop));
        const bool large = batch == 0 && m_solvedUpTo > 0 && largestChange(m_curve.at(top), m_nets) > smallChange;
        queries = nextQueries(large);
    }
    if (m_solvedUpTo == 0)
        throw SolveError(translate("core", "The full-wave solution finds no mode that is this line. Lower "
                                           "frequencies.stop, or set dispersion to false."));
    const double tooMuch = unresolvedError * std::pow(stricterEachLevel, m_request.level);
    for (const BandGap& gap : gaps()) {
        if (gap.urgency > tooMuch && !m_unresolvedFrom)
            m_unresolvedFrom = gap.low > 0 ? gap.low : gap.middle();
    }
}

void WaveBand::add(const PerLane<WaveSample>& found)
{
    for (const WaveSample& sample : found) {
        std::erase_if(m_samples, [&](const WaveSample& old) { return old.frequency == sample.frequency; });
        m_samples.insert(std::ranges::upper_bound(m_samples, sample.frequency, {}, &WaveSample::frequency), sample);
    }
    dropSubstrateCurrents();
    m_events = modeEventsOf(m_samples, densestPermittivity(m_request.section, m_request.top));
    std::vector<const WaveSample*> followed;
    for (const WaveSample& sample : m_samples) {
        if (!followed.empty() && !carriesOn(*followed.back(), sample))
            break;
        if (sample.converged)
            followed.push_back(&sample);
    }
    for (; !followed.empty(); followed.pop_back()) {
        std::vector<double> frequencies;
        std::vector<Eigen::VectorXcd> changes;
        for (const WaveSample* sample : followed) {
            frequencies.push_back(sample->frequency);
            changes.push_back(changesOf(*sample));
        }
        m_solvedUpTo = frequencies.back();
        m_curve = RatioCurve(std::move(frequencies), changes);
        const auto gains = [&](const WaveSample* below, const WaveSample* above) {
            return losesItsLoss(*below, *above);
        };
        if (std::ranges::adjacent_find(followed, gains) == followed.end())
            break;
    }
}

bool WaveBand::losesItsLoss(const WaveSample& below, const WaveSample& above) const
{
    constexpr int steps = 8; // A cubic has no dip so narrow that these miss it.
    const auto lossOf = [](const WaveSample& sample) { return -std::arg(sample.permittivity / slowingOf(sample)); };
    for (int step = 1; step <= steps; ++step) {
        const double frequency = std::lerp(below.frequency, above.frequency, static_cast<double>(step) / steps);
        const double least = step < steps ? std::min(lossOf(below), lossOf(above)) : lossOf(above);
        if (std::arg(queryAt(frequency).slowing) > mostLossRemoved * least + roundingPhase)
            return true;
    }
    return false;
}

// Toward DC the return current spreads through a conducting substrate without end, and the change grows again. A real
// substrate has edges, and the quasi-static line keeps its current in the metal. So the curve starts where it is least.
void WaveBand::dropSubstrateCurrents()
{
    const auto conducts = [](const Region& region) { return region.material.conductivity > 0; };
    const auto sizeOf = [&](std::size_t index) { return largestChange(changesOf(m_samples[index]), m_nets); };
    if (std::ranges::none_of(m_request.section.regions, conducts))
        return;
    std::size_t least = 0;
    for (std::size_t k = 1; k < m_samples.size() && m_samples[k].converged; ++k) {
        if (!m_samples[least].converged || sizeOf(k) < sizeOf(least))
            least = k;
    }
    if (least == 0 || sizeOf(least) > 2 * smallChange)
        return;
    m_floor = m_samples[least].frequency;
    m_dropped = partSizes(changesOf(m_samples[m_samples.front().converged ? 0 : least]));
    m_samples.erase(m_samples.begin(), m_samples.begin() + static_cast<std::ptrdiff_t>(least));
}

std::optional<double> WaveBand::fadesBelow() const
{
    return m_dropped.size() > 0 && largestChange(m_dropped, m_nets) > allowedInStorage ? std::optional(m_floor)
                                                                                       : std::nullopt;
}

std::vector<BandGap> WaveBand::gaps() const
{
    std::vector<BandGap> list;
    double low = 0;
    for (const WaveSample& sample : m_samples) {
        BandGap gap{std::exchange(low, sample.frequency), sample.frequency};
        if (gap.high <= m_request.lowest || gap.middle() < m_floor || gap.low > m_solvedUpTo)
            continue;
        if (sample.converged && gap.high <= m_solvedUpTo) {
            const BandError error = worstOf(m_curve.errorAt(gap.middle()));
            const double loss = std::max(std::abs(std::arg(sample.permittivity)), leastLossPhase);
            gap.urgency = std::pow(stricterEachLevel, m_request.level) *
                          std::max(std::max(error.series.real(), error.shunt.real()) / allowedInStorage,
                                   std::max(error.series.imag(), error.shunt.imag()) / (allowedInLoss * loss));
        }
        list.push_back(gap);
    }
    return list;
}

std::optional<PerLane<ModeQuery>> WaveBand::nextQueries(bool regardless)
{
    std::vector<BandGap> open = gaps();
    rankGaps(open, m_samples, m_events, m_solvedUpTo, densestPermittivity(m_request.section, m_request.top));
    std::vector<ModeQuery> queries;
    for (const WaveSample& sample : m_samples) {
        if (!sample.converged && queries.size() < laneCount / 2 &&
            std::ranges::count(m_retried, sample.frequency) == 0) {
            m_retried.push_back(sample.frequency);
            queries.push_back(sample.permittivity == 0.0 ? queryAt(sample.frequency)
                                                         : ModeQuery{sample.frequency, slowingOf(sample)});
        }
    }
    const bool wanted = !open.empty() && (regardless || std::ranges::max(open, {}, &BandGap::urgency).urgency > 1);
    if (!wanted && queries.empty())
        return std::nullopt;
    while (queries.size() < laneCount && !open.empty())
        queries.push_back(queryAt(cutMostUrgent(open, m_floor)));
    PerLane<ModeQuery> batch;
    batch.fill(queries.front());
    std::ranges::copy(queries, batch.begin());
    return batch;
}

ModeQuery WaveBand::queryAt(double frequency) const
{
    if (m_solvedUpTo == 0)
        return {frequency};
    const BandPoint point = at(frequency);
    return {frequency, meanPermittivity({point.series, point.shunt})};
}

BandPoint WaveBand::at(double frequency) const
{
    const Eigen::VectorXcd changes = m_curve.at(frequency);
    // Past the end, the change in loss fades faster than the line's own loss, so that the line stays passive.
    const double fading = frequency > m_solvedUpTo ? m_solvedUpTo / frequency : 1;
    BandPoint point;
    const Complex* next = changes.data();
    for (Eigen::MatrixXcd* ratio : {&point.series, &point.shunt}) {
        ratio->resize(m_nets, m_nets);
        for (Eigen::Index k = 0; k < m_nets * m_nets; ++k, ++next)
            (*ratio)(k) = {next->real() + (k % (m_nets + 1) == 0 ? 1 : 0), fading * next->imag()};
    }
    for (Eigen::VectorXd* loss : {&point.radiated, &point.eddies}) {
        loss->resize(m_nets);
        for (Eigen::Index k = 0; k < m_nets; ++k, ++next)
            (*loss)(k) = fading * next->real();
    }
    return point;
}

double WaveBand::firstCrossing() const
{
    return m_events.crossings.empty() ? std::numeric_limits<double>::infinity()
                                      : std::ranges::min(m_events.crossings, {}, &ModeCrossing::from).from;
}

void WaveBand::checkMesh(const std::stop_token& stop)
{
    if (!m_meshErrors.empty())
        return;
    // Below where the modes mix, since a small change can swap them there.
    std::vector<const WaveSample*> solved;
    for (const WaveSample& sample : m_samples) {
        if (sample.converged && sample.frequency <= m_solvedUpTo &&
            (solved.empty() || !m_events.mixedFrom || sample.frequency <= *m_events.mixedFrom))
            solved.push_back(&sample);
    }
    PerLane<double> wanted = firstFractions;
    for (double& frequency : wanted)
        frequency *= solved.back()->frequency;
    // One check goes just below the first crossing, for the sake of the stretch that has no caution.
    const double crossing = firstCrossing();
    if (const auto past = std::ranges::upper_bound(wanted, crossing); past != wanted.end()) {
        const auto next = std::ranges::upper_bound(solved, crossing, {}, &WaveSample::frequency);
        if (next != solved.begin())
            *std::min(past, wanted.end() - 2) = (*std::prev(next))->frequency;
    }
    PerLane<const WaveSample*> chosen{};
    PerLane<ModeQuery> queries;
    for (int lane = 0; lane < laneCount; ++lane) {
        chosen[lane] = std::ranges::min(
            solved, {}, [&](const WaveSample* sample) { return std::abs(sample->frequency - wanted[lane]); });
        queries[lane] = {chosen[lane]->frequency, slowingOf(*chosen[lane])};
    }
    const WaveModel finer(m_request.section, m_samples.back().frequency, m_request.level + 1, stop);
    FrontalFactors factors;
    const PerLane<WaveSample> found = findModes(finer, queries, factors, stop);
    for (int lane = 0; lane < laneCount; ++lane) {
        const Eigen::VectorXcd own = changesOf(*chosen[lane]);
        m_meshErrors.emplace_back(found[lane].frequency,
                                  errorOverChange *
                                      partSizes(found[lane].converged ? changesOf(found[lane]) - own : own));
    }
}

Eigen::VectorXcd WaveBand::meshErrorAt(double frequency) const
{
    Eigen::VectorXcd error =
        leastMeshError * std::pow(meshErrorEachLevel, m_request.level) * partSizes(m_curve.at(frequency));
    const double crossing = firstCrossing();
    const bool checkedBelow = !m_meshErrors.empty() && m_meshErrors.front().first <= crossing;
    for (const auto& [checked, found] : m_meshErrors) {
        if (checkedBelow && frequency < crossing && checked > crossing)
            continue;
        const double ratio = frequency / checked;
        error = largerParts(error, (ratio < 1 ? ratio * std::sqrt(ratio) : 1) * found);
    }
    return error;
}

BandError WaveBand::worstOf(const Eigen::VectorXcd& errors) const
{
    const auto worst = [&](Eigen::Index first) {
        Complex largest = errors[first];
        for (Eigen::Index k = first; k < first + m_nets * m_nets; ++k)
            largest = {std::max(largest.real(), errors[k].real()), std::max(largest.imag(), errors[k].imag())};
        return largest;
    };
    return {worst(0), worst(m_nets * m_nets)};
}

BandError WaveBand::errorAt(double frequency) const
{
    Eigen::VectorXcd errors = meshErrorAt(frequency) + m_curve.errorAt(frequency);
    if (frequency > m_solvedUpTo || frequency > m_events.mixedFrom.value_or(frequency))
        errors += partSizes(m_curve.at(frequency));
    if (m_dropped.size() > 0 && frequency < m_floor)
        errors += m_dropped;
    for (const ModeCrossing& crossing : m_events.crossings) {
        // A wide crossing is followed by the samples. A narrow one is not.
        if (const double share = crossing.shareAt(frequency); crossing.isNarrow)
            errors.array() += Complex(share + crossing.peak * std::sqrt(share), crossing.peak * share) / 2.0;
    }
    return worstOf(errors);
}

} // namespace lw
