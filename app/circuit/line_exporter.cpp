#include "app/circuit/line_exporter.h"

#include "app/circuit/circuit_fields.h"
#include "app/document/document.h"
#include "app/studies/study_panel.h"
#include "app/studies/task_bar.h"
#include "base/error.h"
#include "circuit/channels.h"
#include "formats/files.h"
#include "solve/parallel.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/plots/file_prompts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>

namespace lw {

LineExporter::LineExporter(Document* document, StudyPanel* panel)
    : QWidget(panel), m_document(document), m_format(new QComboBox(this)),
      m_evenSteps(new QCheckBox(tr("Even steps"), this)), m_mixedMode(new QCheckBox(tr("Mixed mode"), this)),
      m_bar(new TaskBar(&m_runner, tr("Export for a Simulator…"), this))
{
    m_bar->setObjectName("exporter");
    m_runner.setParent(this);
    m_runner.setWritesFile();
    m_format->setObjectName("format");
    m_format->setAccessibleName(tr("File format"));
    // In the order of CircuitFormat.
    m_format->addItems({tr("Touchstone"), tr("SPICE subcircuit"), tr("W element")});
    m_evenSteps->setObjectName("even_steps");
    m_evenSteps->setChecked(true);
    m_evenSteps->setToolTip(tr("From DC, in steps fine enough for this length. Otherwise the design's frequencies."));
    m_mixedMode->setObjectName("mixed_mode");
    m_mixedMode->setToolTip(tr("Give each pair differential and common ports, in Touchstone 2"));
    panel->remember(m_format, "currentIndex");
    panel->remember(m_evenSteps, "checked");
    panel->remember(m_mixedMode, "checked");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_format);
    row->addWidget(m_evenSteps);
    row->addWidget(m_mixedMode);
    row->addWidget(m_bar, 1);

    connect(m_format, &QComboBox::currentIndexChanged, this, &LineExporter::offerOptions);
    connect(document, &Document::designChanged, this, &LineExporter::offerOptions);
    connect(document, &Document::studiesChanged, this, &LineExporter::offerOptions);
    connect(m_bar, &TaskBar::startRequested, this, [this] { exportAs(format()); });
    offerOptions();
}

CircuitFormat LineExporter::format() const
{
    return static_cast<CircuitFormat>(m_format->currentIndex());
}

void LineExporter::offerOptions()
{
    const bool touchstone = format() == CircuitFormat::Touchstone;
    m_evenSteps->setVisible(touchstone);
    m_mixedMode->setVisible(touchstone && !chosenPairs(m_document->design(), circuitOf(*m_document)).empty());
    // The outcome was of another file.
    m_bar->showMessage({});
}

void LineExporter::exportAs(CircuitFormat format)
{
    // Starting again would cancel a file that the user takes to be on its way.
    if (m_runner.isRunning())
        return;
    m_format->setCurrentIndex(static_cast<int>(format));
    const QString ending = toQString(extensionOf(format, m_document->design().nets().size()));
    const QString path = askSavePath(this, tr("Export for a Simulator"), m_document->name(),
                                     {QStringLiteral("%1 (*%2)").arg(m_format->currentText(), ending)});
    if (path.isEmpty())
        return;

    const Design design = m_document->design();
    const CircuitSetup setup = circuitOf(*m_document);
    LineExport request = {.format = format, .length = setup.length, .reference = setup.reference};
    if (format == CircuitFormat::Touchstone && m_evenSteps->isChecked())
        request.step = 0;
    if (format == CircuitFormat::Touchstone && m_mixedMode->isChecked())
        request.mixedPairs = chosenPairs(design, setup);
    SolveOptions options = m_document->options();
    options.checkWidths = true;
    m_runner.start(
        [=](const TaskControl& control) {
            Solver solver;
            ExportedLine file = exportLine(solver, design, request, options, control.stop);
            throwIfStopped(control.stop);
            writeFile(QFileInfo(path).filesystemFilePath(), file.text);
            return file;
        },
        [this, path, design](const ExportedLine& file) {
            QStringList cautions = toQStrings(file.warnings);
            for (QString& caution : cautions)
                caution = shownMessage(caution, design, m_document->units());
            m_bar->showOutcome(tr("Wrote %1.").arg(QFileInfo(path).fileName()) + u' ' + toQString(file.summary),
                               cautions);
        });
}

} // namespace lw
