#pragma once

#include <QList>
#include <QObject>
#include <QString>

#include <functional>
#include <memory>
#include <stop_token>
#include <utility>

class QThread;

namespace lw {

struct TaskControl;

/// Runs one piece of long work at a time, off the window's thread. Starting another cancels the one before, whose
/// result is never delivered. Only the destructor blocks: it cancels, and waits for that.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    using Delivery = std::function<void()>;
    /// It runs on another thread, so it must hold copies of what it reads. What it returns is called on this thread,
    /// unless it throws or is cancelled.
    using Work = std::function<Delivery(const TaskControl&)>;

    explicit TaskRunner(QObject* parent = nullptr);
    ~TaskRunner() override;

    /// The work that hands what `compute(const TaskControl&)` returns to `done`.
    template <typename Compute, typename Done>
    static Work delivering(Compute compute, Done done)
    {
        return [compute = std::move(compute), done = std::move(done)](const TaskControl& control) -> Delivery {
            auto result = std::make_shared<decltype(compute(control))>(compute(control));
            return [done, result] { done(std::move(*result)); };
        };
    }

    void start(Work work);
    template <typename Compute, typename Done>
    void start(Compute compute, Done done)
    {
        start(delivering(std::move(compute), std::move(done)));
    }

    /// Marks its work as ending in a file, which the user counts on.
    void setWritesFile() { m_writesFile = true; }
    /// Returns once no such work is running under `root`. Windows are painted meanwhile, and the user's input waits.
    static void finishFiles(const QObject& root);

    void cancel();
    [[nodiscard]] bool isRunning() const { return m_running; }

signals:
    /// It turns false before the result or the failure is delivered.
    void runningChanged(bool running);
    void progressed(double fraction);
    void failed(const QString& message);

private:
    void setRunning(bool running);

    std::stop_source m_stop;
    QList<QThread*> m_threads; ///< Cancelled work may still be winding down.
    bool m_running = false;
    bool m_writesFile = false;
};

} // namespace lw
