# The target windows_package makes an installer and a portable zip, from one folder of installed files.

set(libraries "${QT6_INSTALL_PREFIX}")
set(name "linewright-${PROJECT_VERSION}-windows")

find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)
find_program(MAKENSIS makensis REQUIRED)

add_library(windows_iconv STATIC iconv/iconv.cpp)
target_include_directories(windows_iconv INTERFACE iconv)
target_link_libraries(linewright_formats PRIVATE windows_iconv)

# An object, since the linker would not take it from an archive. Whatever links the core gets it.
add_library(windows_utf8_paths OBJECT utf8_paths.cpp)
target_link_libraries(linewright_base INTERFACE $<TARGET_OBJECTS:windows_utf8_paths>)
add_dependencies(linewright_base windows_utf8_paths)

set(drawing "${PROJECT_SOURCE_DIR}/resources/icons/linewright.svg")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${drawing}")
set(icon "${CMAKE_CURRENT_BINARY_DIR}/linewright.ico")
set(pictures)
foreach(size 16 24 32 48 64 128)
    set(picture "${CMAKE_CURRENT_BINARY_DIR}/${size}.png")
    execute_process(COMMAND "${RSVG_CONVERT}" -w ${size} -h ${size} -o "${picture}" "${drawing}" COMMAND_ERROR_IS_FATAL ANY)
    list(APPEND pictures "${picture}")
endforeach()
execute_process(COMMAND "${ICOTOOL}" --create -o "${icon}" ${pictures} COMMAND_ERROR_IS_FATAL ANY)

foreach(program linewright linewright-cli)
    configure_file(program.rc.in ${program}.rc @ONLY)
    add_library(${program}_details OBJECT "${CMAKE_CURRENT_BINARY_DIR}/${program}.rc")
    target_link_libraries(${program} PRIVATE ${program}_details)
endforeach()
set_target_properties(linewright PROPERTIES WIN32_EXECUTABLE ON)

install(TARGETS linewright linewright-cli DESTINATION .)
foreach(module Core Gui Widgets PrintSupport Concurrent)
    install(FILES "${libraries}/bin/Qt6${module}.dll" DESTINATION .)
endforeach()
foreach(plugin platforms/qwindows styles/qwindowsvistastyle)
    cmake_path(GET plugin PARENT_PATH kind)
    install(FILES "${libraries}/plugins/${plugin}.dll" DESTINATION plugins/${kind})
endforeach()
foreach(runtime libstdc++-6 libgcc_s_seh-1 libwinpthread-1)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=${runtime}.dll
        OUTPUT_VARIABLE file OUTPUT_STRIP_TRAILING_WHITESPACE)
    install(FILES "${file}" DESTINATION .)
endforeach()
file(GLOB catalogues RELATIVE "${PROJECT_SOURCE_DIR}/translations" "${PROJECT_SOURCE_DIR}/translations/*.ts")
list(TRANSFORM catalogues REPLACE "^linewright_(.*)\\.ts$" "${QT_HOST_PATH}/share/qt6/translations/qtbase_\\1.qm")
install(FILES ${catalogues} DESTINATION translations)
install(FILES qt.conf copyright.txt ../../README.md DESTINATION .)
install(DIRECTORY ../licenses "${libraries}/licenses" ../../docs ../../resources/examples DESTINATION .
    PATTERN pybind11.txt EXCLUDE)

add_custom_target(windows_package
    COMMAND "${CMAKE_COMMAND}" "-DBUILD=${PROJECT_BINARY_DIR}" "-DNAME=${name}" "-DVERSION=${PROJECT_VERSION}"
        "-DICON=${icon}" "-DSTRIP=${CMAKE_STRIP}" "-DMAKENSIS=${MAKENSIS}" -P "${CMAKE_CURRENT_SOURCE_DIR}/pack.cmake"
    VERBATIM)
add_dependencies(windows_package linewright linewright-cli)
