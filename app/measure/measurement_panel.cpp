#include "app/measure/measurement_panel.h"

#include "app/document/document.h"
#include "app/measure/extraction_dialog.h"
#include "app/measure/fit_list.h"
#include "app/measure/measurement_plots.h"
#include "app/studies/export_button.h"
#include "app/studies/task_bar.h"
#include "base/error.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "formats/measured_table.h"
#include "studies/outputs.h"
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

const Study MeasurementPanel::study = {
    .id = "measurements",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Measurements"); },
    .make = makePanel<MeasurementPanel>};

MeasurementPanel::MeasurementPanel(Document* document, QWidget* parent)
    : StudyPanel(document, tr("Fit"), parent), m_remove(new QPushButton(tr("Remove"), this)), m_list(new FitList(this)),
      m_from(new QuantityEdit(Quantity::Frequency, this)), m_to(new QuantityEdit(Quantity::Frequency, this)),
      m_adopt(new QPushButton(tr("Adopt"), this)), m_notes(new QPlainTextEdit(this)),
      m_plots(new MeasurementPlots(document, this))
{
    m_remove->setObjectName("removeMeasurement");
    m_from->setObjectName("fitFrom");
    m_to->setObjectName("fitTo");
    m_from->setAccessibleName(tr("Lowest frequency to fit"));
    m_to->setAccessibleName(tr("Highest frequency to fit"));
    m_from->setOptional(tr("lowest"), 1e9);
    m_to->setOptional(tr("highest"), 1e10);
    for (QuantityEdit* field : {m_from, m_to})
        field->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_adopt->setObjectName("adopt");
    m_adopt->setToolTip(tr("Put the fitted values into the design"));
    m_notes->setObjectName("notes");
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    auto* body = new QWidget(this);
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->addWidget(makeInputs(), 3);
    row->addWidget(m_plots, 5);
    addToBar(m_adopt);
    arrange(nullptr, body);
    exports().addTable(tr("Measured table"), "measurement",
                       [this] { return measurementTable(*m_measured.measurement); });
    m_plots->addExportsTo(exports());
    rememberInputs();

    connect(document, &Document::designChanged, this, &MeasurementPanel::followDesign);
    connect(document, &Document::optionsChanged, this, &MeasurementPanel::followDesign);
    connect(document, &Document::resultChanged, this, &MeasurementPanel::solve);
    connect(document, &Document::measurementChanged, this, &MeasurementPanel::followMeasurement);
    connect(document, &Document::replaced, this, &MeasurementPanel::followMeasurement);
    connect(m_remove, &QPushButton::clicked, this, [document] { document->setMeasurement({}); });
    connect(m_adopt, &QPushButton::clicked, this, &MeasurementPanel::adopt);
    for (const TaskRunner* runner : {&m_reading, &m_solving})
        connect(runner, &TaskRunner::failed, this,
                [this](const QString& reason) { bar().showMessage(reason, TaskBar::Tone::Error); });
    followMeasurement();
}

QWidget* MeasurementPanel::makeInputs()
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
    setTabOrder(openButton, m_remove);

    auto* sources = new QHBoxLayout;
    for (QPushButton* button : {extractButton, openButton, m_remove})
        sources->addWidget(button);
    auto* range = new QHBoxLayout;
    range->addWidget(new QLabel(tr("Frequencies to fit"), this));
    range->addWidget(m_from, 1);
    range->addWidget(new QLabel(QStringLiteral("–"), this));
    range->addWidget(m_to, 1);

    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* inputs = new QWidget(this);
    auto* column = new QVBoxLayout(inputs);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(sources);
    column->addWidget(m_list, 3);
    column->addLayout(range);
    column->addWidget(m_notes, 2);
    return inputs;
}

void MeasurementPanel::rememberInputs()
{
    for (QuantityEdit* field : {m_from, m_to})
        remember([field] { return field->value(); },
                 [field](const QVariant& value) { field->setValue(value.toDouble()); });
    remember([this] { return QVariant::fromValue(m_list->chosenKeys()); },
             [this](const QVariant& value) {
                 m_list->setDesign(document().design(), document().units());
                 m_list->choose(value.value<std::vector<std::string>>());
             });
}

void MeasurementPanel::followMeasurement()
{
    m_reading.cancel();
    m_measured = {toQString(document().measurement().name), document().measurement().data};
    for (QWidget* control : std::initializer_list<QWidget*>{m_remove, m_list, m_from, m_to})
        control->setEnabled(canExport());
    bar().setReady(canExport());
    m_from->setValue(0);
    m_to->setValue(0);
    m_remark.clear();
    followDesign();
    m_plots->setData(m_measured, nullptr, nullptr);
    solve();
}

// Any edit discards the fit, so that its design differs from the document's in the fitted values alone.
void MeasurementPanel::followDesign()
{
    m_solving.cancel();
    m_present.reset();
    m_plots->fade();
    discard();
}

void MeasurementPanel::extract()
{
    // It is kept, so that a slip in one field does not cost the others.
    if (m_dialog == nullptr) {
        m_dialog = new ExtractionDialog(this);
        connect(m_dialog, &QDialog::accepted, this, &MeasurementPanel::takeExtraction);
    }
    m_dialog->setUnits(document().units());
    m_dialog->setMode(document().options().mode);
    m_dialog->open();
}

void MeasurementPanel::takeExtraction()
{
    const std::optional<PairMode> mode = m_dialog->extractedMode();
    const bool hasModes = drivenModes(document().design()).size() > 1;
    if (mode && hasModes) {
        SolveOptions options = document().options();
        options.mode = *mode;
        document().setOptions(options);
    }
    document().setMeasurement(m_dialog->extracted());
    if (mode.has_value() != hasModes) {
        m_remark = mode ? tr("The files are of a pair, but the design is a single line.")
                        : tr("The files are of a single line, but the design is a pair.");
        showNotes();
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
                        document().setMeasurement(
                            {tr("Measured: %1").arg(QFileInfo(path).completeBaseName()).toStdString(),
                             std::make_shared<const Measurement>(std::move(measurement))});
                    });
}

void MeasurementPanel::showSetup()
{
    solve();
}

void MeasurementPanel::solve()
{
    if (!m_measured.measurement || m_present || m_solving.isRunning() || !isVisible())
        return;
    m_solving.start(
        [design = document().design(), options = document().options(), measurement = m_measured.measurement](
            const TaskControl& control) { return solveAsMeasured(design, *measurement, options, control.stop); },
        [this](std::shared_ptr<const Result> result) {
            m_present = std::move(result);
            m_plots->setData(m_measured, m_present, m_fittedResult);
        });
}

StudyPanel::Job MeasurementPanel::job()
{
    const std::vector<std::string> keys = m_list->chosenKeys();
    if (!m_measured.measurement || keys.empty())
        throw InputError({}, tr("Tick the values to fit.").toStdString());
    for (QuantityEdit* field : {m_from, m_to}) {
        if (!field->commit())
            throw InputError({}, field->error().toStdString());
    }

    const Interval range = {m_from->value(), m_to->value() > 0 ? m_to->value() : limits::highestFrequency};
    const auto fit = [keys, range, design = document().design(), options = document().options(),
                      measurement = m_measured.measurement](const TaskControl& control) {
        Measurement part = *measurement;
        std::erase_if(part.points, [&](const MeasuredPoint& point) {
            return point.frequency < range.low || point.frequency > range.high;
        });
        FitOutcome outcome{fitMaterials(design, part, keys, options, control), nullptr};
        outcome.curves = solveAsMeasured(outcome.fit.design, *measurement, options, control.stop);
        return outcome;
    };
    const auto keep = [this](FitOutcome outcome) {
        m_fitted = std::move(outcome.fit);
        m_fittedResult = outcome.curves;
        m_plots->setData(m_measured, m_present, m_fittedResult);
    };
    return {TaskRunner::delivering(fit, keep), [] { return true; }};
}

void MeasurementPanel::forgetResult()
{
    m_fitted.reset();
    m_fittedResult.reset();
}

void MeasurementPanel::showResult()
{
    m_adopt->setEnabled(hasResult());
    showNotes();
    if (!isVisible())
        return;
    m_list->setDesign(document().design(), document().units());
    if (m_fitted)
        m_list->showFit(*m_fitted);
}

StudyPanel::Summary MeasurementPanel::summary() const
{
    const FitResult& fit = m_fitted.value();
    QStringList sentences;
    for (const Misfit& misfit : fit.misfits)
        sentences << tr("%1: the RMS residual goes from %2 to %3.")
                         .arg(toQString(label(misfit.value)), localPercent(misfit.before), localPercent(misfit.after));
    if (const ImpedanceKind kind = impedanceKind(fit.design, document().options().mode);
        kind != ImpedanceKind::Single) {
        sentences << (kind == ImpedanceKind::Differential ? tr("The pair was fitted in its odd mode.")
                                                          : tr("The pair was fitted in its even mode."));
    }
    return {sentences.join(u' '),
            fit.warnings.empty() ? QStringList() : QStringList(tr("The fit is doubtful: see the notes above."))};
}

void MeasurementPanel::adopt()
{
    if (const std::optional<FitResult> fitted = m_fitted)
        document().setDesign(fitted->design, tr("Adopt fitted values"));
}

void MeasurementPanel::showNotes()
{
    QStringList notes;
    if (!m_remark.isEmpty())
        notes << m_remark;
    if (m_fitted) {
        for (const std::string& warning : m_fitted->warnings)
            notes << shownMessage(toQString(warning), m_fitted->design, document().units());
    }
    if (m_measured.measurement)
        notes << toQStrings(m_measured.measurement->warnings);
    if (const QString text = notes.join(u'\n'); text != m_notes->toPlainText())
        m_notes->setPlainText(text);
    m_notes->setVisible(!notes.isEmpty());
}

} // namespace lw
