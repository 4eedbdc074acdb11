# The package is put together in python/ of the build tree, from where it can be imported.

find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON)
find_package(pybind11 2.10 REQUIRED CONFIG)

set(package "${PROJECT_BINARY_DIR}/python/linewright")
Python3_add_library(linewright_native MODULE WITH_SOABI)
linewright_add_sources(linewright_native native.cpp)
target_link_libraries(linewright_native PRIVATE linewright_exports pybind11::headers)
set_target_properties(linewright_native PROPERTIES
    OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY "${package}" CXX_VISIBILITY_PRESET hidden UNITY_BUILD OFF)
# It only passes values on, and optimising it further would double the time that it takes to compile.
target_compile_options(linewright_native PRIVATE $<$<CONFIG:Release>:-Og>)

file(GLOB sources CONFIGURE_DEPENDS linewright/*.py linewright/*.pyi linewright/py.typed)
foreach(source IN LISTS sources)
    cmake_path(GET source FILENAME name)
    add_custom_command(OUTPUT "${package}/${name}" COMMAND "${CMAKE_COMMAND}" -E copy "${source}" "${package}/${name}"
        DEPENDS "${source}" VERBATIM)
    list(APPEND copies "${package}/${name}")
endforeach()
add_custom_target(python_module ALL DEPENDS linewright_native ${copies})

set(destination DESTINATION lib/python3/dist-packages/linewright COMPONENT program)
install(TARGETS linewright_native ${destination})
install(FILES ${sources} ${destination})
