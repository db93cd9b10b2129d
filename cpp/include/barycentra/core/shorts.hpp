// Exact sums of products of 16-bit whole numbers, on the widest vector that this build has.
#pragma once

#include <cstring>

#include "barycentra/core/simd.hpp"

namespace barycentra::shorts {

// A lane of a `Pack` holds two numbers, and one of `Sums` the sum of their products with two
// others.
#if defined(EIGEN_VECTORIZE_AVX512)
using Pack = __m512i;
using Sums = __m512i;
EIGEN_ALWAYS_INLINE Pack splat_bits(std::int32_t two) { return _mm512_set1_epi32(two); }
EIGEN_ALWAYS_INLINE Sums mul_add(Pack a, Pack b, Sums sums) {
#ifdef __GNUC__  // around the intrinsic, GCC copies every sum to another register and back
  asm("vpdpwssd %2, %1, %0" : "+v"(sums) : "v"(a), "v"(b));
  return sums;
#else
  return _mm512_dpwssd_epi32(sums, a, b);
#endif
}
#elif defined(EIGEN_VECTORIZE_AVX2)
using Pack = __m256i;
using Sums = __m256i;
EIGEN_ALWAYS_INLINE Pack splat_bits(std::int32_t two) { return _mm256_set1_epi32(two); }
EIGEN_ALWAYS_INLINE Sums mul_add(Pack a, Pack b, Sums sums) {
  return _mm256_add_epi32(sums, _mm256_madd_epi16(a, b));
}
#elif defined(EIGEN_VECTORIZE_SSE2)
using Pack = __m128i;
using Sums = __m128i;
EIGEN_ALWAYS_INLINE Pack splat_bits(std::int32_t two) { return _mm_set1_epi32(two); }
EIGEN_ALWAYS_INLINE Sums mul_add(Pack a, Pack b, Sums sums) {
  return _mm_add_epi32(sums, _mm_madd_epi16(a, b));
}
#elif EIGEN_ARCH_ARM64
using Pack = int16x8_t;
struct Sums {
  int32x4_t low, high;
};
EIGEN_ALWAYS_INLINE Pack splat_bits(std::int32_t two) {
  return vreinterpretq_s16_s32(vdupq_n_s32(two));
}
EIGEN_ALWAYS_INLINE Sums mul_add(Pack a, Pack b, Sums sums) {
  return {vmlal_s16(sums.low, vget_low_s16(a), vget_low_s16(b)), vmlal_high_s16(sums.high, a, b)};
}
EIGEN_ALWAYS_INLINE int32x4_t total(Sums sums) { return vpaddq_s32(sums.low, sums.high); }
#else
struct Pack {
  std::int16_t first, second;
};
using Sums = std::int32_t;
inline Pack splat_bits(std::int32_t two) {
  Pack pack;
  std::memcpy(&pack, &two, sizeof pack);
  return pack;
}
inline Sums mul_add(Pack a, Pack b, Sums sums) {
  return sums + a.first * b.first + a.second * b.second;
}
#endif

inline constexpr int kLanes = sizeof(Pack) / 4;

template <class Whole>
EIGEN_ALWAYS_INLINE Whole total(Whole sums) {
  return sums;
}

EIGEN_ALWAYS_INLINE Pack load(const std::int16_t* from) {
  Pack pack;
  std::memcpy(&pack, from, sizeof pack);
  return pack;
}

// The two numbers at `from`, in every lane.
EIGEN_ALWAYS_INLINE Pack splat(const std::int16_t* from) {
  std::int32_t two;
  std::memcpy(&two, from, sizeof two);
  return splat_bits(two);
}

EIGEN_ALWAYS_INLINE void store(std::int32_t* to, Sums sums) {
  const auto lanes = total(sums);
  std::memcpy(to, &lanes, sizeof lanes);
}

}  // namespace barycentra::shorts
