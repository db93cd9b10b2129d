// The widest vector of floats that this build has.
#pragma once

#include <cstring>

#include "barycentra/core/simd.hpp"

namespace barycentra::singles {

namespace packet = simd::packet;
using simd::add, simd::sub, simd::mul, simd::min, simd::max, simd::mul_add, simd::mul_sub;
using Pack = packet::packet_traits<float>::type;
using Whole = packet::unpacket_traits<Pack>::integer_packet;
inline constexpr int kLanes = packet::packet_traits<float>::size;

EIGEN_ALWAYS_INLINE Pack splat(float value) { return packet::pset1<Pack>(value); }
EIGEN_ALWAYS_INLINE Pack load(const float* from) { return packet::ploadu<Pack>(from); }
EIGEN_ALWAYS_INLINE void store(float* to, Pack value) { packet::pstoreu(to, value); }
EIGEN_ALWAYS_INLINE float sum(Pack value) { return packet::predux(value); }
EIGEN_ALWAYS_INLINE Pack div(Pack a, Pack b) { return packet::pdiv(a, b); }

// Bit k is set where a < b in lane k.
EIGEN_ALWAYS_INLINE unsigned bits_below(Pack a, Pack b) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ);
#elif defined(EIGEN_VECTORIZE_AVX)
  return static_cast<unsigned>(_mm256_movemask_ps(packet::pcmp_lt(a, b)));
#elif defined(EIGEN_VECTORIZE_SSE2)
  return static_cast<unsigned>(_mm_movemask_ps(packet::pcmp_lt(a, b)));
#elif defined(BARYCENTRA_NEON)
  return vaddvq_u32(vandq_u32(vcltq_f32(a, b), uint32x4_t{1, 2, 4, 8}));
#else
  float left[kLanes], right[kLanes];
  store(left, a);
  store(right, b);
  unsigned bits = 0;
  for (int k = 0; k < kLanes; ++k) bits |= unsigned{left[k] < right[k]} << k;
  return bits;
#endif
}

// Lane k is the sum of the lanes of vectors[k].
EIGEN_ALWAYS_INLINE Pack lane_sums(const Pack (&vectors)[kLanes]) {
  packet::PacketBlock<Pack, kLanes> square;
  BARYCENTRA_UNROLL
  for (int k = 0; k < kLanes; ++k) square.packet[k] = vectors[k];
  packet::ptranspose(square);
  BARYCENTRA_UNROLL
  for (int k = kLanes - 1; k > 0; --k)
    square.packet[(k - 1) / 2] = add(square.packet[(k - 1) / 2], square.packet[k]);
  return square.packet[0];
}

// exp(x) for x up to 80, and exactly 0 below -80.
EIGEN_ALWAYS_INLINE Pack exp_or_zero(Pack x) {
  const Pack kept = packet::pcmp_lt(splat(-80), x);
  // x = n log 2 + r. Adding 1.5 * 2^23 rounds to a whole number, and leaves it in the low bits.
  const Pack offset = splat(0x1.8p23f + 127), bits = mul_add(x, splat(1.44269504f), offset);
  const Pack n = sub(bits, offset);
  const Pack r = mul_sub(n, splat(-2.12194440e-4f), mul_sub(n, splat(0.693359375f), x));
  Pack series = splat(1 / 720.f);
  for (const float factorial : {120.f, 24.f, 6.f, 2.f, 1.f, 1.f})
    series = mul_add(series, r, splat(1 / factorial));
  const Whole power = packet::plogical_shift_left<23>(packet::preinterpret<Whole>(bits));
  return packet::pand(mul(series, packet::preinterpret<Pack>(power)), kept);
}

// The two vectors rounded to 16 bits, and held in one. No lane is negative.
EIGEN_ALWAYS_INLINE Pack halves_of(Pack low, Pack high) {
  const auto rounded = [](Pack value) {
    const Whole bits = add(packet::preinterpret<Whole>(value), packet::pset1<Whole>(0x8000));
    return packet::plogical_shift_right<16>(bits);
  };
  return packet::preinterpret<Pack>(
      packet::por(rounded(low), packet::plogical_shift_left<16>(rounded(high))));
}
EIGEN_ALWAYS_INLINE Pack low_half(Pack both) {
  return packet::preinterpret<Pack>(
      packet::plogical_shift_left<16>(packet::preinterpret<Whole>(both)));
}
EIGEN_ALWAYS_INLINE Pack high_half(Pack both) {
  return packet::pand(both, packet::preinterpret<Pack>(packet::pset1<Whole>(-0x10000)));
}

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
#elif defined(BARYCENTRA_NEON)
  return Pack{values[places[0]], values[places[1]], values[places[2]], values[places[3]]};
#else
  float lanes[kLanes];
  for (int k = 0; k < kLanes; ++k) lanes[k] = values[places[k]];
  return load(lanes);
#endif
}

}  // namespace barycentra::singles
