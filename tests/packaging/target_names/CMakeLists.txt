# Links a program with each target that a release exported, and with no other.
cmake_minimum_required(VERSION 3.25)
project(TargetNames LANGUAGES CXX)

find_package(Linewright 1 REQUIRED)

foreach(name core analysis numerics model conformal mesh field elements wave solve circuit studies measure io editing
        stackups import)
    add_executable(with_${name} main.cpp)
    target_link_libraries(with_${name} PRIVATE Linewright::${name})
    add_custom_command(TARGET with_${name} POST_BUILD COMMAND with_${name})
endforeach()
