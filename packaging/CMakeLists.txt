# The component "program", which is the .deb.

set(data "${CMAKE_INSTALL_DATADIR}")
set(manual "${CMAKE_INSTALL_DATADIR}/doc/linewright")

linewright_executable(cli_man_page SOURCES linux/cli_man_page.cpp LIBRARIES linewright_app_cli)
set_target_properties(cli_man_page PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
add_custom_command(OUTPUT linewright.1.gz linewright-cli.1.gz
    COMMAND cli_man_page linewright-cli.1
    COMMAND "${CMAKE_COMMAND}" -E copy "${CMAKE_CURRENT_SOURCE_DIR}/linux/linewright.1" .
    COMMAND gzip -9nf linewright.1 linewright-cli.1
    DEPENDS cli_man_page linux/linewright.1 VERBATIM)
add_custom_target(man_pages ALL DEPENDS linewright.1.gz linewright-cli.1.gz)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS linewright linewright-cli)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/linewright.1.gz" "${CMAKE_CURRENT_BINARY_DIR}/linewright-cli.1.gz"
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES linux/linewright.desktop DESTINATION "${data}/applications")
install(FILES linux/linewright.xml DESTINATION "${data}/mime/packages")
install(FILES linux/org.linewright.Linewright.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES ../resources/icons/linewright.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
install(FILES linux/copyright ../README.md DESTINATION "${manual}")
install(DIRECTORY licenses ../docs ../resources/examples DESTINATION "${manual}")

if(LINEWRIGHT_TESTS)
    foreach(name core_package_test mime_test qwt_source_test)
        add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBUILD=${PROJECT_BINARY_DIR}"
            "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DGENERATOR=${CMAKE_GENERATOR}"
            -P "${PROJECT_SOURCE_DIR}/tests/packaging/${name}.cmake")
        set_tests_properties(${name} PROPERTIES LABELS packaging)
    endforeach()
    set_tests_properties(core_package_test PROPERTIES RESOURCE_LOCK build_tree)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME linewright)
set(CPACK_PACKAGE_CONTACT "The Linewright project")
set(CPACK_PACKAGE_DESCRIPTION "Solves the fields of microstrip, stripline, coplanar and V-groove lines while
their cross-section is dragged. It synthesises, sweeps and fits designs, and
exports plots, Touchstone files, SPICE subcircuits and reports.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};program;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these as it runs, so the linker cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei | fonts-noto-cjk, shared-mime-info")
if(LINEWRIGHT_PYTHON)
    string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", python3-numpy, python3-scikit-rf")
endif()
include(CPack)
