// One process-wide pool. The caller works too; nested and concurrent callers run their tasks alone.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/core/rehearsal.hpp"
#include "barycentra/core/simd.hpp"
#include "barycentra/core/size_switch.hpp"

#ifndef _WIN32
#include <pthread.h>
#endif

namespace barycentra {

class ThreadPool {
 public:
  struct Job {
    void (*call)(const void* task, Index index, int slot);
    const void* task;
    Index count;
    int threads;
    InterruptSource* interrupt = current_interrupt;
    std::atomic<Index> next{0};
    std::atomic<bool> failed{false};
    std::exception_ptr error{};

    // Runs the next task, if one is left.
    bool take(int slot) noexcept {
      const Index index = next.fetch_add(1);
      if (failed || index >= count) return false;
      try {
        call(task, index, slot);
      } catch (...) {
        if (!failed.exchange(true)) error = std::current_exception();
      }
      return true;
    }
    void drain(int slot) noexcept {
      while (take(slot)) continue;
    }
  };

  // Never destroyed: the workers are detached, and a forked child starts a pool of its own.
  static ThreadPool& instance() {
    ThreadPool* pool = current_.load();
    if (pool) return *pool;
#ifndef _WIN32
    if (!fork_handler_set_.exchange(true)) {
      pthread_atfork(nullptr, nullptr, [] { current_.store(nullptr); });
    }
#endif
    auto* fresh = new ThreadPool;
    if (current_.compare_exchange_strong(pool, fresh)) return *fresh;
    delete fresh;
    return *pool;
  }

  void run(Job& job) {
    if (busy_.exchange(true)) {
      job.drain(0);
    } else if (Rehearsal::current) {
      Rehearsal::current->region([&] { return job.take(0); });
      busy_.store(false);
    } else {
      publish(job);
      job.drain(0);
      job_.store(nullptr);
      for (int spins = 0; visitors_.load() != 0; ++spins) {
        relax(spins);
        if (spins > kPauseSpins && job.interrupt) job.interrupt->poll();
      }
      busy_.store(false);
    }
    if (job.error) std::rethrow_exception(job.error);
  }

 private:
  static constexpr int kPauseSpins = 2000;
  // Long enough to bridge the serial parts of an iteration; waking a sleeper costs about 50 us.
  static constexpr std::chrono::microseconds kAwakeTime{500};

  static void relax([[maybe_unused]] int spins) {
#ifdef BARYCENTRA_X86
    if (spins < kPauseSpins) return _mm_pause();
#elif defined(BARYCENTRA_NEON)
    if (spins < kPauseSpins) {
      asm volatile("isb");  // waits about as long; most cores take "yield" for nothing
      return;
    }
#endif
    std::this_thread::yield();
  }

  void publish(Job& job) noexcept {
    try {
      for (; workers_ < job.threads - 1; ++workers_) {
        std::thread([this, slot = workers_ + 1] { work(slot); }).detach();
      }
    } catch (const std::exception&) {
      // No more threads to be had: those that exist share the tasks.
    }
    job_.store(&job);
    epoch_.fetch_add(1);
    if (sleepers_.load() > 0) {
      const std::lock_guard<std::mutex> lock(mutex_);
      wake_.notify_all();
    }
  }

  void await_epoch_after(unsigned seen) {
    const auto bedtime = std::chrono::steady_clock::now() + kAwakeTime;
    for (int spins = 0; epoch_.load() == seen; ++spins) {
      relax(spins);
      if (spins > kPauseSpins && std::chrono::steady_clock::now() > bedtime) {
        std::unique_lock<std::mutex> lock(mutex_);
        ++sleepers_;
        wake_.wait(lock, [&] { return epoch_.load() != seen; });
        --sleepers_;
      }
    }
  }

  void work(int slot) {
    FlushDenormals::disable();  // a new thread inherits the mode that its creator was in
    for (;;) {
      const unsigned seen = epoch_.load();
      ++visitors_;
      if (Job* job = job_.load(); job && slot < job->threads) {
        const InterruptScope scope(job->interrupt);
        job->drain(slot);
      }
      --visitors_;
      await_epoch_after(seen);
    }
  }

  static inline std::atomic<ThreadPool*> current_{nullptr};
  static inline std::atomic<bool> fork_handler_set_{false};
  std::atomic<bool> busy_{false};
  std::atomic<Job*> job_{nullptr};
  std::atomic<unsigned> epoch_{0};
  std::atomic<int> visitors_{0}, sleepers_{0};
  int workers_ = 0;
  std::mutex mutex_;
  std::condition_variable wake_;
};

// One thread, unless the work exceeds the least that pays for waking more.
inline int threads_for(Index work, Index least, int threads) {
  return work > size_switch(least) ? threads : 1;
}

// Runs task(index, slot) for every index below count. No two running tasks of one call share a
// slot, and slot < threads, so it can pick scratch space. Results must not depend on it.
template <class Task>
void parallel_for(int threads, Index count, const Task& task) {
  if (threads <= 1 || count <= 1) {
    for (Index index = 0; index < count; ++index) task(index, 0);
    return;
  }
  ThreadPool::Job job{[](const void* erased, Index index, int slot) {
                        (*static_cast<const Task*>(erased))(index, slot);
                      },
                      &task, count, static_cast<int>(std::min<Index>(threads, count))};
  ThreadPool::instance().run(job);
}

// Runs task(begin, end, part) on `threads` fixed ranges, so per-part sums are reproducible.
template <class Task>
void parallel_ranges(int threads, Index count, const Task& task) {
  parallel_for(threads, threads, [&](Index part, int) {
    task(count * part / threads, count * (part + 1) / threads, static_cast<int>(part));
  });
}

}  // namespace barycentra
