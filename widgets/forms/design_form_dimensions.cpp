#include "widgets/forms/design_form.h"

#include "base/constants.h"
#include "editing/dimensions.h"
#include "editing/line_edits.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/editor/formula_edit.h"
#include "widgets/forms/form_page.h"

#include <QCheckBox>
#include <QMenu>
#include <QToolButton>
#include <algorithm>

namespace lw {
namespace {

/// Reads as a row's label until it has the focus, and is then the variable's name, to be changed.
class VariableName : public QLineEdit {
public:
    VariableName(const QString& label, QString name) : QLineEdit(label), m_label(label), m_name(std::move(name))
    {
        setFrame(false);
        // Its text then lines up with the labels.
        setTextMargins(-2, 0, -2, 0);
        QPalette plain;
        plain.setColor(QPalette::Base, Qt::transparent);
        setPalette(plain);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        const int em = fontMetrics().height();
        return {std::clamp(fontMetrics().horizontalAdvance(m_label) + em / 3, 4 * em, 10 * em),
                QLineEdit::sizeHint().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return {4 * fontMetrics().height(), sizeHint().height()}; }

protected:
    void focusInEvent(QFocusEvent* event) override
    {
        if (text() == m_label)
            setText(m_name);
        QLineEdit::focusInEvent(event);
    }
    void focusOutEvent(QFocusEvent* event) override
    {
        QLineEdit::focusOutEvent(event);
        if (text() == m_name)
            setText(m_label);
    }

private:
    QString m_label;
    QString m_name;
};

/// The present lean of a line's walls if they lean in, or else that of a usual etch.
double leanToKeep(const Design& design)
{
    if (const double lean = design.stack[signalLayerOf(design)].undercut; lean > 0)
        return lean;
    const double narrowest = std::ranges::min(design.traces, {}, &Trace::width).width;
    return roundedValue(std::min(valueOf(design, "thickness"), 0.3 * narrowest) / 2, Quantity::Length, {}, 2);
}

} // namespace

void DesignForm::addDimensions()
{
    m_page->addHeading(QStringLiteral("line"), tr("Dimensions"), m_edits.partsShown() ? newVariableButton() : nullptr);
    std::vector<Parameter> named = everyParameter(design());
    std::erase_if(named, [](const Parameter& one) { return !one.named; });
    for (const Parameter& dimension : named)
        addDimension(dimension);
    if (std::ranges::count(named, Property::Undercut, &Parameter::property) > 0)
        addWalls();
    if (std::ranges::count(named, Property::Spacing, &Parameter::property) > 0) {
        m_page->addRow(newSwitch(
            "pair", tr("Pair"), valueOf(design(), "spacing") != 0,
            [](Design& line) {
                line = withValue(line, "spacing", std::max(valueOf(line, "width"), valueOf(line, "top_width")));
            },
            [](Design& line) { line = withValue(line, "spacing", 0); }));
    }
}

void DesignForm::addDimension(const Parameter& dimension)
{
    const std::string& key = dimension.key;
    const bool given = valueOf(design(), key) != 0;
    const auto isThis = [&](const table::Row* extra) { return extra->property == dimension.property; };
    if (dimension.property == Property::Variable) {
        addVariableRow(dimension);
    } else if (given && std::ranges::any_of(extraDimensions(), isThis)) {
        const QString label = shownLabel(dimension, m_edits.units());
        const QString action = tr("Remove %1").arg(label);
        QToolButton* remove = smallButton(toQString(key + ".remove"), QStringLiteral("×"), action);
        connect(remove, &QToolButton::clicked, this,
                [=, this] { edit(key, action, [&](Design& line) { line = withValue(line, key, 0); }); });
        m_page->addRow(label, sideBySide({newField(key), remove}));
    } else if (given || dimension.whenAbsent == WhenAbsent::Wide || dimension.property == Property::PlaneThickness ||
               (dimension.property == Property::ViaOffset && dimensioningOf(design()).showsVias)) {
        addField(key);
    }
}

void DesignForm::addVariableRow(const Parameter& variable)
{
    const std::string name = variable.label;
    auto* label = new VariableName(shownLabel(variable, m_edits.units()), toQString(name));
    adoptNameField(label, toQString("name." + name), name,
                   [this, name](const std::string& typed) { return withVariableNamed(m_edits.parts(), name, typed); });
    label->setAccessibleName(tr("Name of the variable %1").arg(toQString(name)));
    label->setToolTip(tr("Formulas call it “%1”. Click to rename it.").arg(toQString(name)));
    QToolButton* remove = smallButton(toQString("remove." + name), QStringLiteral("×"),
                                      tr("Delete the variable %1").arg(toQString(name)));
    connect(remove, &QToolButton::clicked, this, [this, name] {
        m_edits.attempt(tr("Delete a variable"), [&] { return withoutVariable(m_edits.parts(), name); });
    });
    m_page->addRow(label, sideBySide({newField(variable.key), remove}));
}

QToolButton* DesignForm::newVariableButton()
{
    QToolButton* add = smallButton(QStringLiteral("variables.add"), tr("Add"),
                                   tr("Add a variable: a named length or angle that formulas can use"));
    auto* menu = new QMenu(add);
    for (const bool isAngle : {false, true}) {
        menu->addAction(isAngle ? tr("An &Angle") : tr("A &Length"), this,
                        [this, isAngle] {
                            const std::string name = unusedVariableName(m_edits.parts(), isAngle ? "angle" : "a");
                            const double value = isAngle ? pi / 4 : usualSize(design());
                            if (!m_edits.attempt(tr("Add a variable"),
                                                 [&] { return addVariable(m_edits.parts(), name, value, isAngle); }))
                                return;
                            if (auto* field = findChild<QLineEdit*>(toQString("name." + name))) {
                                ensureWidgetVisible(field);
                                field->setFocus();
                                field->selectAll();
                            }
                        })
            ->setObjectName(isAngle ? "variables.add.angle" : "variables.add.length");
    }
    connect(add, &QToolButton::clicked, menu, [add, menu] { menu->popup(add->mapToGlobal(add->rect().bottomLeft())); });
    return add;
}

void DesignForm::addWalls()
{
    auto* walls = new QComboBox;
    walls->setObjectName(QStringLiteral("walls"));
    walls->addItems({tr("Upright"), tr("By undercut"), tr("By top width")});
    walls->setToolTip(tr("An undercut keeps the slope of the walls as the width changes. A top width stays as it is."));
    walls->setCurrentIndex(valueOf(design(), "undercut") != 0 ? 1 : valueOf(design(), "top_width") != 0 ? 2 : 0);
    ignoreWheel(walls);
    connect(walls, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit({}, tr("Change walls"), [&](Design& line) {
            const double lean = leanToKeep(line);
            const double top = valueOf(line, "width") - 2 * lean;
            line = withValue(line, "undercut", index == 1 ? roundedValue(lean, Quantity::Length, {}, 6) : 0);
            line = withValue(line, "top_width", index == 2 ? roundedValue(top, Quantity::Length, {}, 6) : 0);
        });
    });
    m_page->addRow(tr("Walls"), walls);
}

} // namespace lw
