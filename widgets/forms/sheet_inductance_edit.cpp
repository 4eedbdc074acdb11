#include "widgets/forms/sheet_inductance_edit.h"

#include "base/error.h"
#include "widgets/common/format.h"

#include <QLocale>
#include <QRegularExpression>

namespace lw {

SheetInductanceEdit::SheetInductanceEdit(QWidget* parent) : QuantityEdit(Quantity::Number, parent) {}

void SheetInductanceEdit::takeText(const QString& typed)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(.*[\d.,])\s*(?:([fpn])H\s*(?:/\s*(?:sq\.?|square|□))?)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(typed.trimmed());
    if (!match.hasMatch())
        throw InputError({}, tr("Give an inductance per square, in fH, pH or nH.").toStdString());
    const QString prefix = match.captured(2).toLower();
    const double size = prefix == u"f" ? 1e-3 : prefix == u"n" ? 1e3 : 1;
    const double picohenries = parseTyped(match.captured(1), Quantity::Number) * size;
    if (picohenries <= 0)
        throw InputError({}, tr("The sheet inductance must be above zero.").toStdString());
    QuantityEdit::takeText(
        QString::number(picohenries, 'e', 14).replace(u'.', QLocale().decimalPoint() == u"," ? u',' : u'.'));
}

QString SheetInductanceEdit::shownText() const
{
    return localNumber(value(), 4) + QStringLiteral(" pH/sq");
}

} // namespace lw
