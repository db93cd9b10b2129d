// Block Cholesky of the normal equations: each input is factored alone, and the inputs meet in one
// Schur complement of the size of the support. Work and memory are linear in the number of inputs.
#pragma once

#include <optional>

#include "barycentra/fixed/sparse_inverse.hpp"

namespace barycentra::fixed {

class SupportSystem final : public NormalEquations {
 public:
  // A block's Laplacian lives on its atoms if they are few: m k^2 + k m^2 + k^3 / 3 flops, not m^3.
  static bool keeps_atoms(Index rows, Index cols) { return 5 * cols < 3 * rows; }

  static bool is_sparse(const Block& block) {
    if (block.complete || size_switch(3) * block.capacity > block.rows * block.cols) return false;
    return keeps_atoms(block.rows, block.cols) ? block.cols >= size_switch(48, 2)
                                               : block.rows >= size_switch(256, 2);
  }

  SupportSystem(const Problem& problem, std::vector<Block>& blocks, int threads)
      : problem_(problem),
        blocks_(blocks),
        size_(problem.support),
        threads_(threads),
        parts_(threads),
        schur_(size_),
        border_(problem.groups * size_),
        stiffness_(problem.groups),
        mean_border_(size_) {
    Index capacity = 0, widest = 0, sparse_atoms = 0;
    for (const Block& block : blocks) {
      const Index kept = side(block).kept_count;
      Factor& factor = factors_.emplace_back();
      factor.response.resize(block.nodes());
      if (is_sparse(block)) {
        factor.sparse.emplace(kept);
        Index& largest = keeps_atoms(block.rows, block.cols) ? sparse_atoms : sparse_rows_;
        largest = std::max(largest, kept);
      } else {
        factor.dense = Cholesky(kept);
      }
      capacity = std::max(capacity, block.capacity);
      widest = std::max(widest, block.nodes());
    }
    const Index sparse = std::max(sparse_atoms, sparse_rows_), count = problem.count();
    // A few large dense blocks that would not divide evenly share the threads inside each instead.
    if (sparse == 0 && size_ > size_switch(400) && count < 4 * threads && count % threads)
      parts_ = 1;
    if (sparse > 0) parts_ = static_cast<int>(std::min<Index>(threads, count));
    for (int part = 0; part < threads; ++part) {
      const Index used = part < parts_, rows = used * size_;
      workspaces_.push_back({PanelMatrix(part ? rows : 0, size_, PanelMatrix::Shape::kLower),
                             PanelMatrix(rows, size_, PanelMatrix::Shape::kFull),
                             Incidence(widest, capacity), Clique(size_), Buffer<double>(widest),
                             Buffer<double>(size_, 0.0), SparseFactoriser(used * sparse),
                             SparseInverter(used * sparse), Halves(used * sparse_rows_),
                             Halves(used * sparse_atoms), AtomSpreader(sparse_atoms, capacity)});
    }
  }

  void factor(const Buffer<double>& slack_scaling, double lift) override {
    parallel_ranges(parts_, length(blocks_), [&](Index begin, Index end, int part) {
      const FlushDenormals flush;
      Workspace& workspace = workspaces_[part];
      PanelMatrix& sum = part ? workspace.sum : schur_.matrix();
      sum.entries().setZero();
      workspace.on_rows.clear(sparse_rows_);
      for (Index t = begin; t < end; ++t) {
        if (t % 16 == 15 || size_ > 200) check_interrupt();
        factor_block(blocks_[t], factors_[t], workspace, lift);
        add_compliance(blocks_[t], factors_[t], workspace, sum);
      }
      workspace.on_rows.add_to(sum);
    });
    for (int part = 1; part < parts_; ++part) {
      schur_.matrix().entries() += workspaces_[part].sum.entries();
    }
    if (problem_.min_max()) eliminate_groups(slack_scaling);
    // A sparse inverse's entries are rounded one by one, and a retry with more lift must help here
    // too.
    const double floor = std::max(sparse_rows_ ? 1e-13 : 1e-14, lift > 1e-10 ? 1e-3 * lift : 0);
    for (Index i = 0; i < size_; ++i) schur_.lift(i, floor * schur_.matrix()(i, i));
    schur_.factor(threads_);
  }

  void reduce(Index t, int thread) override {
    Block& block = blocks_[t];
    Factor& factor = factors_[t];
    if (problem_.min_max()) factor.load = (view(factor.response) * view(block.rhs)).sum();
    double* solution = workspaces_[thread].nodes.data();
    view(solution, block.nodes()) = view(block.rhs);
    solve_block(block, factor, solution, false);
    view(workspaces_[thread].masses) += view(solution, size_);
  }

  void solve(Shared& rhs) override {
    for (Workspace& workspace : workspaces_) {
      view(rhs.masses) -= view(workspace.masses);
      view(workspace.masses).setZero();
    }
    if (problem_.min_max()) return solve_with_groups(rhs);
    schur_.solve(rhs.masses.data());
  }

  void expand(Index t, const Shared& solution) override {
    Block& block = blocks_[t];
    view(block.rhs).head(size_) += view(solution.masses);
    if (problem_.min_max()) {
      view(block.rhs) += view(block.coupling) * solution.groups[block.input.group];
    }
    solve_block(block, factors_[t], block.rhs.data(), true);
  }

 private:
  struct Factor {
    std::optional<SparseLaplacian> sparse;  // of the Laplacian, or else
    Cholesky dense;
    Buffer<double> response;  // K^-1 q
    double load = 0;          // response' rhs
  };
  struct Workspace {
    PanelMatrix sum, scratch;
    Incidence by_col;
    Clique clique;
    Buffer<double> nodes, masses;
    SparseFactoriser factoriser;
    SparseInverter inverter;
    Halves on_rows, on_atoms;  // the sum of sparse blocks' inverses, and one block's
    AtomSpreader spreader;
  };

  static Elimination side(const Block& block) {
    return keeps_atoms(block.rows, block.cols) ? Elimination::of_rows(block)
                                               : Elimination::of_cols(block);
  }
  int inner_threads() const { return parts_ == 1 ? threads_ : 1; }
  ArrayView border(Index group) { return view(border_.data() + group * size_, size_); }

  void factor_block(const Block& block, Factor& factor, Workspace& workspace, double lift) const {
    const Elimination elimination = side(block);
    const bool on_atoms = elimination.first_gone == 0;
    if (!on_atoms || factor.sparse)
      workspace.by_col.build(block.col.data(), block.arcs, block.rows, block.cols);
    const Incidence& by_gone = on_atoms ? block.by_row : workspace.by_col;
    if (factor.sparse) {
      workspace.factoriser.factor(
          {block, elimination, by_gone, on_atoms ? workspace.by_col : block.by_row}, lift,
          *factor.sparse);
    } else {
      factor_densely(block, by_gone, factor.dense, workspace, lift);
    }
    if (problem_.min_max()) {
      view(factor.response) = view(block.coupling);
      solve_block(block, factor, factor.response.data(), true);
    }
  }

  void factor_densely(const Block& block, const Incidence& by_gone, Cholesky& laplacian,
                      Workspace& workspace, double lift) const {
    const Elimination elimination = side(block);
    PanelMatrix& matrix = laplacian.matrix();
    matrix.entries().setZero();
    auto degree = view(workspace.nodes).head(elimination.kept_count);
    degree.setZero();
    const bool crowded = block.arcs * 4 > block.rows * block.cols;
    add_laplacian(block, elimination, by_gone, workspace.clique, crowded ? nullptr : &matrix, 0,
                  degree.data());
    if (crowded) subtract_dense_cliques(block, elimination, by_gone, workspace.scratch, matrix);
    for (Index k = 0; k < elimination.kept_count; ++k) {
      matrix(k, k) = degree[k];
      laplacian.lift(k, lift * block.diagonal[elimination.first_kept + k]);
    }
    laplacian.factor(inner_threads());
  }

  // matrix = -B B' with B = D / sqrt(diagonal), as many eliminated nodes at a time as fit.
  void subtract_dense_cliques(const Block& block, const Elimination& side, const Incidence& by_gone,
                              PanelMatrix& scratch, PanelMatrix& matrix) const {
    for (Index first = 0; first < side.gone_count; first += size_) {
      const Index width = std::min(size_, side.gone_count - first);
      scratch.reshape(side.kept_count, width);
      scratch.entries().setZero();
      for (Index k = by_gone.start[first]; k < by_gone.start[first + width]; ++k) {
        const Index a = by_gone.arcs[k];
        scratch(side.kept[a] - side.first_kept, side.gone[a] - side.first_gone - first) =
            block.scaling[a] / std::sqrt(block.diagonal[side.gone[a]]);
      }
      add_gram(matrix, scratch, false, inner_threads());
    }
    matrix.entries() *= -1;
  }

  // sum += the support's corner of K^-1: L^-1, or 1 / diagonal + P L^-1 P' with P = D / diagonal.
  void add_compliance(const Block& block, const Factor& factor, Workspace& workspace,
                      PanelMatrix& sum) const {
    PanelMatrix& scratch = workspace.scratch;
    if (!keeps_atoms(block.rows, block.cols)) {
      if (factor.sparse) return workspace.inverter.add_inverse(*factor.sparse, workspace.on_rows);
      return add_inverse(sum, factor.dense, scratch, inner_threads());
    }
    if (factor.sparse) {
      workspace.on_atoms.clear(block.cols);
      workspace.inverter.add_inverse(*factor.sparse, workspace.on_atoms);
      workspace.on_atoms.symmetrise();
      workspace.spreader.add(block, workspace.on_atoms, sum);
    } else {
      scratch.reshape(size_, block.cols);
      scratch.entries().setZero();
      for (Index a = 0; a < block.arcs; ++a) {
        scratch(block.row[a], block.col[a] - size_) =
            block.scaling[a] / block.diagonal[block.row[a]];
      }
      factor.dense.solve_right(scratch, false, inner_threads());
      add_gram(sum, scratch, false, inner_threads());
    }
    for (Index i = 0; i < size_; ++i) sum(i, i) += 1 / block.diagonal[i];
  }

  static void solve_block(const Block& block, Factor& factor, double* f, bool with_atoms) {
    const Elimination elimination = side(block);
    elimination.reduce(block, f);
    double* kept = f + elimination.first_kept;
    factor.sparse ? factor.sparse->solve(kept) : factor.dense.solve(kept);
    if (with_atoms || elimination.first_gone == 0) elimination.expand(block, f);
  }

  // The groups' rows are b_g' dw - h_g dlambda_g - dr. Eliminating dlambda and dr adds
  // sum of (b_g - mean)(b_g - mean)' / h_g, the mean being weighted by 1 / h_g.
  void eliminate_groups(const Buffer<double>& slack_scaling) {
    view(border_).setZero();
    view(stiffness_) = view(slack_scaling);
    for (Index t = 0; t < length(blocks_); ++t) {
      const Block& block = blocks_[t];
      const Index group = block.input.group;
      const auto response = view(factors_[t].response);
      border(group) += response.head(size_) + view(block.y).head(size_) * block.basis;
      stiffness_[group] += std::max(0.0, block.curvature - (response * view(block.coupling)).sum());
    }
    softness_ = view(stiffness_).inverse().sum();
    view(mean_border_).setZero();
    for (Index g = 0; g < problem_.groups; ++g) {
      view(mean_border_) += border(g) / (stiffness_[g] * softness_);
    }
    PanelMatrix& scratch = workspaces_[0].scratch;
    for (Index first = 0; first < problem_.groups; first += size_) {
      const Index width = std::min(size_, problem_.groups - first);
      scratch.reshape(size_, width);
      scratch.entries().setZero();
      for (Index k = 0; k < width; ++k) {
        auto centred = border(first + k);
        centred -= view(mean_border_);
        const double scale = 1 / std::sqrt(stiffness_[first + k]);
        for (Index i = 0; i < size_; ++i) scratch(i, k) = centred[i] * scale;
      }
      add_gram(schur_.matrix(), scratch, false, threads_for(size_, 200, threads_));
    }
  }

  void solve_with_groups(Shared& rhs) {
    auto groups = view(rhs.groups);
    auto masses = view(rhs.masses);
    for (Index t = 0; t < length(blocks_); ++t) groups[blocks_[t].input.group] -= factors_[t].load;
    const double level = ((groups / view(stiffness_)).sum() + rhs.radius) / softness_;
    groups -= level;
    masses -= view(mean_border_) * rhs.radius;
    for (Index g = 0; g < problem_.groups; ++g) masses += border(g) * (groups[g] / stiffness_[g]);
    schur_.solve(masses.data());
    rhs.radius = (view(mean_border_) * masses).sum() - level;
    for (Index g = 0; g < problem_.groups; ++g) {
      groups[g] = ((border(g) * masses).sum() - groups[g]) / stiffness_[g];
    }
  }

  const Problem& problem_;
  std::vector<Block>& blocks_;
  Index size_, sparse_rows_ = 0;  // the support's size, if any block is sparse on it
  int threads_, parts_;
  Cholesky schur_;
  std::vector<Factor> factors_;
  std::vector<Workspace> workspaces_;
  Buffer<double> border_, stiffness_, mean_border_;  // b_g - mean, h_g, and the mean
  double softness_ = 0;                              // sum of 1 / h_g
};

}  // namespace barycentra::fixed
