#include "app/studies/study_display.h"

#include "app/document/document.h"
#include "solve/method_choice.h"
#include "solve/result.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QHeaderView>
#include <QTableWidget>

#include <algorithm>
#include <memory>

namespace lw {

std::vector<Parameter> presentParameters(const Design& design)
{
    std::vector<Parameter> present = parameters(design);
    std::erase_if(present, [&](const Parameter& entry) {
        const std::string& key = entry.key;
        const bool ofWidePlane = key.starts_with("traces.") && key.ends_with(".x") &&
                                 valueOf(design, key.substr(0, key.size() - 1) + "width") == 0;
        const bool zeroIsAbsent = entry.optional || !isSigned(entry);
        return key.ends_with(".at") || ofWidePlane || (zeroIsAbsent && valueOf(design, key) == 0);
    });
    return present;
}

bool hasParameter(const Design& design, const std::string& key)
{
    return std::ranges::count(parameters(design), key, &Parameter::key) > 0;
}

QString parameterName(const Design& design, const std::string& key, const DisplayUnits& units)
{
    return shownFullLabel(parameter(design, key), units);
}

QuantityAxis parameterAxis(const Parameter& parameter, const DisplayUnits& units)
{
    const QString label = shownFullLabel(parameter, units);
    switch (parameter.quantity) {
    case Quantity::Length:
    case Quantity::MetalThickness:
        return {{.label = label, .unit = units.lengthSymbol()}, 1 / units.lengthInMetres()};
    case Quantity::Angle:
        return {{.label = label, .unit = "°"}, 180 / pi};
    case Quantity::Frequency:
        return {{.label = label, .unit = "Hz", .prefix = AxisPrefix::InTitle}};
    case Quantity::Conductivity:
        return {{.label = label, .unit = "S/m", .prefix = AxisPrefix::InTitle}};
    default:
        return {{.label = label}};
    }
}

QString studyMethod(const Design& design, const SolveOptions& options)
{
    QString method = toQString(describeMethod(design, options));
    if (!design.isPair())
        return method;
    return options.mode == PairMode::Odd ? QCoreApplication::translate("Studies", "%1, odd mode").arg(method)
                                         : QCoreApplication::translate("Studies", "%1, even mode").arg(method);
}

FigureSubject studySubject(const Design& design, const DisplayUnits& units)
{
    return {.design = std::make_shared<const Design>(design), .units = units};
}

void offerParameters(QComboBox* combo, const std::vector<Parameter>& offered, const std::string& chosen,
                     const DisplayUnits& units)
{
    combo->clear();
    for (const Parameter& entry : offered)
        combo->addItem(shownFullLabel(entry, units), toQString(entry.key));
    combo->setCurrentIndex(combo->findData(toQString(chosen)));
}

void offerQuantities(QComboBox* combo)
{
    for (const PlotQuantityInfo& info : plotQuantities()) {
        if (!info.isAlongEdge() && info.quantity != PlotQuantity::LossSplit)
            combo->addItem(info.label(), toQString(std::string(info.name)));
    }
}

const PlotQuantityInfo* quantityNamed(const QString& name)
{
    for (const PlotQuantityInfo& info : plotQuantities()) {
        if (info.name == name.toStdString() && !info.isAlongEdge())
            return &info;
    }
    return nullptr;
}

void shareCursor(Document* document, FigureView* view)
{
    const auto follow = [document, view] { view->setCursorPosition(document->cursorFrequency()); };
    QObject::connect(document, &Document::cursorFrequencyChanged, view, follow);
    QObject::connect(view, &FigureView::cursorMoved, document, [document, follow](double frequency) {
        document->setCursorFrequency(roundedValue(frequency, Quantity::Frequency, {}));
        follow();
    });
    follow();
}

QTableWidget* makeResultTable(QWidget* parent)
{
    auto* table = new QTableWidget(parent);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 10);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setSectionsClickable(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return table;
}

void setCell(QTableWidget* table, int row, int column, const QString& text)
{
    QTableWidgetItem* item = table->item(row, column);
    if (item == nullptr) {
        item = new QTableWidgetItem;
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        table->setItem(row, column, item);
    }
    item->setText(text);
}

} // namespace lw
