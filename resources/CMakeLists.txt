file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" icons/* examples/*)

file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(linewright_resources STATIC "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(linewright_resources PRIVATE Qt6::Core)
if(files)
    qt_add_resources(linewright_resources bundled PREFIX / FILES ${files})
endif()
