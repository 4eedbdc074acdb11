# find_package(Linewright) defines Linewright::core: the solvers, the studies and the file formats, without Qt.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(Iconv)
include("${CMAKE_CURRENT_LIST_DIR}/LinewrightTargets.cmake")
