#include "elements/energy_forms.h"

#include <algorithm>

namespace lw {
namespace {

static_assert(laneCount == 4);

struct SplitLanes {
    Eigen::Array4d re = Eigen::Array4d::Zero();
    Eigen::Array4d im = Eigen::Array4d::Zero();
};

void gatherElement(std::span<const int> unknowns, const LaneField& field, bool relative, SplitLanes* values)
{
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
        values[i] = unknowns[i] == fixedAtZero
                        ? SplitLanes{}
                        : SplitLanes{Eigen::Array4d(field[unknowns[i]].re), Eigen::Array4d(field[unknowns[i]].im)};
    }
    if (!relative)
        return;
    SplitLanes& level = values[unknowns.size() - 1];
    for (int corner = 0; corner < 3; ++corner)
        values[corner] = {values[corner].re - level.re, values[corner].im - level.im};
    level = {};
}

void multiplySymmetric(const double* lower, int size, const SplitLanes* x, SplitLanes* y)
{
    for (int i = 0; i < size; ++i, ++lower) {
        SplitLanes sum;
        for (int j = 0; j < i; ++j, ++lower) {
            sum.re += *lower * x[j].re;
            sum.im += *lower * x[j].im;
            y[j].re += *lower * x[i].re;
            y[j].im += *lower * x[i].im;
        }
        y[i] = {sum.re + *lower * x[i].re, sum.im + *lower * x[i].im};
    }
}

} // namespace

EnergyForms::EnergyForms(const ElementMatrices& matrices, std::span<const LaneField> fields,
                         const std::vector<bool>& wanted, int relativeAbove)
    : m_fields(std::ssize(fields)),
      m_sums(wanted.size(), std::vector<Eigen::Array4d>(m_fields * (m_fields + 1) / 2, Eigen::Array4d::Zero()))
{
    const ElementArrays arrays = matrices.arrays();
    std::vector<SplitLanes> values;
    std::vector<SplitLanes> product;
    for (const ElementSpan& element : std::span(arrays.elements, arrays.count)) {
        const std::ptrdiff_t size = element.size;
        for (const ElementTerm& term : std::span(arrays.terms + element.firstTerm, element.terms)) {
            if (!wanted[term.coefficient])
                continue;
            values.resize(m_fields * size);
            product.resize(size);
            Eigen::Array4d* sum = m_sums[term.coefficient].data();
            for (Eigen::Index row = 0; row < m_fields; ++row) {
                gatherElement(std::span(arrays.unknowns + element.firstUnknown, size), fields[row],
                              size > relativeAbove, &values[row * size]);
                multiplySymmetric(arrays.values + term.values, element.size, &values[row * size], product.data());
                for (Eigen::Index column = 0; column <= row; ++column, ++sum) {
                    const SplitLanes* other = &values[column * size];
                    for (int i = 0; i < size; ++i)
                        *sum += other[i].re * product[i].re + other[i].im * product[i].im;
                }
            }
        }
    }
}

Eigen::MatrixXd EnergyForms::of(std::size_t coefficient, int lane) const
{
    Eigen::MatrixXd matrix(m_fields, m_fields);
    const Eigen::Array4d* sum = m_sums[coefficient].data();
    for (Eigen::Index i = 0; i < m_fields; ++i) {
        for (Eigen::Index j = 0; j <= i; ++j, ++sum)
            matrix(i, j) = matrix(j, i) = (*sum)[lane];
    }
    return matrix;
}

} // namespace lw
