# One executable for each layer, and one CTest entry for each *_test.cpp in it.
find_package(rapidcheck REQUIRED)

add_library(test_main OBJECT support/main.cpp support/bluez_device.cpp support/bluez_stand_in.cpp)
target_compile_options(test_main PRIVATE -O0)
target_link_libraries(test_main PUBLIC Qt6::Test Qt6::Widgets Qt6::DBus)
target_include_directories(test_main PUBLIC ${PROJECT_SOURCE_DIR})

if(PULSEWARD_SANITIZERS STREQUAL "thread")
  target_sources(test_main PRIVATE support/tsan_hooks.cpp)
  file(STRINGS support/tsan_hooks.cpp hooks REGEX "^WRAPPED")
  string(REGEX MATCHALL "_ZN[A-Za-z0-9_]+" symbols "${hooks}")
  list(TRANSFORM symbols PREPEND "LINKER:--wrap=")
  target_link_options(test_main INTERFACE ${symbols})
endif()

add_custom_target(tests)
foreach(layer IN LISTS PULSEWARD_LAYERS)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  add_executable(${layer}_tests ${sources})
  pulseward_group_sources(${layer}_tests)
  pulseward_automoc(${layer}_tests)
  target_link_libraries(${layer}_tests PRIVATE test_main pulseward_${layer} rapidcheck)
  target_precompile_headers(${layer}_tests PRIVATE <QTest>)
  # The tests' own code compiles several times faster unoptimised.
  target_compile_options(${layer}_tests PRIVATE -O0)
  add_dependencies(tests ${layer}_tests)

  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${layer}/${name} COMMAND ${layer}_tests ${name})
  endforeach()
endforeach()

# These run the real program, which they find beside their own executable.
add_dependencies(app_tests pulseward)
add_dependencies(devices_tests pulseward-scanner)

add_executable(stay_benchmark benchmarks/browsing.cpp benchmarks/long_stay.cpp benchmarks/stay_benchmark.cpp)
target_link_libraries(stay_benchmark PRIVATE pulseward_views Qt6::Test)

add_executable(ward_benchmark benchmarks/bed_crowd.cpp benchmarks/ward_benchmark.cpp)
target_link_libraries(ward_benchmark PRIVATE pulseward_views Qt6::Test)

add_executable(soak benchmarks/soak.cpp)
target_link_libraries(soak PRIVATE pulseward_models)

# Only the fuzz preset can link these. The others list them for clang-tidy.
foreach(family IN ITEMS recordings sensors barcodes ward hl7)
  add_executable(fuzz_${family} fuzz/${family}.cpp)
  if(family MATCHES "ward|hl7")
    target_link_libraries(fuzz_${family} PRIVATE pulseward_models)
  else()
    target_link_libraries(fuzz_${family} PRIVATE pulseward_devices)
  endif()
  target_link_options(fuzz_${family} PRIVATE -fsanitize=fuzzer)
endforeach()
