// One input's part of a run of Halpern's iteration: how far its flows and potentials have moved
// from the anchor. Moves are small, so single precision serves for any accuracy.
#pragma once

#include "barycentra/fixed/halpern/listing.hpp"
#include "barycentra/fixed/halpern/slices.hpp"

namespace barycentra::fixed {

// An input's share of the iterate, in double precision. A run starts from it, and overwrites it.
struct Anchor {
  Listing* list;
  const double* masses;
  double *f, *g;
  double weight;
  Index group;
};

// The rows that have arcs, which alone take part.
struct AwakeRows {
  Buffer<Node> rows, numbers;  // the latter per support point
  Index tile_size, tiles;
};

// A flow of mass m moves by  balance * m * (f + g - cost) / unit  in a step.
struct Pace {
  double unit, balance;
  double noise;            // a mass, for all nodes together
  double cap = kInfinity;  // on the atoms' potentials: the price at which they may keep mass

  bool is_capped() const { return cap < kInfinity; }

  // Steps take no node to be lighter, or the others' errors would toss its potential about.
  double least_mass(Index nodes) const {
    return std::max(noise / static_cast<double>(nodes), 1e-18);
  }
};

struct Tally {
  double lagrangian, violation;        // the last is the L1 error of the marginals
  double flow_moves, potential_moves;  // squared, in the norm that the step sizes give
};

inline float single(double value) { return static_cast<float>(std::clamp(value, -1e20, 1e20)); }

class Moves {
 public:
  // A run of neighbouring rows, with the atoms that they mainly serve. Its potentials also take a
  // common step, which carries long waves several times as fast as the nodes' own steps do.
  struct Tile {
    double ease = 0, lacks = 0, shift = 0;  // the first is the step size
  };

  // Chooses the arcs that take part: those with flow, and each node's few cheapest.
  Moves(const Anchor& anchor, const AwakeRows& awake, Pace pace)
      : anchor_(anchor), awake_(awake), pace_(pace) {
    const Listing& list = *anchor.list;
    Buffer<float> reduced(list.arcs());
    Buffer<Cheapest> of_rows(awake.rows.size());
    Buffer<float> limits(list.atoms());
    for (Index j = 0; j < list.atoms(); ++j) {
      Cheapest own;
      for (Index e = list.starts[j]; e < list.starts[j + 1]; ++e) {
        reduced[e] = single(excess(e, j) / pace.unit);
        own.offer(reduced[e]);
        of_rows[awake.numbers[list.rows[e]]].offer(reduced[e]);
      }
      limits[j] = own.third;
    }
    row_degrees_.assign(awake.rows.size(), 0);
    atom_degrees_.resize(list.atoms());
    atom_tiles_.assign(list.atoms(), 0);
    offered_.assign(awake.rows.size(), 0.0);
    arcs_.resize(list.arcs() + 1);
    Index count = 0;
    for (Node j = 0; j < list.atoms(); ++j) {
      const Index first = count;
      for (Index e = list.starts[j]; e < list.starts[j + 1]; ++e) {
        const Node i = awake.numbers[list.rows[e]];
        arcs_[count] = {static_cast<std::int32_t>(e), i, 0};
        count += (list.flows[e] > 0) | (reduced[e] <= std::max(limits[j], of_rows[i].third));
      }
      atom_degrees_[j] = static_cast<std::int32_t>(count - first);
      double most = -1;
      for (Index k = first; k < count; ++k) {
        if (list.flows[arcs_[k].entry] > most) atom_tiles_[j] = tile_of(arcs_[k].row);
        most = std::max(most, list.flows[arcs_[k].entry]);
        ++row_degrees_[arcs_[k].row];
        offered_[arcs_[k].row] += anchor.masses[j] / atom_degrees_[j];
      }
    }
    arcs_ = Buffer<Arc>(arcs_.begin(), arcs_.begin() + count);
  }

  Index arcs() const { return length(arcs_); }

  // Per awake row, what it would get if every atom were split evenly among its arcs.
  const Buffer<double>& offered() const { return offered_; }

  // Per awake row: its mass, the mass by which its steps go, and what the mass's own step adds to
  // the row's resistance. Returns the Lagrangian at the anchor.
  double lay_out(const Buffer<double>& masses, const Buffer<double>& scales,
                 const Buffer<double>& drag) {
    const Listing& list = *anchor_.list;
    Buffer<std::int32_t> row_tiles(masses.size());
    for (Node i = 0; i < length(masses); ++i) row_tiles[i] = tile_of(i);
    rows_.lay_out(row_degrees_, row_tiles, awake_.tiles);
    atoms_.lay_out(atom_degrees_, atom_tiles_, awake_.tiles);
    twice_room_.assign(pace_.is_capped() ? atoms_.slices.lanes() : 0, 0.0f);
    Buffer<double> of_tiles(awake_.tiles, 0.0);  // resistances, the inverses of step sizes
    for (auto* array : {&ahead_, &room_, &step_, &reduced_})
      array->assign(rows_.slices.slots() + 1, 0.0f);
    std::fill(atoms_.partners.begin(), atoms_.partners.end(), rows_.slices.slots());
    Buffer<double> sent(masses.size(), 0.0), resistance = drag;
    std::fill(row_degrees_.begin(), row_degrees_.end(), 0);
    double lagrangian = 0;
    Arc* arc = arcs_.data();
    for (Node j = 0; j < list.atoms(); ++j) {
      const double mass = std::max(anchor_.masses[j], pace_.least_mass(list.atoms()));
      double received = 0, own = 0;
      for (std::int32_t k = 0; k < atom_degrees_[j]; ++k, ++arc) {
        const double flow = list.flows[arc->entry], above = excess(arc->entry, j);
        const double step =
            pace_.balance * (kEven * std::min(mass, scales[arc->row]) + (1 - kEven) * flow);
        const std::int32_t slot = arc->slot = rows_.slices.slot(arc->row, row_degrees_[arc->row]++);
        room_[slot] = static_cast<float>(-flow);
        step_[slot] = static_cast<float>(step);
        reduced_[slot] = single(above / pace_.unit);
        rows_.partners[slot] = atoms_.slices.lane_of()[j];
        atoms_.partners[atoms_.slices.slot(j, k)] = slot;
        sent[arc->row] += flow;
        received += flow;
        const bool crosses = row_tiles[arc->row] != atom_tiles_[j] && !pace_.is_capped();
        const double load = kMargin * (crosses ? 4 : 2) * step;  // the potentials in its gain
        resistance[arc->row] += load;
        own += load;
        of_tiles[row_tiles[arc->row]] += crosses * load;
        of_tiles[atom_tiles_[j]] += crosses * load;
        lagrangian += flow * above;
      }
      own = std::max(own, 0.2 * pace_.balance * mass);
      atoms_.set(j, anchor_.masses[j] - received, own);
      if (pace_.is_capped())
        atoms_.slices.set(twice_room_, j, single(2 * (pace_.cap - anchor_.g[j]) / pace_.unit));
      of_tiles[atom_tiles_[j]] += kInnerShare * own;
      lagrangian += anchor_.masses[j] * anchor_.g[j];
    }
    row_of_lane_.assign(rows_.slices.lanes(), 0);
    for (Node i = 0; i < length(masses); ++i) {
      rows_.set(i, masses[i] - sent[i], resistance[i]);
      of_tiles[row_tiles[i]] += kInnerShare * resistance[i];
      rows_.slices.set(row_of_lane_, i, i);
      lagrangian += masses[i] * anchor_.f[awake_.rows[i]];
    }
    for (const double own : of_tiles) tiles_.push_back({1 / own});
    return lagrangian;
  }

  // Adds `share` times the move of f to the force on each row from `first` up to `last`.
  void add_force(float share, Index first, Index last, float* force) const {
    using namespace singles;
    const std::int32_t* lanes = rows_.slices.lane_of().data();
    Index i = first;
    for (; i + kLanes <= last; i += kLanes)
      store(force + i,
            mul_add(splat(share), gather(rows_.moves.data(), lanes + i), load(force + i)));
    for (; i < last; ++i) force[i] += share * rows_.moves[lanes[i]];
  }

  // Halpern's step takes z to  keep * (2 T(z) - z),  with the anchor at 0. For flows and masses
  // the bracket is also the point at which the potentials look, so they store only that.
  void step_rows(Index tile, float kept, float keep, const float* masses_ahead) {
    using namespace singles;
    const float *g = atoms_.moves.data(), *room = room_.data(), *step = step_.data();
    const float* reduced = reduced_.data();
    const std::int32_t* partners = rows_.partners.data();
    float* ahead = ahead_.data();
    const Index last = rows_.slices.first_of(tile + 1);
    Pack lacks = splat(0);
    for (Index k = rows_.slices.first_of(tile); k < last; ++k) {
      const Slices::Slice slice = rows_.slices[k];
      const Pack f = load(&rows_.moves[k * kLanes]);
      Pack sent = splat(0);
      for (Index slot = slice.first; slot < slice.end; slot += kLanes) {
        const Pack gain = sub(add(f, gather(g, partners + slot)), load(reduced + slot));
        const Pack flow = mul(splat(kept), load(ahead + slot));
        const Pack next = max(mul_add(gain, load(step + slot), flow), load(room + slot));
        const Pack reflected = sub(add(next, next), flow);
        store(ahead + slot, reflected);
        sent = add(sent, reflected);
      }
      if (slice.shared) sent = splat(sum(sent));
      lacks = add(lacks,
                  rows_.step(k, keep, sub(sent, gather(masses_ahead, &row_of_lane_[k * kLanes]))));
    }
    tiles_[tile].lacks = sum(lacks);
  }

  void step_atoms(Index tile, float keep) {
    using namespace singles;
    const float* ahead = ahead_.data();
    const std::int32_t* partners = atoms_.partners.data();
    const float* twice_room = twice_room_.empty() ? nullptr : twice_room_.data();
    const Index last = atoms_.slices.first_of(tile + 1);
    if (tile + kTilesAhead < awake_.tiles) {  // the processor cannot foresee the gathers
      const Index end = rows_.slices.first_slot(tile + kTilesAhead + 1);
      for (Index slot = rows_.slices.first_slot(tile + kTilesAhead); slot < end; slot += kLine)
        simd::prefetch(ahead + slot);
    }
    Pack lacks = splat(0);
    for (Index k = atoms_.slices.first_of(tile); k < last; ++k) {
      const Slices::Slice slice = atoms_.slices[k];
      Pack received = splat(0);
      for (Index slot = slice.first; slot < slice.end; slot += kLanes)
        received = add(received, gather(ahead, partners + slot));
      if (slice.shared) received = splat(sum(received));
      lacks = add(lacks, atoms_.step(k, keep, received, twice_room));
    }
    tiles_[tile].lacks -= sum(lacks);
  }

  const Tile& tile(Index number) const { return tiles_[number]; }

  // Raises f and lowers g in the whole tile, which changes the gain only of arcs across its border.
  void shift(Index tile, float keep, double step) {
    tiles_[tile].shift = keep * (tiles_[tile].shift + 2 * step);
    rows_.shift(tile, static_cast<float>(2 * keep * step));
    atoms_.shift(tile, static_cast<float>(-2 * keep * step));
  }

  double longest_move() const {
    double longest = 0;
    for (const std::int32_t lane : rows_.slices.lane_of())
      longest = std::max<double>(longest, std::abs(rows_.moves[lane]));
    return longest;
  }

  // The potentials then no longer belong to the flows, whose last step must not follow them.
  void shorten_moves(float factor) {
    is_shortened_ = true;
    for (Side* side : {&rows_, &atoms_}) {
      for (float& move : side->moves) move *= factor;
    }
    for (Tile& own : tiles_) own.shift *= factor;
  }

  // Moves the anchor, after a last step of the flows that is not reflected. `masses` have moved.
  Tally finish(float kept, const Buffer<double>& masses) {
    Listing& list = *anchor_.list;
    Tally tally{};
    Buffer<double> sent(masses.size(), 0.0);
    for (Index i = 0; i < length(masses); ++i) {
      double& f = anchor_.f[awake_.rows[i]];
      f += pace_.unit * rows_.move_of(i, tiles_[tile_of(i)].shift, tally);
      tally.lagrangian += masses[i] * f;
    }
    const Arc* arc = arcs_.data();
    for (Index j = 0; j < list.atoms(); ++j) {
      const double g = atoms_.move_of(j, -tiles_[atom_tiles_[j]].shift, tally);
      anchor_.g[j] = std::min(anchor_.g[j] + pace_.unit * g, pace_.cap);
      double received = 0;
      for (std::int32_t k = 0; k < atom_degrees_[j]; ++k, ++arc) {
        const double above = excess(arc->entry, j), step = step_[arc->slot];
        double& flow = list.flows[arc->entry];
        const double last = is_shortened_ ? 0 : step * above / pace_.unit;
        const double move = std::max(kept * ahead_[arc->slot] - last, -flow);
        flow += move;
        sent[arc->row] += flow;
        received += flow;
        tally.lagrangian += flow * above;
        tally.flow_moves += move * move / step;
      }
      tally.lagrangian += anchor_.masses[j] * anchor_.g[j];
      const double left = anchor_.masses[j] - received,
                   room = (pace_.cap - anchor_.g[j]) / pace_.unit;
      tally.violation += left < 0 ? -left : std::min(left, room * atoms_.resistance(j));
    }
    for (const Tile& own : tiles_) tally.potential_moves += own.shift * own.shift / own.ease;
    for (Index i = 0; i < length(masses); ++i) tally.violation += std::abs(masses[i] - sent[i]);
    return tally;
  }

 private:
  // So much of an arc's step goes by its ends' masses, and the rest by its flow.
  static constexpr double kEven = 0.3;
  static constexpr double kMargin = 1.02;      // at the very limit of stability, rounding builds up
  static constexpr double kInnerShare = 0.01;  // so that a tile with no border has a finite step
  static constexpr Index kTilesAhead = 4, kLine = 64 / sizeof(float);

  struct Arc {
    std::int32_t entry;
    Node row;
    std::int32_t slot;
  };

  struct Cheapest {
    float first = 3e38f, second = 3e38f, third = 3e38f;

    void offer(float value) {
      third = std::min(third, std::max(second, value));
      second = std::min(second, std::max(first, value));
      first = std::min(first, value);
    }
  };

  // Rows or atoms. `partners` has per slot the lane of a row's atom, or the slot of an atom's flow.
  struct Side {
    Slices slices;
    Buffer<std::int32_t> partners;
    Buffer<float> moves, lacking, twice_step;
    Buffer<float> counts;  // 1 in one lane of each node

    void lay_out(const Buffer<std::int32_t>& degrees, const Buffer<std::int32_t>& tiles,
                 Index tile_count) {
      slices = Slices(degrees, tiles, tile_count);
      partners.assign(slices.slots(), 0);
      for (auto* array : {&moves, &lacking, &twice_step, &counts})
        array->assign(slices.lanes(), 0.0f);
    }
    void set(Index node, double lacks, double resistance) {
      counts[slices.lane_of()[node]] = 1;
      slices.set(lacking, node, static_cast<float>(lacks));
      slices.set(twice_step, node, static_cast<float>(2 / resistance));
    }
    EIGEN_ALWAYS_INLINE singles::Pack step(Index slice, float keep, singles::Pack gained,
                                           const float* twice_room = nullptr) {
      using namespace singles;
      const Index at = slice * kLanes;
      const Pack lacks = sub(load(&lacking[at]), gained);
      const Pack move = load(&moves[at]);
      Pack reflected = mul_add(lacks, load(&twice_step[at]), move);
      if (twice_room) reflected = simd::min(reflected, sub(load(twice_room + at), move));
      store(&moves[at], mul(splat(keep), reflected));
      return mul(lacks, load(&counts[at]));
    }
    void shift(Index tile, float by) {
      using namespace singles;
      for (Index at = slices.first_of(tile) * kLanes; at < slices.first_of(tile + 1) * kLanes;
           at += kLanes)
        store(&moves[at], add(load(&moves[at]), splat(by)));
    }
    double resistance(Index node) const { return 2 / twice_step[slices.lane_of()[node]]; }
    double move_of(Index node, double shift, Tally& tally) const {
      const double move = moves[slices.lane_of()[node]];
      tally.potential_moves +=
          2 * (move - shift) * (move - shift) / twice_step[slices.lane_of()[node]];
      return move;
    }
  };

  std::int32_t tile_of(Index row) const {
    return static_cast<std::int32_t>(row / awake_.tile_size);
  }
  double excess(Index entry, Index atom) const {
    return anchor_.list->costs[entry] - anchor_.f[anchor_.list->rows[entry]] - anchor_.g[atom];
  }

  Anchor anchor_;
  const AwakeRows& awake_;
  Pace pace_;
  bool is_shortened_ = false;
  Buffer<Arc> arcs_;
  Buffer<std::int32_t> row_degrees_, atom_degrees_, atom_tiles_, row_of_lane_;
  Buffer<Tile> tiles_;
  Buffer<double> offered_;
  Side rows_, atoms_;
  Buffer<float> ahead_, room_, step_, reduced_;  // per slot of the rows; the last stays 0
  Buffer<float> twice_room_;                     // per lane of the atoms, below the cap
};

}  // namespace barycentra::fixed
