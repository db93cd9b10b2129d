#include "barycentra/core/thread_pool.hpp"
#include "barycentra/io/rows.hpp"
#include "binding.hpp"

namespace barycentra::bindings {
namespace {

py::object parse_rows(std::string_view text, char delimiter, char point, const Array<Index>& roles,
                      Index width) {
  const Buffer<Index> given = to_buffer(roles);
  require(width > 0 &&
              std::all_of(given.begin(), given.end(), [&](Index role) { return role < width; }),
          "a role is past the width");
  io::Rows rows(delimiter, point, given, width);
  bool parsed = false;
  without_gil([&] { parsed = rows.parse(text); });
  if (!parsed) return py::none();
  py::list labels;
  for (const std::string_view label : rows.labels)
    labels.append(py::str(label.data(), label.size()));
  return py::make_tuple(to_array(rows.numbers), to_array(rows.groups), labels);
}

// A copy in double precision, or None unless all are finite.
py::object widened(const Array<float>& singles, int threads) {
  Doubles copy(std::vector<Index>(singles.shape(), singles.shape() + singles.ndim()));
  const float* from = singles.data();
  double* to = copy.mutable_data();
  const Index size = singles.size();
  std::atomic<bool> finite{true};
  without_gil([&] {
    parallel_ranges(threads_for(size, 100'000, threads), size, [&](Index first, Index last, int) {
      int flaws = 0;
      for (Index k = first; k < last; ++k) {
        to[k] = from[k];
        flaws |= from[k] - from[k] != 0;
      }
      if (flaws) finite = false;
    });
  });
  return finite ? py::object(copy) : py::none();
}

}  // namespace

void bind_io(py::module_& module) {
  module.def("parse_rows", &parse_rows);
  module.def("widened", &widened);
}

}  // namespace barycentra::bindings
