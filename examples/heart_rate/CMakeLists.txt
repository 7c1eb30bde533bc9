cmake_minimum_required(VERSION 3.25)
project(HeartRate LANGUAGES CXX)

find_package(Pulseward REQUIRED)
add_executable(heart_rate main.cpp)
target_link_libraries(heart_rate PRIVATE Pulseward::algorithms)
