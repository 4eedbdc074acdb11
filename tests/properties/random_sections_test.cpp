#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "model/section.h"
#include "model/wide_metal.h"
#include "network/modes.h"
#include "properties/mirrored_sections.h"
#include "properties/seeded_tests.h"
#include "solve/solver.h"
#include "support/near.h"

#include <QTest>

#include <array>

using namespace lw;

namespace {

constexpr std::array frequencies{0.0, 1e6, 1e8, 1e9, 2e10};
constexpr SolveOptions wholeSection{.symmetry = false};

LineMatrices solved(Design design, const SolveOptions& options = {})
{
    design.frequencies = {frequencies[1], frequencies.back(), 5};
    return Solver(false).matricesAt(design, frequencies, options);
}

double largestOnDiagonal(const RealMatrix& matrix)
{
    double largest = 0;
    for (std::size_t i = 0; i < matrix.size; ++i)
        largest = std::max(largest, matrix(i, i));
    return largest;
}

/// Whether it is symmetric, and no vector makes its quadratic form negative: every pivot is then positive.
bool isPassive(RealMatrix matrix)
{
    const double rounding = 1e-9 * largestOnDiagonal(matrix) + 1e-30;
    for (std::size_t k = 0; k < matrix.size; ++k) {
        matrix(k, k) += rounding;
        if (!(matrix(k, k) > 0))
            return false;
        for (std::size_t i = k + 1; i < matrix.size; ++i) {
            if (!(std::abs(matrix(i, k) - matrix(k, i)) <= rounding))
                return false;
            for (std::size_t j = k + 1; j < matrix.size; ++j)
                matrix(i, j) -= matrix(i, k) * matrix(k, j) / matrix(k, k);
        }
    }
    return true;
}

/// Of all the metal on a net, in parallel. Zero with a superconductor among it.
double dcResistance(const Section& section, int net)
{
    double conductance = 0;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.net != net)
            continue;
        if (conductor.metal.penetrationDepth > 0)
            return 0;
        double within = area(conductor.outline);
        conductance += conductor.metal.conductivity * within;
        for (std::size_t i = 0; i < conductor.platedOutlines.size(); ++i) {
            conductance += conductor.metal.plating[i].conductivity * (area(conductor.platedOutlines[i]) - within);
            within = area(conductor.platedOutlines[i]);
        }
    }
    return 1 / conductance;
}

void verifyLaws(const Design& design, const LineMatrices& line)
{
    for (const MatrixPoint& point : line.points) {
        const QByteArray where = QByteArray::number(point.frequency) + " Hz";
        QVERIFY2(isPassive(point.resistance), where.data());
        QVERIFY2(isPassive(point.inductance), where.data());
        QVERIFY2(isPassive(point.conductance), where.data());
        QVERIFY2(isPassive(point.capacitance), where.data());
        for (const Eigenmode& mode : point.frequency > 0 ? modesOf(point) : std::vector<Eigenmode>())
            QVERIFY2(mode.effectivePermittivity > 0.999 && mode.attenuation() > -1e-9, where.data());
    }

    const Section section = buildSection(design);
    const RealMatrix& direct = line.points.front().resistance;
    for (std::size_t i = 0; i < direct.size; ++i) {
        for (std::size_t j = 0; j < direct.size; ++j) {
            const double own = i == j ? dcResistance(section, static_cast<int>(i)) : 0;
            const double expected = own + dcResistance(section, groundIndex);
            QVERIFY2(std::abs(direct(i, j) - expected) <= 1e-5 * direct(i, i) + 1e-9,
                     qPrintable(QString("R at DC is %1, not %2").arg(direct(i, j)).arg(expected)));
        }
    }
}

/// Entry by entry, relative to the diagonal, within the solver's stated accuracy. `place` has each net's row in
/// `found`.
void verifySame(const LineMatrices& found, const LineMatrices& expected, const std::vector<std::size_t>& place)
{
    struct Kind {
        char name;
        RealMatrix MatrixPoint::*matrix;
        double tolerance;
    };
    for (std::size_t k = 0; k < expected.points.size(); ++k) {
        for (const auto& [name, matrix, tolerance] :
             {Kind{'R', &MatrixPoint::resistance, 0.01}, Kind{'L', &MatrixPoint::inductance, 0.005},
              Kind{'G', &MatrixPoint::conductance, 0.015}, Kind{'C', &MatrixPoint::capacitance, 0.005}}) {
            // C is judged against the whole admittance. Where conduction swamps it, it depends on how far an unbounded
            // conducting layer is followed.
            const double leakage = name == 'C' ? largestOnDiagonal(expected.points[k].conductance) : 0;
            const double swamping = leakage > 0 ? leakage / (2 * pi * frequencies.at(k)) : 0;
            const RealMatrix& want = expected.points[k].*matrix;
            for (std::size_t i = 0; i < want.size; ++i) {
                for (std::size_t j = 0; j < want.size; ++j) {
                    const double got = (found.points[k].*matrix)(place[i], place[j]);
                    const double scale =
                        std::hypot(std::max(want(i, i), want(j, j)), swamping) + 1e-6 * largestOnDiagonal(want);
                    QVERIFY2(std::abs(got - want(i, j)) <= tolerance * scale + 1e-20,
                             qPrintable(QString::asprintf("%c(%zu, %zu) at %g Hz is %g, not %g", name, i, j,
                                                          frequencies.at(k), got, want(i, j))));
                }
            }
        }
    }
}

void verifySameByName(const LineMatrices& found, const LineMatrices& expected)
{
    QVERIFY(std::ranges::is_permutation(found.nets, expected.nets));
    std::vector<std::size_t> place;
    place.reserve(expected.nets.size());
    for (const std::string& net : expected.nets)
        place.push_back(std::ranges::find(found.nets, net) - found.nets.begin());
    verifySame(found, expected, place);
}

Design mirrorImage(Design design)
{
    for (Trace& trace : design.traces)
        trace.x = -trace.x;
    for (Shape& shape : design.shapes) {
        shape.x = -shape.x;
        for (Point& corner : shape.points)
            corner = mirrored(corner);
    }
    return design;
}

void checkFreeSection(Trial& trial)
{
    trial.design = trial.random.freeSection();
    QVERIFY(parseDesign(formatDesign(trial.design)) == trial.design);
    const LineMatrices original = solved(trial.design);
    verifyLaws(trial.design, original);
    verifySameByName(solved(mirrorImage(trial.design)), original);
    Design reordered = trial.design;
    std::ranges::reverse(reordered.traces);
    verifySameByName(solved(reordered), original);
}

void checkSurfacedLine(Trial& trial)
{
    trial.design = trial.random.etched(trial.random.surfaced(trial.type));
    QVERIFY(parseDesign(formatDesign(trial.design)) == trial.design);
    const LineMatrices line = solved(trial.design);
    verifyLaws(trial.design, line);
    verifySameByName(solved(withoutPreset(trial.design), wholeSection), line);
}

/// The line goes to the filaments and boundary elements, and its whole section to the finite elements.
void checkPlainLine(Trial& trial)
{
    const LineDesign line = trial.random.stackUp(trial.type);
    trial.design = trial.round % 2 == 1 ? trial.random.etched(line) : line;
    verifySameByName(solved(withoutPreset(trial.design), wholeSection), solved(trial.design));
    for (const Method method : methods())
        QCOMPARE(refusal(withoutPreset(trial.design), method).value_or(""), refusal(trial.design, method).value_or(""));
}

void checkPlatingOfTheBaseMetal(Trial& trial)
{
    // The lower of two plates is a plane, and so stays bare.
    const LineType& type = trial.type.hasTwinBelow() ? lineTypeNamed("microstrip") : trial.type;
    LineDesign plated = trial.random.plain(type);
    plated.returnMetal.reset();
    LineDesign larger = plated;
    Line& line = larger.line;
    double room = std::min(line.thickness, line.gap > 0 ? line.gap : line.width);
    room = type.hasTopPlane() ? std::min(room, line.heightAbove) : room;
    const double plating = std::max(1e-9, room / 5);
    plated.metal.plating = {{.thickness = plating, .conductivity = plated.metal.conductivity}};
    trial.design = plated;
    line.width += 2 * plating;
    line.thickness += plating;
    line.gap -= type.takes(&Line::gap) ? 2 * plating : 0;
    line.groundWidth += type.hasSideGrounds() ? 2 * plating : 0;
    line.heightAbove -= type.hasTopPlane() ? plating : 0;
    verifySameByName(solved(plated), solved(larger, {.finiteElements = true}));
}

void checkWideMetal(Trial& trial)
{
    const auto ohms = [](const Design& design) { return Solver(false).losslessImpedance(design, std::nullopt); };
    LineDesign line = trial.random.stackUp(trial.type);
    line.line.backWidth = line.line.groundWidth = 0;
    line = trial.random.etched(line);
    trial.design = line;
    const Line inUse = lineInUse(line);
    line.line.backWidth = 2 * inUse.backWidth;
    line.line.groundWidth = 2 * inUse.groundWidth;
    VERIFY_NEAR(ohms(line), ohms(trial.design), 1e-3);

    trial.design = trial.random.freeSection();
    trial.design.drive = {"a"};
    Design doubled = trial.design;
    const Interval span = widePlaneSpan(doubled);
    if (Trace& last = doubled.traces.back(); last.width == 0) {
        last.x = (span.low + span.high) / 2;
        last.width = 2 * (span.high - span.low);
        VERIFY_NEAR(ohms(doubled), ohms(trial.design), 1e-3);
    }
}

void checkMirroredSection(Trial& trial)
{
    const MirroredSection section(trial.random);
    trial.design = section.design();
    QCOMPARE(mirrorOf(centredSection(trial.design)), section.mirror());
    const LineMatrices half = solved(trial.design);
    verifyLaws(trial.design, half);
    verifySameByName(half, solved(trial.design, wholeSection));

    const PairMode mode = trial.random.chance(0.5) ? PairMode::Odd : PairMode::Even;
    const auto ohms = [&](bool symmetry) {
        return Solver(false).losslessImpedance(trial.design, std::nullopt, {.mode = mode, .symmetry = symmetry});
    };
    VERIFY_NEAR(ohms(true), ohms(false), 0.005);
}

void checkNearlyMirroredSection(Trial& trial)
{
    trial.design = MirroredSection(trial.random).spoiled();
    QCOMPARE(mirrorOf(centredSection(trial.design)), Mirror::None);
    verifySameByName(solved(trial.design), solved(trial.design, wholeSection));
}

} // namespace

/// Laws that hold for any free section, and for lines of real metal.
class RandomSectionsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addSeedRows(1); }

    void aFreeSectionIsPassiveAndTheSameMirroredOrReordered() { attempt(checkFreeSection); }

    void aLineOfRealMetalIsPassiveAndAgreesWithItsSection() { attempt(checkSurfacedLine); }

    void aPlainLineAgreesWithItsSection() { attempt(checkPlainLine); }

    void doublingWideMetalHardlyMovesTheImpedance() { attempt(checkWideMetal); }

    void platingOfTheBaseMetalIsALargerTrace() { attempt(checkPlatingOfTheBaseMetal); }

    void halfOfAMirroredSectionAgreesWithTheWhole() { attempt(checkMirroredSection); }

    void aSectionThatJustMissesItsImageIsSolvedWhole() { attempt(checkNearlyMirroredSection); }
};

QTEST_APPLESS_MAIN(RandomSectionsTest)
#include "random_sections_test.moc"
