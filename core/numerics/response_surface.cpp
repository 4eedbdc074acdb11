#include "numerics/response_surface.h"

#include <Eigen/Cholesky>

#include <cmath>

namespace lw {
namespace {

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
    Eigen::LDLT<Eigen::MatrixXd> normal;
    Eigen::MatrixXd coefficients; ///< A column for each output.
    Eigen::VectorXd errors;
    Eigen::VectorXd means;
    Eigen::VectorXd deviations;
};

ResponseSurface::ResponseSurface(const Rows& inputs, const Rows& outputs)
{
    const Eigen::Index points = std::ssize(inputs);
    Eigen::MatrixXd terms(points, static_cast<Eigen::Index>(termsFor(inputs.front().size())));
    Eigen::MatrixXd values(points, std::ssize(outputs.front()));
    for (Eigen::Index row = 0; row < points; ++row) {
        terms.row(row) = quadraticTerms(inputs[static_cast<std::size_t>(row)]);
        values.row(row) = Eigen::RowVectorXd::Map(outputs[static_cast<std::size_t>(row)].data(), values.cols());
    }

    auto fit = std::make_shared<Fit>();
    fit->normal.compute(terms.transpose() * terms);
    const Eigen::MatrixXd inverse = fit->normal.solve(terms.transpose());
    fit->coefficients = inverse * values;
    // Leaving a point out multiplies its residual by 1/(1 - leverage).
    Eigen::MatrixXd missed = values - terms * fit->coefficients;
    for (Eigen::Index row = 0; row < points; ++row)
        missed.row(row) /= 1 - terms.row(row).dot(inverse.col(row));
    const double root = std::sqrt(static_cast<double>(points));
    fit->errors = missed.colwise().norm() / root;
    fit->means = values.colwise().mean();
    fit->deviations = (values.rowwise() - fit->means.transpose()).colwise().norm() / root;
    m_fit = std::move(fit);
}

std::vector<double> ResponseSurface::at(std::span<const double> input) const
{
    return at(input, static_cast<std::size_t>(m_fit->coefficients.cols()));
}

std::vector<double> ResponseSurface::at(std::span<const double> input, std::size_t count) const
{
    const Eigen::VectorXd values =
        m_fit->coefficients.leftCols(static_cast<Eigen::Index>(count)).transpose() * quadraticTerms(input);
    return {values.begin(), values.end()};
}

double ResponseSurface::error(std::size_t output) const
{
    return m_fit->errors[static_cast<Eigen::Index>(output)];
}

double ResponseSurface::errorFactorAt(std::span<const double> input) const
{
    const Eigen::VectorXd terms = quadraticTerms(input);
    return std::sqrt(1 + terms.dot(m_fit->normal.solve(terms)));
}

double ResponseSurface::mean(std::size_t output) const
{
    return m_fit->means[static_cast<Eigen::Index>(output)];
}

double ResponseSurface::deviation(std::size_t output) const
{
    return m_fit->deviations[static_cast<Eigen::Index>(output)];
}

} // namespace lw
