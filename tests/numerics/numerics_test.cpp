#include "base/constants.h"
#include "base/error.h"
#include "numerics/dense_matrices.h"
#include "numerics/disjoint_sets.h"
#include "numerics/elliptic.h"
#include "numerics/newton.h"
#include "numerics/nonnegative_least_squares.h"
#include "numerics/quadrature.h"
#include "numerics/response_surface.h"
#include "numerics/root_search.h"
#include "support/near.h"

#include <QTest>

#include <cmath>

using namespace lw;

namespace {

template <typename Entry>
auto matrixOf(int rows, int columns, const Entry& entry)
{
    Eigen::MatrixX<decltype(entry(0, 0))> matrix(rows, columns);
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column)
            matrix(row, column) = entry(row, column);
    }
    return matrix;
}

/// Powers 0 to `columns` - 1 of the numbers 0 to `rows` - 1.
Eigen::MatrixXd vandermonde(int rows, int columns)
{
    return matrixOf(rows, columns, [](int x, int power) { return std::pow(x, power); });
}

} // namespace

class NumericsTest : public QObject {
    Q_OBJECT

private slots:
    void ellipticIntegralHasItsClosedForms()
    {
        QCOMPARE(ellipticK(0), std::numbers::pi / 2);
        QCOMPARE(ellipticK(std::sqrt(0.5)), std::pow(std::tgamma(0.25), 2) / (4 * std::sqrt(std::numbers::pi)));
    }

    void gaussJacobiIsExactForPolynomials()
    {
        for (const double exponent : {-0.9, -0.5, 0.0, 0.3, 1.0}) {
            for (const int order : {2, 5, 13, 32}) {
                const QuadratureRule rule = gaussJacobi(static_cast<std::size_t>(order), exponent);
                for (int degree = 0; degree < 2 * order; ++degree) {
                    double sum = 0;
                    for (std::size_t i = 0; i < rule.order; ++i)
                        sum += rule.weights[i] * std::pow(rule.nodes[i], degree);
                    QVERIFY(std::abs(sum * (degree + exponent + 1) - 1) < 1e-11);
                }
            }
        }
    }

    void gaussJacobiRefusesADivergentIntegral() { QVERIFY_THROWS_EXCEPTION(std::invalid_argument, gaussJacobi(5, -1)); }

    void dampingTamesAnOvershoot()
    {
        // Plain Newton steps diverge on the arctangent from beyond 1.39.
        const auto arctangent = [](std::span<const double> x) {
            return Linearisation{{std::atan(x[0] - 1)}, {1 / (1 + std::pow(x[0] - 1, 2))}};
        };
        const std::vector<double> root = solveByNewton(arctangent, {12}, 1e-12, 50).value_or(std::vector{0.0});
        QVERIFY(std::abs(root[0] - 1) < 1e-11);
    }

    void newtonTakesMoreEquationsThanUnknowns()
    {
        const auto circleAndLines = [](std::span<const double> x) {
            return Linearisation{{x[0] * x[0] + x[1] * x[1] - 25, x[1] - x[0] - 1, x[0] * x[1] - 12},
                                 {2 * x[0], 2 * x[1], -1, 1, x[1], x[0]}};
        };
        const std::vector<double> root =
            solveByNewton(circleAndLines, {1, 1}, 1e-12, 50).value_or(std::vector{0.0, 0.0});
        QVERIFY(std::hypot(root[0] - 3, root[1] - 4) < 1e-11);
    }

    void newtonGivesNothingWithoutARoot()
    {
        const auto parabola = [](std::span<const double> x) { return Linearisation{{x[0] * x[0] + 1}, {2 * x[0]}}; };
        QVERIFY(!solveByNewton(parabola, {3}, 1e-12, 1000));
    }

    void symmetricEigenPairsAreThoseOfAString()
    {
        // min(i, j) is the inverse of a second difference that is fixed at one end, whose modes are sines.
        constexpr int size = 9;
        for (const double scale : {1e-20, 1.0, 1e20}) {
            const auto lower = matrixOf(size, size, [&](int i, int j) { return i >= j ? scale * (j + 1) : NAN; });
            const EigenPairs<double> pairs = symmetricEigenPairs(lower);
            for (int k = 0; k < size; ++k) {
                const double phase = (2 * (size - k) - 1) * pi / (2 * size + 1);
                VERIFY_NEAR(pairs.values[k], scale / (2 - 2 * std::cos(phase)), 1e-12);
                const double sign = std::copysign(2 / std::sqrt(2 * size + 1.0), pairs.vectors(0, k));
                for (int i = 0; i < size; ++i)
                    QVERIFY(std::abs(pairs.vectors(i, k) - sign * std::sin((i + 1) * phase)) < 1e-12);
            }
        }
        QCOMPARE(symmetricEigenPairs(Eigen::MatrixXd::Zero(1, 1)).values[0], 0.0);
    }

    void weightedEigenPairsAreThoseOfLinearElements()
    {
        constexpr int size = 6;
        const auto banded = [](double diagonal, double beside) {
            return matrixOf(size, size, [&](int i, int j) {
                return i == j ? diagonal : std::abs(i - j) == 1 ? beside : 0;
            });
        };
        const EigenPairs<double> pairs = weightedEigenPairs(banded(2, -1), banded(4, 1));
        const Eigen::MatrixXd norms = realProduct(pairs.vectors.transpose(), realProduct(banded(4, 1), pairs.vectors));
        for (int k = 0; k < size; ++k) {
            const double cosine = std::cos((k + 1) * pi / (size + 1));
            VERIFY_NEAR(pairs.values[k], (1 - cosine) / (2 + cosine), 1e-12);
            VERIFY_NEAR(norms(k, k), 1, 1e-12);
        }
    }

    void aCompanionMatrixHasItsPolynomialsRoots()
    {
        // Of z⁵ = 32j, where each vector is the powers of its root.
        constexpr int size = 5;
        const EigenPairs<Complex> pairs = complexEigenPairs(matrixOf(
            size, size, [](int i, int j) { return j == i + 1 ? Complex(1) : Complex(0, i == j + size - 1 ? 32 : 0); }));
        Complex sum = 0;
        for (int k = 0; k < size; ++k) {
            sum += pairs.values[k];
            QVERIFY(std::abs(std::pow(pairs.values[k], size) - Complex(0, 32)) < 1e-11);
            VERIFY_NEAR(std::norm(pairs.vectors(0, k)), 1.0 / (1 + 4 + 16 + 64 + 256), 1e-12);
            for (int i = 1; i < size; ++i)
                QVERIFY(std::abs(pairs.vectors(i, k) - pairs.values[k] * pairs.vectors(i - 1, k)) < 1e-12);
        }
        QVERIFY(std::abs(sum) < 1e-12);
    }

    void equalEigenvaluesKeepTheirVectorsApart()
    {
        const Eigen::MatrixXcd unit = matrixOf(3, 3, [](int i, int j) { return Complex(i == j ? 1 : 0); });
        QVERIFY(complexEigenPairs(unit).vectors == unit);
    }

    void theInverseOfAFourierMatrixIsItsConjugate()
    {
        // Of an even size, whose elimination has to pivot.
        constexpr int size = 8;
        const auto wave = [](int i, int j) { return std::polar(1.0, 2 * pi * (3 * i % size) * j / size); };
        const Eigen::MatrixXcd inverse = complexInverse(matrixOf(size, size, wave));
        for (int i = 0; i < size; ++i) {
            for (int j = 0; j < size; ++j)
                QVERIFY(std::abs(inverse(i, j) - std::conj(wave(j, i)) / 8.0) < 1e-14);
        }
        const Eigen::MatrixXcd exchange = matrixOf(2, 2, [](int i, int j) { return Complex(i == j ? 0 : 1); });
        QVERIFY(complexInverse(exchange) == exchange);
        QVERIFY(!std::isfinite(std::abs(complexInverse(matrixOf(2, 2, [](int, int) { return Complex(1); }))(0, 0))));
    }

    void leastSquaresGivesTheRegressionLine()
    {
        // Through x² at 0 to 4 it is 4x - 2. A column that repeats another gets nothing.
        const auto columns = matrixOf(5, 3, [](int x, int column) { return column < 2 ? 1.0 : x; });
        const Eigen::VectorXd line = leastSquares(columns, vandermonde(5, 3).col(2));
        VERIFY_NEAR(line[0], -2, 1e-13);
        QCOMPARE(line[1], 0.0);
        VERIFY_NEAR(line[2], 4, 1e-13);
    }

    void nonNegativeLeastSquaresHoldsAnInterceptAtZero()
    {
        // The same line then has the slope Σx³/Σx².
        const Eigen::VectorXd squares = vandermonde(5, 3).col(2);
        const Eigen::VectorXd line = nonNegativeLeastSquares(vandermonde(5, 2), squares);
        QVERIFY(line[0] == 0);
        VERIFY_NEAR(line[1], 100.0 / 30, 1e-13);
    }

    void nonNegativeLeastSquaresMeetsTheConditionsOfAMinimum()
    {
        // Karush, Kuhn and Tucker's: no slope along a column in use, and none downhill along any other.
        const auto decays = matrixOf(40, 12, [](int t, int k) { return std::exp(-t * std::pow(1.7, -k)); });
        const Eigen::VectorXd target = matrixOf(40, 1, [](int t, int) { return 1 / (1.0 + t) + 0.02 * std::sin(t); });
        const Eigen::VectorXd amounts = nonNegativeLeastSquares(decays, target);
        const Eigen::MatrixXd slopes = realProduct(decays.transpose(), realProduct(decays, amounts) - target);
        for (int k = 0; k < amounts.size(); ++k)
            QVERIFY(amounts[k] > 0 ? std::abs(slopes(k)) < 1e-9 : amounts[k] == 0 && slopes(k) > -1e-9);
    }

    void aResponseSurfaceRecoversAQuadratic()
    {
        const auto quadratic = [](double x, double y) { return 3 - x + 2 * y + x * y - 0.5 * y * y; };
        ResponseSurface::Rows inputs;
        ResponseSurface::Rows outputs;
        for (int k = 0; k < 15; ++k) {
            const std::vector<double>& at = inputs.emplace_back(std::vector{std::sin(k), std::cos(2.3 * k)});
            outputs.push_back({quadratic(at[0], at[1])});
        }
        const ResponseSurface surface(inputs, outputs);
        VERIFY_NEAR(surface.at(std::array{2.0, -3.0})[0], quadratic(2, -3), 1e-11);
        QVERIFY(surface.error(0) < 1e-12);
    }

    void aResponseSurfaceKnowsItsErrorOnACubic()
    {
        // The parabola through three of these points misses x³ at the fourth by the product of their distances.
        const ResponseSurface surface({{-3}, {-1}, {1}, {3}}, {{-27}, {-1}, {1}, {27}});
        VERIFY_NEAR(surface.error(0), std::sqrt((48 * 48 + 16 * 16) / 2.0), 1e-11);
        QCOMPARE(surface.mean(0), 0.0);
        VERIFY_NEAR(surface.deviation(0), std::sqrt(365.0), 1e-13);
        // By the orthogonal polynomials 1, x and x² - 5, whose squares add up to 4, 20 and 64.
        VERIFY_NEAR(surface.errorFactorAt(std::array{5.0}), std::sqrt(1 + 1 / 4.0 + 25 / 20.0 + 400 / 64.0), 1e-12);
    }

    void aRootSearchFindsTheNearestZero()
    {
        const auto sine = [](double x) { return std::sin(x); };
        VERIFY_NEAR(RootSearch(sine, {-10, 10}, 2.5).follow().value().x, pi, 1e-5);
        VERIFY_NEAR(RootSearch(sine, {-10, 10}, 5).nearest().value().x, 2 * pi, 1e-5);
        // These two lie within one stride.
        const auto dip = [](double x) { return (x - 2) * (x - 2.2); };
        VERIFY_NEAR(RootSearch(dip, {-10, 10}, 0).nearest().value().x, 2, 1e-4);
    }

    void aRootSearchWithoutAZeroGivesTheExtreme()
    {
        std::vector<double> asked;
        const auto parabola = [&](double x) {
            if (x < -1)
                throw SolveError("no solution");
            asked.push_back(x);
            return 1 + (x - 2) * (x - 2);
        };
        RootSearch search(parabola, {-5, 5}, 0);
        QVERIFY(!search.nearest());
        VERIFY_NEAR(search.extreme(-1).y, 1, 1e-4);
        QCOMPARE(search.explored().high, 5.0);
        QCOMPARE(search.evaluations(), std::ssize(asked));
    }

    void disjointSetsJoinOnlyWhatIsApart()
    {
        DisjointSets residues(12);
        for (int k = 0; k < 12; ++k)
            QCOMPARE(residues.join(k, (k + 3) % 12), k < 9);
        for (int k = 0; k < 12; ++k)
            QCOMPARE(residues.find(k) == residues.find(1), k % 3 == 1);
    }
};

QTEST_APPLESS_MAIN(NumericsTest)
#include "numerics_test.moc"
