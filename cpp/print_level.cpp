// The build runs this to learn which SIMD level to compile beside the baseline.
#include <cstdio>

#include "barycentra/core/cpu.hpp"

int main() { return std::fputs(barycentra::cpu::best_level(), stdout) < 0; }
