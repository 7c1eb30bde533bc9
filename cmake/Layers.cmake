# Each top folder is one library, and may use only those before it in this list.
set(PULSEWARD_LAYERS algorithms devices models views app)

add_custom_target(check_layers
  COMMAND ${CMAKE_COMMAND} "-DLAYERS=${PULSEWARD_LAYERS}" -DROOT=${PROJECT_SOURCE_DIR}
          -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
  COMMENT "Checking includes between layers" VERBATIM)

# Parsing Qt's and the standard library's headers is most of a file's cost, so a unity build compiles the files of a
# folder together, a few at a time.
function(pulseward_group_sources target)
  set(group_size 16)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} folder)
    math(EXPR count_${folder} "${count_${folder}} + 1")
    math(EXPR group "(${count_${folder}} - 1) / ${group_size}")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${group})
  endforeach()
endfunction()

# Makes the library pulseward_<name> from every source in the current folder but main.cpp.
function(pulseward_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(pulseward_${name} STATIC ${sources})
  pulseward_group_sources(pulseward_${name})
  target_include_directories(pulseward_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  add_dependencies(pulseward_${name} check_layers)
endfunction()

# CMake 3.25 does not run moc on a file that is new to the target, unless the stamp of its last run is gone.
function(pulseward_automoc target)
  set_target_properties(${target} PROPERTIES AUTOMOC ON)
  file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
endfunction()
