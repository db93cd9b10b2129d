// One input's share of the iterate. Only a working set of its pairs ("arcs") are variables.
//
// Nodes number the support points first and the input's atoms after them.
#pragma once

#include <array>

#include "barycentra/fixed/problem.hpp"

namespace barycentra::fixed {

// Arcs grouped by the node at one of their ends.
struct Incidence {
  Buffer<std::int32_t> start, arcs;

  Incidence() = default;
  Incidence(Index nodes, Index capacity) : start(nodes + 2), arcs(capacity) {}

  void build(const std::int32_t* ends, Index count, Index first_node, Index nodes) {
    std::fill_n(start.begin(), nodes + 2, 0);
    for (Index a = 0; a < count; ++a) ++start[ends[a] - first_node + 2];
    for (Index k = 2; k < nodes + 2; ++k) start[k] += start[k - 1];
    for (Index a = 0; a < count; ++a) {
      arcs[start[ends[a] - first_node + 1]++] = static_cast<std::int32_t>(a);
    }
  }
};

struct Block {
  struct Step {
    Buffer<double> x, s, y;
  };

  Block(const Input& data, Index arc_capacity)
      : input(data),
        rows(data.cost.rows),
        cols(data.cost.cols),
        capacity(arc_capacity),
        row(capacity),
        col(capacity),
        by_row(rows, capacity),
        y(nodes(), 0.0),
        diagonal(nodes()),
        coupling(nodes(), 0.0),
        rhs(nodes()) {
    for (auto* array : {&cost, &x, &s, &reduced, &scaling}) array->resize(capacity);
    for (Step& step : steps) {
      step.x.resize(capacity);
      step.s.resize(capacity);
      step.y.resize(nodes());
    }
  }

  Index nodes() const { return rows + cols; }
  ArrayView active(Buffer<double>& array) const { return view(array.data(), arcs); }
  // The array of which e is a multiple, and that multiple.
  const Buffer<double>& cost_row() const { return basis > 0 ? reduced : cost; }
  double cost_row_scale() const { return basis > 0 ? basis : 1; }
  void index_rows() { by_row.build(row.data(), arcs, 0, rows); }

  void append(Index i, Index j, double flow, double slack) {
    row[arcs] = static_cast<std::int32_t>(i);
    col[arcs] = static_cast<std::int32_t>(rows + j);
    cost[arcs] = input.weight * input.cost.values[i * cols + j];
    x[arcs] = flow;
    s[arcs++] = slack;
  }

  Input input;
  Index rows, cols, capacity, arcs = 0;
  bool complete = false;  // every allowed pair is an arc, and stays one

  Buffer<std::int32_t> row, col;  // the nodes at each arc's ends
  Incidence by_row;
  Buffer<double> cost;     // weight * C
  Buffer<double> x, s;     // flow and dual slack
  Buffer<double> reduced;  // lambda * cost - u - v, which s equals at dual feasibility
  Buffer<double> scaling;  // D = x / s
  Buffer<double> y;        // (u, v)
  std::array<Step, 2> steps;

  // The block's part of the normal equations; A is the node-arc incidence, e = cost - basis A' y.
  double basis = 0;         // 1 / lambda or 0
  Buffer<double> diagonal;  // of K = A D A'
  Buffer<double> coupling;  // q = A D e
  double curvature = 0;     // e' D e
  Buffer<double> rhs;       // right-hand side, then solution
};

}  // namespace barycentra::fixed
