#pragma once

#include "engine/answer_builder.h"

#include <QObject>

#include <mutex>

namespace lw {

/// Lives on the engine's thread, and does one job at a time.
///
/// Jobs and reports cross threads under a standard mutex, and the signals only say that there are some. So the thread
/// sanitizer, which cannot see into Qt's event queue, can follow every hand-over.
class Worker : public QObject {
    Q_OBJECT

public:
    struct Job {
        std::shared_ptr<const Request> request = {}; ///< Without one, follow up the last.
        std::uint64_t ticket = 0;
        double budget = 0;
        std::stop_token stop = {};
    };

    struct Report {
        AnswerPtr answer = {}; ///< Only the latest, since each repeats the ones before it.
        bool finished = false;
        bool cancelled = false;
    };

    Worker();

    /// For the engine's own thread. A job may be posted only once the one before has finished.
    void post(Job job);
    Report takeReport();

signals:
    void posted();
    void reported();

private:
    void run();

    std::mutex m_mutex;
    Job m_job;
    Report m_report;
    AnswerBuilder m_builder;
};

} // namespace lw
