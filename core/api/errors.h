#pragma once

#include "api/conversion.h"

// Exceptions, as they cross between the core and a program that uses the installed headers.
namespace linewright::api {

/// Within a catch block: throws the same error as the released type. One that began in a callback is itself again.
[[noreturn]] void rethrowAsReleased();
/// Likewise from a program's callback into the core.
[[noreturn]] void rethrowAsCore();

/// Runs a call into the core, with the conversion of its arguments, and converts what it returns or throws.
/// Every released function that can fail goes through here.
template <typename Released = void, typename Call>
Released inCore(const Call& call)
{
    try {
        if constexpr (std::is_void_v<Released> || std::is_same_v<Released, decltype(call())>)
            return call();
        else
            return as<Released>(call());
    } catch (...) {
        rethrowAsReleased();
    }
}

/// Runs a program's callback on behalf of the core.
template <typename Call>
void inProgram(const Call& call)
{
    try {
        call();
    } catch (...) {
        rethrowAsCore();
    }
}

} // namespace linewright::api
