#include "elements/frontal_loops.h"

namespace lw {

const FrontalKernels& baselineFrontalKernels()
{
    return frontalKernelSet;
}

} // namespace lw
