// L D L' of the Laplacian that a block leaves on one side of its nodes, with the lift as the weight
// of an edge to a grounded node. Only the sizes of L's entries are kept, and a pivot is the sum of
// its edges (Grassmann, Taksar and Heyman), so nothing is ever subtracted.
//
// Columns come in strips of kTile, which share one list of rows.
#pragma once

#include "barycentra/fixed/minimum_degree.hpp"
#include "barycentra/fixed/normal_equations.hpp"

namespace barycentra::fixed {

inline constexpr Index kBand = 4 * kTile;  // columns of the inverse that are computed together

inline Index whole_bands(Index size) { return ceil_div(size, kBand) * kBand; }

struct SparseLaplacian {
  // Room for a dense factor; what a sparse one leaves untouched takes no memory.
  explicit SparseLaplacian(Index nodes)
      : size(nodes),
        ground(whole_bands(nodes)),
        place(ground),
        node_at(ground),
        start(strips() + 1),
        rows(strips() * (ground - kTile + 2) / 2),
        values(rows.size() * kTile),
        tiles(ground * kTile),
        work(ground + 1) {}

  Index strips() const { return ground / kTile; }
  // Entry (c, k) is the multiplier for c > k, and the pivot for c = k.
  const double* tile(Index strip) const { return &tiles[strip * kTileSize]; }

  void solve(double* x) {
    std::fill(work.begin() + size, work.end(), 0.0);
    for (Index node = 0; node < size; ++node) work[place[node]] = x[node];
    for (Index strip = 0; strip < strips(); ++strip) forward(strip);
    for (Index strip = strips() - 1; strip >= 0; --strip) backward(strip);
    for (Index node = 0; node < size; ++node) x[node] = work[place[node]];
  }

  Index size, ground;
  Buffer<Node> place, node_at;
  Buffer<Index> start;    // of each strip's rows
  Buffer<Node> rows;      // ascending, and the ground last
  Buffer<double> values;  // kTile per row
  Buffer<double> tiles, work;

 private:
  using Row = Eigen::Matrix<double, kTile, 1>;

  void forward(Index strip) {
    double *y = work.data(), *own = y + strip * kTile;
    const double* t = tile(strip);
    for (int c = 1; c < kTile; ++c) {
      for (int k = 0; k < c; ++k) own[c] += t[c * kTile + k] * own[k];
    }
    const Row known = Row::Map(own);
    for (Index p = start[strip], end = start[strip + 1] - 1; p < end; ++p)
      y[rows[p]] += Row::Map(&values[p * kTile]).dot(known);
  }

  void backward(Index strip) {
    double *x = work.data(), *own = x + strip * kTile;
    const double* t = tile(strip);
    Row sum = Row::Zero();
    for (Index p = start[strip], end = start[strip + 1] - 1; p < end; ++p)
      sum += Row::Map(&values[p * kTile]) * x[rows[p]];
    for (int c = kTile - 1; c >= 0; --c) {
      own[c] = own[c] / t[c * kTile + c] + sum[c];
      for (int k = 0; k < c; ++k) sum[k] += t[c * kTile + k] * own[c];
    }
  }
};

// Orders and factors one block after another, looking left.
class SparseFactoriser {
 public:
  struct Graph {
    const Block& block;
    Elimination side;
    const Incidence &by_gone, &by_kept;

    // Calls visit(other node, weight) for each path from a kept node through an eliminated one.
    template <class Visit>
    void for_edges(Node node, const Visit& visit) const {
      for (Index p = by_kept.start[node]; p < by_kept.start[node + 1]; ++p) {
        const Index a = by_kept.arcs[p], middle = side.gone[a] - side.first_gone;
        const double share = block.scaling[a] / block.diagonal[side.gone[a]];
        for (Index q = by_gone.start[middle]; q < by_gone.start[middle + 1]; ++q) {
          const Index b = by_gone.arcs[q];
          visit(static_cast<Node>(side.kept[b] - side.first_kept), share * block.scaling[b]);
        }
      }
    }
  };

  explicit SparseFactoriser(Index most)
      : ordering_(most),
        by_node_(whole_bands(most) / kWordBits + 1),
        by_place_(by_node_.size()),
        work_((whole_bands(most) + 1) * kTile),
        waiting_(whole_bands(most) / kTile + 1),
        next_(waiting_.size()),
        cursor_(waiting_.size()) {}

  void factor(const Graph& graph, double lift, SparseLaplacian& out) {
    analyse(graph, out);
    std::fill_n(work_.begin(), (out.ground + 1) * kTile, 0.0);
    std::fill(waiting_.begin(), waiting_.end(), -1);
    for (Index strip = 0; strip < out.strips(); ++strip) {
      if (strip % 64 == 63) check_interrupt();
      assemble(graph, lift, out, strip);
      for (Index earlier = waiting_[strip]; earlier >= 0;) {
        const Index after = next_[earlier];
        update(out, earlier, strip);
        earlier = after;
      }
      finish(out, strip);
      enlist(out, strip, out.start[strip]);
    }
  }

 private:
  // to += row * square
  static EIGEN_ALWAYS_INLINE void add_product(double* to, const double* row, const double* square) {
    for (int p = 0; p < kTile; p += simd::kLanes) {
      simd::Pack sum = simd::load(to + p);
      for (int k = 0; k < kTile; ++k)
        sum = simd::mul_add(simd::splat(row[k]), simd::load(square + k * kTile + p), sum);
      simd::store(to + p, sum);
    }
  }

  void analyse(const Graph& graph, SparseLaplacian& out) {
    ordering_.reset(out.size);
    for (Node node = 0; node < out.size; ++node)
      graph.for_edges(node, [&](Node other, double) { ordering_.join(node, other); });
    ordering_.order(out.place.data());
    for (Node node = 0; node < out.ground; ++node) {
      if (node >= out.size) out.place[node] = node;
      out.node_at[out.place[node]] = node;
    }
    const Index words = ordering_.words();
    Index count = 0;
    for (Index strip = 0; strip < out.strips(); ++strip) {
      const Index end = (strip + 1) * kTile;
      std::fill(by_node_.begin(), by_node_.end(), 0);
      std::fill(by_place_.begin(), by_place_.end(), 0);
      for (Index at = end - kTile; at < std::min(end, out.size); ++at) {
        const Word* pattern = ordering_.pattern(out.node_at[at]);
        for (Index w = 0; w < words; ++w) by_node_[w] |= pattern[w];
      }
      for_bits(by_node_.data(), words, [&](Node node) {
        if (out.place[node] >= end) set_bit(by_place_.data(), out.place[node]);
      });
      out.start[strip] = count;
      for_bits(by_place_.data(), words, [&](Node at) { out.rows[count++] = at; });
      out.rows[count++] = static_cast<Node>(out.ground);
    }
    out.start[out.strips()] = count;
  }

  void assemble(const Graph& graph, double lift, const SparseLaplacian& out, Index strip) {
    for (Index c = 0; c < kTile; ++c) {
      const Index at = strip * kTile + c;
      double* column = &work_[c];
      column[out.ground * kTile] =
          at < out.size ? lift * graph.block.diagonal[graph.side.first_kept + out.node_at[at]] : 1;
      if (at >= out.size) continue;
      graph.for_edges(out.node_at[at], [&](Node other, double weight) {
        column[out.place[other] * kTile] += out.place[other] > at ? weight : 0;
      });
    }
  }

  void enlist(const SparseLaplacian& out, Index strip, Index from) {
    cursor_[strip] = from;
    next_[strip] = std::exchange(waiting_[out.rows[from] / kTile], strip);
  }

  void update(const SparseLaplacian& out, Index earlier, Index strip) {
    alignas(64) double square[kTileSize] = {};
    const double *pivots = out.tile(earlier), *values = out.values.data();
    const Node* rows = out.rows.data();
    Index p = cursor_[earlier], beyond = p;
    for (; rows[beyond] < (strip + 1) * kTile; ++beyond) {
      for (int k = 0; k < kTile; ++k)
        square[k * kTile + rows[beyond] % kTile] =
            pivots[k * (kTile + 1)] * values[beyond * kTile + k];
    }
    double* work = work_.data();
    for (const Index end = out.start[earlier + 1]; p < end; ++p)
      add_product(work + rows[p] * kTile, values + p * kTile, square);
    enlist(out, earlier, beyond);
  }

  void finish(SparseLaplacian& out, Index strip) {
    double *own = &work_[strip * kTileSize], *t = &out.tiles[strip * kTileSize];
    alignas(64) double beyond[kTile] = {}, response[kTileSize] = {};
    for (Index p = out.start[strip]; p < out.start[strip + 1]; ++p) {
      for (int k = 0; k < kTile; ++k) beyond[k] += work_[out.rows[p] * kTile + k];
    }
    for (int k = 0; k < kTile; ++k) {
      double pivot = beyond[k];
      for (int c = k + 1; c < kTile; ++c) pivot += own[c * kTile + k];
      t[k * kTile + k] = pivot = std::max(pivot, 1e-290);
      for (int c = k + 1; c < kTile; ++c) {
        const double multiplier = t[c * kTile + k] = own[c * kTile + k] / pivot;
        beyond[c] += beyond[k] * multiplier;
        for (int r = c + 1; r < kTile; ++r) own[r * kTile + c] += own[r * kTile + k] * multiplier;
      }
    }
    std::fill_n(own, kTileSize, 0.0);
    for (int j = 0; j < kTile; ++j) {  // of a row of L to a unit weight in column j
      double* line = response + j * kTile;
      line[j] = 1;
      for (int c = j + 1; c < kTile; ++c) {
        for (int k = j; k < c; ++k) line[c] += line[k] * t[c * kTile + k];
      }
      for (int c = j; c < kTile; ++c) line[c] /= t[c * kTile + c];
    }
    for (Index p = out.start[strip]; p < out.start[strip + 1]; ++p) {
      double *weights = &work_[out.rows[p] * kTile], *row = &out.values[p * kTile];
      std::fill_n(row, kTile, 0.0);
      add_product(row, weights, response);
      std::fill_n(weights, kTile, 0.0);
    }
  }

  MinimumDegree ordering_;
  Buffer<Word> by_node_, by_place_;
  Buffer<double> work_;                    // the present strip, by place; zero between strips
  Buffer<Index> waiting_, next_, cursor_;  // lists of the strips that update each later one
};

}  // namespace barycentra::fixed
