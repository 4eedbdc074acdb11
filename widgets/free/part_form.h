#pragma once

#include "widgets/forms/design_form.h"
#include "widgets/free/free_edits.h"

class QLineEdit;

namespace lw {

class FormulaEdit;

/// Every value of the selected part of a free section, and then its variables and its band.
class PartForm : public DesignForm {
    Q_OBJECT

public:
    explicit PartForm(FreeEdits& edits, QWidget* parent = nullptr);

protected:
    void addRows() override;
    [[nodiscard]] bool haveSameRows(const Design& first, const Design& second) const override;
    void addField(const Parameter& parameter) override;

private:
    void addLayerRows(Part part);
    void addTraceRows(Part part);
    void addShapeRows(Part part);
    void addCornerRows(Part part);
    void addNetRow(Part part);
    void addVariables();
    void addVariableRow(const std::string& name);
    FormulaEdit* newLengthField(const std::string& key);
    /// A field for a name, which `rename` is given when it has been changed.
    QLineEdit* newNameField(const QString& objectName, const std::string& name,
                            const std::function<Edited(const std::string&)>& rename);

    FreeEdits& m_edits;
};

} // namespace lw
