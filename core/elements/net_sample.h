#pragma once

#include <Eigen/Core>

namespace lw {

/// One half of a line's constants at one frequency, per metre: L and R, or C and G.
struct NetSample {
    Eigen::MatrixXd storage = {};
    Eigen::MatrixXd loss = {};
    /// Each conductor's fraction of the loss, for the first drive. It may be empty.
    Eigen::VectorXd shares = {};
};

} // namespace lw
