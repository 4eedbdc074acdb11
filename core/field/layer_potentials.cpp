#include "field/layer_potentials.h"

#include "base/error.h"
#include "base/text.h"
#include "field/panels.h"

namespace lw {

LayerPotentials layerPotentials(const Section& section, const Boundaries& panels)
{
    const auto n = static_cast<Index>(panels.edges.size());
    // Scaling by a power of two is exact, so the ends of a tiny panel keep their distance.
    const double unit = std::exp2(std::ceil(std::log2(4 * section.far)));
    LayerPotentials result{unit, n};
    result.pairs.reset(new SegmentPair[n * n]); // NOLINT(modernize-make-unique): that would first fill them with zeros.
    kernels().segmentIntegrals(n, segmentsOf(panels, unit).data(), imageSign(section.symmetry), result.pairs.get());
    return result;
}

Eigen::MatrixXd factorSingleLayer(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen)
{
    const auto n = static_cast<Index>(chosen.size());
    Eigen::MatrixXd factor(n, n);
    for (Index j = 0; j < n; ++j) {
        for (Index i = j; i < n; ++i)
            factor(i, j) = potentials.at(chosen[i], chosen[j]).single;
    }
    if (!kernels().factor(n, factor.data()))
        throw SolveError(translate("core", "The boundary elements lost their precision: a layer or a conductor is too "
                                           "thin for the size of the cross-section."));
    return factor;
}

Eigen::VectorXd chargesFor(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen,
                           const Eigen::VectorXd& values, Symmetry symmetry, double& offset)
{
    const Index n = values.size();
    const Eigen::MatrixXd factor = factorSingleLayer(potentials, chosen);
    Eigen::VectorXd charges = values;
    kernels().solveLower(n, factor.data(), 1, charges.data());
    offset = 0;
    if (symmetry != Symmetry::Odd) {
        Eigen::VectorXd constant = Eigen::VectorXd::Ones(n);
        kernels().solveLower(n, factor.data(), 1, constant.data());
        offset = constant.dot(charges) / constant.squaredNorm();
        charges -= offset * constant;
    }
    kernels().solveUpper(n, factor.data(), charges.data());
    return charges;
}

Eigen::VectorXd vacuumCharges(const Section& section, const Boundaries& panels, const LayerPotentials& potentials)
{
    std::vector<Index> metal;
    std::vector<double> voltages;
    for (std::size_t k = 0; k < panels.edges.size(); ++k) {
        if (panels.edges[k].left.metal) {
            metal.push_back(static_cast<Index>(k));
            voltages.push_back(panels.edges[k].left.index == 0 ? 1 : 0);
        }
    }
    double offset = 0;
    const Eigen::VectorXd onMetal =
        chargesFor(potentials, metal, Eigen::Map<Eigen::VectorXd>(voltages.data(), std::ssize(voltages)),
                   section.symmetry, offset);
    Eigen::VectorXd charges = Eigen::VectorXd::Zero(std::ssize(panels.edges));
    for (std::size_t k = 0; k < metal.size(); ++k)
        charges(metal[k]) = onMetal(static_cast<Index>(k));
    return charges;
}

} // namespace lw
