# The component "core": the solvers as a CMake package, which needs no Qt.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME core)
add_library(linewright_core INTERFACE)
target_link_libraries(linewright_core INTERFACE linewright_exports)
# Linewright::analysis is a released name for the layers from solve to measure.
add_library(linewright_analysis INTERFACE)
target_link_libraries(linewright_analysis INTERFACE linewright_measure)
# Every layer but the engine, which needs Qt.
get_directory_property(layers DIRECTORY ../../core BUILDSYSTEM_TARGETS)
list(FILTER layers EXCLUDE REGEX "^linewright_engine")
list(TRANSFORM layers REPLACE "^linewright_" "")
foreach(layer IN LISTS layers ITEMS analysis core)
    set_target_properties(linewright_${layer} PROPERTIES EXPORT_NAME ${layer})
    install(TARGETS linewright_${layer} EXPORT LinewrightTargets)
endforeach()
# Later releases must keep these working, so the solvers' inner headers stay out.
install(DIRECTORY ../../core/api/include/linewright DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")

include(CMakePackageConfigHelpers)
write_basic_package_version_file(LinewrightConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Linewright")
install(EXPORT LinewrightTargets NAMESPACE Linewright:: DESTINATION "${package}")
install(FILES LinewrightConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/LinewrightConfigVersion.cmake" DESTINATION "${package}")
