pkg_check_modules(FLAC REQUIRED IMPORTED_TARGET flac)
find_package(tomlplusplus REQUIRED)

pulseward_layer(devices)
target_link_libraries(pulseward_devices
  PUBLIC pulseward_algorithms Qt6::Core
  PRIVATE PkgConfig::FLAC tomlplusplus::tomlplusplus)
target_precompile_headers(pulseward_devices PRIVATE <QCoreApplication> <QDateTime> <QFile> <chrono>)

file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scenarios/*)
qt_add_resources(pulseward_devices scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${scenarios})
