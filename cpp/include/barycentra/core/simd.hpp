// The widest vector of doubles that this build has, and array views, both from Eigen.
#pragma once

#include <Eigen/Core>
#include <bitset>

#include "barycentra/core/buffer.hpp"

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#define BARYCENTRA_X86 1
#elif defined(__aarch64__) && defined(EIGEN_VECTORIZE_NEON)
#define BARYCENTRA_NEON 1
#endif

#ifdef __GNUC__
#define BARYCENTRA_UNROLL _Pragma("GCC unroll 24")
#else
#define BARYCENTRA_UNROLL
#endif

namespace barycentra {

using ArrayView = Eigen::Map<Eigen::ArrayXd>;
using ConstArrayView = Eigen::Map<const Eigen::ArrayXd>;

inline ArrayView view(double* data, Index size) { return {data, size}; }
inline ConstArrayView view(const double* data, Index size) { return {data, size}; }
inline ArrayView view(Buffer<double>& data) { return {data.data(), length(data)}; }
inline ConstArrayView view(const Buffer<double>& data) { return {data.data(), length(data)}; }

namespace simd {

namespace packet = Eigen::internal;
using Pack = packet::packet_traits<double>::type;
inline constexpr int kLanes = packet::packet_traits<double>::size;
// AVX-512 and NEON have 32 vector registers, and the other levels 16.
inline constexpr bool kManyRegisters = EIGEN_ARCH_DEFAULT_NUMBER_OF_REGISTERS >= 32;

EIGEN_ALWAYS_INLINE Pack splat(double value) { return packet::pset1<Pack>(value); }
EIGEN_ALWAYS_INLINE Pack load(const double* from) { return packet::ploadu<Pack>(from); }
EIGEN_ALWAYS_INLINE void store(double* to, Pack value) { packet::pstoreu(to, value); }
// These serve vectors of floats too.
template <class P>
EIGEN_ALWAYS_INLINE P add(P a, P b) {
  return packet::padd(a, b);
}
template <class P>
EIGEN_ALWAYS_INLINE P sub(P a, P b) {
  return packet::psub(a, b);
}
template <class P>
EIGEN_ALWAYS_INLINE P mul(P a, P b) {
  return packet::pmul(a, b);
}
template <class P>
EIGEN_ALWAYS_INLINE P min(P a, P b) {
  return packet::pmin(a, b);
}
template <class P>
EIGEN_ALWAYS_INLINE P max(P a, P b) {
  return packet::pmax(a, b);
}
// a * b + c and c - a * b
template <class P>
EIGEN_ALWAYS_INLINE P mul_add(P a, P b, P c) {
  return packet::pmadd(a, b, c);
}
template <class P>
EIGEN_ALWAYS_INLINE P mul_sub(P a, P b, P c) {
  return packet::pnmadd(a, b, c);
}
EIGEN_ALWAYS_INLINE Pack less(Pack a, Pack b) { return packet::pcmp_lt(a, b); }
EIGEN_ALWAYS_INLINE Pack at_most(Pack a, Pack b) { return packet::pcmp_le(a, b); }
EIGEN_ALWAYS_INLINE Pack select(Pack mask, Pack yes, Pack no) {
  return packet::pselect(mask, yes, no);
}
EIGEN_ALWAYS_INLINE bool any(Pack mask) {
#ifdef BARYCENTRA_NEON  // Eigen would add the lanes as numbers
  return vmaxvq_u32(vreinterpretq_u32_f64(mask)) != 0;
#else
  return packet::predux_any(mask);
#endif
}
EIGEN_ALWAYS_INLINE double sum(Pack value) { return packet::predux(value); }
EIGEN_ALWAYS_INLINE double least(Pack value) { return packet::predux_min(value); }
EIGEN_ALWAYS_INLINE bool all(Pack mask) { return !any(packet::pandnot(packet::ptrue(mask), mask)); }
EIGEN_ALWAYS_INLINE void prefetch(const void* address) {
#ifdef __GNUC__
  // GCC deletes calls to a function that only prefetches, unless it seems to have an effect.
  __builtin_prefetch(address);
  asm volatile("");
#else
  packet::prefetch(static_cast<const double*>(address));
#endif
}
EIGEN_ALWAYS_INLINE Pack exp(Pack value) { return packet::pexp(value); }
EIGEN_ALWAYS_INLINE Pack log(Pack value) { return packet::plog(value); }
EIGEN_ALWAYS_INLINE Pack abs(Pack value) { return packet::pabs(value); }
EIGEN_ALWAYS_INLINE Pack sqrt(Pack value) { return packet::psqrt(value); }
EIGEN_ALWAYS_INLINE Pack div(Pack a, Pack b) { return packet::pdiv(a, b); }

// Bit k is set where a < b in lane k.
EIGEN_ALWAYS_INLINE unsigned bits_below(Pack a, Pack b) {
#if defined(EIGEN_VECTORIZE_AVX512)
  return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
#elif defined(EIGEN_VECTORIZE_AVX)
  return static_cast<unsigned>(_mm256_movemask_pd(less(a, b)));
#elif defined(EIGEN_VECTORIZE_SSE2)
  return static_cast<unsigned>(_mm_movemask_pd(less(a, b)));
#elif defined(BARYCENTRA_NEON)
  return static_cast<unsigned>(vaddvq_u64(vandq_u64(vcltq_f64(a, b), uint64x2_t{1, 2})));
#else
  double left[kLanes], right[kLanes];
  store(left, a);
  store(right, b);
  unsigned bits = 0;
  for (int k = 0; k < kLanes; ++k) bits |= unsigned{left[k] < right[k]} << k;
  return bits;
#endif
}

inline int lowest_bit(unsigned bits) {
#ifdef _MSC_VER
  unsigned long place;
  _BitScanForward(&place, bits);
  return static_cast<int>(place);
#else
  return __builtin_ctz(bits);
#endif
}

// Writes the lanes whose bits are set one after another, and anything into the rest of a vector.
EIGEN_ALWAYS_INLINE void store_chosen(double* to, Pack value, unsigned bits) {
#if defined(EIGEN_VECTORIZE_AVX512)
  store(to, _mm512_maskz_compress_pd(static_cast<__mmask8>(bits), value));
#elif defined(BARYCENTRA_NEON)
  store(to, value);
  vst1q_lane_f64(to + (bits & 1), value, 1);
#else
  double lanes[kLanes];
  store(lanes, value);
  for (int k = 0; k < kLanes; to += bits >> k++ & 1) *to = lanes[k];
#endif
}

inline int count_bits(unsigned bits) { return static_cast<int>(std::bitset<kLanes>(bits).count()); }

// exp(x) for x up to 700. Below -700, and for NaN, it is exactly 0 and never a denormal. With no
// division and no other special case, it takes half the time of Eigen's.
EIGEN_ALWAYS_INLINE Pack exp_or_zero(Pack x) {
  const Pack kept = less(splat(-700.0), x);
  x = min(x, splat(700.0));
#if defined(EIGEN_VECTORIZE_AVX2) || \
    (defined(EIGEN_VECTORIZE_SSE2) && !defined(EIGEN_VECTORIZE_AVX)) || EIGEN_ARCH_ARM64
  // x = n log 2 + r. Adding 1.5 * 2^52 rounds to a whole number, and leaves it in the low bits.
  const Pack offset = splat(0x1.8p52 + 1023), bits = mul_add(x, splat(1.4426950408889634), offset);
  const Pack n = sub(bits, offset), rough = mul_sub(n, splat(0.6931471803691238), x);
  const Pack r = mul_sub(n, splat(1.9082149292705877e-10), rough), square = mul(r, r);
  // Taylor's series to the power 12, with its even and odd terms side by side.
  Pack even = splat(1 / 479001600.0), odd = splat(1 / 39916800.0);
  for (const double factorial : {3628800, 40320, 720, 24, 2})
    even = mul_add(even, square, splat(1 / factorial));
  for (const double factorial : {362880, 5040, 120, 6})
    odd = mul_add(odd, square, splat(1 / factorial));
  const Pack series = add(splat(1.0), mul_add(mul_add(odd, r, even), square, r));
  using Whole = packet::unpacket_traits<Pack>::integer_packet;
  const Whole power = packet::plogical_shift_left<52>(packet::preinterpret<Whole>(bits));
  return packet::pand(mul(series, packet::preinterpret<Pack>(power)), kept);
#else
  return select(kept, exp(x), splat(0.0));
#endif
}

// The same in place.
inline void exponentiate(double* values, Index size) {
  const auto kernel = [](double* at) { store(at, exp_or_zero(load(at))); };
  Index k = 0;
  for (; k + kLanes <= size; k += kLanes) kernel(values + k);
  double tail[kLanes] = {};
  std::copy(values + k, values + size, tail);
  kernel(tail);
  std::copy(tail, tail + (size - k), values + k);
}

// Copies a square of kLanes rows, transposed.
EIGEN_ALWAYS_INLINE void transpose(const double* from, Index from_pitch, double* to,
                                   Index to_pitch) {
  packet::PacketBlock<Pack, kLanes> square;
  for (int k = 0; k < kLanes; ++k) square.packet[k] = load(from + k * from_pitch);
  packet::ptranspose(square);
  for (int k = 0; k < kLanes; ++k) store(to + k * to_pitch, square.packet[k]);
}

}  // namespace simd

// Treats numbers below 1e-308 as zero while in scope: many cores are 100x slower on them.
class FlushDenormals {
 public:
#ifdef BARYCENTRA_X86
  FlushDenormals() : saved_(_mm_getcsr()) { _mm_setcsr(saved_ | kFlushAndReadAsZero); }
  ~FlushDenormals() { _mm_setcsr(saved_); }
  static void disable() { _mm_setcsr(_mm_getcsr() & ~kFlushAndReadAsZero); }

 private:
  static constexpr unsigned kFlushAndReadAsZero = 0x8040;
  unsigned saved_;
#elif defined(BARYCENTRA_NEON)
  FlushDenormals() {
    asm volatile("mrs %0, fpcr" : "=r"(saved_));
    set(saved_ | kFlushToZero);
  }
  ~FlushDenormals() { set(saved_); }
  static void disable() { set(0); }

 private:
  static constexpr std::uint64_t kFlushToZero = 1 << 24;
  static void set(std::uint64_t control) { asm volatile("msr fpcr, %0" ::"r"(control) : "memory"); }
  std::uint64_t saved_;
#else
  FlushDenormals() {}
  static void disable() {}
#endif
};

}  // namespace barycentra
