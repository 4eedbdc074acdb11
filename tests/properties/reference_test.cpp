#include "formats/design_file.h"
#include "solve/solver.h"
#include "support/matrix_errors.h"
#include "support/near.h"
#include "support/reference_table.h"

#include <QTest>

using namespace lw;

namespace {

std::vector<ReferenceTable> allTables()
{
    return referenceTables({"basic", "stackup", "further", "metals", "dielectrics"});
}

bool covers(double estimate, double value, double truth, double tablesOwnError = 0.001)
{
    const double error = value == truth ? 0 : std::abs(value / truth - 1);
    return error <= tablesOwnError || estimate >= error / 2;
}

} // namespace

/// The default method against the finite-element tables.
class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void meetsTheTableAndKnowsItsError_data()
    {
        QTest::addColumn<int>("index");
        const std::vector<ReferenceTable> tables = allTables();
        QCOMPARE(tables.size(), 32U);
        for (int index = 0; const ReferenceTable& table : tables)
            QTest::newRow(table.name.c_str()) << index++;
    }

    void meetsTheTableAndKnowsItsError()
    {
        QFETCH(int, index);
        const ReferenceTable table = allTables().at(index);
        const Result result = Solver().solveAt(readDesign(table.design), table.frequencies(),
                                               {.mode = table.mode, .estimateError = true});
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            const LinePoint& point = result.points[i];
            const ReferenceRow& row = table.rows[i];
            VERIFY_NEAR(point.resistance, row.resistance, 0.003);
            VERIFY_NEAR(point.inductance, row.inductance, 0.002);
            VERIFY_NEAR(point.conductance, row.conductance, 0.005);
            VERIFY_NEAR(point.capacitance, row.capacitance, 0.003);
            VERIFY_NEAR(result.vacuumCapacitance, row.vacuumCapacitance, 0.003);
            QVERIFY(covers(point.error->resistance, point.resistance, row.resistance));
            QVERIFY(covers(point.error->inductance, point.inductance, row.inductance));
            QVERIFY(covers(point.error->conductance, point.conductance, row.conductance));
            QVERIFY(covers(point.error->capacitance, point.capacitance, row.capacitance));
        }
    }

    void meetsEveryEntryOfTheMatrices_data()
    {
        QTest::addColumn<int>("index");
        const std::vector<MatrixTable> tables = matrixTables();
        QCOMPARE(tables.size(), 10U);
        for (int index = 0; const MatrixTable& table : tables)
            QTest::newRow(table.name.c_str()) << index++;
    }

    void meetsEveryEntryOfTheMatrices()
    {
        QFETCH(int, index);
        const MatrixTable table = matrixTables().at(index);
        const LineMatrices matrices =
            Solver().matricesAt(asTabulated(readDesign(table.design)), table.frequencies(), {.estimateError = true});
        for (const MatrixPoint& point : matrices.points) {
            MatrixErrors errors;
            errors.include(table, matrices.nets, point);
            QVERIFY2(errors.resistance < 0.005 && errors.inductance < 0.002 && errors.conductance < 0.005 &&
                         errors.capacitance < 0.003 && errors.coupling < 0.01,
                     qPrintable(QString::number(point.frequency)));
            // A table that had not settled errs by several times its last change: that of the round wires misses
            // Ohm's law by 0.17% at 10 kHz.
            const double unsettled = 5 * table.entry(point.frequency, matrices.nets[0], matrices.nets[0]).lastChange;
            QVERIFY(covers(point.error->resistance, 1 + errors.resistance, 1, std::max(0.001, unsettled)));
            QVERIFY(covers(point.error->inductance, 1 + errors.inductance, 1));
            // G in conducting silicon depends on the far border, which differs.
            QVERIFY(covers(point.error->conductance, 1 + errors.conductance, 1, 0.002));
            QVERIFY(covers(point.error->capacitance, 1 + errors.capacitance, 1));
            QVERIFY(covers(*point.couplingError, 1 + errors.coupling, 1));
        }
    }

    void aTighterToleranceIsMet()
    {
        for (const ReferenceTable& table : referenceTables({"basic"})) {
            if (!table.name.starts_with("si_vgroove"))
                continue;
            const Result result = Solver().solveAt(readDesign(table.design), table.frequencies(), {.tolerance = 0.002});
            QVERIFY(result.worstError()->largest() <= 0.002);
            for (std::size_t i = 0; i < table.rows.size(); ++i) {
                VERIFY_NEAR(result.points[i].resistance, table.rows[i].resistance, 0.002);
                VERIFY_NEAR(result.points[i].inductance, table.rows[i].inductance, 0.002);
            }
        }
    }
};

QTEST_APPLESS_MAIN(ReferenceTest)
#include "reference_test.moc"
