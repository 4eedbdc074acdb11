#include "app/measure/panel_parts.h"

#include "app/document/document.h"
#include "widgets/common/format.h"
#include "widgets/plots/figure_view.h"

namespace linewright {

void shareCursor(Document* document, FigureView* view)
{
    const auto follow = [document, view] { view->setCursorPosition(document->cursorFrequency()); };
    QObject::connect(document, &Document::cursorFrequencyChanged, view, follow);
    QObject::connect(view, &FigureView::cursorMoved, document, [document, follow](double frequency) {
        if (frequency > 0)
            document->setCursorFrequency(roundedValue(frequency, Quantity::Frequency, {}));
        follow();
    });
    follow();
}

DisplayUnits lineLengthUnits(DisplayUnits units)
{
    if (units.length == LengthUnit::Micrometre)
        units.length = LengthUnit::Millimetre;
    return units;
}

QStringList toQStrings(const std::vector<std::string>& texts)
{
    QStringList list;
    for (const std::string& text : texts)
        list << toQString(text);
    return list;
}

} // namespace linewright
