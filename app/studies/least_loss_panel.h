#pragma once

#include "app/studies/study_panel.h"
#include "model/parameters.h"
#include "studies/least_loss.h"

#include <memory>
#include <optional>

class QPushButton;
class QTableWidget;

namespace lw {

class FigureView;
class ParameterList;

/// Finds the design that loses least at an impedance, with the chosen dimensions inside their bounds.
class LeastLossPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit LeastLossPanel(Document* document, QWidget* parent = nullptr);

    /// Null while there is none.
    [[nodiscard]] const LeastLossResult* result() const { return m_found ? &m_found->result : nullptr; }

protected:
    bool loadSetup() override;
    void saveSetup(Studies& studies) const override { studies.leastLoss = m_setup; }
    void start() override;
    void forgetResult() override { m_found.reset(); }
    [[nodiscard]] bool hasResult() const override { return m_found.has_value(); }
    [[nodiscard]] bool resultIsCurrent() const override;
    void showResult() override;
    [[nodiscard]] QStringList summary() const override;

private:
    struct Found {
        LeastLossResult result = {};
        std::shared_ptr<const Result> before = {}; ///< Both designs over the band.
        std::shared_ptr<const Result> after = {};
    };

    QWidget* makeForm();
    QList<QWidget*> makeBoundFields(const Parameter& bounded);
    [[nodiscard]] ParameterBounds suggestedBounds(const std::string& key) const;
    [[nodiscard]] std::vector<std::string> variedKeys() const;
    void fillTable(const LeastLossResult& result);

    LeastLossSetup m_setup;
    std::optional<Found> m_found;

    QuantityEdit* m_ohms = nullptr;
    QuantityEdit* m_frequency = nullptr;
    ParameterList* m_list = nullptr;
    QTableWidget* m_table;
    FigureView* m_view;
    QPushButton* m_adopt;
    QPushButton* m_pin;
};

} // namespace lw
