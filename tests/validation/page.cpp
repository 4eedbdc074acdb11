#include "validation/page.h"

#include "formats/files.h"
#include "widgets/plots/figure_export.h"

#include <QBuffer>

#include <cmath>

namespace lw {
namespace {

QString wrapped(const QString& text, const QString& indent)
{
    constexpr qsizetype columns = 120;
    QStringList lines{QString()};
    for (const QString& word : text.split(' ')) {
        if (lines.back().size() + word.size() >= columns)
            lines << indent + word;
        else
            lines.back() += lines.back().isEmpty() ? word : ' ' + word;
    }
    return lines.join('\n');
}

} // namespace

void Page::heading(int level, const QString& text)
{
    m_blocks << QString(level, '#') + ' ' + text;
}

void Page::paragraph(const QString& text)
{
    m_blocks << wrapped(text, "");
}

void Page::list(const QStringList& items)
{
    QStringList lines;
    for (const QString& item : items)
        lines << wrapped("- " + item, "  ");
    m_blocks << lines.join('\n');
}

void Page::table(const QStringList& header, const QList<QStringList>& rows)
{
    const auto line = [](const QStringList& cells) { return "| " + cells.join(" | ") + " |"; };
    QStringList lines{line(header), QString("|---").repeated(header.size()) + '|'};
    for (const QStringList& row : rows)
        lines << line(row);
    m_blocks << lines.join('\n');
}

void Page::picture(const QString& name, const QString& description, const std::vector<Figure>& figures)
{
    constexpr double pixelsPerUnit = 1.25;
    Artwork artwork = figureGridArtwork(figures);
    if (figures.size() <= 2)
        artwork.size.setHeight(0.42 * artwork.size.width());
    QBuffer bytes(&m_pictures[name]);
    renderImage(artwork, pixelsPerUnit).save(&bytes, "PNG");
    m_blocks << QString("![%1](images/validation/%2.png)").arg(description, name);
}

void Page::write(const std::filesystem::path& docs, const std::string& name) const
{
    const std::filesystem::path folder = docs / "images" / "validation";
    std::filesystem::create_directories(folder);
    for (const auto& [picture, bytes] : m_pictures)
        writeFile(folder / (picture.toStdString() + ".png"), bytes.toStdString());
    writeFile(docs / (name + ".md"), (m_blocks.join("\n\n") + '\n').toStdString());
}

QString signedPercent(double fraction, int decimals)
{
    const QString size = rounded(100 * std::abs(fraction), decimals);
    return size.toDouble() == 0 ? size : (fraction < 0 ? "−" : "+") + size;
}

QString rounded(double value, int decimals)
{
    return QString::number(value, 'f', decimals);
}

QString inCode(const std::string& name)
{
    return '`' + QString::fromStdString(name) + '`';
}

} // namespace lw
