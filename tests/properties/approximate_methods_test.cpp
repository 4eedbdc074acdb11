#include "formats/design_file.h"
#include "solve/solver.h"
#include "support/near.h"
#include "support/reference_table.h"

#include <QTest>

#include <algorithm>

using namespace lw;

namespace {

constexpr double microwaves = 3e9;

std::vector<ReferenceTable> siliconTables()
{
    std::vector<ReferenceTable> tables = referenceTables({"basic"});
    std::erase_if(tables, [](const ReferenceTable& table) { return !table.name.starts_with("si_"); });
    return tables;
}

Result solved(const ReferenceTable& table, SolveOptions options)
{
    options.mode = table.mode;
    return Solver().solveAt(readDesign(table.design), table.frequencies(), options);
}

} // namespace

/// The maps and the ribbons against the finite-element tables.
class ApproximateMethodsTest : public QObject {
    Q_OBJECT

private slots:
    void theMapMeetsTheSiliconTables()
    {
        QCOMPARE(siliconTables().size(), 5U);
        for (const ReferenceTable& table : siliconTables()) {
            const Result result = solved(table, {Method::Map});
            VERIFY_NEAR(result.points.front().resistance, table.rows.front().resistance, 1e-3);
            for (std::size_t i = 0; i < table.rows.size(); ++i) {
                VERIFY_NEAR(result.points[i].resistance, table.rows[i].resistance, 0.2);
                VERIFY_NEAR(result.points[i].capacitance, table.rows[i].capacitance, 0.025);
                if (table.rows[i].frequency >= microwaves)
                    VERIFY_NEAR(result.points[i].inductance, table.rows[i].inductance, 0.03);
            }
        }
    }

    void theMapsOfTwinConductorsHaveTheExactCapacitance()
    {
        for (const ReferenceTable& table : referenceTables({"basic"})) {
            if (table.name.starts_with("twin_"))
                VERIFY_NEAR(solved(table, {Method::Map}).vacuumCapacitance, table.rows[0].vacuumCapacitance, 2e-4);
        }
    }

    void theRibbonsMeetTheSiliconTablesAndTheStackUps()
    {
        std::vector<ReferenceTable> tables = siliconTables();
        std::ranges::copy(referenceTables({"stackup"}), std::back_inserter(tables));
        for (const ReferenceTable& table : tables) {
            const Result result = solved(table, {Method::Ribbon});
            for (std::size_t i = 0; i < table.rows.size(); ++i) {
                VERIFY_NEAR(result.points[i].resistance, table.rows[i].resistance, 0.1);
                VERIFY_NEAR(result.points[i].inductance, table.rows[i].inductance, 0.03);
            }
        }
    }

    void everyInternalImpedanceSolvesEveryBasicDesign()
    {
        for (const ReferenceTable& table : referenceTables({"basic"})) {
            const Design design = readDesign(table.design);
            Solver solver;
            const double direct = solver.solveAt(design, std::array{0.0}).points[0].resistance;
            std::vector<double> frequencies = table.frequencies();
            frequencies.push_back(0);
            for (const Method method : {Method::Map, Method::ThinMap, Method::Ribbon}) {
                for (const Eii eii : eiiModels())
                    VERIFY_NEAR(solver.solveAt(design, frequencies, {method, eii}).points.back().resistance, direct,
                                1e-8);
            }
        }
    }

    void theThinMapAndThePerturbationWarnOfTheirLimits()
    {
        const Design design = readDesign(siliconTables().front().design);
        const auto warns = [&](Method method, double frequency, const char* words) {
            return std::ranges::any_of(
                Solver().solveAt(design, std::array{frequency}, {method}).cautions,
                [&](const Caution& caution) { return caution.reason.find(words) != std::string::npos; });
        };
        QVERIFY(warns(Method::Perturbation, 1e9, "three skin depths"));
        QVERIFY(!warns(Method::Perturbation, 1e11, "three skin depths"));
        QVERIFY(warns(Method::ThinMap, 1e12, "knife edges"));
        QVERIFY(!warns(Method::ThinMap, 1e11, "knife edges"));
    }
};

QTEST_APPLESS_MAIN(ApproximateMethodsTest)
#include "approximate_methods_test.moc"
