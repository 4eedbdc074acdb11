#include "app/circuit/circuit_fields.h"

#include "app/document/document.h"
#include "base/input_limits.h"
#include "base/range_checks.h"
#include "circuit/crosstalk.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"

#include <QActionGroup>
#include <QComboBox>
#include <QCoreApplication>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace lw {
namespace {

template <typename Value>
void storeInCircuit(Document* document, Value CircuitSetup::*member, const Value& value)
{
    Studies studies = document->studies();
    studies.circuit = circuitOf(*document);
    (*studies.circuit).*member = value;
    document->setStudies(studies);
}

/// Calls `show` now, and after each change of the design, the set-up or the units.
void followCircuit(Document* document, QWidget* widget, const std::function<void()>& show)
{
    for (const auto signal : {&Document::designChanged, &Document::studiesChanged, &Document::unitsChanged})
        QObject::connect(document, signal, widget, show);
    show();
}

QuantityEdit* makeCircuitField(Document* document, double CircuitSetup::*member, Quantity quantity, const char* name,
                               Interval range, QWidget* parent)
{
    auto* field = new QuantityEdit(quantity, parent);
    field->setObjectName(name);
    field->setRange(range);
    QObject::connect(field, &QuantityEdit::valueEdited, document,
                     [=](double value) { storeInCircuit(document, member, value); });
    const auto show = [=] {
        field->setUnits(lineLengthUnits(document->units()));
        field->setValue(circuitOf(*document).*member);
    };
    QObject::connect(document, &Document::studiesChanged, field, show);
    QObject::connect(document, &Document::unitsChanged, field, show);
    show();
    return field;
}

std::vector<Channel> offeredAggressors(const Document& document)
{
    const std::size_t nets = document.design().nets().size();
    std::vector<Channel> channels;
    channels.reserve(2 * nets);
    for (std::size_t net = 0; net < nets; ++net)
        channels.push_back({net});
    // A lone pair would leave no victim.
    if (nets > 2) {
        for (const NetPair& pair : chosenPairs(document.design(), circuitOf(document)))
            channels.push_back({pair.positive, pair.negative});
    }
    return channels;
}

/// With no partner, `net` is left single. Whatever either was paired with is set free.
void pairUp(Document* document, std::size_t net, std::optional<std::size_t> partner)
{
    const std::vector<std::string> nets = document->design().nets();
    const Channel changed = {net, partner};
    std::vector<NamedPair> pairs;
    for (const NetPair& pair : chosenPairs(document->design(), circuitOf(*document))) {
        if (!changed.uses(pair.positive) && !changed.uses(pair.negative))
            pairs.push_back({nets[pair.positive], nets[pair.negative]});
    }
    if (partner)
        pairs.push_back({nets.at(net), nets.at(*partner)});
    storeInCircuit(document, &CircuitSetup::pairs, std::optional(pairs));
}

void fillPairMenu(Document* document, QMenu* menu)
{
    menu->clear();
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    const std::vector<std::string> nets = document->design().nets();
    const std::vector<NetPair> pairs = chosenPairs(document->design(), circuitOf(*document));
    const auto menuText = [&](std::size_t net) { return toQString(nets[net]).replace(u'&', QLatin1String("&&")); };
    for (std::size_t net = 0; net < nets.size(); ++net) {
        QMenu* partners = menu->addMenu(QCoreApplication::translate("Circuit", "Pair %1 With").arg(menuText(net)));
        auto* group = new QActionGroup(partners);
        const auto offer = [&](const QString& text, std::optional<std::size_t> partner, bool chosen) {
            QAction* action = partners->addAction(text, document, [=] { pairUp(document, net, partner); });
            action->setObjectName("pair." + toQString(Channel{net, partner}.name(nets)));
            action->setCheckable(true);
            action->setActionGroup(group);
            action->setChecked(chosen);
        };
        offer(QCoreApplication::translate("Circuit", "Nothing"), std::nullopt, true);
        partners->addSeparator();
        for (std::size_t other = 0; other < nets.size(); ++other) {
            if (other != net) {
                offer(menuText(other), other,
                      std::ranges::count(pairs, NetPair{net, other}) + std::ranges::count(pairs, NetPair{other, net}) >
                          0);
            }
        }
    }
}

} // namespace

CircuitSetup circuitOf(const Document& document)
{
    return document.studies().circuit.value_or(CircuitSetup());
}

QuantityEdit* makeLengthField(Document* document, QWidget* parent)
{
    QuantityEdit* field = makeCircuitField(document, &CircuitSetup::length, Quantity::Length, "length",
                                           {limits::smallestLength, limits::largestLength}, parent);
    field->setCheck([document](double length) { validateTerminals(length, circuitOf(*document).reference); });
    return field;
}

QuantityEdit* makeReferenceField(Document* document, QWidget* parent)
{
    QuantityEdit* field =
        makeCircuitField(document, &CircuitSetup::reference, Quantity::Impedance, "reference", {1, 1e4}, parent);
    field->setCheck([document](double ohms) { validateTerminals(circuitOf(*document).length, ohms); });
    return field;
}

QuantityEdit* makeRiseTimeField(Document* document, QWidget* parent)
{
    return makeCircuitField(document, &CircuitSetup::riseTime, Quantity::Time, "rise_time",
                            {shortestRiseTime, longestRiseTime}, parent);
}

QuantityEdit* makeCursorField(Document* document, QWidget* parent)
{
    auto* field = new QuantityEdit(Quantity::Frequency, parent);
    field->setObjectName("cursor");
    field->setRangeSource([document] {
        const FrequencyRange& band = document->design().frequencies;
        return Interval{band.start, band.stop};
    });
    field->setValue(document->cursorFrequency());
    QObject::connect(field, &QuantityEdit::valueEdited, document, &Document::setCursorFrequency);
    QObject::connect(document, &Document::cursorFrequencyChanged, field,
                     [=] { field->setValue(document->cursorFrequency()); });
    return field;
}

QComboBox* makeAggressorList(Document* document, QWidget* parent)
{
    auto* list = new QComboBox(parent);
    list->setObjectName("aggressor");
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    followCircuit(document, list, [=] {
        const std::vector<std::string> nets = document->design().nets();
        const Channel chosen = chosenAggressor(document->design(), circuitOf(*document));
        list->clear();
        for (const Channel& channel : offeredAggressors(*document)) {
            list->addItem(toQString(channel.name(nets)));
            if (channel == chosen)
                list->setCurrentIndex(list->count() - 1);
        }
    });
    QObject::connect(list, &QComboBox::activated, document, [document](int index) {
        const std::vector<std::string> nets = document->design().nets();
        const Channel channel = offeredAggressors(*document).at(static_cast<std::size_t>(index));
        std::vector<std::string> names = {nets[channel.net]};
        if (channel.negative)
            names.push_back(nets[*channel.negative]);
        storeInCircuit(document, &CircuitSetup::aggressor, names);
    });
    return list;
}

QToolButton* makePairChooser(Document* document, QWidget* parent)
{
    auto* button = new QToolButton(parent);
    auto* menu = new QMenu(button);
    button->setObjectName("pairs");
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolTip(QCoreApplication::translate("Circuit", "Choose which nets are differential pairs"));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] { fillPairMenu(document, menu); });
    followCircuit(document, button, [=] {
        const auto pairs = static_cast<int>(chosenPairs(document->design(), circuitOf(*document)).size());
        button->setText(QCoreApplication::translate("Circuit", "Pairs: %1").arg(pairs));
        button->setHidden(document->design().nets().size() < 3);
    });
    return button;
}

} // namespace lw
