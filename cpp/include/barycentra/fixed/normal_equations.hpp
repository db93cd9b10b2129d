// The linear system of one Newton step, after the plans and slacks are eliminated:
//
//   K_t dy_t - q_t dlambda_g - (dw, 0)                                = block.rhs
//   sum over t in g of (q_t' dy_t - curvature_t dlambda_g + basis_t u_t' dw)
//                                       - slack_scaling_g dlambda_g - dr = rhs.groups[g]
//   sum over t of (du_t + basis_t u_t dlambda_g)                      = rhs.masses
//   sum of dlambda                                                    = rhs.radius
//
// The step in (u, v) is dy + basis y dlambda. For a group on the ball's boundary basis = 1 /
// lambda: its cost row then holds reduced costs, and nothing large cancels when a block is
// eliminated. Inside the ball lambda vanishes, and basis = 0. With one group dlambda = dr = 0.
#pragma once

#include "barycentra/core/cholesky.hpp"
#include "barycentra/fixed/block.hpp"

namespace barycentra::fixed {

// Unknowns that the blocks share: (w, lambda, r).
struct Shared {
  Buffer<double> masses, groups;
  double radius = 0;

  explicit Shared(const Problem& problem)
      : masses(problem.support, 0.0), groups(problem.groups, 0.0) {}
};

class NormalEquations {
 public:
  virtual ~NormalEquations() = default;
  // The system is singular, and nearly so in more ways near the optimum: every diagonal entry
  // grows by the fraction `lift`, and the caller refines the solution.
  virtual void factor(const Buffer<double>& slack_scaling, double lift) = 0;
  // These replace `rhs` and every block.rhs by the solution: reduce() each block, solve(), then
  // expand() each. The caller runs the loops over blocks, so that each is fetched once for both.
  virtual void reduce(Index /*block*/, int /*thread*/) {}
  virtual void solve(Shared& rhs) = 0;
  virtual void expand(Index /*block*/, const Shared& /*solution*/) {}
};

// Eliminating one side's nodes from K leaves a graph Laplacian on the other side's.
struct Elimination {
  const std::int32_t *gone, *kept;  // each arc's node on either side
  Index first_gone, gone_count, first_kept, kept_count;

  static Elimination of_rows(const Block& b) {
    return {b.row.data(), b.col.data(), 0, b.rows, b.rows, b.cols};
  }
  static Elimination of_cols(const Block& b) {
    return {b.col.data(), b.row.data(), b.rows, b.cols, 0, b.rows};
  }

  // f_gone <- f_gone / diagonal, then f_kept <- f_kept - D f_gone
  void reduce(const Block& block, double* f) const {
    view(f + first_gone, gone_count) /= view(block.diagonal.data() + first_gone, gone_count);
    for (Index a = 0; a < block.arcs; ++a) f[kept[a]] -= block.scaling[a] * f[gone[a]];
  }

  // After reduce() and a solve on the kept side: f_gone <- f_gone - D f_kept / diagonal
  void expand(const Block& block, double* f) const {
    const auto diagonal = view(block.diagonal.data() + first_gone, gone_count);
    view(f + first_gone, gone_count) *= diagonal;
    for (Index a = 0; a < block.arcs; ++a) f[gone[a]] -= block.scaling[a] * f[kept[a]];
    view(f + first_gone, gone_count) /= diagonal;
  }
};

// A sparse vector under construction, and its outer product with itself.
class Clique {
 public:
  explicit Clique(Index capacity) : index_(capacity), value_(capacity) {}

  void clear() { size_ = 0; }
  void push(Index index, double value) {
    index_[size_] = index;
    value_[size_++] = value;
  }

  // Lower triangle of matrix += scale * v v'. Indices are distinct.
  void add_outer(PanelMatrix& matrix, double scale, bool with_diagonal) const {
    for (Index p = 0; p < size_; ++p) {
      const double scaled = scale * value_[p];
      if (with_diagonal) matrix(index_[p], index_[p]) += scaled * value_[p];
      for (Index k = 0; k < p; ++k) {
        const Index high = std::max(index_[p], index_[k]), low = std::min(index_[p], index_[k]);
        matrix(high, low) += scaled * value_[k];
      }
    }
  }

 private:
  Buffer<Index> index_;
  Buffer<double> value_;
  Index size_ = 0;
};

// Adds the off-diagonal part of the Laplacian at (offset, offset), and its diagonal to `degree`.
// The diagonal is summed from the same products, never formed as a difference.
inline void add_laplacian(const Block& block, const Elimination& side, const Incidence& by_gone,
                          Clique& clique, PanelMatrix* matrix, Index offset, double* degree) {
  for (Index node = 0; node < side.gone_count; ++node) {
    const double inverse = 1 / block.diagonal[side.first_gone + node];
    const Index begin = by_gone.start[node], end = by_gone.start[node + 1];
    double before = 0, after = 0;
    clique.clear();
    for (Index k = begin, back = end - 1; k < end; ++k, --back) {
      const Index a = by_gone.arcs[k], b = by_gone.arcs[back];
      clique.push(offset + side.kept[a] - side.first_kept, block.scaling[a]);
      degree[side.kept[a] - side.first_kept] += block.scaling[a] * inverse * before;
      degree[side.kept[b] - side.first_kept] += block.scaling[b] * inverse * after;
      before += block.scaling[a];
      after += block.scaling[b];
    }
    if (matrix) clique.add_outer(*matrix, -inverse, false);
    if (node % 64 == 63 && end - begin > 64) check_interrupt();
  }
}

}  // namespace barycentra::fixed
