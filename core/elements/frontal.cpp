#include "elements/frontal.h"

#include "field/kernels.h"

#include <algorithm>

namespace lw {
namespace {

void makeRoom(std::vector<ComplexLanes>& values, std::size_t count)
{
    if (values.size() < count) {
        // A little to spare, since the next mesh of a drag is seldom quite the same size.
        values = {};
        values.resize(count + count / 8);
    }
}

bool isShared(const ComplexLanes& value)
{
    for (int lane = 0; lane < laneCount; ++lane) {
        if (value.re[lane] != value.re[0] || value.im[lane] != 0)
            return false;
    }
    return true;
}

} // namespace

const FrontalKernels& frontalKernels()
{
#ifdef LINEWRIGHT_HAVE_AVX512
    if (instructionSet() == InstructionSet::Avx512)
        return avx512FrontalKernels();
#endif
#ifdef LINEWRIGHT_HAVE_AVX2
    if (instructionSet() == InstructionSet::Avx2)
        return avx2FrontalKernels();
#endif
    return baselineFrontalKernels();
}

void ElementMatrices::reserve(std::size_t elements, std::size_t unknowns, std::size_t terms)
{
    m_elements.reserve(elements);
    m_corners.reserve(elements);
    m_unknowns.reserve(elements * unknowns);
    m_terms.reserve(elements * terms);
    m_values.reserve(elements * terms * unknowns * (unknowns + 1) / 2);
}

void ElementMatrices::addElement(std::array<int, 3> corners, std::span<const int> unknowns)
{
    m_elements.push_back(
        {static_cast<int>(m_unknowns.size()), static_cast<int>(unknowns.size()), static_cast<int>(m_terms.size()), 0});
    m_corners.push_back(corners);
    m_unknowns.insert(m_unknowns.end(), unknowns.begin(), unknowns.end());
    for (const int unknown : unknowns)
        m_unknownCount = std::max(m_unknownCount, unknown + 1);
}

std::span<double> ElementMatrices::addTerm(int coefficient)
{
    ElementSpan& element = m_elements.back();
    ++element.terms;
    m_terms.push_back({coefficient, m_values.size()});
    m_values.resize(m_values.size() + element.size * (element.size + 1) / 2);
    return std::span(m_values).subspan(m_terms.back().values);
}

ElementArrays ElementMatrices::arrays() const
{
    return {m_elements.data(), static_cast<int>(m_elements.size()), m_unknowns.data(), m_terms.data(), m_values.data()};
}

void ElementMatrices::addProduct(std::span<const ComplexLanes> coefficients, std::span<const ComplexLanes> x,
                                 std::span<ComplexLanes> y) const
{
    frontalKernels().addProduct(arrays(), coefficients.data(), x.data(), y.data());
}

std::size_t FrontalFactors::placePanels(const ElementArrays& elements, std::span<const ComplexLanes> coefficients,
                                        bool keep)
{
    const std::vector<Front>& fronts = m_plan->fronts;
    m_panels.resize(fronts.size());
    std::size_t end = fetchAhead;
    for (std::size_t index = 0; index < fronts.size(); ++index) {
        const Front& front = fronts[index];
        // The ports' matrix is read lane by lane.
        bool shared = index + 1 < fronts.size();
        for (int k = 0; front.element >= 0 && shared && k < elements.elements[front.element].terms; ++k)
            shared = isShared(coefficients[elements.terms[elements.elements[front.element].firstTerm + k].coefficient]);
        for (int k = 0; k < front.children; ++k)
            shared = shared && m_panels[m_plan->children[front.firstChild + k]].shared;
        const std::size_t entries = static_cast<std::size_t>(front.size) * front.pivots;
        m_panels[index] = {keep ? end : fetchAhead, shared};
        end = std::max(end, m_panels[index].start + (shared ? entries / realsInLanes + 1 : entries));
    }
    return end + fetchAhead;
}

void FrontalFactors::factor(const ElementMatrices& matrices, const FrontalPlan& plan,
                            std::span<const ComplexLanes> coefficients, bool keep)
{
    m_plan = &plan;
    makeRoom(m_entries, placePanels(matrices.arrays(), coefficients, keep));
    makeRoom(m_complements, 1 + plan.complementsSize);
    makeRoom(m_scratch, rowsAtOnce * static_cast<std::size_t>(plan.largestFront));
    frontalKernels().factor(matrices.arrays(), plan.arrays(), coefficients.data(), m_panels.data(), m_entries.data(),
                            m_complements.data(), m_scratch.data());
}

const ComplexLanes& FrontalFactors::portMatrix(int row, int column) const
{
    const int later = std::max(row, column);
    return m_complements[m_plan->fronts.back().schur + later * (later + 1) / 2 + std::min(row, column)];
}

void FrontalFactors::solve(std::span<ComplexLanes> x) const
{
    const std::vector<ComplexLanes> ports(x.begin(), x.begin() + m_plan->ports);
    frontalKernels().forward(m_plan->arrays(), m_panels.data(), m_entries.data(), x.data());
    std::ranges::copy(ports, x.begin());
    frontalKernels().backward(m_plan->arrays(), m_panels.data(), m_entries.data(), x.data());
}

void FrontalFactors::extendFromPorts(std::span<ComplexLanes> x) const
{
    std::fill(x.begin() + m_plan->ports, x.end(), ComplexLanes{});
    frontalKernels().backward(m_plan->arrays(), m_panels.data(), m_entries.data(), x.data());
}

} // namespace lw
