#pragma once

#include "barycentra/fixed/halpern/shortlists.hpp"
#include "binding.hpp"

namespace barycentra::bindings {

using Nodes = Array<fixed::Node>;
// Per node the least cost minus potential, and a row of partners and of their costs.
using Shortlisted = std::tuple<Doubles, Nodes, Doubles>;

inline Shortlisted empty_shortlists(Index count, Index width) {
  require(width > 0 && width <= geometry::Shortlist::kMost, "no such width");
  Shortlisted found{Doubles(count), Nodes({count, width}), Doubles({count, width})};
  std::fill_n(std::get<0>(found).mutable_data(), count, kInfinity);
  std::fill_n(std::get<1>(found).mutable_data(), count * width, -1);
  std::fill_n(std::get<2>(found).mutable_data(), count * width, kInfinity);
  return found;
}

inline fixed::Shortlists to_fill(Shortlisted& found) {
  auto& [least, nodes, costs] = found;
  require(nodes.ndim() == 2 && nodes.shape(0) == least.size() && costs.size() == nodes.size() &&
              nodes.shape(1) > 0 && nodes.shape(1) <= geometry::Shortlist::kMost,
          "the lists' shapes differ");
  return {nodes.shape(1), least.mutable_data(), nodes.mutable_data(), costs.mutable_data()};
}

}  // namespace barycentra::bindings
