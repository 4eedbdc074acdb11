#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedLayout;

namespace lw {

class TaskRunner;

/// A button that starts long work and then cancels it, with its progress or else a message beside it.
/// It shows the runner's failures by itself.
class TaskBar : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Plain, Warning, Error };

    TaskBar(TaskRunner* runner, const QString& startText, QWidget* parent = nullptr);

    /// While it is quiet it shows only its message, whether or not the work runs.
    void setQuiet(bool quiet);
    /// Whether the button can start the work.
    void setReady(bool ready);

    /// Plain text. Of several lines it shows the first, and the tool tip has them all.
    void showMessage(const QString& text, Tone tone = Tone::Plain);
    /// An outcome, and under it the cautions that go with it, which alone look like warnings.
    void showOutcome(const QString& text, const QStringList& cautions);
    [[nodiscard]] const QString& message() const { return m_message; }

signals:
    void startRequested();

protected:
    void changeEvent(QEvent* event) override;

private:
    void showState();
    void colourMessage();

    TaskRunner* m_runner;
    QString m_startText;
    QPushButton* m_button;
    QProgressBar* m_progress;
    QStackedLayout* m_pages; ///< The words or the progress, in one place so that nothing else moves.
    QLabel* m_label;
    QLabel* m_cautions;
    QString m_message;
    Tone m_tone = Tone::Plain;
    bool m_quiet = false;
};

} // namespace lw
