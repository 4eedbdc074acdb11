#include "app/window/file_commands.h"

#include "app/stackups/stack_document.h"
#include "app/window/examples.h"
#include "app/window/new_design.h"
#include "app/window/preferences.h"
#include "import/catalogue.h"
#include "import/stack_file.h"
#include "stackups/stack.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/forms/ready_made_gallery.h"
#include "widgets/plots/file_prompts.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>

namespace lw {
namespace {

void rememberRecent(const QString& path)
{
    QSettings settings = userSettings();
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    settings.setValue("recent", recent.mid(0, 10));
}

} // namespace

FileCommands::FileCommands(Document& document, std::function<void()> finishEdits, QWidget* window)
    : QObject(window), m_document(document), m_finishEdits(std::move(finishEdits)), m_window(window)
{
}

void FileCommands::addTo(QMenu* menu)
{
    QMenu* fresh = menu->addMenu(tr("&New"));
    fresh->addAction(tr("Line on a &Board"), QKeySequence::New, this, [this] { startNew(Technology::Board); })
        ->setObjectName("new.board");
    fresh
        ->addAction(tr("Line on a &Wafer"), QKeySequence(tr("Ctrl+Shift+N")), this,
                    [this] { startNew(Technology::Wafer); })
        ->setObjectName("new.wafer");
    fresh->addAction(tr("&Ready-Made Section…"), this, &FileCommands::chooseReadyMade)->setObjectName("new.free");
    menu->addAction(tr("&Open…"), QKeySequence::Open, this, &FileCommands::askToOpen)->setObjectName("open");
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    QMenu* bundled = menu->addMenu(tr("E&xamples"));
    for (int group = 0; const Example& example : examples()) {
        if (std::exchange(group, example.group) != example.group)
            bundled->addSeparator();
        bundled->addAction(example.title, this, [this, example] { openExample(example.id); });
    }
    QMenu* stacks = menu->addMenu(tr("Stack-&ups"));
    stacks->setObjectName("stack-ups");
    stacks->setToolTipsVisible(true);
    connect(stacks, &QMenu::aboutToShow, this, [this, stacks] { fillStacks(stacks); });
    menu->addSeparator();
    menu->addAction(tr("&Save"), QKeySequence::Save, this, &FileCommands::save)->setObjectName("save");
    menu->addAction(tr("Save &As…"), QKeySequence(tr("Ctrl+Shift+S")), this, &FileCommands::saveAs);
}

bool FileCommands::open(const QString& path)
{
    if (isStackFile(path.toStdString())) {
        const QFileInfo file(path);
        if (!openStack([&] { return importStack(path.toStdString()); }, file.completeBaseName()))
            return false;
        rememberRecent(file.absoluteFilePath());
        return true;
    }
    if (!confirmDiscard() || !reportingErrors(m_window, [&] { m_document.open(path); }))
        return false;
    rememberRecent(m_document.filePath());
    return true;
}

bool FileCommands::openExample(const QString& id)
{
    return confirmDiscard() && reportingErrors(m_window, [&] { m_document.reset(readExample(id), {}, id); });
}

bool FileCommands::openStack(const std::function<ImportedStack()>& read, const QString& name)
{
    // The document gets no path, so that saving never writes into the user's board.
    return confirmDiscard() && reportingErrors(m_window, [&] { m_document.reset(documentOfStack(read()), {}, name); });
}

bool FileCommands::save()
{
    return m_document.filePath().isEmpty() ? saveAs() : saveTo(m_document.filePath());
}

bool FileCommands::saveAs()
{
    const QString path =
        askSavePath(m_window, tr("Save Design"), m_document.name(), {tr("Linewright design (*.json)")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::confirmDiscard()
{
    m_finishEdits();
    if (!m_document.isModified())
        return true;
    QMessageBox question(QMessageBox::Warning, QGuiApplication::applicationDisplayName(),
                         tr("Save the changes to “%1”?").arg(m_document.name()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int choice = question.exec();
    return choice == QMessageBox::Discard || (choice == QMessageBox::Save && save());
}

bool FileCommands::startNew(Technology technology)
{
    return confirmDiscard() &&
           reportingErrors(m_window, [&] { m_document.reset(newDesign(m_document.usualUnits(technology))); });
}

void FileCommands::chooseReadyMade()
{
    ReadyMadeGallery gallery(m_window);
    std::optional<Design> chosen;
    QString name;
    connect(&gallery, &ReadyMadeGallery::chosen, this, [&](const Design& design, const QString& id) {
        chosen = design;
        name = id;
    });
    gallery.exec();
    if (chosen && confirmDiscard())
        m_document.reset({.design = *chosen}, {}, name);
}

void FileCommands::askToOpen()
{
    QStringList patterns;
    for (const std::string_view ending : stackFileEndings())
        patterns << "*." + toQString(std::string(ending));
    const QString stacks = patterns.join(u' ');
    const QString path =
        askOpenPath(m_window, tr("Open"),
                    {tr("Designs and stack-ups (*.json %1)").arg(stacks), tr("Linewright design (*.json)"),
                     tr("KiCad, Altium, IPC-2581 or ITF (%1)").arg(stacks), tr("All files (*)")});
    if (!path.isEmpty())
        open(path);
}

bool FileCommands::saveTo(const QString& path)
{
    m_finishEdits();
    std::vector<std::string> leftOut;
    if (!reportingErrors(m_window, [&] { leftOut = m_document.save(path); }))
        return false;
    rememberRecent(m_document.filePath());
    if (!leftOut.empty()) {
        // It waits for its answer, since the window may be about to close.
        QMessageBox told(QMessageBox::Information, QGuiApplication::applicationDisplayName(),
                         tr("The design is saved.") + QStringLiteral("\n\n") + toQStrings(leftOut).join(u'\n'),
                         QMessageBox::Ok, m_window);
        told.setTextFormat(Qt::PlainText);
        told.exec();
    }
    return true;
}

void FileCommands::fillStacks(QMenu* menu)
{
    menu->clear();
    menu->addAction(tr("&Import from KiCad, Altium, IPC-2581 or ITF…"), this, &FileCommands::askToOpen);
    std::optional<bool> own;
    for (const CatalogueEntry& entry : stackCatalogue()) {
        if (std::exchange(own, !entry.file.empty()) != !entry.file.empty())
            menu->addSeparator();
        QAction* action =
            menu->addAction(toQString(entry.title).replace(u'&', QStringLiteral("&&")), this, [this, entry] {
                openStack([&] { return openFromCatalogue(entry); }, toQString(entry.name));
            });
        action->setToolTip(plainToolTip(toQString(entry.source)));
    }
    menu->addSeparator();
    QAction* keep = menu->addAction(tr("&Keep This Stack-up…"), this, [this] {
        m_finishEdits();
        askToKeepStack(m_document, m_window);
    });
    keep->setEnabled(hasStack(m_document.design()));
}

void FileCommands::fillRecent(QMenu* menu)
{
    menu->clear();
    const QStringList recent = userSettings().value("recent").toStringList();
    for (const QString& path : recent)
        menu->addAction(QString(path).replace(u'&', QStringLiteral("&&")), this, [this, path] { open(path); });
    menu->addSeparator();
    menu->addAction(tr("Clear the List"), this, [] { userSettings().remove("recent"); })->setEnabled(!recent.isEmpty());
}

} // namespace lw
