#include "bench.h"

#include "app/window/examples.h"
#include "app/window/main_window.h"
#include "app/window/session.h"
#include "editing/ready_made.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "support/gestures.h"
#include "widgets/editor/section_editor.h"

#include <QEventLoop>
#include <QProcess>
#include <QTimer>

#include <algorithm>
#include <stdexcept>

namespace lw::bench {
namespace {

constexpr int patienceMilliseconds = 30000;

/// The real window, with a hand on one of its handles.
class DraggedWindow {
public:
    /// Without a `key`, it takes a line's groove or else its width.
    explicit DraggedWindow(const DocumentContent& content, std::string key = {}) : m_key(std::move(key))
    {
        m_window.document().reset(content);
        m_window.resize(1366, 768);
        m_window.show();
        if (!QTest::qWaitForWindowExposed(&m_window) ||
            !QTest::qWaitFor([&] { return m_window.session().isSettled(); }, patienceMilliseconds))
            throw std::runtime_error("The window did not show a solved design.");
        QTest::qWait(400); // The view glides to its frame.

        const bool groove =
            std::ranges::count(parameters(content.design), Property::GrooveDistance, &Parameter::property) > 0;
        if (m_key.empty())
            m_key = groove ? "line.groove_distance" : "line.width";
        m_direction = groove ? QPoint(0, 1) : QPoint(1, 0);
        m_start = m_window.editor().handlePosition(m_key).value();
        QTest::mousePress(&m_window.editor(), Qt::LeftButton, {}, m_start);
    }

    struct Step {
        double seconds = 0;
        bool draft = false;
    };

    /// Moves to and fro until the design changes, and times that move up to the painted curves of the new design.
    Step step()
    {
        constexpr int reach = 40;
        const Design before = m_window.document().design();
        for (int tries = 0; tries < reach; ++tries) {
            const int phase = ++m_moves % (2 * reach);
            const Stopwatch watch;
            gestures::moveHeld(m_window.editor(), m_start + m_direction * std::min(phase, 2 * reach - phase));
            if (m_window.document().design() != before) {
                const bool draft = awaitCurves()->result->options.draft;
                return {watch.seconds(), draft};
            }
        }
        throw std::runtime_error("The drag does not change the design.");
    }

    [[nodiscard]] const std::string& key() const { return m_key; }

private:
    AnswerPtr awaitCurves()
    {
        QEventLoop loop;
        AnswerPtr painted;
        QObject::connect(&m_window, &MainWindow::curvesPainted, &loop, [&](const AnswerPtr& answer) {
            if (answer && answer->result && answer->design == m_window.document().design()) {
                painted = answer;
                loop.quit();
            }
        });
        QTimer patience;
        patience.callOnTimeout(&loop, &QEventLoop::quit);
        patience.start(patienceMilliseconds);
        loop.exec();
        if (!painted)
            throw std::runtime_error("The curves did not follow the drag.");
        return painted;
    }

    MainWindow m_window;
    std::string m_key;
    QPoint m_start;
    QPoint m_direction;
    int m_moves = 0;
};

void printDrag(const Settings& settings, const QString& name, DraggedWindow window)
{
    const int steps = settings.quick ? 10 : 300;
    std::vector<double> times;
    int drafts = 0;
    for (int i = 0; i < steps; ++i) {
        const DraggedWindow::Step step = window.step();
        times.push_back(step.seconds);
        drafts += step.draft ? 1 : 0;
        QEventLoop restOfFrame;
        QTimer::singleShot(std::max(0, 17 - static_cast<int>(1e3 * step.seconds)), Qt::PreciseTimer, &restOfFrame,
                           &QEventLoop::quit);
        restOfFrame.exec();
    }
    printRow({name, window.key().c_str(), milliseconds(percentile(times, 0.5)), milliseconds(percentile(times, 0.95)),
              QString("%1 of %2").arg(drafts).arg(steps)});
}

} // namespace

void benchDrag(const Settings& settings)
{
    printTable("Mouse event to painted curves, at 60 moves a second in a 1366 × 768 window",
               {"Design", "Dragged", "Median", "95th percentile", "Frames by the coarser mesh"});
    for (const Example& example : examples()) {
        // The last group opens on a study, which hides the curves.
        if (example.group != examples().back().group && readExample(example.id).design.preset)
            printDrag(settings, example.id, DraggedWindow(readExample(example.id)));
    }
    for (const char* id : {"one_trace", "offset_groove", "coplanar_stripline", "broadside_pair", "two_pairs", "bus"})
        printDrag(settings, id, DraggedWindow({withoutPreset(readyMadeSection(id))}, "traces.0.width"));
}

void benchMemory(const Settings& settings)
{
    printTable("Memory during one long drag", {"Drag steps", "Resident", "Peak"});
    DraggedWindow window(readExample(headline));
    const int steps = settings.quick ? 100 : 10000;
    for (int step = 1; step <= steps; ++step) {
        window.step();
        if (step % (steps / 5) == 0)
            printRow({QString::number(step), residentMemory("VmRSS"), residentMemory("VmHWM")});
    }
}

void benchLaunch(const Settings& settings)
{
    printTable("Launch to first solved plot", {"Median", "Slowest"});
    std::vector<double> times;
    for (int run = 0; run < (settings.quick ? 1 : 11); ++run) {
        QProcess program;
        const Stopwatch watch;
        program.start(QCoreApplication::applicationFilePath(), {"--launch-probe"});
        if (!program.waitForReadyRead(patienceMilliseconds))
            throw std::runtime_error("The program painted no plot.");
        times.push_back(watch.seconds());
        program.waitForFinished();
    }
    printRow({milliseconds(percentile(times, 0.5)), milliseconds(percentile(times, 1))});
}

int runLaunchProbe()
{
    MainWindow* window = openWindows({}).front();
    QObject::connect(window, &MainWindow::curvesPainted, window, [window](const AnswerPtr& answer) {
        if (answer && answer->result) {
            printText("painted");
            QMetaObject::invokeMethod(window, &QWidget::close, Qt::QueuedConnection);
        }
    });
    return QApplication::exec();
}

} // namespace lw::bench
