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

constexpr PerLane<double> firstFractions{0.06, 0.28, 0.62, 1};
/// At the standard level: the interpolation's error in L and C, and in the loss.
constexpr double allowedInStorage = 5e-4;
constexpr double allowedInLoss = 5e-3;
constexpr double stricterEachLevel = 20;
/// How many batches of samples a band may take: as many as this work allows, in unknowns times nets.
constexpr int workOfBand = 36000;
constexpr int fewestBatchesAllowed = 4;
constexpr int mostBatchesAllowed = 10;
/// A ratio that strays further than this from one has its curve checked by more samples, however smooth it seems.
constexpr double smallChange = 0.01;

/// Below it the section is under a hundred-thousandth of a radian across, or a dielectric's conduction dwarfs its
/// displacement current by more than rounding allows.
double lowestUsefulFrequency(const Section& section)
{
    double lowest = 1e-5 * speedOfLight / (2 * pi * section.extent);
    for (const Region& region : section.regions)
        lowest = std::max(lowest, region.material.conductivity / (2 * pi * epsilon0 * 1e7));
    return lowest;
}

/// The series ratio less one, the shunt ratio less one, what is radiated and what eddies take, as one list.
Eigen::VectorXcd changesOf(const WaveSample& sample)
{
    const Eigen::Index nets = sample.radiated.size();
    const auto change = [&](const Eigen::MatrixXcd& full, const Eigen::MatrixXcd& quasi) -> Eigen::VectorXcd {
        const Eigen::MatrixXcd ratio = (full - quasi) * complexInverse(quasi);
        return ratio.reshaped();
    };
    Eigen::VectorXcd changes(2 * nets * (nets + 1));
    changes << change(sample.fullWave.series, sample.quasiStatic.series),
        change(sample.fullWave.shunt, sample.quasiStatic.shunt), sample.radiated.cast<Complex>(),
        sample.eddies.cast<Complex>();
    return changes;
}

Complex slowingOf(const WaveSample& sample)
{
    return sample.permittivity * static_cast<double>(sample.quasiStatic.series.rows()) /
           (sample.quasiStatic.series * sample.quasiStatic.shunt).trace();
}

/// Whether one curve can join two samples. Where modes mix, they must plainly be the same mode.
bool carriesOn(const WaveSample& below, const WaveSample& sample)
{
    if (!sample.converged || sample.share < 0.25)
        return false;
    const Complex step = slowingOf(sample) / slowingOf(below);
    if (isMixed(below) || isMixed(sample))
        return step.real() > 0.99 && std::abs(step - 1.0) < 0.3 && sample.share > below.share / 3;
    return std::abs(step - 1.0) < 0.5;
}

} // namespace

double WaveBand::Gap::middle() const
{
    if (high > 4 * low)
        return low == 0 ? high / 3 : std::sqrt(low * high);
    return std::pow((std::sqrt(low) + std::sqrt(high)) / 2, 2);
}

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
        return ModeQuery{fraction * top, 1 + 0.04 * fraction};
    });
    const int batches = m_request.level > 0 ? mostBatchesAllowed
                                            : std::clamp(workOfBand / (model.unknowns() * model.nets()),
                                                         fewestBatchesAllowed, mostBatchesAllowed);
    for (int batch = 0; queries && batch < batches; ++batch) {
        add(findModes(model, *queries, factors, stop));
        const bool large = batch == 0 && m_solvedUpTo > 0 &&
                           m_curve.at(top).head(2 * m_nets * m_nets).cwiseAbs().maxCoeff() > smallChange;
        queries = nextQueries(large);
    }
    if (m_solvedUpTo == 0)
        throw SolveError(translate("core", "The full-wave solution finds no mode that is this line. Lower "
                                           "frequencies.stop, or set dispersion to false."));
    const double tooMuch = 6 * std::pow(stricterEachLevel, m_request.level);
    for (const Gap& gap : gaps()) {
        if (gap.miss > tooMuch && !m_unresolvedFrom)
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
    constexpr int steps = 8;
    const auto lossOf = [](const WaveSample& sample) { return -std::arg(sample.permittivity / slowingOf(sample)); };
    for (int step = 1; step <= steps; ++step) {
        const double frequency = std::lerp(below.frequency, above.frequency, static_cast<double>(step) / steps);
        const double least = step < steps ? std::min(lossOf(below), lossOf(above)) : lossOf(above);
        if (std::arg(queryAt(frequency).slowing) > 0.8 * least + 1e-9)
            return true;
    }
    return false;
}

// Toward DC the return current spreads through a conducting substrate without end, and the change grows again. A real
// substrate has edges, and the quasi-static line keeps its current in the metal. So the curve starts where it is least.
void WaveBand::dropSubstrateCurrents()
{
    const auto conducts = [](const Region& region) { return region.material.conductivity > 0; };
    const auto sizeOf = [&](std::size_t index) {
        return changesOf(m_samples[index]).head(2 * m_nets * m_nets).cwiseAbs().maxCoeff();
    };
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
    return m_dropped.size() > 0 && m_dropped.head(2 * m_nets * m_nets).cwiseAbs().maxCoeff() > allowedInStorage
               ? std::optional(m_floor)
               : std::nullopt;
}

std::vector<WaveBand::Gap> WaveBand::gaps() const
{
    std::vector<Gap> list;
    double low = 0;
    for (const WaveSample& sample : m_samples) {
        Gap gap{std::exchange(low, sample.frequency), sample.frequency};
        if (gap.high <= m_request.lowest || gap.middle() < m_floor || gap.low > m_solvedUpTo)
            continue;
        if (sample.converged && gap.high <= m_solvedUpTo) {
            const BandError error = worstOf(m_curve.errorAt(gap.middle()));
            const double loss = std::max(std::abs(std::arg(sample.permittivity)), 1e-7);
            gap.miss = std::pow(stricterEachLevel, m_request.level) *
                       std::max(std::max(error.series.real(), error.shunt.real()) / allowedInStorage,
                                std::max(error.series.imag(), error.shunt.imag()) / (allowedInLoss * loss));
        }
        list.push_back(gap);
    }
    return list;
}

std::optional<PerLane<ModeQuery>> WaveBand::nextQueries(bool regardless)
{
    std::vector<Gap> open = gaps();
    const double densest = densestPermittivity(m_request.section, m_request.top);
    for (Gap& gap : open) {
        // Where the curve is smooth, the widest gaps are the likeliest to hide something.
        gap.miss = std::max(gap.miss, (gap.high - gap.low) / m_samples.back().frequency);
        // Close in on any mode that seems about to cross.
        const auto below = std::ranges::find(m_samples, gap.low, &WaveSample::frequency);
        for (const OtherMode& other : below == m_samples.end() ? std::vector<OtherMode>() : below->others) {
            const std::optional<ModeCrossing> crossing = crossingOf(*below, other, densest);
            if (crossing && crossing->frequency > gap.low && crossing->frequency < std::min(gap.high, 1.4 * gap.low) &&
                gap.high > 1.15 * gap.low)
                gap.miss = std::max(gap.miss, 2.0);
        }
    }
    // Where the modes mix, find how low that starts. Above it, no number of samples makes one curve of them.
    if (const auto mixed = std::ranges::find_if(m_samples, isMixed); mixed != m_samples.end()) {
        for (Gap& gap : open) {
            if (gap.high >= mixed->frequency)
                gap.miss = std::min(gap.miss, gap.high > 1.25 * gap.low ? 1.5 : 0.5);
            if (gap.high == mixed->frequency && gap.high > 1.1 * gap.low)
                gap.miss = 40 * (1 - gap.low / gap.high);
        }
    }
    for (Gap& gap : open) {
        const auto isPast = [&](const ModeCrossing& crossing) { return !crossing.isNarrow && gap.low > crossing.from; };
        if (std::ranges::any_of(m_events.crossings, isPast))
            gap.miss = std::min(gap.miss, 1.5);
        if (gap.low == m_solvedUpTo && gap.high > 1.15 * gap.low)
            gap.miss = std::max(gap.miss, 3.0);
    }
    // A caution starts at the lowest gap that is left unresolved, so that one goes first.
    const auto lowest =
        std::ranges::find_if(open, [](const Gap& gap) { return gap.miss > 3 && gap.high > 1.1 * gap.low; });
    for (auto gap = lowest; gap != open.end(); ++gap)
        gap->miss = gap == lowest ? 60 : std::min(gap->miss, 30 * std::sqrt(lowest->high / gap->high));
    std::vector<ModeQuery> queries;
    for (const WaveSample& sample : m_samples) {
        if (!sample.converged && queries.size() < laneCount / 2 &&
            std::ranges::count(m_retried, sample.frequency) == 0) {
            m_retried.push_back(sample.frequency);
            queries.push_back(sample.permittivity == 0.0 ? queryAt(sample.frequency)
                                                         : ModeQuery{sample.frequency, slowingOf(sample)});
        }
    }
    const bool wanted = !open.empty() && (regardless || std::ranges::max(open, {}, &Gap::miss).miss > 1);
    if (!wanted && queries.empty())
        return std::nullopt;
    while (queries.size() < laneCount && !open.empty()) {
        Gap& worst = *std::ranges::max_element(open, {}, &Gap::miss);
        const Gap upper{worst.middle(), worst.high, worst.miss / (worst.miss > 1 ? 5 : 2.5)};
        worst = {worst.low, upper.low, upper.low < 3 * m_floor ? -1 : upper.miss};
        queries.push_back(queryAt(upper.low));
        open.push_back(upper);
    }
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
    return {frequency, (point.series * point.shunt).trace() / static_cast<double>(m_nets)};
}

BandPoint WaveBand::at(double frequency) const
{
    Eigen::VectorXcd changes = m_curve.at(frequency);
    // Past the end, the change in loss fades faster than the line's own loss, so that the line stays passive.
    if (frequency > m_solvedUpTo) {
        changes.imag() *= m_solvedUpTo / frequency;
        changes.tail(2 * m_nets) *= m_solvedUpTo / frequency;
    }
    const auto ratio = [&](Eigen::Index first) -> Eigen::MatrixXcd {
        return Eigen::MatrixXcd::Identity(m_nets, m_nets) +
               Eigen::Map<const Eigen::MatrixXcd>(changes.data() + first, m_nets, m_nets);
    };
    return {ratio(0), ratio(m_nets * m_nets), changes.tail(2 * m_nets).head(m_nets).real(),
            changes.tail(m_nets).real()};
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
        // The next level has under half of the error.
        m_meshErrors.emplace_back(found[lane].frequency,
                                  2 * partSizes(found[lane].converged ? changesOf(found[lane]) - own : own));
    }
}

Eigen::VectorXcd WaveBand::meshErrorAt(double frequency) const
{
    // The floor is for where two levels agree by chance.
    Eigen::VectorXcd error = 0.02 * std::pow(0.2, m_request.level) * partSizes(m_curve.at(frequency));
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
        const auto part = errors.segment(first, m_nets * m_nets);
        return Complex(part.real().maxCoeff(), part.imag().maxCoeff());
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
