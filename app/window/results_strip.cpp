#include "app/window/results_strip.h"

#include "app/window/caution_bar.h"
#include "app/window/length_row.h"
#include "app/window/readout.h"
#include "app/window/session.h"
#include "studies/outputs.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/loss_bar.h"

#include <QBoxLayout>

namespace lw {

ResultsStrip::ResultsStrip(Document& document, Session& session, QWidget* parent)
    : QWidget(parent), m_document(document), m_cursor(new QuantityEdit(Quantity::Frequency)), m_readout(new Readout),
      m_lossBar(new LossBar), m_lengths(new LengthRow), m_energy(new QLabel(this)), m_cautions(new CautionBar(this))
{
    m_cursor->setObjectName(QStringLiteral("cursor"));
    m_cursor->setAccessibleName(tr("Cursor frequency"));
    m_cursor->setToolTip(tr("The frequency of the readout. A click on a plot moves it too."));
    m_cursor->setFixedWidth(m_cursor->fontMetrics().horizontalAdvance(QStringLiteral("000.00 MHz")) + 8);
    m_cursor->setRangeSource([this] {
        return Interval{m_document.design().frequencies.start, m_document.design().frequencies.stop};
    });
    m_cursor->setValue(document.cursorFrequency());
    auto* at = new QLabel(tr("At"));
    at->setBuddy(m_cursor);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 10, 2);
    row->addWidget(at);
    row->addWidget(m_cursor);
    row->addSpacing(10);
    row->addWidget(m_readout, 3);
    row->addSpacing(10);
    row->addWidget(m_lossBar, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(m_lengths);
    column->addWidget(m_energy);
    column->addWidget(m_cautions);
    m_energy->setObjectName(QStringLiteral("energy"));
    m_energy->setTextFormat(Qt::PlainText);
    m_energy->setWordWrap(true);
    m_energy->setContentsMargins(6, 2, 10, 2);
    m_energy->hide();
    m_lengths->hide();

    connect(m_cursor, &QuantityEdit::valueEdited, &document, &Document::setCursorFrequency);
    connect(&document, &Document::cursorFrequencyChanged, this,
            [this] { m_cursor->setValue(m_document.cursorFrequency()); });
    for (const auto signal : {&Document::answerChanged, &Document::unitsChanged, &Document::targetChanged})
        connect(&document, signal, this, &ResultsStrip::showAnswer);
    connect(&document, &Document::replaced, this, [this] { m_cautions->setCautions({}); });
    connect(&session, &Session::draggingChanged, this, [this](bool dragging) { m_dragging = dragging; });
    showAnswer();
}

void ResultsStrip::showAnswer()
{
    const AnswerPtr& answer = m_document.answer();
    if (!answer)
        return;
    const DisplayUnits& units = m_document.units();
    m_readout->setAnswer(*answer, units, m_document.hasTarget() && m_document.target().lossless);
    const LengthRow::Wave wave{answer->atCursor.frequency, outputs::delay.ofStrip(answer->atCursor),
                               outputs::attenuation.ofStrip(answer->atCursor)};
    m_lengths->setLine(answer->result ? wave : LengthRow::Wave(), units);
    m_lossBar->setUnits(units);
    if (answer->result)
        m_lossBar->setLoss(answer->atCursor.loss, answer->design);
    else
        m_lossBar->clear();
    showEnergy(*answer);
    // The bar's coming and going would move the plots under a drag.
    if (!m_dragging)
        m_cautions->setAnswer(*answer, units);
}

void ResultsStrip::showEnergy(const Answer& answer)
{
    // Between an edit and its shares the old ones stay, greyed, so that the plots do not move.
    m_energy->setEnabled(answer.budget && answer.budget->frequency == answer.atCursor.frequency);
    if (answer.budget)
        m_energy->setText(energySentence(*answer.budget));
    if (answer.complete && !m_dragging)
        m_energy->setVisible(answer.budget != nullptr);
}

} // namespace lw
