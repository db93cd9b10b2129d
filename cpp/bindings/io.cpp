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
  return py::make_tuple(to_array(std::move(rows.numbers)), to_array(std::move(rows.groups)),
                        labels);
}

}  // namespace

void bind_io(py::module_& module) { module.def("parse_rows", &parse_rows); }

}  // namespace barycentra::bindings
