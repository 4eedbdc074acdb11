#include "studies/sweep_waves.h"

#include "base/error.h"
#include "base/text.h"
#include "studies/borrowed_correction.h"
#include "studies/study_support.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace lw {
namespace {

class SweepCorrector {
public:
    SweepCorrector(SweepResult& result, SolverPool& pool)
        : m_result(result), m_pool(pool), m_plain(result.steps.size()), m_corrections(result.steps.size())
    {
        std::ranges::transform(result.steps, m_plain.begin(), &SweepStep::point);
    }

    void run(const TaskControl& control)
    {
        // Even a smooth sweep has nine steps solved, so that no wide feature is missed.
        constexpr std::size_t firstGaps = 4;
        const std::size_t last = m_plain.size() - 1;
        const std::size_t count = std::min(firstGaps, last);
        std::vector<Gap> gaps;
        std::vector<std::size_t> ends = {0};
        for (std::size_t index = 1; index <= count; ++index) {
            gaps.push_back({ends.back(), index * last / count});
            ends.push_back(gaps.back().last);
        }
        double progress = 0.4;
        solve(ends, control.stage(0, progress));

        const auto isClosed = [](const Gap& gap) { return gap.last - gap.first < 2; };
        for (std::erase_if(gaps, isClosed); !gaps.empty(); std::erase_if(gaps, isClosed)) {
            std::vector<std::size_t> middles(gaps.size());
            std::ranges::transform(gaps, middles.begin(), &Gap::middle);
            solve(middles, control.stage(progress, (1 + progress) / 2));
            progress = (1 + progress) / 2;
            for (const Gap& gap : std::exchange(gaps, {})) {
                for (const Gap half : {Gap{gap.first, gap.middle()}, Gap{gap.middle(), gap.last}}) {
                    if (isSmooth(gap))
                        interpolate(half);
                    else
                        gaps.push_back(half);
                }
            }
        }
        control.report(1);
    }

private:
    /// Between two solved steps.
    struct Gap {
        std::size_t first = 0;
        std::size_t last = 0;

        [[nodiscard]] std::size_t middle() const { return (first + last) / 2; }
    };

    void solve(const std::vector<std::size_t>& indices, const TaskControl& control)
    {
        const SweepSetup& setup = m_result.setup;
        m_pool.run(indices.size(), control, [&](Solver& solver, std::size_t job) {
            SweepStep& step = m_result.steps[indices[job]];
            if (!step.point)
                return;
            try {
                const Result solved =
                    solver.solveAt(withBandEndingAt(step.design, setup.frequency), std::span(&setup.frequency, 1),
                                   withWidthsChecked(m_result.options), control.stop);
                if (solved.cautions.size() == step.warnings.size())
                    m_corrections[indices[job]] = BorrowedCorrection({&*step.point, 1}, solved.points);
                step.point = solved.points.front();
                step.warnings = cautionReasons(solved);
            } catch (const InputError& error) {
                failStep(step, m_result.design, setup, error);
            } catch (const SolveError& error) {
                failStep(step, m_result.design, setup, error);
            }
        });
    }

    [[nodiscard]] LinePoint predicted(Gap gap, std::size_t index) const
    {
        const BorrowedCorrection& first = m_corrections[gap.first].value();
        const double share = static_cast<double>(index - gap.first) / static_cast<double>(gap.last - gap.first);
        return first.plus(share, first, m_corrections[gap.last].value()).appliedTo(m_plain[index].value());
    }

    [[nodiscard]] bool isSmooth(Gap gap) const
    {
        return m_corrections[gap.first] && m_corrections[gap.middle()] && m_corrections[gap.last] &&
               isCloseToExact(predicted(gap, gap.middle()), m_result.steps[gap.middle()].point.value());
    }

    void interpolate(Gap gap)
    {
        for (std::size_t index = gap.first + 1; index < gap.last; ++index) {
            if (m_plain[index]) {
                m_result.steps[index].point = predicted(gap, index);
                ++m_result.interpolated;
            }
        }
    }

    SweepResult& m_result;
    SolverPool& m_pool;
    std::vector<std::optional<LinePoint>> m_plain;
    std::vector<std::optional<BorrowedCorrection>> m_corrections; ///< Of the solved steps that can be lent.
};

} // namespace

void addFullWave(SweepResult& result, SolverPool& pool, const TaskControl& control)
{
    SweepCorrector(result, pool).run(control);
}

void failStep(SweepStep& step, const Design& design, const SweepSetup& setup, const std::exception& error)
{
    step.point.reset();
    step.warnings.clear();
    step.problem = translate("core", "No result at %1 = %2. %3")
                       .arg(setup.key)
                       .arg(displayQuantity(step.value, parameter(design, setup.key).quantity, 6))
                       .arg(error.what());
}

} // namespace lw
