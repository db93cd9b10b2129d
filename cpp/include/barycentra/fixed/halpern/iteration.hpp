// One run of the reflected Halpern iteration for the primal-dual hybrid gradient method (PDHG), on
// listed arcs. The saddle function is the weighted sum over the inputs of
//
//   <cost, x> + <f, w - x 1> + <g, a - x' 1>,   for flows x >= 0 and masses w >= 0.
//
// Each input's steps are measured in its own weight, so that an input of weight 0 still follows.
// They are diagonal, and in proportion to the masses.
#pragma once

#include <optional>

#include "barycentra/core/thread_pool.hpp"
#include "barycentra/fixed/halpern/group_weights.hpp"
#include "barycentra/fixed/halpern/islands.hpp"

namespace barycentra::fixed {

class Halpern {
 public:
  // `masses` has `support` entries, and `lambdas` one per group. Both are overwritten in the end.
  Halpern(std::vector<Anchor> anchors, double* masses, Index support, double* lambdas, Index groups,
          Pace pace, int threads)
      : anchors_(std::move(anchors)),
        all_masses_(masses),
        lambdas_(lambdas),
        groups_(groups),
        pace_(pace),
        threads_(threads),
        inputs_(anchors_.size()) {
    find_awake_rows(support);
    for_inputs([&](Index t) { inputs_[t].emplace(anchors_[t], awake_, pace); });
    lay_out();
  }

  void run(Index steps) {
    const auto keep = [](Index k) { return static_cast<float>(k + 1) / static_cast<float>(k + 2); };
    const bool by_inputs = inputs_divide_evenly();
    for (Index k = 0; k < steps; ++k) {
      if (k % 4 == 0) check_interrupt();
      const float now = keep(k);
      by_inputs ? step_by_inputs(now) : step_by_tiles(now);
      if (weights_) {
        for (int part = 1; part < parts_; ++part) view(changes_[0]) += view(changes_[part]);
        weights_->step(changes_[0], now);
      }
      kept_ = now;
    }
  }

  // Writes the new point over the anchors.
  std::vector<Tally> finish() {
    restrain_followers();
    sum_forces(0, length(force_));
    double moved = 0;
    for (Index i = 0; i < length(masses_); ++i) {
      const double move = std::max<double>(kept_ * ahead_[i] - steps_[i] * force_[i], -masses_[i]);
      all_masses_[awake_.rows[i]] = masses_[i] += move;
      moved += move * move / steps_[i];
    }
    if (weights_)
      view(lambdas_, groups_) = view(weights_->latest()) / view(weights_->latest()).sum();
    std::vector<Tally> tallies(inputs_.size());
    for_inputs([&](Index t) {
      tallies[t] = inputs_[t]->finish(kept_, masses_);
      tallies[t].flow_moves += moved;
    });
    return tallies;
  }

 private:
  static constexpr Index kThreadedArcs = 12'000, kTileRows = 128;
  static constexpr double kMostLoad = 1.125;   // of a thread, over the mean
  static constexpr double kFreeMove = 20;      // units
  static constexpr double kLeastShare = 0.05;  // of what a row is offered; an empty one must grow

  template <class Task>
  void for_inputs(const Task& task) {
    parallel_for(parts_, length(inputs_), [&](Index t, int) {
      check_interrupt();
      task(t);
    });
  }

  bool inputs_divide_evenly() const {
    const Index count = length(inputs_);
    Buffer<double> loads(parts_, 0.0);
    for (int part = 0; part < parts_; ++part) {
      for (Index t = count * part / parts_; t < count * (part + 1) / parts_; ++t)
        loads[part] += static_cast<double>(inputs_[t]->arcs());
    }
    return view(loads).maxCoeff() <= kMostLoad * view(loads).mean();
  }

  // Both orders do the same sums. This one needs no more inputs than threads.
  void step_by_tiles(float keep) {
    for_tiles([&](Index first, Index last, int part) {
      step_masses(first, last, changes_[part]);
      for (auto& input : inputs_) {
        for (Index tile = first; tile < last; ++tile)
          input->step_rows(tile, kept_, keep, ahead_.data());
      }
    });
    for_tiles([&](Index first, Index last, int) {
      for (auto& input : inputs_) {
        for (Index tile = first; tile < last; ++tile) input->step_atoms(tile, keep);
      }
      shift(first, last, keep);
    });
  }

  // This one finds an input's flows still in cache when its atoms need them.
  void step_by_inputs(float keep) {
    for_tiles([&](Index first, Index last, int part) { step_masses(first, last, changes_[part]); });
    parallel_ranges(parts_, length(inputs_), [&](Index first, Index last, int) {
      const FlushDenormals flush;
      for (Index t = first; t < last; ++t) {
        for (Index tile = 0; tile < awake_.tiles; ++tile)
          inputs_[t]->step_rows(tile, kept_, keep, ahead_.data());
        for (Index tile = 0; tile < awake_.tiles; ++tile) inputs_[t]->step_atoms(tile, keep);
      }
    });
    for_tiles([&](Index first, Index last, int) { shift(first, last, keep); });
  }

  template <class Task>
  void for_tiles(const Task& task) {
    parallel_ranges(parts_, awake_.tiles, [&](Index first, Index last, int part) {
      const FlushDenormals flush;
      task(first, last, part);
    });
  }

  double share(const Anchor& anchor) const { return lambdas_[anchor.group] * anchor.weight; }

  void find_awake_rows(Index support) {
    awake_.numbers.assign(support, -1);
    Index arcs = 0;
    for (const Anchor& anchor : anchors_) {
      for (const Node row : anchor.list->rows) awake_.numbers[row] = 0;
      arcs += anchor.list->arcs();
    }
    for (Node row = 0; row < support; ++row) {
      if (awake_.numbers[row] < 0) continue;
      awake_.numbers[row] = static_cast<Node>(awake_.rows.size());
      awake_.rows.push_back(row);
      masses_.push_back(all_masses_[row]);
    }
    const Index count = length(awake_.rows), worth = arcs / size_switch(kThreadedArcs, 1);
    parts_ = static_cast<int>(std::clamp<Index>(worth, 1, threads_));
    const Index tasks = parts_ * ceil_div(count, parts_ * size_switch(kTileRows, 16));
    awake_.tile_size = singles::kLanes * ceil_div(count, tasks * singles::kLanes);
    awake_.tiles = ceil_div(count, awake_.tile_size);
    means_.resize(awake_.tiles);
    changes_.assign(parts_, Buffer<double>(groups_ > 1 ? groups_ : 0));
  }

  void lay_out() {
    const Index count = length(masses_), padded = awake_.tiles * awake_.tile_size;
    Buffer<double> scales(count, 0.0), drag(count), lagrangians(inputs_.size());
    for (const auto& input : inputs_) view(scales) += view(input->offered());
    const double least_share = kLeastShare / static_cast<double>(inputs_.size());
    view(scales) = (least_share * view(scales)).max(view(masses_)).max(pace_.least_mass(count));
    view(drag) = (groups_ > 1 ? 2 : 1) * pace_.balance * view(scales);
    if (groups_ > 1) {  // with equal means, new weights do not tilt an island's total mass
      Buffer<double> shares;
      for (const Anchor& anchor : anchors_) shares.push_back(share(anchor));
      Islands(anchors_, awake_).centre_potentials(scales, shares);
    }
    for_inputs([&](Index t) { lagrangians[t] = inputs_[t]->lay_out(masses_, scales, drag); });
    Buffer<double> mean(count, 0.0);
    for (const Anchor& anchor : anchors_) {
      for (Index i = 0; i < count; ++i) mean[i] += share(anchor) * anchor.f[awake_.rows[i]];
    }
    for (auto* array : {&ahead_, &room_, &steps_, &base_, &force_}) array->assign(padded, 0.0f);
    for (Index i = 0; i < count; ++i) {
      room_[i] = static_cast<float>(-masses_[i]);
      steps_[i] = static_cast<float>(pace_.balance * scales[i]);
      base_[i] = single(mean[i] / pace_.unit);
    }
    if (groups_ == 1) return;
    Buffer<double> costs(groups_, 0.0);
    Buffer<float> pulls(groups_ * padded, 0.0f);
    for (Index t = 0; t < length(anchors_); ++t) {
      const Anchor& anchor = anchors_[t];
      const double scale = anchor.weight / pace_.unit;
      costs[anchor.group] += scale * lagrangians[t];
      for (Index i = 0; i < count; ++i)
        pulls[anchor.group * padded + i] += single(scale * (anchor.f[awake_.rows[i]] - mean[i]));
    }
    view(costs) -= view(costs).maxCoeff();
    weights_.emplace(Buffer<double>(lambdas_, lambdas_ + groups_), costs, std::move(pulls), steps_);
  }

  // The masses do not heed an input of little weight, so its list may have no plan for them. Its
  // potentials then run off, though the next search needs only their direction.
  void restrain_followers() {
    Buffer<double> moves(inputs_.size());
    for_inputs([&](Index t) { moves[t] = inputs_[t]->longest_move(); });
    double heaviest = 0, allowed = 0;
    for (const Anchor& anchor : anchors_) heaviest = std::max(heaviest, share(anchor));
    for (Index t = 0; t < length(moves); ++t)
      allowed = std::max(allowed, 2 * moves[t] * std::min(1.0, 10 * share(anchors_[t]) / heaviest));
    for (Index t = 0; t < length(moves); ++t) {
      if (const double most = std::max(allowed, kFreeMove); moves[t] > most)
        inputs_[t]->shorten_moves(static_cast<float>(most / moves[t]));
    }
  }

  void sum_forces(Index first, Index last) {
    std::copy(base_.begin() + first, base_.begin() + last, force_.begin() + first);
    for (Index t = 0; t < length(inputs_); ++t) {
      if (const auto own = static_cast<float>(share(anchors_[t])))
        inputs_[t]->add_force(own, first, std::min(last, length(masses_)), force_.data());
    }
    if (weights_) weights_->add_force(first, last, force_.data());
  }

  // The shifts have a weighted mean of 0, so the masses do not feel them, and they can be long.
  void shift(Index first, Index last, float keep) {
    if (pace_.is_capped()) return;  // a shift would pass the cap
    for (Index tile = first; tile < last; ++tile) means_[tile] = {};
    for (Index t = 0; t < length(inputs_); ++t) {
      const double weight = share(anchors_[t]);
      for (Index tile = first; tile < last; ++tile) {
        const Moves::Tile& own = inputs_[t]->tile(tile);
        means_[tile].lacks += weight * own.ease * own.lacks;
        means_[tile].ease += weight * own.ease;
      }
    }
    for (Index tile = first; tile < last; ++tile) means_[tile].lacks /= means_[tile].ease;
    for (auto& input : inputs_) {
      for (Index tile = first; tile < last; ++tile) {
        const Moves::Tile& own = input->tile(tile);
        input->shift(tile, keep, (own.lacks - means_[tile].lacks) * own.ease);
      }
    }
  }

  void step_masses(Index first_tile, Index last_tile, Buffer<double>& changes) {
    using namespace singles;
    const Index first = first_tile * awake_.tile_size, last = last_tile * awake_.tile_size;
    view(changes).setZero();
    sum_forces(first, last);
    for (Index i = first; i < last; i += kLanes) {
      const Pack mass = mul(splat(kept_), load(&ahead_[i]));
      const Pack next = max(mul_sub(load(&force_[i]), load(&steps_[i]), mass), load(&room_[i]));
      store(&ahead_[i], sub(add(next, next), mass));
    }
    if (weights_) weights_->add_changes(first, last, ahead_.data(), changes.data());
  }

  std::vector<Anchor> anchors_;
  double *all_masses_, *lambdas_;
  Index groups_;
  Pace pace_;
  int threads_, parts_ = 1;
  AwakeRows awake_;
  std::vector<std::optional<Moves>> inputs_;
  std::optional<GroupWeights> weights_;
  std::vector<Buffer<double>> changes_;                // per part, of the groups' costs
  Buffer<double> masses_;                              // of the awake rows
  Buffer<float> ahead_, room_, steps_, base_, force_;  // of the masses, as in Moves
  std::vector<Moves::Tile> means_;                     // over the inputs
  float kept_ = 0;
};

}  // namespace barycentra::fixed
