// The pairs ("arcs") of one input that the first-order method knows, by atom, with their flows.
#pragma once

#include <numeric>

#include "barycentra/core/interrupt.hpp"
#include "barycentra/core/simd.hpp"

namespace barycentra::fixed {

using Node = std::int32_t;

// For each of `count` nodes, `width` partners with their costs; -1 stands for none.
struct Partners {
  Index count, width;
  const Node* nodes;
  const double* costs;
};

struct Listing {
  Buffer<Index> starts{0};
  Buffer<Node> rows;
  Buffer<double> costs, flows;

  Index atoms() const { return length(starts) - 1; }
  Index arcs() const { return length(rows); }

  // From `count` entries in any order; entry(k) gives the atom, row, cost and flow.
  template <class Entry>
  static Listing by_atom(Index atoms, Index count, const Entry& entry) {
    Listing list{Buffer<Index>(atoms + 2, 0), Buffer<Node>(count), Buffer<double>(count),
                 Buffer<double>(count)};
    for (Index k = 0; k < count; ++k) ++list.starts[std::get<0>(entry(k)) + 2];
    std::partial_sum(list.starts.begin(), list.starts.end(), list.starts.begin());
    for (Index k = 0; k < count; ++k) {
      const auto [atom, row, cost, flow] = entry(k);
      const Index e = list.starts[atom + 1]++;
      list.rows[e] = row;
      list.costs[e] = cost;
      list.flows[e] = flow;
    }
    list.starts.pop_back();
    return list;
  }

  // The arcs with flow, and those that the atoms and the rows `asked` have found. Only rows that
  // are awake get any.
  Listing renewed(const Partners& of_atoms, const Node* asked, const Partners& of_rows,
                  const bool* awake, Index support) const {
    const Listing picked = by_atom(atoms(), of_rows.count * of_rows.width, [&](Index k) {
      const Node atom = of_rows.nodes[k], row = atom < 0 ? -1 : asked[k / of_rows.width];
      return std::tuple(std::max(atom, 0), row, of_rows.costs[k], 0.0);
    });
    const Index most = (view(flows) > 0).count() + atoms() * of_atoms.width + picked.arcs();
    Listing next;
    next.starts.reserve(starts.size());
    next.rows.reserve(most);
    next.costs.reserve(most);
    next.flows.reserve(most);
    Buffer<Node> last_atom(support, -1);
    for (Node j = 0; j < atoms(); ++j) {
      const auto add = [&](Node row, double cost, double flow) {
        if (row < 0 || !awake[row] || std::exchange(last_atom[row], j) == j) return;
        next.rows.push_back(row);
        next.costs.push_back(cost);
        next.flows.push_back(flow);
      };
      for (Index e = starts[j]; e < starts[j + 1]; ++e) {
        if (flows[e] > 0) add(rows[e], costs[e], flows[e]);
      }
      for (Index k = j * of_atoms.width; k < (j + 1) * of_atoms.width; ++k)
        add(of_atoms.nodes[k], of_atoms.costs[k], 0);
      for (Index e = picked.starts[j]; e < picked.starts[j + 1]; ++e)
        add(picked.rows[e], picked.costs[e], 0);
      next.starts.push_back(next.arcs());
    }
    return next;
  }

  // Each node's partner with the most flow, or any that is listed, or -1.
  void main_partners(Index support, Node* of_rows, Node* of_atoms) const {
    Buffer<double> most(support, -1.0);
    std::fill_n(of_rows, support, -1);
    for (Node j = 0; j < atoms(); ++j) {
      of_atoms[j] = -1;
      double own = -1;
      for (Index e = starts[j]; e < starts[j + 1]; ++e) {
        if (flows[e] > own) of_atoms[j] = rows[e];
        if (flows[e] > most[rows[e]]) of_rows[rows[e]] = j;
        own = std::max(own, flows[e]);
        most[rows[e]] = std::max(most[rows[e]], flows[e]);
      }
    }
  }
};

// The nodes of a finer level, of which a coarse node k stands for those from starts[k] on.
struct Members {
  const Index* starts;
  const double* masses;  // positive
};

// Calls emit(row, atom, flow) for a plan between the members. They are served in turn, each its
// share of what its coarse node has, so there are no more entries than members and coarse arcs.
template <class Emit>
void spread(const Listing& coarse, Index support, Members rows, Members atoms, const Emit& emit) {
  struct Turn {
    Index member, last;
    double left, scale;

    Turn(const Members& side, Index node, double flow)
        : member(side.starts[node]), last(side.starts[node + 1] - 1) {
      scale = flow / std::accumulate(side.masses + member, side.masses + last + 1, 0.0);
      left = member == last ? kInfinity : scale * side.masses[member];
    }
    void take(const Members& side, double flow) {
      if ((left -= flow) > 0) return;
      left = ++member == last ? kInfinity : scale * side.masses[member];
    }
  };
  Buffer<double> sent(support, 0.0);
  for (Index e = 0; e < coarse.arcs(); ++e) sent[coarse.rows[e]] += coarse.flows[e];
  std::vector<Turn> turns;
  turns.reserve(support);
  for (Index i = 0; i < support; ++i) turns.emplace_back(rows, i, sent[i]);
  for (Index j = 0; j < coarse.atoms(); ++j) {
    const double* flows = coarse.flows.data();
    Turn atom(atoms, j,
              std::accumulate(flows + coarse.starts[j], flows + coarse.starts[j + 1], 0.0));
    for (Index e = coarse.starts[j]; e < coarse.starts[j + 1]; ++e) {
      Turn& row = turns[coarse.rows[e]];
      for (double flow = flows[e]; flow > 0;) {
        const double part = std::min({flow, row.left, atom.left});
        emit(row.member, atom.member, part);
        flow -= part;
        row.take(rows, part);
        atom.take(atoms, part);
      }
    }
  }
}

}  // namespace barycentra::fixed
