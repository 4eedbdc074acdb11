#include "app/studies/study_display.h"

#include "app/document/document.h"
#include "solve/method_choice.h"
#include "solve/result.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

#include <algorithm>
#include <memory>

namespace lw {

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
    return toQString(withModeName(describeMethod(design, options), impedanceKind(design, options.mode)));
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
            combo->addItem(info.label(), toQString(std::string(info.output->shortName)));
    }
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
