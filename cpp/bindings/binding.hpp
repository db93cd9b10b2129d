// What every family's bindings share. The Python layer has already checked the values.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <stdexcept>

#include "barycentra/core/buffer.hpp"
#include "barycentra/core/interrupt.hpp"

namespace barycentra::bindings {

namespace py = pybind11;

template <class T>
using Array = py::array_t<T, py::array::c_style | py::array::forcecast>;
using Doubles = Array<double>;

// An array that a kernel writes to: it is never converted, since the copy would take the writes.
struct Output {
  explicit Output(const py::array& array) : size(array.size()) {
    if (!py::isinstance<py::array_t<double, py::array::c_style>>(array) || !array.writeable()) {
      throw std::invalid_argument("an output must be a writable C-ordered float64 array");
    }
    data = static_cast<double*>(const_cast<void*>(array.data()));
  }

  double* data;
  Index size;
};

inline void require(bool condition, const char* message) {
  if (!condition) throw std::invalid_argument(message);
}

template <class T>
bool all_within(const Array<T>& values, Index least, Index end) {
  return std::all_of(values.data(), values.data() + values.size(),
                     [&](T value) { return value >= least && value < end; });
}

template <class T>
Array<T> to_array(const Buffer<T>& values) {
  return Array<T>(length(values), values.data());
}

template <class T>
Buffer<T> to_buffer(const Array<T>& values) {
  return {values.data(), values.data() + values.size()};
}

// A Python function that raises when the calling thread's work must end. It is never released.
inline PyObject* watcher = nullptr;

// Runs work() without the GIL; Ctrl-C, or the watcher's exception, ends it.
template <class Work>
void without_gil(const Work& work) {
  InterruptSource interrupt([] {
    const py::gil_scoped_acquire gil;
    if (PyErr_CheckSignals() != 0) return true;
    return watcher && !py::reinterpret_steal<py::object>(PyObject_CallNoArgs(watcher));
  });
  try {
    const py::gil_scoped_release released;
    const InterruptScope scope(&interrupt);
    work();
  } catch (...) {
    if (!interrupt.raised()) throw;
  }
  if (interrupt.raised()) throw py::error_already_set();
}

void bind_audit(py::module_& module);
void bind_flow(py::module_& module);
void bind_gaussian(py::module_& module);
void bind_geometry(py::module_& module);
void bind_graph(py::module_& module);
void bind_line(py::module_& module);
void bind_grid(py::module_& module);
void bind_entropic(py::module_& module);
void bind_hub(py::module_& module);
void bind_io(py::module_& module);
void bind_fixed(py::module_& module);
void bind_halpern(py::module_& module);
void bind_multimarginal(py::module_& module);

}  // namespace barycentra::bindings
