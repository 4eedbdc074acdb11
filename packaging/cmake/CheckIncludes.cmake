# cmake -D ROOT=<checkout> -D LAYERS=<build>/layers.cmake -P CheckIncludes.cmake
#
# Holds each library's folder to the USES of its linewright_library(): it may include its own headers and those of the
# folders that it names, and it must need every one that it names.

cmake_minimum_required(VERSION 3.25)
include("${LAYERS}")

foreach(folder IN LISTS folders)
    set(unused ${uses_${folder}})
    file(GLOB_RECURSE sources RELATIVE "${ROOT}" "${ROOT}/${folder}/*.cpp" "${ROOT}/${folder}/*.h")
    foreach(source IN LISTS sources)
        file(STRINGS "${ROOT}/${source}" lines REGEX "^#include (\"[a-z_]+/|<linewright/)")
        foreach(line IN LISTS lines)
            if(line MATCHES "[\"<]linewright/")
                set(used core/api)
            elseif(line MATCHES "\"((app|widgets)/[a-z_]+)/")
                set(used "${CMAKE_MATCH_1}")
            elseif(line MATCHES "\"([a-z_]+)/")
                set(used "core/${CMAKE_MATCH_1}")
            endif()
            list(REMOVE_ITEM unused "${used}")
            if(NOT used STREQUAL folder AND NOT used IN_LIST uses_${folder})
                message(SEND_ERROR "${source}: ${line}, but ${folder} does not name ${used} among its USES.")
            endif()
        endforeach()
    endforeach()
    foreach(used IN LISTS unused)
        message(SEND_ERROR "${folder} names ${used} among its USES, but includes nothing from it.")
    endforeach()
endforeach()
