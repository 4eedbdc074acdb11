# The frozen releases. core_package_test builds and runs their C++ clients.

add_test(NAME second_release_commands_test
    COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/second/check_commands.py" $<TARGET_FILE:linewright-cli>)
set_tests_properties(second_release_commands_test PROPERTIES LABELS release TIMEOUT 600)

if(LINEWRIGHT_PYTHON)
    add_test(NAME second_release_module_test
        COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/second/check_module.py")
    set_tests_properties(second_release_module_test PROPERTIES LABELS release TIMEOUT 600 ENVIRONMENT
        "PYTHONPATH=${PROJECT_BINARY_DIR}/python;XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config")
endif()
