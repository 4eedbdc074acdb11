#pragma once

#include "widgets/plots/line_figures.h"

#include <QWidget>

#include <array>
#include <memory>

namespace lw {

class Document;
class FigureView;

/// A measurement beside the design, and beside the fitted design, with the residual of each underneath.
class MeasurementPlots : public QWidget {
    Q_OBJECT

public:
    explicit MeasurementPlots(Document* document, QWidget* parent = nullptr);

    /// The results are at the measured frequencies. Either may be null.
    void setData(const NamedMeasurement& measured, const std::shared_ptr<const Result>& present,
                 const std::shared_ptr<const Result>& fitted);
    /// Until the next data, the curves show that they belong to an earlier design.
    void fade();

private:
    void draw();

    Document* m_document;
    LineData m_data;
    std::array<FigureView*, 2> m_values;
    std::array<FigureView*, 2> m_residuals;
};

} // namespace lw
