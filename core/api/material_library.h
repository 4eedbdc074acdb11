#pragma once

#include "formats/material_library.h"
#include "linewright/io/material_library.h"

namespace linewright::api {

lw::MaterialLibrary coreLibrary(const MaterialLibrary& library);

} // namespace linewright::api
