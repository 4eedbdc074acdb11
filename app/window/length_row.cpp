#include "app/window/length_row.h"

#include "base/constants.h"
#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"

#include <QHBoxLayout>
#include <QLabel>

#include <cmath>

namespace lw {

LengthRow::LengthRow(QWidget* parent) : QWidget(parent), m_piece{Given::Angle, pi / 2}, m_facts(new QLabel)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 10, 2);
    m_length = addField(tr("Length"), "piece.length", Given::Length);
    m_angle = addField(tr("Electrical length"), "piece.angle", Given::Angle);
    m_time = addField(tr("Delay"), "piece.delay", Given::Delay);
    m_facts->setObjectName(QStringLiteral("piece.facts"));
    m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(m_facts, 1);
    setFocusProxy(m_length);
    setToolTip(tr("Type any of the three, and the others follow. They use the phase delay at the cursor's frequency."));
    setLine({}, {});
}

QuantityEdit* LengthRow::addField(const QString& label, const char* name, Given given)
{
    auto* field = new QuantityEdit(given == Given::Length  ? Quantity::Length
                                   : given == Given::Angle ? Quantity::Angle
                                                           : Quantity::Time);
    field->setObjectName(QLatin1String(name));
    field->setAccessibleName(label);
    field->setFixedWidth(field->sizeHint().width());
    field->setCheck([label](double value) {
        if (value <= 0)
            throw InputError({}, tr("%1 must be above zero.").arg(label).toStdString());
    });
    connect(field, &QuantityEdit::valueEdited, this, [this, given](double value) { setPiece({given, value}); });
    connect(field, &QuantityEdit::rejected, this, &LengthRow::refused);
    connect(field, &QuantityEdit::corrected, this, [this] { emit refused({}); });
    auto* text = new QLabel(label);
    text->setBuddy(field);
    auto* row = static_cast<QHBoxLayout*>(layout());
    row->addWidget(text);
    row->addWidget(field);
    row->addSpacing(8);
    return field;
}

void LengthRow::setLine(const Wave& wave, const DisplayUnits& units)
{
    m_units = units;
    m_wave = wave;
    refresh();
}

void LengthRow::setPiece(Piece piece)
{
    m_piece = piece;
    refresh();
}

void LengthRow::refresh()
{
    const double radiansPerSecond = 2 * pi * m_wave.frequency;
    const double time = m_piece.given == Given::Delay    ? m_piece.value
                        : m_piece.given == Given::Length ? m_piece.value * m_wave.delay
                                                         : m_piece.value / radiansPerSecond;
    const auto fill = [this](QuantityEdit* field, Given given, double derived) {
        field->setValue(given == m_piece.given ? m_piece.value : derived);
    };
    m_length->setUnits(m_units);
    fill(m_length, Given::Length, time / m_wave.delay);
    fill(m_angle, Given::Angle, time * radiansPerSecond);
    fill(m_time, Given::Delay, time);
    m_facts->setText(tr("Loss %1 dB     Wavelength %2")
                         .arg(localNumber(decibelsPerNeper * m_wave.attenuation * m_length->value(), 3),
                              localQuantity(1 / (m_wave.delay * m_wave.frequency), Quantity::Length, m_units)));
}

} // namespace lw
