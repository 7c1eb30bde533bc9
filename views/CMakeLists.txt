find_package(QCustomPlotQt6 REQUIRED)

pulseward_layer(views)
pulseward_automoc(pulseward_views)
target_link_libraries(pulseward_views
  PUBLIC pulseward_models Qt6::Widgets
  PRIVATE Qt6::Svg Qt6::Charts QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(pulseward_views PRIVATE <QBoxLayout> <QDateTime> <QLabel> <QPainter> <QPushButton> <chrono>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*)
qt_add_resources(pulseward_views icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
