find_package(QCustomPlotQt6 REQUIRED)

pulseward_layer(views)
pulseward_automoc(pulseward_views)
target_link_libraries(pulseward_views
  PUBLIC pulseward_models Qt6::Widgets
  PRIVATE Qt6::Svg Qt6::Charts QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(pulseward_views PRIVATE <QBoxLayout> <QDateTime> <QLabel> <QPainter> <QPushButton> <chrono>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*)
qt_add_resources(pulseward_views icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

# Not qt_add_translations(), whose lupdate step would undo what tools/translations.py arranges.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
set(translations ${PROJECT_SOURCE_DIR}/translations)
qt_add_translation(catalogues ${translations}/pulseward_de.ts ${translations}/pulseward_es.ts OPTIONS -silent)
qt_add_resources(pulseward_views catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
qt_add_resources(pulseward_views message_patterns PREFIX /translations BASE ${translations}
  FILES ${translations}/message_patterns.txt)
