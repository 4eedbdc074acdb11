#include "network/deembedding.h"

namespace lw {

Complex wrappedPropagation(const TransferMatrix& line)
{
    const Complex mean = (line.t11 + line.t22) / 2.0;
    const Complex skew = (line.t11 - line.t22) / 2.0;
    Complex split = std::sqrt(skew * skew + line.t12 * line.t21);

    // Noise can make a short line seem to gain, so magnitude alone does not tell the forward wave. With any usable
    // connector, X is nearer diagonal than not, and the forward eigenvalue is the one nearer the first element.
    if ((split * std::conj(skew)).real() < 0)
        split = -split;
    const Complex forward = mean + split;
    const Complex backward = mean - split;
    const Complex larger = std::abs(forward) > std::abs(backward) ? forward : backward;
    // Dividing by the root of the determinant averages the two directions of travel.
    const Complex logarithm = std::log(larger / std::sqrt(line.determinant()));
    return larger == backward ? logarithm : -logarithm;
}

Complex deembeddedPropagation(const TransferMatrix& shortLine, const TransferMatrix& longLine)
{
    return wrappedPropagation(longLine * shortLine.inverse());
}

} // namespace lw
