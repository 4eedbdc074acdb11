#include "widgets/common/words.h"

#include "base/error.h"
#include "editing/line_edits.h"
#include "editing/parts.h"
#include "model/part_labels.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <functional>

namespace lw {
namespace {

class Words {
    Q_DECLARE_TR_FUNCTIONS(lw::Words)
};

bool onBoard(const DisplayUnits& units)
{
    return units.technology == Technology::Board;
}

QString replacingMatches(const QString& text, const QRegularExpression& pattern,
                         const std::function<QString(const QRegularExpressionMatch&)>& replacement)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + replacement(match);
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

/// A key of a value or a part, the end of one, or the name of a line type. Anything else is returned as it is.
QString labelOfKey(const QString& word, const Design& design, const std::vector<Parameter>& known,
                   const DisplayUnits& units)
{
    const std::string key = word.toStdString();
    for (const Parameter& parameter : known) {
        if (parameter.key == key)
            return shownFullLabel(parameter, units);
    }
    for (const Parameter& parameter : known) {
        if (parameter.key.ends_with('.' + key))
            return shownLabel(parameter, units);
    }
    for (const LineType& type : lineTypes()) {
        if (type.name == key)
            return toQString(type.label());
    }
    static const QRegularExpression part(QStringLiteral(R"(^(stack|traces|shapes|vias|overcoats)\.\d+\b)"));
    if (word.contains(part) && !partLabel(design, key).empty())
        return toQString(partLabel(design, key));
    const QHash<QString, QString> others = {{QStringLiteral("layers_below"), Words::tr("Layers below")},
                                            {QStringLiteral("layers_above"), Words::tr("Layers above")},
                                            {QStringLiteral("frequencies.start"), Words::tr("Frequencies: From")},
                                            {QStringLiteral("frequencies.stop"), Words::tr("Frequencies: To")},
                                            {QStringLiteral("frequencies.points"), Words::tr("Frequencies: Points")}};
    return others.value(word, word);
}

} // namespace

QString shownLabel(const Parameter& parameter, const DisplayUnits& units)
{
    const Parameter known = asLineDimension(parameter);
    if (onBoard(units) && known.property == Property::PlaneWidth)
        return Words::tr("Ground plane width");
    if (onBoard(units) && known.property == Property::PlaneThickness)
        return Words::tr("Plane thickness");
    if (onBoard(units) && known.property == Property::GroundWidth)
        return Words::tr("Side ground width");
    return toQString(known.label);
}

QString shownFullLabel(const Parameter& parameter, const DisplayUnits& units)
{
    if (parameter.named)
        return shownLabel(parameter, units);
    if (onBoard(units) && parameter.part == Part{PartKind::Cover}.key())
        return Words::tr("%1: %2").arg(coverName(units), shownLabel(parameter, units));
    return toQString(fullLabel(parameter));
}

QString coverName(const DisplayUnits& units)
{
    return onBoard(units) ? Words::tr("Solder mask") : Words::tr("Cover");
}

QString planeName(const DisplayUnits& units)
{
    return onBoard(units) ? Words::tr("Ground plane") : Words::tr("Back metal");
}

QString shownMessage(const QString& message, const Design& design, const DisplayUnits& units)
{
    static const QRegularExpression key(QStringLiteral(R"(\b[a-z]+(?:[._][A-Za-z0-9]+)+\b)"));
    // Nanometres and metres are left, since they appear in limits, which no other unit would make clearer.
    static const QRegularExpression length(QStringLiteral(R"((?<![\d.,])(\d+(?:\.\d+)?) (µm|mm)(?![A-Za-z/²]))"));
    if (message.isEmpty())
        return message;
    const std::vector<Parameter> known = everyParameter(design);
    QString labelled = replacingMatches(message, key, [&](const QRegularExpressionMatch& match) {
        return labelOfKey(match.captured(), design, known, units);
    });
    // A message that names its part needs no heading that does so too.
    if (const qsizetype colon = labelled.indexOf(u": ");
        colon > 0 && message.indexOf(key) == 0 && labelled.indexOf(labelled.left(colon), colon) > 0)
        labelled.remove(0, colon + 2);
    return replacingMatches(labelled, length, [&](const QRegularExpressionMatch& match) {
        const double metres = match.captured(1).toDouble() * (match.captured(2) == u"mm" ? 1e-3 : 1e-6);
        return localQuantity(metres, Quantity::Length, units);
    });
}

void validateAsShown(const Design& design, const DisplayUnits& units)
{
    try {
        validate(design);
    } catch (const InputError& problem) {
        throw InputError({}, shownMessage(QString::fromUtf8(problem.what()), design, units).toStdString());
    }
}

} // namespace lw
