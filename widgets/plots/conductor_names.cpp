#include "widgets/plots/conductor_names.h"

#include "model/layout.h"
#include "widgets/common/words.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

std::vector<Box> boxesInRole(const std::vector<Conductor>& conductors, Role role)
{
    std::vector<Box> boxes;
    for (const Conductor& conductor : conductors) {
        if (conductor.role == role)
            boxes.push_back(boxAround(conductor.outline));
    }
    return boxes;
}

bool areEquallyWide(const Box& one, const Box& other)
{
    constexpr double rounding = 1e-9;
    return std::abs((one.x.high - one.x.low) / (other.x.high - other.x.low) - 1) < rounding;
}

QString nameOfRole(Role role, const std::vector<Conductor>& conductors, const Design& design, const DisplayUnits& units)
{
    const std::vector<Box> own = boxesInRole(conductors, role);
    const std::vector<Box> strips = boxesInRole(conductors, Role::Strip);
    if (own.empty() || strips.empty())
        return {};
    if (role == Role::Strip)
        return own.size() <= std::max<std::size_t>(1, design.drive.size()) && !design.traces.empty()
                   ? QCoreApplication::translate("Figure", "Strip")
                   : QCoreApplication::translate("Figure", "Signals");
    if (conductors.size() == 2 && design.traces.size() == 2 && areEquallyWide(own.front(), strips.front()))
        return QCoreApplication::translate("Figure", "Return strip");
    if (role == Role::SideGround)
        return QCoreApplication::translate("Figure", "Side grounds");
    const Box& strip = strips.front();
    const auto isPlane = [&](const Box& box) {
        return !design.traces.empty() && (box.y.high <= strip.y.low || box.y.low >= strip.y.high);
    };
    if (!std::ranges::all_of(own, isPlane))
        return QCoreApplication::translate("Figure", "Ground");
    return own.size() > 1 ? QCoreApplication::translate("Figure", "Planes") : planeName(units);
}

} // namespace

QString conductorName(Role role, const Design& design, const DisplayUnits& units)
{
    return nameOfRole(role, conductorsOf(design), design, units);
}

QString radiationName()
{
    return QCoreApplication::translate("Figure", "Radiation");
}

std::vector<LossPart> lossParts(const Design& design, const DisplayUnits& units)
{
    const std::vector<Conductor> conductors = conductorsOf(design);
    return {{nameOfRole(Role::Strip, conductors, design, units), &LossShares::strip, 1},
            {nameOfRole(Role::SideGround, conductors, design, units), &LossShares::sideGrounds, 2},
            {nameOfRole(Role::BackMetal, conductors, design, units), &LossShares::backMetal, 3},
            {QCoreApplication::translate("Figure", "Dielectric"), &LossShares::dielectric, 4},
            {radiationName(), &LossShares::radiation, 5}};
}

LossBudget withShownLabels(LossBudget budget, const Design& design, const DisplayUnits& units)
{
    const auto relabel = [](std::vector<LossBudget::Part>& parts, const std::string& key, const QString& label) {
        if (const auto part = std::ranges::find(parts, key, &LossBudget::Part::key); part != parts.end())
            part->label = label.toStdString();
    };
    relabel(budget.dielectrics, "cover", coverName(units));
    const std::vector<Conductor> conductors = buildSection(design).conductors;
    // One that is reported under its own part is known by its number and its net.
    const auto back = std::ranges::find(conductors, Role::BackMetal, &Conductor::role);
    if (std::ranges::count(conductors, Role::BackMetal, &Conductor::role) == 1 && back->key != back->part)
        relabel(budget.conductors, back->key, nameOfRole(Role::BackMetal, conductors, design, units));
    return budget;
}

} // namespace lw
