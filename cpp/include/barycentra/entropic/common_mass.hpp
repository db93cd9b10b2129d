// A barycenter's Hessian is each input's Laplacian L, which is weak for smooth moves of the
// potentials, plus a stiff term for their weighted mean on the rows. Its inverse is close to
//
//   Q L^-1 Q* + N D^-1 N*,   with   Q = I - N mean(M .),
//
// where M averages a row's columns, N a column's rows, and D has the rows' masses. Both averages
// are taken over a few samples.
#pragma once

#include "barycentra/entropic/gibbs_kernel.hpp"

namespace barycentra::entropic {

class CommonMass {
 public:
  CommonMass() = default;
  CommonMass(Index rows, const double* weights, Index count) : inputs_(count), rows_(rows) {
    for (Index k = 0; k < count; ++k) inputs_[k].weight = weights[k];
  }

  bool empty() const { return inputs_.empty(); }

  // Input k's plan is factors[i * stride] * kernel * v, with these column sums. Columns of infinite
  // ground are held fixed.
  void sample(Index k, const GibbsKernel& kernel, const double* factors, Index stride,
              const double* v, const double* sums, const double* ground) {
    Input& own = inputs_[k];
    const auto cols = static_cast<Node>(kernel.cols());
    own.of_rows.assign(rows_, filled(cols));
    own.of_columns.assign(cols, filled(static_cast<Node>(rows_)));
    own.sent.assign(rows_, 0.0);
    own.diagonal.resize(cols);
    Buffer<double> left(cols);  // until the column's next sample
    Buffer<int> taken(cols, 0);
    for (Index j = 0; j < cols; ++j) {
      own.diagonal[j] = ground[j] < kInfinity ? ground[j] + sums[j] : 0;
      left[j] = ground[j] < kInfinity ? sums[j] / (2 * kSamples) : kInfinity;
    }
    StreamedRows::Row unused;
    for (Node i = 0; i < rows_; ++i) {
      if (i % 4096 == 4095) check_interrupt();
      const double factor = factors[i * stride];
      own.sent[i] = factor * kernel.dot(i, v, unused);
      double rest = own.sent[i] / (2 * kSamples);
      int drawn = 0;
      for (Index e = kernel.begin(i); e < kernel.end(i) && own.sent[i] > 0; ++e) {
        const auto j = static_cast<Node>(kernel.column(i, e));
        const double entry = factor * kernel.value(e) * v[j];
        for (rest -= entry; rest < 0 && drawn < kSamples; rest += own.sent[i] / kSamples)
          own.of_rows[i][drawn++] = ground[j] < kInfinity ? j : cols;
        for (left[j] -= entry; left[j] < 0 && taken[j] < kSamples; left[j] += sums[j] / kSamples)
          own.of_columns[j][taken[j]++] = i;
      }
    }
  }

  // Once all inputs are sampled. The mean counts only the columns that may move.
  void finish() {
    Buffer<double> mass(rows_, 0.0), stiffness(rows_ + 1, 0.0);
    per_free_.assign(rows_, 0.0);
    for (const Input& own : inputs_) {
      for (Index i = 0; i < rows_; ++i) {
        const auto fixed = std::count(own.of_rows[i].begin(), own.of_rows[i].end(), own.cols());
        mass[i] += own.weight * own.sent[i];
        per_free_[i] += own.weight * own.sent[i] * static_cast<double>(kSamples - fixed);
      }
      own.add_to_rows(own.diagonal.data(), stiffness.data());
    }
    yield_.resize(rows_);
    for (Index i = 0; i < rows_; ++i) {
      const bool moves = per_free_[i] > 1e-290 && stiffness[i] > 1e-290;
      yield_[i] = moves ? kSamples * mass[i] / per_free_[i] / stiffness[i] : 0;
      per_free_[i] = per_free_[i] > 1e-290 ? 1 / per_free_[i] : 0;
    }
  }

  // solve(k, residual, step) inverts input k's Laplacian, and may work in place.
  template <class Solve>
  void precondition(const double* residual, const Buffer<Index>& offsets, double* step, int threads,
                    const Solve& solve) const {
    const Index count = length(inputs_);
    Buffer<double> pushed(rows_ + 1, 0.0), means(count * (rows_ + 1));
    const auto of_input = [&](Index k) { return view(&means[k * (rows_ + 1)], rows_ + 1); };
    parallel_for(threads, count, [&](Index k, int) {
      inputs_[k].add_to_rows(residual + offsets[k], of_input(k).setZero().data());
    });
    for (Index k = 0; k < count; ++k) view(pushed) += of_input(k);
    parallel_for(threads, count, [&](Index k, int) {
      const Input& own = inputs_[k];
      Buffer<double> x(own.cols() + 1, 0.0);
      std::copy_n(residual + offsets[k], own.cols(), x.begin());
      for (Index i = 0; i < rows_; ++i) {
        for (const Node j : own.of_rows[i]) x[j] -= own.sent[i] * per_free_[i] * pushed[i];
      }
      solve(k, x.data(), x.data());
      x.back() = 0;
      for (Index i = 0; i < rows_; ++i) {
        double sum = 0;
        for (const Node j : own.of_rows[i]) sum += x[j];
        of_input(k)[i] = own.weight * own.sent[i] * per_free_[i] * sum;
      }
      std::copy_n(x.begin(), own.cols(), step + offsets[k]);
    });
    view(pushed.data(), rows_) *= view(yield_);
    pushed.back() = 0;
    for (Index k = 0; k < count; ++k) view(pushed.data(), rows_) -= of_input(k).head(rows_);
    parallel_for(threads, count, [&](Index k, int) {
      for (Index j = 0; j < inputs_[k].cols(); ++j) {
        for (const Node i : inputs_[k].of_columns[j]) step[offsets[k] + j] += pushed[i] / kSamples;
      }
    });
  }

 private:
  using Node = std::int32_t;
  static constexpr int kSamples = 4;
  using Samples = std::array<Node, kSamples>;  // one past the last node stands for none

  static Samples filled(Node node) {
    Samples samples;
    samples.fill(node);
    return samples;
  }

  struct Input {
    double weight = 0;
    Buffer<Samples> of_rows, of_columns;
    Buffer<double> sent, diagonal;

    Node cols() const { return static_cast<Node>(of_columns.size()); }
    void add_to_rows(const double* values, double* sums) const {
      for (Index j = 0; j < cols(); ++j) {
        for (const Node i : of_columns[j]) sums[i] += weight / kSamples * values[j];
      }
    }
  };

  std::vector<Input> inputs_;
  Index rows_ = 0;
  Buffer<double> per_free_;  // 1 / the weighted mass of a row's samples that may move
  Buffer<double> yield_;     // of a row's mean, per residual
};

}  // namespace barycentra::entropic
