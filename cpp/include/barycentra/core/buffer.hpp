// Cache-line aligned arrays, with a count of allocations that the tests read.
#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace barycentra {

using Index = std::ptrdiff_t;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

// Negative until someone asks, since threads that count would fight for its cache line.
inline std::atomic<std::int64_t> buffer_allocations{-1};

inline std::int64_t allocations_since_first_asked() {
  std::int64_t unasked = -1;
  buffer_allocations.compare_exchange_strong(unasked, 0);
  return buffer_allocations.load();
}

// The system's own aligned blocks take several times as long. The byte before a block says how far
// it lies from the start of its memory.
inline void* allocate_aligned(std::size_t bytes) {
#ifdef __SANITIZE_ADDRESS__
  return ::operator new(bytes, std::align_val_t{64});
#else
  auto* start = static_cast<unsigned char*>(::operator new(bytes + 64));
  const auto lead = static_cast<unsigned char>(64 - reinterpret_cast<std::uintptr_t>(start) % 64);
  start[lead - 1] = lead;
  return start + lead;
#endif
}

inline void free_aligned(void* block) {
#ifdef __SANITIZE_ADDRESS__
  ::operator delete(block, std::align_val_t{64});
#else
  auto* bytes = static_cast<unsigned char*>(block);
  ::operator delete(bytes - bytes[-1]);
#endif
}

// Small pages make the first pass over a large array several times slower than the next.
inline void prefer_huge_pages([[maybe_unused]] void* data, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::uintptr_t kPage = 1 << 21;
  if (bytes < 4 * kPage) return;
  const std::uintptr_t lead = -reinterpret_cast<std::uintptr_t>(data) % kPage;
  madvise(static_cast<char*>(data) + lead, (bytes - lead) / kPage * kPage, MADV_HUGEPAGE);
#endif
}

template <class T>
struct AlignedAllocator {
  using value_type = T;

  AlignedAllocator() = default;
  template <class U>
  AlignedAllocator(const AlignedAllocator<U>&) {}

  T* allocate(std::size_t count) {
    if (buffer_allocations.load(std::memory_order_relaxed) >= 0) ++buffer_allocations;
    void* data = allocate_aligned(count * sizeof(T));
    prefer_huge_pages(data, count * sizeof(T));
    return static_cast<T*>(data);
  }
  void deallocate(T* data, std::size_t) { free_aligned(data); }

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

// A sum whose rounding errors are carried along, on every platform; long double may be a double.
class ExactSum {
 public:
  void operator+=(double term) {
    const double next = sum_ + term, taken = next - sum_;
    lost_ += (sum_ - (next - taken)) + (term - taken);
    sum_ = next;
    size_ += std::abs(term);
  }
  double value() const { return std::isfinite(sum_) ? sum_ + lost_ : sum_; }
  double above(const ExactSum& other) const { return (sum_ - other.sum_) + (lost_ - other.lost_); }
  // Less what rounding each term `times` times can have gained.
  double rounded_down(double times) const { return value() - times * kEpsilon * size_; }

 private:
  double sum_ = 0, lost_ = 0, size_ = 0;
};

inline Index ceil_div(Index value, Index divisor) { return (value + divisor - 1) / divisor; }

}  // namespace barycentra
