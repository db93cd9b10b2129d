// The widest SIMD level that this CPU and operating system can run.
#pragma once

#include <array>
#include <initializer_list>

#if defined(_MSC_VER) && defined(_M_X64)
#include <intrin.h>
#elif defined(__x86_64__)
#include <cpuid.h>
#endif

namespace barycentra::cpu {

#if defined(__x86_64__) || defined(_M_X64)

enum Register { kEax, kEbx, kEcx, kEdx };

inline std::array<unsigned, 4> cpuid(unsigned leaf) {
  std::array<unsigned, 4> out{};
#ifdef _MSC_VER
  __cpuidex(reinterpret_cast<int*>(out.data()), static_cast<int>(leaf), 0);
#else
  __cpuid_count(leaf, 0, out[kEax], out[kEbx], out[kEcx], out[kEdx]);
#endif
  return out;
}

// The register files that the operating system saves on a context switch.
inline unsigned saved_registers() {
#ifdef _MSC_VER
  return static_cast<unsigned>(_xgetbv(0));
#else
  unsigned low, high;
  __asm__("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
#endif
}

inline bool has_bits(unsigned word, std::initializer_list<int> bits) {
  for (const int bit : bits) {
    if (!(word >> bit & 1)) return false;
  }
  return true;
}

inline const char* best_level() {
  // SSE3, SSSE3, FMA, SSE4.1, SSE4.2, MOVBE, POPCNT, XSAVE, OSXSAVE, AVX, F16C
  if (cpuid(0)[kEax] < 7 || !has_bits(cpuid(1)[kEcx], {0, 9, 12, 19, 20, 22, 23, 26, 27, 28, 29})) {
    return "baseline";
  }
  const unsigned extended = cpuid(7)[kEbx], saved = saved_registers();
  // BMI1, AVX2, BMI2; LZCNT; the XMM and YMM registers
  if (!has_bits(extended, {3, 5, 8}) || !has_bits(cpuid(0x80000001)[kEcx], {5}) ||
      !has_bits(saved, {1, 2})) {
    return "baseline";
  }
  // AVX-512 F, DQ, CD, BW, VL; VNNI; the mask and ZMM registers
  const bool is_widest = has_bits(extended, {16, 17, 28, 30, 31}) &&
                         has_bits(cpuid(7)[kEcx], {11}) && has_bits(saved, {5, 6, 7});
  return is_widest ? "avx512" : "avx2";
}

#else

inline const char* best_level() { return "baseline"; }

#endif

}  // namespace barycentra::cpu
