# Each folder of sources becomes one target. Sources are globbed, so a new file needs no edit here.

function(linewright_glob variable folder)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# *_avx512.cpp, *_avx2.cpp and *_baseline.cpp hold the same kernels for each instruction set. The program picks one as
# it runs.
# *_posix.cpp and *_windows.cpp define the same functions for two kinds of system. The build picks one.
function(linewright_add_sources target)
    foreach(source IN LISTS ARGN)
        if(source MATCHES "_(posix|windows)\\.cpp$")
            if(NOT CMAKE_MATCH_1 STREQUAL LINEWRIGHT_SYSTEM)
                continue()
            endif()
            # The macros of windows.h, such as `near` and `far`, must not reach other files.
            set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION "${WIN32}")
        elseif(source MATCHES "_(avx512|avx2|baseline)\\.cpp$")
            # Their vectors are never passed between files, so the calling convention that GCC warns of cannot matter.
            set(options -O3 -fno-math-errno -Wno-psabi)
            string(TOUPPER "${CMAKE_MATCH_1}" instructions)
            if(instructions STREQUAL "AVX512")
                # GCC cannot align Windows' stack for these registers.
                if(WIN32)
                    continue()
                endif()
                list(APPEND options -mavx512f -mavx512dq -mavx512vl)
            endif()
            if(NOT instructions STREQUAL "BASELINE")
                if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
                    continue()
                endif()
                list(APPEND options -mavx2 -mfma)
                target_compile_definitions(${target} PRIVATE LINEWRIGHT_HAVE_${instructions})
            endif()
            set_source_files_properties("${source}" PROPERTIES COMPILE_OPTIONS "${options}" SKIP_UNITY_BUILD_INCLUSION ON)
        endif()
        target_sources(${target} PRIVATE "${source}")
    endforeach()
    target_compile_options(${target} PRIVATE ${LINEWRIGHT_WARNINGS})
endfunction()

# CMake compiles moc's output as a unit of its own, which would parse the folder's headers a second time.
function(linewright_join_moc target)
    if(NOT CMAKE_UNITY_BUILD OR CMAKE_CONFIGURATION_TYPES)
        return()
    endif()
    set(moc "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/mocs_compilation.cpp")
    set_source_files_properties("${moc}" PROPERTIES HEADER_FILE_ONLY ON)
    file(CONFIGURE OUTPUT ${target}_moc.cpp CONTENT "#include \"${target}_autogen/mocs_compilation.cpp\"\n")
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/${target}_moc.cpp" PROPERTIES SKIP_AUTOMOC ON)
    target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${target}_moc.cpp")
endfunction()

file(WRITE "${PROJECT_BINARY_DIR}/layers.cmake" "")

# linewright_library(<name> <folder> [QT] [USES <name>...] [PUBLIC <library>...] [PRIVATE <library>...]) makes
# linewright_<name>. USES names those of our libraries whose headers it includes, which CheckIncludes.cmake holds it to.
# They must have been made before it, so no two folders can use each other.
function(linewright_library name folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "QT" "" "USES;PUBLIC;PRIVATE")
    set(target linewright_${name})
    add_library(${target} STATIC)
    linewright_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    linewright_add_sources(${target} ${sources})
    file(RELATIVE_PATH path "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_QT} LINEWRIGHT_FOLDER "${path}")
    if(arg_QT)
        linewright_join_moc(${target})
    endif()
    set(used_folders)
    foreach(used IN LISTS arg_USES)
        get_target_property(used_folder linewright_${used} LINEWRIGHT_FOLDER)
        list(APPEND used_folders "${used_folder}")
        target_link_libraries(${target} PUBLIC linewright_${used})
    endforeach()
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(NOT path MATCHES "^tests/")
        file(APPEND "${PROJECT_BINARY_DIR}/layers.cmake" "list(APPEND folders ${path})\nset(uses_${path} ${used_folders})\n")
    endif()
endfunction()

# linewright_executable(<target> SOURCES <file>... LIBRARIES <library>... [QT])
function(linewright_executable target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "QT" "" "SOURCES;LIBRARIES")
    add_executable(${target})
    linewright_add_sources(${target} ${arg_SOURCES})
    target_link_libraries(${target} PRIVATE ${arg_LIBRARIES})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_QT})
endfunction()

# linewright_resources(<target> <argument of qt_add_resources>...): whatever links the target has the files.
function(linewright_resources target)
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    add_library(${target} STATIC "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
    target_link_libraries(${target} PRIVATE Qt6::Core)
    qt_add_resources(${target} ${target} ${ARGN})
endfunction()
