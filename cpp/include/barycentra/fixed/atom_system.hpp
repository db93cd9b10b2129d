// The normal equations for a support far larger than the inputs. The support's unknowns are
// diagonal and go first, which is Woodbury's identity in its stable order. What remains is
//
//   T = M + J' Delta^-1 J   on the unknowns (dv_1, ..., dv_N, dlambda),
//
// with M the blocks' Laplacians bordered by the cost rows, Delta = sum of 1 / diagonal_t, and
// J = (P_1, ..., P_N, -beta), P_t = D_t / diagonal_t, beta_g = sum of (q_t / diagonal_t + basis_t
// u_t).
#pragma once

#include "barycentra/fixed/normal_equations.hpp"

namespace barycentra::fixed {

class AtomSystem final : public NormalEquations {
 public:
  static Index unknowns(const Problem& problem) {
    Index total = problem.min_max() ? problem.groups : 0;
    for (const Input& input : problem.inputs) total += input.cost.cols;
    return total;
  }

  AtomSystem(const Problem& problem, std::vector<Block>& blocks, int threads)
      : blocks_(blocks),
        support_(problem.support),
        size_(unknowns(problem)),
        groups_(problem.min_max() ? problem.groups : 0),
        threads_(threads),
        system_(size_),
        offsets_(blocks.size() + 1, 0),
        delta_(support_),
        beta_(groups_ * support_),
        unknown_(size_),
        radius_response_(size_) {
    for (Index t = 0; t < length(blocks); ++t) {
      offsets_[t + 1] = offsets_[t] + blocks[t].cols;
      reduced_coupling_.emplace_back(blocks[t].nodes());
    }
    for (int part = 0; part < threads; ++part) {
      workspaces_.push_back(
          {PanelMatrix(part ? size_ : 0, size_, PanelMatrix::Shape::kLower), Clique(size_)});
    }
  }

  void factor(const Buffer<double>& slack_scaling, double lift) override {
    PanelMatrix& matrix = system_.matrix();
    matrix.entries().setZero();
    view(unknown_).setZero();
    parallel_for(threads_, length(blocks_), [&](Index t, int slot) {
      add_laplacian(blocks_[t], Elimination::of_rows(blocks_[t]), blocks_[t].by_row,
                    workspaces_[slot].clique, &matrix, offsets_[t], &unknown_[offsets_[t]]);
    });
    for (Index k = 0; k < offsets_.back(); ++k) matrix(k, k) = unknown_[k];
    view(delta_).setZero();
    for (const Block& block : blocks_) view(delta_) += row_diagonal(block).inverse();
    if (groups_) add_cost_rows(slack_scaling);
    add_support_cliques();
    for (Index k = 0; k < size_; ++k) system_.lift(k, lift * std::max(matrix(k, k), own_scale(k)));
    system_.factor(threads_);
    if (groups_) {
      view(radius_response_).setZero();
      view(radius_response_).tail(groups_) = 1;
      system_.solve(radius_response_.data());
    }
  }

  void solve(Shared& rhs) override {
    auto masses = view(rhs.masses);
    auto lambda = view(unknown_).tail(groups_);
    parallel_for(threads_, length(blocks_), [&](Index t, int) {
      view(blocks_[t].rhs).head(support_) /= row_diagonal(blocks_[t]);
    });
    for (const Block& block : blocks_) masses -= view(block.rhs).head(support_);
    masses /= view(delta_);
    for (Index g = 0; g < groups_; ++g) lambda[g] = (beta(g) * masses).sum() - rhs.groups[g];
    for (const Block& block : blocks_) {
      if (groups_) {
        lambda[block.input.group] += (view(block.coupling) * view(block.rhs)).head(support_).sum();
      }
    }
    parallel_for(threads_, length(blocks_), [&](Index t, int) {
      Block& block = blocks_[t];
      double* f = block.rhs.data();
      for (Index a = 0; a < block.arcs; ++a) {
        const Index i = block.row[a];
        f[block.col[a]] -= block.scaling[a] * (f[i] + masses[i] / block.diagonal[i]);
      }
      std::copy_n(f + support_, block.cols, &unknown_[offsets_[t]]);
    });
    system_.solve(unknown_.data());
    if (groups_) {
      const double radius =
          (lambda.sum() - rhs.radius) / view(radius_response_).tail(groups_).sum();
      view(unknown_) -= radius * view(radius_response_);
      view(rhs.groups) = lambda;
      rhs.radius = radius;
    }
    recover_support(rhs);
  }

 private:
  struct Workspace {
    PanelMatrix sum;
    Clique clique;
  };

  ConstArrayView row_diagonal(const Block& block) const {
    return view(block.diagonal.data(), support_);
  }
  ArrayView beta(Index group) { return view(beta_.data() + group * support_, support_); }

  // The diagonal entry before any elimination.
  double own_scale(Index k) const {
    if (k >= offsets_.back()) return 0;
    const Index t = std::upper_bound(offsets_.begin(), offsets_.end(), k) - offsets_.begin() - 1;
    return blocks_[t].diagonal[support_ + k - offsets_[t]];
  }

  void add_cost_rows(const Buffer<double>& slack_scaling) {
    PanelMatrix& matrix = system_.matrix();
    const Index first = offsets_.back();
    view(beta_).setZero();
    for (Index g = 0; g < groups_; ++g) matrix(first + g, first + g) = slack_scaling[g];
    for (Index t = 0; t < length(blocks_); ++t) {
      const Block& block = blocks_[t];
      const Index g = block.input.group;
      auto reduced = view(reduced_coupling_[t]);
      reduced = view(block.coupling);
      Elimination::of_rows(block).reduce(block, reduced.data());
      beta(g) += reduced.head(support_) + view(block.y).head(support_) * block.basis;
      const double explained = (reduced * view(block.coupling)).head(support_).sum();
      matrix(first + g, first + g) += std::max(0.0, block.curvature - explained);
      for (Index j = 0; j < block.cols; ++j) {
        matrix(first + g, offsets_[t] + j) = -reduced[support_ + j];
      }
    }
  }

  // T += J' Delta^-1 J, one sparse row of J at a time.
  void add_support_cliques() {
    parallel_ranges(threads_, support_, [&](Index begin, Index end, int part) {
      PanelMatrix& sum = part ? workspaces_[part].sum : system_.matrix();
      if (part) sum.entries().setZero();
      Clique& clique = workspaces_[part].clique;
      for (Index i = begin; i < end; ++i) {
        if (i % 64 == 63) check_interrupt();
        clique.clear();
        for (Index t = 0; t < length(blocks_); ++t) {
          const Block& block = blocks_[t];
          const double inverse = 1 / block.diagonal[i];
          for (Index k = block.by_row.start[i]; k < block.by_row.start[i + 1]; ++k) {
            const Index a = block.by_row.arcs[k];
            clique.push(offsets_[t] + block.col[a] - support_, block.scaling[a] * inverse);
          }
        }
        for (Index g = 0; g < groups_; ++g) clique.push(offsets_.back() + g, -beta(g)[i]);
        clique.add_outer(sum, 1 / delta_[i], true);
      }
    });
    for (int part = 1; part < threads_; ++part) {
      system_.matrix().entries() += workspaces_[part].sum.entries();
    }
  }

  // dw = Delta^-1 (f + J xi), then du_t = (f_t + dw + q_t dlambda) / diagonal_t - P_t dv_t
  void recover_support(Shared& rhs) {
    auto masses = view(rhs.masses);
    parallel_for(threads_, length(blocks_), [&](Index t, int) {
      Block& block = blocks_[t];
      double* pushed = reduced_coupling_[t].data();  // free once factor() is done
      std::copy_n(&unknown_[offsets_[t]], block.cols, &block.rhs[support_]);
      view(pushed, support_).setZero();
      for (Index a = 0; a < block.arcs; ++a) {
        pushed[block.row[a]] += block.scaling[a] * block.rhs[block.col[a]];
      }
      view(pushed, support_) /= row_diagonal(block);
    });
    masses *= view(delta_);
    for (const Buffer<double>& pushed : reduced_coupling_) masses += view(pushed).head(support_);
    for (Index g = 0; g < groups_; ++g) masses -= beta(g) * rhs.groups[g];
    masses /= view(delta_);
    parallel_for(threads_, length(blocks_), [&](Index t, int) {
      Block& block = blocks_[t];
      const double lambda = groups_ ? rhs.groups[block.input.group] : 0;
      view(block.rhs).head(support_) +=
          (masses + lambda * view(block.coupling).head(support_)) / row_diagonal(block) -
          view(reduced_coupling_[t]).head(support_);
    });
  }

  std::vector<Block>& blocks_;
  Index support_, size_, groups_;
  int threads_;
  Cholesky system_;
  Buffer<Index> offsets_;  // of each block's atoms among the unknowns
  Buffer<double> delta_, beta_, unknown_, radius_response_;
  std::vector<Buffer<double>> reduced_coupling_;
  std::vector<Workspace> workspaces_;
};

}  // namespace barycentra::fixed
