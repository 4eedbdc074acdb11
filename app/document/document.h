#pragma once

#include "engine/request.h"
#include "model/document.h"
#include "widgets/common/display_units.h"

#include <QObject>
#include <QStringList>
#include <QUndoStack>

#include <map>
#include <optional>

namespace lw {

/// What the user is working on and how they view it. Panels read it, edit it and follow its signals.
/// Each signal is emitted only when its value has changed.
class Document : public QObject {
    Q_OBJECT

public:
    /// Edits that share a gesture, and follow one another, are one step of undo.
    using Gesture = int;

    explicit Document(const DocumentContent& content, QObject* parent = nullptr);

    [[nodiscard]] const DocumentContent& content() const { return m_content; }
    /// Always valid.
    [[nodiscard]] const Design& design() const { return m_content.design; }
    [[nodiscard]] const std::vector<Pin>& pins() const { return m_content.pins; }
    [[nodiscard]] const Studies& studies() const { return m_content.studies; }
    [[nodiscard]] const SavedMeasurement& measurement() const { return m_content.measurement; }

    /// One step of undo, named `action` ("Adopt sweep point"). Throws InputError for a design that is not valid.
    /// The keys of the target and the studies follow the values that they name, here and through undo and redo.
    void setDesign(const Design& design, const QString& action, Gesture gesture = 0);
    /// A design whose parts have been edited, as the line that this one is or last was, if it fits that.
    [[nodiscard]] Design fitted(Design edited) const;
    /// One step of undo.
    void setPins(const std::vector<Pin>& pins, const QString& action);
    /// Saved with the document, but not a step of undo.
    void setStudies(const Studies& studies);
    /// As setStudies(). One with null data removes the present one.
    void setMeasurement(const SavedMeasurement& measurement);
    [[nodiscard]] Gesture newGesture() { return ++m_lastGesture; }
    [[nodiscard]] QUndoStack* undoStack() { return &m_undoStack; }

    /// Starts afresh, unmodified and with nothing to undo. `name` stands in for a file's while there is no path.
    void reset(const DocumentContent& content, const QString& path = {}, const QString& name = {});
    /// As reset(), for work that no file holds: it counts as modified.
    void recover(const DocumentContent& content, const QString& path);
    /// These throw InputError, and then change nothing.
    void open(const QString& path);
    /// Only the disk can refuse. Returns a sentence on each set-up that the file could not hold.
    std::vector<std::string> save(const QString& path);

    [[nodiscard]] bool isModified() const { return m_modified; }
    /// Empty until the document has a file.
    [[nodiscard]] const QString& filePath() const { return m_filePath; }
    /// The file's name without its ending, or "Untitled".
    [[nodiscard]] QString name() const;

    /// The chosen method, internal impedance and mode.
    [[nodiscard]] const SolveOptions& options() const { return m_options; }
    void setOptions(const SolveOptions& options);

    /// As the file states it, or else as the design's size suggests. It changes only with replaced() or the setter.
    /// units() carries it too, for the labels.
    [[nodiscard]] Technology technology() const { return m_units.technology; }
    void setTechnology(Technology technology);

    /// The units and the cursor are saved, but changing them does not make the document modified.
    [[nodiscard]] const DisplayUnits& units() const { return m_units; }
    /// The user's choice, which also becomes the usual one. The technology stays.
    void setUnits(const DisplayUnits& units);
    /// For the documents of its technology that state no units.
    void setUsualUnits(const DisplayUnits& units) { m_usualUnits[units.technology] = units; }
    [[nodiscard]] DisplayUnits usualUnits(Technology technology) const;

    /// Shared by the plots and the readout.
    [[nodiscard]] double cursorFrequency() const { return m_cursorFrequency; }
    /// A frequency outside the design's band gives the nearer end.
    void setCursorFrequency(double frequency);

    /// Whether the user has stated a target. Until then target() is 50 Ω, or 100 Ω for a pair.
    [[nodiscard]] bool hasTarget() const { return m_content.target.has_value(); }
    /// Its key is always one of the design's. Its ohms double when a line becomes a pair, and halve on the way back.
    /// It becomes one for Re Z0 when the design gains a superconductor.
    [[nodiscard]] const DesignTarget& target() const { return m_target; }
    /// Saved with the document, but not a step of undo.
    void setTarget(const DesignTarget& target);
    /// The target, while Hold is on.
    [[nodiscard]] std::optional<ImpedanceHold> hold() const;

    /// The chosen method's solution of design(), never a preview. Null while there is none yet.
    [[nodiscard]] ResultPtr result() const;
    /// The engine's latest answer, which may be a preview or trail design(). It also solves the pins. May be null.
    [[nodiscard]] const AnswerPtr& answer() const { return m_answer; }
    void setAnswer(AnswerPtr answer);

signals:
    /// On every step of a drag, too: leave costly work to resultChanged().
    void designChanged();
    /// After designChanged(): the labels of values that the target or a study uses, and that the design has no longer.
    void valuesStranded(const QStringList& labels);
    void pinsChanged();
    void studiesChanged();
    void measurementChanged();
    void targetChanged();
    void technologyChanged();
    /// After reset(), recover() or open(), and after the signals of all that they changed.
    void replaced();
    void modifiedChanged(bool modified);
    void filePathChanged();
    void optionsChanged();
    void unitsChanged();
    /// By setUnits(), rather than by opening a file.
    void unitsChosen();
    void cursorFrequencyChanged();
    void answerChanged();
    /// The design has come to rest, and result() is its solution.
    void resultChanged();

private:
    class Edit;

    void replace(const DocumentContent& content, std::optional<DocumentContent> saved, const QString& path,
                 const QString& name);
    void apply(const Design& design, const std::vector<Pin>& pins);
    void updateTarget();
    void updateModified();

    DocumentContent m_content;
    std::optional<DocumentContent> m_saved;
    Design m_lastLine; ///< It has no preset if the design has never had one.
    bool m_modified = false;
    QUndoStack m_undoStack;
    Gesture m_lastGesture = 0;
    QString m_filePath;
    QString m_name;
    SolveOptions m_options;
    DisplayUnits m_units;
    std::map<Technology, DisplayUnits> m_usualUnits;
    double m_cursorFrequency = 1e10;
    DesignTarget m_target;
    AnswerPtr m_answer;
    ResultPtr m_announced; ///< By resultChanged(), since the design or the options last changed.
};

} // namespace lw
