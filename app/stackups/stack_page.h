#pragma once

#include "base/units.h"
#include "model/design.h"
#include "model/impedance_table_setup.h"

#include <QCoreApplication>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <utility>
#include <vector>

class QGridLayout;

namespace lw {

class Document;
class QuantityEdit;

/// One page of the impedance table's set-up: a grid of fields that follow the document.
class StackPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(lw::StackPage)

public:
    struct Listener {
        std::function<void(const QString& reason)> refused = {}; ///< Why a typed value was not taken.
        std::function<void(const QString& note)> noted = {};     ///< After an edit: what else it changed, if anything.
    };

    void setListener(Listener listener) { m_listener = std::move(listener); }
    /// Shows the document's present values. The design must have a stack.
    void refresh();

protected:
    StackPage(Document& document, QWidget* parent);

    /// What decides which fields there are. They are made again only when it changes, so that typing is not disturbed.
    [[nodiscard]] virtual QStringList outline() const = 0;
    virtual void build(QGridLayout& grid) = 0;

    /// `show` is called on every refresh(), until the fields are made again.
    void follow(std::function<void()> show);
    /// A step of undo. `changed` is given the design with its parts open. Throws InputError.
    void editStack(const QString& action, const std::function<Design(Design)>& changed);
    /// A field for a value of the stack, which editStack() changes. One that cannot be built is refused.
    QuantityEdit* designField(Quantity quantity, const QString& label,
                              const std::function<double(const Design&)>& value,
                              const std::function<Design(Design, double)>& changed);
    /// A field for a value of the table's set-up.
    QuantityEdit* setupField(Quantity quantity, const QString& label,
                             const std::function<double&(ImpedanceTableSetup&)>& value);
    static QWidget* columnHeading(const QString& text);

    [[nodiscard]] Document& document() const { return m_document; }

private:
    QuantityEdit* field(Quantity quantity, const QString& label, const std::function<double()>& value);
    [[nodiscard]] bool isCurrent() const;

    Document& m_document;
    Listener m_listener;
    QWidget* m_fields = nullptr;
    QStringList m_outline;
    std::vector<std::function<void()>> m_followers;
};

} // namespace lw
