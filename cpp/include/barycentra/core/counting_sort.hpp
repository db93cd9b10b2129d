// A stable sort by small whole numbers, in linear time.
#pragma once

#include <numeric>

#include "barycentra/core/buffer.hpp"

namespace barycentra {

// Sorts the numbers below `count` by key(k) < keys. Returns where each key's run starts.
template <class Key>
Buffer<Index> sort_by_key(Index count, Index keys, const Key& key, Buffer<std::int32_t>& sorted) {
  Buffer<Index> starts(keys + 2, 0);
  for (Index k = 0; k < count; ++k) ++starts[key(k) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  sorted.resize(count);
  for (std::int32_t k = 0; k < count; ++k) sorted[starts[key(k) + 1]++] = k;
  starts.pop_back();
  return starts;
}

}  // namespace barycentra
