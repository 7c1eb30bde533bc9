find_package(tomlplusplus REQUIRED)

pulseward_layer(models)
pulseward_automoc(pulseward_models)
target_link_libraries(pulseward_models PUBLIC pulseward_devices PRIVATE tomlplusplus::tomlplusplus)
target_precompile_headers(pulseward_models PRIVATE <QCoreApplication> <QDateTime> <QObject> <chrono>)
