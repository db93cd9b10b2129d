// Halpern's iteration for an average at the cost of the distance, as flows on a graph's edges:
//
//   min max_g sum_{t in g} weight_t cost(x_t)  with  div x_t = w - a_t  and  w >= 0.
//
// The inputs lie side by side in SIMD lanes. A run holds only its moves from the anchor, so that
// single precision is enough for a loose tolerance. Steps grow with the flow through a node.
#pragma once

#include <optional>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/fixed/halpern/group_weights.hpp"
#include "barycentra/graph/edge_levels.hpp"
#include "barycentra/graph/shifts.hpp"

namespace barycentra::graph {

// Arrays have a row per edge or node, and a column per input. Lengths are in units.
struct EdgePoint {
  Index inputs, groups;
  const double *masses, *weights;
  const bool* offered;  // per node, whether the center may have mass there
  const Index* group_of;
  double *flows, *potentials, *center, *lambdas;
};

struct EdgeTally {
  double lagrangian = 0, violation = 0, flow_moves = 0, potential_moves = 0;
};

template <class Real, int kWidth>
class EdgeHalpern {
 public:
  // `balance` is the share of its size that a flow moves in a step, per unit of gain.
  EdgeHalpern(const EdgeLevels::Level& level, const Hats& hats, double unit, EdgePoint point,
              double balance, int threads)
      : point_(point),
        edges_(level.edges),
        nodes_(level.nodes),
        chunks_(ceil_div(point.inputs, kWidth)),
        unit_(unit),
        parts_(static_cast<int>(
            std::min<Index>(threads_for(length(edges_) * chunks_ * kWidth, 50'000, threads),
                            ceil_div(nodes_, kAligned)))),
        firsts_(divided()),
        of_edges_(length(edges_) * chunks_, {Lanes::Zero(), Lanes::Zero()}),
        of_nodes_(nodes_ * chunks_, {Lanes::Zero(), Lanes::Zero(), Lanes::Zero(), Lanes::Zero(),
                                     Lanes::Zero(), Lanes::Zero()}),
        shares_(chunks_, Lanes::Zero()),
        rows_(nodes_),
        forces_(ceil_div(nodes_, kAligned) * kAligned, 0),
        ahead_(forces_),
        mass_steps_(forces_),
        changes_(parts_, Buffer<double>(point.groups)),
        shifts_(hats, chunks_, firsts_) {
    link();
    anchor();
    choose_steps(balance);
    if (point.groups > 1) weigh_groups();
  }

  // Writes the new point over the anchor.
  std::vector<EdgeTally> run(Index steps) {
    Real kept = 0;
    for (Index k = 0; k < steps; ++k) {
      if (k % 4 == 0) check_interrupt();
      const auto keep =
          static_cast<Real>((static_cast<double>(k) + 1) / (static_cast<double>(k) + 2));
      step(kept, keep);
      kept = keep;
    }
    return finish(kept);
  }

 private:
  using Lanes = Eigen::Array<Real, kWidth, 1>;
  static constexpr Index kAligned = 16, kForesight = 24;
  static constexpr double kLeastSize = 0.3;  // of the mean size; an idle node must grow
  static constexpr double kMassStep = 4;     // times the inputs' mean size
  static constexpr double kUsualWay = 20;    // the ends of edges that a unit of mass passes
  static constexpr Real kUsualDegree = 6;
  static constexpr Real kShiftsRoom = 0.5;  // the share of the potentials' steps that those get

  struct OfEdge {
    Lanes flow, ahead;  // the anchor's, and the reflected move
  };
  struct OfNode {
    Lanes potential, move, size, inflow;  // what its edges use; the last is of the present step
    Lanes step, lack;
  };
  struct Link {
    Node tail, head;
    Real forward, backward;
  };
  struct Row {
    Real mass, force, move;
  };

  Buffer<Index> divided() const {
    Buffer<Index> firsts;
    for (int part = 0; part <= parts_; ++part)
      firsts.push_back(std::min(nodes_, ceil_div(nodes_, kAligned) * part / parts_ * kAligned));
    return firsts;
  }
  double share(Index t) const { return point_.lambdas[point_.group_of[t]] * point_.weights[t]; }
  template <class Held>
  auto& at(Buffer<Held>& held, Index row, Index t, Lanes Held::* member) {
    return (held[row * chunks_ + t / kWidth].*member)[t % kWidth];
  }

  void link() {
    Buffer<Node> same;
    outgoing_ = sort_by_key(length(edges_), nodes_, [&](Index k) { return edges_[k].tail; }, same);
    incoming_ =
        sort_by_key(length(edges_), nodes_, [&](Index k) { return edges_[k].head; }, arriving_);
    const auto in_units = [&](double length) {
      return static_cast<Real>(std::min(length / unit_, 1e30));
    };
    for (const Edge& edge : edges_)
      links_.push_back({edge.tail, edge.head, in_units(edge.forward), in_units(edge.backward)});
    crossing_.resize(parts_);
    for (int part = 0; part < parts_; ++part) {
      for (Index k = outgoing_[firsts_[part]]; k < outgoing_[firsts_[part + 1]]; ++k) {
        if (edges_[k].head >= firsts_[part + 1]) crossing_[part].push_back(static_cast<Node>(k));
      }
    }
  }

  template <class Task>
  void for_nodes(const Task& task) {
    parallel_for(parts_, parts_, [&](Index part, int) {
      const FlushDenormals flush;
      for (Index node = firsts_[part]; node < firsts_[part + 1]; ++node) task(node, part);
    });
  }
  template <class Task>
  void for_edges_of(Index node, const Task& task) const {
    for (Index k = outgoing_[node]; k < outgoing_[node + 1]; ++k) task(k, edges_[k].head, 1.0);
    for (Index k = incoming_[node]; k < incoming_[node + 1]; ++k)
      task(arriving_[k], edges_[arriving_[k]].tail, -1.0);
  }

  // A hub's flow is spread over more edges than usual, by this factor.
  Real crowding(Index node) const {
    const Index degree =
        outgoing_[node + 1] - outgoing_[node] + incoming_[node + 1] - incoming_[node];
    return std::max(Real{1}, static_cast<Real>(degree) / kUsualDegree);
  }

  // w - a - div x
  double lack(Index node, Index t) const {
    double sum = point_.center[node] - point_.masses[node * point_.inputs + t];
    for_edges_of(node, [&](Index k, Node, double sign) {
      sum -= sign * point_.flows[k * point_.inputs + t];
    });
    return sum;
  }

  // The potentials are rounded to what a run can hold. Rounded flows would make them ring.
  void anchor() {
    const Index inputs = point_.inputs;
    for (Index t = 0; t < inputs; ++t)
      shares_[t / kWidth][t % kWidth] = static_cast<Real>(share(t));
    for_nodes([&](Index node, Index) {
      double force = 0;
      for (Index t = 0; t < inputs; ++t) {
        double& potential = point_.potentials[node * inputs + t];
        potential = at(of_nodes_, node, t, &OfNode::potential) = static_cast<Real>(potential);
        force += share(t) * potential;
        for (Index k = outgoing_[node]; k < outgoing_[node + 1]; ++k)
          at(of_edges_, k, t, &OfEdge::flow) = static_cast<Real>(point_.flows[k * inputs + t]);
        at(of_nodes_, node, t, &OfNode::lack) = static_cast<Real>(lack(node, t));
      }
      rows_[node] = {static_cast<Real>(point_.center[node]), static_cast<Real>(force), 0};
    });
  }

  // An edge's step is the sum of its ends' sizes, and a potential's the inverse of what pulls at
  // it.
  void choose_steps(double balance) {
    for_nodes([&](Index node, Index) {
      for (Index c = 0; c < chunks_; ++c) {
        Lanes& size = of_nodes_[node * chunks_ + c].size;
        for_edges_of(node,
                     [&](Index k, Node, double) { size += of_edges_[k * chunks_ + c].flow.abs(); });
        size = (size + of_nodes_[node * chunks_ + c].lack.abs()) / crowding(node);
      }
    });
    double total = 0;
    for (const OfNode& own : of_nodes_) total += own.size.sum();
    total = std::max(total / static_cast<double>(point_.inputs), 1e-15);
    const double mean = total / static_cast<double>(nodes_);
    // On long ways far more mass passes through a node than it holds.
    const auto mass_step =
        static_cast<Real>(kMassStep * std::pow(std::min(kUsualWay / total, 1.0), 2));
    for (OfNode& own : of_nodes_)
      own.size = static_cast<Real>(balance) * (own.size + static_cast<Real>(kLeastSize * mean));
    for_nodes([&](Index node, Index) {
      OfNode* own = &of_nodes_[node * chunks_];
      Real shared = 0;
      for (Index c = 0; c < chunks_; ++c) shared += (shares_[c] * own[c].size).sum();
      shared *= crowding(node) * mass_step;
      mass_steps_[node] = point_.offered[node] ? static_cast<float>(shared) : 0;
      for (Index c = 0; c < chunks_; ++c) {
        Lanes ties = Lanes::Constant((point_.groups > 1 ? 2 : 1) * shared);
        for_edges_of(node, [&](Index, Node other, double) {
          ties += 2 * (own[c].size + of_nodes_[other * chunks_ + c].size);
        });
        own[c].step = 2 * (1 - kShiftsRoom) / ties;  // twice the step, for the reflection
      }
    });
    shifts_.choose_steps(kShiftsRoom,
                         [&](Node node, Index c) { return of_nodes_[node * chunks_ + c].size; });
  }

  void weigh_groups() {
    const Index inputs = point_.inputs, rows = length(ahead_);
    const std::vector<EdgeTally> now = tallies();
    Buffer<double> costs(point_.groups, 0.0);
    Buffer<float> pulls(point_.groups * rows, 0);
    for (Index t = 0; t < inputs; ++t) {
      costs[point_.group_of[t]] += point_.weights[t] * now[t].lagrangian;
      for (Index node = 0; node < nodes_; ++node) {
        const double tilt = point_.potentials[node * inputs + t] - rows_[node].force;
        pulls[point_.group_of[t] * rows + node] += static_cast<float>(point_.weights[t] * tilt);
      }
    }
    weights_.emplace(Buffer<double>(point_.lambdas, point_.lambdas + point_.groups),
                     std::move(costs), std::move(pulls), mass_steps_);
  }

  // The flow's move after a proximal step from `move`.
  EIGEN_ALWAYS_INLINE Lanes next_flow(const Link& link, Index c, const OfEdge& own,
                                      const Lanes& move) const {
    const OfNode &tail = of_nodes_[link.tail * chunks_ + c],
                 &head = of_nodes_[link.head * chunks_ + c];
    const Lanes drop = tail.potential - head.potential, more = tail.move - head.move,
                size = tail.size + head.size;
    return (move + size * ((drop - link.forward) + more))
        .max(-own.flow)
        .min(move + size * ((drop + link.backward) + more));
  }

  // Returns the flow's reflected move, which the head has received.
  EIGEN_ALWAYS_INLINE Lanes step_edge(Index k, Index c, Real kept) {
    OfEdge& own = of_edges_[k * chunks_ + c];
    const Lanes move = kept * own.ahead, ahead = 2 * next_flow(links_[k], c, own, move) - move;
    own.ahead = ahead;
    of_nodes_[links_[k].head * chunks_ + c].inflow += ahead;
    return ahead;
  }

  EIGEN_ALWAYS_INLINE Real next_mass(Index node) const {
    Lanes force = Lanes::Zero();
    for (Index c = 0; c < chunks_; ++c) force += shares_[c] * of_nodes_[node * chunks_ + c].move;
    const Row& row = rows_[node];
    return std::max(row.move - mass_steps_[node] * (row.force + force.sum() + forces_[node]),
                    -row.mass);
  }

  // The processor does not foresee the heads, and waiting for them would take most of a step.
  EIGEN_ALWAYS_INLINE void fetch(Node node, Index c) const {
    const auto* first = reinterpret_cast<const double*>(&of_nodes_[node * chunks_ + c]);
    for (std::size_t at = 0; at < 4 * sizeof(Lanes) / sizeof(double); at += 8)
      simd::prefetch(first + at);
  }

  // Tails come before heads, so once a node's own edges have moved, no other needs its potential.
  // Only the edges between two threads' parts must go first.
  void step(Real kept, Real keep) {
    for (const Buffer<Node>& crossing : crossing_) {
      for (Index j = 0; j < length(crossing); ++j) {
        const Link& later = links_[crossing[std::min(j + kForesight, length(crossing) - 1)]];
        for (Index c = 0; c < chunks_; ++c) {
          for (const Node node : {later.tail, later.head}) fetch(node, c);
          of_nodes_[links_[crossing[j]].tail * chunks_ + c].inflow -=
              step_edge(crossing[j], c, kept);
        }
      }
    }
    parallel_for(parts_, parts_, [&](Index part, int) {
      const FlushDenormals flush;
      const Index first = firsts_[part], last = firsts_[part + 1];
      const Index padded = ceil_div(last, kAligned) * kAligned;
      if (weights_) {
        std::fill(&forces_[first], forces_.data() + last, 0);
        weights_->add_force(first, last, forces_.data());
      }
      for (Index node = first; node < last; ++node) {
        const Real mass = 2 * next_mass(node) - rows_[node].move;
        rows_[node].move = keep * mass;
        ahead_[node] = static_cast<float>(mass);
        for (Index c = 0; c < chunks_; ++c) {
          OfNode& own = of_nodes_[node * chunks_ + c];
          Lanes lack = own.lack + mass + own.inflow;
          for (Index k = outgoing_[node], end = outgoing_[node + 1]; k < end; ++k) {
            if (k + kForesight < length(links_)) fetch(links_[k + kForesight].head, c);
            if (links_[k].head < last) lack -= step_edge(k, c, kept);
          }
          own.inflow.setZero();
          own.move = keep * (own.move + own.step * lack);
          shifts_.add_lack(part, node, c, lack);
        }
      }
      if (!weights_) return;
      view(changes_[part]).setZero();
      weights_->add_changes(first, padded, ahead_.data(), changes_[part].data());
    });
    shifts_.step(shares_, keep);
    for_nodes([&](Index node, Index) {
      for (Index c = 0; c < chunks_; ++c) of_nodes_[node * chunks_ + c].move += shifts_.at(node, c);
    });
    if (!weights_) return;
    for (int part = 1; part < parts_; ++part) view(changes_[0]) += view(changes_[part]);
    weights_->step(changes_[0], keep);
  }

  std::vector<EdgeTally> tallies() {
    const Index inputs = point_.inputs;
    std::vector<std::vector<EdgeTally>> parts(parts_, std::vector<EdgeTally>(inputs));
    for_nodes([&](Index node, Index part) {
      for (Index t = 0; t < inputs; ++t) {
        EdgeTally& own = parts[part][t];
        const double missing = lack(node, t), move = at(of_nodes_, node, t, &OfNode::move);
        own.lagrangian += missing * point_.potentials[node * inputs + t];
        own.violation += std::abs(missing);
        own.potential_moves += 2 * move * move / at(of_nodes_, node, t, &OfNode::step);
        if (ahead_[node] != 0)
          own.flow_moves += double{ahead_[node]} * ahead_[node] / mass_steps_[node];
        for (Index k = outgoing_[node]; k < outgoing_[node + 1]; ++k) {
          const double flow = point_.flows[k * inputs + t],
                       moved = at(of_edges_, k, t, &OfEdge::ahead);
          own.lagrangian += flow * (flow > 0 ? links_[k].forward : -links_[k].backward);
          own.flow_moves += moved * moved /
                            (at(of_nodes_, node, t, &OfNode::size) +
                             at(of_nodes_, links_[k].head, t, &OfNode::size));
        }
      }
    });
    for (int part = 1; part < parts_; ++part) {
      for (Index t = 0; t < inputs; ++t) {
        for (const auto figure : {&EdgeTally::lagrangian, &EdgeTally::violation,
                                  &EdgeTally::flow_moves, &EdgeTally::potential_moves})
          parts[0][t].*figure += parts[part][t].*figure;
      }
    }
    for (Index t = 0; t < inputs; ++t)
      parts[0][t].potential_moves += shifts_.moves(t / kWidth, t % kWidth);
    return parts[0];
  }

  // A move that cancels the value as rounded to `Real` sets it to exactly 0.
  static void add_move(double& value, Real move) {
    value = move == -static_cast<Real>(value) ? 0 : value + move;
  }

  // A last step without the reflection keeps the flows and the masses within their limits.
  std::vector<EdgeTally> finish(Real kept) {
    const Index inputs = point_.inputs;
    for_nodes([&](Index node, Index) {
      const Real mass = next_mass(node);
      add_move(point_.center[node], mass);
      ahead_[node] = static_cast<float>(mass);
      for (Index k = outgoing_[node]; k < outgoing_[node + 1]; ++k) {
        for (Index c = 0; c < chunks_; ++c) {
          OfEdge& own = of_edges_[k * chunks_ + c];
          const Lanes move = next_flow(links_[k], c, own, kept * own.ahead);
          for (Index t = c * kWidth; t < std::min(inputs, (c + 1) * kWidth); ++t)
            add_move(point_.flows[k * inputs + t], move[t % kWidth]);
          own.ahead = move;
        }
      }
    });
    shifts_.sum_up();
    for_nodes([&](Index node, Index) {
      for (Index t = 0; t < inputs; ++t)
        point_.potentials[node * inputs + t] += at(of_nodes_, node, t, &OfNode::move);
      for (Index c = 0; c < chunks_; ++c)  // the shifts are tallied apart
        of_nodes_[node * chunks_ + c].move -= shifts_.at(node, c);
    });
    if (weights_)
      view(point_.lambdas, point_.groups) =
          view(weights_->latest()) / view(weights_->latest()).sum();
    return tallies();
  }

  EdgePoint point_;
  const Buffer<Edge>& edges_;
  Index nodes_, chunks_;
  double unit_;
  int parts_;
  Buffer<Index> firsts_;  // of the parts' nodes
  Buffer<OfEdge> of_edges_;
  Buffer<OfNode> of_nodes_;
  Buffer<Lanes> shares_;
  Buffer<Row> rows_;
  Buffer<float> forces_, ahead_, mass_steps_;  // of the masses, as GroupWeights takes them
  std::vector<Buffer<double>> changes_;        // per part, of the groups' costs
  Shifts<Lanes> shifts_;
  Buffer<Link> links_;
  Buffer<Index> outgoing_, incoming_;
  Buffer<Node> arriving_;
  std::vector<Buffer<Node>> crossing_;
  std::optional<fixed::GroupWeights> weights_;
};

}  // namespace barycentra::graph
