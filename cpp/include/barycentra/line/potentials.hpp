// Duals of a barycenter on a line. From one point of the center to the next, an input's potential
// may rise by anything between the cost's rises at its quantiles just above and just below their
// level. All inputs mix these two alike, so that the weighted sum stays level.
#pragma once

#include "barycentra/line/centers.hpp"

namespace barycentra::line {

// Calls visit(i, least, most) for each gap between the center's points i and i + 1.
template <class Visit>
void for_rises(const Quantiles& center, const Quantiles& input, Power cost, Index begin, Index end,
               const Visit& visit) {
  if (begin == end) return;
  const auto inner = [&](Index i, Flow shift) {
    return std::clamp<Flow>(center.levels[i] + shift, 1, kTotal);
  };
  Index below = input.atom_below(inner(begin, 0)), above = below;
  for (Index i = begin; i < end; ++i) {
    while (input.levels[below] < inner(i, 0)) ++below;
    while (input.levels[above] < inner(i, 1)) ++above;
    const double from = center.points[i], to = center.points[i + 1];
    visit(i, cost.rise(from, to, input.points[above]), cost.rise(from, to, input.points[below]));
  }
}

// Per gap, the shares of the least and the most rise; both are 0 where no potential need change.
inline void mix_rises(const Quantiles& center, const std::vector<Weighted>& inputs, Power cost,
                      int threads, double* shares) {
  parallel_ranges(
      threads_for(center.size * length(inputs), 20'000, threads), center.size - 1,
      [&](Index first, Index last, int) {
        constexpr Index kRun = 2048;
        Buffer<char> moves(kRun);
        for (Index begin = first; begin < last; begin += kRun) {
          check_interrupt();
          const Index end = std::min(begin + kRun, last);
          std::fill(shares + 2 * begin, shares + 2 * end, 0.0);
          std::fill(moves.begin(), moves.end(), 0);
          for (const Weighted& input : inputs) {
            for_rises(center, input.quantiles, cost, begin, end,
                      [&](Index i, double least, double most) {
                        shares[2 * i] += input.weight * most;
                        shares[2 * i + 1] -= input.weight * least;
                        moves[i - begin] |= (least > 0) | (most < 0);
                      });
          }
          for (Index i = begin; i < end; ++i) {
            const double up = std::max(shares[2 * i], 0.0), down = std::max(shares[2 * i + 1], 0.0);
            shares[2 * i] = !moves[i - begin] ? 0 : up + down > 0 ? up / (up + down) : 1;
            shares[2 * i + 1] = moves[i - begin] && down > 0 ? down / (up + down) : 0;
          }
        }
      });
}

// One input's potential on the center's points, 0 at the median. With no shares the rises are
// averaged, and an input of weight 0, for which a rise of 0 may not do, gets that too.
inline void center_potential(const Quantiles& center, const Quantiles& input, Power cost,
                             const double* shares, double* f) {
  const Index middle = center.atom_below(kTotal / 2);
  for_rises(center, input, cost, 0, center.size - 1, [&](Index i, double least, double most) {
    f[i + (i >= middle)] =
        shares ? shares[2 * i] * least + shares[2 * i + 1] * most : (least + most) / 2;
  });
  f[middle] = 0;
  for (Index i = middle + 1; i < center.size; ++i) f[i] += f[i - 1];
  for (Index i = middle - 1; i >= 0; --i) f[i] = f[i + 1] - f[i];
}

// g[j] = min over i of cost - f[i], for atoms [begin, end) whose best i lie in [low, high].
inline void c_transform(const Quantiles& center, const Quantiles& input, Power cost,
                        const double* f, Index begin, Index end, Index low, Index high, double* g) {
  if (begin == end) return;
  if (end - begin > 4096) check_interrupt();
  const Index j = begin + (end - begin) / 2;
  Index best = low;
  g[j] = kInfinity;
  for (Index i = low; i <= high; ++i) {
    const double value = cost(center.points[i] - input.points[j]) - f[i];
    if (value < g[j]) g[j] = value, best = i;
  }
  g[j] -= 4 * kEpsilon * (std::abs(g[j]) + std::abs(f[best]));  // rounding may hide a tie
  c_transform(center, input, cost, f, begin, j, low, best, g);
  c_transform(center, input, cost, f, j + 1, end, best, high, g);
}

}  // namespace barycentra::line
