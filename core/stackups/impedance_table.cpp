#include "stackups/impedance_table.h"

#include "base/constants.h"
#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "stackups/stack.h"
#include "studies/study_support.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

void requireTableLength(double length, const std::string& field)
{
    if (length != 0 && (length < limits::smallestLength || length > limits::largestLength))
        throw InputError(field, translate("core", "This length must be from %1 to %2.")
                                    .arg(displayQuantity(limits::smallestLength, Quantity::Length))
                                    .arg(displayQuantity(limits::largestLength, Quantity::Length)));
}

void requireTableSetup(const Design& design, const ImpedanceTableSetup& setup)
{
    if (!hasStack(design))
        throw InputError("", translate("core", "An impedance table needs a stack with a metal layer."));
    const std::vector<std::string> names = metalLayerNames(design);
    for (const std::string& plane : setup.planes) {
        if (std::ranges::count(names, plane) == 0)
            throw InputError("planes", translate("core", "There is no metal layer “%1”. The metal layers are %2.")
                                           .arg(excerpt(plane))
                                           .arg(listOfNames(names)));
    }
    if (std::ranges::all_of(names, [&](const std::string& name) { return std::ranges::count(setup.planes, name) > 0; }))
        throw InputError("planes", translate("core", "Every metal layer is a plane, so none is left for signals."));
    if (setup.targets.empty() || setup.targets.size() > mostTableTargets)
        throw InputError(
            "targets",
            translate("core", "A table takes from 1 to %1 targets.").arg(static_cast<double>(mostTableTargets)));
    for (const TableTarget& target : setup.targets) {
        requireImpedance(target.ohms, target.pair ? "zdiff" : "z0");
        requireTableLength(target.spacing, "spacing");
        requireTableLength(target.groundGap, "ground_gap");
    }
    requireFrequency(setup.frequency, "at");
    const FabLimits& fab = setup.fab;
    requireTableLength(fab.smallestWidth, "min_width");
    requireTableLength(fab.smallestGap, "min_gap");
    requireTableLength(fab.grid, "grid");
    requireTableLength(fab.widthTolerance, "width_tolerance");
    for (const double fraction : {fab.heightTolerance, fab.metalTolerance, fab.permittivityTolerance}) {
        if (fraction < 0 || fraction > 0.5)
            throw InputError("", translate("core", "A tolerance of thickness or permittivity must be from 0% to 50%."));
    }
}

/// What is solved, for one row or for several that mirror each other.
struct SizingJob {
    SignalLayer signal = {};
    TableTarget target = {};
    std::optional<SizedLine> line = {};
    std::string problem = {};
};

} // namespace

ImpedanceTable impedanceTable(const Design& design, const ImpedanceTableSetup& setup, const TaskControl& control)
{
    requireTableSetup(design, setup);
    ImpedanceTable table = {.stack = bareStack(design), .setup = setup};
    validate(table.stack);

    std::vector<SizingJob> jobs;
    std::vector<std::size_t> jobOfRow;
    for (const std::size_t layer : metalLayers(design)) {
        const SignalLayer signal = SignalLayer::in(table.stack, layer, setup.planes);
        const std::string& name = signal.layers()[layer].name;
        if (std::ranges::count(setup.planes, name) > 0)
            continue;
        const SignalLayer reduced = signal.reduced();
        for (const TableTarget& target : setup.targets) {
            table.rows.push_back({.layer = name, .target = target, .planes = signal.planeNames()});
            const auto same = std::ranges::find_if(
                jobs, [&](const SizingJob& job) { return job.target == target && job.signal == reduced; });
            jobOfRow.push_back(static_cast<std::size_t>(same - jobs.begin()));
            if (same == jobs.end())
                jobs.push_back({reduced, target});
        }
    }

    SolverPool().run(jobs.size(), control, [&](Solver& solver, std::size_t index) {
        SizingJob& job = jobs[index];
        try {
            job.line = sizeLine(solver, job.signal, job.target, setup.fab, setup.frequency, control.stop);
        } catch (const SolveError& error) {
            job.problem = error.what();
        }
    });
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        table.rows[i].line = jobs[jobOfRow[i]].line;
        table.rows[i].problem = jobs[jobOfRow[i]].problem;
    }
    return table;
}

Design designOfRow(const ImpedanceTable& table, const ImpedanceRow& row)
{
    const std::vector<StackLayer>& layers = table.stack.stack;
    const auto layer =
        static_cast<std::size_t>(std::ranges::find(layers, row.layer, &StackLayer::name) - layers.begin());
    return SignalLayer::in(table.stack, layer, table.setup.planes).withLine(row.line.value().size);
}

std::optional<Design> designOfFirstRow(const Design& design, const ImpedanceTableSetup& setup)
{
    try {
        requireTableSetup(design, setup);
        const std::vector<StackLayer>& layers = design.stack;
        const auto first = std::ranges::find_if(layers, [&](const StackLayer& layer) {
            return layer.metal && std::ranges::count(setup.planes, layer.name) == 0;
        });
        const SignalLayer signal =
            SignalLayer::in(design, static_cast<std::size_t>(first - layers.begin()), setup.planes);
        Solver solver;
        return signal.withLine(findLineSize(solver, signal.reduced(), setup.targets.front(), setup.fab));
    } catch (const InputError&) {
        return std::nullopt;
    } catch (const SolveError&) {
        return std::nullopt;
    }
}

std::string targetLabel(const TableTarget& target)
{
    const std::string ohms = displayQuantity(target.ohms, Quantity::Impedance);
    if (target.groundGap > 0)
        return (target.pair ? translate("core", "%1 coplanar pair") : translate("core", "%1 coplanar")).arg(ohms);
    return (target.pair ? translate("core", "%1 pair") : translate("core", "%1 single")).arg(ohms);
}

Table impedanceColumns(const ImpedanceTable& table)
{
    constexpr double absent = std::numeric_limits<double>::quiet_NaN();
    const auto unlessZero = [&](double length) { return length > 0 ? length : absent; };
    Table result = {.columns = {"layer", "kind", "target_ohm", "width_m", "spacing_m", "ground_gap_m", "impedance_ohm",
                                "impedance_low_ohm", "impedance_high_ohm", "frequency_hz", "delay_s_per_m",
                                "alpha_db_per_m", "planes", "remark"}};
    for (const ImpedanceRow& row : table.rows) {
        const SizedLine line = row.line.value_or(
            SizedLine{{0, row.target.spacing, row.target.groundGap}, absent, absent, absent, absent, absent});
        std::string planes;
        for (const std::string& plane : row.planes)
            planes += (planes.empty() ? "" : " + ") + plane;
        std::string remark = row.problem;
        for (const std::string& caution : line.cautions)
            remark += (remark.empty() ? "" : " ") + caution;
        result.rows.push_back({row.layer, row.target.pair ? "pair" : "single", row.target.ohms,
                               unlessZero(line.size.width), unlessZero(line.size.spacing),
                               unlessZero(line.size.groundGap), line.impedance, line.lowestImpedance,
                               line.highestImpedance, table.setup.frequency, line.delay,
                               decibelsPerNeper * line.attenuation, planes, remark});
    }
    return result;
}

} // namespace lw
