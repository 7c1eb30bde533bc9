cmake_minimum_required(VERSION 3.25)
project(Pulseward VERSION 0.1.0 DESCRIPTION "An open patient monitor" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The moc of Qt 6.4 cannot parse the standard library's C++20 headers, so it is not told where they are.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS
  Core Widgets Svg Charts PrintSupport Multimedia Network Bluetooth SerialPort DBus Test)

include(cmake/Toolchain.cmake)
include(cmake/Layers.cmake)

foreach(layer IN LISTS PULSEWARD_LAYERS)
  add_subdirectory(${layer})
endforeach()

add_subdirectory(packaging)

enable_testing()
add_subdirectory(tests EXCLUDE_FROM_ALL)

add_subdirectory(tools/fibrillation EXCLUDE_FROM_ALL)
