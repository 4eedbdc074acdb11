#include "conformal/series_impedance.h"
#include "formats/design_file.h"
#include "support/matrix_errors.h"
#include "validation/comparison.h"
#include "validation/sections.h"

namespace lw {
namespace {

void addLineErrors(Page& page)
{
    page.heading(3, "Lines");
    page.paragraph("Each entry is the worst over the table's frequencies. The estimate is the largest that the solver "
                   "itself reports for R, L, G or C.");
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
    page.paragraph("The tables' layers end at four times the size of the section, where ours have no end. That matters "
                   "to G in conducting silicon, whose currents spread far, and to that of a net in the air. A row with "
                   "the layers cut off has the table's own geometry.");
}

/// One row for each table that some method takes, and one column for each method.
void addMethodTable(Page& page, const std::vector<NamedMethod>& methods,
                    const std::function<QString(const ReferenceTable&, const SolveOptions&)>& cell)
{
    QStringList header{"Design"};
    for (const NamedMethod& method : methods)
        header << method.name;
    QList<QStringList> rows;
    for (const ReferenceTable& table : referenceTables({"basic", "stackup"})) {
        QStringList row{inCode(table.name)};
        for (const NamedMethod& method : methods)
            row << (refusal(readDesign(table.design), method.options.method) ? "refused" : cell(table, method.options));
        if (row.count("refused") < std::ssize(methods))
            rows << row;
    }
    page.table(header, rows);
}

TableErrors errorsWhereValid(const ReferenceTable& table, const SolveOptions& options, double from)
{
    if (options.method == Method::Perturbation)
        from = std::max(from, perturbationOnset(buildSection(readDesign(table.design))));
    return errorsAgainst(table, options, from);
}

QString resistanceCell(const ReferenceTable& table, const SolveOptions& options)
{
    return errorsWhereValid(table, options, 0).resistance.range();
}

QString inductanceCell(const ReferenceTable& table, const SolveOptions& options)
{
    constexpr double microwaves = 3e9;
    return signedPercent(errorsWhereValid(table, options, microwaves).inductance.worst()) + " / " +
           signedPercent(errorsWhereValid(table, options, 0).inductance.worst());
}

void addMapErrors(Page& page)
{
    const std::vector<NamedMethod> methods{
        {"Flat (default)", {Method::Map, Eii::Flat}}, {"Flat, scaled", {Method::Map, Eii::Flat, DcCorrection::Scaled}},
        {"Line", {Method::Map, Eii::Line}},           {"Plane-wave", {Method::Map, Eii::PlaneWave}},
        {"Numerical", {Method::Map, Eii::Numerical}}, {"Thin map, flat", {Method::ThinMap, Eii::Flat}},
        {"Perturbation", {Method::Perturbation}}};
    page.heading(3, "Conformal maps");
    page.paragraph(
        "The first five columns are the thick-metal map with each internal impedance. The DC correction is "
        "added unless it says scaled. The perturbation formula is judged only where the skin depth is under "
        "a third of the metal's thickness. Designs with a cover, layers or a pair are refused, and left out.");
    page.paragraph("Resistance, lowest to highest error:");
    addMethodTable(page, methods, resistanceCell);
    page.paragraph("Inductance, worst from 3 GHz up / worst at any frequency:");
    addMethodTable(page, methods, inductanceCell);
    page.paragraph("Capacitance / conductance, with the magnetic wall:");
    addMethodTable(page, {{"Thick map", {Method::Map}}, {"Thin map", {Method::ThinMap}}},
                   [](const ReferenceTable& table, const SolveOptions& options) -> QString {
                       const TableErrors errors = errorsAgainst(table, options);
                       return signedPercent(errors.capacitance.worst()) + " / " +
                              (errors.conductance.count > 0 ? signedPercent(errors.conductance.worst()) : "–");
                   });
}

void addRibbonErrors(Page& page)
{
    const std::vector<NamedMethod> methods{{"Line (default)", {Method::Ribbon, Eii::Line}},
                                           {"Flat", {Method::Ribbon, Eii::Flat}},
                                           {"Plane-wave", {Method::Ribbon, Eii::PlaneWave}},
                                           {"Numerical", {Method::Ribbon, Eii::Numerical}}};
    page.heading(3, "Surface ribbons");
    page.paragraph(
        "C and G come from the boundary elements, as in the default method. Resistance, lowest to highest error:");
    addMethodTable(page, methods, resistanceCell);
    page.paragraph("Inductance, worst from 3 GHz up / worst at any frequency:");
    addMethodTable(page, methods, inductanceCell);
}

} // namespace

void addTableErrors(Page& page)
{
    page.heading(2, "Against finite elements");
    page.paragraph("The tables in `tests/data/reference` come from an independent solver with adaptive second-order "
                   "finite elements. They are quasi-static, for smooth metal and constant permittivity, and hold 3 to "
                   "10 frequencies between 1 kHz and 100 GHz. Errors are in per cent.");
    addLineErrors(page);
    addMatrixErrors(page);
}

void addApproximateErrors(Page& page)
{
    page.heading(2, "Against finite elements");
    page.paragraph("Errors in per cent, against the [same tables](validation.md) as the default method.");
    addMapErrors(page);
    addRibbonErrors(page);
}

} // namespace lw
