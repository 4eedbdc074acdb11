find_package(Qt6 REQUIRED COMPONENTS Test)

if(WIN32 AND CMAKE_CROSSCOMPILING)
    # Where Wine has this machine's files.
    set(drive "Z:")
endif()
add_compile_definitions(
    LINEWRIGHT_SOURCE_DIR="${drive}${PROJECT_SOURCE_DIR}"
    LINEWRIGHT_CLI="${drive}${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/linewright-cli")
# Optimising a test takes longer than running it.
add_compile_options($<$<CONFIG:Release>:-O0>)
include_directories("${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")

linewright_library(test_support support PUBLIC linewright_presets Qt6::Test)

# <folder>/<name>_test.cpp becomes the test <name>_test. Any other source in the folder is shared by its tests.
function(linewright_tests folder)
    linewright_glob(helpers "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    set(tests ${helpers})
    list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
    list(FILTER helpers EXCLUDE REGEX "_test\\.cpp$")
    add_custom_target(${folder}_tests)
    foreach(source IN LISTS tests)
        cmake_path(GET source STEM name)
        linewright_executable(${name} QT SOURCES "${source}" ${helpers} LIBRARIES ${ARGN} linewright_test_support)
        set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
        add_dependencies(${folder}_tests ${name})
        if(folder STREQUAL "cli")
            add_dependencies(${name} linewright-cli)
        endif()
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${folder} TIMEOUT 600 ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/home/${name}/config;XDG_DATA_HOME=${CMAKE_CURRENT_BINARY_DIR}/home/${name}/data")
    endforeach()
endfunction()

foreach(layer numerics model network conformal mesh field elements solve circuit studies measure engine)
    linewright_tests(${layer} linewright_${layer} linewright_formats)
endforeach()
linewright_tests(io linewright_exports)
linewright_tests(api linewright_api)
linewright_tests(editing linewright_editing)
linewright_tests(properties linewright_exports)
linewright_tests(wave linewright_exports)
linewright_tests(stackups linewright_import)
# Qt is not built for the thread sanitizer, which so cannot see the locks of its event queues.
set_property(TEST engine_test APPEND PROPERTY ENVIRONMENT
    QT_NO_GLIB=1 "TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/engine/uninstrumented.supp")
# Any x86-64 must get the same answers.
add_test(NAME reference_baseline_test COMMAND reference_test)
set_tests_properties(reference_baseline_test PROPERTIES LABELS properties ENVIRONMENT LINEWRIGHT_BASELINE=1)
add_test(NAME reference_avx2_test COMMAND reference_test)
set_tests_properties(reference_avx2_test PROPERTIES LABELS properties ENVIRONMENT LINEWRIGHT_BASELINE=avx2)
linewright_tests(fuzz linewright_import)
linewright_tests(widgets linewright_widgets)
linewright_tests(app linewright_app_window)
linewright_tests(cli linewright_exports)
add_test(NAME layers_test COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}"
    "-DLAYERS=${PROJECT_BINARY_DIR}/layers.cmake" -P "${PROJECT_SOURCE_DIR}/packaging/cmake/CheckIncludes.cmake")
find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_subdirectory(release)
add_test(NAME release_commands_test
    COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/release/commands_test.py" $<TARGET_FILE:linewright-cli>)
set_tests_properties(release_commands_test PROPERTIES LABELS release TIMEOUT 600)
if(LINEWRIGHT_PYTHON)
    add_test(NAME python_test COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/python/module_test.py")
    set_tests_properties(python_test PROPERTIES LABELS python TIMEOUT 600 RESOURCE_LOCK build_tree ENVIRONMENT
        "PYTHONPATH=${PROJECT_BINARY_DIR}/python;LINEWRIGHT_BUILD=${PROJECT_BINARY_DIR};XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/home/python_test/config")
endif()

function(linewright_tool target folder)
    linewright_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    linewright_executable(${target} QT SOURCES ${sources} LIBRARIES ${ARGN} linewright_test_support)
endfunction()

linewright_tool(linewright-validate validation linewright_import linewright_measure linewright_widgets_plots)
linewright_tool(linewright-bench benchmarks linewright_app_window)
# The linker keeps the first copy of each template, so unoptimised ones here would slow the code that is being timed.
target_compile_options(linewright-bench PRIVATE $<$<CONFIG:Release>:-O1>)
linewright_tool(linewright-screenshots screenshots linewright_app_window)

# Never built: it puts these two in the compilation database, for the linter.
add_library(linted_only OBJECT EXCLUDE_FROM_ALL ../packaging/example/fifty_ohms.cpp fuzz/libfuzzer/entry.cpp)
target_link_libraries(linted_only PRIVATE linewright_api)
target_compile_definitions(linted_only PRIVATE LINEWRIGHT_PARSER="design")

if(CMAKE_BUILD_TYPE STREQUAL "Fuzz")
    set(instrumented -O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    target_compile_options(linewright_model PRIVATE ${instrumented})
    target_compile_options(linewright_base PRIVATE ${instrumented})
    target_compile_options(linewright_formats PRIVATE ${instrumented})
    target_compile_options(linewright_import PRIVATE ${instrumented})
    add_custom_target(fuzzers)
    foreach(parser quantity design setting stackup touchstone table)
        linewright_executable(fuzz_${parser} SOURCES fuzz/libfuzzer/entry.cpp fuzz/fuzz_targets.cpp LIBRARIES linewright_import)
        target_compile_definitions(fuzz_${parser} PRIVATE LINEWRIGHT_PARSER="${parser}")
        target_compile_options(fuzz_${parser} PRIVATE ${instrumented})
        target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer,address,undefined)
        add_dependencies(fuzzers fuzz_${parser})
    endforeach()
endif()
