#include "solve/parallel.h"

#include "base/error.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>

namespace lw {

TaskControl TaskControl::stage(double from, double to) const
{
    TaskControl part = *this;
    if (progress)
        part.progress = [whole = progress, from, to](double fraction) { whole(from + (to - from) * fraction); };
    return part;
}

void TaskControl::report(double fraction) const
{
    if (progress)
        progress(fraction);
}

void SolverPool::run(std::size_t count, const TaskControl& control, const Job& job)
{
    throwIfStopped(control.stop);
    const unsigned cores = control.threads != 0 ? control.threads : std::max(1U, std::thread::hardware_concurrency());
    const std::size_t threads = std::min<std::size_t>(cores, count);
    while (m_solvers.size() < threads)
        m_solvers.emplace_back(false);

    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t done = 0;
    std::size_t failedIndex = count;
    std::exception_ptr failure;

    const auto work = [&](std::size_t thread) {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                throwIfStopped(control.stop);
                job(m_solvers[thread], index);
                const std::scoped_lock lock(mutex);
                control.report(static_cast<double>(++done) / static_cast<double>(count));
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
            }
        }
    };

    {
        std::vector<std::jthread> others;
        for (std::size_t thread = 1; thread < threads; ++thread)
            others.emplace_back(work, thread);
        work(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace lw
