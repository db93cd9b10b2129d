#include "barycentra/gaussian/procrustes.hpp"
#include "binding.hpp"

namespace barycentra::bindings {
namespace {

py::tuple pair_roots(const Doubles& centers, const Array<Index>& owners, const py::array& roots,
                     int threads) {
  const Output turned(roots);
  require(centers.ndim() == 3 && centers.shape(1) == centers.shape(2) && centers.size() > 0,
          "centers must be square matrices");
  const Index count = owners.size(), order = centers.shape(1);
  require(turned.size == count * order * order, "one root per owner");
  require(all_within(owners, 0, centers.shape(0)), "an owner is no center");
  Doubles strengths({count, order}), partners({count, order, order}), costs(count);
  const gaussian::Pairings all{count,
                               order,
                               centers.data(),
                               owners.data(),
                               turned.data,
                               strengths.mutable_data(),
                               partners.mutable_data(),
                               costs.mutable_data()};
  without_gil([&] { gaussian::pair_roots(all, threads); });
  return py::make_tuple(strengths, partners, costs);
}

}  // namespace

void bind_gaussian(py::module_& module) { module.def("pair_roots", &pair_roots); }

}  // namespace barycentra::bindings
