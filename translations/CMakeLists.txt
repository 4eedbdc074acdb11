find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)

# Compiled in as :/i18n/linewright_<language>.qm.
set(compiled)
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT ${name}.qm COMMAND Qt6::lrelease -silent "${catalogue}" -qm ${name}.qm DEPENDS "${catalogue}" VERBATIM)
endforeach()
linewright_resources(linewright_translations PREFIX /i18n BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

# Without locations, a catalogue changes only when a string does.
set(LINEWRIGHT_LUPDATE_ARGUMENTS -locations none -no-obsolete -disable-heuristic similartext -extensions cpp,h
    -I "${PROJECT_SOURCE_DIR}" -I "${PROJECT_SOURCE_DIR}/core"
    "${PROJECT_SOURCE_DIR}/core" "${PROJECT_SOURCE_DIR}/widgets" "${PROJECT_SOURCE_DIR}/app")
add_custom_target(update_translations COMMAND Qt6::lupdate ${LINEWRIGHT_LUPDATE_ARGUMENTS} -ts ${catalogues} VERBATIM)

if(LINEWRIGHT_TESTS)
    find_package(Python3 REQUIRED COMPONENTS Interpreter)
    foreach(catalogue IN LISTS catalogues)
        cmake_path(GET catalogue STEM name)
        add_test(NAME ${name}_complete_test COMMAND Python3::Interpreter
            "${PROJECT_SOURCE_DIR}/tests/translations/check_catalogue.py" "${catalogue}"
            $<TARGET_FILE:Qt6::lupdate> ${LINEWRIGHT_LUPDATE_ARGUMENTS})
    endforeach()
endif()
