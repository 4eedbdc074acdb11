#pragma once

#include "model/parameters.h"
#include "widgets/editor/design_edits.h"
#include "widgets/forms/material_chooser.h"

#include <QScrollArea>
#include <QSet>
#include <functional>

class QCheckBox;
class QLineEdit;
class QMenu;
class QToolButton;

namespace lw {

class FormPage;
class FormulaEdit;
class PartCommands;
class QuantityEdit;
struct LineDesign;

/// The values of any design: its named dimensions, then its materials and coats or else the selected part, and its
/// band. Each field's object name is its key in the design file.
class DesignForm : public QScrollArea {
    Q_OBJECT

public:
    DesignForm(DesignEdits& edits, PartCommands& commands, QWidget* parent = nullptr);

    /// The headings that are folded, to be remembered.
    [[nodiscard]] QStringList folded() const;
    void setFolded(const QStringList& folded);

private:
    using Change = std::function<void(Design&)>;

    // design_form.cpp: how it follows the design, and the fields that all rows share.
    [[nodiscard]] const Design& design() const { return m_edits.design(); }
    [[nodiscard]] const Design& holderOf(const std::string& key) const { return m_edits.holderOf(key); }
    void showDesign();
    void rebuild();
    void refresh();
    void revealPart();
    /// Changes whichever design holds `key`: see DesignEdits::holderOf().
    void edit(const std::string& key, const QString& action, const Change& change);
    FormulaEdit* newField(const std::string& key);
    FormulaEdit* addField(const std::string& key);
    void showValueInUse(FormulaEdit* field, const Parameter& parameter);
    /// For a field that is no number of the design's own.
    void adoptField(QuantityEdit* field, const QString& name, const std::function<double()>& value);
    QCheckBox* newSwitch(const std::string& key, const QString& text, bool on, const Change& turnOn,
                         const Change& turnOff);
    QToolButton* newRemoveButton(const std::string& group, const QString& action, const Change& remove);
    /// A field for a name, which `rename` is given when it has been changed.
    void adoptNameField(QLineEdit* field, const QString& objectName, const std::string& name,
                        const std::function<Edited(const std::string&)>& rename);

    // design_form_dimensions.cpp
    void addDimensions();
    void addDimension(const Parameter& dimension);
    void addVariableRow(const Parameter& variable);
    QToolButton* newVariableButton();
    void addWalls();

    // design_form_rows.cpp
    /// The change that calls `alter` on the design's line.
    static Change lineChange(const std::function<void(LineDesign&)>& alter);
    void addLineMaterials(const LineDesign& line);
    void addSignalMaterials();
    void addCoats();
    void addLineLayers(const LineDesign& line);
    void addLayer(const std::string& group, const QString& title, const Change& remove);
    void offerLineLayers(QMenu* menu, const LineDesign& line);
    void addAddButton(const LineDesign& line);
    void addBand();
    void addBandField(const QString& name, const QString& label, double FrequencyRange::*end);
    void addDispersion();

    // design_form_parts.cpp
    void addPart(Part part);
    void addLayerRows(Part part);
    void addFills(Part part);
    void addTraceRows(Part part);
    void addShapeRows(Part part);
    void addCornerRows(Part part);
    void addNetRow(Part part);
    void addLayerChoice(const QString& name, const QString& label, std::size_t present, const QString& action,
                        const std::function<Edited(std::size_t)>& choose);

    // design_form_materials.cpp. `group` is the key of any material: "metal", "stack.2.dielectric".
    /// Each layer of plating comes under a heading of its own.
    void addMetal(const std::string& group);
    void addDielectric(const std::string& group);
    /// The change that calls `alter` on the Metal or Dielectric with this key.
    template <typename Kind, typename Alter>
    static Change materialChange(const std::string& group, Alter alter);
    [[nodiscard]] Metal shownMetal(const std::string& group) const;
    /// Returns the menu beside it, for addOption().
    QMenu* addChooser(const std::string& group);
    QAction* addOption(QMenu* menu, const std::string& name, const QString& text, bool on, const Change& toggle);
    void addSourceNote(const std::string& group, const std::function<QString()>& text);
    void showSource(const std::string& group, bool shown);
    void addConduction(const std::string& group);
    void addSheetInductance(const std::string& group);
    void addSurface(const std::string& group);
    void addFinish(const std::string& group);
    void addPlatingLayers(const std::string& group);
    /// For a length that data sheets give in micrometres, whatever the unit of the board.
    void addSurfaceField(const std::string& key);

    DesignEdits& m_edits;
    PartCommands& m_commands;
    MaterialLibrary m_library;
    QSet<QString> m_folded;
    QSet<QString> m_sourcesShown;
    FormPage* m_page = nullptr;
    std::string m_rows; ///< What decided the present rows.
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace lw
