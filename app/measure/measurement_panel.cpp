#include "app/measure/measurement_panel.h"

#include "app/document/document.h"
#include "app/measure/extraction_dialog.h"
#include "app/measure/fit_list.h"
#include "app/measure/measurement_plots.h"
#include "app/studies/task_bar.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "formats/files.h"
#include "formats/measured_table.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/plots/file_prompts.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

#include <algorithm>

namespace lw {
namespace {

/// At the measured frequencies, or at as many of them as a plot can show.
std::shared_ptr<const Result> solveAsMeasured(const Design& design, const Measurement& measurement,
                                              const SolveOptions& options, const std::stop_token& stop)
{
    constexpr std::size_t mostPlotted = 600;
    const std::vector<MeasuredPoint>& points = measurement.points;
    const std::size_t count = std::min(points.size(), mostPlotted);
    std::vector<double> frequencies(count);
    for (std::size_t i = 0; i < count; ++i)
        frequencies[i] = points[i * (points.size() - 1) / std::max<std::size_t>(count - 1, 1)].frequency;
    return std::make_shared<const Result>(Solver().solveAt(design, frequencies, options, stop));
}

struct FitOutcome {
    FitResult fit;
    std::shared_ptr<const Result> curves;
};

} // namespace

MeasurementPanel::MeasurementPanel(Document* document, QWidget* parent)
    : QWidget(parent), m_document(document), m_save(new QPushButton(tr("Save…"), this)),
      m_remove(new QPushButton(tr("Remove"), this)), m_list(new FitList(this)),
      m_from(new QuantityEdit(Quantity::Frequency, this)), m_to(new QuantityEdit(Quantity::Frequency, this)),
      m_fitBar(new TaskBar(&m_fitting, tr("Fit"), this)), m_adopt(new QPushButton(tr("Adopt"), this)),
      m_notes(new QPlainTextEdit(this)), m_plots(new MeasurementPlots(document, this))
{
    m_save->setObjectName("saveMeasurement");
    m_save->setToolTip(tr("Save the measurement as a CSV table"));
    m_remove->setObjectName("removeMeasurement");
    m_from->setObjectName("fitFrom");
    m_to->setObjectName("fitTo");
    m_from->setAccessibleName(tr("Lowest frequency to fit"));
    m_to->setAccessibleName(tr("Highest frequency to fit"));
    m_from->setOptional(tr("lowest"), 1e9);
    m_to->setOptional(tr("highest"), 1e10);
    for (QuantityEdit* field : {m_from, m_to})
        field->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_fitBar->setObjectName("fit");
    m_adopt->setObjectName("adopt");
    m_adopt->setToolTip(tr("Put the fitted values into the design"));
    m_notes->setObjectName("notes");
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    layOut();

    connect(document, &Document::designChanged, this, &MeasurementPanel::markStale);
    connect(document, &Document::optionsChanged, this, &MeasurementPanel::markStale);
    connect(document, &Document::resultChanged, this, &MeasurementPanel::solve);
    connect(document, &Document::measurementChanged, this, &MeasurementPanel::followMeasurement);
    connect(document, &Document::replaced, this, &MeasurementPanel::followMeasurement);
    connect(document, &Document::unitsChanged, this, &MeasurementPanel::showDesign);
    connect(m_save, &QPushButton::clicked, this, &MeasurementPanel::saveTable);
    connect(m_remove, &QPushButton::clicked, this, [this] { m_document->setMeasurement({}); });
    connect(m_fitBar, &TaskBar::startRequested, this, &MeasurementPanel::fit);
    connect(m_adopt, &QPushButton::clicked, this, &MeasurementPanel::adopt);
    for (const TaskRunner* runner : {&m_reading, &m_solving})
        connect(runner, &TaskRunner::failed, this, [this](const QString& reason) { showNotes({reason}); });
    followMeasurement();
}

void MeasurementPanel::layOut()
{
    auto* extractButton = new QPushButton(tr("Touchstone…"), this);
    extractButton->setObjectName("touchstoneFiles");
    extractButton->setToolTip(tr("Extract a line or a pair from the S-parameters of one or two lengths"));
    connect(extractButton, &QPushButton::clicked, this, &MeasurementPanel::extract);
    auto* openButton = new QPushButton(tr("Table…"), this);
    openButton->setObjectName("openTable");
    openButton->setToolTip(tr("Open a CSV table of measured loss, permittivity or impedance against frequency"));
    connect(openButton, &QPushButton::clicked, this, &MeasurementPanel::openTable);
    setTabOrder(extractButton, openButton);
    setTabOrder(openButton, m_save);

    auto* sources = new QHBoxLayout;
    for (QPushButton* button : {extractButton, openButton, m_save, m_remove})
        sources->addWidget(button);
    auto* range = new QHBoxLayout;
    range->addWidget(new QLabel(tr("Frequencies to fit"), this));
    range->addWidget(m_from, 1);
    range->addWidget(new QLabel(QStringLiteral("–"), this));
    range->addWidget(m_to, 1);
    auto* actions = new QHBoxLayout;
    actions->addWidget(m_fitBar, 1);
    actions->addWidget(m_adopt);

    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* controls = new QVBoxLayout;
    controls->setSpacing(4);
    controls->addLayout(sources);
    controls->addWidget(m_list, 3);
    controls->addLayout(range);
    controls->addLayout(actions);
    controls->addWidget(m_notes, 2);
    auto* row = new QHBoxLayout(this);
    row->addLayout(controls, 3);
    row->addWidget(m_plots, 5);
}

void MeasurementPanel::followMeasurement()
{
    m_reading.cancel();
    m_measured = {toQString(m_document->measurement().name), m_document->measurement().data};
    for (QWidget* control : std::initializer_list<QWidget*>{m_save, m_remove, m_list, m_from, m_to, m_fitBar})
        control->setEnabled(m_measured.measurement != nullptr);
    m_from->setValue(0);
    m_to->setValue(0);
    markStale();
    showNotes({});
    m_plots->setData(m_measured, nullptr, nullptr);
    solve();
}

void MeasurementPanel::extract()
{
    // It is kept, so that a slip in one field does not cost the others.
    if (m_dialog == nullptr) {
        m_dialog = new ExtractionDialog(this);
        connect(m_dialog, &QDialog::accepted, this, &MeasurementPanel::takeExtraction);
    }
    m_dialog->setUnits(m_document->units());
    m_dialog->setMode(m_document->options().mode);
    m_dialog->open();
}

void MeasurementPanel::takeExtraction()
{
    const std::optional<PairMode> mode = m_dialog->extractedMode();
    if (mode && m_document->design().isPair()) {
        SolveOptions options = m_document->options();
        options.mode = *mode;
        m_document->setOptions(options);
    }
    m_document->setMeasurement(m_dialog->extracted());
    if (mode.has_value() != m_document->design().isPair()) {
        showNotes({mode ? tr("The files are of a pair, but the design is a single line.")
                        : tr("The files are of a single line, but the design is a pair.")});
    }
}

void MeasurementPanel::openTable()
{
    const QString path =
        askOpenPath(this, tr("Open Measured Table"), {tr("Tables (*.csv *.tsv *.txt)"), tr("All files (*)")});
    if (path.isEmpty())
        return;
    m_reading.start([path](const TaskControl& /*control*/) { return readMeasuredTable(path.toStdString()); },
                    [this, path](Measurement measurement) {
                        m_document->setMeasurement(
                            {tr("Measured: %1").arg(QFileInfo(path).completeBaseName()).toStdString(),
                             std::make_shared<const Measurement>(std::move(measurement))});
                    });
}

void MeasurementPanel::saveTable()
{
    const QString path = askSavePath(this, tr("Save Measurement"), m_measured.name, {tr("CSV table (*.csv)")});
    if (!path.isEmpty())
        reportingErrors(this,
                        [&] { writeFile(path.toStdString(), formatCsv(measurementTable(*m_measured.measurement))); });
}

void MeasurementPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showDesign();
    solve();
}

void MeasurementPanel::showDesign()
{
    if (!isVisible())
        return;
    m_list->setDesign(m_document->design(), m_document->units());
    if (m_fitted)
        m_list->showFit(*m_fitted);
}

void MeasurementPanel::markStale()
{
    m_solving.cancel();
    m_fitting.cancel();
    m_present.reset();
    m_fittedResult.reset();
    if (std::exchange(m_fitted, std::nullopt))
        showNotes({});
    if (!m_fitBar->message().isEmpty())
        m_fitBar->showMessage({});
    m_adopt->setEnabled(false);
    m_plots->fade();
    showDesign();
}

void MeasurementPanel::solve()
{
    if (!m_measured.measurement || m_present || m_solving.isRunning() || !isVisible())
        return;
    m_solving.start(
        [design = m_document->design(), options = m_document->options(), measurement = m_measured.measurement](
            const TaskControl& control) { return solveAsMeasured(design, *measurement, options, control.stop); },
        [this](std::shared_ptr<const Result> result) {
            m_present = std::move(result);
            m_plots->setData(m_measured, m_present, m_fittedResult);
        });
}

void MeasurementPanel::fit()
{
    const std::vector<std::string> keys = m_list->chosenKeys();
    m_from->commit();
    m_to->commit();
    QString problem = m_from->error().isEmpty() ? m_to->error() : m_from->error();
    if (keys.empty())
        problem = tr("Tick the values to fit.");
    m_fitBar->showMessage(problem, TaskBar::Tone::Error);
    if (!problem.isEmpty())
        return;

    const Interval range = {m_from->value(), m_to->value() > 0 ? m_to->value() : limits::highestFrequency};
    m_fitting.start(
        [keys, range, design = m_document->design(), options = m_document->options(),
         measurement = m_measured.measurement](const TaskControl& control) {
            Measurement part = *measurement;
            std::erase_if(part.points, [&](const MeasuredPoint& point) {
                return point.frequency < range.low || point.frequency > range.high;
            });
            FitOutcome outcome{fitMaterials(design, part, keys, options, control), nullptr};
            outcome.curves = solveAsMeasured(outcome.fit.design, *measurement, options, control.stop);
            return outcome;
        },
        [this](const FitOutcome& outcome) {
            m_fittedResult = outcome.curves;
            showFit(outcome.fit);
        });
}

void MeasurementPanel::showFit(const FitResult& fit)
{
    m_fitted = fit;
    showDesign();
    m_plots->setData(m_measured, m_present, m_fittedResult);
    m_adopt->setEnabled(true);
    QStringList notes = toQStrings(fit.warnings);
    for (QString& note : notes)
        note = shownMessage(note, fit.design, m_document->units());
    if (!notes.isEmpty())
        m_fitBar->showMessage(tr("The fit is doubtful: see below."), TaskBar::Tone::Warning);
    for (const Misfit& misfit : fit.misfits)
        notes << tr("%1: the RMS residual goes from %2 to %3.")
                     .arg(toQString(label(misfit.value)), localPercent(misfit.before), localPercent(misfit.after));
    if (fit.design.isPair()) {
        notes << (m_document->options().mode == PairMode::Odd ? tr("The pair was fitted in its odd mode.")
                                                              : tr("The pair was fitted in its even mode."));
    }
    showNotes(notes);
}

void MeasurementPanel::adopt()
{
    // Any edit discards the fit, so its design differs from the document's in the fitted values alone.
    if (const std::optional<FitResult> fitted = m_fitted)
        m_document->setDesign(fitted->design, tr("Adopt fitted values"));
}

void MeasurementPanel::showNotes(const QStringList& notes)
{
    const QStringList all = m_measured.measurement ? notes + toQStrings(m_measured.measurement->warnings) : notes;
    m_notes->setPlainText(all.join(u'\n'));
    m_notes->setVisible(!all.isEmpty());
}

} // namespace lw
