#include "api/errors.h"
#include "api/solver.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <thread>

namespace linewright {

lw::TaskControl coreControl(const TaskControl& control)
{
    const auto& [stop, progress, threads] = control;
    lw::TaskControl core{.stop = stop, .threads = threads};
    if (progress)
        core.progress = [&control](double fraction) { api::inProgram([&] { control.progress(fraction); }); };
    return core;
}

TaskControl TaskControl::stage(double from, double to) const
{
    return {stop, lw::TaskControl{.progress = progress}.stage(from, to).progress, threads};
}

void TaskControl::report(double fraction) const
{
    if (progress)
        progress(fraction);
}

void SolverPool::run(std::size_t count, const TaskControl& control, const Job& job)
{
    lw::TaskControl core = coreControl(control);
    if (core.threads == 0)
        core.threads = std::max(1U, std::thread::hardware_concurrency());
    while (m_solvers.size() < std::min<std::size_t>(core.threads, count))
        m_solvers.emplace_back(false);

    // The core's pool runs the threads, and each takes one of these solvers in place of the pool's own.
    std::mutex mutex;
    std::map<const lw::Solver*, std::size_t> places;
    const auto solverFor = [&](const lw::Solver& pools) -> Solver& {
        const std::scoped_lock lock(mutex);
        return m_solvers.at(places.try_emplace(&pools, places.size()).first->second);
    };
    api::inCore([&] {
        lw::SolverPool().run(count, core, [&](lw::Solver& pools, std::size_t index) {
            api::inProgram([&] { job(solverFor(pools), index); });
        });
    });
}

} // namespace linewright
