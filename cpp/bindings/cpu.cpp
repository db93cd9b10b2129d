// Built for the baseline only. One constant needs no pybind11, which is slow to compile.
#include <Python.h>

#include "barycentra/core/cpu.hpp"

PyMODINIT_FUNC PyInit__cpu() {
  static PyModuleDef definition{
      PyModuleDef_HEAD_INIT, "_cpu", nullptr, 0, nullptr, nullptr, nullptr, nullptr, nullptr};
  PyObject* module = PyModule_Create(&definition);
  if (module && PyModule_AddStringConstant(module, "best_level", barycentra::cpu::best_level())) {
    Py_CLEAR(module);
  }
  return module;
}
