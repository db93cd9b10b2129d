// Cooperative cancellation: long loops call check_interrupt(), on any thread of a solve.
#pragma once

#include <atomic>
#include <chrono>
#include <thread>

namespace barycentra {

struct Interrupted {};

class InterruptSource {
 public:
  // `requested` runs only on the constructing thread, at most once per period.
  explicit InterruptSource(bool (*requested)()) : requested_(requested) {}

  static inline std::atomic<int> period_ms{100};

  bool poll() {
    if (!raised_.load(std::memory_order_relaxed) && std::this_thread::get_id() == owner_) {
      const auto now = Clock::now();
      if (now >= next_poll_) {
        next_poll_ = now + period();
        if (requested_()) raised_.store(true);
      }
    }
    return raised();
  }
  bool raised() const { return raised_.load(std::memory_order_relaxed); }

 private:
  using Clock = std::chrono::steady_clock;
  static std::chrono::milliseconds period() { return std::chrono::milliseconds(period_ms.load()); }

  bool (*requested_)();
  std::thread::id owner_ = std::this_thread::get_id();
  Clock::time_point next_poll_ = Clock::now() + period();
  std::atomic<bool> raised_{false};
};

inline thread_local InterruptSource* current_interrupt = nullptr;

class InterruptScope {
 public:
  explicit InterruptScope(InterruptSource* source) : previous_(current_interrupt) {
    current_interrupt = source;
  }
  ~InterruptScope() { current_interrupt = previous_; }
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;

 private:
  InterruptSource* previous_;
};

inline void check_interrupt() {
  if (current_interrupt && current_interrupt->poll()) throw Interrupted{};
}

}  // namespace barycentra
