#include "solve/problem.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"
#include "conformal/dc_resistance.h"

#include <algorithm>

namespace lw {
namespace {

/// The share of a tolerance that the quasi-static solution may use up before a slow correction adds its own error.
constexpr double shareBeforeCorrection = 1.0 / 3;

} // namespace

double solvableFrequency(double frequency)
{
    if (frequency != 0 && !(frequency >= limits::lowestFrequency && frequency <= limits::highestFrequency))
        throw InputError("frequency", translate("core", "%1 is outside the limits, which are %2 to %3.")
                                          .arg(displayQuantity(frequency, Quantity::Frequency))
                                          .arg(displayQuantity(limits::lowestFrequency, Quantity::Frequency))
                                          .arg(displayQuantity(limits::highestFrequency, Quantity::Frequency)));
    return std::max(frequency, nearlyDc);
}

InputError lackOfDrive()
{
    return {{}, translate("core", "This section has several nets. Choose one net, or two as a pair, to be the line.")};
}

Problem::Problem(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                 const std::stop_token& stop)
    : m_whole(options.symmetry ? centredSection(design) : buildSection(design)),
      m_mirror(options.symmetry ? mirrorOf(m_whole) : Mirror::None),
      m_drive(design.drive), m_request{.options = options,
                                       .band = design.frequencies,
                                       .top = design.frequencies.stop,
                                       .stop = stop}
{
    if (frequencies.empty() || std::ssize(frequencies) > limits::frequencyPoints)
        throw InputError("frequency", translate("core", "Give from 1 to %1 frequencies.").arg(limits::frequencyPoints));
    throwIfStopped(stop);
    SolveOptions& used = m_request.options;
    used.eii =
        takesEii(options.method) ? std::optional(options.eii.value_or(defaultEii(options.method))) : std::nullopt;
    if (options.method != Method::Field) {
        used.estimateError = false;
        used.tolerance = 0;
    }
    m_request.aim = used.tolerance * (isSlow(design.correction) ? shareBeforeCorrection : 1);
    for (const double frequency : frequencies) {
        m_request.frequencies.push_back(solvableFrequency(frequency));
        m_request.top = std::max(m_request.top, frequency);
    }
}

SolveJob Problem::forLine() const
{
    const std::vector<std::string>& nets = m_whole.nets;
    if (m_mirror == Mirror::Single || (m_mirror == Mirror::Pair && m_drive.size() == 2))
        return forHalf(m_request.options.mode);
    if (nets.size() == 1)
        return forWhole(Eigen::MatrixXd::Ones(1, 1));
    if (m_drive.empty())
        throw lackOfDrive();
    Eigen::VectorXd drive = Eigen::VectorXd::Zero(std::ssize(nets));
    for (double current = 1; const std::string& net : m_drive) {
        drive[std::ranges::find(nets, net) - nets.begin()] = current;
        current = m_request.options.mode == PairMode::Odd ? -1 : 1;
    }
    return forWhole(drive.normalized());
}

std::vector<SolveJob> Problem::forEveryNet() const
{
    if (m_mirror == Mirror::Pair)
        return {forHalf(PairMode::Odd), forHalf(PairMode::Even)};
    const Eigen::Index nets = std::ssize(m_whole.nets);
    return {nets == 1 ? forLine() : forWhole(Eigen::MatrixXd::Identity(nets, nets))};
}

SolveJob Problem::forHalf(PairMode mode) const
{
    SolveJob job = forSection(halfOf(m_whole, m_mirror, mode), Eigen::MatrixXd::Ones(1, 1));
    job.options.mode = mode;
    return job;
}

SolveJob Problem::forWhole(Eigen::MatrixXd drives) const
{
    SolveJob job = forSection(m_whole, std::move(drives));
    if (m_mirror == Mirror::Balanced)
        job.balancedHalf = halfOf(m_whole, m_mirror);
    return job;
}

SolveJob Problem::forSection(Section section, Eigen::MatrixXd drives) const
{
    SolveJob job = m_request;
    if (job.options.symmetry)
        job.line = arrangeAsPlainLine(section);
    job.features = featuresOf(section, job.line);
    job.section = std::move(section);
    job.drives = std::move(drives);
    return job;
}

} // namespace lw
