pulseward_layer(app)
target_link_libraries(pulseward_app PUBLIC pulseward_views)
target_precompile_headers(pulseward_app PRIVATE <QCommandLineParser> <QDateTime> <chrono>)

add_executable(pulseward main.cpp)
target_link_libraries(pulseward PRIVATE pulseward_app)
target_compile_definitions(pulseward PRIVATE PULSEWARD_VERSION="${PROJECT_VERSION}")
