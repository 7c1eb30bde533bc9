pkg_check_modules(FLAC REQUIRED IMPORTED_TARGET flac)
pkg_check_modules(MOSQUITTO REQUIRED IMPORTED_TARGET libmosquitto)
pkg_check_modules(OPUS REQUIRED IMPORTED_TARGET opus)
find_package(SQLite3 REQUIRED)
find_package(tomlplusplus REQUIRED)

pulseward_layer(models)
pulseward_automoc(pulseward_models)
target_link_libraries(pulseward_models
  PUBLIC pulseward_devices Qt6::Network
  PRIVATE PkgConfig::FLAC PkgConfig::MOSQUITTO PkgConfig::OPUS SQLite::SQLite3 tomlplusplus::tomlplusplus)
target_precompile_headers(pulseward_models PRIVATE <QCoreApplication> <QDateTime> <QObject> <chrono>)

qt_add_resources(pulseward_models plans PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
  FILES ${PROJECT_SOURCE_DIR}/resources/plans/demo.toml)

# Sound plays in a program of its own; sound/device_speaker.h says why.
add_executable(pulseward-speaker sound/main.cpp)
target_include_directories(pulseward-speaker PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(pulseward-speaker PRIVATE Qt6::Multimedia)
add_dependencies(pulseward_models pulseward-speaker pulseward-scanner)
