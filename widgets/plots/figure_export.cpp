#include "widgets/plots/figure_export.h"

#include "base/error.h"
#include "formats/files.h"
#include "widgets/common/dialogs.h"
#include "widgets/plots/axis_text.h"
#include "widgets/plots/file_prompts.h"

#include <QBuffer>
#include <QClipboard>
#include <QCoreApplication>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace lw {
namespace {

constexpr int unitsPerInch = 96;

void paintArtwork(QPaintDevice& device, const Artwork& artwork, double scale)
{
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.scale(scale, scale);
    const QRectF page({}, artwork.size);
    painter.fillRect(page, Qt::white);
    artwork.paint(painter, page);
}

void writeSvg(QIODevice& output, const Artwork& artwork)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setResolution(unitsPerInch);
    svg.setSize(artwork.size.toSize());
    svg.setViewBox(QRectF({}, artwork.size));
    // Some versions of Qt escape the title and others do not, so it holds nothing that needs escaping.
    static const QRegularExpression markup(QStringLiteral("[<>&\"]"));
    svg.setTitle(printableText(artwork.title).replace(markup, QStringLiteral(" ")));
    svg.setDescription(QStringLiteral("Linewright"));
    paintArtwork(svg, artwork, 1);
}

void writePdf(QIODevice& output, const Artwork& artwork)
{
    constexpr int dotsPerUnit = 10;
    QPdfWriter pdf(&output);
    pdf.setResolution(dotsPerUnit * unitsPerInch);
    pdf.setPageSize(QPageSize(artwork.size * 72 / unitsPerInch, QPageSize::Point));
    pdf.setPageMargins({});
    pdf.setTitle(printableText(artwork.title));
    pdf.setCreator(QStringLiteral("Linewright"));
    paintArtwork(pdf, artwork, dotsPerUnit);
}

} // namespace

ImageFormat imageFormatOf(const QString& path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == u"png")
        return ImageFormat::Png;
    if (ending == u"svg")
        return ImageFormat::Svg;
    if (ending == u"pdf")
        return ImageFormat::Pdf;
    throw InputError(path.toStdString(),
                     QCoreApplication::translate("Figure", "The name must end in .png, .svg or .pdf.").toStdString());
}

QImage renderImage(const Artwork& artwork, double pixelsPerUnit)
{
    QImage image((artwork.size * pixelsPerUnit).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::white);
    paintArtwork(image, artwork, pixelsPerUnit);
    image.convertTo(QImage::Format_RGB32);
    const int dotsPerMetre = qRound(pixelsPerUnit * unitsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray encodeArtwork(const Artwork& artwork, ImageFormat format)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    switch (format) {
    case ImageFormat::Png:
        renderImage(artwork).save(&buffer, "PNG");
        break;
    case ImageFormat::Svg:
        writeSvg(buffer, artwork);
        break;
    case ImageFormat::Pdf:
        writePdf(buffer, artwork);
        break;
    }
    return buffer.data();
}

void exportArtwork(const Artwork& artwork, const QString& path)
{
    const QByteArray bytes = encodeArtwork(artwork, imageFormatOf(path));
    writeFile(path.toStdString(), {bytes.constData(), std::size_t(bytes.size())});
}

void copyArtwork(const Artwork& artwork)
{
    auto* contents = new QMimeData;
    contents->setImageData(renderImage(artwork));
    contents->setData(QStringLiteral("image/svg+xml"), encodeArtwork(artwork, ImageFormat::Svg));
    QGuiApplication::clipboard()->setMimeData(contents);
}

void exportArtworkAs(QWidget* parent, const Artwork& artwork, const QString& baseName)
{
    const QString path = askSavePath(parent, QCoreApplication::translate("Figure", "Export Picture"), baseName,
                                     {QCoreApplication::translate("Figure", "PNG picture (*.png)"),
                                      QCoreApplication::translate("Figure", "SVG drawing (*.svg)"),
                                      QCoreApplication::translate("Figure", "PDF document (*.pdf)")});
    if (!path.isEmpty())
        reportingErrors(parent, [&] { exportArtwork(artwork, path); });
}

} // namespace lw
