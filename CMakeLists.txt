cmake_minimum_required(VERSION 3.21...4.0)
project(barycentra LANGUAGES CXX)

option(BARYCENTRA_PYTHON "Build the extension modules" ON)
option(BARYCENTRA_BENCHMARKS "Build the microbenchmarks (needs Google Benchmark)" OFF)
option(BARYCENTRA_KNOWN_ANSWERS "Build the checks of the kernels that need no Python" OFF)
option(BARYCENTRA_UNITY "Compile each level as one unit: quicker in all, slower after an edit" ON)
option(BARYCENTRA_WERROR "Treat warnings as errors" OFF)
option(BARYCENTRA_COVERAGE "Count how often each line runs (GCC)" OFF)
set(BARYCENTRA_LEVELS "native" CACHE STRING "SIMD levels: native (with the baseline), all, or a list")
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
if(NOT BARYCENTRA_X86_64)
  set(levels baseline)
elseif(BARYCENTRA_LEVELS STREQUAL "all" OR (BARYCENTRA_LEVELS STREQUAL "native" AND CMAKE_CROSSCOMPILING))
  set(levels baseline avx2 avx512)
elseif(BARYCENTRA_LEVELS STREQUAL "native")
  try_run(exit_code compiled ${CMAKE_CURRENT_BINARY_DIR}/probe ${PROJECT_SOURCE_DIR}/cpp/print_level.cpp
    CMAKE_FLAGS -DINCLUDE_DIRECTORIES=${PROJECT_SOURCE_DIR}/cpp/include RUN_OUTPUT_VARIABLE level)
  if(NOT compiled OR NOT exit_code EQUAL 0)
    message(FATAL_ERROR "The CPU check failed; pass -C cmake.define.BARYCENTRA_LEVELS=all")
  endif()
  set(levels baseline ${level})
  list(REMOVE_DUPLICATES levels)
else()
  set(levels ${BARYCENTRA_LEVELS})
endif()
message(STATUS "SIMD levels: ${levels}")

# core/cpu.hpp checks for every feature that these flags allow.
if(MSVC)
  set(flags_avx2 /arch:AVX2)
  set(flags_avx512 /arch:AVX512)
else()
  set(flags_avx2 -mavx2 -mfma -mbmi -mbmi2)
  set(flags_avx512 ${flags_avx2} -mavx512f -mavx512dq -mavx512cd -mavx512bw -mavx512vl
    -mavx512vnni)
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
  # By default C++17 gets the older rules for lambdas and for the names in templates.
  target_compile_options(barycentra_kernels INTERFACE /W3 /bigobj /utf-8 /permissive- /Zc:lambda
    $<$<BOOL:${BARYCENTRA_WERROR}>:/WX>)
  # Else std::mutex crashes if another package has loaded a runtime DLL from before 14.40.
  target_compile_definitions(barycentra_kernels INTERFACE _DISABLE_CONSTEXPR_MUTEX_CONSTRUCTOR)
else()
  # Without errno and traps, loops with sqrt and comparisons vectorise; values stay IEEE.
  # Kernels fuse multiply-adds by name: left to the compiler, bits would depend on alignment.
  target_compile_options(barycentra_kernels INTERFACE -fno-math-errno -fno-trapping-math
    -ffp-contract=off -Wall -Wextra -Wshadow -Wno-ignored-attributes
    $<$<BOOL:${BARYCENTRA_WERROR}>:-Werror>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Of -O3 the kernels need only unrolled tiles and vectorised loops; the rest, and collecting
  # garbage early, cost GCC a third of its time.
  set(CMAKE_CXX_FLAGS_RELEASE "-DNDEBUG -O2 -fpeel-loops -fvect-cost-model=dynamic")
  target_compile_options(barycentra_kernels INTERFACE --param=vect-epilogues-nomask=0
    --param=ggc-min-heapsize=800000)
  # On ARM it remarks at length that GCC 10 changed how small structs are passed.
  target_compile_options(barycentra_kernels INTERFACE -Wno-psabi)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND NOT MSVC)
  # Hot loops join conditions with & so that they do not branch.
  target_compile_options(barycentra_kernels INTERFACE -Wno-unknown-warning-option
    -Wno-bitwise-instead-of-logical)
endif()

if(BARYCENTRA_SANITIZE)
  target_compile_options(barycentra_kernels INTERFACE -fsanitize=${BARYCENTRA_SANITIZE}
    -fno-sanitize-recover=all -O1 -g1)
  target_link_options(barycentra_kernels INTERFACE -fsanitize=${BARYCENTRA_SANITIZE})
endif()

if(BARYCENTRA_COVERAGE)
  target_compile_options(barycentra_kernels INTERFACE --coverage -O1)
  target_link_options(barycentra_kernels INTERFACE --coverage)
endif()

if(BARYCENTRA_PYTHON)
  add_subdirectory(cpp/bindings)
endif()

if(BARYCENTRA_KNOWN_ANSWERS)
  foreach(level IN LISTS levels)
    add_executable(known_answers_${level} tests/cpp/known_answers.cpp)
    target_link_libraries(known_answers_${level} PRIVATE barycentra_kernels)
    target_compile_options(known_answers_${level} PRIVATE ${flags_${level}})
  endforeach()
endif()

if(BARYCENTRA_BENCHMARKS)
  add_subdirectory(bench/cpp)
endif()
