#include "numerics/response_surface.h"

#include "numerics/dense_matrices.h"

#include <cmath>

namespace lw {
namespace {

/// A mix of terms with less than this share of the largest one's square is rounding: the points do not determine it.
constexpr double leastDetermined = 1e-14;

Eigen::VectorXd quadraticTerms(std::span<const double> input)
{
    Eigen::VectorXd terms(static_cast<Eigen::Index>(ResponseSurface::termsFor(input.size())));
    Eigen::Index next = 0;
    terms[next++] = 1;
    for (std::size_t i = 0; i < input.size(); ++i) {
        terms[next++] = input[i];
        for (std::size_t j = 0; j <= i; ++j)
            terms[next++] = input[i] * input[j];
    }
    return terms;
}

} // namespace

struct ResponseSurface::Fit {
    Eigen::MatrixXd whitening;    ///< Mixes of the terms that are orthonormal over the points.
    Eigen::MatrixXd coefficients; ///< A column for each output.
    std::vector<double> errors;
    std::vector<double> means;
    std::vector<double> deviations;
};

ResponseSurface::ResponseSurface(const Rows& inputs, const Rows& outputs)
{
    const Eigen::Index points = std::ssize(inputs);
    Eigen::MatrixXd terms(points, static_cast<Eigen::Index>(termsFor(inputs.front().size())));
    Eigen::MatrixXd values(points, std::ssize(outputs.front()));
    for (Eigen::Index row = 0; row < points; ++row) {
        const Eigen::VectorXd ofPoint = quadraticTerms(inputs[row]);
        for (Eigen::Index term = 0; term < terms.cols(); ++term)
            terms(row, term) = ofPoint[term];
        for (Eigen::Index output = 0; output < values.cols(); ++output)
            values(row, output) = outputs[row][output];
    }

    auto fit = std::make_shared<Fit>();
    auto [squares, whitening] = symmetricEigenPairs(realProduct(terms.transpose(), terms));
    for (Eigen::Index k = 0; k < squares.size(); ++k)
        whitening.col(k) *= squares[k] > leastDetermined * squares[squares.size() - 1] ? 1 / std::sqrt(squares[k]) : 0;
    Eigen::MatrixXd orthonormal = realProduct(terms, whitening).transpose();
    fit->coefficients = realProduct(whitening, realProduct(orthonormal, values));
    fit->whitening = std::move(whitening);

    // Leaving a point out multiplies its residual by 1/(1 - leverage).
    std::vector<double> leverages(inputs.size());
    for (Eigen::Index row = 0; row < points; ++row)
        leverages[row] = orthonormal.col(row).squaredNorm();
    const Eigen::MatrixXd fitted = realProduct(terms, fit->coefficients);
    const auto count = static_cast<double>(points);
    for (Eigen::Index output = 0; output < values.cols(); ++output) {
        const double mean = fit->means.emplace_back(values.col(output).sum() / count);
        double missed = 0;
        double spread = 0;
        for (Eigen::Index row = 0; row < points; ++row) {
            missed += std::pow((values(row, output) - fitted(row, output)) / (1 - leverages[row]), 2);
            spread += std::pow(values(row, output) - mean, 2);
        }
        fit->errors.push_back(std::sqrt(missed / count));
        fit->deviations.push_back(std::sqrt(spread / count));
    }
    m_fit = std::move(fit);
}

std::vector<double> ResponseSurface::at(std::span<const double> input) const
{
    return at(input, static_cast<std::size_t>(m_fit->coefficients.cols()));
}

std::vector<double> ResponseSurface::at(std::span<const double> input, std::size_t count) const
{
    const Eigen::VectorXd terms = quadraticTerms(input);
    std::vector<double> values(count);
    for (Eigen::Index output = 0; output < std::ssize(values); ++output)
        values[output] = terms.dot(m_fit->coefficients.col(output));
    return values;
}

double ResponseSurface::error(std::size_t output) const
{
    return m_fit->errors[output];
}

double ResponseSurface::errorFactorAt(std::span<const double> input) const
{
    const Eigen::VectorXd terms = quadraticTerms(input);
    double leverage = 0;
    for (Eigen::Index k = 0; k < terms.size(); ++k)
        leverage += std::pow(terms.dot(m_fit->whitening.col(k)), 2);
    return std::sqrt(1 + leverage);
}

double ResponseSurface::mean(std::size_t output) const
{
    return m_fit->means[output];
}

double ResponseSurface::deviation(std::size_t output) const
{
    return m_fit->deviations[output];
}

} // namespace lw
