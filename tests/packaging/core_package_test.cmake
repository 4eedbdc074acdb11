# Installs core, moves it, and builds and runs the example against it alone.
set(work "${BUILD}/core_package_test")
file(REMOVE_RECURSE "${work}")

function(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()

run("${CMAKE_COMMAND}" --install "${BUILD}" --component core --prefix "${work}/first")
file(RENAME "${work}/first" "${work}/prefix")
file(GLOB_RECURSE headers "${work}/prefix/*.h")
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
file(WRITE "${work}/every_header.cpp" ${headers})
run("${COMPILER}" -std=c++20 -fsyntax-only "-I${work}/prefix/include/linewright" "${work}/every_header.cpp")

run("${CMAKE_COMMAND}" -S "${SOURCE}/packaging/example" -B "${work}/build" -G "${GENERATOR}"
    "-DCMAKE_CXX_COMPILER=${COMPILER}" "-DCMAKE_PREFIX_PATH=${work}/prefix")
run("${CMAKE_COMMAND}" --build "${work}/build")
run("${work}/build/fifty_ohms")

# Hammerstad's formula gives 3.0 mm for a thin strip on 1.6 mm of permittivity 4.5.
if(NOT output MATCHES "width ([0-9.]+) mm" OR CMAKE_MATCH_1 LESS 2.9 OR CMAKE_MATCH_1 GREATER 3.1)
    message(FATAL_ERROR "The example printed: ${output}")
endif()
