// Eigen gets a namespace of its own here. Otherwise the linker could keep these AVX2 copies of its templates for the
// rest of the program, which must run on processors without AVX2.
#define Eigen EigenAvx2 // NOLINT(readability-identifier-naming)

#include "field/kernel_set.h"

namespace lw {

const Kernels& avx2Kernels()
{
    static constexpr Kernels set = kernelSet("AVX2");
    return set;
}

} // namespace lw
