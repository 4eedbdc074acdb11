# The component "core": the solvers as a CMake package, which needs no Qt.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME core)

# The installed headers' library, and all of ours that it needs.
set(pending linewright_api)
while(pending)
    list(POP_FRONT pending library)
    list(APPEND libraries ${library})
    get_target_property(used ${library} LINK_LIBRARIES)
    list(FILTER used INCLUDE REGEX "^linewright_")
    list(APPEND pending ${used})
    list(REMOVE_ITEM pending ${libraries})
endwhile()
foreach(library IN LISTS libraries)
    string(REPLACE "linewright_" "inner_" name ${library})
    set_target_properties(${library} PROPERTIES EXPORT_NAME ${name})
endforeach()

# The releases had a target for each of their layers. Each now stands for the whole.
foreach(name core analysis numerics model conformal mesh field elements wave solve circuit studies measure io editing
        stackups import)
    add_library(released_${name} INTERFACE)
    target_link_libraries(released_${name} INTERFACE linewright_api)
    set_target_properties(released_${name} PROPERTIES EXPORT_NAME ${name})
    list(APPEND libraries released_${name})
endforeach()
install(TARGETS ${libraries} EXPORT LinewrightTargets)
# Later releases must keep these working, so the solvers' inner headers stay out.
install(DIRECTORY ../../core/api/include/linewright DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")

include(CMakePackageConfigHelpers)
write_basic_package_version_file(LinewrightConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Linewright")
install(EXPORT LinewrightTargets NAMESPACE Linewright:: DESTINATION "${package}")
install(FILES LinewrightConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/LinewrightConfigVersion.cmake" DESTINATION "${package}")
