# Run time goes in Qt and in the solvers, so optimising further would only slow the build.
add_compile_options($<$<CONFIG:Release>:-O1>)

linewright_library(app_document document QT USES model formats studies editing engine widgets_common widgets_forms)
linewright_library(app_studies studies QT USES base model formats solve studies exports editing engine widgets_common
    widgets_plots app_document)
linewright_library(app_measure measure QT USES base model formats studies measure exports widgets_common widgets_plots
    app_document app_studies)
linewright_library(app_circuit circuit QT USES base model network formats solve circuit studies exports widgets_common
    widgets_plots app_document app_studies)
linewright_library(app_stackups stackups QT USES base model formats editing stackups import widgets_common
    widgets_forms widgets_plots widgets_report app_document app_studies)
linewright_library(app_window window QT USES base model presets formats solve studies exports editing stackups import
    engine widgets_common widgets_section widgets_editor widgets_forms widgets_plots widgets_report app_document
    app_studies app_measure app_circuit app_stackups)
linewright_library(app_cli cli USES base model formats solve circuit studies measure exports stackups import
    widgets_common widgets_plots widgets_report PRIVATE CLI11::CLI11)

linewright_executable(linewright SOURCES main.cpp LIBRARIES linewright_app_window)
linewright_executable(linewright-cli SOURCES cli_main.cpp LIBRARIES linewright_app_cli)
