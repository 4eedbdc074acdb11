#include "engine/worker.h"

#include "base/error.h"

namespace lw {

Worker::Worker()
    : m_builder([this](AnswerPtr answer) {
          {
              const std::scoped_lock lock(m_mutex);
              m_report.answer = std::move(answer);
          }
          emit reported();
      })
{
    connect(this, &Worker::posted, this, &Worker::run, Qt::QueuedConnection);
}

void Worker::post(Job job)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_job = std::move(job);
    }
    emit posted();
}

Worker::Report Worker::takeReport()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_report, {});
}

void Worker::run()
{
    std::unique_lock lock(m_mutex);
    const Job job = std::exchange(m_job, {});
    lock.unlock();

    bool cancelled = false;
    try {
        throwIfStopped(job.stop);
        if (job.request)
            m_builder.solve(job.request, job.ticket, job.budget, job.stop);
        else
            m_builder.follow(job.stop);
    } catch (const Cancelled&) {
        cancelled = true;
    }

    lock.lock();
    m_report.finished = true;
    m_report.cancelled = cancelled;
    lock.unlock();
    emit reported();
}

} // namespace lw
