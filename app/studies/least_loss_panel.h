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
    Q_DECLARE_TR_FUNCTIONS(lw::LeastLossPanel)

public:
    static const Study study;

    explicit LeastLossPanel(Document* document, QWidget* parent = nullptr);

    /// Null while there is none.
    [[nodiscard]] const LeastLossResult* result() const { return m_found ? &m_found->result : nullptr; }

protected:
    [[nodiscard]] Job job() override;
    void showSetup() override;
    [[nodiscard]] bool isSetUp() const override;
    [[nodiscard]] bool hasResult() const override { return m_found.has_value(); }
    void forgetResult() override { m_found.reset(); }
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    struct Found {
        LeastLossResult result = {};
        std::shared_ptr<const Result> before = {}; ///< Both designs over the band.
        std::shared_ptr<const Result> after = {};
    };

    QWidget* makeForm();
    QList<QWidget*> makeBoundFields(const Parameter& bounded);
    [[nodiscard]] ParameterBounds suggestedBounds(const std::string& key) const;
    [[nodiscard]] LeastLossSetup setup() const;
    void edit(const std::function<void(LeastLossSetup&)>& change);
    void toggle(const std::string& key, bool chosen);
    void adopt();
    void fillTable(const LeastLossResult& result);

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
