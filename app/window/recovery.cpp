#include "app/window/recovery.h"

#include "base/error.h"
#include "formats/document_file.h"
#include "formats/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace lw {
namespace {

/// Holds the path of the document's own file.
QString originFileOf(const QString& copy)
{
    return copy + QStringLiteral(".origin");
}

/// Null if a running program holds it.
std::unique_ptr<QLockFile> lockCopy(const QString& copy)
{
    auto lock = std::make_unique<QLockFile>(copy + QStringLiteral(".lock"));
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), m_document(document),
      m_copy(QDir(folder()).filePath(QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".json")))
{
    // Each change puts the write off, so none falls within a drag.
    m_timer.setSingleShot(true);
    m_timer.setInterval(1000);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
    for (const auto signal : {&Document::designChanged, &Document::pinsChanged, &Document::studiesChanged,
                              &Document::measurementChanged, &Document::targetChanged, &Document::technologyChanged,
                              &Document::unitsChanged, &Document::cursorFrequencyChanged})
        connect(&document, signal, &m_timer, qOverload<>(&QTimer::start));
    connect(&document, &Document::modifiedChanged, this, [this](bool modified) {
        if (!modified)
            discard();
    });
}

Recovery::~Recovery()
{
    discard();
}

QString Recovery::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/linewright/recovery");
}

QStringList Recovery::abandoned()
{
    QStringList copies;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({QStringLiteral("*.json")}, QDir::Files, QDir::Time)) {
        if (lockCopy(file.filePath()))
            copies << file.filePath();
    }
    return copies;
}

void Recovery::restore(const QString& copy)
{
    std::unique_ptr<QLockFile> lock = lockCopy(copy);
    if (!lock)
        throw InputError("", tr("Another window has already recovered this work.").toStdString());
    try {
        const DocumentContent content = readDocument(QFileInfo(copy).filesystemFilePath());
        QFile origin(originFileOf(copy));
        m_document.recover(content, origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString());
    } catch (const InputError&) {
        QFile::rename(copy, copy + QStringLiteral(".unreadable"));
        throw;
    }
    discard();
    m_copy = copy;
    m_lock = std::move(lock);
}

void Recovery::write()
{
    if (!m_document.isModified())
        return;
    try {
        QDir().mkpath(folder());
        if (!m_lock)
            m_lock = lockCopy(m_copy);
        writeFile(QFileInfo(originFileOf(m_copy)).filesystemFilePath(), m_document.filePath().toStdString());
        writeDocument(QFileInfo(m_copy).filesystemFilePath(), m_document.content());
    } catch (const InputError& problem) {
        if (!std::exchange(m_failed, true))
            emit failed(tr("Unsaved work cannot be kept safe from a crash. %1").arg(QString::fromUtf8(problem.what())));
    }
}

void Recovery::discard()
{
    QFile::remove(m_copy);
    QFile::remove(originFileOf(m_copy));
    m_lock.reset();
}

} // namespace lw
