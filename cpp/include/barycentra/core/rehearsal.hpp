// Shows on any machine how work would spread over many cores: during a rehearsal the tasks of each
// parallel region run in turn on the caller, and are timed. Only benchmarks and tests hold one.
#pragma once

#include <algorithm>
#include <chrono>
#include <utility>

namespace barycentra {

struct Rehearsal {
  double shared = 0;   // seconds within regions
  double longest = 0;  // the sum over regions of the seconds of their longest task

  static inline thread_local Rehearsal* current = nullptr;

  template <class Work>
  auto hold(const Work& work) {
    struct Scope {
      Rehearsal* outer;
      ~Scope() { current = outer; }
    } scope{std::exchange(current, this)};
    return work();
  }

  // run_next() runs a task, or returns false.
  template <class RunNext>
  void region(const RunNext& run_next) {
    using Clock = std::chrono::steady_clock;
    double most = 0;
    for (Clock::time_point start = Clock::now(); run_next(); start = Clock::now()) {
      const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
      shared += seconds;
      most = std::max(most, seconds);
    }
    longest += most;
  }
};

}  // namespace barycentra
