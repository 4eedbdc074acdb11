#include "engine/method_roles.h"

namespace lw {

MethodRoles rolesOf(const SolveOptions& options)
{
    const SolveOptions map = {.method = Method::Map, .mode = options.mode};
    const SolveOptions field = {.method = Method::Field, .mode = options.mode};
    switch (options.method) {
    case Method::Field:
        return {.preview = SolveOptions{.mode = options.mode, .draft = true}, .standIn = map};
    case Method::Ribbon:
        return {.preview = map, .standIn = map, .reference = field};
    case Method::Map:
    case Method::ThinMap:
    case Method::Perturbation:
        break;
    }
    return {.reference = field};
}

} // namespace lw
