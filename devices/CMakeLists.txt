pkg_check_modules(FLAC REQUIRED IMPORTED_TARGET flac)
pkg_check_modules(SODIUM REQUIRED IMPORTED_TARGET libsodium)
find_package(tomlplusplus REQUIRED)
find_package(ZXing REQUIRED)

pulseward_layer(devices)
pulseward_automoc(pulseward_devices)
target_link_libraries(pulseward_devices
  PUBLIC pulseward_algorithms Qt6::Gui Qt6::Multimedia PkgConfig::SODIUM
  PRIVATE Qt6::Bluetooth Qt6::DBus Qt6::SerialPort Qt6::Svg PkgConfig::FLAC tomlplusplus::tomlplusplus ZXing::ZXing)
target_compile_definitions(pulseward_devices PRIVATE ZX_USE_UTF8)
target_precompile_headers(pulseward_devices PRIVATE <QCoreApplication> <QDateTime> <QFile> <chrono>)

file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scenarios/*)
qt_add_resources(pulseward_devices scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${scenarios})

# Pictures are decoded in a program of its own; scanner/barcode_process.h says why.
add_executable(pulseward-scanner scanner/main.cpp)
target_link_libraries(pulseward-scanner PRIVATE pulseward_devices)
