// Each node's partners with the least cost minus potential, the best first, for many inputs.
#pragma once

#include "barycentra/fixed/halpern/listing.hpp"
#include "barycentra/flow/cost_rows.hpp"
#include "barycentra/geometry/pricing.hpp"

namespace barycentra::fixed {

// `width` entries per node. `least` starts infinite, and `partners` at -1.
struct Shortlists {
  Index width;
  double* least;
  Node* partners;
  double* costs;

  void set(Index node, const geometry::Shortlist& found) const {
    least[node] = found.floor();
    for (int k = 0; k < found.size(); ++k) {
      partners[node * width + k] = found[k].partner;
      costs[node * width + k] = found[k].cost;
    }
  }

  void scan(Index node, const CostRows& matrix, Index row, const double* shift,
            geometry::Shortlist& found) const {
    found.reset(static_cast<int>(width), matrix.above_the_cheapest(row, shift), 0);
    matrix.scan_below(row, shift, found.limit(), [&](Index j, double cost, double sum) {
      found.offer(j, cost, sum);
      return found.limit();
    });
    set(node, found);
  }
};

// Both clouds are in k-d order. `near` and `takers` are the hints of geometry::Pricing.
inline void search_tree(const geometry::Metric& metric, const geometry::Cloud& askers,
                        const geometry::Cloud& others, const double* potentials, const Node* near,
                        const Node* takers, double forgiven, int threads, const Shortlists& out) {
  geometry::Pricing pricing(metric, others, threads);
  pricing.set_potentials(potentials, askers, takers, threads);
  pricing.search<geometry::Shortlist>(
      askers, near, {}, threads,
      [&](Index, auto& found) { found.reset(static_cast<int>(out.width), kInfinity, forgiven); },
      [&](Index node, const auto& found) { out.set(node, found); });
}

// Of these rows of a matrix, dense or sparse. A potential of -infinity leaves a column out.
inline void search_rows(CostRows matrix, const Index* rows, Index count, const double* potentials,
                        int threads, const Shortlists& out) {
  Buffer<double> shift(matrix.cols);
  view(shift) = -view(potentials, matrix.cols);
  parallel_ranges(threads_for(count, 2000, threads), count, [&](Index first, Index last, int) {
    geometry::Shortlist found;
    for (Index k = first; k < last; ++k) {
      if (k % 1024 == 0) check_interrupt();
      out.scan(k, matrix, rows[k], shift.data(), found);
    }
  });
}

// One input's part in a scan of a matrix that several may share.
struct Scanned {
  const Index* columns;  // of its atoms
  Index atoms;
  const double* potentials;
  Shortlists out;
};

// Row `lines[k]` of the matrix is that of the support point `rows[k]`.
class MatrixScan {
 public:
  MatrixScan(CostRows matrix, const Index* lines, const Index* rows, Index count)
      : matrix_(matrix), lines_(lines), rows_(rows), count_(count) {}

  void by_row(const std::vector<Scanned>& inputs, int threads) const {
    std::vector<Buffer<double>> shifts;
    for (const Scanned& input : inputs)
      view(shifts.emplace_back(input.atoms)) = -view(input.potentials, input.atoms);
    parallel_ranges(threads, count_, [&](Index first, Index last, int) {
      geometry::Shortlist found;
      visit(inputs, 0, length(inputs), first, last, [&](Index t, Index row, const CostRows& line) {
        inputs[t].out.scan(row, line, 0, shifts[t].data(), found);
      });
    });
  }

  // Adds to the lists of earlier scans. Rows in a scattered order displace few entries.
  void by_atom(const std::vector<Scanned>& inputs, int threads) const {
    parallel_ranges(threads, length(inputs), [&](Index first, Index last, int) {
      std::vector<Buffer<double>> shifts(inputs.size());  // minus the sum that a list takes
      for (Index t = first; t < last; ++t) {
        for (Index j = 0; j < inputs[t].atoms; ++j)
          shifts[t].push_back(-sum_at(inputs[t], (j + 1) * inputs[t].out.width - 1));
      }
      visit(inputs, first, last, 0, count_, [&](Index t, Index row, const CostRows& line) {
        const double own = inputs[t].potentials[row];
        line.scan_below(0, shifts[t].data(), own, [&](Index j, double cost, double) {
          shifts[t][j] = -insert(inputs[t], j, static_cast<Node>(row), cost);
          return own;
        });
      });
    });
  }

 private:
  // Inputs with the same atoms share a copy of the row.
  template <class Visit>
  void visit(const std::vector<Scanned>& inputs, Index begin, Index end, Index first, Index last,
             const Visit& visit_line) const {
    Buffer<double> line;
    for (Index k = first; k < last; ++k) {
      if (k % 16 == 0) check_interrupt();
      const double* whole = matrix_.values + lines_[k] * matrix_.cols;
      for (Index t = begin; t < end; ++t) {
        const Scanned& input = inputs[t];
        if (t == begin || input.columns != inputs[t - 1].columns) {
          line.resize(input.atoms);
          for (Index j = 0; j < input.atoms; ++j) line[j] = whole[input.columns[j]];
        }
        visit_line(t, rows_[k], CostRows{1, input.atoms, line.data()});
      }
    }
  }

  static double sum_at(const Scanned& input, Index place) {
    const Node row = input.out.partners[place];
    // Finite, or its difference from a forbidden cost would not be a number.
    return row < 0 ? 1e300 : input.out.costs[place] - input.potentials[row];
  }

  // Returns the sum of the list's last entry.
  static double insert(const Scanned& input, Index atom, Node row, double cost) {
    const Shortlists& out = input.out;
    const Index first = atom * out.width, last = first + out.width - 1;
    const double sum = cost - input.potentials[row];
    Index place = last;
    for (; place > first && sum < sum_at(input, place - 1); --place) {
      out.partners[place] = out.partners[place - 1];
      out.costs[place] = out.costs[place - 1];
    }
    out.partners[place] = row;
    out.costs[place] = cost;
    out.least[atom] = std::min(out.least[atom], sum);
    return sum_at(input, last);
  }

  CostRows matrix_;
  const Index *lines_, *rows_;
  Index count_;
};

}  // namespace barycentra::fixed
