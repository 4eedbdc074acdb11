#pragma once

#include <QSet>
#include <QString>
#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;

namespace lw {

/// The first takes the focus.
QWidget* sideBySide(std::initializer_list<QWidget*> widgets);
/// With a sign for its text, and `meaning` for its tool tip.
QToolButton* smallButton(const QString& objectName, const QString& text, const QString& meaning);

/// Lets the wheel scroll the form when it passes over a combo box, rather than change the choice.
void ignoreWheel(QWidget* widget);

/// Rows of labels and fields in one grid, under headings that fold them away.
class FormPage : public QWidget {
    Q_OBJECT

public:
    /// `folded` holds the ids of the folded headings. It must outlive the page, which keeps it up to date.
    explicit FormPage(QSet<QString>& folded, QWidget* parent = nullptr);

    /// `tool` goes at the heading's right end.
    void addHeading(const QString& id, const QString& title, QWidget* tool = nullptr);
    void addRow(const QString& label, QWidget* field);
    void addRow(QWidget* text, QWidget* field);
    void addRow(QWidget* wide);
    /// Small print across the page, which takes no room until setNote() gives it text.
    QLabel* addNote();
    static void setNote(QLabel* note, const QString& text);

private:
    void adopt(QWidget* widget);

    QSet<QString>& m_folded;
    QGridLayout* m_grid;
    QToolButton* m_heading = nullptr;
};

} // namespace lw
