#include "api/errors.h"

#include "api/model_types.h"
#include "linewright/analysis/synthesis.h"
#include "studies/synthesis.h"

#include <exception>

namespace linewright::api {
namespace {

/// What a callback threw, which may be of the program's own derived type.
struct ThrownByProgram {
    std::exception_ptr original = std::current_exception();
};

template <typename CoreError>
struct StandIn : CoreError, ThrownByProgram {
    using CoreError::CoreError;
};

} // namespace

void rethrowAsReleased()
{
    try {
        throw;
    } catch (const ThrownByProgram& thrown) {
        std::rethrow_exception(thrown.original);
    } catch (const lw::InputError& error) {
        throw InputError(error.field(), error.reason());
    } catch (const lw::UnreachableGoal& error) {
        throw UnreachableImpedance(error.what(), as<Interval>(error.reachable()), error.closestValue());
    } catch (const lw::SolveError& error) {
        throw SolveError(error.what());
    } catch (const lw::Cancelled&) {
        throw Cancelled();
    }
}

void rethrowAsCore()
{
    try {
        throw;
    } catch (const InputError& error) {
        throw StandIn<lw::InputError>(error.field(), error.reason());
    } catch (const UnreachableImpedance& error) {
        throw StandIn<lw::UnreachableGoal>(error.what(), toCore(error.reachable()), error.closestValue());
    } catch (const SolveError& error) {
        throw StandIn<lw::SolveError>(error.what());
    } catch (const Cancelled&) {
        throw StandIn<lw::Cancelled>();
    }
}

} // namespace linewright::api
