#pragma once

#include "widgets/plots/figure.h"

#include <QByteArray>
#include <QFont>
#include <QImage>
#include <QRectF>
#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;
class QWidget;

namespace lw {

/// Anything that can be exported. The exporter has already filled the rectangle with white.
/// One unit is 1/96 inch in every format, so give fonts a pixel size. Qt's SVG output ignores clipping.
struct Artwork {
    QString title = {};
    QSizeF size = {720, 450};
    std::function<void(QPainter&, const QRectF&)> paint = {};
};

inline constexpr int exportFontSize = 13;

enum class ImageFormat { Png, Svg, Pdf };

/// By the file name's ending. Throws InputError for any other.
ImageFormat imageFormatOf(const QString& path);

QImage renderImage(const Artwork& artwork, double pixelsPerUnit = 3);
QByteArray encodeArtwork(const Artwork& artwork, ImageFormat format);

/// Atomically, in the format of the path's ending. Throws InputError if it cannot.
void exportArtwork(const Artwork& artwork, const QString& path);

/// As a picture and as SVG.
void copyArtwork(const Artwork& artwork);

/// Asks for a file, writes it, and reports a failure to the user. `baseName` has no ending.
void exportArtworkAs(QWidget* parent, const Artwork& artwork, const QString& baseName);

/// Dark on white whatever the palette, with title, legend, caption and the reasons for any shading.
/// It needs a QApplication, but shows nothing. The text is `fontSize` units high.
void paintFigure(QPainter& painter, const QRectF& rectangle, const Figure& figure, int fontSize = exportFontSize);

/// The font of exports, `size` units high.
QFont printFont(int size, bool bold = false);

Artwork figureArtwork(const Figure& figure);

/// Two to a row, with what their legends and notes have in common given once.
void paintFigureGrid(QPainter& painter, const QRectF& rectangle, const std::vector<Figure>& figures,
                     int fontSize = exportFontSize);
Artwork figureGridArtwork(const std::vector<Figure>& figures);

} // namespace lw
