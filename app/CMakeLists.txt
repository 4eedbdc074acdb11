linewright_library(app_studies studies QT PUBLIC linewright_widgets linewright_engine Qt6::Concurrent)
linewright_library(app_measure measure QT PUBLIC linewright_widgets linewright_engine Qt6::Concurrent)
linewright_library(app_window window QT PUBLIC linewright_app_studies linewright_app_measure)
linewright_library(app_cli cli PUBLIC linewright_widgets_report PRIVATE CLI11::CLI11)

file(GLOB window_main CONFIGURE_DEPENDS main.cpp)
file(GLOB cli_main CONFIGURE_DEPENDS cli_main.cpp)
linewright_executable(linewright SOURCES ${window_main} LIBRARIES linewright_app_window)
linewright_executable(linewright-cli SOURCES ${cli_main} LIBRARIES linewright_app_cli)
