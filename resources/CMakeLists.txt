# Compiled in as :/icons/... and :/examples/... . The material library is compiled into core/formats instead.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" icons/* examples/*)
linewright_resources(linewright_resources PREFIX / FILES ${files})
