#include "app/measure/extraction_dialog.h"

#include "base/input_limits.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/theme.h"
#include "widgets/plots/file_prompts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <array>

namespace lw {

namespace {

/// The first is found from the files.
constexpr std::array<std::optional<PairPorts>, 4> portNumberings = {std::nullopt, PairPorts{1, 2, 3, 4},
                                                                    PairPorts{1, 3, 2, 4}, PairPorts{1, 4, 2, 3}};

} // namespace

ExtractionDialog::ExtractionDialog(QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout), m_lengthLabel(new QLabel(this)), m_shortFile(new QLineEdit(this)),
      m_longFile(new QLineEdit(this)), m_length(new QuantityEdit(Quantity::Length, this)),
      m_estimate(new QuantityEdit(Quantity::Number, this)), m_mode(new QComboBox(this)), m_ports(new QComboBox(this)),
      m_problem(new QLabel(this))
{
    setWindowTitle(tr("Extract from Touchstone Files"));
    m_shortFile->setObjectName("shortFile");
    m_longFile->setObjectName("longFile");
    m_length->setObjectName("length");
    m_length->setRange({limits::smallestLength, limits::largestLength});
    m_mode->setObjectName("mode");
    m_mode->addItems({tr("Odd (differential)"), tr("Even (common)")});
    m_ports->setObjectName("ports");
    for (const std::optional<PairPorts>& ports : portNumberings) {
        m_ports->addItem(ports ? tr("%1 to %2, and %3 to %4")
                                     .arg(ports->positiveIn)
                                     .arg(ports->positiveOut)
                                     .arg(ports->negativeIn)
                                     .arg(ports->negativeOut)
                               : tr("As the files suggest"));
    }
    m_estimate->setRange({1, limits::largestPermittivity});
    m_estimate->setOptional(tr("optional"), 1);
    m_estimate->setToolTip(tr("It counts the whole turns of phase where the frequencies are too far apart to do so."));
    m_problem->setObjectName("problem");
    m_problem->setTextFormat(Qt::PlainText);
    m_problem->setWordWrap(true);
    m_problem->hide();

    auto* explanation =
        new QLabel(tr("Two lengths of one line give its attenuation and effective permittivity, and the connectors "
                      "drop out. One length gives the impedance too, but its connectors count as part of the line."),
                   this);
    explanation->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* extract = buttons->addButton(tr("&Extract"), QDialogButtonBox::AcceptRole);
    extract->setObjectName("extract");
    extract->setDefault(true);

    m_form->addRow(tr("Line"), fileRow(m_shortFile, tr("Measured Line")));
    m_form->addRow(tr("Longer line"), fileRow(m_longFile, tr("Longer Line")));
    m_longFile->setPlaceholderText(tr("optional"));
    m_form->addRow(m_lengthLabel, m_length);
    m_form->addRow(tr("Rough effective permittivity"), m_estimate);
    m_form->addRow(tr("Mode of a pair"), m_mode);
    m_form->addRow(tr("Ports of its strips"), m_ports);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setSpacing(12);
    column->addWidget(explanation);
    column->addLayout(m_form);
    column->addWidget(m_problem);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &ExtractionDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExtractionDialog::reject);
    connect(&m_runner, &TaskRunner::runningChanged, extract, &QWidget::setDisabled);
    connect(&m_runner, &TaskRunner::failed, this, &ExtractionDialog::showProblem);
    for (const QLineEdit* field : {m_shortFile, m_longFile})
        connect(field, &QLineEdit::textChanged, this, &ExtractionDialog::followFiles);
    followFiles();
}

QLayout* ExtractionDialog::fileRow(QLineEdit* field, const QString& title)
{
    field->setMinimumWidth(320);
    field->setPlaceholderText(tr("Touchstone file"));
    field->setAccessibleName(title);
    auto* browse = new QPushButton(tr("Browse…"), this);
    browse->setAutoDefault(false);
    setTabOrder(field, browse);
    connect(browse, &QPushButton::clicked, this, [this, field, title] {
        const QString path = askOpenPath(this, title, {tr("Touchstone files (*.s2p *.s4p *.ts)"), tr("All files (*)")});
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
    m_length->setUnits(lineLengthUnits(units));
}

void ExtractionDialog::setMode(PairMode mode)
{
    m_mode->setCurrentIndex(mode == PairMode::Odd ? 0 : 1);
}

void ExtractionDialog::followFiles()
{
    const bool twoLines = !m_longFile->text().trimmed().isEmpty();
    m_lengthLabel->setText(twoLines ? tr("Difference in length") : tr("Length"));
    m_length->setAccessibleName(m_lengthLabel->text());
    m_length->setOptional(twoLines ? tr("long minus short") : tr("between the reference planes"), 0.01);
    const QString path = m_shortFile->text().trimmed();
    for (QComboBox* choice : {m_mode, m_ports})
        m_form->setRowVisible(choice, !path.isEmpty() && !path.endsWith(".s2p", Qt::CaseInsensitive));
}

void ExtractionDialog::accept()
{
    const bool typedWell = m_length->commit() && m_estimate->commit();
    const ExtractionSetup setup = {.first = m_shortFile->text().trimmed().toStdString(),
                                   .second = m_longFile->text().trimmed().toStdString(),
                                   .length = m_length->value(),
                                   .permittivityEstimate =
                                       m_estimate->value() > 0 ? std::optional(m_estimate->value()) : std::nullopt,
                                   .mode = m_mode->currentIndex() == 0 ? PairMode::Odd : PairMode::Even,
                                   .ports = portNumberings.at(static_cast<std::size_t>(m_ports->currentIndex()))};
    QString problem;
    if (setup.first.empty())
        problem = tr("Choose the line's file.");
    else if (!typedWell)
        problem = m_length->error().isEmpty() ? m_estimate->error() : m_length->error();
    else if (setup.length == 0)
        problem = setup.second.empty() ? tr("Give the line's length.") : tr("Give the difference in length.");
    showProblem(problem);
    if (problem.isEmpty()) {
        m_runner.start([setup](const TaskControl& /*control*/) { return extractFromFiles(setup); },
                       [this, setup](Extraction extraction) { take(setup, std::move(extraction)); });
    }
}

void ExtractionDialog::take(const ExtractionSetup& setup, Extraction extraction)
{
    const std::filesystem::path& file = setup.second.empty() ? setup.first : setup.second;
    QString name = tr("Measured: %1");
    if (extraction.isPair)
        name = setup.mode == PairMode::Odd ? tr("Measured: %1, odd mode") : tr("Measured: %1, even mode");
    // What was assumed stays with the data, in the saved design too.
    std::vector<std::string>& warnings = extraction.measurement.warnings;
    warnings.insert(warnings.end(), extraction.notes.begin(), extraction.notes.end());
    m_extractedMode = extraction.isPair ? std::optional(setup.mode) : std::nullopt;
    m_extracted = {name.arg(QString::fromStdString(file.stem().string())).toStdString(),
                   std::make_shared<const Measurement>(std::move(extraction.measurement))};
    QDialog::accept();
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

} // namespace lw
