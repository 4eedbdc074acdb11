#pragma once

// The least-squares problem behind fitMaterials().

#include "measure/fit_variable.h"
#include "model/measurement.h"
#include "solve/parallel.h"
#include "studies/borrowed_correction.h"

#include <Eigen/Core>

#include <span>
#include <string>
#include <vector>

namespace lw {

/// The measured numbers in one vector, quantity by quantity, and the design's prediction of them.
class FitProblem {
public:
    /// The rows of one measured quantity.
    struct Group {
        MeasuredValue value = nullptr;
        Eigen::Index first = 0;
        std::vector<std::size_t> points = {};

        [[nodiscard]] auto rows() const { return Eigen::seqN(first, static_cast<Eigen::Index>(points.size())); }
    };

    /// Throws InputError for a key that cannot be fitted, or too few data.
    FitProblem(const Design& design, const Measurement& measurement, std::span<const std::string> keys,
               const SolveOptions& options, const TaskControl& control);

    [[nodiscard]] const std::vector<FitVariable>& variables() const { return m_variables; }
    [[nodiscard]] const std::vector<Group>& groups() const { return m_groups; }
    [[nodiscard]] const Eigen::VectorXd& measured() const { return m_measured; }

    [[nodiscard]] Eigen::VectorXd start() const;
    [[nodiscard]] Design designAt(const Eigen::VectorXd& coordinates) const;

    /// As the design says, full-wave included.
    Result solve(const Design& design);
    [[nodiscard]] Eigen::VectorXd predicted(const Result& result) const;

    /// Trials are quasi-static. For a full-wave design they take the ratios of Z and Y found here, and so are exact
    /// at this design and close near it.
    void anchorAt(const Design& design);
    /// Throws what the solver throws.
    Eigen::VectorXd trial(const Eigen::VectorXd& coordinates);
    /// On every core. A design that cannot be built or solved gets an empty prediction.
    std::vector<Eigen::VectorXd> trials(std::span<const Eigen::VectorXd> places);
    /// Of the trial that gave `prediction`, by differences to one side or to both.
    Eigen::MatrixXd jacobian(const Eigen::VectorXd& coordinates, const Eigen::VectorXd& prediction, bool central);

    /// What a residual is relative to: the prediction, which unlike the measurement has no noise.
    [[nodiscard]] Eigen::VectorXd sizes(const Eigen::VectorXd& prediction) const;

private:
    Eigen::VectorXd trialBy(Solver& solver, const Eigen::VectorXd& coordinates) const;

    Design m_design;
    SolveOptions m_options;
    TaskControl m_control;
    std::vector<FitVariable> m_variables;
    std::vector<double> m_frequencies;
    std::vector<Group> m_groups;
    Eigen::VectorXd m_measured;
    BorrowedCorrection m_correction;
    Solver m_solver;
    SolverPool m_pool;
};

} // namespace lw
