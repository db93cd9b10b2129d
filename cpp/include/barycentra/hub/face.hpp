// The face on which every lifted pick [1; x][1; x]' lies: the vectors (x0, x) in which every set
// sums to x0. Those are the vectors that sum to zero in each set, and one more.
#pragma once

#include "barycentra/core/matrix.hpp"
#include "barycentra/hub/sets.hpp"

namespace barycentra::hub {

class Face {
 public:
  explicit Face(const Sets& sets) : start_(sets.start), uniform_(sets.points() + 1, 1) {
    double* uniform = &uniform_(0, 0);
    uniform[0] = 1;
    for (Index i = 0; i < sets.count(); ++i) {
      std::fill_n(uniform + 1 + start_[i], sets.size(i), 1.0 / static_cast<double>(sets.size(i)));
    }
    uniform_.entries() /= norm(uniform, uniform_.rows());
  }

  Index dimension() const { return uniform_.rows() - length(start_) + 1; }
  const Matrix& uniform() const { return uniform_; }

  void project(double* vector) const {
    const Index n = uniform_.rows();
    const double along = dot(&uniform_(0, 0), vector, n);
    vector[0] = 0;
    for (Index i = 0; i + 1 < length(start_); ++i) {
      ArrayView part = view(vector + 1 + start_[i], start_[i + 1] - start_[i]);
      part -= part.sum() / static_cast<double>(part.size());
    }
    add_multiple(vector, along, &uniform_(0, 0), n);
  }
  void project(Matrix& vectors, int threads) const {
    for_slices(vectors.cols(), vectors.rows(), threads, [&](Index j) { project(&vectors(0, j)); });
  }

  void project_both_sides(Matrix& symmetric, int threads) const {
    project(symmetric, threads);
    symmetric.transpose_square();
    project(symmetric, threads);
  }

 private:
  Buffer<Index> start_;
  Matrix uniform_;
};

}  // namespace barycentra::hub
