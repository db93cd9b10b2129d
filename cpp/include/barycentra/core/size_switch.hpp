// The sizes at which a kernel changes its method or takes threads. Tests shrink them, so that small
// problems with known answers take the paths of large ones.
#pragma once

#include <atomic>
#include <cstdint>

#include "barycentra/core/buffer.hpp"

namespace barycentra {

// A switch is shrunken if the bit that its usual size picks is set. Only tests set any.
inline std::atomic<std::uint64_t> shrunken_switches{0};

inline Index size_switch(Index usual, Index shrunken = 0) {
  return shrunken_switches.load(std::memory_order_relaxed) >> (usual % 61) & 1 ? shrunken : usual;
}

}  // namespace barycentra
