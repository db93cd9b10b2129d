// Look-ups at ascending places, and running totals. With AVX-512 the places of one vector mostly
// lie within two, so a permutation replaces the gather.
#pragma once

#include "barycentra/core/simd.hpp"

namespace barycentra::grid {

inline constexpr int kSlack = 32;  // entries that these functions may touch past an array's end

// One vector's worth of ascending indices.
class Places {
 public:
  explicit EIGEN_ALWAYS_INLINE Places(const int* places) : places_(places) {}

  EIGEN_ALWAYS_INLINE simd::Pack in(const double* values) const {
#ifdef EIGEN_VECTORIZE_AVX512
    const int first = places_[0];
    if (static_cast<unsigned>(places_[7] - first) < 16) {
      const __m256i places = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(places_));
      const __m512i offsets =
          _mm512_cvtepi32_epi64(_mm256_sub_epi32(places, _mm256_set1_epi32(first)));
      return _mm512_permutex2var_pd(simd::load(values + first), offsets,
                                    simd::load(values + first + 8));
    }
    return _mm512_setr_pd(values[places_[0]], values[places_[1]], values[places_[2]],
                          values[places_[3]], values[places_[4]], values[places_[5]],
                          values[places_[6]], values[places_[7]]);
#elif defined(EIGEN_VECTORIZE_AVX)
    return _mm256_setr_pd(values[places_[0]], values[places_[1]], values[places_[2]],
                          values[places_[3]]);
#elif defined(EIGEN_VECTORIZE_SSE2)
    return _mm_setr_pd(values[places_[0]], values[places_[1]]);
#elif defined(BARYCENTRA_NEON)
    return vcombine_f64(vld1_f64(values + places_[0]), vld1_f64(values + places_[1]));
#else
    double picked[simd::kLanes];
    for (int k = 0; k < simd::kLanes; ++k) picked[k] = values[places_[k]];
    return simd::load(picked);
#endif
  }

 private:
  const int* places_;
};

// How many of the ascending values are below the bound, with no branch to mispredict.
EIGEN_ALWAYS_INLINE int count_below(const double* values, int size, double bound) {
  if (size == 0) return 0;
  int first = 0;
  for (; size > 1; size -= size / 2) first += (values[first + size / 2 - 1] < bound) * (size / 2);
  return first + (values[first] < bound);
}

// In place, for values of at least 0.
inline void running_maximum(int* values, int size) {
#ifdef EIGEN_VECTORIZE_AVX512
  const __m512i zero = _mm512_setzero_si512();
  __m512i before = zero;
  for (int k = 0; k < size; k += 16) {
    __m512i run = _mm512_loadu_si512(values + k);
    run = _mm512_max_epi32(run, _mm512_alignr_epi32(run, zero, 15));
    run = _mm512_max_epi32(run, _mm512_alignr_epi32(run, zero, 14));
    run = _mm512_max_epi32(run, _mm512_alignr_epi32(run, zero, 12));
    run = _mm512_max_epi32(run, _mm512_alignr_epi32(run, zero, 8));
    run = _mm512_max_epi32(run, before);
    _mm512_storeu_si512(values + k, run);
    before = _mm512_permutexvar_epi32(_mm512_set1_epi32(15), run);
  }
#else
  for (int k = 0, most = 0; k < size; ++k) values[k] = most = std::max(most, values[k]);
#endif
}

// totals[i] is the sum of the values before i.
inline void totals_before(const double* values, int size, double* totals) {
  double total = 0;
  int i = 0;
#ifdef EIGEN_VECTORIZE_AVX512
  const auto shifted = [](__m512d lanes, auto by) {
    return _mm512_castsi512_pd(_mm512_alignr_epi64(
        _mm512_castpd_si512(lanes), _mm512_setzero_si512(), 8 - decltype(by)::value));
  };
  __m512d before = _mm512_setzero_pd();
  for (; i < size; i += 8) {
    __m512d run = simd::load(values + i);
    run = simd::add(run, shifted(run, Eigen::fix<1>));
    run = simd::add(run, shifted(run, Eigen::fix<2>));
    run = simd::add(run, shifted(run, Eigen::fix<4>));
    simd::store(totals + i, simd::add(before, shifted(run, Eigen::fix<1>)));
    before = simd::add(before, _mm512_permutexvar_pd(_mm512_set1_epi64(7), run));
  }
#endif
  for (; i + 4 <= size; i += 4) {  // by fours, which shortens the chain of dependent additions
    const double two = values[i] + values[i + 1], three = two + values[i + 2];
    totals[i] = total;
    totals[i + 1] = total + values[i];
    totals[i + 2] = total + two;
    totals[i + 3] = total + three;
    total += three + values[i + 3];
  }
  for (; i < size; total += values[i++]) totals[i] = total;
}

}  // namespace barycentra::grid
