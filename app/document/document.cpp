#include "app/document/document.h"

#include "app/document/usual_choices.h"
#include "editing/line_edits.h"
#include "formats/document_file.h"
#include "model/key_carrying.h"
#include "model/parameters.h"
#include "studies/retarget.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/words.h"

#include <QFileInfo>

#include <algorithm>

namespace lw {

/// Swaps the design and the pins with their other state. Designs are small, so each step keeps a whole one.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document* document, Design design, std::vector<Pin> pins, const QString& action, Gesture gesture)
        : QUndoCommand(action), m_document(document), m_design(std::move(design)), m_pins(std::move(pins)),
          m_gesture(gesture)
    {
    }

    void redo() override
    {
        const bool wasLossless = m_document->target().lossless;
        swap();
        m_endedLosslessTarget = wasLossless && !m_document->target().lossless;
    }

    void undo() override
    {
        if (std::optional<DesignTarget>& target = m_document->m_content.target; target && m_endedLosslessTarget)
            target->lossless = true;
        swap();
    }

    [[nodiscard]] int id() const override { return m_gesture != 0 ? m_gesture : -1; }

    /// This step already holds the state from before the gesture, so it needs nothing from the next.
    bool mergeWith(const QUndoCommand* /*next*/) override
    {
        setObsolete(m_design == m_document->design());
        return true;
    }

private:
    void swap()
    {
        const Design design = std::exchange(m_design, m_document->design());
        const std::vector<Pin> pins = std::exchange(m_pins, m_document->pins());
        m_document->apply(design, pins);
    }

    Document* m_document;
    Design m_design;
    std::vector<Pin> m_pins;
    Gesture m_gesture;
    bool m_endedLosslessTarget = false;
};

Document::Document(const DocumentContent& content, QObject* parent) : QObject(parent)
{
    m_undoStack.setUndoLimit(1000);
    reset(content);
}

void Document::setDesign(const Design& design, const QString& action, Gesture gesture)
{
    if (design == m_content.design)
        return;
    validate(design);
    m_undoStack.push(new Edit(this, design, m_content.pins, action, gesture));
}

Design Document::fitted(Design edited) const
{
    return asLineIfItFits(std::move(edited), m_lastLine);
}

void Document::setPins(const std::vector<Pin>& pins, const QString& action)
{
    if (pins != m_content.pins)
        m_undoStack.push(new Edit(this, m_content.design, pins, action, 0));
}

void Document::setStudies(const Studies& studies)
{
    if (studies == m_content.studies)
        return;
    m_content.studies = studies;
    emit studiesChanged();
    updateModified();
}

void Document::setMeasurement(const SavedMeasurement& measurement)
{
    const SavedMeasurement kept = measurement.data ? measurement : SavedMeasurement();
    if (kept == m_content.measurement)
        return;
    m_content.measurement = kept;
    emit measurementChanged();
    updateModified();
}

void Document::reset(const DocumentContent& content, const QString& path, const QString& name)
{
    const DocumentContent usable = withDrives(content);
    replace(usable, usable, path, name);
}

void Document::recover(const DocumentContent& content, const QString& path)
{
    replace(withDrives(content), std::nullopt, path, {});
}

void Document::open(const QString& path)
{
    reset(readDocument(QFileInfo(path).filesystemFilePath()), QFileInfo(path).absoluteFilePath());
}

std::vector<std::string> Document::save(const QString& path)
{
    std::vector<std::string> leftOut = writeDocument(QFileInfo(path).filesystemFilePath(), m_content);
    m_saved = m_content;
    m_filePath = QFileInfo(path).absoluteFilePath();
    emit filePathChanged();
    updateModified();
    return leftOut;
}

QString Document::name() const
{
    if (!m_filePath.isEmpty())
        return QFileInfo(m_filePath).completeBaseName();
    return m_name.isEmpty() ? tr("Untitled") : m_name;
}

void Document::setOptions(const SolveOptions& options)
{
    if (std::exchange(m_options, options) == options)
        return;
    m_announced = nullptr;
    emit optionsChanged();
}

void Document::setTechnology(Technology technology)
{
    if (std::exchange(m_units.technology, technology) == technology)
        return;
    m_content.technology = technology;
    emit technologyChanged();
    emit unitsChanged();
    updateModified();
}

void Document::setUnits(const DisplayUnits& units)
{
    const DisplayUnits chosen = {units.length, units.loss, technology()};
    if (std::exchange(m_units, chosen) == chosen)
        return;
    m_content.view.lengthUnit = units.length;
    m_content.view.lossUnit = units.loss;
    setUsualUnits(chosen);
    emit unitsChanged();
    emit unitsChosen();
}

DisplayUnits Document::usualUnits(Technology technology) const
{
    if (const auto chosen = m_usualUnits.find(technology); chosen != m_usualUnits.end())
        return chosen->second;
    return {.length = technology == Technology::Board ? LengthUnit::Millimetre : LengthUnit::Micrometre,
            .technology = technology};
}

void Document::setCursorFrequency(double frequency)
{
    frequency = std::clamp(frequency, design().frequencies.start, design().frequencies.stop);
    m_content.view.cursorFrequency = frequency;
    if (std::exchange(m_cursorFrequency, frequency) != frequency)
        emit cursorFrequencyChanged();
}

void Document::setTarget(const DesignTarget& target)
{
    const bool first = !std::exchange(m_content.target, target);
    const DesignTarget before = m_target;
    updateTarget();
    setStudies(retargeted(studies(), before.ohms, m_target.ohms));
    if (first && m_target == before)
        emit targetChanged();
    updateModified();
}

std::optional<ImpedanceHold> Document::hold() const
{
    return m_target.hold ? std::optional(ImpedanceHold{m_target.ohms, m_target.key}) : std::nullopt;
}

ResultPtr Document::result() const
{
    const bool current =
        m_answer && !m_answer->preview && m_answer->design == design() && m_answer->options == m_options;
    return current ? m_answer->result : nullptr;
}

void Document::setAnswer(AnswerPtr answer)
{
    m_answer = std::move(answer);
    emit answerChanged();
    if (const ResultPtr now = result(); now && m_answer->atRest && now != m_announced) {
        m_announced = now;
        emit resultChanged();
    }
}

void Document::replace(const DocumentContent& content, std::optional<DocumentContent> saved, const QString& path,
                       const QString& name)
{
    m_undoStack.clear();
    m_saved = std::move(saved);
    m_lastLine = content.design;
    m_filePath = path;
    m_name = name;
    // Everything is in place before the first signal, so that no listener sees parts of two documents.
    const DocumentContent old = std::exchange(m_content, content);
    const SavedView& view = content.view;
    const FrequencyRange& band = content.design.frequencies;
    const DisplayUnits oldUnits = m_units;
    const double oldCursor = m_cursorFrequency;
    const DisplayUnits usual = usualUnits(content.technology.value_or(likelyTechnology(content.design)));
    m_units = {view.lengthUnit.value_or(usual.length), view.lossUnit.value_or(usual.loss), usual.technology};
    m_cursorFrequency = std::clamp(view.cursorFrequency.value_or(oldCursor), band.start, band.stop);
    m_content.view = {m_cursorFrequency, m_units.length, m_units.loss};
    updateTarget();
    for (const auto& [changed, signal] : std::initializer_list<std::pair<bool, void (Document::*)()>>{
             {old.design != content.design, &Document::designChanged},
             {old.pins != content.pins, &Document::pinsChanged},
             {old.studies != content.studies, &Document::studiesChanged},
             {old.measurement != content.measurement, &Document::measurementChanged},
             {oldUnits.technology != m_units.technology, &Document::technologyChanged},
             {oldUnits != m_units, &Document::unitsChanged},
             {oldCursor != m_cursorFrequency, &Document::cursorFrequencyChanged}}) {
        if (changed)
            emit(this->*signal)();
    }
    updateModified();
    emit filePathChanged();
    emit replaced();
}

void Document::apply(const Design& design, const std::vector<Pin>& pins)
{
    const CarriedDocument carried =
        withEditedDesign({.design = m_content.design, .studies = studies(), .target = m_content.target}, design);
    m_content.target = carried.document.target;
    QStringList stranded;
    for (const std::string& key : carried.strandedKeys)
        stranded << shownFullLabel(parameter(m_content.design, key), m_units);
    if (design.preset)
        m_lastLine = design;
    if (m_content.target)
        m_content.target->ohms *= usualImpedance(design) / usualImpedance(m_content.design);
    if (m_content.target && hasSuperconductor(design) && !hasSuperconductor(m_content.design))
        m_content.target->lossless = false;
    const bool newDesign = std::exchange(m_content.design, design) != design;
    const bool newPins = std::exchange(m_content.pins, pins) != pins;
    const double oldOhms = m_target.ohms;
    updateTarget();
    setStudies(retargeted(carried.document.studies, oldOhms, m_target.ohms));
    if (newDesign) {
        // An edit that is taken back before it is solved brings the same result again.
        m_announced = nullptr;
        emit designChanged();
    }
    if (newPins)
        emit pinsChanged();
    updateModified();
    if (!stranded.isEmpty())
        emit valuesStranded(stranded);
}

void Document::updateTarget()
{
    const DesignTarget target = targetInUse(m_content);
    if (std::exchange(m_target, target) != target)
        emit targetChanged();
}

void Document::updateModified()
{
    if (m_saved)
        m_saved->view = m_content.view;
    const bool modified = m_saved != m_content;
    if (std::exchange(m_modified, modified) != modified)
        emit modifiedChanged(modified);
}

} // namespace lw
