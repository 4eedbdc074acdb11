#pragma once

#include "measure/fit_problem.h"

#include <Eigen/Core>

#include <vector>

namespace lw {

struct FitState {
    Eigen::VectorXd coordinates = {};
    Eigen::VectorXd prediction = {};
    bool settled = false; ///< No step from here gains anything of note.
};

/// Whether two sets of coordinates are one minimum.
bool isSamePlace(const Eigen::VectorXd& first, const Eigen::VectorXd& second);

/// Minus the logarithm of the likelihood, where each quantity has its own unknown scatter. Unlike the weighted
/// residual, it can be compared between places. A difference of two is about two standard deviations.
double fitCost(const FitProblem& problem, const Eigen::VectorXd& prediction);

/// The minima reached from the design's own values, and from the most promising of many others. The best is first.
std::vector<FitState> searchFit(FitProblem& problem, const TaskControl& control);

/// To the bottom of the minimum near `coordinates`, by Levenberg and Marquardt.
FitState settleFit(FitProblem& problem, const Eigen::VectorXd& coordinates);

/// Of the coordinates.
Eigen::MatrixXd fitCovariance(FitProblem& problem, const FitState& state);

} // namespace lw
