// Built once per SIMD level, as a module of its own.
#include <string>

#include "barycentra/core/rehearsal.hpp"
#include "barycentra/core/simd.hpp"
#include "barycentra/core/size_switch.hpp"
#include "binding.hpp"

namespace {

std::string compiler() {
#if defined(__clang__)
  return "Clang " __clang_version__;
#elif defined(__GNUC__)
  return "GCC " __VERSION__;
#else
  return "MSVC " + std::to_string(_MSC_VER);
#endif
}

}  // namespace

PYBIND11_MODULE(BARYCENTRA_MODULE, module) {
  using namespace barycentra;
  module.attr("compiler") = compiler();
  module.attr("eigen") = EIGEN_VERSION_STRING;
  module.attr("lanes") = simd::kLanes;
  module.def("allocations", [] { return allocations_since_first_asked(); });
  module.def("size_switch", &size_switch);
  module.def("shrink_switches",
             [](std::uint64_t bits) { return shrunken_switches.exchange(bits); });
  bindings::py::class_<Rehearsal>(module, "Rehearsal", bindings::py::module_local())
      .def(bindings::py::init())
      .def_readonly("shared", &Rehearsal::shared)
      .def_readonly("longest", &Rehearsal::longest)
      .def("hold", &Rehearsal::hold<bindings::py::function>);
  module.def("watch", [](bindings::py::object watcher, int period_ms) {
    bindings::watcher = watcher.release().ptr();
    InterruptSource::period_ms = period_ms;
  });
  bindings::bind_flow(module);
  bindings::bind_audit(module);
  bindings::bind_gaussian(module);
  bindings::bind_geometry(module);
  bindings::bind_graph(module);
  bindings::bind_line(module);
  bindings::bind_grid(module);
  bindings::bind_entropic(module);
  bindings::bind_hub(module);
  bindings::bind_io(module);
  bindings::bind_fixed(module);
  bindings::bind_halpern(module);
  bindings::bind_multimarginal(module);
}
