#include "base/constants.h"
#include "field/kernels.h"

#include <QTest>

#include <vector>

using namespace lw;

namespace {

/// On both sides of the sizes of the panels, the tiles and the blocks.
constexpr std::array<Index, 8> sizes{1, 3, 8, 13, 21, 50, 131, 300};

/// The lower triangle of `scale` min(i, j), counted from one. Its factor is all √`scale`.
std::vector<double> minima(Index n, double scale)
{
    std::vector<double> matrix(n * n, NAN);
    for (Index j = 0; j < n; ++j)
        std::fill(&matrix[j * n + j], &matrix[j * n] + n, scale * static_cast<double>(j + 1));
    return matrix;
}

} // namespace

class KernelsTest : public QObject {
    Q_OBJECT

private slots:
    void aFactorOfOnesTakesDifferences()
    {
        for (const Kernels* set : {&baselineKernels(), &kernels()}) {
            for (const Index n : sizes) {
                std::vector<double> factor = minima(n, 1);
                QVERIFY(set->factor(n, factor.data()));
                std::vector<double> right(n * n);
                for (Index k = 0; k < n * n; ++k) {
                    QVERIFY(k % n >= k / n ? factor[k] == 1 : std::isnan(factor[k]));
                    right[k] = static_cast<double>(k * k % 17);
                }
                for (const Index columns : {Index{1}, n}) {
                    std::vector<double> solved = right;
                    set->solveLower(n, factor.data(), columns, solved.data());
                    for (Index k = 0; k < n * columns; ++k)
                        QVERIFY(solved[k] == right[k] - (k % n > 0 ? right[k - 1] : 0));
                }
                std::vector<double> solved = right;
                set->solveUpper(n, factor.data(), solved.data());
                for (Index k = 0; k < n; ++k)
                    QVERIFY(solved[k] == right[k] - (k + 1 < n ? right[k + 1] : 0));
            }
        }
    }

    void innerProductsOfStepsCountTheirOverlap()
    {
        for (const Kernels* set : {&baselineKernels(), &kernels()}) {
            for (const Index n : sizes) {
                std::vector<double> steps(n * n);
                for (Index j = 0; j < n; ++j)
                    std::fill_n(&steps[j * n], j + 1, 1);
                for (const Index columns : {n / 2, n}) {
                    std::vector<double> products(n * columns, NAN);
                    set->innerProducts(n, n, steps.data(), columns, steps.data(), products.data());
                    for (Index k = 0; k < n * columns; ++k)
                        QVERIFY(products[k] == static_cast<double>(1 + std::min(k % n, k / n)));
                }
            }
        }
    }

    void aComplexSolutionMeetsItsEquations()
    {
        for (const Kernels* set : {&baselineKernels(), &kernels()}) {
            for (const Index n : sizes) {
                std::vector<double> re = minima(n, 1);
                std::vector<double> im = minima(n, -0.1);
                for (Index k = 0; k < n; ++k)
                    im[k * n + k] -= 2;
                std::vector<Complex> x(2 * n, {1, 2});
                QVERIFY(set->solveComplexSymmetric(n, re.data(), im.data(), 2, x.data()));
                for (Index i = 0; i < n; ++i) {
                    Complex sum = Complex(0, -2) * x[n + i];
                    for (Index j = 0; j < n; ++j)
                        sum += Complex(1, -0.1) * static_cast<double>(1 + std::min(i, j)) * x[n + j];
                    QVERIFY(std::abs(sum - Complex(1, 2)) < 1e-10);
                }
            }
        }
    }

    void aClosedBoundaryMeetsGaussLaw()
    {
        // The double layer of a uniform density is half a turn on the boundary. This is half of a polygon, and its
        // image.
        constexpr Index n = 37;
        std::vector<Segment> segments;
        const auto corner = [](Index k) {
            return std::polar(0.1, pi * (std::pow(static_cast<double>(k) / n, 2) - 0.5));
        };
        for (Index k = 0; k < n; ++k)
            segments.push_back({corner(k).real(), corner(k).imag(), corner(k + 1).real(), corner(k + 1).imag()});
        for (const Kernels* set : {&baselineKernels(), &kernels()}) {
            std::vector<SegmentPair> pairs(n * n);
            set->segmentIntegrals(n, segments.data(), 1, pairs.data());
            for (Index target = 0; target < n; ++target) {
                double sum = 0;
                for (Index source = 0; source < n; ++source)
                    sum += pairs[source * n + target].fromStart + pairs[source * n + target].fromEnd;
                QVERIFY(std::abs(std::abs(sum) - 0.5) < 1e-7);
            }
        }
    }
};

QTEST_APPLESS_MAIN(KernelsTest)
#include "kernels_test.moc"
