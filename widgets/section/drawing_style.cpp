#include "widgets/section/drawing_style.h"

#include "widgets/common/theme.h"

#include <array>

namespace lw {

DrawingStyle::DrawingStyle(const QPalette& palette, int size)
    : fontSize(size), paper(palette.color(QPalette::Active, QPalette::Base)),
      ink(palette.color(QPalette::Active, QPalette::Text)), faintInk(mixed(ink, paper, 0.36)),
      accent(accentColour(palette)), strip(isDark(palette) ? QColor(0xf0, 0x9a, 0x4a) : QColor(0xd2, 0x69, 0x1e)),
      ground(isDark(palette) ? QColor(0xc4, 0xa5, 0x6e) : QColor(0x8a, 0x68, 0x30)),
      substrate(mixed(paper, QColor(0x5f, 0x84, 0xab), 0.24)), cover(mixed(paper, QColor(0x2e, 0x9e, 0x5b), 0.4))
{
    font.setPixelSize(size);
}

QColor DrawingStyle::layer(int index) const
{
    static constexpr std::array<QRgb, 4> tints = {0xd9b53c, 0x9b72c9, 0x35b0ab, 0xd9728a};
    return mixed(paper, QColor(tints.at(static_cast<std::size_t>(index) % tints.size())), 0.32);
}

} // namespace lw
