#pragma once

#include "app/studies/study.h"
#include "app/studies/task_runner.h"
#include "base/units.h"

#include <QCoreApplication>
#include <QTimer>
#include <QVariant>
#include <QWidget>

#include <functional>
#include <vector>

class QBoxLayout;
class QComboBox;
class QLabel;
class QSpinBox;

namespace lw {

class ExportButton;
class QuantityEdit;
class TaskBar;
struct LineData;

/// The frame of every study: its inputs, its results, and under them a bar that runs it, sums it up and exports it.
///
/// A study runs on request, and its results stay, marked as out of date, when the document moves on. Or it runs at
/// once, for as long as it is in view, and results that have fallen behind are faded and cannot be exported.
///
/// A panel keeps no copy of a set-up. It shows the document's, or else a suggestion, and writes to the document only
/// from the user's own edits.
class StudyPanel : public QWidget {
    Q_OBJECT

public:
    void run();
    [[nodiscard]] bool isRunning() const;
    /// Whether it has results of the document as it is now, or the reason why it can have none.
    [[nodiscard]] bool isCurrent() const;
    /// Whether there are results, but of another design, method or set-up.
    [[nodiscard]] bool isStale() const;
    /// The summary and its cautions, or what went wrong.
    [[nodiscard]] QString message() const;

    /// Adds what the main plots should show of its results.
    virtual void addOverlays(LineData& /*plotted*/) const {}

    /// Names a choice that only the panel holds, so that it lasts through a change of language, for which every panel
    /// is made anew. Setting it must leave the document alone.
    void remember(std::function<QVariant()> get, std::function<void(const QVariant&)> set);
    void remember(QObject* input, const char* property);
    [[nodiscard]] QVariantList choices() const;
    void restoreChoices(const QVariantList& choices);

signals:
    void overlaysChanged();

protected:
    /// Both hold copies of the inputs.
    struct Job {
        TaskRunner::Work work = {};
        std::function<bool()> isCurrent = {}; ///< Whether the inputs are still the same.
    };

    struct Summary {
        QString text = {};
        QStringList cautions = {};
    };

    /// For a study that runs at once.
    StudyPanel(Document* document, QWidget* parent);
    /// For one that runs on request.
    StudyPanel(Document* document, const QString& startText, QWidget* parent);

    /// The work for the present inputs, whose delivery keeps the result. There may be none. Throws InputError.
    [[nodiscard]] virtual Job job() = 0;
    /// Slower work that improves a result of a study that runs at once, and gives way to any change.
    [[nodiscard]] virtual TaskRunner::Work refinement() { return {}; }
    /// Fills the inputs from the document.
    virtual void showSetup() {}
    /// Whether the document has a set-up that is ready to run. It then runs when the panel is first seen.
    [[nodiscard]] virtual bool isSetUp() const { return false; }
    [[nodiscard]] virtual bool hasResult() const = 0;
    [[nodiscard]] virtual bool canExport() const { return hasResult(); }
    virtual void forgetResult() {}
    /// Also called when there is none.
    virtual void showResult() = 0;
    /// Called only when there is one.
    [[nodiscard]] virtual Summary summary() const = 0;

    /// Ends the constructor of a subclass. The inputs, if any, stand on the left.
    void arrange(QWidget* inputs, QWidget* results);
    /// Makes a column of inputs scroll, and keeps it as wide as it needs.
    QWidget* scrolling(QWidget* inputs);
    /// These add to a row of inputs over the results, from the left.
    QLabel* addSetting(const QString& label, QWidget* field);
    void addGap();
    QComboBox* addList(const char* name, const QString& description);
    /// A list that only the panel holds, and that the work depends on.
    QComboBox* addChoice(const char* name, const QString& description, const QStringList& choices);
    /// Before the summary, or after it.
    void addToBar(QWidget* widget, Qt::Edge side = Qt::RightEdge);
    void addRow(QWidget* widget, Qt::Edge side);
    /// These call `edited` for the user's edits alone. The field follows the document's units.
    QuantityEdit* makeField(Quantity quantity, const QString& name, const std::function<void(double)>& edited);
    QSpinBox* makeCounter(const QString& name, int lowest, int highest, const std::function<void(int)>& edited);
    static void showCount(QSpinBox* counter, int count);

    /// To be called when something that job() reads has changed, and the document does not announce it.
    void inputsChanged();
    /// Shows the results and their summary again.
    void redraw();
    /// Stops the work, and forgets the results.
    void discard();
    /// These stand in for the summary until the next one.
    void say(const QString& text);
    void complain(const QString& reason);
    /// A figure's title, which says so if the results are stale.
    [[nodiscard]] QString titled(const QString& title) const;

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] ExportButton& exports() const { return *m_exports; }
    [[nodiscard]] TaskBar& bar() const { return *m_bar; }

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Choice {
        std::function<QVariant()> get;
        std::function<void(const QVariant&)> set;
    };

    StudyPanel(Document* document, bool atOnce, const QString& startText, QWidget* parent);
    void followDocument();
    void restart();
    void refresh();
    void catchUp();
    void launch(const TaskRunner::Work& work, bool refining);
    void present();
    void fail(const QString& reason);
    void fallBehind();
    void checkStale();
    void showSummary();
    void offerExports();
    [[nodiscard]] bool wantsWork() const;
    [[nodiscard]] QString asShown(const QString& message) const;

    Document* m_document;
    bool m_atOnce;
    TaskRunner* m_runner;
    TaskBar* m_bar;
    ExportButton* m_exports;
    QBoxLayout* m_column;
    QBoxLayout* m_settings;
    QBoxLayout* m_barRow;
    std::vector<Choice> m_choices;

    QTimer m_settle;
    QTimer m_patience;
    std::function<bool()> m_startedIsCurrent; ///< Of the job that was started last.
    std::function<bool()> m_shownIsCurrent;   ///< Of the job whose outcome is on show.
    QString m_problem;                        ///< Why that job failed, in a study that runs at once.
    bool m_refining = false;
    bool m_markedStale = false;
    bool m_unseen = true; ///< It has not been shown since the document was opened.
};

} // namespace lw
