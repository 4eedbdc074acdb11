#pragma once

#include "measure/fit.h"
#include "widgets/common/display_units.h"

#include <QCoreApplication>
#include <QTreeWidget>

#include <string>
#include <vector>

namespace lw {

/// The material values and dimensions that a fit can move: a tick box, the present value, and the fitted one.
class FitList : public QTreeWidget {
    Q_DECLARE_TR_FUNCTIONS(lw::FitList)

public:
    explicit FitList(QWidget* parent = nullptr);

    /// Keeps the ticks, and clears the fitted values.
    void setDesign(const Design& design, const DisplayUnits& units);
    void showFit(const FitResult& fit);
    [[nodiscard]] std::vector<std::string> chosenKeys() const;
    void choose(const std::vector<std::string>& keys);

private:
    std::vector<Parameter> m_parameters;
    DisplayUnits m_units;
};

} // namespace lw
