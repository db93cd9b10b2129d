// Cache-line aligned arrays, with a count of allocations that the tests read.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <utility>
#include <vector>

namespace barycentra {

using Index = std::ptrdiff_t;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

inline std::atomic<std::int64_t> buffer_allocations{0};

template <class T>
struct AlignedAllocator {
  using value_type = T;
  static constexpr std::align_val_t kAlignment{64};

  AlignedAllocator() = default;
  template <class U>
  AlignedAllocator(const AlignedAllocator<U>&) {}

  T* allocate(std::size_t count) {
    buffer_allocations.fetch_add(1, std::memory_order_relaxed);
    return static_cast<T*>(::operator new(count * sizeof(T), kAlignment));
  }
  void deallocate(T* data, std::size_t) { ::operator delete(data, kAlignment); }

  // Default-initialise, so that spare capacity never becomes resident memory.
  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }
  template <class U, class... Args>
  void construct(U* place, Args&&... args) {
    ::new (static_cast<void*>(place)) U(std::forward<Args>(args)...);
  }

  friend bool operator==(AlignedAllocator, AlignedAllocator) { return true; }
  friend bool operator!=(AlignedAllocator, AlignedAllocator) { return false; }
};

// Buffer<T>(n) leaves numbers uninitialised; Buffer<T>(n, value) fills them.
template <class T>
using Buffer = std::vector<T, AlignedAllocator<T>>;

template <class Container>
Index length(const Container& container) {
  return static_cast<Index>(container.size());
}

// Reorders the values, of which there is at least one.
inline double median(Buffer<double>& values) {
  const auto middle = values.begin() + length(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

inline Index ceil_div(Index value, Index divisor) { return (value + divisor - 1) / divisor; }

}  // namespace barycentra
