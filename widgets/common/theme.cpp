#include "widgets/common/theme.h"

namespace lw {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text)
{
    QPalette palette(window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(text, window, 0.55));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
    palette.setColor(QPalette::PlaceholderText, mixed(text, base, 0.5));
    palette.setColor(QPalette::Highlight, QColor(0x2a, 0x76, 0xc6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, accentColour(palette));
    return palette;
}

} // namespace

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor errorColour(const QPalette& palette)
{
    return isDark(palette) ? QColor(0xff, 0x7b, 0x72) : QColor(0xc0, 0x26, 0x26);
}

QColor warningColour(const QPalette& palette)
{
    return isDark(palette) ? QColor(0xe8, 0xb3, 0x4b) : QColor(0x94, 0x5a, 0x00);
}

QColor warningFill(const QPalette& palette)
{
    return mixed(palette.color(QPalette::Base), QColor(0xf5, 0xb8, 0x2e), 0.2);
}

QColor mutedColour(const QPalette& palette)
{
    return mixed(palette.color(QPalette::Active, QPalette::WindowText), palette.color(QPalette::Window), 0.35);
}

QColor accentColour(const QPalette& palette)
{
    return isDark(palette) ? QColor(0x6c, 0xb2, 0xff) : QColor(0x15, 0x65, 0xc0);
}

QColor mixed(const QColor& from, const QColor& to, double fraction)
{
    const auto mix = [fraction](int a, int b) { return qRound(a + fraction * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QPalette lightPalette()
{
    return paletteOf(QColor(0xf1, 0xf2, 0xf4), Qt::white, QColor(0x1d, 0x21, 0x26));
}

QPalette darkPalette()
{
    return paletteOf(QColor(0x2d, 0x30, 0x35), QColor(0x1e, 0x20, 0x24), QColor(0xe4, 0xe6, 0xea));
}

} // namespace lw
