// Lays out the arcs of many nodes for vectors. A slice gives each lane a node, and has the nodes'
// k-th arcs in its k-th vector. Nodes of like degree share a slice, so that few slots stay empty.
#pragma once

#include <array>
#include <numeric>

#include "barycentra/core/counting_sort.hpp"
#include "barycentra/core/singles.hpp"

namespace barycentra::fixed {

class Slices {
 public:
  static constexpr int kLanes = singles::kLanes;
  struct Slice {
    std::int32_t first, end;  // slots
    bool shared;              // whether all lanes serve one node, which has very many arcs
  };

  Slices() = default;
  // No slice has nodes of two tiles.
  Slices(const Buffer<std::int32_t>& degrees, const Buffer<std::int32_t>& tiles, Index tile_count)
      : lanes_(degrees.size()) {
    Buffer<std::int32_t> nodes;
    const Buffer<Index> starts =
        sort_by_key(length(tiles), tile_count, [&](Index node) { return tiles[node]; }, nodes);
    for (Index tile = 0; tile < tile_count; ++tile) {
      add_tile(degrees, nodes.data() + starts[tile], nodes.data() + starts[tile + 1]);
      firsts_.push_back(size());
    }
  }

  Index size() const { return length(slices_); }
  Index lanes() const { return size() * kLanes; }
  Index slots() const { return slices_.empty() ? 0 : slices_.back().end; }
  const Slice& operator[](Index k) const { return slices_[k]; }
  Index first_of(Index tile) const { return firsts_[tile]; }
  Index first_slot(Index tile) const { return firsts_[tile] ? slices_[firsts_[tile] - 1].end : 0; }

  // Per node, the lane of its own numbers among those of all slices.
  const Buffer<std::int32_t>& lane_of() const { return lanes_; }
  std::int32_t slot(Index node, std::int32_t k) const {
    const Slice& own = slices_[lanes_[node] / kLanes];
    return own.first + (own.shared ? k : k * kLanes + lanes_[node] % kLanes);
  }
  template <class T>
  void set(Buffer<T>& by_lane, Index node, T value) const {
    std::fill_n(&by_lane[lanes_[node]], slices_[lanes_[node] / kLanes].shared ? kLanes : 1, value);
  }

 private:
  static constexpr int kMostDegree = 3 * kLanes;

  void add_tile(const Buffer<std::int32_t>& degrees, const std::int32_t* first,
                const std::int32_t* last) {
    std::array<Index, kMostDegree + 2> places{};
    for (const std::int32_t* node = first; node < last; ++node) {
      if (degrees[*node] <= kMostDegree) {
        ++places[degrees[*node] + 1];
      } else {
        lanes_[*node] = static_cast<std::int32_t>(lanes());
        append(ceil_div(degrees[*node], kLanes), true);
      }
    }
    std::partial_sum(places.begin(), places.end(), places.begin());
    for (const std::int32_t* node = first; node < last; ++node) {
      if (degrees[*node] <= kMostDegree)
        lanes_[*node] = static_cast<std::int32_t>(lanes() + places[degrees[*node]]++);
    }
    for (Index k = 0, depth = 0; k < places.back(); k += kLanes) {
      while (places[depth] < std::min(k + kLanes, places.back())) ++depth;
      append(depth, false);
    }
  }

  void append(Index depth, bool shared) {
    const auto first = static_cast<std::int32_t>(slots());
    slices_.push_back({first, static_cast<std::int32_t>(first + depth * kLanes), shared});
  }

  Buffer<Slice> slices_;
  Buffer<std::int32_t> lanes_;
  Buffer<Index> firsts_{0};
};

}  // namespace barycentra::fixed
