find_package(Eigen3 3.4 REQUIRED NO_MODULE)

pulseward_layer(algorithms)
target_link_libraries(pulseward_algorithms PRIVATE Eigen3::Eigen)
# Tests run hours of signal, which takes too long unoptimised.
target_compile_options(pulseward_algorithms PRIVATE $<$<CONFIG:Debug>:-Og>)
