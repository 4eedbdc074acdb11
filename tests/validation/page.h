#pragma once

#include "widgets/plots/figure.h"

#include <QByteArray>
#include <QList>
#include <QStringList>

#include <filesystem>
#include <map>
#include <vector>

namespace lw {

/// A Markdown page and its pictures. Nothing is written until all of it has been made.
class Page {
public:
    void heading(int level, const QString& text);
    void paragraph(const QString& text);
    void list(const QStringList& items);
    void table(const QStringList& header, const QList<QStringList>& rows);
    /// One picture, with two plots to a row.
    void picture(const QString& name, const QString& description, const std::vector<Figure>& figures);

    /// As `name`.md.
    void write(const std::filesystem::path& docs, const std::string& name) const;

private:
    QStringList m_blocks;
    std::map<QString, QByteArray> m_pictures;
};

/// A fraction as a percentage with its sign, and without the % sign.
QString signedPercent(double fraction, int decimals = 1);
QString rounded(double value, int decimals);
QString inCode(const std::string& name);

} // namespace lw
