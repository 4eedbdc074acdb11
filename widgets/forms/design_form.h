#pragma once

#include "model/parameters.h"
#include "presets/line_type.h"
#include "widgets/common/display_units.h"
#include "widgets/forms/material_chooser.h"

#include <QScrollArea>
#include <QSet>

#include <functional>

class QCheckBox;
class QMenu;
class QToolButton;

namespace lw {

class FormPage;
class QuantityEdit;

/// Every value of a design but its line type. Each field's object name is its key in the design file.
/// It only proposes edits: what it shows changes when setDesign() is called.
class DesignForm : public QScrollArea {
    Q_OBJECT

public:
    explicit DesignForm(Design design, QWidget* parent = nullptr);

    void setDesign(const Design& design);
    void setUnits(const DisplayUnits& units);

    /// The headings that are folded, to be remembered.
    [[nodiscard]] QStringList folded() const;
    void setFolded(const QStringList& folded);

signals:
    /// The design can be built with this value.
    void valueEdited(const std::string& key, double value);
    /// Any other edit. The design is valid.
    void designEdited(const lw::Design& design, const QString& action);
    /// Empty once the text has been put right.
    void refused(const QString& reason);

protected:
    using Change = std::function<void(Design&)>;

    /// For a form with other rows, which must call rebuild() itself.
    DesignForm(Design design, const DisplayUnits& units, QWidget* parent);

    virtual void addRows();
    [[nodiscard]] virtual bool haveSameRows(const Design& first, const Design& second) const;
    virtual void addField(const Parameter& parameter);

    [[nodiscard]] const Design& shownDesign() const { return m_design; }
    [[nodiscard]] FormPage& page() const { return *m_page; }
    void rebuild();
    /// `group` is the key of any material of the design: "metal", "stack.2.dielectric". The form itself sees to it that
    /// these rows are made again when a material needs others. Each layer of plating comes under a heading of its own.
    void addMetal(const std::string& group);
    void addDielectric(const std::string& group);
    void addBand();
    QCheckBox* newSwitch(const QString& name, const QString& text, bool on, const Change& turnOn,
                         const Change& turnOff);

private:
    static Change lineChange(const std::function<void(LineDesign&)>& change);
    void refresh();
    void edit(const QString& action, const Change& change);

    void addDimensions();
    void addWalls();
    void addDispersion();
    /// Whether an empty field leaves this dimension to follow from the others.
    static bool followsTheRest(const std::string& key);
    void showValueInUse(QuantityEdit* field, const std::string& key);
    void addStack();
    void addStackMenu();
    void addLayer(const std::string& group, const QString& title, const Change& remove);
    void addBandField(const QString& name, const QString& label, double FrequencyRange::*end);
    /// With `unit`, a length is shown in that and not in the user's.
    void addNumberField(const Parameter& parameter, std::optional<LengthUnit> unit = {});
    void adoptField(QuantityEdit* field, const QString& name, const std::function<double()>& value,
                    std::optional<LengthUnit> unit = {});
    QToolButton* newRemoveButton(const std::string& group, const QString& action, const Change& remove);
    QuantityEdit* newField(const QString& name, Quantity quantity, const std::function<double()>& value);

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

    Design m_design;
    DisplayUnits m_units;
    MaterialLibrary m_library;
    QSet<QString> m_folded;
    QSet<QString> m_sourcesShown;
    FormPage* m_page = nullptr;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace lw
