find_package(tomlplusplus REQUIRED)

pulseward_layer(models)
set_target_properties(pulseward_models PROPERTIES AUTOMOC ON)
target_link_libraries(pulseward_models PUBLIC pulseward_devices PRIVATE tomlplusplus::tomlplusplus)
target_precompile_headers(pulseward_models PRIVATE <QCoreApplication> <QDateTime> <QObject> <chrono>)
