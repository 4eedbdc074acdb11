#pragma once

#include "app/document/document.h"
#include "base/units.h"

#include <QStringList>
#include <QTimer>
#include <QWidget>

#include <functional>
#include <string>
#include <vector>

class QHBoxLayout;

namespace lw {

class ExportButton;
class QuantityEdit;
class TaskBar;
class TaskRunner;

/// The frame of a study: its set-up on the left, its results on the right, and under them the bar that runs it.
/// It keeps the set-up in step with the document, and says when the results no longer belong to the design.
class StudyPanel : public QWidget {
    Q_OBJECT

public:
    /// Saves the set-up in the document, and runs it.
    void run();
    [[nodiscard]] bool isRunning() const;
    /// Whether there are results, but of another design, method or set-up.
    [[nodiscard]] bool isStale() const { return m_stale; }
    [[nodiscard]] QString message() const;

signals:
    void finished();

protected:
    StudyPanel(Document* document, const QString& startText, QWidget* parent);

    /// Ends the constructor of a subclass.
    void arrange(QWidget* setup, QWidget* results);
    void addToBar(QWidget* widget);
    /// A field that follows the document's units, and that calls store() after `take`.
    QuantityEdit* makeField(Quantity quantity, const QString& name, const std::function<void(double)>& take);
    /// Writes the set-up to the document, after an edit.
    void store();
    /// Shows the results that the task has just delivered.
    void present();
    /// A figure's title, which says so if the results are stale.
    [[nodiscard]] QString titled(const QString& title) const;
    /// Gives the document's design the values that `found` has for `keys`, and leaves the rest of it as it is now.
    void adopt(const Design& found, const std::vector<std::string>& keys, const QString& action);

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] TaskRunner& runner() const { return *m_runner; }
    [[nodiscard]] ExportButton& exports() const { return *m_exports; }

    void showEvent(QShowEvent* event) override;

    /// Fills the form from the document's set-up, or with suggestions if it has none that suits the design.
    /// Returns whether it was the document's.
    virtual bool loadSetup() = 0;
    virtual void saveSetup(Studies& studies) const = 0;
    virtual void start() = 0;
    virtual void forgetResult() = 0;
    [[nodiscard]] virtual bool hasResult() const = 0;
    [[nodiscard]] virtual bool resultIsCurrent() const = 0;
    /// Also called when there is none.
    virtual void showResult() = 0;
    /// One line that sums up the result, then any warnings.
    [[nodiscard]] virtual QStringList summary() const = 0;

    /// Whether the document's design and method are these, but for the values of `freeKeys`.
    [[nodiscard]] bool matches(const Design& design, const SolveOptions& options,
                               const std::vector<std::string>& freeKeys = {}) const;

private:
    void refresh();
    void checkStale();
    void showSummary();
    [[nodiscard]] QString asShown(const QString& message) const;
    void restart();

    Document* m_document;
    TaskRunner* m_runner;
    TaskBar* m_bar;
    ExportButton* m_exports;
    QHBoxLayout* m_barRow = nullptr;
    QTimer m_settle;
    bool m_stale = false;
    bool m_fresh = true; ///< It has not been shown since the document was opened.
};

} // namespace lw
