cmake_minimum_required(VERSION 3.25)
project(FiftyOhms LANGUAGES CXX)

find_package(Linewright 1 REQUIRED)

add_executable(fifty_ohms fifty_ohms.cpp)
target_link_libraries(fifty_ohms PRIVATE Linewright::core)
