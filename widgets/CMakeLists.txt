linewright_library(widgets_common common QT PUBLIC linewright_io linewright_resources Qt6::Widgets Qt6::Svg)
linewright_library(widgets_section section QT PUBLIC linewright_widgets_common)
linewright_library(widgets_forms forms QT PUBLIC linewright_widgets_section)
linewright_library(widgets_plots plots QT PUBLIC linewright_widgets_common Qt6::PrintSupport Qwt::Qwt)
linewright_library(widgets_report report QT PUBLIC linewright_widgets_plots linewright_widgets_section)

target_include_directories(linewright_widgets_common PUBLIC "${PROJECT_SOURCE_DIR}")

add_library(linewright_widgets INTERFACE)
target_link_libraries(linewright_widgets INTERFACE linewright_widgets_forms linewright_widgets_report)
