#include "app/studies/pinning.h"

#include "io/document_file.h"
#include "model/line_type.h"
#include "model/parameters.h"
#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>

namespace linewright {

namespace {

/// The line's type, and the first value in which it differs from the last pin of that type.
QString describePin(const Document& document, const Design& design)
{
    QString type = toQString(lineType(design.line.kind).label());
    const auto sibling = std::find_if(document.pins().rbegin(), document.pins().rend(),
                                      [&](const Pin& pin) { return pin.design.line.kind == design.line.kind; });
    if (sibling == document.pins().rend())
        return type;
    const std::vector<Parameter> theirs = parameters(sibling->design);
    for (const Parameter& entry : parameters(design)) {
        const double value = valueOf(design, entry.key);
        if (std::ranges::count(theirs, entry.key, &Parameter::key) == 0 ||
            value != valueOf(sibling->design, entry.key)) {
            return QCoreApplication::translate("Studies", "%1 (%2 %3)")
                .arg(type, toQString(fullLabel(entry)), localQuantity(value, entry.quantity, document.units(), 3));
        }
    }
    return type;
}

} // namespace

bool canPin(const Document& document, const Design& design)
{
    return document.pins().size() < mostPins && std::ranges::count(document.pins(), design, &Pin::design) == 0;
}

bool pinDesign(Document& document, const Design& design, const QString& name)
{
    if (!canPin(document, design))
        return false;
    std::vector<Pin> pins = document.pins();
    const QString base = name.isEmpty() ? describePin(document, design) : name;
    QString unique = base;
    for (int copy = 2; std::ranges::count(pins, unique.toStdString(), &Pin::name) > 0; ++copy)
        unique = QString("%1 %2").arg(base, QString::number(copy));
    pins.push_back({unique.toStdString(), design});
    document.setPins(pins, QCoreApplication::translate("Studies", "Pin design"));
    return true;
}

bool pinDesign(Document& document)
{
    return pinDesign(document, document.design());
}

} // namespace linewright
