// Concurrent, nested and throwing loops on the pool; run by .ci/sanitize under ThreadSanitizer.
#include <cstdio>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "barycentra/core/thread_pool.hpp"

using namespace barycentra;

namespace {

std::atomic<int> failures{0};

void exercise(int threads) {
  for (int round = 0; round < 300; ++round) {
    std::vector<long> by_slot(threads, 0);
    parallel_for(threads, 20, [&](Index outer, int slot) {
      std::vector<long> inner(3);
      parallel_for(threads, 3, [&](Index k, int) { inner[k] = outer; });
      by_slot[slot] += std::accumulate(inner.begin(), inner.end(), 0L);
    });
    failures += std::accumulate(by_slot.begin(), by_slot.end(), 0L) != 3 * 190;
    try {
      parallel_for(threads, 8, [](Index k, int) {
        if (k % 3 == 2) throw std::runtime_error("expected");
      });
      ++failures;
    } catch (const std::runtime_error&) {
    }
    if (round % 50 == 0)
      std::this_thread::sleep_for(std::chrono::milliseconds(3));  // workers sleep
  }
}

// Workers that were made while denormals were flushed must not go on flushing them.
void check_denormals() {
  {
    const FlushDenormals flush;
    parallel_for(4, 4, [](Index, int) {});
  }
  parallel_for(4, 40, [](Index, int) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));  // so that all take a turn
    volatile double tiny = 1e-300;
    tiny = tiny * 1e-15;
    failures += !(tiny * 1e300 > 0);
  });
}

}  // namespace

int main() {
  check_denormals();
  exercise(4);
  std::thread first(exercise, 2), second(exercise, 5);
  exercise(3);
  first.join();
  second.join();
  std::printf("pool: %d failures\n", failures.load());
  return failures != 0;
}
