#include "app/window/main_window.h"

#include "app/studies/task_runner.h"
#include "app/window/design_views.h"
#include "app/window/examples.h"
#include "app/window/export_commands.h"
#include "app/window/file_commands.h"
#include "app/window/help_dialogs.h"
#include "app/window/menus.h"
#include "app/window/notice.h"
#include "app/window/preferences.h"
#include "app/window/recovery.h"
#include "app/window/session.h"
#include "app/window/status_line.h"
#include "app/window/workspace.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/typing.h"
#include "widgets/plots/plot_panel.h"
#include "widgets/section/drawing_view.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>
#include <QStyle>

namespace lw {
namespace {

QString droppedFile(const QDropEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_document(readExample(examples().front().id)),
      m_recovery(std::make_unique<Recovery>(m_document)), m_files(new FileCommands(
                                                              m_document, [this] { finishEdits(); }, this))
{
    for (const Technology technology : {Technology::Board, Technology::Wafer})
        m_document.setUsualUnits(rememberedUnits(technology).value_or(m_document.usualUnits(technology)));
    m_document.setUnits(m_document.usualUnits(m_document.technology()));
    connect(&m_document, &Document::unitsChosen, this, [this] { rememberUnits(m_document.units()); });
    // Before the widgets, so that the engine solves while they are made.
    m_session = std::make_unique<Session>(m_document);
    new TypingWatcher(this, [this] { m_session->finishEdits(); });
    restorePlace();
    setAcceptDrops(true);
    build();
    connect(&m_document, &Document::filePathChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::modifiedChanged, this, &QWidget::setWindowModified);
    connect(m_recovery.get(), &Recovery::failed, this,
            [this](const QString& reason) { m_workspace->notice()->warn(reason); });
}

MainWindow::~MainWindow()
{
    tearDown();
}

bool MainWindow::recover(const QString& copy)
{
    if (!reportingErrors(this, [&] { m_recovery->restore(copy); }))
        return false;
    m_workspace->notice()->inform(tr("Linewright did not close properly. This is the work that was not saved."));
    return true;
}

DrawingView& MainWindow::editor()
{
    return m_workspace->views()->drawing();
}

void MainWindow::build()
{
    m_workspace = new Workspace(m_document, *m_session);
    m_workspace->restoreLayout(userSettings());
    setCentralWidget(m_workspace);

    auto* status = new StatusLine;
    statusBar()->addWidget(status, 1);
    for (const auto signal : {&Document::answerChanged, &Document::unitsChanged}) {
        connect(&m_document, signal, status, [this, status] {
            if (m_document.answer())
                status->setAnswer(*m_document.answer(), m_document.units());
        });
    }
    connect(m_workspace, &Workspace::staleChanged, status, &StatusLine::setStale);
    connect(m_workspace->plots(), &PlotPanel::painted, this, [this] { emit curvesPainted(m_document.answer()); });
    buildMenus();
    showTitle();
    editor().setFocus();
}

void MainWindow::buildMenus()
{
    auto* exports = new ExportCommands(m_document, *m_session, m_workspace);
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_files->addTo(file);
    file->addSeparator();
    exports->addExportsTo(file->addMenu(tr("&Export")));
    file->addSeparator();
    file->addAction(tr("&Close"), QKeySequence(tr("Ctrl+W")), this, &QWidget::close);
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QApplication::closeAllWindows);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.undoStack()->createUndoAction(edit, tr("&Undo"));
    QAction* redo = m_document.undoStack()->createRedoAction(edit, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence(tr("Ctrl+Shift+Z")), QKeySequence(tr("Ctrl+Y"))});
    edit->addActions({undo, redo});
    edit->addSeparator();
    exports->addCopiesTo(edit);

    const Menus menus(m_document, *m_session, *m_workspace);
    menus.fillDesign(menuBar()->addMenu(tr("&Design")));
    menus.fillMethod(menuBar()->addMenu(tr("&Method")));
    QMenu* view = menuBar()->addMenu(tr("&View"));
    menus.fillView(view);

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Mouse and Keyboard"), QKeySequence::HelpContents, this,
                    [this] { HelpDialogs::showControls(this); });
    help->addAction(tr("&About Linewright"), this, [this] { HelpDialogs::showAbout(this); })->setObjectName("about");

    connect(m_workspace->views(), &DesignViews::contextMenuOpening, view, [this, view](QMenu* context) {
        emit view->aboutToShow();
        for (const char* name : {"view.fit", "view.currents", "view.fields", "copy.drawing", "export.drawing"})
            context->addAction(menuBar()->findChild<QAction*>(name));
    });
}

void MainWindow::tearDown()
{
    // The views refer to the session and the document, and so must go before them.
    delete menuBar();
    delete statusBar();
    delete takeCentralWidget();
    m_workspace = nullptr;
}

void MainWindow::finishEdits()
{
    commitTyping(*this);
    m_session->finishEdits();
}

void MainWindow::restorePlace()
{
    if (!restoreGeometry(userSettings().value("layout/geometry").toByteArray()))
        resize(1440, 900);
    // The screen may be smaller than it was last time. The margins leave room for the window's frame.
    const QRect room = screen()->availableGeometry().marginsRemoved({4, 36, 4, 4});
    if (isMaximized() || isFullScreen() || (width() <= room.width() && height() <= room.height()))
        return;
    setGeometry(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, size().boundedTo(room.size()), room));
}

void MainWindow::saveLayout()
{
    QSettings settings = userSettings();
    settings.setValue("layout/geometry", saveGeometry());
    m_workspace->saveLayout(settings);
}

void MainWindow::showTitle()
{
    setWindowTitle(m_document.name().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]")) + QStringLiteral("[*]"));
    setWindowModified(m_document.isModified());
    setWindowFilePath(m_document.filePath());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->confirmDiscard());
    if (!event->isAccepted())
        return;
    TaskRunner::finishFiles(*this);
    saveLayout();
}

void MainWindow::changeEvent(QEvent* event)
{
    QMainWindow::changeEvent(event);
    if (event->type() != QEvent::LanguageChange || std::exchange(m_rebuildQueued, true))
        return;
    // Later, since the menu that chose the language is among what is replaced.
    QTimer::singleShot(0, this, [this] {
        m_rebuildQueued = false;
        finishEdits();
        TaskRunner::finishFiles(*this);
        saveLayout();
        const Workspace::State state = m_workspace->viewState();
        tearDown();
        m_session->restart();
        build();
        m_workspace->show();
        m_workspace->restoreViewState(state);
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFile(event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QTimer::singleShot(0, this, [this, path = droppedFile(event)] { m_files->open(path); });
}

std::vector<MainWindow*> openWindows(const QStringList& paths)
{
    std::vector<MainWindow*> windows;
    MainWindow* unused = nullptr;
    const auto fill = [&](const std::function<bool(MainWindow&)>& load) {
        if (unused == nullptr) {
            unused = windows.emplace_back(new MainWindow);
            unused->setAttribute(Qt::WA_DeleteOnClose);
            unused->show();
        }
        if (load(*unused))
            unused = nullptr;
    };
    for (const QString& path : paths)
        fill([&](MainWindow& window) { return window.files().open(path); });
    for (const QString& copy : Recovery::abandoned())
        fill([&](MainWindow& window) { return window.recover(copy); });
    if (windows.empty())
        fill([](MainWindow&) { return true; });
    return windows;
}

} // namespace lw
