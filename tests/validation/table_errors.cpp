#include "conformal/series_impedance.h"
#include "formats/design_file.h"
#include "support/matrix_errors.h"
#include "support/solved_sections.h"
#include "validation/comparison.h"
#include "validation/sections.h"

namespace lw {
namespace {

void addLineErrors(Page& page)
{
    page.heading(3, "Lines");
    QList<QStringList> rows;
    for (const ReferenceTable& table : referenceTables({"basic", "stackup", "further", "metals", "dielectrics"})) {
        const TableErrors errors = errorsAgainst(table, {.estimateError = true});
        QStringList row{inCode(table.name)};
        for (const ErrorSpan& span : {errors.resistance, errors.inductance, errors.conductance, errors.capacitance})
            row << (span.count > 0 ? signedPercent(span.worst(), 2) : "–");
        rows << (row << "±" + rounded(100 * errors.result.worstError().value().largest(), 2));
    }
    page.table({"Design", "R", "L", "G", "C", "Estimate"}, rows);
}

QStringList matrixRow(const QString& name, const MatrixTable& table, const Design& design)
{
    const LineMatrices matrices = Solver().matricesAt(design, table.frequencies(), {.estimateError = true});
    MatrixErrors errors;
    double estimate = 0;
    for (const MatrixPoint& point : matrices.points) {
        errors.include(table, matrices.nets, point);
        estimate = std::max(estimate, point.error.value().largest());
    }
    QStringList row{name, QString::number(matrices.nets.size())};
    for (const double error :
         {errors.resistance, errors.inductance, errors.conductance, errors.capacitance, errors.coupling})
        row << (error > 0 ? rounded(100 * error, 2) : "–");
    return row << "±" + rounded(100 * estimate, 2);
}

void addMatrixErrors(Page& page)
{
    page.heading(3, "Free sections");
    page.paragraph(
        "The worst entry of each matrix, over the diagonal. Couplings are the L and C entries above 1% of the "
        "diagonal, each over itself. `slotted_plane` and `plated_air_bridge` played no part in choosing the "
        "meshes.");
    QList<QStringList> rows;
    for (const MatrixTable& table : matrixTables()) {
        const Design design = readDesign(table.design);
        rows << matrixRow(inCode(table.name), table, design);
        const QStringList cut = matrixRow("The same, with its layers cut off", table, asTabulated(design));
        constexpr int conductanceColumn = 4;
        if (std::abs(cut[conductanceColumn].toDouble() - rows.back()[conductanceColumn].toDouble()) > 0.2)
            rows << cut;
    }
    page.table({"Design", "Nets", "R", "L", "G", "C", "Couplings", "Estimate"}, rows);
    page.paragraph(
        "The tables' layers end at four times the section's size, where ours run on. That matters to G in conducting "
        "silicon, and to that of a net in the air. A row with the layers cut off has the table's own geometry.");
}

TableErrors errorsWhereValid(const ReferenceTable& table, const SolveOptions& options, double from)
{
    if (options.method == Method::Perturbation)
        from = std::max(from, perturbationOnset(solvedSection(readDesign(table.design))));
    return errorsAgainst(table, options, from);
}

/// The errors of one method over several tables.
struct MethodErrors {
    ErrorSpan resistance = {};
    ErrorSpan microwaveInductance = {};
    ErrorSpan inductance = {};
    ErrorSpan capacitance = {};
    ErrorSpan conductance = {};
};

void widen(ErrorSpan& span, const ErrorSpan& other)
{
    if (other.count == 0)
        return;
    span.add(1 + other.low, 1);
    span.add(1 + other.high, 1);
}

/// Over the twin conductors' tables, or over all the others that the method takes.
MethodErrors errorsOfMethod(const SolveOptions& options, bool twins)
{
    constexpr double microwaves = 3e9;
    MethodErrors all;
    for (const ReferenceTable& table : referenceTables({"basic", "stackup"})) {
        if (table.name.starts_with("twin_") != twins || refusal(readDesign(table.design), options.method))
            continue;
        const TableErrors errors = errorsWhereValid(table, options, 0);
        widen(all.resistance, errors.resistance);
        widen(all.microwaveInductance, errorsWhereValid(table, options, microwaves).inductance);
        widen(all.inductance, errors.inductance);
        widen(all.capacitance, errors.capacitance);
        widen(all.conductance, errors.conductance);
    }
    return all;
}

void addSeriesErrors(Page& page)
{
    const std::vector<NamedMethod> methods{{"Map, flat (default)", {Method::Map, Eii::Flat}},
                                           {"Map, flat, scaled", {Method::Map, Eii::Flat, DcCorrection::Scaled}},
                                           {"Map, line", {Method::Map, Eii::Line}},
                                           {"Map, plane-wave", {Method::Map, Eii::PlaneWave}},
                                           {"Map, numerical", {Method::Map, Eii::Numerical}},
                                           {"Thin map, flat", {Method::ThinMap, Eii::Flat}},
                                           {"Perturbation", {Method::Perturbation}},
                                           {"Ribbons, line (default)", {Method::Ribbon, Eii::Line}},
                                           {"Ribbons, flat", {Method::Ribbon, Eii::Flat}},
                                           {"Ribbons, plane-wave", {Method::Ribbon, Eii::PlaneWave}},
                                           {"Ribbons, numerical", {Method::Ribbon, Eii::Numerical}}};
    QList<QStringList> rows;
    for (const NamedMethod& method : methods) {
        QStringList row{method.name};
        for (const bool twins : {false, true}) {
            const MethodErrors errors = errorsOfMethod(method.options, twins);
            row << errors.resistance.range() << signedPercent(errors.microwaveInductance.worst())
                << signedPercent(errors.inductance.worst());
        }
        rows << row;
    }
    page.table({"Method", "R", "L from 3 GHz", "L", "Twins: R", "L from 3 GHz", "L"}, rows);
}

void addMagneticWallErrors(Page& page)
{
    const std::vector<NamedMethod> methods{{"Map", {Method::Map}}, {"Thin map", {Method::ThinMap}}};
    QList<QStringList> rows;
    for (const NamedMethod& method : methods) {
        const MethodErrors errors = errorsOfMethod(method.options, false);
        rows << QStringList{method.name, signedPercent(errors.capacitance.worst()),
                            signedPercent(errors.conductance.worst()),
                            signedPercent(errorsOfMethod(method.options, true).capacitance.worst())};
    }
    page.paragraph("The ribbons' C and G are the default method's. The maps' magnetic wall gives at worst:");
    page.table({"Method", "C", "G", "Twins: C"}, rows);
}

} // namespace

void addTableErrors(Page& page)
{
    page.heading(2, "Against finite elements");
    page.paragraph("The tables in `tests/data/reference` come from the independent, adaptive solvers in `tests/fem`. "
                   "They are for smooth metal and constant permittivity, and the quasi-static ones hold 3 to 10 "
                   "frequencies between 1 kHz and 100 GHz. Each error is the worst over a table, in per cent. The "
                   "estimate is the largest that Linewright reports for R, L, G or C.");
    addLineErrors(page);
    addMatrixErrors(page);
}

void addApproximateErrors(Page& page)
{
    page.heading(2, "Approximate methods");
    page.paragraph("The [maps and ribbons](methods.md#approximate-methods) against the `basic` and `stackup` tables "
                   "that each takes, in per cent: the range in R, and the worst in L. The twin plates and strips stand "
                   "apart. The perturbation formula is judged only where the skin depth is under a third of the "
                   "metal's thickness. `./dev bench` prints each design's errors.");
    addSeriesErrors(page);
    addMagneticWallErrors(page);
}

} // namespace lw
