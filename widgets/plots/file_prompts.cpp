#include "widgets/plots/file_prompts.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>

#include <algorithm>

namespace lw {
namespace {

QString& lastPromptFolder()
{
    static QString folder;
    return folder;
}

/// Empty while the design of the window around `widget` has no file.
QString designFolder(const QWidget* widget)
{
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (widget->isWindow() && !widget->windowFilePath().isEmpty())
            return QFileInfo(widget->windowFilePath()).absolutePath();
    }
    return {};
}

QString endingOfFilter(const QString& filter)
{
    static const QRegularExpression pattern(QStringLiteral(R"(\*\.(\w+))"));
    return pattern.match(filter).captured(1);
}

QString chosenPath(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    lastPromptFolder() = QFileInfo(path).absolutePath();
    return path;
}

} // namespace

QString askSavePath(QWidget* parent, const QString& title, const QString& baseName, const QStringList& filters)
{
    const QString home = designFolder(parent);
    QFileDialog dialog(parent, title, home.isEmpty() ? lastPromptFolder() : home);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endingOfFilter(filters.value(0)));
    static const QRegularExpression unfit(QStringLiteral(R"([/\\:*?"<>|.\s]+)"));
    dialog.selectFile(QString(baseName).replace(unfit, QStringLiteral("-")));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endingOfFilter(filter)); });

    QString path = chosenPath(dialog);
    const auto endsAsItSays = [&](const QString& filter) {
        return QFileInfo(path).suffix().compare(endingOfFilter(filter), Qt::CaseInsensitive) == 0;
    };
    if (path.isEmpty() || std::ranges::any_of(filters, endsAsItSays))
        return path;

    // The dialog took the ".5" of "gap 12.5" for an ending, and so has not asked about the file that is meant.
    path += u'.' + dialog.defaultSuffix();
    if (QFileInfo::exists(path)) {
        QMessageBox question(QMessageBox::Warning, title,
                             QCoreApplication::translate("Figure", "%1 already exists. Do you want to replace it?")
                                 .arg(QFileInfo(path).fileName()),
                             QMessageBox::Yes | QMessageBox::No, parent);
        question.setTextFormat(Qt::PlainText);
        if (question.exec() != QMessageBox::Yes)
            return {};
    }
    return path;
}

QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters)
{
    QFileDialog dialog(parent, title, lastPromptFolder().isEmpty() ? designFolder(parent) : lastPromptFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(filters);
    return chosenPath(dialog);
}

} // namespace lw
