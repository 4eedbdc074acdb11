#pragma once

#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <QList>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <string>
#include <vector>

class QCheckBox;
class QGridLayout;

namespace lw {

/// A row for each of a design's parameters: a box that takes it into a study, and the fields that the study needs.
class ParameterList : public QWidget {
public:
    struct Row {
        Parameter parameter = {};
        QCheckBox* box = nullptr;
        QList<QWidget*> fields = {};

        /// Ticks the box and enables the fields, or the reverse, and emits nothing.
        void setChosen(bool chosen) const;
    };
    using MakeFields = std::function<QList<QWidget*>(const Parameter&)>;
    /// Called when the user ticks a box or clears it.
    using Toggled = std::function<void(const std::string& key, bool chosen)>;

    /// The first heading stands over the boxes, and the others over the fields.
    ParameterList(const QStringList& headings, MakeFields makeFields, Toggled toggled, QWidget* parent = nullptr);

    /// Keeps the rows, and so the focus, while the keys stay the same.
    void setParameters(const std::vector<Parameter>& listed, const DisplayUnits& units);
    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }

private:
    MakeFields m_makeFields;
    Toggled m_toggled;
    QGridLayout* m_grid;
    std::vector<Row> m_rows;
};

} // namespace lw
