#include "elements/energy_forms.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

void gatherElement(std::span<const int> unknowns, const LaneField& field, bool relative, ComplexLanes* values)
{
    for (std::size_t i = 0; i < unknowns.size(); ++i)
        values[i] = unknowns[i] == fixedAtZero ? ComplexLanes{} : field[unknowns[i]];
    if (!relative)
        return;
    const ComplexLanes level = std::exchange(values[unknowns.size() - 1], {});
    for (int corner = 0; corner < 3; ++corner)
        values[corner] -= level;
}

/// Adds Re(xᴴ y) in each lane.
void addOverlap(std::array<double, laneCount>& sums, const ComplexLanes* x, const ComplexLanes* y, int size)
{
    std::array<double, laneCount> local = sums;
    for (int i = 0; i < size; ++i) {
        for (int lane = 0; lane < laneCount; ++lane)
            local[lane] += x[i].re[lane] * y[i].re[lane] + x[i].im[lane] * y[i].im[lane];
    }
    sums = local;
}

} // namespace

EnergyForms::EnergyForms(const ElementMatrices& matrices, std::span<const LaneField> fields,
                         const std::vector<bool>& wanted, int relativeAbove)
    : m_fields(std::ssize(fields)), m_pairs(m_fields * (m_fields + 1) / 2), m_sums(wanted.size() * m_pairs)
{
    const ElementArrays arrays = matrices.arrays();
    std::vector<ComplexLanes> values;
    for (const ElementSpan& element : std::span(arrays.elements, arrays.count)) {
        const int size = element.size;
        for (const ElementTerm& term : std::span(arrays.terms + element.firstTerm, element.terms)) {
            if (!wanted[term.coefficient])
                continue;
            values.resize(std::max<std::size_t>(values.size(), (m_fields + 1) * size));
            ComplexLanes* const product = values.data() + m_fields * size;
            std::size_t pair = term.coefficient * m_pairs;
            for (Eigen::Index row = 0; row < m_fields; ++row) {
                ComplexLanes* const own = values.data() + row * size;
                gatherElement(std::span(arrays.unknowns + element.firstUnknown, size), fields[row],
                              size > relativeAbove, own);
                frontalKernels().multiplyTerm(arrays.values + term.values, size, own, 1, product);
                for (Eigen::Index column = 0; column <= row; ++column)
                    addOverlap(m_sums[pair++], values.data() + column * size, product, size);
            }
        }
    }
}

Eigen::MatrixXd EnergyForms::of(std::size_t coefficient, int lane) const
{
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(m_fields, m_fields);
    addTo(matrix, 1, coefficient, lane);
    return matrix;
}

void EnergyForms::addTo(Eigen::MatrixXd& sum, double weight, std::size_t coefficient, int lane) const
{
    std::size_t pair = coefficient * m_pairs;
    for (Eigen::Index i = 0; i < m_fields; ++i) {
        for (Eigen::Index j = 0; j <= i; ++j)
            sum(j, i) = sum(i, j) += weight * m_sums[pair++][lane];
    }
}

} // namespace lw
