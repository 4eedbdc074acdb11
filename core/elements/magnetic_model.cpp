#include "elements/magnetic_model.h"

#include "base/error.h"
#include "elements/metal_faces.h"
#include "elements/unknown_numbering.h"
#include "model/materials.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

/// Surface currents are weighed at a skin depth of at most this part of the thickness, so that the faces stay apart.
constexpr double deepestWeighing = 0.25;
/// A loss under this part of the conduction term keeps fewer than five digits.
constexpr double leastTrustedLoss = 1e-11;

// Each fill has three coefficients: 1/μ, and jωμ0σ near the foot and near the other faces.
constexpr int coefficientsPerFill = 3;
constexpr std::array metalFaces{MetalFace::Foot, MetalFace::Top};

int reluctivityOf(std::size_t fill)
{
    return coefficientsPerFill * static_cast<int>(fill);
}

int conductionOf(std::size_t fill, MetalFace face)
{
    return reluctivityOf(fill) + (face == MetalFace::Foot ? 1 : 2);
}

MeshRequest forCurrentsUpTo(MeshRequest request, double topFrequency)
{
    request.topFrequency = topFrequency;
    return request;
}

/// In the odd mode the ground stays at zero. Otherwise it is the last port, and carries the return.
Eigen::MatrixXd portCurrentsOf(const Section& section)
{
    const Eigen::Index nets = std::ssize(section.nets);
    Eigen::MatrixXd currents = Eigen::MatrixXd::Zero(nets + (section.symmetry == Symmetry::Odd ? 0 : 1), nets);
    for (Eigen::Index net = 0; net < nets; ++net) {
        currents(net, net) = 1.0 / section.copies;
        if (currents.rows() > nets)
            currents(nets, net) = -1.0 / section.copies;
    }
    return currents;
}

/// The skin depth at which a conductor's surface currents are weighed for its roughness. It is well inside the metal.
double weighingDepth(const Conductor& conductor, double topFrequency)
{
    const Metal& metal = conductor.metal;
    return std::min(deepestWeighing * conductor.thickness,
                    std::max({leastSkinDepth(metal, topFrequency), metal.roughness, metal.noduleRadius}));
}

/// The loss is what remains of the conduction term of a whole net. Where that is too little, rounding would spoil it.
bool losesDigits(const Eigen::MatrixXcd& levels, const Eigen::MatrixXd& loss, const Eigen::VectorXd& conduction)
{
    for (Eigen::Index net = 0; net < levels.cols(); ++net) {
        double gross = 0;
        for (Eigen::Index port = 0; port < levels.rows(); ++port)
            gross += std::norm(levels(port, net)) * conduction[port];
        if (loss(net, net) < leastTrustedLoss * gross)
            return true;
    }
    return false;
}

} // namespace

std::vector<Magnetism> resonancesOf(const Section& section)
{
    std::vector<Magnetism> resonant;
    const auto add = [&](const Magnetism& magnetism) {
        if (magnetism.resonance > 0 && std::ranges::count(resonant, magnetism) == 0)
            resonant.push_back(magnetism);
    };
    for (const Conductor& conductor : section.conductors) {
        add(conductor.metal.magnetism);
        for (const Plating& coat : conductor.metal.plating)
            add(coat.magnetism);
    }
    return resonant;
}

MagneticModel::MagneticModel(const Section& section, Resolution resolution, double topFrequency,
                             FrontalFactors& factors, const std::stop_token& stop)
    : m_section(section), m_shapes(ShapeFunctions::ofOrder(resolution.order)),
      m_grid(meshSection(section, forCurrentsUpTo(std::move(resolution.mesh), topFrequency), stop)),
      m_portCurrents(portCurrentsOf(section))
{
    listMaterials();
    assemble();
    throwIfStopped(stop);
    m_plan = FrontalPlan(m_matrices, static_cast<int>(m_portCurrents.rows()));
    weighRoughFaces(topFrequency, factors);
}

void MagneticModel::addConduction(const Mesh::Triangle& triangle, const TriangleGeometry& geometry)
{
    const Conductor& conductor = m_section.conductors[m_grid.fillOf(triangle).conductor];
    const auto [face, ofOtherFace] = divideBetweenFaces(conductor, m_section.symmetry, geometry);
    const auto overArea = [&](double mean) { return geometry.area * mean; };
    const std::span<double> term = m_matrices.addTerm(conductionOf(triangle.fill, face));
    const auto next = std::ranges::transform(m_shapes.meanProducts(), term.begin(), overArea).out;
    *std::ranges::transform(m_shapes.means(), next, [&](double mean) { return -overArea(mean); }).out = geometry.area;
    if (ofOtherFace.empty())
        return;
    const std::vector<double> part = m_shapes.productsOver(ofOtherFace);
    for (std::size_t k = 0; k < part.size(); ++k)
        term[k] -= overArea(part[k]);
    const MetalFace other = face == MetalFace::Foot ? MetalFace::Top : MetalFace::Foot;
    std::ranges::transform(part, m_matrices.addTerm(conductionOf(triangle.fill, other)).begin(), overArea);
}

void MagneticModel::assemble()
{
    const Mesh& mesh = m_grid.mesh;
    const int nets = static_cast<int>(m_section.nets.size());
    UnknownNumbering numbering(mesh, m_shapes, static_cast<int>(m_portCurrents.rows()));
    for (int edge = 0; edge < std::ssize(mesh.edges); ++edge) {
        if (m_grid.isOnFarBorder(edge) || (m_section.symmetry == Symmetry::Odd && m_grid.isOnLeftBorder(edge)))
            numbering.fixEdge(edge);
    }
    const int groundPort = m_section.symmetry == Symmetry::Odd ? fixedAtZero : nets;
    const std::size_t entries = m_shapes.meanProducts().size();
    m_matrices.reserve(mesh.triangles.size(), m_shapes.count() + 1, 2);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        const TriangleGeometry geometry(mesh, triangle);
        const MeshFill& fill = m_grid.fillOf(triangle);
        std::vector<int> unknowns = numbering.of(triangle);
        if (fill.isMetal()) {
            const int net = m_section.conductors[fill.conductor].net;
            unknowns.push_back(net == groundIndex ? groundPort : net);
        }
        m_matrices.addElement(triangle.corners, unknowns);
        m_shapes.stiffness(geometry, 1, 1, m_matrices.addTerm(reluctivityOf(triangle.fill)).first(entries));
        if (fill.isMetal())
            addConduction(triangle, geometry);
    }
}

Complex MagneticModel::Material::coefficientAt(double frequency) const
{
    return conducts ? Complex(0, 2 * pi * frequency * mu0) * conductivityAt(metal, frequency)
                    : 1.0 / permeabilityAt(metal, frequency);
}

ComplexLanes MagneticModel::Material::coefficientsAt(std::span<const double> frequencies) const
{
    ComplexLanes values;
    for (int lane = 0; lane < laneCount; ++lane)
        values.set(lane, coefficientAt(frequencies[std::min<std::size_t>(lane, frequencies.size() - 1)]));
    return values;
}

void MagneticModel::listMaterials()
{
    m_materials.emplace_back();
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
        const int conductor = m_grid.fills[fill].conductor;
        const Metal metal = conductor >= 0 ? metalOf(m_section, m_grid.fills[fill]) : Metal{};
        if (metal.magnetism == Magnetism{})
            m_materials.front().coefficients.push_back(reluctivityOf(fill));
        else
            m_materials.push_back({metal, conductor, false, {reluctivityOf(fill)}});
        if (conductor >= 0)
            m_materials.push_back(
                {metal, conductor, true, {conductionOf(fill, MetalFace::Foot), conductionOf(fill, MetalFace::Top)}});
    }
}

MagneticModel::Coefficients MagneticModel::coefficientsAt(std::span<const double> frequencies) const
{
    Coefficients coefficients(coefficientsPerFill * m_grid.fills.size(), ComplexLanes::same(1));
    for (const Material& material : m_materials) {
        const ComplexLanes values = material.coefficientsAt(frequencies);
        for (const int coefficient : material.coefficients)
            coefficients[coefficient] = values;
    }
    return coefficients;
}

std::array<Eigen::MatrixXcd, laneCount> MagneticModel::levels(const FrontalFactors& factors) const
{
    std::array<Eigen::MatrixXcd, laneCount> result;
    for (int lane = 0; lane < laneCount; ++lane)
        result[lane] = complexSolve(portMatrixOf(factors, m_plan.ports, lane), m_portCurrents.cast<Complex>());
    return result;
}

std::vector<LaneField> MagneticModel::fields(const FrontalFactors& factors, const Eigen::MatrixXd& drives) const
{
    std::array<Eigen::MatrixXcd, laneCount> values = levels(factors);
    for (Eigen::MatrixXcd& lane : values)
        lane = complexProduct(lane, drives.cast<Complex>());
    return fieldsFromPorts(factors, unknowns(), values);
}

EnergyForms MagneticModel::metalForms(const FrontalFactors& factors, const Eigen::MatrixXd& drives) const
{
    std::vector<bool> wanted(coefficientsPerFill * m_grid.fills.size(), true);
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill)
        wanted[reluctivityOf(fill)] =
            m_grid.fills[fill].isMetal() && metalOf(m_section, m_grid.fills[fill]).magnetism.resonance > 0;
    return {m_matrices, fields(factors, drives), wanted, m_shapes.count()};
}

std::vector<LaneField> MagneticModel::fieldsAt(std::span<const double> frequencies, const Eigen::MatrixXd& drives,
                                               FrontalFactors& factors) const
{
    factors.factor(m_matrices, m_plan, coefficientsAt(frequencies));
    return fields(factors, drives);
}

std::vector<NetSample> MagneticModel::solve(std::span<const double> frequencies, FrontalFactors& factors) const
{
    const Coefficients coefficients = coefficientsAt(frequencies);
    factors.factor(m_matrices, m_plan, coefficients, false);
    const std::array<Eigen::MatrixXcd, laneCount> portLevels = levels(factors);
    const Eigen::Index nets = m_portCurrents.cols();

    std::vector<NetSample> samples;
    std::optional<EnergyForms> ofEveryNet;
    for (int lane = 0; lane < std::ssize(frequencies); ++lane) {
        const Eigen::MatrixXcd linked = complexProduct(m_portCurrents.cast<Complex>().transpose(), portLevels[lane]);
        NetSample sample{Eigen::MatrixXd(nets, nets), Eigen::MatrixXd(nets, nets)};
        for (Eigen::Index column = 0; column < nets; ++column) {
            for (Eigen::Index row = 0; row < nets; ++row) {
                const Complex symmetric = m_section.copies / 2.0 * (linked(row, column) + linked(column, row));
                sample.storage(row, column) = mu0 * symmetric.real();
                sample.loss(row, column) = -symmetric.imag();
            }
        }

        Eigen::VectorXd conduction = Eigen::VectorXd::Zero(m_plan.ports);
        for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
            if (!m_grid.fills[fill].isMetal())
                continue;
            const Conductor& conductor = m_section.conductors[m_grid.fills[fill].conductor];
            if (const Eigen::Index port = conductor.net == groundIndex ? nets : conductor.net; port < m_plan.ports)
                conduction[port] +=
                    coefficients[conductionOf(fill, MetalFace::Foot)].im[lane] * area(conductor.outline);
        }
        if (losesDigits(portLevels[lane], sample.loss, conduction)) {
            if (!ofEveryNet) {
                factors.factor(m_matrices, m_plan, coefficients);
                ofEveryNet = metalForms(factors, Eigen::MatrixXd::Identity(nets, nets));
            }
            sample.loss.setZero();
            for (std::size_t k = 0; k < coefficients.size(); ++k)
                ofEveryNet->addTo(sample.loss, m_section.copies * coefficients[k].im[lane], k, lane);
        }
        sample.loss *= 2 * pi * frequencies[lane] * mu0;
        samples.push_back(std::move(sample));
    }
    return samples;
}

void MagneticModel::weighRoughFaces(double topFrequency, FrontalFactors& factors)
{
    if (std::ranges::none_of(m_section.conductors, [](const Conductor& each) { return each.metal.isRough(); }))
        return;
    Coefficients coefficients(coefficientsPerFill * m_grid.fills.size(), ComplexLanes::same(1));
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
        if (!m_grid.fills[fill].isMetal())
            continue;
        const double depth = weighingDepth(m_section.conductors[m_grid.fills[fill].conductor], topFrequency);
        for (const MetalFace face : metalFaces)
            coefficients[conductionOf(fill, face)] = ComplexLanes::same({0, 2 / (depth * depth)});
    }
    factors.factor(m_matrices, m_plan, coefficients);
    const Eigen::Index nets = m_portCurrents.cols();
    const EnergyForms forms = metalForms(factors, Eigen::MatrixXd::Identity(nets, nets));

    std::vector<std::pair<Metal, MetalFace>> kinds;
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
        const int index = m_grid.fills[fill].conductor;
        if (index < 0 || !m_section.conductors[index].metal.isRough())
            continue;
        const Conductor& conductor = m_section.conductors[index];
        for (const MetalFace face : metalFaces) {
            const std::pair kind(conductor.metal, face);
            const auto surface = static_cast<std::size_t>(std::ranges::find(kinds, kind) - kinds.begin());
            if (surface == kinds.size()) {
                kinds.push_back(kind);
                m_surfaces.emplace_back(conductor.metal, face);
            }
            // ∮|K|² is δ∫|J|².
            const double scale = 4 * m_section.copies / std::pow(weighingDepth(conductor, topFrequency), 3);
            m_roughFaces.push_back({index, surface, scale * forms.of(conductionOf(fill, face), 0)});
        }
    }
}

void MagneticModel::addRoughness(NetSample& sample, double frequency, const Eigen::MatrixXd& drives) const
{
    if (m_roughFaces.empty())
        return;
    std::vector<Complex> impedances(m_surfaces.size());
    std::ranges::transform(m_surfaces, impedances.begin(),
                           [&](const RoughSurface& surface) { return surface.addedImpedance(frequency); });
    sample.shares *= sample.loss(0, 0);
    const Eigen::MatrixXd transposed = drives.transpose();
    for (const RoughFace& face : m_roughFaces) {
        const Complex added = impedances[face.surface];
        const Eigen::MatrixXd squares = realProduct(realProduct(transposed, face.squares), drives);
        sample.loss += added.real() * squares;
        sample.storage += added.imag() / (2 * pi * frequency) * squares;
        if (sample.shares.size() > 0)
            sample.shares[face.conductor] += added.real() * squares(0, 0);
    }
    sample.shares /= std::max(sample.shares.sum(), std::numeric_limits<double>::min());
}

double MagneticModel::kineticInductance(double frequency, const Eigen::VectorXd& drive) const
{
    const Coefficients coefficients = coefficientsAt({&frequency, 1});
    FrontalFactors factors;
    factors.factor(m_matrices, m_plan, coefficients);
    const EnergyForms forms = metalForms(factors, drive);
    double sum = 0;
    for (std::size_t fill = 0; fill < m_grid.fills.size(); ++fill) {
        for (const MetalFace face : metalFaces)
            sum += coefficients[conductionOf(fill, face)].re[0] * forms.ofFirst(conductionOf(fill, face), 0);
    }
    return mu0 * m_section.copies * sum;
}

MeshField MagneticModel::potential(double frequency, const Eigen::VectorXd& drive) const
{
    FrontalFactors factors;
    const LaneField values = fieldsAt({&frequency, 1}, drive, factors).front();
    const ElementArrays arrays = m_matrices.arrays();
    MeshField field{&m_grid, &m_shapes};
    for (const ElementSpan& element : std::span(arrays.elements, arrays.count)) {
        std::vector<Complex>& amplitudes = field.amplitudes.emplace_back();
        for (const int unknown : std::span(arrays.unknowns + element.firstUnknown, element.size))
            amplitudes.push_back(unknown == fixedAtZero ? 0 : values[unknown].at(0));
        if (element.size > m_shapes.count()) {
            for (int corner = 0; corner < 3; ++corner)
                amplitudes[corner] -= amplitudes.back();
            amplitudes.pop_back();
        }
    }
    return field;
}

} // namespace lw
