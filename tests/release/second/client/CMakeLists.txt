# An outside program, written against the second release. Never edit this folder: every later release must build and
# pass it.
cmake_minimum_required(VERSION 3.25)
project(SecondReleaseClient LANGUAGES CXX)

find_package(Linewright 1 REQUIRED)

add_executable(second_client main.cpp model_checks.cpp solver_checks.cpp study_checks.cpp file_checks.cpp)
set_target_properties(second_client PROPERTIES UNITY_BUILD ON)
target_link_libraries(second_client PRIVATE Linewright::core)
