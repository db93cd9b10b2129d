// The inverse of the Neumann Laplacian. Cosine transforms diagonalise it along all axes but the
// first, which leaves a tridiagonal system per column.
#pragma once

#include "barycentra/grid/cosines.hpp"
#include "barycentra/grid/lines.hpp"

namespace barycentra::grid {

template <class Real>
class Poisson {
 public:
  // With `padded`, the transforms run on a slightly longer grid if that is quicker.
  Poisson(const Stack& stack, bool padded, int threads)
      : rows_(stack.shape[0]),
        height_(stack.axes() == 3 ? stack.shape[1] : 1),
        width_(stack.axes() > 1 ? stack.shape.back() : 1),
        middle_(padded ? quick_length(height_) : height_),
        last_(padded ? quick_length(width_) : width_),
        columns_(middle_.size() * last_.size()),
        threads_(threads),
        pivots_(rows_ * columns_) {
    const auto eigenvalue = [&](Index k, Index size, double spacing) {
      const double angle = static_cast<double>(EIGEN_PI * k / (2 * size));
      return std::pow(2 * std::sin(angle) * stack.spacing[0] / spacing, 2);
    };
    Buffer<double> shifts(columns_);
    for (Index k = 0; k < columns_; ++k) {
      shifts[k] = eigenvalue(k / last_.size(), middle_.size(), stack.spacing[stack.axes() / 2]) +
                  eigenvalue(k % last_.size(), last_.size(), stack.spacing.back());
    }
    for_columns(1, [&](Index, Index begin, Index size) { factor(&shifts[begin], begin, size); });
  }

  Index cells() const { return rows_ * height_ * width_; }

  // Overwrites each r, of total 0, with u, where -Laplacian u = r / spacing[0]^2.
  void solve(double* sources, Index count) {
    waves_.resize(count * rows_ * columns_);
    along_last<true>(sources, count);
    along_middle<true>(count);
    for_columns(count, [&](Index t, Index begin, Index size) { substitute(t, begin, size); });
    along_middle<false>(count);
    along_last<false>(sources, count);
  }

 private:
  using Entry = typename Cosines<Real>::Entry;
  using Pack = typename Cosines<Real>::Pack;
  using Row = Eigen::Array<Real, Eigen::Dynamic, 1>;
  static constexpr Index kLanes = Cosines<Real>::kLanes;
  using Square = simd::packet::PacketBlock<Pack, kLanes>;

  // The first `size` lanes, if there are fewer than a vector's; the others read as 0.
  template <class T>
  static EIGEN_ALWAYS_INLINE Pack load(const T* from, Index size) {
    Eigen::Array<Real, kLanes, 1> lanes;
    if (size >= kLanes) {
      lanes = Eigen::Array<T, kLanes, 1>::Map(from).template cast<Real>();
    } else {
      for (Index k = 0; k < kLanes; ++k) lanes[k] = k < size ? static_cast<Real>(from[k]) : 0;
    }
    return simd::packet::ploadu<Pack>(lanes.data());
  }
  template <class T>
  static EIGEN_ALWAYS_INLINE void store(T* to, Index size, Pack value) {
    Eigen::Array<Real, kLanes, 1> lanes;
    simd::packet::pstoreu(lanes.data(), value);
    if (size >= kLanes) {
      Eigen::Array<T, kLanes, 1>::Map(to) = lanes.template cast<T>();
    } else {
      for (Index k = 0; k < size; ++k) to[k] = lanes[k];
    }
  }

  // Calls task(k, lines, spare) for every k below `bundles`, with room for a bundle of lines.
  template <class Task>
  void with_room(Index bundles, Index size, const Task& task) const {
    const int threads = threads_for(length(waves_), kThreadedCells, threads_);
    parallel_ranges(threads, bundles, [&](Index begin, Index end, int) {
      const FlushDenormals flush;
      Buffer<Entry> room(begin < end ? 2 * size : 0);
      for (Index k = begin; k < end; ++k) {
        if (k % 16 == 15) check_interrupt();
        task(k, &room[0], &room[size]);
      }
    });
  }

  // Between `count` lines, the k-th of them at start(k) and of this size, and their entries.
  template <class Start>
  static void gather(const Start& start, Index count, Index size, Entry* entries) {
    for (const Index half : {Index{0}, kLanes}) {
      decltype(start(0)) lines[kLanes];
      for (Index k = 0; k < kLanes; ++k) lines[k] = start(std::min(half + k, count - 1));
      for (Index i = 0; i < size; i += kLanes) {
        Square square;
        for (Index k = 0; k < kLanes; ++k) square.packet[k] = load(lines[k] + i, size - i);
        simd::packet::ptranspose(square);
        for (Index k = 0; k < std::min(kLanes, size - i); ++k)
          (half ? entries[i + k].im : entries[i + k].re) = square.packet[k];
      }
    }
  }
  template <class Start>
  static void scatter(const Entry* entries, const Start& start, Index count, Index size) {
    for (Index half = 0; half < count; half += kLanes) {
      decltype(start(0)) lines[kLanes];
      for (Index k = 0; k < kLanes; ++k) lines[k] = start(std::min(half + k, count - 1));
      for (Index i = 0; i < size; i += kLanes) {
        Square square;
        for (Index k = 0; k < kLanes; ++k) {
          const Entry& entry = entries[std::min(i + k, size - 1)];
          square.packet[k] = half ? entry.im : entry.re;
        }
        simd::packet::ptranspose(square);
        for (Index k = 0; k < std::min(kLanes, count - half); ++k)
          store(lines[k] + i, size - i, square.packet[k]);
      }
    }
  }

  template <bool kForward>
  void along_last(double* sources, Index count) {
    const Index total = count * rows_ * height_, size = last_.size();
    with_room(ceil_div(total, 2 * kLanes), size, [&](Index bundle, Entry* lines, Entry* spare) {
      const Index first = bundle * 2 * kLanes, taken = std::min(2 * kLanes, total - first);
      const auto source = [&](Index k) { return sources + (first + k) * width_; };
      const auto wave = [&](Index k) {
        return &waves_[(first + k) / height_ * columns_ + (first + k) % height_ * size];
      };
      if constexpr (kForward) {
        gather(source, taken, width_, lines);
        std::fill(lines + width_, lines + size, Entry{});
        last_.forward(lines, spare);
        scatter(lines, wave, taken, size);
      } else {
        gather(wave, taken, size, lines);
        last_.backward(lines, spare);
        scatter(lines, source, taken, width_);
      }
    });
  }

  template <bool kForward>
  void along_middle(Index count) {
    const Index size = middle_.size(), pitch = last_.size(), across = ceil_div(pitch, 2 * kLanes);
    if (size == 1) return;
    with_room(count * rows_ * across, size, [&](Index bundle, Entry* lines, Entry* spare) {
      const Index first = bundle % across * 2 * kLanes, left = pitch - first;
      const Index second = std::min(kLanes, left), known = kForward ? height_ : size;
      Real* corner = &waves_[bundle / across * columns_ + first];
      for (Index j = 0; j < known; ++j)
        lines[j] = {load(corner + j * pitch, left),
                    load(corner + j * pitch + second, left - second)};
      std::fill(lines + known, lines + size, Entry{});
      kForward ? middle_.forward(lines, spare) : middle_.backward(lines, spare);
      for (Index j = 0; j < size; ++j) {
        store(corner + j * pitch, left, lines[j].re);
        store(corner + j * pitch + second, left - second, lines[j].im);
      }
    });
  }

  // Calls task(grid, first column, columns) on pieces that cover the stack.
  template <class Task>
  void for_columns(Index count, const Task& task) const {
    const int threads = threads_for(count * rows_ * columns_, kThreadedCells, threads_);
    const Index piece = std::min<Index>(ceil_div(count * columns_, 16 * threads) * 16, 512);
    const Index pieces = ceil_div(columns_, piece);
    parallel_ranges(threads, count * pieces, [&](Index begin, Index end, int) {
      const FlushDenormals flush;
      for (Index k = begin; k < end; ++k)
        task(k / pieces, k % pieces * piece, std::min(piece, columns_ - k % pieces * piece));
    });
  }

  // Reciprocal pivots of (second difference + shift). The recurrence is on the pivot's excess over
  // 1, which stays exact for tiny shifts. A singular last pivot gives 0.
  void factor(const double* shifts, Index begin, Index size) {
    Buffer<double> excess(shifts, shifts + size), inverse(size);
    for (Index i = 0; i < rows_; ++i) {
      if (i + 1 < rows_) {
        view(inverse) = 1 / (1 + view(excess));
      } else {
        view(inverse) = (view(excess) > 0).select(1 / view(excess), 0.0);
      }
      Row::Map(&pivots_[i * columns_ + begin], size) = view(inverse).template cast<Real>();
      view(excess) = view(shifts, size) + view(excess) * view(inverse);
    }
  }

  // It also divides by the factor that the backward transforms bring.
  void substitute(Index t, Index begin, Index size) {
    const auto row = [&](Index i) {
      return Row::Map(&waves_[(t * rows_ + i) * columns_ + begin], size);
    };
    const auto pivots = [&](Index i) { return Row::Map(&pivots_[i * columns_ + begin], size); };
    const Real scale = 1 / static_cast<Real>(columns_);
    row(0) *= scale;
    for (Index i = 1; i < rows_; ++i) row(i) = scale * row(i) + row(i - 1) * pivots(i - 1);
    row(rows_ - 1) *= pivots(rows_ - 1);
    for (Index i = rows_ - 2; i >= 0; --i) row(i) = (row(i) + row(i + 1)) * pivots(i);
  }

  Index rows_, height_, width_;
  Cosines<Real> middle_, last_;
  Index columns_;
  int threads_;
  Buffer<Real> pivots_, waves_;
};

}  // namespace barycentra::grid
