// Adds a plan up from its entries alone, for the gate that every result passes.
#pragma once

#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

inline constexpr Index kLead = 32;  // entries by which scattered atoms are fetched ahead

struct PlanAudit {
  double row_error, column_error;  // L1 distances from the masses; NaN after an impossible entry
  double cost, cost_size;          // the sums of mass * cost and of its absolute value
  double mass;                     // that the rows should send
};

// The masses that a plan's rows or columns should add up to.
struct Marginal {
  const double* masses;
  Index count;
};

// The masses less what a plan moves.
class Shortfall {
 public:
  explicit Shortfall(Marginal side) : left_(side.masses, side.masses + side.count) {}

  void take(Index atom, double mass) {
    const bool possible = mass >= 0 && static_cast<std::size_t>(atom) < left_.size();
    sound_ &= possible;
    if (possible) left_[atom] -= mass;
  }
  void fetch(Index atom) const { simd::prefetch(left_.data() + atom); }
  void take(ConstArrayView row) { view(left_) -= row; }
  double error() const {
    return sound_ ? view(left_).abs().sum() : std::numeric_limits<double>::quiet_NaN();
  }

 private:
  Buffer<double> left_;
  bool sound_ = true;
};

// entries(part, parts, visit, ahead) calls visit(row, column, mass) for that share of the plan, and
// may announce a later entry by ahead(row, column). Each of up to two threads takes one side's sums
// and half of the costs. `fetch` brings what a pair's cost needs into the cache.
template <class Entries, class Cost, class Fetch>
PlanAudit audit_plan(const Entries& entries, const Cost& cost, const Fetch& fetch, Marginal rows,
                     Marginal columns, int threads) {
  double errors[2], totals[2], sizes[2];
  parallel_for(threads, 2, [&](Index side, int) {
    Shortfall shortfall(side ? columns : rows);
    entries(
        0, 1, [&](Index i, Index j, double mass) { shortfall.take(side ? j : i, mass); },
        [&](Index i, Index j) { shortfall.fetch(side ? j : i); });
    double total = 0, size = 0;
    const auto add = [&](Index i, Index j, double mass) {
      if (mass == 0 || i < 0 || i >= rows.count || j < 0 || j >= columns.count) return;
      const double term = mass * cost(i, j);
      total += term;
      size += std::abs(term);
    };
    entries(side, 2, add, fetch);
    errors[side] = shortfall.error();
    totals[side] = total;
    sizes[side] = size;
  });
  return {errors[0], errors[1], totals[0] + totals[1], sizes[0] + sizes[1],
          view(rows.masses, rows.count).sum()};
}

// The same a row at a time, for a dense plan and dense costs.
inline PlanAudit audit_dense_plan(const double* plan, const double* cost, Marginal rows,
                                  Marginal columns) {
  Shortfall supply(rows), demand(columns);
  double total = 0, size = 0;
  for (Index i = 0, n = columns.count; i < rows.count; ++i) {
    const auto masses = view(plan + i * n, n), costs = view(cost + i * n, n);
    const auto terms = (masses > 0).select(masses * costs, 0.0);
    supply.take(i, masses.minCoeff() < 0 ? -1 : masses.sum());
    demand.take(masses);
    total += terms.sum();
    size += terms.abs().sum();
  }
  return {supply.error(), demand.error(), total, size, view(rows.masses, rows.count).sum()};
}

// One input of a plan on tuples, whose entry k joins point k of a barycenter to atoms[k].
struct TupleSide {
  const Index* atoms;
  const double* points;
  Marginal marginal;  // of any total
};

// For squared distances; a Dimension of 0 is read at run time. `left` is scratch space.
template <int Dimension>
PlanAudit audit_tuple_side(const TupleSide& side, const double* points, Marginal tuples,
                           Index dimension, Buffer<double>& left) {
  const Index d = Dimension ? Dimension : dimension, count = side.marginal.count;
  const auto given = view(side.marginal.masses, count);
  left.resize(count);
  view(left) = given * (1 / given.sum());
  double total = 0;
  for (Index k = 0; k < tuples.count; ++k) {
    const Index atom = side.atoms[k], later = side.atoms[std::min(k + kLead, tuples.count - 1)];
    if (atom < 0 || atom >= count) return {0, kInfinity, 0, 0, 1};
    simd::prefetch(left.data() + later);
    simd::prefetch(side.points + later * d);
    left[atom] -= tuples.masses[k];
    double squared = 0;
    for (Index axis = 0; axis < d; ++axis) {
      const double step = points[k * d + axis] - side.points[atom * d + axis];
      squared += step * step;
    }
    total += tuples.masses[k] * squared;
  }
  return {0, view(left).abs().sum(), total, total, 1};
}

inline std::vector<PlanAudit> audit_tuples(const std::vector<TupleSide>& sides,
                                           const double* points, Marginal tuples, Index dimension,
                                           int threads) {
  std::vector<PlanAudit> audits(sides.size());
  const auto audit = dimension == 1 ? audit_tuple_side<1> : audit_tuple_side<0>;
  parallel_ranges(threads, length(sides), [&](Index first, Index last, int) {
    Buffer<double> left;
    for (Index s = first; s < last; ++s)
      audits[s] = audit(sides[s], points, tuples, dimension, left);
  });
  return audits;
}

// A plan as three arrays.
template <class Atom>
auto listed_entries(const Atom* rows, const Atom* columns, const double* masses, Index count) {
  return [=](Index part, Index parts, const auto& visit, const auto& ahead) {
    for (Index k = count * part / parts, end = count * (part + 1) / parts; k < end; ++k) {
      if (k + kLead < end) ahead(rows[k + kLead], columns[k + kLead]);
      visit(rows[k], columns[k], masses[k]);
    }
  };
}

}  // namespace barycentra
