// Adds a plan up from its entries alone, for the gate that every result passes.
#pragma once

#include "barycentra/core/thread_pool.hpp"

namespace barycentra {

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

// entries(part, parts, visit) calls visit(row, column, mass) for that share of the plan.
template <class Entries, class Cost>
PlanAudit audit_plan(const Entries& entries, const Cost& cost, Marginal rows, Marginal columns,
                     int parts) {
  struct Sums {
    Buffer<double> moved;  // by row, and then by column
    double cost = 0, size = 0;
  };
  std::vector<Sums> sums(parts);
  parallel_for(parts, parts, [&](Index part, int) {
    Buffer<double> moved(rows.count + columns.count, 0.0);
    double *sent = moved.data(), *received = sent + rows.count, total = 0, size = 0;
    entries(part, parts, [&](Index i, Index j, double mass) {
      if (mass > 0 && i >= 0 && i < rows.count && j >= 0 && j < columns.count) {
        const double term = mass * cost(i, j);
        sent[i] += mass;
        received[j] += mass;
        total += term;
        size += std::abs(term);
      } else if (mass != 0) {
        sent[0] = std::numeric_limits<double>::quiet_NaN();
      }
    });
    sums[part] = {std::move(moved), total, size};
  });
  Sums& all = sums[0];
  for (int part = 1; part < parts; ++part) {
    view(all.moved) += view(sums[part].moved);
    all.cost += sums[part].cost;
    all.size += sums[part].size;
  }
  const auto supply = view(rows.masses, rows.count), demand = view(columns.masses, columns.count);
  return {(view(all.moved).head(rows.count) - supply).abs().sum(),
          (view(all.moved).tail(columns.count) - demand).abs().sum(), all.cost, all.size,
          supply.sum()};
}

// A plan as three arrays.
template <class Atom>
auto listed_entries(const Atom* rows, const Atom* columns, const double* masses, Index count) {
  return [=](Index part, Index parts, const auto& visit) {
    for (Index k = count * part / parts, end = count * (part + 1) / parts; k < end; ++k)
      visit(rows[k], columns[k], masses[k]);
  };
}

}  // namespace barycentra
