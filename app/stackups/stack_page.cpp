#include "app/stackups/stack_page.h"

#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "editing/operations.h"
#include "model/preset.h"
#include "stackups/stack.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"

#include <QGridLayout>
#include <QLabel>

namespace lw {

StackPage::StackPage(Document& document, QWidget* parent) : QWidget(parent), m_document(document)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->addStretch();
}

void StackPage::refresh()
{
    if (m_fields == nullptr || !isCurrent()) {
        m_outline = outline();
        m_followers.clear();
        if (m_fields != nullptr) {
            // One of them may be sending the signal that led here. None may send another, as it loses the focus.
            for (QObject* child : m_fields->findChildren<QObject*>())
                child->disconnect(this);
            m_fields->hide();
            m_fields->deleteLater();
        }
        m_fields = new QWidget(this);
        auto* grid = new QGridLayout(m_fields);
        grid->setContentsMargins({});
        grid->setVerticalSpacing(3);
        build(*grid);
        static_cast<QVBoxLayout*>(layout())->insertWidget(0, m_fields);
    }
    for (const std::function<void()>& show : m_followers)
        show();
}

bool StackPage::isCurrent() const
{
    return hasStack(m_document.design()) && outline() == m_outline;
}

void StackPage::follow(std::function<void()> show)
{
    m_followers.push_back(std::move(show));
}

QuantityEdit* StackPage::field(Quantity quantity, const QString& label, const std::function<double()>& value)
{
    auto* edit = new QuantityEdit(quantity, m_fields);
    edit->setAccessibleName(label);
    edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    edit->setMinimumWidth(
        edit->fontMetrics().horizontalAdvance(quantity == Quantity::Number ? "0.000000" : "0.00000 mm"));
    connect(edit, &QuantityEdit::rejected, this, [this](const QString& reason) { m_listener.refused(reason); });
    follow([this, edit, value, units = std::optional<DisplayUnits>()]() mutable {
        if (std::exchange(units, m_document.units()) != m_document.units())
            edit->setUnits(m_document.units());
        if (const double present = value(); present != edit->value() || !edit->hasFocus())
            edit->setValue(present);
    });
    return edit;
}

void StackPage::editStack(const QString& action, const std::function<Design(Design)>& changed)
{
    const Design open = withoutPreset(m_document.design());
    const Design edited = changed(open);
    if (edited == open)
        return;
    m_document.setDesign(m_document.fitted(edited), action);
    m_listener.noted(toQString(lostFormulas(open, edited)));
}

QuantityEdit* StackPage::designField(Quantity quantity, const QString& label,
                                     const std::function<double(const Design&)>& value,
                                     const std::function<Design(Design, double)>& changed)
{
    QuantityEdit* edit = field(quantity, label, [this, value] { return value(m_document.design()); });
    edit->setCheck([this, changed](double typed) {
        if (isCurrent())
            validateAsShown(m_document.fitted(changed(withoutPreset(m_document.design()), typed)), m_document.units());
    });
    connect(edit, &QuantityEdit::valueEdited, this, [this, label, changed](double typed) {
        if (isCurrent())
            editStack(tr("Change %1").arg(label), [&](Design open) { return changed(std::move(open), typed); });
    });
    return edit;
}

QuantityEdit* StackPage::setupField(Quantity quantity, const QString& label,
                                    const std::function<double&(ImpedanceTableSetup&)>& value)
{
    QuantityEdit* edit = field(quantity, label, [this, value] {
        ImpedanceTableSetup setup = tableSetupOf(m_document);
        return value(setup);
    });
    connect(edit, &QuantityEdit::valueEdited, this, [this, value](double typed) {
        if (isCurrent())
            editTableSetup(m_document, [&](ImpedanceTableSetup& setup) { value(setup) = typed; });
    });
    return edit;
}

QWidget* StackPage::columnHeading(const QString& text)
{
    auto* label = new QLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace lw
