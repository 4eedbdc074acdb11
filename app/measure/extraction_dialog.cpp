#include "app/measure/extraction_dialog.h"

#include "analysis/extraction.h"
#include "app/measure/panel_parts.h"
#include "io/touchstone.h"
#include "model/input_limits.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/theme.h"
#include "widgets/plots/file_prompts.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace linewright {

ExtractionDialog::ExtractionDialog(QWidget* parent)
    : QDialog(parent), m_shortFile(new QLineEdit(this)), m_longFile(new QLineEdit(this)),
      m_difference(new QuantityEdit(Quantity::Length, this)), m_estimate(new QuantityEdit(Quantity::Number, this)),
      m_problem(new QLabel(this))
{
    setWindowTitle(tr("Extract from Two Lengths"));
    m_shortFile->setObjectName("shortFile");
    m_longFile->setObjectName("longFile");
    m_difference->setObjectName("lengthDifference");
    m_difference->setRange({limits::smallestLength, limits::largestLength});
    m_difference->setOptional(tr("long minus short"), 0.01);
    m_estimate->setRange({1, limits::largestPermittivity});
    m_estimate->setOptional(tr("optional"), 1);
    m_estimate->setToolTip(tr("It counts the whole turns of phase where the frequencies are too far apart to do so."));
    m_problem->setObjectName("problem");
    m_problem->setTextFormat(Qt::PlainText);
    m_problem->setWordWrap(true);
    m_problem->hide();

    auto* explanation =
        new QLabel(tr("Two lengths of one line, measured with the same connectors, give its attenuation "
                      "and effective permittivity. The connectors drop out."),
                   this);
    explanation->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* extract = buttons->addButton(tr("&Extract"), QDialogButtonBox::AcceptRole);
    extract->setObjectName("extract");
    extract->setDefault(true);

    auto* form = new QFormLayout;
    form->addRow(tr("Short line"), fileRow(m_shortFile, tr("Short Line")));
    form->addRow(tr("Long line"), fileRow(m_longFile, tr("Long Line")));
    form->addRow(tr("Difference in length"), m_difference);
    form->addRow(tr("Rough effective permittivity"), m_estimate);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setSpacing(12);
    column->addWidget(explanation);
    column->addLayout(form);
    column->addWidget(m_problem);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &ExtractionDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExtractionDialog::reject);
    connect(&m_runner, &TaskRunner::runningChanged, extract, &QWidget::setDisabled);
    connect(&m_runner, &TaskRunner::failed, this, &ExtractionDialog::showProblem);
}

QLayout* ExtractionDialog::fileRow(QLineEdit* field, const QString& title)
{
    field->setMinimumWidth(320);
    field->setPlaceholderText(tr("two-port Touchstone file"));
    field->setAccessibleName(title);
    auto* browse = new QPushButton(tr("Browse…"), this);
    browse->setAutoDefault(false);
    setTabOrder(field, browse);
    connect(browse, &QPushButton::clicked, this, [this, field, title] {
        const QString path = askOpenPath(this, title, {tr("Touchstone files (*.s2p *.ts)"), tr("All files (*)")});
        if (!path.isEmpty())
            field->setText(path);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(browse);
    return row;
}

void ExtractionDialog::setUnits(const DisplayUnits& units)
{
    m_difference->setUnits(lineLengthUnits(units));
}

void ExtractionDialog::accept()
{
    const QString shortPath = m_shortFile->text().trimmed();
    const QString longPath = m_longFile->text().trimmed();
    QString problem = m_difference->error().isEmpty() ? m_estimate->error() : m_difference->error();
    if (shortPath.isEmpty() || longPath.isEmpty())
        problem = tr("Choose a file for each line.");
    else if (problem.isEmpty() && m_difference->value() == 0)
        problem = tr("Give the difference in length.");
    showProblem(problem);
    if (!problem.isEmpty())
        return;

    const auto estimate = m_estimate->value() > 0 ? std::optional(m_estimate->value()) : std::nullopt;
    m_runner.start(
        [shortPath, longPath, estimate, difference = m_difference->value()](const TaskControl& /*control*/) {
            const Network shortLine = readTouchstone(shortPath.toStdString());
            return extractLine(shortLine, readTouchstone(longPath.toStdString()), difference, estimate);
        },
        [this, longPath](Measurement measurement) {
            m_extracted = {tr("Measured: %1").arg(QFileInfo(longPath).completeBaseName()),
                           std::make_shared<const Measurement>(std::move(measurement))};
            QDialog::accept();
        });
}

void ExtractionDialog::reject()
{
    m_runner.cancel();
    QDialog::reject();
}

void ExtractionDialog::showProblem(const QString& text)
{
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, errorColour(colours));
    m_problem->setPalette(colours);
    m_problem->setText(text);
    m_problem->setVisible(!text.isEmpty());
}

} // namespace linewright
