#pragma once

#include "widgets/plots/line_figures.h"

#include <QCoreApplication>
#include <QWidget>

#include <array>
#include <memory>

namespace lw {

class Document;
class ExportButton;
class FigureView;

/// A measurement beside the design, and beside the fitted design, with the residual of each underneath.
class MeasurementPlots : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(lw::MeasurementPlots)

public:
    explicit MeasurementPlots(Document* document, QWidget* parent = nullptr);

    /// The results are at the measured frequencies. Either may be null.
    void setData(const NamedMeasurement& measured, const std::shared_ptr<const Result>& present,
                 const std::shared_ptr<const Result>& fitted);
    /// Until the next data, the curves show that they belong to an earlier design.
    void fade();
    void addExportsTo(ExportButton& exports);

private:
    void draw();

    Document* m_document;
    LineData m_data;
    std::array<FigureView*, 2> m_values;
    std::array<FigureView*, 2> m_residuals;
    std::array<QAction*, 2> m_exports = {};
};

} // namespace lw
