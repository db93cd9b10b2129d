// Sweeps crawl on atoms that are tied strongly to each other and weakly to the rest. The Hessian is
// a graph Laplacian of those ties, and this is its approximate Cholesky factor (Kyng and Sachdeva,
// "Approximate Gaussian Elimination for Laplacians"): each elimination leaves a random tree in
// place of a clique, with the same expectation.
#pragma once

#include <numeric>
#include <random>

#include "barycentra/core/disjoint_sets.hpp"
#include "barycentra/entropic/gibbs_kernel.hpp"

namespace barycentra::entropic {

class Preconditioner {
 public:
  // The plan is factors[i * stride] * kernel * v. Column j is tied to the outside by ground[j] > 0,
  // and is held fixed if that is infinite.
  void factor(const GibbsKernel& kernel, const double* factors, Index stride, const double* v,
              const double* ground, int threads) {
    const Index n = kernel.cols();
    if (length(order_) != n) choose_order(n);
    for (Index j = 0; j < n; ++j) ground_[rank_[j]] = ground[j];
    for (Buffer<Tie>& ties : pending_) ties.clear();
    random_.seed();
    threads = threads_for(kernel.entries(), 50'000, threads);
    find_hubs(kernel, factors, stride, v, threads);
    sample_spokes(kernel, v, threads);
    bridge_islands(kernel, v);
    lower_.clear();
    for (Node node = 0; node < n; ++node) {
      if (node % 4096 == 4095) check_interrupt();
      eliminate(node);
      start_[node + 1] = length(lower_);
    }
  }

  // For a kernel that streams. Only strong entries tie columns; the rest of `diagonal` grounds
  // them.
  void factor_strong_part(GibbsKernel& kernel, const double* factors, Index stride, const double* v,
                          const double* diagonal, int threads) {
    Buffer<double> strong = kernel.keep_strong_entries(v, threads), ground(kernel.cols());
    for (Index i = 0; i < kernel.rows(); ++i) strong[i] *= factors[i * stride];
    view(ground) = view(diagonal, kernel.cols());
    for (Index i = 0; i < kernel.rows(); ++i) {
      for (Index k = kernel.begin(i); k < kernel.end(i); ++k)
        ground[kernel.column(i, k)] -= strong[i] * kernel.value(k) * v[kernel.column(i, k)];
    }
    view(ground) = view(ground).max(1e-14 * view(diagonal, kernel.cols()));
    factor(kernel, strong.data(), 1, v, ground.data(), threads);
  }

  void solve(const double* residual, double* out) {
    const Index n = length(order_);
    double* x = work_.data();
    for (Index k = 0; k < n; ++k) x[k] = residual[order_[k]];
    for (Index k = 0; k < n; ++k) {
      const double own = x[k];
      for (Index e = start_[k]; e < start_[k + 1]; ++e) x[lower_[e].to] += lower_[e].weight * own;
    }
    for (Index k = n - 1; k >= 0; --k) {
      double sum = x[k] * inverse_[k];
      for (Index e = start_[k]; e < start_[k + 1]; ++e) sum += lower_[e].weight * x[lower_[e].to];
      out[order_[k]] = x[k] = sum;
    }
  }

 private:
  using Node = std::int32_t;  // a position in the elimination order
  struct Tie {
    Node to;
    double weight;
  };
  static constexpr double kSpokes = 7;
  struct Row {
    Index hub = 0;
    double scale = 0, total = 0;
  };
  struct Spoke {
    Node hub, end;  // columns
    double weight, chance;
  };

  double uniform() { return static_cast<double>(random_()) / (random_.max() + 1.0); }

  // Random rounds, each taking a share of what is left, and in index order to keep locality.
  void choose_order(Index n) {
    Buffer<int> round(n);
    for (int& value : round) value = static_cast<int>(-4 * std::log(uniform()));
    order_.resize(n);
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(),
                     [&](Node a, Node b) { return round[a] < round[b]; });
    rank_.resize(n);
    for (Node k = 0; k < n; ++k) rank_[order_[k]] = k;
    for (auto* array : {&ground_, &inverse_, &work_}) array->resize(n);
    pending_.resize(n);
    slot_.assign(n, -1);
    start_.assign(n + 1, 0);
  }

  void tie(Node a, Node b, double weight) {
    if (ground_[a] == kInfinity || ground_[b] == kInfinity) {
      ground_[a] += weight;
      ground_[b] += weight;
    } else if (weight > 1e-3 * std::min(ground_[a], ground_[b])) {
      pending_[std::min(a, b)].push_back({std::max(a, b), weight});
    }
  }

  // A row's clique becomes a star around its heaviest column. Each column's spokes are totalled.
  void find_hubs(const GibbsKernel& kernel, const double* factors, Index stride, const double* v,
                 int threads) {
    rows_.assign(kernel.rows(), {});
    std::vector<Buffer<double>> totals(threads);
    parallel_ranges(threads, kernel.rows(), [&](Index first, Index last, int part) {
      totals[part].assign(kernel.cols(), 0.0);
      for (Index i = first; i < last; ++i) {
        if (i % 4096 == 4095) check_interrupt();
        if (!(factors[i * stride] > 0)) continue;
        Row& row = rows_[i];
        double most = 0, others = 0;
        for (Index k = kernel.begin(i); k < kernel.end(i); ++k) {
          const double entry = kernel.value(k) * v[kernel.column(i, k)];
          others += std::min(most, entry);
          row.hub = entry > most ? k : row.hub;
          most = std::max(most, entry);
        }
        row.scale = factors[i * stride] * (most + 0.5 * others) / (most + others);
        row.total = row.scale * others;
        for (Index k = kernel.begin(i); k < kernel.end(i); ++k) {
          const Index j = kernel.column(i, k);
          totals[part][j] += k == row.hub ? row.total : row.scale * kernel.value(k) * v[j];
        }
      }
    });
    totals_ = std::move(totals[0]);
    for (int part = 1; part < threads; ++part) view(totals_) += view(totals[part]);
  }

  // Systematic sampling leaves a few spokes at each row and each column, with the same weight.
  void sample_spokes(const GibbsKernel& kernel, const double* v, int threads) {
    island_.resize(kernel.cols());
    std::iota(island_.begin(), island_.end(), 0);
    Buffer<double> credits(kernel.cols());
    for (double& credit : credits) credit = uniform();
    std::vector<Buffer<Spoke>> likely(threads);
    for (Index done = 0, batch = 128 * threads; done < kernel.rows(); done += batch) {
      check_interrupt();
      parallel_ranges(threads, std::min(batch, kernel.rows() - done),
                      [&](Index first, Index last, int part) {
                        Buffer<Spoke> own = std::move(likely[part]);
                        own.clear();
                        for (Index i = first; i < last; ++i) list_spokes(kernel, done + i, v, own);
                        likely[part] = std::move(own);
                      });
      for (const Buffer<Spoke>& spokes : likely) {
        for (const Spoke& spoke : spokes) {
          if ((credits[spoke.end] += spoke.chance) < 1) continue;
          credits[spoke.end] -= 1;
          tie(rank_[spoke.hub], rank_[spoke.end], spoke.weight / spoke.chance);
          island_[island(spoke.end)] = island(spoke.hub);
        }
      }
    }
  }

  // Those of row i that have a chance worth counting.
  void list_spokes(const GibbsKernel& kernel, Index i, const double* v, Buffer<Spoke>& out) const {
    const Row& row = rows_[i];
    if (!(row.scale > 0)) return;
    const auto hub = static_cast<Node>(kernel.column(i, row.hub));
    for (Index k = kernel.begin(i); k < kernel.end(i); ++k) {
      const auto j = static_cast<Node>(kernel.column(i, k));
      const double weight = row.scale * kernel.value(k) * v[j];
      const double total = std::min(row.total, totals_[j]);
      if (k != row.hub && kSpokes * weight > 0.01 * total)
        out.push_back({hub, j, weight, std::min(1.0, kSpokes * weight / total)});
    }
  }

  Node island(Index column) { return root_of(island_, static_cast<Node>(column)); }

  // Sampling misses the weak ties between islands, which matter most: all of those are kept.
  void bridge_islands(const GibbsKernel& kernel, const double* v) {
    for (Index j = 0; j < kernel.cols(); ++j) island_[j] = island(j);
    for (Index i = 0; i < kernel.rows(); ++i) {
      if (!(rows_[i].scale > 0)) continue;
      const Index hub = kernel.column(i, rows_[i].hub);
      for (Index k = kernel.begin(i); k < kernel.end(i); ++k) {
        const Index j = kernel.column(i, k);
        if (island_[j] != island_[hub])
          tie(rank_[hub], rank_[j], rows_[i].scale * kernel.value(k) * v[j]);
      }
    }
  }

  void eliminate(Node node) {
    star_.clear();
    for (const Tie& tie : pending_[node]) {
      Node& slot = slot_[tie.to];
      if (slot >= 0) {
        star_[slot].weight += tie.weight;
      } else {
        slot = static_cast<Node>(star_.size());
        star_.push_back(tie);
      }
    }
    std::sort(star_.begin(), star_.end(), [](Tie a, Tie b) { return a.weight < b.weight; });
    const Index degree = length(star_);
    heavier_.assign(degree + 1, 0.0);  // the weight from each tie on
    for (Index k = degree - 1; k >= 0; --k) heavier_[k] = heavier_[k + 1] + star_[k].weight;
    inverse_[node] = 1 / (heavier_[0] + ground_[node]);
    for (Index k = 0; k < degree; ++k) {
      const double share = star_[k].weight * inverse_[node];
      slot_[star_[k].to] = -1;
      lower_.push_back({star_[k].to, share});
      ground_[star_[k].to] += share * ground_[node];
      if (k + 1 == degree) break;
      const double draw = uniform() * heavier_[k + 1];
      const auto beyond = std::partition_point(&heavier_[k + 2], &heavier_[degree],
                                               [&](double weight) { return weight > draw; });
      const Node a = star_[k].to, b = star_[beyond - heavier_.data() - 1].to;
      pending_[std::min(a, b)].push_back({std::max(a, b), share * heavier_[k + 1]});
    }
  }

  std::minstd_rand random_;
  Buffer<Node> order_, rank_, slot_, island_;
  std::vector<Buffer<Tie>> pending_;  // each tie waits at the end that goes first
  Buffer<Row> rows_;
  Buffer<Tie> star_, lower_;
  Buffer<Index> start_;
  Buffer<double> totals_, ground_, inverse_, work_, heavier_;
};

}  // namespace barycentra::entropic
