#include "elements/electric_model.h"

#include "base/error.h"
#include "elements/unknown_numbering.h"
#include "model/materials.h"
#include "numerics/dense_matrices.h"
#include "numerics/disjoint_sets.h"

#include <algorithm>
#include <limits>
#include <map>

namespace lw {
namespace {

// Each fill has two coefficients: its permittivity across the layers, which is all that most need, and along them.
int acrossOf(std::size_t fill)
{
    return 2 * static_cast<int>(fill);
}

int alongOf(std::size_t fill)
{
    return acrossOf(fill) + 1;
}

MeshRequest forElectricField(MeshRequest request)
{
    request.electric = true;
    return request;
}

std::size_t packedIndex(std::size_t i, std::size_t j)
{
    const std::size_t row = std::max(i, j);
    return row * (row + 1) / 2 + std::min(i, j);
}

/// Completes the rows of a term that belong to levels. Each is the sum of those of the corners that have that level.
void addLevelRows(std::span<double> term, std::span<const int> unknowns, std::size_t shapes,
                  const std::array<int, 3>& levels)
{
    for (std::size_t row = shapes; row < unknowns.size(); ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            for (std::size_t corner = 0; corner < 3; ++corner) {
                if (levels[corner] == unknowns[row])
                    term[packedIndex(row, column)] += term[packedIndex(corner, column)];
            }
        }
    }
}

} // namespace

ElectricModel::ElectricModel(const Section& section, Resolution resolution, const std::stop_token& stop)
    : m_section(section), m_shapes(ShapeFunctions::ofOrder(resolution.order)),
      m_grid(meshSection(section, forElectricField(std::move(resolution.mesh)), stop)),
      m_levels(m_grid.mesh.points.size(), fixedAtZero)
{
    assemble();
    throwIfStopped(stop);
    m_plan = FrontalPlan(m_matrices, static_cast<int>(section.nets.size()));
}

void ElectricModel::assignLevels(std::vector<bool>& pinned, int& unknowns)
{
    const Mesh& mesh = m_grid.mesh;
    DisjointSets islands(mesh.points.size());
    std::vector<bool> conducts(mesh.points.size());
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        const MeshFill& fill = m_grid.fillOf(triangle);
        for (const int corner : triangle.corners) {
            if (fill.isMetal()) {
                const int net = m_section.conductors[fill.conductor].net;
                m_levels[corner] = net == groundIndex ? fixedAtZero : net;
                pinned[corner] = true;
            } else if (fill.region >= 0 && m_section.regions[fill.region].material.conductivity > 0) {
                conducts[corner] = true;
                islands.join(corner, triangle.corners[0]);
            }
        }
    }
    // An island takes the level of some metal that it touches. Failing that, one of its points stands for it.
    std::map<int, int> levels;
    for (int point = 0; point < std::ssize(mesh.points); ++point) {
        if (conducts[point] && pinned[point])
            levels.try_emplace(islands.find(point), m_levels[point]);
    }
    for (int point = 0; point < std::ssize(mesh.points); ++point) {
        if (!conducts[point] || pinned[point])
            continue;
        const auto [level, isNew] = levels.try_emplace(islands.find(point), unknowns);
        unknowns += isNew ? 1 : 0;
        pinned[point] = isNew;
        m_levels[point] = level->second;
    }
}

void ElectricModel::assemble()
{
    const Mesh& mesh = m_grid.mesh;
    std::vector<int> fixedEdges;
    std::vector<bool> pinned(mesh.points.size());
    for (int edge = 0; m_section.symmetry == Symmetry::Odd && edge < std::ssize(mesh.edges); ++edge) {
        if (m_grid.isOnLeftBorder(edge)) {
            fixedEdges.push_back(edge);
            pinned[mesh.edges[edge][0]] = pinned[mesh.edges[edge][1]] = true;
        }
    }
    int first = static_cast<int>(m_section.nets.size());
    assignLevels(pinned, first);

    UnknownNumbering numbering(mesh, m_shapes, first);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        if (m_grid.fillOf(triangle).isMetal())
            fixedEdges.insert(fixedEdges.end(), triangle.edges.begin(), triangle.edges.end());
    }
    for (const int edge : fixedEdges)
        numbering.fixEdge(edge);
    for (int point = 0; point < std::ssize(pinned); ++point) {
        if (pinned[point])
            numbering.fixPoint(point);
    }
    m_matrices.reserve(mesh.triangles.size(), m_shapes.count() + 1, 1);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        if (!m_grid.fillOf(triangle).isMetal())
            addTriangle(triangle, numbering.of(triangle));
    }
}

void ElectricModel::addTriangle(const Mesh::Triangle& triangle, std::vector<int> unknowns)
{
    const std::size_t shapes = unknowns.size();
    std::array<int, 3> levels{};
    std::ranges::transform(triangle.corners, levels.begin(), [&](int corner) { return m_levels[corner]; });
    // A level that all three corners share has no field.
    if (levels[0] != levels[1] || levels[0] != levels[2]) {
        for (const int level : levels) {
            if (level != fixedAtZero && std::ranges::count(unknowns, level) == 0)
                unknowns.push_back(level);
        }
    }
    m_matrices.addElement(triangle.corners, unknowns);
    const TriangleGeometry geometry(m_grid.mesh, triangle);
    const auto addTerm = [&](int coefficient, double alongX, double alongY) {
        const std::span<double> term = m_matrices.addTerm(coefficient);
        m_shapes.stiffness(geometry, alongX, alongY, term.first(packedIndex(shapes, 0)));
        addLevelRows(term, unknowns, shapes, levels);
    };
    const int region = m_grid.fillOf(triangle).region;
    const bool isotropic = region < 0 || m_section.regions[region].material.permittivityInPlane == 0;
    addTerm(acrossOf(triangle.fill), isotropic ? 1 : 0, 1);
    if (!isotropic)
        addTerm(alongOf(triangle.fill), 1, 0);
}

std::vector<ComplexLanes> ElectricModel::coefficientsAt(std::span<const double> frequencies) const
{
    std::vector<ComplexLanes> coefficients(2 * m_grid.fills.size(), ComplexLanes::same(1));
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
        const int region = m_grid.fills[fill].region;
        for (int lane = 0; region >= 0 && lane < std::ssize(frequencies); ++lane) {
            if (frequencies[lane] == inVacuum)
                continue;
            const Dielectric& material = m_section.regions[region].material;
            coefficients[acrossOf(fill)].set(lane, permittivityAt(material, frequencies[lane]));
            coefficients[alongOf(fill)].set(lane, inPlanePermittivityAt(material, frequencies[lane]));
        }
    }
    return coefficients;
}

std::vector<NetSample> ElectricModel::solve(std::span<const double> frequencies, FrontalFactors& factors) const
{
    factors.factor(m_matrices, m_plan, coefficientsAt(frequencies), false);
    std::vector<NetSample> samples;
    for (int lane = 0; lane < std::ssize(frequencies); ++lane) {
        NetSample& sample = samples.emplace_back();
        sample.storage.resize(m_plan.ports, m_plan.ports);
        sample.loss.resize(m_plan.ports, m_plan.ports);
        for (int column = 0; column < m_plan.ports; ++column) {
            for (int row = 0; row < m_plan.ports; ++row) {
                const Complex capacitance = epsilon0 * m_section.copies * factors.portMatrix(row, column).at(lane);
                sample.storage(row, column) = capacitance.real();
                sample.loss(row, column) = -2 * pi * frequencies[lane] * capacitance.imag();
            }
            sample.loss(column, column) = std::max(sample.loss(column, column), 0.0);
        }
    }
    return samples;
}

LaneField ElectricModel::field(double frequency, const Eigen::VectorXd& drive) const
{
    FrontalFactors factors;
    factors.factor(m_matrices, m_plan, coefficientsAt({&frequency, 1}));
    Eigen::MatrixXcd voltages = complexSolve(portMatrixOf(factors, m_plan.ports, 0), drive.cast<Complex>());
    const Eigen::Index first = std::max_element(drive.data(), drive.data() + drive.size()) - drive.data();
    voltages /= Complex(voltages(first, 0));
    return fieldsFromPorts(factors, m_matrices.unknowns(), {voltages, voltages, voltages, voltages}).front();
}

std::vector<Complex> ElectricModel::energies(double frequency, const Eigen::VectorXd& drive) const
{
    const std::vector<ComplexLanes> coefficients = coefficientsAt({&frequency, 1});
    const LaneField values = field(frequency, drive);
    const EnergyForms forms(m_matrices, {&values, 1}, std::vector(coefficients.size(), true),
                            std::numeric_limits<int>::max());
    std::vector<Complex> parts(m_section.regions.size() + 1);
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        const int region = m_grid.fills[k / 2].region;
        (region < 0 ? parts.back() : parts[region]) += coefficients[k].at(0) * forms.ofFirst(k, 0);
    }
    return parts;
}

MeshField ElectricModel::potential(double frequency, const Eigen::VectorXd& drive) const
{
    const LaneField values = field(frequency, drive);
    const auto valueOf = [&](int unknown) { return unknown == fixedAtZero ? 0 : values[unknown].at(0); };
    const ElementArrays arrays = m_matrices.arrays();
    const ElementSpan* element = arrays.elements;
    MeshField result{&m_grid, &m_shapes};
    for (const Mesh::Triangle& triangle : m_grid.mesh.triangles) {
        std::vector<Complex>& amplitudes = result.amplitudes.emplace_back();
        if (m_grid.fillOf(triangle).isMetal())
            continue;
        for (int k = 0; k < m_shapes.count(); ++k) {
            amplitudes.push_back(valueOf(arrays.unknowns[element->firstUnknown + k]) +
                                 (k < 3 ? valueOf(m_levels[triangle.corners[k]]) : 0));
        }
        ++element;
    }
    return result;
}

} // namespace lw
