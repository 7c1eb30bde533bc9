# Warnings, sanitizers, and the tools that make a build quick.

add_compile_options(-Wall -Wextra -Wconversion -Werror)
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC takes the sources that a unity build includes for headers, where an anonymous type would be a mistake.
  add_compile_options(-Wno-subobject-linkage)
endif()
# Fused multiply-adds would make results differ between processors.
add_compile_options(-ffp-contract=off -fno-math-errno)

set(PULSEWARD_SANITIZERS "" CACHE STRING "Value of -fsanitize=, such as address,undefined")
if(PULSEWARD_SANITIZERS)
  add_compile_options(-fsanitize=${PULSEWARD_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${PULSEWARD_SANITIZERS})
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD)
  add_link_options(-fuse-ld=mold)
endif()
