# Run time goes in Qt and in the solvers, so optimising further would only slow the build.
add_compile_options($<$<CONFIG:Release>:-O1>)

linewright_library(widgets_common common QT USES base model presets solve editing PUBLIC linewright_resources
    linewright_translations Qt6::Widgets Qt6::Svg)
linewright_library(widgets_section section QT USES base model editing widgets_common)
linewright_library(widgets_editor editor QT USES base model editing widgets_common widgets_section)
linewright_library(widgets_forms forms QT USES base model presets formats editing widgets_common widgets_section
    widgets_editor)
linewright_library(widgets_plots plots QT USES base model network formats solve circuit studies widgets_common PUBLIC
    Qt6::PrintSupport Qwt::Qwt)
linewright_library(widgets_report report QT USES model network formats solve studies stackups widgets_common
    widgets_section widgets_plots)

target_include_directories(linewright_widgets_common PUBLIC "${PROJECT_SOURCE_DIR}")

add_library(linewright_widgets INTERFACE)
target_link_libraries(linewright_widgets INTERFACE linewright_widgets_forms linewright_widgets_report)
