#pragma once

#include "exports/table.h"

#include <QCoreApplication>
#include <QPushButton>

#include <functional>

namespace lw {

class FigureView;

/// A menu of the tables and plots that a study can save or copy.
class ExportButton : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(lw::ExportButton)

public:
    explicit ExportButton(QWidget* parent = nullptr);

    /// `baseName` is the suggested file name, without an ending, and also names the actions.
    void addTable(const QString& title, const QString& baseName, const std::function<Table()>& table);
    QAction* addFigure(const QString& title, const QString& baseName, const FigureView* view);

private:
    void saveTable(const Table& table, const QString& baseName);
};

} // namespace lw
