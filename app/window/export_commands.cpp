#include "app/window/export_commands.h"

#include "app/circuit/sparameter_panel.h"
#include "app/studies/task_runner.h"
#include "app/window/design_views.h"
#include "app/window/notice.h"
#include "app/window/panel_tabs.h"
#include "app/window/session.h"
#include "app/window/workspace.h"
#include "base/error.h"
#include "exports/table.h"
#include "formats/files.h"
#include "model/preset.h"
#include "solve/parallel.h"
#include "studies/outputs.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/plots/file_prompts.h"
#include "widgets/plots/plot_panel.h"
#include "widgets/report/report.h"
#include "widgets/section/drawing_view.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>

namespace lw {

ExportCommands::ExportCommands(Document& document, Session& session, Workspace* workspace)
    : QObject(workspace), m_document(document), m_session(session), m_workspace(workspace)
{
}

void ExportCommands::addExportsTo(QMenu* menu)
{
    add(
        menu, "export.report", tr("&Report…"), [this] { exportReport(); }, QKeySequence(tr("Ctrl+R")));
    menu->addSeparator();
    add(menu, "export.drawing", tr("&Drawing…"),
        [this] { exportArtworkAs(m_workspace, drawing(), baseName("section")); });
    add(
        menu, "export.plots", tr("&All Plots…"),
        [this] { exportArtworkAs(m_workspace, m_workspace->plots()->artwork(), baseName("plots")); },
        QKeySequence(tr("Ctrl+E")));
    addPlotMenu(menu, tr("One &Plot"), [this](int plot) {
        const PlotPanel* plots = m_workspace->plots();
        exportArtworkAs(m_workspace, plots->artwork(plot),
                        baseName(toQString(std::string(infoOf(plots->quantity(plot)).name))));
    });
    add(
        menu, "export.table", tr("&Table…"), [this] { exportTable(); }, QKeySequence(tr("Ctrl+T")));
    menu->addSeparator();
    add(menu, "export.touchstone", tr("T&ouchstone…"), [this] { openNetwork()->exportAs(CircuitFormat::Touchstone); });
    add(menu, "export.spice", tr("&SPICE Subcircuit…"), [this] { openNetwork()->exportAs(CircuitFormat::Spice); });
    add(menu, "export.w_element", tr("&W Element…"), [this] { openNetwork()->exportAs(CircuitFormat::WElement); });
}

void ExportCommands::addCopiesTo(QMenu* menu)
{
    add(menu, "copy.drawing", tr("Copy &Drawing"), [this] { copyArtwork(drawing()); });
    add(menu, "copy.plots", tr("Copy &All Plots"), [this] { copyArtwork(m_workspace->plots()->artwork()); });
    addPlotMenu(menu, tr("Copy One &Plot"), [this](int plot) { copyArtwork(m_workspace->plots()->artwork(plot)); });
    add(menu, "copy.table", tr("Copy &Table"),
        [this] { QGuiApplication::clipboard()->setText(toQString(tableText(false, '\t'))); });
}

Artwork ExportCommands::drawing() const
{
    const DrawingView* editor = &m_workspace->views()->drawing();
    DrawingOptions options = editor->drawingOptions();
    options.fontSize = 13;
    options.selectedPart.clear();
    const Design design = m_document.design();
    const std::optional<Viewport> zoomed = editor->isFramed() ? std::nullopt : std::optional(editor->viewport());
    const QSizeF size = zoomed ? zoomed->rectangle.size() : QSizeF(900, 380);
    return {design.preset ? toQString(design.preset->title()) : m_document.name(), size,
            [=](QPainter& painter, const QRectF& rectangle) {
                Viewport viewport = zoomed.value_or(fittedViewport(design, rectangle, options.fontSize));
                viewport.rectangle = rectangle;
                SectionDrawing(design, viewport, options, lightPalette()).paint(painter);
            }};
}

void ExportCommands::add(QMenu* menu, const char* name, const QString& text, const std::function<void()>& command,
                         const QKeySequence& shortcut)
{
    menu->addAction(text, shortcut, this, [this, command] { runSettled(command); })->setObjectName(name);
}

void ExportCommands::addPlotMenu(QMenu* menu, const QString& title, const std::function<void(int)>& command)
{
    QMenu* plots = menu->addMenu(title);
    for (int plot = 0; plot < PlotPanel::plotCount; ++plot) {
        QAction* action = plots->addAction({}, this, [=, this] { runSettled([=] { command(plot); }); });
        connect(plots, &QMenu::aboutToShow, action,
                [=, this] { action->setText(infoOf(m_workspace->plots()->quantity(plot)).label()); });
    }
}

void ExportCommands::runSettled(const std::function<void()>& command)
{
    const bool waits = !m_session.isSettled();
    if (waits)
        m_workspace->notice()->inform(tr("The export follows once the solution is complete."));
    m_session.whenSettled([this, command, waits] {
        if (waits)
            m_workspace->notice()->inform({});
        reportingErrors(m_workspace, [&] {
            if (!m_document.result())
                throw SolveError(
                    shownMessage(toQString(m_document.answer()->problem), m_document.design(), m_document.units())
                        .toStdString());
            command();
        });
    });
}

QString ExportCommands::baseName(const QString& part) const
{
    return m_document.name() + u'-' + part;
}

std::string ExportCommands::tableText(bool json, char separator) const
{
    const ResultPtr result = m_document.result();
    Table table = resultTable(*result);
    const auto addColumn = [&](const char* heading, std::string_view text) {
        table.columns.emplace_back(heading);
        for (std::vector<Cell>& row : table.rows)
            row.emplace_back(std::string(text));
    };
    addColumn("method", name(result->options.method));
    if (takesEii(result->options.method) && result->options.eii)
        addColumn("eii", name(*result->options.eii));
    if (impedanceKind(result->design, result->options.mode) != ImpedanceKind::Single)
        addColumn("mode", result->options.mode == PairMode::Odd ? "odd" : "even");
    return json ? formatJson(table) : formatCsv(table, separator);
}

void ExportCommands::exportTable()
{
    const QFileInfo file(askSavePath(m_workspace, tr("Export Table"), baseName("table"),
                                     {tr("CSV table (*.csv)"), tr("JSON table (*.json)")}));
    if (!file.filePath().isEmpty())
        writeFile(file.filesystemFilePath(), tableText(file.suffix().toLower() == u"json", ','));
}

void ExportCommands::exportReport()
{
    const QString path =
        askSavePath(m_workspace, tr("Export Report"), baseName("report"), {tr("PDF document (*.pdf)")});
    if (path.isEmpty())
        return;
    const LineData& overlays = m_workspace->tabs()->overlays();
    const bool evenMode = impedanceKind(m_document.design(), m_document.options().mode) == ImpedanceKind::Common;
    const Report heading{.title = m_document.name(),
                         .units = m_document.units(),
                         .measurements = overlays.measurements,
                         .band = evenMode ? nullptr : overlays.band};
    // Each report has its own runner, since a shared one would cancel a file that is still on its way.
    auto* runner = new TaskRunner(this);
    runner->setWritesFile();
    connect(runner, &TaskRunner::failed, this, [this, runner](const QString& message) {
        runner->deleteLater();
        showError(m_workspace, message);
    });
    runner->start(
        [heading, design = m_document.design(), options = m_document.options(),
         cursor = m_document.cursorFrequency()](const TaskControl& control) {
            return solvedReport(heading, design, {&cursor, 1}, options, control.stop);
        },
        [this, runner, path](const Report& report) {
            runner->deleteLater();
            if (reportingErrors(m_workspace, [&] { exportArtwork(reportArtwork(report), path); }))
                m_workspace->notice()->inform(tr("The report is in %1.").arg(path));
        });
}

SParameterPanel* ExportCommands::openNetwork() const
{
    return m_workspace->tabs()->open<SParameterPanel>();
}

} // namespace lw
