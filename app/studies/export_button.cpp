#include "app/studies/export_button.h"

#include "formats/files.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/file_prompts.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace lw {

ExportButton::ExportButton(QWidget* parent) : QPushButton(tr("Export"), parent)
{
    setObjectName("export");
    setMenu(new QMenu(this));
}

void ExportButton::addTable(const QString& title, const QString& baseName, const std::function<Table()>& table)
{
    QMenu* choices = menu()->addMenu(title);
    choices->addAction(tr("Save as…"), this, [this, table, baseName] { saveTable(table(), baseName); })
        ->setObjectName("save-" + baseName);
    choices
        ->addAction(tr("Copy"), this,
                    [table] { QGuiApplication::clipboard()->setText(toQString(formatCsv(table(), '\t'))); })
        ->setObjectName("copy-" + baseName);
}

QAction* ExportButton::addFigure(const QString& title, const QString& baseName, const FigureView* view)
{
    QMenu* choices = menu()->addMenu(title);
    choices
        ->addAction(tr("Save as…"), this,
                    [this, view, baseName] { exportArtworkAs(this, figureArtwork(view->visibleFigure()), baseName); })
        ->setObjectName("save-" + baseName);
    choices->addAction(tr("Copy"), this, [view] { copyArtwork(figureArtwork(view->visibleFigure())); });
    return choices->menuAction();
}

void ExportButton::saveTable(const Table& table, const QString& baseName)
{
    const QString path =
        askSavePath(this, tr("Export table"), baseName, {tr("CSV table (*.csv)"), tr("JSON table (*.json)")});
    if (path.isEmpty())
        return;
    const std::string text = path.endsWith(".json", Qt::CaseInsensitive) ? formatJson(table) : formatCsv(table);
    reportingErrors(this, [&] { writeFile(path.toStdString(), text); });
}

} // namespace lw
