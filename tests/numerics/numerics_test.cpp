#include "numerics/elliptic.h"
#include "numerics/newton.h"
#include "numerics/quadrature.h"

#include <QTest>

#include <cmath>

using namespace lw;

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
};

QTEST_APPLESS_MAIN(NumericsTest)
#include "numerics_test.moc"
