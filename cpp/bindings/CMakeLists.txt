# The targets stand in this folder because pip's next build wipes the top folder's objects.
find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

# Each pip run has pybind11 at a new path. With a copy, a kept build folder stays up to date.
set(headers ${CMAKE_CURRENT_BINARY_DIR}/include)
file(GLOB_RECURSE names RELATIVE ${pybind11_INCLUDE_DIR} ${pybind11_INCLUDE_DIR}/pybind11/*)
foreach(name IN LISTS names)
  cmake_path(GET name PARENT_PATH folder)
  file(MAKE_DIRECTORY ${headers}/${folder})
  file(COPY_FILE ${pybind11_INCLUDE_DIR}/${name} ${headers}/${name} ONLY_IF_DIFFERENT)
endforeach()

function(add_extension name)
  python_add_library(${name} MODULE WITH_SOABI ${ARGN})
  target_include_directories(${name} SYSTEM PRIVATE ${headers})
  target_link_libraries(${name} PRIVATE barycentra_kernels)
  install(TARGETS ${name} LIBRARY DESTINATION barycentra)
endfunction()

add_extension(_cpu cpu.cpp)

# One module per level, so the linker never meets two builds of one template.
foreach(level IN LISTS levels)
  set(module _kernels_${level})
  add_extension(${module} module.cpp audit.cpp flow.cpp geometry.cpp grid.cpp fixed.cpp entropic.cpp
    gaussian.cpp graph.cpp halpern.cpp hub.cpp io.cpp line.cpp multimarginal.cpp)
  target_compile_definitions(${module} PRIVATE BARYCENTRA_MODULE=${module})
  target_compile_options(${module} PRIVATE ${flags_${level}})
  # As one unit, the templates of pybind11 and Eigen that the families share compile once.
  set_target_properties(${module} PROPERTIES UNITY_BUILD ${BARYCENTRA_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endforeach()
