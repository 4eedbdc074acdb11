#pragma once

#include "engine/request.h"

#include <QObject>
#include <QThread>
#include <QTimer>

#include <chrono>
#include <stop_token>

namespace lw {

class Worker;

/// Solves on a thread of its own. No call blocks, but for the destructor, which cancels and waits for that.
///
/// The newest request wins: one that is still waiting is dropped, and running work is cancelled unless the
/// display would starve. A drag is answered throughout by the chosen method if that keeps up or no map applies,
/// and otherwise by the map. A full-wave design is first answered by its quasi-static solution, under the last
/// full-wave correction. The exact solution and the extras follow once the drag ends or pauses.
class Engine : public QObject {
    Q_OBJECT

public:
    explicit Engine(QObject* parent = nullptr);
    ~Engine() override;

    /// Returns a ticket that is greater than any before it.
    std::uint64_t submit(Request request);

    /// Whether the newest request has had its complete answer.
    [[nodiscard]] bool isIdle() const;

    /// The longest solve that still counts as keeping up with a drag.
    void setFrameBudget(std::chrono::microseconds budget);

signals:
    /// Tickets never go down from one answer to the next.
    void answered(const lw::AnswerPtr& answer);

private:
    enum class Stage { Idle, Solving, Following };

    void dispatch();
    void follow();
    void collect();
    void onFinished(bool cancelled);

    QThread m_thread;
    std::unique_ptr<Worker> m_worker;
    QTimer m_pause;
    std::stop_source m_stop;
    std::shared_ptr<const Request> m_waiting;
    bool m_dragging = false;
    std::uint64_t m_ticket = 0;
    Stage m_stage = Stage::Idle;
    bool m_lastSolveCancelled = false;
    /// About a quarter of a frame. Painting takes as long again, and a slower solve is felt.
    std::chrono::microseconds m_frameBudget{4500};
};

} // namespace lw
