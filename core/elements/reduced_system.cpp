#include "elements/reduced_system.h"

#include "elements/port_system.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace lw {
namespace {

/// Below this share of its own energy, what is new in a field is mostly rounding.
constexpr double leastNovelty = 1e-12;

/// One of the real numbers of a row of lanes, in the order in which they lie.
double realAt(const ComplexLanes* row, Eigen::Index index)
{
    const ComplexLanes& lanes = row[index / realsInLanes];
    return (index % realsInLanes < laneCount ? lanes.re : lanes.im)[index % laneCount];
}

/// Sums VᵀMV over some terms M, where V is the basis.
class ProjectedTerms {
public:
    ProjectedTerms(int ports, int fields)
        : m_fields(fields), m_ofFields(Eigen::MatrixXd::Zero(realsInLanes * fields, realsInLanes * fields)),
          m_mixed(ports * fields), m_ofLevels(ports)
    {
    }

    /// `values` has a row for each shape function, from which the level of `port` has been taken if there is one.
    void add(const double* lower, int shapes, const ComplexLanes* values, int port, ComplexLanes* products)
    {
        frontalKernels().addProjectedTerm(lower, shapes, values, m_fields, products, m_ofFields.data());
        if (port == fixedAtZero)
            return;
        // The corners' shape functions add up to one, so that a level by itself is -1 in each of them.
        for (int corner = 0; corner < 3; ++corner) {
            for (int field = 0; field < m_fields; ++field)
                m_mixed[port * m_fields + field] -= products[corner * m_fields + field];
            for (int other = 0; other <= corner; ++other)
                m_ofLevels[port] += (other < corner ? 2 : 1) * *lower++;
        }
    }

    [[nodiscard]] Eigen::MatrixXd matrix() const
    {
        const Eigen::Index ports = std::ssize(m_ofLevels);
        Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(ports + m_ofFields.rows(), ports + m_ofFields.rows());
        for (Eigen::Index port = 0; port < ports; ++port)
            sum(port, port) = m_ofLevels[port];
        for (Eigen::Index i = 0; i < m_ofFields.rows(); ++i) {
            for (Eigen::Index port = 0; port < ports; ++port)
                sum(ports + i, port) = sum(port, ports + i) = realAt(&m_mixed[port * m_fields], i);
            for (Eigen::Index j = 0; j <= i; ++j)
                sum(ports + i, ports + j) = sum(ports + j, ports + i) = m_ofFields(j, i);
        }
        return sum;
    }

private:
    int m_fields;
    Eigen::MatrixXd m_ofFields;
    std::vector<ComplexLanes> m_mixed;
    std::vector<double> m_ofLevels;
};

/// One matrix for each group.
std::vector<Eigen::MatrixXd> projectedGroups(const ElementMatrices& matrices, int shapes,
                                             std::span<const ReducedSystem::Group> groups,
                                             std::span<const LaneField> fields, int ports)
{
    std::vector<std::size_t> groupOf;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const int coefficient : groups[group].coefficients) {
            groupOf.resize(std::max<std::size_t>(groupOf.size(), coefficient + 1));
            groupOf[coefficient] = group;
        }
    }
    const int count = static_cast<int>(fields.size());
    std::vector<ProjectedTerms> sums(groups.size(), ProjectedTerms(ports, count));
    std::vector<ComplexLanes> values(shapes * count);
    std::vector<ComplexLanes> products(values.size());
    const ElementArrays arrays = matrices.arrays();
    for (const ElementSpan& element : std::span(arrays.elements, arrays.count)) {
        const std::span<const int> unknowns(arrays.unknowns + element.firstUnknown, element.size);
        for (const ElementTerm& term : std::span(arrays.terms + element.firstTerm, element.terms)) {
            const std::size_t group = groupOf[term.coefficient];
            const int port = groups[group].actsOnDifference ? unknowns.back() : fixedAtZero;
            for (int field = 0; field < count; ++field) {
                for (int row = 0; row < shapes; ++row)
                    values[row * count + field] =
                        unknowns[row] == fixedAtZero ? ComplexLanes{} : fields[field][unknowns[row]];
                for (int corner = 0; corner < 3 && port != fixedAtZero; ++corner)
                    values[corner * count + field] -= fields[field][port];
            }
            sums[group].add(arrays.values + term.values, shapes, values.data(), port, products.data());
        }
    }
    std::vector<Eigen::MatrixXd> terms(sums.size());
    std::ranges::transform(sums, terms.begin(), &ProjectedTerms::matrix);
    return terms;
}

/// Orthonormal combinations of the fields, by Gram-Schmidt with pivoting: the first `leading` in their order, and then
/// always the most novel.
Eigen::MatrixXd independentCombinations(const Eigen::MatrixXd& gram, Eigen::Index leading)
{
    const Eigen::Index size = gram.rows();
    Eigen::MatrixXd remaining = Eigen::MatrixXd::Zero(size, size);
    for (Eigen::Index k = 0; k < size; ++k)
        remaining(k, k) = 1 / std::sqrt(std::max(gram(k, k), std::numeric_limits<double>::min()));
    Eigen::MatrixXd weighted = realProduct(gram, remaining);
    const auto noveltyOf = [&](Eigen::Index k) { return remaining.col(k).dot(weighted.col(k)); };
    Eigen::MatrixXd kept(size, size);
    Eigen::Index count = 0;
    for (; count < size; ++count) {
        Eigen::Index next = count;
        double novelty = noveltyOf(next);
        for (Eigen::Index k = 0; k < size && count >= leading; ++k) {
            if (const double other = noveltyOf(k); other > novelty) {
                next = k;
                novelty = other;
            }
        }
        if (count >= leading && novelty < leastNovelty)
            break;
        Eigen::MatrixXd direction = remaining.col(next) / std::sqrt(novelty);
        Eigen::MatrixXd applied = realProduct(gram, direction);
        for (Eigen::Index k = 0; k < size; ++k) {
            const double overlap = direction.col(0).dot(weighted.col(k));
            remaining.col(k) -= overlap * direction.col(0);
            weighted.col(k) -= overlap * applied.col(0);
        }
        std::copy_n(direction.data(), size, &kept(0, count));
    }
    return kept.leftCols(count);
}

/// Writes a matrix into a term, from a row and a column on, as far as the diagonal.
void placeInTerm(const Eigen::MatrixXd& matrix, Eigen::Index top, Eigen::Index left, std::span<double> term)
{
    for (Eigen::Index row = top; row < top + matrix.rows(); ++row) {
        for (Eigen::Index column = left; column <= row && column < left + matrix.cols(); ++column)
            term[row * (row + 1) / 2 + column] = matrix(row - top, column - left);
    }
}

} // namespace

ReducedSystem::ReducedSystem(const ElementMatrices& matrices, int shapes, std::span<const Group> groups,
                             std::span<const LaneField> fields, const Eigen::MatrixXd& loads)
{
    const int ports = static_cast<int>(loads.rows());
    const std::vector<Eigen::MatrixXd> terms = projectedGroups(matrices, shapes, groups, fields, ports);
    Eigen::MatrixXd gram = Eigen::MatrixXd::Zero(terms.front().rows(), terms.front().cols());
    for (std::size_t group = 0; group < groups.size(); ++group)
        gram += groups[group].usualSize * terms[group];
    const Eigen::MatrixXd combinations = independentCombinations(gram, ports);
    const Eigen::MatrixXd transposed = combinations.transpose();

    std::vector<int> unknowns(loads.cols() + combinations.cols());
    std::iota(unknowns.begin(), unknowns.end(), 0);
    m_matrices.addElement({0, 1, 2}, unknowns);
    for (int group = 0; group < std::ssize(groups); ++group)
        placeInTerm(realProduct(realProduct(transposed, terms[group]), combinations), loads.cols(), loads.cols(),
                    m_matrices.addTerm(group));

    // Minus each field of the basis, at each port.
    Eigen::MatrixXd atPorts = Eigen::MatrixXd::Zero(gram.rows(), ports);
    for (int port = 0; port < ports; ++port) {
        atPorts(port, port) = -1;
        for (Eigen::Index k = 0; k < gram.rows() - ports; ++k)
            atPorts(ports + k, port) = -realAt(&fields[k / realsInLanes][port], k % realsInLanes);
    }
    placeInTerm(realProduct(realProduct(transposed, atPorts), loads), loads.cols(), 0,
                m_matrices.addTerm(static_cast<int>(groups.size())));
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
