#include "engine/engine.h"

#include "engine/worker.h"

namespace lw {

Engine::Engine(QObject* parent) : QObject(parent), m_worker(std::make_unique<Worker>())
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(400);
    connect(&m_pause, &QTimer::timeout, this, &Engine::follow);

    m_worker->moveToThread(&m_thread);
    connect(m_worker.get(), &Worker::reported, this, &Engine::collect, Qt::QueuedConnection);
    m_thread.setObjectName(QStringLiteral("engine"));
    m_thread.start();
}

Engine::~Engine()
{
    m_stop.request_stop();
    m_thread.quit();
    m_thread.wait();
}

std::uint64_t Engine::submit(Request request)
{
    // A drag's step is always finished, and no two solves in a row are cancelled: something must reach the screen.
    const bool spared = m_stage == Stage::Solving && (m_lastSolveCancelled || request.dragging || m_dragging);
    m_waiting = std::make_shared<const Request>(std::move(request));
    ++m_ticket;
    m_pause.stop();
    if (m_stage == Stage::Idle)
        dispatch();
    else if (!spared)
        m_stop.request_stop();
    return m_ticket;
}

bool Engine::isIdle() const
{
    return m_stage == Stage::Idle && !m_pause.isActive();
}

void Engine::setFrameBudget(std::chrono::microseconds budget)
{
    m_frameBudget = budget;
}

void Engine::dispatch()
{
    m_stage = Stage::Solving;
    m_dragging = m_waiting->dragging;
    m_stop = {};
    m_worker->post({std::exchange(m_waiting, nullptr), m_ticket, std::chrono::duration<double>(m_frameBudget).count(),
                    m_stop.get_token()});
}

void Engine::follow()
{
    m_stage = Stage::Following;
    m_stop = {};
    m_worker->post({.stop = m_stop.get_token()});
}

void Engine::collect()
{
    const Worker::Report report = m_worker->takeReport();
    // First, so that the next solve runs while this answer is painted.
    if (report.finished)
        onFinished(report.cancelled);
    if (report.answer)
        emit answered(report.answer);
}

void Engine::onFinished(bool cancelled)
{
    const bool wasSolving = std::exchange(m_stage, Stage::Idle) == Stage::Solving;
    if (wasSolving)
        m_lastSolveCancelled = cancelled;
    if (m_waiting)
        dispatch();
    else if (wasSolving && m_dragging)
        m_pause.start();
    else if (wasSolving)
        follow();
}

} // namespace lw
