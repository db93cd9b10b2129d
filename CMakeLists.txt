cmake_minimum_required(VERSION 3.20...4.0)
project(barycentra LANGUAGES CXX)

option(BARYCENTRA_PYTHON "Build the extension modules" ON)
option(BARYCENTRA_BENCHMARKS "Build the microbenchmarks (needs Google Benchmark)" OFF)
option(BARYCENTRA_WERROR "Treat warnings as errors" OFF)
set(BARYCENTRA_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(CheckCXXSourceCompiles)
check_cxx_source_compiles("
  #if !defined(__x86_64__) && !defined(_M_X64)
  #error
  #endif
  int main() {}" BARYCENTRA_X86_64)
if(BARYCENTRA_X86_64)
  set(BARYCENTRA_LEVELS "baseline;avx2;avx512" CACHE STRING "SIMD levels to build")
else()
  set(BARYCENTRA_LEVELS "baseline" CACHE STRING "SIMD levels to build")
endif()

# cpp/bindings/cpu.cpp checks for every feature that these flags allow.
if(MSVC)
  set(flags_avx2 /arch:AVX2)
  set(flags_avx512 /arch:AVX512)
else()
  set(flags_avx2 -mavx2 -mfma -mbmi -mbmi2)
  set(flags_avx512 ${flags_avx2} -mavx512f -mavx512dq -mavx512cd -mavx512bw -mavx512vl)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC 12 reports the deliberately undefined registers in its own AVX-512 headers.
    list(APPEND flags_avx512 -Wno-uninitialized -Wno-maybe-uninitialized)
  endif()
endif()

find_package(Threads REQUIRED)
add_library(barycentra_kernels INTERFACE)
target_include_directories(barycentra_kernels INTERFACE cpp/include)
target_include_directories(barycentra_kernels SYSTEM INTERFACE cpp/third_party/eigen)
target_link_libraries(barycentra_kernels INTERFACE Threads::Threads)
if(MSVC)
  target_compile_options(barycentra_kernels INTERFACE /W3 /bigobj $<$<BOOL:${BARYCENTRA_WERROR}>:/WX>)
else()
  # Without errno and traps, loops with sqrt and comparisons vectorise; values stay IEEE.
  # Kernels fuse multiply-adds by name: left to the compiler, bits would depend on alignment.
  target_compile_options(barycentra_kernels INTERFACE -fno-math-errno -fno-trapping-math
    -ffp-contract=off -Wall -Wextra -Wshadow -Wno-ignored-attributes
    $<$<BOOL:${BARYCENTRA_WERROR}>:-Werror>)
endif()

if(BARYCENTRA_SANITIZE)
  target_compile_options(barycentra_kernels INTERFACE -fsanitize=${BARYCENTRA_SANITIZE}
    -fno-sanitize-recover=all -O1 -g1)
  target_link_options(barycentra_kernels INTERFACE -fsanitize=${BARYCENTRA_SANITIZE})
endif()

if(BARYCENTRA_PYTHON)
  set(PYBIND11_FINDPYTHON ON)
  find_package(pybind11 CONFIG REQUIRED)
  pybind11_add_module(_cpu cpp/bindings/cpu.cpp)
  target_link_libraries(_cpu PRIVATE barycentra_kernels)
  install(TARGETS _cpu LIBRARY DESTINATION barycentra)

  # One module per level, so the linker never meets two builds of one template.
  set(families hub module flow grid ipm scaling)
  list(TRANSFORM families REPLACE "(.+)" "cpp/bindings/\\1.cpp")
  foreach(level IN LISTS BARYCENTRA_LEVELS)
    pybind11_add_module(_kernels_${level} ${families})
    target_link_libraries(_kernels_${level} PRIVATE barycentra_kernels)
    target_compile_definitions(_kernels_${level} PRIVATE BARYCENTRA_MODULE=_kernels_${level})
    target_compile_options(_kernels_${level} PRIVATE ${flags_${level}})
    install(TARGETS _kernels_${level} LIBRARY DESTINATION barycentra)
  endforeach()
endif()

if(BARYCENTRA_BENCHMARKS)
  add_subdirectory(bench/cpp)
endif()
