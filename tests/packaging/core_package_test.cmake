# Installs core, moves it, and builds and runs the example and each frozen release's client against it alone.
set(work "${BUILD}/core_package_test")
file(REMOVE_RECURSE "${work}")

function(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()

# The program does not need this library, so building it leaves the library out.
run("${CMAKE_COMMAND}" --build "${BUILD}" --target linewright_api)
run("${CMAKE_COMMAND}" --install "${BUILD}" --component core --prefix "${work}/first")
file(RENAME "${work}/first" "${work}/prefix")
file(GLOB_RECURSE headers "${work}/prefix/*.h")
file(GLOB_RECURSE released RELATIVE "${SOURCE}/core/api" "${SOURCE}/core/api/include/*.h")
list(TRANSFORM released PREPEND "${work}/prefix/")
if(NOT headers STREQUAL released)
    message(FATAL_ERROR "The installed headers are not those of core/api/include: ${headers}")
endif()
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
file(WRITE "${work}/every_header.cpp" ${headers})
run("${COMPILER}" -std=c++20 -fsyntax-only "-I${work}/prefix/include/linewright" "${work}/every_header.cpp")

function(build_program source name)
    run("${CMAKE_COMMAND}" -S "${SOURCE}/${source}" -B "${work}/${name}" -G "${GENERATOR}"
        "-DCMAKE_CXX_COMPILER=${COMPILER}" "-DCMAKE_PREFIX_PATH=${work}/prefix")
    run("${CMAKE_COMMAND}" --build "${work}/${name}")
endfunction()

build_program(tests/release/client client)
run("${CMAKE_COMMAND}" -E env "XDG_CONFIG_HOME=${work}/config" "${work}/client/release_client" "${work}/client/files")

build_program(tests/release/second/client second_client)
run("${CMAKE_COMMAND}" -E env "XDG_CONFIG_HOME=${work}/config" "${work}/second_client/second_client"
    "${SOURCE}/tests/data/formats/second_release" "${work}/second_client/files")

build_program(tests/packaging/target_names target_names)

build_program(packaging/example example)
run("${work}/example/fifty_ohms")

# Hammerstad's formula gives 3.0 mm for a thin strip on 1.6 mm of permittivity 4.5.
if(NOT output MATCHES "width ([0-9.]+) mm" OR CMAKE_MATCH_1 LESS 2.9 OR CMAKE_MATCH_1 GREATER 3.1)
    message(FATAL_ERROR "The example printed: ${output}")
endif()
