find_package(Eigen3 3.4 REQUIRED NO_MODULE)

pulseward_layer(algorithms)
target_link_libraries(pulseward_algorithms PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
target_compile_features(pulseward_algorithms PUBLIC cxx_std_20)
# Tests run hours of signal, which takes too long unoptimised.
target_compile_options(pulseward_algorithms PRIVATE $<$<CONFIG:Debug>:-Og>)
# Below -O3, GCC 12 leaves most loops over samples unvectorised.
target_compile_options(pulseward_algorithms PRIVATE $<$<CONFIG:Release>:-O3>)

# Embeds the activity classifiers' coefficients as a string literal.
set(activity_model ${PROJECT_SOURCE_DIR}/resources/activity_model.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${activity_model})
file(READ ${activity_model} activity_model_text)
file(CONFIGURE OUTPUT embedded/activity_model.inc CONTENT "R\"model(@activity_model_text@)model\"\n" @ONLY)
set_source_files_properties(motion/activity_model.cpp PROPERTIES
  INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/embedded)
