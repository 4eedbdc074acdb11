#include "elements/reduced_system.h"

#include "elements/port_system.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

/// VᵀMV for each group of terms M, where V is the basis.
std::vector<Eigen::MatrixXd> projectedTerms(const ElementMatrices& matrices, int shapes,
                                            std::span<const ReducedSystem::Group> groups, const FieldBasis& basis)
{
    std::vector<std::size_t> groupOf;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const int coefficient : groups[group].coefficients) {
            groupOf.resize(std::max<std::size_t>(groupOf.size(), coefficient + 1));
            groupOf[coefficient] = group;
        }
    }
    const Eigen::Index fields = basis.cols();
    const int width = static_cast<int>((fields + laneCount - 1) / laneCount * laneCount);
    std::vector<FieldBasis> sums(groups.size(), FieldBasis::Zero(width, width));
    FieldBasis values = FieldBasis::Zero(shapes, width);
    FieldBasis products(shapes, width);
    const ElementArrays arrays = matrices.arrays();
    for (const ElementSpan& element : std::span(arrays.elements, arrays.count)) {
        const std::span<const int> unknowns(arrays.unknowns + element.firstUnknown, element.size);
        for (const ElementTerm& term : std::span(arrays.terms + element.firstTerm, element.terms)) {
            const std::size_t group = groupOf[term.coefficient];
            for (int row = 0; row < shapes; ++row) {
                if (unknowns[row] == fixedAtZero)
                    std::fill_n(&values(row, 0), fields, 0.0);
                else
                    std::copy_n(&basis(unknowns[row], 0), fields, &values(row, 0));
            }
            // The corners' shape functions add up to one.
            if (groups[group].actsOnDifference && unknowns.back() != fixedAtZero)
                values.topLeftCorner(3, fields).rowwise() -= basis.row(unknowns.back());
            frontalKernels().addProjectedTerm(arrays.values + term.values, shapes, values.data(), width,
                                              products.data(), sums[group].data());
        }
    }
    std::vector<Eigen::MatrixXd> terms;
    terms.reserve(sums.size());
    for (const FieldBasis& sum : sums)
        terms.emplace_back(sum.topLeftCorner(fields, fields).selfadjointView<Eigen::Lower>());
    return terms;
}

/// Orthonormal combinations of the fields: the first `leading` in their order, and then always the most novel.
Eigen::MatrixXd independentCombinations(const Eigen::MatrixXd& gram, Eigen::Index leading)
{
    // Below this share of its own energy, what is new in a field is mostly rounding.
    constexpr double leastNovelty = 1e-12;
    Eigen::MatrixXd remaining = gram.diagonal().cwiseMax(1e-300).cwiseSqrt().cwiseInverse().asDiagonal();
    Eigen::MatrixXd kept(gram.rows(), gram.rows());
    Eigen::Index count = 0;
    for (; count < gram.rows(); ++count) {
        const Eigen::MatrixXd weighted = gram * remaining;
        const Eigen::VectorXd novelty = remaining.cwiseProduct(weighted).colwise().sum();
        Eigen::Index next = count;
        if (count >= leading && novelty.maxCoeff(&next) < leastNovelty)
            break;
        kept.col(count) = remaining.col(next) / std::sqrt(novelty[next]);
        remaining -= kept.col(count) * (kept.col(count).transpose() * weighted).eval();
    }
    return kept.leftCols(count);
}

void copyLowerTriangle(const Eigen::MatrixXd& matrix, std::span<double> term)
{
    auto next = term.begin();
    for (Eigen::Index row = 0; row < matrix.rows(); ++row)
        next = std::ranges::copy(matrix.row(row).head(row + 1), next).out;
}

} // namespace

ReducedSystem::ReducedSystem(const ElementMatrices& matrices, int shapes, std::span<const Group> groups,
                             const FieldBasis& basis, const Eigen::MatrixXd& loads)
{
    const std::vector<Eigen::MatrixXd> terms = projectedTerms(matrices, shapes, groups, basis);
    Eigen::MatrixXd gram = Eigen::MatrixXd::Zero(basis.cols(), basis.cols());
    for (std::size_t group = 0; group < groups.size(); ++group)
        gram += groups[group].usualSize * terms[group];
    const Eigen::MatrixXd combinations = independentCombinations(gram, loads.rows());

    const Eigen::Index fields = combinations.cols();
    std::vector<int> unknowns(loads.cols() + fields);
    std::iota(unknowns.begin(), unknowns.end(), 0);
    m_matrices.addElement({0, 1, 2}, unknowns);
    Eigen::MatrixXd term = Eigen::MatrixXd::Zero(std::ssize(unknowns), std::ssize(unknowns));
    for (int group = 0; group < std::ssize(groups); ++group) {
        term.bottomRightCorner(fields, fields) = combinations.transpose() * terms[group] * combinations;
        copyLowerTriangle(term, m_matrices.addTerm(group));
    }
    term.setZero();
    term.bottomLeftCorner(fields, loads.cols()) = -(basis.topRows(loads.rows()) * combinations).transpose() * loads;
    copyLowerTriangle(term, m_matrices.addTerm(static_cast<int>(groups.size())));
    m_plan = FrontalPlan(m_matrices, static_cast<int>(loads.cols()));
}

EnergyForms ReducedSystem::energies(std::vector<ComplexLanes> coefficients, FrontalFactors& factors) const
{
    std::vector<bool> wanted(coefficients.size(), true);
    wanted.push_back(false);
    coefficients.push_back(ComplexLanes::same(1));
    factors.factor(m_matrices, m_plan, coefficients);
    std::array<Eigen::MatrixXcd, laneCount> eachLoad;
    eachLoad.fill(Eigen::MatrixXcd::Identity(m_plan.ports, m_plan.ports));
    return {m_matrices, fieldsFromPorts(factors, m_matrices.unknowns(), eachLoad), wanted, m_matrices.unknowns()};
}

} // namespace lw
