#include "app/window/menus.h"

#include "app/studies/pinning.h"
#include "app/window/design_views.h"
#include "app/window/panel_tabs.h"
#include "app/window/preferences.h"
#include "app/window/session.h"
#include "app/window/workspace.h"
#include "studies/outputs.h"
#include "widgets/common/format.h"
#include "widgets/plots/plot_panel.h"
#include "widgets/section/drawing_view.h"

#include <QActionGroup>
#include <QMenu>

namespace lw {
namespace {

/// An action whose tick is read from `isOn` whenever its menu opens, so that it cannot fall out of step.
QAction* addTicked(QMenu* menu, const QString& name, const QString& text, const std::function<bool()>& isOn,
                   const std::function<void(bool)>& set, QActionGroup* group = nullptr)
{
    QAction* action = menu->addAction(text, menu, [isOn, set] { set(!isOn()); });
    action->setObjectName(name);
    action->setCheckable(true);
    action->setActionGroup(group);
    QObject::connect(menu, &QMenu::aboutToShow, action, [action, isOn] { action->setChecked(isOn()); });
    return action;
}

template <typename Value, typename Get, typename Set>
void addOption(QActionGroup* group, const QString& name, const QString& text, Value value, Get get, Set set)
{
    addTicked(
        qobject_cast<QMenu*>(group->parent()), name, text, [=] { return get() == value; }, [=](bool) { set(value); },
        group);
}

void addPreference(QMenu* menu, const QString& prefix, const std::vector<Choice>& choices, QString (*get)(),
                   void (*set)(const QString&))
{
    auto* group = new QActionGroup(menu);
    for (const Choice& choice : choices)
        addOption(group, prefix + choice.id, choice.label, choice.id, get, set);
}

QString actionName(const char* prefix, std::string_view id)
{
    return QLatin1String(prefix) + toQString(std::string(id));
}

/// Turns the choices of the Method menu into the document's options and the session's overlays.
struct MethodChoices {
    Document* document;
    Session* session;
    MethodExtras* kept = &session->methodExtras();

    [[nodiscard]] SolveOptions optionsFor(Method method) const
    {
        SolveOptions options = document->options();
        options.method = method;
        options.eii = takesEii(method) ? kept->eii : std::nullopt;
        return options;
    }

    void apply(Method chosen) const
    {
        const SolveOptions options = optionsFor(chosen);
        document->setOptions(options);
        Extras extras = session->extras();
        extras.overlays.clear();
        if (kept->otherMode && drivenModes(document->design()).size() > 1) {
            extras.overlays.push_back(options);
            extras.overlays.back().mode = options.mode == PairMode::Odd ? PairMode::Even : PairMode::Odd;
        }
        for (const Method method : kept->overlaid) {
            if (method != chosen)
                extras.overlays.push_back(optionsFor(method));
        }
        session->setExtras(extras);
    }

    void apply() const { apply(document->options().method); }

    template <typename Value>
    void setOption(Value SolveOptions::*member, Value value) const
    {
        SolveOptions options = document->options();
        options.*member = value;
        document->setOptions(options);
        apply();
    }
};

QAction* addExtra(QMenu* menu, Session* session, const QString& name, const QString& text, bool Extras::*member)
{
    return addTicked(
        menu, name, text, [=] { return session->extras().*member; },
        [=](bool on) {
            Extras extras = session->extras();
            extras.*member = on;
            session->setExtras(extras);
        });
}

} // namespace

Menus::Menus(Document& document, Session& session, Workspace& workspace)
    : m_document(&document), m_session(&session), m_workspace(&workspace)
{
}

void Menus::fillDesign(QMenu* menu) const
{
    const Menus self = *this;
    addTicked(
        menu, "design.hold", tr("&Hold Z₀"), [self] { return self.m_document->hold().has_value(); },
        [self](bool on) {
            DesignTarget target = self.m_document->target();
            target.hold = on;
            self.m_session->setTarget(target);
        })
        ->setShortcut(tr("Ctrl+H"));
    menu->addAction(tr("&Solve for Z₀"), QKeySequence(tr("Ctrl+Return")), menu,
                    [self] { self.m_session->solveFor(DesignTarget(self.m_document->target())); })
        ->setObjectName("design.solve");
    LengthRow* lengths = m_workspace->lengthRow();
    addTicked(
        menu, "design.lengths", tr("&Length, Phase and Delay"), [lengths] { return !lengths->isHidden(); },
        [lengths](bool on) {
            lengths->setVisible(on);
            if (on)
                lengths->setFocus(Qt::TabFocusReason);
        })
        ->setShortcut(tr("Ctrl+K"));
    auto* group = new QActionGroup(menu->addMenu(tr("&Made On")));
    const auto getTechnology = [self] { return self.m_document->technology(); };
    const auto setTechnology = [self](Technology technology) { self.m_document->setTechnology(technology); };
    addOption(group, "technology.board", tr("A &Board"), Technology::Board, getTechnology, setTechnology);
    addOption(group, "technology.wafer", tr("A &Wafer"), Technology::Wafer, getTechnology, setTechnology);
    PartCommands& commands = m_workspace->views()->commands();
    QMenu* add = menu->addMenu(tr("&Add"));
    commands.addExtraDimensions(add);
    add->addSeparator();
    commands.fillAddMenu(add);
    menu->addSeparator();
    menu->addAction(tr("&Pin This Design"), QKeySequence(tr("Ctrl+P")), menu, [self] { pinDesign(*self.m_document); })
        ->setObjectName("design.pin");
    menu->addAction(tr("&Remove All Pins"), menu, [self] { self.m_document->setPins({}, tr("Remove all pins")); });
    menu->addSeparator();
    menu->addActions(m_workspace->tabs()->commands());
}

void Menus::fillMethod(QMenu* menu) const
{
    Document* document = m_document;
    const auto choices = std::make_shared<MethodChoices>(MethodChoices{document, m_session});
    QObject::connect(document, &Document::designChanged, menu, [choices] { choices->apply(); });

    auto* group = new QActionGroup(menu);
    for (const Method method : methods())
        addOption(
            group, actionName("method.", name(method)), toQString(label(method)), method,
            [=] { return document->options().method; }, [=](Method chosen) { choices->apply(chosen); });
    menu->addSeparator();

    group = new QActionGroup(menu->addMenu(tr("&Internal Impedance")));
    const auto getEii = [=] { return choices->kept->eii; };
    const auto setEii = [=](std::optional<Eii> eii) {
        choices->kept->eii = eii;
        choices->apply();
    };
    addOption(group, "eii.default", tr("Each Method's Default"), std::optional<Eii>(), getEii, setEii);
    for (const Eii eii : eiiModels())
        addOption(group, actionName("eii.", name(eii)), toQString(label(eii)), std::optional(eii), getEii, setEii);

    group = new QActionGroup(menu->addMenu(tr("&DC Correction of the Maps")));
    const auto getCorrection = [=] { return document->options().dcCorrection; };
    const auto setCorrection = [=](DcCorrection value) { choices->setOption(&SolveOptions::dcCorrection, value); };
    addOption(group, "dc.added", tr("Added"), DcCorrection::Added, getCorrection, setCorrection);
    addOption(group, "dc.scaled", tr("Scaled"), DcCorrection::Scaled, getCorrection, setCorrection);

    QMenu* modes = menu->addMenu(tr("&Mode of a Pair"));
    QObject::connect(menu, &QMenu::aboutToShow, modes,
                     [=] { modes->setEnabled(drivenModes(document->design()).size() > 1); });
    group = new QActionGroup(modes);
    const auto getMode = [=] { return document->options().mode; };
    const auto setMode = [=](PairMode mode) { choices->setOption(&SolveOptions::mode, mode); };
    addOption(group, "mode.odd", tr("Odd"), PairMode::Odd, getMode, setMode);
    addOption(group, "mode.even", tr("Even"), PairMode::Even, getMode, setMode);
    menu->addSeparator();

    QMenu* overlays = menu->addMenu(tr("&Overlay"));
    for (const Method method : methods()) {
        addTicked(
            overlays, actionName("overlay.", name(method)), toQString(label(method)),
            [=] { return std::ranges::count(choices->kept->overlaid, method) > 0; },
            [=](bool on) {
                std::erase(choices->kept->overlaid, method);
                if (on)
                    choices->kept->overlaid.push_back(method);
                choices->apply();
            });
    }
    overlays->addSeparator();
    addTicked(
        overlays, "overlay.mode", tr("The Other Mode of a Pair"), [=] { return choices->kept->otherMode; },
        [=](bool on) {
            choices->kept->otherMode = on;
            choices->apply();
        });
    QAction* plain =
        addExtra(overlays, m_session, "overlay.quasi_static", tr("The Quasi-Static Solution"), &Extras::quasiStatic);
    QObject::connect(overlays, &QMenu::aboutToShow, plain,
                     [=] { plain->setEnabled(document->design().correction != Correction::None); });
    addExtra(overlays, m_session, "overlay.limits", tr("Low-Frequency Limits"), &Extras::lowFrequencyLimits);
}

void Menus::fillView(QMenu* menu) const
{
    Workspace* workspace = m_workspace;
    DesignViews* views = workspace->views();
    menu->addAction(tr("Zoom &In"), QKeySequence::ZoomIn, views, [views] { views->drawing().zoom(1.25); });
    menu->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, views, [views] { views->drawing().zoom(0.8); });
    menu->addAction(tr("&Fit Drawing and Plots"), QKeySequence(tr("Ctrl+0")), views,
                    [=] {
                        views->drawing().fit();
                        workspace->plots()->resetZoom();
                    })
        ->setObjectName("view.fit");
    menu->addAction(tr("&Go to the Drawing"), QKeySequence(tr("Ctrl+D")), views,
                    [views] { views->drawing().setFocus(); });
    menu->addSeparator();
    addTicked(
        menu, "view.currents", tr("Current &Density"), [=] { return workspace->currentsShown(); },
        [=](bool on) { workspace->setCurrentsShown(on); })
        ->setShortcut(tr("Ctrl+J"));
    addExtra(menu, m_session, "view.fields", tr("Field Lines and &Equipotentials"), &Extras::fieldLines)
        ->setShortcut(tr("Ctrl+L"));
    addTicked(
        menu, "view.energy", tr("&Shares of the Energy"), [=] { return workspace->energyShown(); },
        [=](bool on) { workspace->setEnergyShown(on); });
    menu->addSeparator();
    addUnits(menu->addMenu(tr("&Units")));
    addPreference(menu->addMenu(tr("&Colours")), "theme.", themeChoices(), chosenTheme, chooseTheme);
    addPreference(menu->addMenu(tr("&Language")), "language.", languageChoices(), chosenLanguage, chooseLanguage);
}

void Menus::addUnits(QMenu* menu) const
{
    Document* document = m_document;
    auto* group = new QActionGroup(menu);
    for (const LengthUnit unit : lengthUnits) {
        const QString symbol = DisplayUnits{.length = unit}.lengthSymbol();
        addOption(
            group, "units." + symbol, symbol, unit, [=] { return document->units().length; },
            [=](LengthUnit length) {
                // Loss per inch goes with mils, and per centimetre with the others. Loss per metre stays.
                LossUnit loss = document->units().loss;
                if (loss == LossUnit::DbPerCm || loss == LossUnit::DbPerInch)
                    loss = length == LengthUnit::Mil ? LossUnit::DbPerInch : LossUnit::DbPerCm;
                document->setUnits({length, loss});
            });
    }
    menu->addSeparator();
    group = new QActionGroup(menu);
    for (const LossUnit unit : lossUnits) {
        const QString symbol = DisplayUnits{.loss = unit}.lossSymbol();
        addOption(
            group, "units." + symbol, symbol, unit, [=] { return document->units().loss; },
            [=](LossUnit loss) {
                document->setUnits({document->units().length, loss});
            });
    }
}

} // namespace lw
