// A kernel per input, all with the same rows. Vectors hold the inputs' columns one after another.
//
// Inputs with the same costs may each use only some columns. They can also share one kernel, which
// has absorbed no potentials and leaves nothing out.
#pragma once

#include <functional>

#include "barycentra/entropic/common_mass.hpp"
#include "barycentra/entropic/preconditioner.hpp"
#include "barycentra/entropic/sweep.hpp"

namespace barycentra::entropic {

class KernelSet {
 public:
  // Kernels between clouds are stored only while they take the room of `most_entries` sparse ones.
  // `places`, unless empty, are the columns that are in use, among those of all the kernels.
  KernelSet(std::vector<GibbsKernel> kernels, Buffer<Index> places, Index most_entries, int threads)
      : kernels_(std::move(kernels)),
        places_(std::move(places)),
        most_entries_(most_entries),
        threads_(threads) {
    for (const GibbsKernel& kernel : kernels_) offsets_.push_back(offsets_.back() + kernel.cols());
  }

  Index rows() const { return kernels_[0].rows(); }
  Index count() const { return length(kernels_); }
  Index width() const { return places_.empty() ? offsets_.back() : length(places_); }
  Index offset(Index k) const { return offsets_[k]; }
  int threads() const { return threads_; }
  const GibbsKernel& operator[](Index k) const { return kernels_[shared_ ? 0 : k]; }
  bool streams() const { return kernels_[0].streams(); }
  bool dense() const { return shared_ || all(&GibbsKernel::dense); }
  bool complete() const { return shared_ || all(&GibbsKernel::complete); }

  // Entries below exp(-depth[j]) may be left out.
  void rebuild(const double* g, double reg, const double* depth) {
    shared_ = sketched_ = false;
    const Wide potentials(*this, g, -kInfinity), depths(*this, depth, 0);
    const auto own = [&](const Wide& all, Index k) { return all.data() + offsets_[k]; };
    Index room = 0;
    for (Index k = 0; k < count(); ++k) {
      const Index most = most_entries_ / offsets_.back() * kernels_[k].cols();
      room += kernels_[k].rebuild(own(potentials, k), reg, own(depths, k), threads_, most);
    }
    if (!kernels_[0].has_points()) return;
    // The samples may be far off, so the exact counts are held to twice the limit.
    Index left = room <= most_entries_ ? 2 * most_entries_ : -1;
    for (Index k = 0; k < count() && left >= 0; ++k)
      left -= kernels_[k].store(own(depths, k), left, threads_);
    for (Index k = 0; k < count() && left < 0; ++k) {
      kernels_[k].release();
      kernels_[k].seek_quicker_sums(own(depths, k));
    }
  }

  void share(double reg) {
    shared_ = true;
    sketched_ = false;
    for (Index k = 1; k < count(); ++k) kernels_[k].release();
    kernels_[0].rebuild_whole(reg, most_entries_, threads_);
  }

  // Until the next rebuild, sweeps may be right to only three digits, and take up so many bytes for
  // that. Returns whether they will.
  bool allow_sketch(bool allowed, Index most_bytes) {
    sketched_ = allowed && has_products();
    for (Index k = 0; k < count() && sketched_; ++k)
      kernels_[k].sketch(most_bytes / offsets_.back() * kernels_[k].cols(), threads_);
    return sketched_;
  }

  template <class Rule>
  void sweep(const double* x, double* y, const Rule& rule) const {
    const Wide vectors(*this, x, 0);
    narrowed(y, [&](double* sums) {
      if (has_products())
        return sweep_blocks(kernels_, sketched_, vectors.data(), sums, threads_, rule);
      if (!shared_) return sweep_each(kernels_, vectors.data(), sums, threads_, rule);
      sweep_shared(kernels_[0], count(), vectors.data(), sums, threads_, false, rule);
    });
  }

  // plain[k * rows + i] = row i of kernel k times its part of v. In `priced`, each entry is first
  // multiplied by its cost. Either may be null. A lone kernel takes several vectors.
  void times(const double* v, Index vectors, double* plain, double* priced) const {
    const Wide x(*this, v, 0);
    if (shared_) {
      for (double* out : {plain, priced}) {
        if (!out) continue;
        sweep_shared(kernels_[0], count(), x.data(), nullptr, threads_, out == priced,
                     [&](Index i, double* t) {
                       for (Index k = 0; k < count(); ++k) out[k * rows() + i] = t[k];
                     });
      }
      return;
    }
    for (Index k = 0; k < count(); ++k) {
      const auto own = [&](double* out) { return out ? out + k * rows() : nullptr; };
      kernels_[k].times(x.data() + offsets_[k], vectors, own(plain), own(priced), threads_);
    }
  }

  // If the kernels stream, `ground` is the Hessian's whole diagonal term. With `weights`, the rows
  // are a barycenter's, and `sums` are the plans' column sums.
  void factor(const double* factors, const double* v, const double* ground, const double* weights,
              const double* sums) {
    const Wide scalings(*this, v, 0), grounds(*this, ground, kInfinity);
    const Wide received(*this, weights ? sums : v, 0);
    preconditioners_.resize(count());
    common_ = weights && !streams() ? CommonMass(rows(), weights, count()) : CommonMass();
    parallel_for(shared_ && streams() ? 1 : threads_, count(), [&](Index k, int) {
      const double *x = scalings.data() + offsets_[k], *own = grounds.data() + offsets_[k];
      GibbsKernel& kernel = kernels_[shared_ ? 0 : k];
      const int threads = (shared_ && streams()) || count() == 1 ? threads_ : 1;
      if (streams()) {
        return preconditioners_[k].factor_strong_part(kernel, factors + k, count(), x, own,
                                                      threads);
      }
      preconditioners_[k].factor(kernel, factors + k, count(), x, own, threads);
      if (weights)
        common_.sample(k, kernel, factors + k, count(), x, received.data() + offsets_[k], own);
    });
    if (!common_.empty()) common_.finish();
  }

  bool is_factored() const { return !preconditioners_.empty(); }

  void precondition(const double* residual, double* step) {
    const Wide sides(*this, residual, 0);
    const int threads = threads_for(width(), 4000, threads_);
    const auto solve = [&](Index k, const double* side, double* out) {
      preconditioners_[k].solve(side, out);
    };
    narrowed(step, [&](double* out) {
      if (!common_.empty())
        return common_.precondition(sides.data(), offsets_, out, threads, solve);
      parallel_for(threads, count(),
                   [&](Index k, int) { solve(k, sides.data() + offsets_[k], out + offsets_[k]); });
    });
  }

 private:
  // A vector with an entry for every column, in use or not.
  class Wide {
   public:
    Wide(const KernelSet& set, const double* values, double fill) : given_(values) {
      if (!set.places_.empty()) own_.assign(set.offsets_.back(), fill);
      for (Index k = 0; k < length(set.places_); ++k) own_[set.places_[k]] = values[k];
    }
    const double* data() const { return own_.empty() ? given_ : own_.data(); }

   private:
    const double* given_;
    Buffer<double> own_;
  };

  template <class Write>
  void narrowed(double* out, const Write& write) const {
    if (places_.empty()) return write(out);
    Buffer<double> wide(offsets_.back());
    write(wide.data());
    for (Index k = 0; k < length(places_); ++k) out[k] = wide[places_[k]];
  }

  bool has_products() const { return !shared_ && all(&GibbsKernel::products); }

  template <class Member>
  bool all(Member holds) const {
    return std::all_of(kernels_.begin(), kernels_.end(), std::mem_fn(holds));
  }

  std::vector<GibbsKernel> kernels_;
  Buffer<Index> places_, offsets_{0};
  Index most_entries_;
  int threads_;
  bool shared_ = false, sketched_ = false;
  std::vector<Preconditioner> preconditioners_;
  CommonMass common_;
};

}  // namespace barycentra::entropic
