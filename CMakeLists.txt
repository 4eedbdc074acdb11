cmake_minimum_required(VERSION 3.25)
project(Linewright VERSION 1.0.0 DESCRIPTION "Design planar transmission lines" LANGUAGES CXX)

option(LINEWRIGHT_TESTS "Build the tests, the benchmarks and the validation tools" ON)
option(LINEWRIGHT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/packaging/cmake")
include(GNUInstallDirs)
include(Toolchain)
include(Targets)

find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui Widgets Svg PrintSupport)
include(Qwt)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(widgets)
add_subdirectory(app)

if(LINEWRIGHT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
