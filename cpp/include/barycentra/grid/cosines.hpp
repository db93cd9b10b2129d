// The cosine transform (type II) of many lines at once, a line to a lane. Two lines share one
// complex Fourier transform of the same length, as in Makhoul, "A fast cosine transform in one and
// two dimensions".
#pragma once

#include <complex>
#include <vector>

#include "barycentra/core/simd.hpp"

namespace barycentra::grid {

// The next length whose only factors are 2, 3 and 5.
inline Index quick_length(Index size) {
  for (;; ++size) {
    Index rest = size;
    for (const Index factor : {2, 3, 5}) {
      while (rest % factor == 0) rest /= factor;
    }
    if (rest == 1) return size;
  }
}

template <class Real>
class Cosines {
 public:
  using Pack = typename simd::packet::packet_traits<Real>::type;
  static constexpr int kLanes = simd::packet::packet_traits<Real>::size;
  struct Entry {  // of twice kLanes lines
    Pack re, im;
  };

  explicit Cosines(Index size) : size_(size) {
    const double step = -2 * static_cast<double>(EIGEN_PI) / static_cast<double>(size);
    for (Index k = 0; k < size; ++k) {
      roots_.emplace_back(std::polar(1.0, step * static_cast<double>(k)));
      turns_.emplace_back(std::polar(1.0, step * static_cast<double>(k) / 4));
    }
  }

  Index size() const { return size_; }

  // X_k = sum_i x_i cos(pi k (i + 1/2) / n), in place. `spare` has as many entries.
  void forward(Entry* lines, Entry* spare) const {
    for (Index i = 0; i < size_; ++i) spare[folded(i)] = lines[i];
    const Entry* waves = fourier(spare, lines);
    lines[0] = waves[0];
    const Pack half = splat(0.5);
    for (Index k = 1, l = size_ - 1; k <= l; ++k, --l) {
      const Entry a = times(waves[k], turns_[k]), b = times(waves[l], turns_[l]);
      lines[k] = {simd::mul(half, simd::sub(a.re, b.im)), simd::mul(half, simd::add(a.im, b.re))};
      lines[l] = {simd::mul(half, simd::sub(b.re, a.im)), simd::mul(half, simd::add(b.im, a.re))};
    }
  }

  // n times the inverse. With the two parts swapped, the Fourier transform runs backwards.
  void backward(Entry* lines, Entry* spare) const {
    spare[0] = {lines[0].im, lines[0].re};
    for (Index k = 1; k < size_; ++k) {
      const Entry a = lines[k], b = lines[size_ - k];
      spare[k] = times({simd::sub(a.im, b.re), simd::add(a.re, b.im)}, turns_[k]);
    }
    if (fourier(spare, lines) == lines) std::copy_n(lines, size_, spare);
    for (Index i = 0; i < size_; ++i) lines[i] = {spare[folded(i)].im, spare[folded(i)].re};
  }

 private:
  static Pack splat(Real value) { return simd::packet::pset1<Pack>(value); }
  static EIGEN_ALWAYS_INLINE Entry plus(Entry a, Entry b) {
    return {simd::add(a.re, b.re), simd::add(a.im, b.im)};
  }
  static EIGEN_ALWAYS_INLINE Entry minus(Entry a, Entry b) {
    return {simd::sub(a.re, b.re), simd::sub(a.im, b.im)};
  }
  static EIGEN_ALWAYS_INLINE Entry times(Entry a, std::complex<Real> factor) {
    const Pack re = splat(factor.real()), im = splat(factor.imag());
    return {simd::mul_sub(a.im, im, simd::mul(a.re, re)),
            simd::mul_add(a.re, im, simd::mul(a.im, re))};
  }

  // The even entries, and then the odd ones backwards.
  Index folded(Index i) const { return i % 2 ? size_ - 1 - i / 2 : i / 2; }

  // Stockham's passes, to and fro between the two arrays. Returns the one with the answer.
  Entry* fourier(Entry* from, Entry* to) const {
    for (Index stride = 1, radix; stride < size_; stride *= radix, std::swap(from, to)) {
      const Index left = size_ / stride;
      for (radix = left % 4 ? 2 : 4; left % radix;) ++radix;
      const Index part = size_ / radix;
      for (Index start = 0; start < part; start += stride) {
        for (Index j = 0; j < stride; ++j) {
          const Entry* in = from + start + j;
          Entry* out = to + radix * start + j;
          if (radix == 4) {
            butterfly_of_four(in, part, out, stride, start);
          } else {
            butterfly(radix, in, part, out, stride, start);
          }
        }
      }
    }
    return from;
  }

  // out[k stride] is root(k twist) times entry k of the transform of in[0], in[part], ...
  void butterfly(Index radix, const Entry* in, Index part, Entry* out, Index stride,
                 Index twist) const {
    for (Index k = 0; k < radix; ++k) {
      if (k % 256 == 255) check_interrupt();
      Entry sum = in[0];
      for (Index r = 1, root = 0; r < radix; ++r) {
        root += root + k * part < size_ ? k * part : k * part - size_;
        sum = plus(sum, times(in[r * part], roots_[root]));
      }
      out[k * stride] = times(sum, roots_[k * twist]);
    }
  }

  EIGEN_ALWAYS_INLINE void butterfly_of_four(const Entry* in, Index part, Entry* out, Index stride,
                                             Index twist) const {
    const Entry even = plus(in[0], in[2 * part]), a = minus(in[0], in[2 * part]);
    const Entry odd = plus(in[part], in[3 * part]), b = minus(in[part], in[3 * part]);
    out[0] = plus(even, odd);
    out[stride] = times({simd::add(a.re, b.im), simd::sub(a.im, b.re)}, roots_[twist]);
    out[2 * stride] = times(minus(even, odd), roots_[2 * twist]);
    out[3 * stride] = times({simd::sub(a.re, b.im), simd::add(a.im, b.re)}, roots_[3 * twist]);
  }

  Index size_;
  std::vector<std::complex<Real>> roots_, turns_;  // exp(-2 pi i k / n), and their fourth roots
};

}  // namespace barycentra::grid
