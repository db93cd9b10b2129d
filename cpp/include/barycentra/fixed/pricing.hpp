// Keeps a block's working set current: one vectorised pass over all its pairs finds arcs to add
// and the c-transform that makes the duals feasible.
#pragma once

#include "barycentra/core/interrupt.hpp"
#include "barycentra/fixed/block.hpp"

namespace barycentra::fixed {

class Pricer {
 public:
  Pricer(Index rows, Index widest)
      : line_(widest),
        transform_(widest),
        best_in_col_(widest),
        best_row_(widest),
        best_in_row_(rows),
        best_col_(rows),
        load_(rows + widest),
        degree_(rows + widest),
        slack_(rows + widest) {}

  // Finds each node's cheapest pair outside the working set; rows whose cheapest is not below
  // row_limit(i) are passed over.
  template <class Limit>
  void scan(const Block& block, double lambda, const Limit& row_limit) {
    const Index n = block.cols;
    view(transform_).head(n) = kInfinity;
    view(best_in_col_).head(n) = kInfinity;
    view(best_row_).head(n) = 0;
    for (Index i = 0; i < block.rows; ++i) {
      if (i % 1024 == 1023) check_interrupt();
      reduce_row(block, i, lambda * block.input.weight);
      for (Index k = block.by_row.start[i]; k < block.by_row.start[i + 1]; ++k) {
        line_[block.col[block.by_row.arcs[k]] - block.rows] = kInfinity;
      }
      best_in_row_[i] = compare_row(i, n);
      best_col_[i] = best_in_row_[i] < row_limit(i) ? position(best_in_row_[i], n) : -1;
    }
  }

  // v_j = min over i of lambda weight C_ij - u_i, from the last scan
  ConstArrayView transform(const Block& block) const { return view(transform_.data(), block.cols); }

  // Calls add(i, j, reduced cost) once for each pair that the last scan found, while there is room.
  template <class Limit, class Add>
  void offer(Block& block, const Limit& col_limit, const Add& add) {
    for (Index j = 0; j < block.cols && block.arcs < block.capacity; ++j) {
      const Index i = static_cast<Index>(best_row_[j]);
      if (best_in_col_[j] < col_limit(j) && best_col_[i] != j) add(i, j, best_in_col_[j]);
    }
    for (Index i = 0; i < block.rows && block.arcs < block.capacity; ++i) {
      if (best_col_[i] >= 0) add(i, best_col_[i], best_in_row_[i]);
    }
  }

  // One round of dropping and adding at barrier parameter mu. On the central path an arc carries
  // mu / s, so a pair enters when that would be a fair share of one of its nodes' mass.
  void update(Block& block, double lambda, double mu, Index degree) {
    measure_nodes(block);
    if (block.complete) return scan(block, lambda, [](Index) { return -kInfinity; });
    const auto limit = [&](Index node) {
      return (is_drained(block, node) ? 0.7 : 4) * mu / load_[node];
    };
    scan(block, lambda, limit);
    drop_idle(block, degree);
    offer(
        block, [&](Index j) { return limit(block.rows + j); },
        [&](Index i, Index j, double reduced) {
          const double most = 0.4 * std::min(load_[i], load_[block.rows + j]);
          const double slack = std::max({reduced, -0.5 * reduced, mu / most});
          block.append(i, j, mu / slack, slack);
        });
    block.index_rows();
  }

  // The total violation of the marginals as the last update() found them.
  double violation(const Block& block, const Buffer<double>& masses) const {
    const auto load = view(load_).head(block.nodes());
    return (load.head(block.rows) - view(masses)).abs().sum() +
           (load.tail(block.cols) - view(block.input.masses, block.cols)).abs().sum();
  }

 private:
  // A support point that has lost its mass needs only the arcs that fix its potential.
  bool is_drained(const Block& block, Index node) const {
    return (node < block.rows) & (load_[node] * static_cast<double>(block.rows) < 0.3);
  }

  void reduce_row(const Block& block, Index i, double scale) {
    const Index n = block.cols;
    const double *cost = block.input.cost.values + i * n, *v = block.y.data() + block.rows;
    double *line = line_.data(), *transform = transform_.data();
    const double u = block.y[i];
    Index j = 0;
    for (; j + simd::kLanes <= n; j += simd::kLanes) {
      const simd::Pack value =
          simd::mul_add(simd::splat(scale), simd::load(cost + j), simd::splat(-u));
      simd::store(transform + j, simd::min(simd::load(transform + j), value));
      simd::store(line + j, simd::sub(value, simd::load(v + j)));
    }
    for (; j < n; ++j) {
      const double value = scale * cost[j] - u;
      transform[j] = std::min(transform[j], value);
      line[j] = value - v[j];
    }
  }

  // Updates each column's best with this row, and returns the row's own.
  double compare_row(Index i, Index n) {
    const double row = static_cast<double>(i), *line = line_.data();
    double *best = best_in_col_.data(), *best_row = best_row_.data();
    simd::Pack lanes = simd::splat(kInfinity);
    Index j = 0;
    for (; j + simd::kLanes <= n; j += simd::kLanes) {
      const simd::Pack value = simd::load(line + j), old = simd::load(best + j);
      lanes = simd::min(lanes, value);
      simd::store(best + j, simd::min(old, value));
      simd::store(best_row + j,
                  simd::select(simd::less(value, old), simd::splat(row), simd::load(best_row + j)));
    }
    double least = simd::least(lanes);
    for (; j < n; ++j) {
      least = std::min(least, line[j]);
      best_row[j] = line[j] < best[j] ? row : best_row[j];
      best[j] = std::min(best[j], line[j]);
    }
    return least;
  }

  Index position(double value, Index n) const {
    Index j = 0;
    for (; j + simd::kLanes <= n; j += simd::kLanes) {
      if (simd::any(simd::at_most(simd::load(&line_[j]), simd::splat(value)))) break;
    }
    while (j + 1 < n && line_[j] > value) ++j;
    return j;
  }

  void measure_nodes(const Block& block) {
    for (auto* array : {&load_, &degree_, &slack_}) view(*array).head(block.nodes()).setZero();
    for (Index a = 0; a < block.arcs; ++a) {
      for (const Index node : {block.row[a], block.col[a]}) {
        load_[node] += block.x[a];
        degree_[node] += 1;
        slack_[node] += block.s[a];
      }
    }
    view(slack_).head(block.nodes()) /= view(degree_).head(block.nodes());
  }

  // An arc goes if, at both ends, it carries little, is costlier than the average, and has company.
  void drop_idle(Block& block, Index degree) {
    const auto company = [&](Index side, Index other) {
      return static_cast<double>(std::clamp<Index>(2 * degree * other / side, 2, degree));
    };
    const double enough[2] = {company(block.rows, block.cols), company(block.cols, block.rows)};
    Index kept = 0;
    for (Index a = 0; a < block.arcs; ++a) {
      const std::int32_t i = block.row[a], j = block.col[a];
      const bool idle =
          (block.x[a] < (is_drained(block, i) ? 0.25 : 0.02) * std::min(load_[i], load_[j])) &
          (block.s[a] > std::max(slack_[i], slack_[j])) & (degree_[i] > enough[0]) &
          (degree_[j] > enough[1]);
      degree_[i] -= idle;
      degree_[j] -= idle;
      block.row[kept] = i;
      block.col[kept] = j;
      block.cost[kept] = block.cost[a];
      block.x[kept] = block.x[a];
      block.s[kept] = block.s[a];
      kept += !idle;
    }
    block.arcs = kept;
  }

  Buffer<double> line_, transform_;
  Buffer<double> best_in_col_, best_row_;  // rows as doubles, to ride in the same vectors
  Buffer<double> best_in_row_;
  Buffer<Index> best_col_;
  Buffer<double> load_, degree_, slack_;  // per node: flow, arcs, mean dual slack
};

}  // namespace barycentra::fixed
