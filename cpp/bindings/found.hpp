#pragma once

#include "barycentra/hub/sets.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

using Picks = Array<hub::Pick>;

// Runs a search; returns its tuples, their costs, its bound and whether it finished.
template <class Work>
py::tuple found_by(const hub::Sets& sets, const Work& work) {
  hub::Found found;
  without_gil([&] { found = work(); });
  return py::make_tuple(to_array(found.picks).reshape({length(found.costs), sets.count()}),
                        to_array(found.costs), found.bound, found.finished);
}

}  // namespace barycentra::bindings
