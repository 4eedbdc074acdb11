#pragma once

#include "app/document/document.h"

#include <QLockFile>
#include <QTimer>

#include <memory>

namespace lw {

/// Keeps a copy of a document's unsaved work on disk, for as long as it is unsaved and this object lives.
/// A copy that no running program has locked was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document, QObject* parent = nullptr);
    ~Recovery() override;

    static QString folder();
    /// The copies left by crashes, newest first.
    static QStringList abandoned();

    /// Loads one of them into the document. Throws InputError, and then sets the copy aside under another ending.
    void restore(const QString& copy);

signals:
    /// Once, when a copy cannot be written.
    void failed(const QString& reason);

private:
    void write();
    void discard();

    Document& m_document;
    QString m_copy;
    std::unique_ptr<QLockFile> m_lock;
    QTimer m_timer;
    bool m_failed = false;
};

} // namespace lw
