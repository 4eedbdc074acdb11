#pragma once

#include "solve/parallel.h"

#include <QList>
#include <QObject>
#include <QString>

#include <functional>
#include <memory>
#include <stop_token>
#include <utility>

class QThread;

namespace lw {

/// Runs one piece of long work at a time, off the window's thread. Starting another cancels the one before, whose
/// result is never delivered. Only the destructor blocks: it cancels, and waits for that.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    explicit TaskRunner(QObject* parent = nullptr);
    ~TaskRunner() override;

    /// `work(const TaskControl&)` runs on another thread, so it must hold copies of what it reads. `done` gets what
    /// it returns, on this thread, unless it throws or is cancelled.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        launch([work = std::move(work), done = std::move(done)](const TaskControl& control) -> Delivery {
            auto result = std::make_shared<decltype(work(control))>(work(control));
            return [done, result] { done(std::move(*result)); };
        });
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
    using Delivery = std::function<void()>;

    void launch(std::function<Delivery(const TaskControl&)> job);
    void setRunning(bool running);

    std::stop_source m_stop;
    QList<QThread*> m_threads; ///< Cancelled work may still be winding down.
    bool m_running = false;
    bool m_writesFile = false;
};

} // namespace lw
