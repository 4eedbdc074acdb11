#pragma once

#include "api/result_types.h"
#include "linewright/modes.h"
#include "network/modes.h"
#include "network/network.h"

// The released types of networks and modes.
namespace linewright::api {

LINEWRIGHT_STRUCT(Network, ports, references, frequencies, values);
LINEWRIGHT_STRUCT(Scattering, reflection, transmission);
LINEWRIGHT_STRUCT(PairPoint, frequency, odd, even, differential, common, coupling);
LINEWRIGHT_STRUCT_AS(LineMode, lw::Eigenmode, propagation, effectivePermittivity, voltages, currents);
LINEWRIGHT_STRUCT(NetPair, positive, negative);
LINEWRIGHT_STRUCT(PairImpedances, differential, common, conversion);

} // namespace linewright::api
