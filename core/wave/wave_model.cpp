#include "wave/wave_model.h"

#include "base/error.h"
#include "elements/port_system.h"
#include "elements/unknown_numbering.h"
#include "model/materials.h"
#include "numerics/dense_matrices.h"

#include <algorithm>

namespace lw {
namespace {

/// A zone is inside the PML, or has these added for each coordinate that is complex.
constexpr int stretchedInX = 1;
constexpr int stretchedInY = 2;
constexpr int zoneCount = 4;

/// The first level past the standard raises the order. Each further one shrinks the elements by this.
constexpr double shrinkingEachLevel = 0.6;

/// How much stiffer a tie is than the best of the metals: enough for its voltage not to show, and no more, for
/// rounding.
constexpr double tieStiffness = 1e5;

/// A smooth metal with the rough one's loss, so that the loss which dispersion adds is rough too.
Complex roughConductivity(const Metal& metal, const RoughSurface& surface, double frequency)
{
    const Complex conductivity = conductivityAt(metal, frequency);
    if (!surface.isRough() || metal.penetrationDepth > 0)
        return conductivity;
    const double factor = 1 + surface.addedImpedance(frequency).real() / surface.smoothImpedance(frequency).real();
    return conductivity / (factor * factor);
}

/// Im xᴴMx.
PerLane<double> imaginaryForm(const ElementMatrices& matrices, const WaveModel::Coefficients& coefficients,
                              const LaneField& field)
{
    LaneField product(field.size());
    matrices.addProduct(coefficients, field, product);
    PerLane<double> sums{};
    for (std::size_t k = 0; k < field.size(); ++k) {
        for (int lane = 0; lane < laneCount; ++lane)
            sums[lane] += field[k].re[lane] * product[k].im[lane] - field[k].im[lane] * product[k].re[lane];
    }
    return sums;
}

} // namespace

Complex meanPermittivity(const ReducedConstants& constants)
{
    return complexProduct(constants.series, constants.shunt).trace() / static_cast<double>(constants.series.rows());
}

struct WaveModel::Integrals {
    int firstCoefficient = 0;
    double area = 0;
    /// The terms along x take in those along y where their coefficients are equal.
    bool electricSplit = false;
    bool magneticSplit = false;
    const EdgeShapes* shapes = nullptr;
    Eigen::MatrixXd alongX = {};
    Eigen::MatrixXd alongY = {};
    Eigen::MatrixXd both = {};

    /// The shape function of a part in a term, or a negative number.
    [[nodiscard]] int shapeOf(const Part& part, Term term) const
    {
        if (term == Curl)
            return part.electric < shapes->rotational() ? part.electric : -1;
        return term == Lengthwise ? part.lengthwise : term >= MagneticX ? part.magnetic : part.electric;
    }

    [[nodiscard]] const Eigen::MatrixXd* productsOf(Term term) const
    {
        if (term == Curl || term == Lengthwise)
            return term == Curl ? &shapes->curlProducts() : &shapes->scalarProducts();
        const bool split = term >= MagneticX ? magneticSplit : electricSplit;
        if (term == ElectricX || term == MagneticX)
            return split ? &alongX : &both;
        return split ? &alongY : nullptr;
    }
};

WaveModel::WaveModel(const Section& section, double topFrequency, int level, const std::stop_token& stop)
    : m_section(section), m_shapes(EdgeShapes::ofOrder(level == 0 ? 2 : 3)),
      m_mesh(meshForWaves(section, topFrequency, std::pow(shrinkingEachLevel, std::max(level - 1, 0)), stop)),
      m_wiring(wiringOf(section, m_mesh.grid))
{
    for (const Conductor& conductor : section.conductors)
        m_surfaces.push_back(
            {RoughSurface(conductor.metal, MetalFace::Foot), RoughSurface(conductor.metal, MetalFace::Top)});
    listParts();
    assemble();
    addTies();
    throwIfStopped(stop);
    m_plan = FrontalPlan(m_system, 0);
    m_electricPlan = FrontalPlan(m_electric, nets());
    m_magneticPlan = FrontalPlan(m_magnetic, nets());
}

int WaveModel::zoneOf(const Mesh::Triangle& triangle) const
{
    Point middle;
    for (const int corner : triangle.corners)
        middle = middle + (1.0 / 3) * grid().mesh.points[corner];
    const MeshBox& box = m_mesh.inside;
    return (middle.x < box.left || middle.x > box.right ? stretchedInX : 0) +
           (middle.y < box.bottom || middle.y > box.top ? stretchedInY : 0);
}

int WaveModel::netOf(const Mesh::Triangle& triangle) const
{
    const MeshFill& fill = grid().fillOf(triangle);
    return fill.isMetal() ? m_section.conductors[fill.conductor].net : Wiring::noNet;
}

void WaveModel::listParts()
{
    const Mesh& mesh = grid().mesh;
    const int rotational = m_shapes.rotational();
    const int nodal = m_shapes.nodal().count();
    const bool odd = m_section.symmetry == Symmetry::Odd;
    UnknownNumbering ofW(mesh, m_shapes.nodal(), nets());
    for (int edge = 0; odd && edge < std::ssize(mesh.edges); ++edge) {
        if (grid().isOnLeftBorder(edge))
            ofW.fixEdge(edge);
    }
    UnknownNumbering ofP = ofW;
    for (int net = odd ? 0 : groundIndex; net < nets(); ++net)
        ofP.fixPoint(static_cast<int>(std::ranges::find(m_wiring.nets, net) - m_wiring.nets.begin()));

    // One numbering, in the order of the triangles, keeps neighbours near in memory.
    int count = nets();
    std::array<std::vector<int>, 2> numbers;
    const auto numberOf = [&](std::vector<int>& known, int own) {
        if (own == fixedAtZero)
            return fixedAtZero;
        known.resize(std::max<std::size_t>(known.size(), own + 1), fixedAtZero);
        return known[own] = known[own] == fixedAtZero ? count++ : known[own];
    };
    m_edgeUnknowns.assign(mesh.edges.size(), fixedAtZero);
    m_pointUnknowns.assign(mesh.points.size(), fixedAtZero);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        std::vector<Part>& parts = m_parts.emplace_back();
        parts.reserve(rotational + 2 * nodal + 3);
        for (int k = 0; k < rotational; ++k) {
            if (k >= 3)
                parts.push_back({count++, k, k});
            else if (!m_wiring.inGaugeTree[triangle.edges[k]])
                parts.push_back({numberOf(m_edgeUnknowns, triangle.edges[k]), k, k});
        }
        const std::vector<int> w = ofW.of(triangle);
        const std::vector<int> p = ofP.of(triangle);
        const int net = netOf(triangle);
        for (int k = 0; k < nodal; ++k) {
            parts.push_back({numberOf(numbers[0], w[k]), -1, rotational + k, k});
            parts.push_back({numberOf(numbers[1], p[k]), rotational + k, -1, k, -1});
            if (k >= 3)
                continue;
            m_pointUnknowns[triangle.corners[k]] = parts.back().unknown;
            if (const int level = m_wiring.nets[triangle.corners[k]]; level >= 0 && net == Wiring::noNet)
                parts.push_back({level, rotational + k, -1, k, -1});
        }
        if (net >= 0)
            parts.push_back({net, -1, -1, nodal, -1});
        std::erase_if(parts, [](const Part& part) { return part.unknown == fixedAtZero; });
    }
}

void WaveModel::addElement(ElementMatrices& matrices, const Mesh::Triangle& triangle, const Integrals& integrals,
                           std::span<const Part> parts, std::initializer_list<Term> terms)
{
    constexpr std::size_t mostParts = 32; // At the third order: 8 for t, 10 each for w and p, and the levels.
    std::array<const Part*, mostParts> used{};
    std::array<int, mostParts> unknowns{};
    std::size_t count = 0;
    for (const Part& part : parts) {
        if (part.unknown != fixedAtZero &&
            std::ranges::any_of(terms, [&](Term term) { return integrals.shapeOf(part, term) >= 0; })) {
            used.at(count) = &part;
            unknowns[count++] = part.unknown;
        }
    }
    matrices.addElement(triangle.corners, std::span(unknowns).first(count));
    std::array<int, mostParts> shapes{};
    std::array<double, mostParts> signs{};
    for (const Term term : terms) {
        const Eigen::MatrixXd* products = integrals.productsOf(term);
        if (products == nullptr)
            continue;
        const double scale = term == Curl ? 1 / integrals.area : term == Lengthwise ? integrals.area : 1;
        const std::span<double> values = matrices.addTerm(integrals.firstCoefficient + term);
        for (std::size_t i = 0; i < count; ++i) {
            shapes[i] = integrals.shapeOf(*used[i], term);
            signs[i] = term == Lengthwise ? used[i]->lengthwiseSign : 1;
            for (std::size_t j = 0; j <= i && shapes[i] >= 0; ++j) {
                if (shapes[j] >= 0)
                    values[i * (i + 1) / 2 + j] = scale * signs[i] * signs[j] * (*products)(shapes[j], shapes[i]);
            }
        }
    }
}

void WaveModel::assemble()
{
    const Mesh& mesh = grid().mesh;
    UnknownNumbering electric(mesh, m_shapes.nodal(), nets());
    UnknownNumbering magnetic(mesh, m_shapes.nodal(), nets());
    for (int edge = 0; m_section.symmetry == Symmetry::Odd && edge < std::ssize(mesh.edges); ++edge) {
        if (grid().isOnLeftBorder(edge)) {
            electric.fixEdge(edge);
            magnetic.fixEdge(edge);
        }
    }
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        for (int k = 0; k < 3 && netOf(triangle) != Wiring::noNet; ++k)
            electric.fixEdge(triangle.edges[k]);
    }

    Integrals integrals{.shapes = &m_shapes};
    for (std::size_t index = 0; index < mesh.triangles.size(); ++index) {
        const Mesh::Triangle& triangle = mesh.triangles[index];
        const TriangleGeometry geometry(mesh, triangle);
        const int zone = zoneOf(triangle);
        const int region = grid().fillOf(triangle).region;
        integrals.firstCoefficient = (triangle.fill * zoneCount + zone) * TermCount;
        integrals.area = geometry.area;
        integrals.magneticSplit = zone == stretchedInX || zone == stretchedInY;
        integrals.electricSplit =
            integrals.magneticSplit || (region >= 0 && m_section.regions[region].material.permittivityInPlane > 0);
        m_shapes.vectorProducts(geometry, 1, 1, integrals.both);
        if (integrals.electricSplit) {
            m_shapes.vectorProducts(geometry, 1, 0, integrals.alongX);
            m_shapes.vectorProducts(geometry, 0, 1, integrals.alongY);
        }
        const std::vector<Part>& parts = m_parts[index];
        addElement(m_system, triangle, integrals, parts,
                   {Curl, ElectricX, ElectricY, MagneticX, MagneticY, Lengthwise});
        addElement(m_weight, triangle, integrals, parts, {MagneticX, MagneticY});
        addElement(m_weight, triangle, integrals, parts, {Lengthwise});

        const int net = netOf(triangle);
        assembleStatic(triangle, integrals, net == Wiring::noNet ? electric.of(triangle) : std::vector<int>(),
                       magnetic.of(triangle));
        for (const Part& part : parts) {
            if (net >= 0 && part.lengthwise >= 0)
                m_currentParts.push_back({net, part.unknown, integrals.firstCoefficient + Lengthwise,
                                          geometry.area * part.lengthwiseSign *
                                              m_shapes.scalarProducts()(part.lengthwise, m_shapes.nodal().count())});
        }
    }
}

void WaveModel::assembleStatic(const Mesh::Triangle& triangle, const Integrals& integrals,
                               std::span<const int> electric, std::span<const int> magnetic)
{
    const int rotational = m_shapes.rotational();
    const int net = netOf(triangle);
    std::vector<Part> parts;
    parts.reserve(magnetic.size() + 1);
    for (int k = 0; k < std::ssize(electric); ++k) {
        const int level = k < 3 ? m_wiring.nets[triangle.corners[k]] : groundIndex;
        parts.push_back({level >= 0 ? level : electric[k], rotational + k});
    }
    if (!parts.empty())
        addElement(m_electric, triangle, integrals, parts, {ElectricX, ElectricY});

    parts.clear();
    for (int k = 0; k < std::ssize(magnetic); ++k)
        parts.push_back({magnetic[k], -1, rotational + k, k});
    if (net >= 0)
        parts.push_back({net, -1, -1, m_shapes.nodal().count(), -1});
    if (net == Wiring::noNet)
        addElement(m_magnetic, triangle, integrals, parts, {MagneticX, MagneticY});
    else
        addElement(m_magnetic, triangle, integrals, parts, {MagneticX, MagneticY, Lengthwise});
}

// A tie is a conductor with no size, whose current is the same all along it.
void WaveModel::addTies()
{
    for (const Tie& tie : m_wiring.ties) {
        std::vector<int> unknowns{m_pointUnknowns[tie.from], m_pointUnknowns[tie.to]};
        std::vector<double> signs{-1, 1};
        for (const Tie::Step& step : tie.steps) {
            unknowns.push_back(m_edgeUnknowns[step.edge]);
            signs.push_back(step.rising ? 1 : -1);
        }
        m_system.addElement({tie.from, tie.to, tie.to}, unknowns);
        const std::span<double> values =
            m_system.addTerm(static_cast<int>(grid().fills.size()) * zoneCount * TermCount);
        for (std::size_t i = 0, at = 0; i < signs.size(); ++i) {
            for (std::size_t j = 0; j <= i; ++j)
                values[at++] = signs[i] * signs[j];
        }
    }
}

WaveModel::Coefficients WaveModel::coefficientsAt(const PerLane<double>& frequencies,
                                                  const PerLane<double>& damping) const
{
    const std::vector<MeshFill>& fills = grid().fills;
    Coefficients coefficients(fills.size() * zoneCount * TermCount + 1);
    for (int lane = 0; lane < laneCount; ++lane) {
        const double frequency = frequencies[lane];
        const double kSquared = std::pow(2 * pi * frequency / speedOfLight, 2);
        const Complex pmlStretch(1, -damping[lane]);
        double stiffest = 0;
        for (std::size_t index = 0; index < fills.size(); ++index) {
            Complex along = 1;
            Complex across = 1;
            Complex reluctivity = 1;
            if (const MeshFill& fill = fills[index]; fill.isMetal()) {
                const Metal metal = metalOf(m_section, fill);
                along = across =
                    roughConductivity(metal, m_surfaces[fill.conductor][fill.coat > 0 ? 1 : 0], frequency) /
                    Complex(0, 2 * pi * frequency * epsilon0);
                reluctivity = 1.0 / permeabilityAt(metal, frequency);
            } else if (fill.region >= 0) {
                along = inPlanePermittivityAt(m_section.regions[fill.region].material, frequency);
                across = permittivityAt(m_section.regions[fill.region].material, frequency);
            }
            stiffest = std::max(stiffest, std::abs(along));
            for (int zone = 0; zone < zoneCount; ++zone) {
                const Complex x = (zone & stretchedInX) != 0 ? pmlStretch : 1;
                const Complex y = (zone & stretchedInY) != 0 ? pmlStretch : 1;
                const std::array<Complex, TermCount> terms{reluctivity / (x * y * kSquared),
                                                           -along * y / x,
                                                           -across * x / y,
                                                           reluctivity * y / x,
                                                           reluctivity * x / y,
                                                           -kSquared * along * x * y};
                for (int term = 0; term < TermCount; ++term)
                    coefficients[(index * zoneCount + zone) * TermCount + term].set(lane, terms[term]);
            }
        }
        coefficients.back().set(lane, tieStiffness * stiffest);
    }
    return coefficients;
}

WaveModel::Coefficients WaveModel::shifted(Coefficients coefficients, const ComplexLanes& shifts)
{
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
        for (int lane = 0; lane < laneCount && index % TermCount >= MagneticX; ++lane)
            coefficients[index].set(lane, shifts.at(lane) * coefficients[index].at(lane));
    }
    return coefficients;
}

PerLane<ReducedConstants> WaveModel::quasiStatic(const Coefficients& coefficients, FrontalFactors& factors) const
{
    PerLane<ReducedConstants> constants;
    factors.factor(m_magnetic, m_magneticPlan, coefficients, false);
    for (int lane = 0; lane < laneCount; ++lane)
        constants[lane].series = complexInverse(portMatrixOf(factors, nets(), lane));
    factors.factor(m_electric, m_electricPlan, coefficients, false);
    for (int lane = 0; lane < laneCount; ++lane)
        constants[lane].shunt = -portMatrixOf(factors, nets(), lane);
    return constants;
}

void WaveModel::factor(const Coefficients& coefficients, const ComplexLanes& shifts, FrontalFactors& factors) const
{
    factors.factor(m_system, m_plan, shifted(coefficients, shifts));
}

LaneField WaveModel::timesB(const Coefficients& coefficients, const LaneField& field) const
{
    LaneField product(field.size());
    m_weight.addProduct(coefficients, field, product);
    return product;
}

PerLane<Eigen::VectorXcd> WaveModel::currents(const Coefficients& coefficients, const LaneField& field) const
{
    PerLane<Eigen::VectorXcd> sums;
    sums.fill(Eigen::VectorXcd::Zero(nets()));
    for (const CurrentPart& part : m_currentParts) {
        for (int lane = 0; lane < laneCount; ++lane)
            sums[lane](part.net) +=
                part.weight * coefficients[part.coefficient].at(lane) * field[part.unknown].at(lane);
    }
    return sums;
}

PerLane<double> WaveModel::pmlLoss(const Coefficients& coefficients, const ComplexLanes& permittivities,
                                   const LaneField& field) const
{
    Coefficients inPml = shifted(coefficients, permittivities);
    for (std::size_t index = 0; index < inPml.size(); ++index) {
        if (index / TermCount % zoneCount == 0)
            inPml[index] = {};
    }
    return imaginaryForm(m_system, inPml, field);
}

PerLane<double> WaveModel::eddyLoss(Coefficients coefficients, const LaneField& field) const
{
    for (std::size_t index = 0; index + 1 < coefficients.size(); ++index) {
        if (index % TermCount != Lengthwise || grid().fills[index / TermCount / zoneCount].region < 0)
            coefficients[index] = {};
    }
    return imaginaryForm(m_weight, coefficients, field);
}

std::array<Complex, 2> WaveModel::transverseField(std::size_t triangle, const Barycentric& at,
                                                  std::span<const Complex> field) const
{
    const TriangleGeometry geometry(grid().mesh, grid().mesh.triangles[triangle]);
    const std::vector<Point> vectors = m_shapes.vectorsAt(at);
    std::array<Complex, 2> sum{};
    for (const Part& part : m_parts[triangle]) {
        if (part.electric < 0)
            continue;
        const Point vector =
            vectors[part.electric].x * geometry.gradients[1] + vectors[part.electric].y * geometry.gradients[2];
        sum[0] += vector.x * field[part.unknown];
        sum[1] += vector.y * field[part.unknown];
    }
    return sum;
}

} // namespace lw
