#include "app/studies/task_runner.h"

#include "solve/parallel.h"

#include <QCoreApplication>
#include <QThread>

#include <algorithm>
#include <cmath>
#include <exception>

namespace lw {

TaskRunner::TaskRunner(QObject* parent) : QObject(parent) {}

TaskRunner::~TaskRunner()
{
    m_stop.request_stop();
    for (QThread* thread : std::as_const(m_threads))
        thread->wait();
}

void TaskRunner::finishFiles(const QObject& root)
{
    const auto isWriting = [](const TaskRunner* runner) { return runner->m_writesFile && runner->m_running; };
    while (std::ranges::any_of(root.findChildren<TaskRunner*>(), isWriting))
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
}

void TaskRunner::cancel()
{
    m_stop.request_stop();
    setRunning(false);
}

void TaskRunner::setRunning(bool running)
{
    if (std::exchange(m_running, running) != running)
        emit runningChanged(running);
}

void TaskRunner::start(Work work)
{
    m_stop.request_stop();
    m_stop = {};

    QThread* thread = QThread::create([this, work = std::move(work), stop = m_stop.get_token()] {
        const auto post = [&](const Delivery& delivery) {
            const auto unlessStopped = [stop, delivery] {
                if (!stop.stop_requested())
                    delivery();
            };
            QMetaObject::invokeMethod(this, unlessStopped, Qt::QueuedConnection);
        };
        double shown = 0;
        const auto progress = [&](double fraction) {
            constexpr double visibleStep = 0.005;
            if (std::abs(fraction - shown) >= visibleStep) {
                shown = fraction;
                post([this, fraction] { emit progressed(fraction); });
            }
        };

        Delivery outcome;
        try {
            outcome = work({.stop = stop, .progress = progress});
        } catch (const std::exception& error) {
            outcome = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
        post([this, outcome] {
            setRunning(false);
            outcome();
        });
    });
    thread->setParent(this);
    m_threads.append(thread);
    connect(thread, &QThread::finished, this, [this, thread] {
        thread->wait();
        m_threads.removeOne(thread);
        thread->deleteLater();
    });
    setRunning(true);
    emit progressed(0);
    thread->start(QThread::LowPriority);
}

} // namespace lw
