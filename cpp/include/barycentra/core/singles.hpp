// The widest vector of floats that this build has.
#pragma once

#include <cstring>

#include "barycentra/core/simd.hpp"

namespace barycentra::singles {

namespace packet = simd::packet;
using simd::add, simd::sub, simd::mul, simd::max, simd::mul_add, simd::mul_sub;
using Pack = packet::packet_traits<float>::type;
inline constexpr int kLanes = packet::packet_traits<float>::size;

EIGEN_ALWAYS_INLINE Pack splat(float value) { return packet::pset1<Pack>(value); }
EIGEN_ALWAYS_INLINE Pack load(const float* from) { return packet::ploadu<Pack>(from); }
EIGEN_ALWAYS_INLINE void store(float* to, Pack value) { packet::pstoreu(to, value); }
EIGEN_ALWAYS_INLINE float sum(Pack value) { return packet::predux(value); }

#ifdef EIGEN_VECTORIZE_AVX2
// The gather instructions take about twice as long on AMD's Zen 5.
EIGEN_ALWAYS_INLINE __m256 gather_eight(const float* values, const std::int32_t* places) {
  __m256 two[4];
  for (int k = 0; k < 4; ++k) {
    std::uint64_t pair;
    std::memcpy(&pair, places + 2 * k, sizeof pair);
    two[k] = _mm256_blend_ps(_mm256_broadcast_ss(values + static_cast<std::uint32_t>(pair)),
                             _mm256_broadcast_ss(values + (pair >> 32)), 0xaa);
  }
  return _mm256_blend_ps(_mm256_blend_ps(two[0], two[1], 0xcc),
                         _mm256_blend_ps(two[2], two[3], 0xcc), 0xf0);
}
#endif

// Lane k is values[places[k]]. No place is negative.
EIGEN_ALWAYS_INLINE Pack gather(const float* values, const std::int32_t* places) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return _mm512_insertf32x8(_mm512_castps256_ps512(gather_eight(values, places)),
                            gather_eight(values, places + 8), 1);
#elif defined(EIGEN_VECTORIZE_AVX2)
  return gather_eight(values, places);
#else
  float lanes[kLanes];
  for (int k = 0; k < kLanes; ++k) lanes[k] = values[places[k]];
  return load(lanes);
#endif
}

}  // namespace barycentra::singles
