#include "app/document/document.h"

#include "io/document_file.h"
#include "model/parameters.h"

#include <QFileInfo>

namespace linewright {

/// Swaps the design and the pins with their other state. Designs are small, so each step keeps a whole one.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document* document, Design design, std::vector<Pin> pins, const QString& action, Gesture gesture)
        : QUndoCommand(action), m_document(document), m_design(std::move(design)), m_pins(std::move(pins)),
          m_gesture(gesture)
    {
    }

    void redo() override { swap(); }
    void undo() override { swap(); }
    [[nodiscard]] int id() const override { return m_gesture != 0 ? m_gesture : -1; }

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
};

Document::Document(DocumentContent content, QObject* parent)
    : QObject(parent), m_content(std::move(content)), m_saved(m_content)
{
    m_undoStack.setUndoLimit(1000);
}

void Document::setDesign(const Design& design, const QString& action, Gesture gesture)
{
    if (design == m_content.design)
        return;
    validate(design);
    m_undoStack.push(new Edit(this, design, m_content.pins, action, gesture));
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

void Document::reset(const DocumentContent& content, const QString& path, const QString& name)
{
    // A copy, since the content may be this document's own.
    replace(DocumentContent(content), content, path, name);
}

void Document::recover(const DocumentContent& content, const QString& path)
{
    replace(content, std::nullopt, path, {});
}

void Document::open(const QString& path)
{
    reset(readDocument(QFileInfo(path).filesystemFilePath()), QFileInfo(path).absoluteFilePath());
}

void Document::save(const QString& path)
{
    writeDocument(QFileInfo(path).filesystemFilePath(), m_content);
    m_saved = m_content;
    m_filePath = QFileInfo(path).absoluteFilePath();
    emit filePathChanged();
    updateModified();
}

QString Document::name() const
{
    if (!m_filePath.isEmpty())
        return QFileInfo(m_filePath).completeBaseName();
    return m_name.isEmpty() ? tr("Untitled") : m_name;
}

void Document::setOptions(const SolveOptions& options)
{
    if (std::exchange(m_options, options) != options)
        emit optionsChanged();
}

void Document::setUnits(const DisplayUnits& units)
{
    if (std::exchange(m_units, units) != units)
        emit unitsChanged();
}

void Document::setCursorFrequency(double frequency)
{
    if (std::exchange(m_cursorFrequency, frequency) != frequency)
        emit cursorFrequencyChanged();
}

void Document::setHold(const std::optional<ImpedanceHold>& hold)
{
    if (std::exchange(m_hold, hold) != hold)
        emit holdChanged();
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
    setHold(std::nullopt);
    m_undoStack.clear();
    m_saved = std::move(saved);
    m_filePath = path;
    m_name = name;
    const bool newStudies = std::exchange(m_content.studies, content.studies) != content.studies;
    apply(content.design, content.pins);
    if (newStudies)
        emit studiesChanged();
    emit filePathChanged();
    emit replaced();
}

void Document::apply(const Design& design, const std::vector<Pin>& pins)
{
    const bool newDesign = std::exchange(m_content.design, design) != design;
    const bool newPins = std::exchange(m_content.pins, pins) != pins;
    if (newDesign)
        emit designChanged();
    if (newPins)
        emit pinsChanged();
    updateModified();
}

void Document::updateModified()
{
    const bool modified = m_saved != m_content;
    if (std::exchange(m_modified, modified) != modified)
        emit modifiedChanged(modified);
}

} // namespace linewright
