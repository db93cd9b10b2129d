// Distributions on a line as quantile functions, and the plans between them.
#pragma once

#include <iterator>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/flow/mass_units.hpp"

namespace barycentra::line {

inline constexpr Flow kTotal = Flow{1} << 61;
inline double to_mass(Flow flow) { return static_cast<double>(flow) * 0x1p-61; }

// Ascending points; levels[j] is the mass up to and including atom j, and ends at kTotal.
struct Quantiles {
  const double* points;
  const Flow* levels;
  Index size;

  // The atom that holds the mass just below a level.
  Index atom_below(Flow level) const {
    return std::lower_bound(levels, levels + size, level) - levels;
  }
};

// |step| ^ power, for a power of at least 1.
struct Power {
  double power;

  double operator()(double step) const {
    return power == 2 ? step * step : power == 1 ? std::abs(step) : std::pow(std::abs(step), power);
  }
  // cost(to, x) - cost(from, x) for from <= to, without cancellation. It falls as x grows.
  double rise(double from, double to, double x) const {
    const double gap = to - from, sum = (from - x) + (to - x);
    if (power == 2) return gap * sum;
    if (power == 1) return std::max(-gap, std::min(gap, sum));
    const double near = std::max(from - x, x - to);
    if (near <= gap) return (*this)(to - x) - (*this)(from - x);
    return std::copysign((*this)(near)*std::expm1(power * std::log1p(gap / near)), sum);
  }
};

// Fractions of a unit are carried on, and the heaviest atom takes what rounding leaves over.
inline void accumulate_levels(const double* masses, Index size, Flow* levels) {
  ExactSum total;
  for (Index j = 0; j < size; ++j) total += masses[j];
  const double sum = total.value();
  double carried = 0.5;
  Flow level = 0;
  for (Index j = 0; j < size; ++j) {
    const double units = masses[j] / sum * 0x1p61;
    const Flow whole = static_cast<Flow>(units);
    carried += units - static_cast<double>(whole);
    const Flow extra = carried >= 1;
    carried -= static_cast<double>(extra);
    levels[j] = level += whole + extra;
  }
  const Flow missing = kTotal - level;
  for (Index j = std::max_element(masses, masses + size) - masses; missing && j < size; ++j)
    levels[j] += missing;
}

struct Levels {
  Flow* data;
  Index size;
};

// All the inputs' positive levels, in order.
inline Buffer<Flow> merged_levels(const Levels* inputs, Index count) {
  Buffer<Flow> merged;
  if (std::all_of(inputs + 1, inputs + count, [&](const Levels& other) {
        return std::equal(other.data, other.data + other.size, inputs->data,
                          inputs->data + inputs->size);
      })) {
    merged.assign(std::upper_bound(inputs->data, inputs->data + inputs->size, 0),
                  inputs->data + inputs->size);
    merged.erase(std::unique(merged.begin(), merged.end()), merged.end());
    return merged;
  }
  const Buffer<Flow> left = merged_levels(inputs, count / 2),
                     right = merged_levels(inputs + count / 2, count - count / 2);
  check_interrupt();
  merged.resize(left.size() + right.size());
  merged.erase(std::set_union(left.begin(), left.end(), right.begin(), right.end(), merged.begin()),
               merged.end());
  return merged;
}

// The levels at which any input changes its atom. Those that differ only by rounding become one, in
// the inputs too: a residue between them could join two far clusters.
inline Buffer<Flow> unify_levels(const std::vector<Levels>& inputs) {
  const Flow rounding = MassUnits::rounding(0);
  Buffer<Flow> steps = merged_levels(inputs.data(), length(inputs));
  const auto width = [&](Index k) { return steps[k] - (k ? steps[k - 1] : 0); };
  Buffer<char> residue(steps.size());
  for (Index k = 0; k < length(steps); ++k) residue[k] = width(k) <= rounding;
  if (std::find(residue.begin(), residue.end(), 1) == residue.end()) return steps;
  for (const Levels& input : inputs) {  // what is much to a light atom is no residue
    check_interrupt();
    for (Index j = 0, k = 0; j < input.size; ++j) {
      const Flow own = input.data[j] - (j ? input.data[j - 1] : 0);
      for (; k < length(steps) && steps[k] <= input.data[j]; ++k)
        residue[k] &= width(k) < own / 1024;
    }
  }
  // A run of residues joins the wider of the steps beside it.
  Buffer<Flow> moved = steps;
  for (Index first = 0, last = 0; first < length(steps); first = ++last) {
    while (last < length(steps) && residue[last]) ++last;
    if (last == first) continue;
    const bool down = last < length(steps) && (first == 0 || width(last) > width(first - 1));
    const Flow level = !down ? steps[last - 1] : first ? steps[first - 1] : 0;
    std::fill(moved.begin() + std::max<Index>(first - 1, 0), moved.begin() + last, level);
  }
  for (const Levels& input : inputs) {
    for (Index j = 0, k = 0; j < input.size; ++j) {
      while (steps[k] < input.data[j]) ++k;
      if (input.data[j] > 0) input.data[j] = moved[k];
    }
  }
  const Levels all{moved.data(), length(moved)};
  return merged_levels(&all, 1);
}

// Calls visit(i, j, flow) for the entries of the plan that keeps the order.
template <class Visit>
void for_entries(const Quantiles& center, const Quantiles& input, const Visit& visit) {
  Index i = 0, j = 0;
  for (Flow level = 0; level < kTotal;) {
    while (center.levels[i] <= level) ++i;
    while (input.levels[j] <= level) ++j;
    const Flow next = std::min(center.levels[i], input.levels[j]);
    visit(i, j, next - level);
    level = next;
  }
}

inline double transport_cost(const Quantiles& center, const Quantiles& input, Power cost) {
  ExactSum total;
  for_entries(center, input, [&](Index i, Index j, Flow flow) {
    total += to_mass(flow) * cost(center.points[i] - input.points[j]);
  });
  return total.value();
}

}  // namespace barycentra::line
