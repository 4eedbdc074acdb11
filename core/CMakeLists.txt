# One library to a folder, from the bottom up.

linewright_library(base base PUBLIC Threads::Threads)
linewright_library(numerics numerics USES base PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen>
    $<BUILD_INTERFACE:Boost::headers>)
linewright_library(model model USES base)
linewright_library(presets presets USES base model)
linewright_library(network network USES base numerics model)
linewright_library(formats formats USES base model presets network PUBLIC
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
linewright_library(mesh mesh USES base PUBLIC $<BUILD_INTERFACE:Boost::headers>)
linewright_library(conformal conformal USES base numerics model)
linewright_library(field field USES base numerics model mesh conformal)
linewright_library(elements elements USES base numerics model mesh field)
linewright_library(wave wave USES base numerics model elements)
linewright_library(solve solve USES base numerics model network conformal field elements wave)
linewright_library(circuit circuit USES base numerics model network solve)
linewright_library(studies studies USES base numerics model presets solve)
linewright_library(measure measure USES base numerics model network solve studies)
linewright_library(exports exports USES base numerics model network formats solve circuit studies measure)
# The installed headers, which nothing else includes.
linewright_library(api api USES base model presets network formats solve studies measure exports PRIVATE
    $<BUILD_INTERFACE:Boost::headers>)
target_include_directories(linewright_api PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/linewright>)
if(NOT WIN32)
    # Part of the C library on Linux, and a library of its own on macOS.
    find_package(Iconv REQUIRED)
    target_link_libraries(linewright_formats PRIVATE Iconv::Iconv)
endif()
if(LINEWRIGHT_PROGRAM)
    linewright_library(editing editing USES base model presets formats circuit)
    linewright_library(stackups stackups USES base numerics model formats solve studies)
    linewright_library(import import USES base model formats stackups PRIVATE EXPAT::EXPAT)
    linewright_library(engine engine QT USES base model solve studies PUBLIC Qt6::Core)
endif()

target_compile_features(linewright_base PUBLIC cxx_std_20)
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(_LIBCPP_VERSION version LINEWRIGHT_HAVE_LIBCXX)
if(LINEWRIGHT_HAVE_LIBCXX)
    # Before its release 20, libc++ keeps std::stop_token behind this switch.
    target_compile_options(linewright_base PUBLIC -fexperimental-library)
    target_link_options(linewright_base PUBLIC -fexperimental-library)
endif()
target_compile_definitions(linewright_base PUBLIC LINEWRIGHT_VERSION="${PROJECT_VERSION}")
target_include_directories(linewright_base PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

# Each file of presets/lines is a line type, and each of presets/sections a ready-made section, so a new one needs no
# edit elsewhere.
function(linewright_list_presets folder list_file)
    file(GLOB files CONFIGURE_DEPENDS presets/${folder}/*.cpp)
    linewright_add_sources(linewright_presets ${files})
    list(TRANSFORM files REPLACE ".*/(.*)\\.cpp$" "LINEWRIGHT_EACH(\\1)\n")
    list(JOIN files "" entries)
    file(CONFIGURE OUTPUT generated/${list_file} CONTENT "${entries}")
endfunction()
linewright_list_presets(lines line_types.inc)
linewright_list_presets(sections ready_made_sections.inc)
target_include_directories(linewright_presets PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

set(material_file "${PROJECT_SOURCE_DIR}/resources/materials.json")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${material_file}")
file(READ "${material_file}" materials)
file(CONFIGURE OUTPUT generated/materials.inc CONTENT "R\"json(@materials@)json\"\n" @ONLY)
target_include_directories(linewright_formats PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

# The solvers are optimised even in the builds that leave the rest unoptimised.
foreach(layer base numerics model network conformal mesh field elements wave solve circuit measure)
    target_compile_options(linewright_${layer} PRIVATE -fno-math-errno $<$<CONFIG:Dev>:-O2>)
endforeach()
# Little time is spent in the rest, so optimising it further would only slow the build.
foreach(layer formats exports studies api editing stackups import engine)
    if(TARGET linewright_${layer})
        target_compile_options(linewright_${layer} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
endforeach()
