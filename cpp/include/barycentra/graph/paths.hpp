// Shortest paths to a power, from some nodes of a graph to others. Neighbours have nearby numbers.
//
// The costs from 32 consecutive nodes to 32 others form a tile. A search for cheap partners knows a
// lower bound on every tile, computes only those that may hold one, and keeps the latest.
#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/fixed/halpern/shortlists.hpp"
#include "barycentra/graph/bundle.hpp"

namespace barycentra::graph {

struct Nodes {
  const Node* numbers;
  Index count;

  Node operator[](Index k) const { return numbers[k]; }
};

class Paths {
 public:
  // One input's part in a search. A potential of -infinity leaves a partner out.
  struct Query {
    Nodes askers, partners;
    const double* potentials;
    fixed::Shortlists out;
  };

  Paths(Graph graph, double power, Index kept_bytes)
      : graph_(std::move(graph)),
        power_(power),
        rows_(ceil_div(graph_.nodes(), kSide)),
        kept_tiles_(kept_bytes / length(rows_) / static_cast<Index>(sizeof(Tile))),
        keeps_bounds_(4 * length(rows_) * length(rows_) <= kept_bytes) {}

  const Graph& graph() const { return graph_; }

  // out[i * row_pitch + j * column_pitch] is the cost from sources[i] to targets[j].
  void block(Nodes sources, Nodes targets, double* out, Index row_pitch, Index column_pitch,
             int threads) const {
    in_bundles(sources, threads, [&](Bundle& bundle, const Node* members, Index count) {
      for (Index j = 0; j < targets.count; ++j) {
        const double* distances = bundle.distances(targets[j]);
        for (Index lane = 0; lane < count; ++lane)
          out[members[lane] * row_pitch + j * column_pitch] = cost(distances[lane]);
      }
    });
  }

  // Calls found(i, node, cost) for every node within the radius of sources[i], on one thread.
  template <class Found>
  void within(Nodes sources, double radius, const Found& found) const {
    in_bundles(sources, 1, [&](Bundle& bundle, const Node* members, Index count) {
      bundle.reach(radius);
      for (const Node node : bundle.reached()) {
        for (Index lane = 0; lane < count; ++lane) {
          const double distance = bundle.known(node)[lane];
          if (distance <= radius) found(members[lane], node, cost(distance));
        }
      }
    });
  }

  // From sources[k] to targets[k].
  void paired(Nodes sources, Nodes targets, double* out, int threads) {
    const Runs runs(sources, length(rows_));
    by_rows(
        threads, [&](Index row) { return runs.any(row); },
        [&](Visit& visit) {
          for (Index k = runs.starts[visit.number]; k < runs.starts[visit.number + 1]; ++k) {
            const Node pair = runs.order[k], lane = sources[pair] % kSide, target = targets[pair];
            const Tile* tile = visit.kept(target / kSide);
            out[pair] = tile ? tile->costs[lane][target % kSide]
                             : cost(visit.bundle().distance(target, lane));
          }
        });
  }

  // The node nearest to this share of a shortest path.
  void waypoints(Nodes sources, Nodes targets, double share, Node* out) {
    const Graph reverse = graph_.reversed();
    const Runs runs(sources, length(rows_));
    Buffer<Node> seen(graph_.nodes(), -1), trail;
    Index steps = 0;
    by_rows(
        1, [&](Index row) { return runs.any(row); },
        [&](Visit& visit) {
          for (Index k = runs.starts[visit.number]; k < runs.starts[visit.number + 1]; ++k) {
            const Node pair = runs.order[k], lane = sources[pair] % kSide;
            const double wanted = share * visit.bundle().distance(targets[pair], lane);
            const auto at = [&](Node node) { return visit.bundle().known(node)[lane]; };
            out[pair] = targets[pair];
            for (trail.assign(1, out[pair]); !trail.empty() && at(trail.back()) > wanted;) {
              const Node node = out[pair] = trail.back();
              trail.pop_back();
              if (++steps % 65'536 == 0) check_interrupt();
              for (const Arc& arc : reverse.from(node)) {
                if (at(arc.head) + arc.length <= at(node) &&
                    std::exchange(seen[arc.head], pair) != pair)
                  trail.push_back(arc.head);
              }
            }
            if (!trail.empty() && wanted - at(trail.back()) <= at(out[pair]) - wanted)
              out[pair] = trail.back();
          }
        });
  }

  // Each asker's partners with the least cost - potential, up to `forgiven`.
  void search(const std::vector<Query>& queries, double forgiven, int threads) {
    std::vector<Offer> offers;
    for (const Query& query : queries) offers.emplace_back(query, length(rows_));
    const auto is_asked = [&](Index row) {
      return std::any_of(offers.begin(), offers.end(),
                         [&](const Offer& offer) { return offer.askers.any(row); });
    };
    by_rows(threads, is_asked, [&](Visit& visit) {
      for (Index t = 0; t < length(queries); ++t) {
        const Runs& askers = offers[t].askers;
        for (Index k = askers.starts[visit.number], end = askers.starts[visit.number + 1]; k < end;
             k += kSide) {
          search_tiles(visit, queries[t], offers[t],
                       {&askers.order[k], std::min<Index>(kSide, end - k)}, forgiven);
        }
      }
    });
  }

 private:
  static constexpr int kSide = Bundle::kWidth;

  struct Tile {
    alignas(64) double costs[kSide][kSide];
    Index used;  // in which of its row's visits it last was
  };
  struct Row {
    std::mutex mutex;
    Buffer<float> bounds;                                       // below each tile's costs
    std::vector<std::pair<Node, std::unique_ptr<Tile>>> tiles;  // by column
    Index visits = 0;
  };

  // Positions in a list of nodes, by the tile that the node is in.
  struct Runs {
    Buffer<Node> order;
    Buffer<Index> starts;

    Runs(Nodes nodes, Index tiles)
        : starts(
              sort_by_key(nodes.count, tiles, [&](Index k) { return nodes[k] / kSide; }, order)) {}
    bool any(Index tile) const { return starts[tile] < starts[tile + 1]; }
  };

  // Per node, its partner with the highest potential.
  struct Offer {
    Runs askers;
    Buffer<double> potentials, highest;
    Buffer<Node> partners;

    Offer(const Query& query, Index tiles)
        : askers(query.askers, tiles),
          potentials(tiles * kSide, -kInfinity),
          highest(tiles, -kInfinity),
          partners(tiles * kSide) {
      for (Node k = 0; k < query.partners.count; ++k) {
        const Node node = query.partners[k];
        if (!(query.potentials[k] > potentials[node])) continue;
        potentials[node] = query.potentials[k];
        partners[node] = k;
        highest[node / kSide] = std::max(highest[node / kSide], potentials[node]);
      }
    }
  };

  // A thread's turn with one row of tiles. Its search starts when a tile is missing.
  class Visit {
   public:
    Visit(Paths& paths, Index row_number, std::optional<Bundle>& bundle)
        : number(row_number),
          paths_(paths),
          row_(paths.rows_[number]),
          bundle_(bundle),
          lock_(row_.mutex) {
      ++row_.visits;
    }
    ~Visit() {
      if (!paths_.keeps_bounds_) row_.bounds = Buffer<float>();
      auto& tiles = row_.tiles;
      if (length(tiles) <= paths_.kept_tiles_) return;
      const auto last = tiles.begin() + paths_.kept_tiles_;
      std::nth_element(tiles.begin(), last, tiles.end(), [](const auto& a, const auto& b) {
        return a.second->used > b.second->used;
      });
      tiles.erase(last, tiles.end());
      std::sort(tiles.begin(), tiles.end());
    }

    Bundle& bundle() {
      if (!bundle_) bundle_.emplace(paths_.graph_);
      if (!std::exchange(started_, true)) {
        Node sources[kSide];
        std::iota(sources, sources + kSide, static_cast<Node>(number * kSide));
        bundle_->start(sources, paths_.members(number));
      }
      return *bundle_;
    }

    const Buffer<float>& bounds() {
      if (!row_.bounds.empty()) return row_.bounds;
      Buffer<double> distances(length(paths_.rows_) * kSide, kInfinity);
      std::fill_n(&distances[number * kSide], paths_.members(number), 0.0);
      lower_along_paths(paths_.graph_, distances.data());
      for (Index k = 0; k < length(distances); k += kSide) {
        const double least = paths_.cost(view(&distances[k], kSide).minCoeff()) * (1 - 2e-7);
        const bool fits = least > 1e-37 && (least < 1e38 || least == kInfinity);
        row_.bounds.push_back(static_cast<float>(fits ? least : least > 1 ? 1e37 : 0));
      }
      return row_.bounds;
    }

    const Tile* kept(Node column) {
      const auto found = place(column);
      return found != row_.tiles.end() && found->first == column ? found->second.get() : nullptr;
    }

    const Tile& tile(Node column) {
      if (!kept(column)) {
        std::unique_ptr<Tile> made(new Tile);
        for (int k = 0; k < kSide; ++k) {
          const Index last = paths_.members(column) - 1;
          const double* distances =
              bundle().distances(column * kSide + static_cast<Node>(std::min<Index>(k, last)));
          for (int lane = 0; lane < kSide; ++lane)
            made->costs[lane][k] = paths_.cost(distances[lane]);
        }
        row_.tiles.emplace(place(column), column, std::move(made));
      }
      Tile& found = *place(column)->second;
      found.used = row_.visits;
      return found;
    }

    const Index number;

   private:
    decltype(Row::tiles)::iterator place(Node column) {
      return std::partition_point(row_.tiles.begin(), row_.tiles.end(),
                                  [&](const auto& entry) { return entry.first < column; });
    }

    Paths& paths_;
    Row& row_;
    std::optional<Bundle>& bundle_;
    const std::lock_guard<std::mutex> lock_;
    bool started_ = false;
  };

  double cost(double distance) const {
    return power_ == 2 ? distance * distance : power_ == 1 ? distance : std::pow(distance, power_);
  }
  Index members(Index tile) const { return std::min<Index>(kSide, graph_.nodes() - tile * kSide); }

  template <class Wanted, class Work>
  void by_rows(int threads, const Wanted& wanted, const Work& work) {
    std::vector<std::optional<Bundle>> bundles(threads);
    parallel_for(threads_for(length(rows_), 8, threads), length(rows_), [&](Index row, int slot) {
      if (!wanted(row)) return;
      check_interrupt();
      Visit visit(*this, row, bundles[slot]);
      work(visit);
    });
  }

  // Calls work(bundle, positions, count) for groups of sources with nearby numbers.
  template <class Work>
  void in_bundles(Nodes sources, int threads, const Work& work) const {
    const Runs runs(sources, length(rows_));
    std::vector<std::optional<Bundle>> bundles(threads);
    parallel_for(threads, ceil_div(sources.count, kSide), [&](Index group, int slot) {
      check_interrupt();
      const Node* members = &runs.order[group * kSide];
      const Index count = std::min<Index>(kSide, sources.count - group * kSide);
      Node nodes[kSide];
      for (Index lane = 0; lane < count; ++lane) nodes[lane] = sources[members[lane]];
      if (!bundles[slot]) bundles[slot].emplace(graph_);
      bundles[slot]->start(nodes, count);
      work(*bundles[slot], members, count);
    });
  }

  // Takes the tiles in the order of their bounds, until none can enter an asker's list.
  static void search_tiles(Visit& visit, const Query& query, const Offer& offer, Nodes askers,
                           double forgiven) {
    geometry::Shortlist lists[kSide];
    for (Index k = 0; k < askers.count; ++k)
      lists[k].reset(static_cast<int>(query.out.width), kInfinity, forgiven);
    const Buffer<float>& bounds = visit.bounds();
    std::vector<std::pair<double, Node>> waiting;
    for (Node column = 0; column < length(bounds); ++column) {
      if (const double bound = bounds[column] - offer.highest[column]; bound < kInfinity)
        waiting.emplace_back(bound, column);
    }
    std::make_heap(waiting.begin(), waiting.end(), std::greater<>());
    for (double limit = kInfinity; !waiting.empty() && waiting[0].first < limit;
         waiting.pop_back()) {
      const auto [bound, column] = waiting[0];
      std::pop_heap(waiting.begin(), waiting.end(), std::greater<>());
      const Tile& tile = visit.tile(column);
      const double* potentials = &offer.potentials[column * kSide];
      limit = -kInfinity;
      for (Index k = 0; k < askers.count; limit = std::max(limit, lists[k++].limit())) {
        if (!(bound < lists[k].limit())) continue;
        const double* costs = tile.costs[query.askers[askers[k]] % kSide];
        unsigned bits = 0;
        for (int j = 0; j < kSide; j += simd::kLanes) {
          const simd::Pack sums = simd::sub(simd::load(costs + j), simd::load(potentials + j));
          bits |= simd::bits_below(sums, simd::splat(lists[k].limit())) << j;
        }
        for (; bits; bits &= bits - 1) {
          const int j = simd::lowest_bit(bits);
          lists[k].offer(offer.partners[column * kSide + j], costs[j], costs[j] - potentials[j]);
        }
      }
    }
    for (Index k = 0; k < askers.count; ++k) query.out.set(askers[k], lists[k]);
  }

  Graph graph_;
  double power_;
  std::vector<Row> rows_;
  Index kept_tiles_;  // per row
  bool keeps_bounds_;
};

}  // namespace barycentra::graph
