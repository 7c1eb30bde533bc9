find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_executable(fit_fibrillation main.cpp reference_records.cpp)
target_link_libraries(fit_fibrillation PRIVATE pulseward_devices Eigen3::Eigen)
