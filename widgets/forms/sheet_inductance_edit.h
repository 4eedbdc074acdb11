#pragma once

#include "widgets/common/quantity_edit.h"

namespace lw {

/// An inductance per square. Its value() is in picohenries, and it also takes fH and nH.
class SheetInductanceEdit : public QuantityEdit {
    Q_OBJECT

public:
    static constexpr double henriesPerUnit = 1e-12;

    explicit SheetInductanceEdit(QWidget* parent = nullptr);

protected:
    void takeText(const QString& typed) override;
    [[nodiscard]] QString shownText() const override;
};

} // namespace lw
